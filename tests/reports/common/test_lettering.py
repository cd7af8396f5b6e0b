"""Names in Greek, Cyrillic and Devanagari print, in text and in drawings."""

import io
import re

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader

from reports.common.lettering import with_joined_letters
from reports.common.printing import render_pdf
from reports.common.svg import Canvas, as_image
from reports.drawings.member import elevation_svg
from reports.sheet import TitleBlock, sheet_html

NAMES = ["Δοκός", "Балка", "पुल"]


@pytest.fixture
def named(example):
    document, result = example("eurocode-beam")
    for tendon, drawn, name in zip(result["tendons"], result["geometry"]["tendons"], NAMES, strict=True):
        tendon["name"] = drawn["name"] = name
    return document, result


def drawable(pdf):
    """The characters that the embedded fonts have. One that is missing prints as a box, yet can still be extracted."""
    fonts = {
        key: font for page in PdfReader(io.BytesIO(pdf)).pages for key, font in page["/Resources"]["/Font"].items()
    }
    files = [font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"].get_data() for font in fonts.values()]
    embedded = [TTFont(io.BytesIO(file)) for file in files]
    # Those of reports/direct have no table of characters. It hands a row with a missing letter to WeasyPrint.
    return {chr(code) for font in embedded if "cmap" in font for code in font.getBestCmap() or ()}


def test_names_print_on_the_sheet(named, poppler, print_sections):
    pdf = print_sections(sheet_html(*named, TitleBlock(project=" ".join(NAMES))), "summary")
    assert set("".join(NAMES)) <= drawable(pdf)
    text = re.sub(r"\s", "", poppler(pdf, "pdftotext", "-l", "1", "-raw"))
    assert all(name in text for name in NAMES)


def test_names_print_in_a_drawing(named):
    drawing = elevation_svg(named[1]["geometry"], named[1]["units"])
    pdf = render_pdf(f'<img src="{as_image(drawing)}">')
    assert set(NAMES[0] + NAMES[1]) <= drawable(pdf)
    [label] = PdfReader(io.BytesIO(pdf)).pages[0].images
    assert label.image.getbbox()


def test_devanagari_letters_join_in_a_drawing():
    """Ka, virama and ssa make the one letter kssa, which is narrower than ka and ssa side by side."""

    def width(text):
        canvas = Canvas()
        canvas.text(50, 20, text)
        return int(re.search(r'<image [^>]*width="(\d+)"', with_joined_letters(canvas.svg(100, 40, ""), 40))[1])

    assert width("क्ष") < 0.7 * width("कष")
