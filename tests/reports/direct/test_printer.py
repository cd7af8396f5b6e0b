"""Rows and drawings that are written straight into the PDF. What is expected comes from WeasyPrint, printing alone."""

import logging
import re
import subprocess
from base64 import b64encode
from collections import Counter
from io import BytesIO

import pytest
from fontTools.ttLib import TTFont
from PIL import Image, ImageChops, ImageFilter, ImageFont
from pypdf import PdfReader

import losses
from reports.common.notation import escape
from reports.common.printing import TitleBlock, render_html, render_pdf
from reports.direct import fonts, painting
from reports.direct.page import with_stand_ins
from reports.direct.printer import print_with_weasyprint
from reports.documents.comparison_sheet import comparison_html
from reports.sheet import sheet_html
from reports.working.formulas import formula_html

#: Of 255, between blurred pictures at 144 dpi. A viewer rounds a rule to whole pixels, which can make 55.
MAX_DIFFERENCE = 64


def document(content, **title_block):
    paper = render_html("reports/paper.html", {}, TitleBlock(**title_block), "A4")
    return paper.replace("</body>", f"{content}</body>")


def table(*rows):
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f'<table class="numbers"><thead><tr><th>Tendon</th><th>Force</th></tr></thead><tbody>{body}</tbody></table>'


