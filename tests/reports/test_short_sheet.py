import re

import pytest

import losses
from losses.examples import EXAMPLES
from reports.sheet import sheet_html, sheet_pdf
from reports.working.parts import parts_of
from reports.working.short import short_lines


def numbered(result):
    groups = [(part.x, group) for part in parts_of(result) for group in part.groups]
    return {number: (x, group.title, line.step) for x, group in groups for number, line in group.lines.items()}


def test_the_short_sheet_says_what_it_is_and_what_it_leaves_out(example, poppler):
    text = poppler(sheet_pdf(*example("aci-318-double-tee"), short=True), "pdftotext", "-layout")
    pages = [" ".join(page.split()) for page in text.split("\f")[:-1]]
    assert "This is the short sheet. It works only" in pages[0]
    assert "20.83 ksi" in pages[0]  # the total of the published ACI 318 calculation
    assert "6 Checks, p." in pages[0]
    assert all("Short sheet" in page for page in pages)


def test_the_short_sheet_has_seven_sections_and_no_link_to_another(example):
    html = sheet_html(*example("composite-girder"), short=True)
    sections = re.findall(r'<h2 id="(\w+)"', html)
    assert sections == ["summary", "inputs", "assumptions", "drawings", "working", "checks", "sources"]
    assert set(re.findall(r'href="#(\w+)"', html)) <= set(sections)
    assert "short sheet" not in sheet_html(*example("composite-girder")).lower()


@pytest.mark.parametrize("slug", EXAMPLES)
def test_the_short_working_defines_every_symbol_and_keeps_the_full_sheets_numbers(example, slug):
    document, result = example(slug)
    lines, html = numbered(result), sheet_html(document, result, short=True)
    printed = [int(number) for number in re.findall(r'id="line-(\d+)"', html)]
    assert printed == sorted(printed)
    assert set(printed) >= short_lines(result)
    assert {int(number) for number in re.findall(r"as line (\d+)", html)} <= set(printed)
    symbols, defined = {step["symbol"] for step in result["steps"]}, set()
    for number in printed:
        step = lines[number][2]
        assert set(re.findall(r"\w+", step.get("formula", ""))) & symbols - {"d", "m"} <= defined, step["title"]
        defined.add(step["symbol"])
    titles = {lines[number][1] for number in printed}
    assert any("loss" in title for title in titles)
    assert not titles & {"Cracking", "Movement of the member"}


def test_other_stations_are_left_out_whatever_the_tendon_is_called(example):
    document, plain = example("post-tensioned-beam")
    document["report_at"], document["tendons"][0]["name"] = ["3 m"], "Concrete stresses at T1"
    result = losses.calculate(document).to_dict()
    assert short_lines(result) == short_lines(plain)
    assert "At x = 3 m" in sheet_html(document, result)
    assert "At x = 3 m" not in sheet_html(document, result, short=True)
