import re
import subprocess
import sys
from dataclasses import replace
from functools import cache
from xml.etree import ElementTree

import pytest

import losses
from losses.examples import EXAMPLES
from reports.common.printing import render_pdf
from reports.sheet import TitleBlock, sheet_html, sheet_pdf

POINTS_PER_MM = 72 / 25.4


@cache
def example_pdf(slug):
    """Each example's sheet is laid out once, for all the tests that read it."""
    document = EXAMPLES[slug].document
    result = losses.calculate(document).to_dict()
    return sheet_pdf(document, result, paper="Letter" if slug == "three-span-box" else "A4")


def pages(poppler, pdf):
    return [" ".join(page.split()) for page in poppler(pdf, "pdftotext", "-layout").split("\f")[:-1]]


@pytest.mark.slow
def test_page_one_has_the_published_total_loss_and_every_page_the_title_block(example, poppler):
    block = TitleBlock(project="Car park", member="DT-1", by="AB", checked="CD", date="2026-01-05", run_id="r-17")
    block = replace(block, job_number="J-2041", client="City of Leeds")
    printed = pages(poppler, sheet_pdf(*example("aci-318-double-tee"), block))
    assert "20.83 ksi" in printed[0]  # the total of the published ACI 318 calculation
    for number, page in enumerate(printed, 1):
        for text in (
            "Car park",
            "DT-1",
            "AB",
            "CD",
            "2026-01-05",
            "r-17",
            "J-2041",
            "City of Leeds",
            losses.__version__,
        ):
            assert text in page
        assert f"{number} of {len(printed)}" in page
        assert "NOT CHECKED" not in page


@pytest.mark.parametrize("slug", EXAMPLES)
@pytest.mark.slow
def test_a_sheet_keeps_to_its_margins_and_its_summary_to_page_one(poppler, slug):
    pdf = example_pdf(slug)
    printed = pages(poppler, pdf)
    assert "8 Checks, p." in printed[0]
    assert all("NOT CHECKED" in page for page in printed)
    for page in ElementTree.fromstring(poppler(pdf, "pdftotext", "-bbox")).iterfind(".//{*}page"):
        edge = float(page.get("width")) - 11.5 * POINTS_PER_MM
        assert [word.text for word in page if float(word.get("xMax")) > edge] == []


@pytest.mark.parametrize(
    ("slug", "paper", "size"),
    [("aci-318-double-tee", None, "Letter"), ("unbonded-slab", None, "A4"), ("unbonded-slab", "letter", "Letter")],
)
def test_the_paper_follows_the_units_unless_it_is_chosen(example, slug, paper, size):
    assert f"size: {size} " in sheet_html(*example(slug), paper=paper)


def test_an_unknown_paper_is_refused(example):
    with pytest.raises(ValueError, match="A4 or Letter"):
        sheet_html(*example("unbonded-slab"), paper="A3")


def test_names_stay_text(example, poppler, print_sections):
    name = '</style><u>"Δ{{x}}Ж'
    document = example("harped-girder")[0]
    document["name"] = document["tendons"][0]["name"] = document["loads"][0]["name"] = name
    html = sheet_html(document, losses.calculate(document).to_dict(), TitleBlock(project=name, by=name))
    assert "<u>" not in html
    printed = pages(poppler, print_sections(html, "summary", "inputs"))
    assert len(printed) > 1
    assert all(name in page for page in printed)


@pytest.mark.slow
def test_the_sections_are_bookmarks(poppler):
    outline = poppler(example_pdf("aci-318-double-tee"), "pdftohtml", "-xml", "-stdout", "-i")
    assert re.findall(r'<item page="\d+">(\d)\s', outline) == list("123456789")


@pytest.mark.slow
def test_the_three_span_box_takes_at_most_16_pages(example, poppler):
    assert len(pages(poppler, sheet_pdf(*example("three-span-box")))) <= 16


def test_the_renderer_reads_no_file(tmp_path, poppler):
    style = tmp_path / "style.css"
    style.write_text('p::after { content: " fetched" }')
    assert pages(poppler, render_pdf(f'<link rel="stylesheet" href="{style.as_uri()}"><p>own</p>')) == ["own"]


def test_a_sheet_needs_no_django_settings():
    script = (
        "import os; os.environ.pop('DJANGO_SETTINGS_MODULE', None)\n"
        "import losses, losses.examples, reports.sheet\n"
        "document = losses.examples.EXAMPLES['unbonded-slab'].document\n"
        "print(reports.sheet.sheet_html(document, losses.calculate(document).to_dict()).count('<h2'))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "9\n"


def test_a_heading_stays_with_its_first_table_and_a_block_of_inputs_stays_whole(example, poppler):
    page = sheet_html(*example("aci-318-double-tee"))
    head = page[: page.index("<body>")]
    results = re.search(r'<h2 id="results">.*?</table>', page, re.DOTALL)[0]
    inputs = re.search(r"<h3>Tendon 1.*?</table>", page, re.DOTALL)[0]
    for room, block in ((22, results), (14, inputs)):  # millimetres: enough for the heading and one row
        filler = f'<p style="height: {279.4 - 34 - 15 - room}mm; margin: 0">filler</p>'
        first = poppler(render_pdf(f"{head}<body>{filler}{block}"), "pdftotext").split("\f")[0]
        assert first.split() == ["filler"]