def texts(pdf):
    """Each page's text in the order in which it is drawn, which is what a reader selects and a screen reader reads."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


@pytest.fixture
def handed_back(caplog):
    """Gives the reasons for which something was left to WeasyPrint."""
    caplog.set_level(logging.DEBUG, "reports.direct")
    return lambda: [str(record.args[0]) for record in caplog.records if record.name.startswith("reports.direct")]


@pytest.fixture
def assert_alike(poppler, tmp_path):
    def pictures(pdf, name):
        (tmp_path / f"{name}.pdf").write_bytes(pdf)
        subprocess.run(["pdftoppm", "-r", "144", "-gray", f"{name}.pdf", name], cwd=tmp_path, check=True)
        return [Image.open(file).filter(ImageFilter.GaussianBlur(2)) for file in sorted(tmp_path.glob(f"{name}-*"))]

    def letters(pdf):
        return [Counter("".join(page.split())) for page in poppler(pdf, "pdftotext", "-raw").split("\f")]

    def check(html):
        ours, alone = render_pdf(html), print_with_weasyprint(html)
        assert letters(ours) == letters(alone)
        for first, second in zip(pictures(ours, "ours"), pictures(alone, "alone"), strict=True):
            assert ImageChops.difference(first, second).getextrema()[1] < MAX_DIFFERENCE

    return check


def png():
    Image.new("RGB", (60, 20), "red").save(file := BytesIO(), "PNG")
    return f"data:image/png;base64,{b64encode(file.getvalue()).decode()}"


def test_the_summary_the_inputs_and_the_drawings_look_as_weasyprint_prints_them(example, assert_alike, handed_back):
    title_block = TitleBlock("Bridge", by="A. Müller", office="Office", logo=png(), client="Client", job_number="7")
    html = sheet_html(*example("three-span-box"), title_block, "Letter", short=True)
    assert_alike(html.partition('<h2 id="working"')[0] + "</body></html>")
    # The logo, and the row in which the section stands beside its figures.
    assert handed_back() == ["an image that is no drawing", "<img> of no given height"]


def test_formulas_look_as_weasyprint_prints_them(assert_alike, handed_back):
    formulas = [
        "(1 + (1 - RH / 100) / (0.1 * h_0**(1 / 3)) * alpha_1) * alpha_2",
        "7.5 * sqrt(fprime_c) + sqrt(a / (b + c)) - abs(M_g / I_g)",
        "((t - t_0) / (beta_H + t - t_0))**0.3 * (1.682e12 mm**4)",
        " + ".join(f"(1376.{figure} MPa)" for figure in range(12)),
    ]
    rows = "".join(
        f'<tr><td class="reference">{number}</td><td>Title <span class="origin">given</span> '
        f'<div class="equation">{formula_html(formula)}</div> <div class="note">A note.</div></td>'
        '<td class="answer"><i>f</i><sub>pe</sub> = 1159 MPa</td></tr>'
        for number, formula in enumerate(formulas)
    )
    assert_alike(document(f'<table class="steps">{rows}</table>'))
    assert handed_back() == []


def test_the_working_and_the_charts_are_not_left_to_weasyprint(example, handed_back):
    with_stand_ins(sheet_html(*example("three-span-box")), painting.Painter())
    assert handed_back() == ["<img> of no given height"]


def test_the_comparison_is_not_left_to_weasyprint(example, handed_back):
    member, _ = example("aci-318-double-tee")
    with_stand_ins(comparison_html(member, losses.compare(member).to_dict()), painting.Painter())
    assert handed_back() == []


def test_text_is_drawn_in_the_order_of_reading():
    pdf = render_pdf(
        document(f"<p>First</p>{table(['T1', '45&nbsp;kN'])}<p>Between</p>{table(['T2', '7'])}<p>Last</p>")
    )
    assert texts(pdf)[0].startswith("First Tendon Force T1 45 kN Between Tendon Force T2 7 Last")


def test_a_long_table_breaks_across_pages_with_its_head_and_loses_no_row():
    pages = texts(render_pdf(document(table(*([f"T{number}", number] for number in range(130))))))
    assert len(pages) == 3
    assert all(page.startswith("Tendon Force T") for page in pages)
    assert [f"{number} of 3" in page for number, page in enumerate(pages, 1)] == [True] * 3
    assert re.findall(r"T(\d+) (\d+)", " ".join(pages)) == [(str(number),) * 2 for number in range(130)]


@pytest.mark.parametrize("name", ["केबल", "כבל", "e\u0301", "W" * 120, "word " * 900])
def test_a_row_that_needs_shaping_or_breaking_is_left_to_weasyprint_in_its_place(name, assert_alike, handed_back):
    assert_alike(document(table(["T1", 1], [name, 2], ["T3", 3])))
    assert len(handed_back()) == 1


@pytest.mark.parametrize(
    "rule",
    [
        "td { letter-spacing: 2mm }",
        "td { border: 2pt dashed }",
        "tr + tr td { font-size: 20pt }",
        "td:last-child { font-size: 20pt }",
        "td::after { content: ' kN' }",
        "td { font-size: 20pt !important }",
        "@media print { td { font-size: 20pt } }",
    ],
)
def test_a_style_that_is_not_understood_is_left_to_weasyprint(rule, assert_alike, handed_back):
    assert_alike(document(f"<style>{rule}</style>{table(['T1', 1], ['T2', 2])}"))
    assert handed_back()


def test_a_link_in_a_row_covers_its_text_and_leads_to_its_row():
    link = '<a href="#line-2">to line 2</a>'
    target = '<h2 class="new-page">Working</h2><table class="steps"><tr><td>1</td></tr><tr id="line-2"><td>2</td></tr>'
    html = document(f"{table(['T1', 1], ['T2', link])}{target}</table>")
    ours, alone = (PdfReader(BytesIO(pdf)) for pdf in (render_pdf(html), print_with_weasyprint(html)))
    (found,), (expected,) = ([each.get_object() for each in reader.pages[0].annotations] for reader in (ours, alone))
    assert found["/Dest"] == "line-2"
    assert list(found["/Rect"]) == pytest.approx(list(expected["/Rect"]), abs=2)
    place, expected_place = (reader.named_destinations["line-2"] for reader in (ours, alone))
    assert (ours.get_destination_page_number(place), place.top) == (1, pytest.approx(expected_place.top, abs=0.1))


def test_a_name_that_looks_like_markup_or_like_pdf_stays_text():
    name = "<b>&amp; ) Tj ET \\ -7777 0 m"
    (page,) = texts(render_pdf(document(table([escape(name), 1]), project=name)))
    assert page.count(name) == 2


def test_without_the_fonts_weasyprint_prints_it_all(monkeypatch, handed_back):
    monkeypatch.setattr(fonts, "_load", lambda name: None)
    assert texts(render_pdf(document(table(["T1", 45]))))[0].startswith("Tendon Force T1 45")
    assert "not installed" in handed_back()[0]


def test_if_a_stand_in_is_not_found_the_document_is_printed_whole_without_any(monkeypatch, caplog):
    monkeypatch.setattr(painting, "_MOVE", b"as a later WeasyPrint might write it")
    assert texts(render_pdf(document(table(["T1", 45]))))[0].startswith("Tendon Force T1 45")
    assert "prints the slow way" in caplog.text


def test_an_embedded_font_has_the_outlines_of_its_letters_and_no_others():
    page = PdfReader(BytesIO(render_pdf(document(table(["é", "≤"]))))).pages[0]
    glyphs = page["/Resources"]["/Font"]["/LiberationSans-Regular"]["/DescendantFonts"][0].get_object()
    embedded = TTFont(BytesIO(glyphs["/FontDescriptor"]["/FontFile2"].get_data()))
    numbers = glyphs["/CIDToGIDMap"].get_data()
    installed = TTFont(ImageFont.truetype("LiberationSans-Regular.ttf").path)

    def outline(font, number):
        return list(font["glyf"][font.getGlyphName(number)].getCoordinates(font["glyf"])[0])

    for letter in "é≤":
        number = int.from_bytes(numbers[2 * ord(letter) : 2 * ord(letter) + 2])
        assert installed.getGlyphName(number) == installed.getBestCmap()[ord(letter)]
        assert outline(embedded, number) == outline(installed, number) != []
    assert outline(embedded, installed.getGlyphID("Z")) == []
