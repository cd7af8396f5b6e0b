"""A tendon schedule as printed, as a table and as the rows of a workbook."""

import io
from functools import cache

import pytest
from pypdf import PdfReader

import losses
from losses.tendon_schedule import EXAMPLE
from reports.common.printing import TitleBlock
from reports.common.tendon_schedule_headline import headline_text, summarise_schedule
from reports.documents.mark_sheet import mark_html, mark_pdf
from reports.documents.tendon_schedule_sheet import schedule_html, schedule_pdf
from reports.tables.tendon_schedule import elongation_list, marks_table, workbook_sheets

SIGNED = TitleBlock(
    project="Harbour Street",
    by="Ann Lee (ann)",
    checked="Bo Chan (bo)",
    checked_date="2026-03-31",
    fingerprint="ab12 cd34 ef56",
    office="Strand and Company",
)
#: Six spans with a height for each, long marks, both overrides, failures, warnings and more sources.
CROWDED = EXAMPLE | {
    "units": "us",
    "method": {"name": "aci-423"},
    "concrete": {"strength": "3500 psi", "strength_at_transfer": "3000 psi", "unit_weight": "150 pcf"},
    "friction": {"preset": "pti-monostrand", "mu": 0.07, "wobble": "0.001 /ft"},
    "size": "0.5 in",
    "datum": 0.2,
    "marks": [
        {
            "mark": f"L3-B{100 + index}",
            "quantity": 12,
            "strands": 4,
            "spans": [f"{22 + (index + place) % 7} ft 6 in" for place in range(6)],
            "low": ["1.25 in", "1.5 in", "0.75 in"] * 2,
            "high": ["7.25 in", "7.5 in", "7.25 in", "7.5 in", "7 in"],
            "jacking": "left-then-right",
            "jacking_stress": 0.75 + index / 500,
            "precompression": "200 psi",
        }
        for index in range(30)
    ],
}
#: 12 m of straight strand at 1300 MPa, with no friction, stretches by 80 mm.
PLAIN = EXAMPLE | {
    "jacking_stress": "1300 MPa",
    "friction": {"mu": 0, "wobble": "0 /m"},
    "tolerance_percent": 7.1,
    "marks": [{"mark": "=<b>1", "quantity": 2, "spans": ["12 m"], "low": "112.5 mm", "jacking": "right"}],
}
DOCUMENTS = {"example": EXAMPLE, "crowded": CROWDED, "plain": PLAIN}


@cache
def result_of(name):
    return losses.calculate_schedule(DOCUMENTS[name]).to_dict()


def texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("name", ["example", "crowded"])
def test_thirty_marks_print_on_two_signed_pages(name, paper):
    document, result = DOCUMENTS[name], result_of(name)
    verified = dict.fromkeys(range(len(result["sources"])), "Bo Chan (bo), 2026-03-31")
    first, second = texts(schedule_pdf(document, result, SIGNED, paper, verified))
    for number, page in enumerate((first, second), 1):
        for words in (f"{number} of 2", "Bo Chan (bo)", "ab12 cd34 ef56", "Level 3, pour 1"):
            assert words in page
        assert all(f"{mark['mark']} " in page for mark in document["marks"])
    assert "Not checked. The concrete's stresses" in first
    assert ("FAIL" in first) == (name == "crowded")
    assert "Taken in place of an input" in second


def test_the_list_rounds_its_range_inwards_and_names_its_datum():
    listed = elongation_list(result_of("plain"))
    (row,) = listed.rows
    # 80 mm ± 7.1 % is 74.32 to 85.68, and 74 mm is 68.746 to 79.254.
    assert row.cells[:6] == ["=<b>1", "2", "1", "12.00", "R", "195.0"]
    assert row.cells[6:12] == ["–", "80.0", "74.4 to 85.6", "–", "74.0", "68.8 to 79.2"]
    assert len(listed.columns) == len(listed.total) == len(row.cells) == sum(count for _, count in listed.groups)
    assert "count from zero force" in listed.notes[0]
    assert "count from 20 % of the jack force" in elongation_list(result_of("crowded")).notes[0]


def test_the_workbook_has_numbers_and_the_same_range():
    sheet, marks, notes = workbook_sheets(PLAIN, result_of("plain"))
    row = dict(zip(*sheet.rows[:2], strict=True))
    assert row["Before seating: right (mm)"] == pytest.approx(80)
    assert (row["Before seating: least accepted (mm)"], row["Before seating: most accepted (mm)"]) == (74.4, 85.6)
    assert row["Before seating: left (mm)"] is None
    assert sheet.rows[-1][-1] == pytest.approx(2 * 150e-6 * 12 * 7850)
    assert marks.rows[1] == ["=<b>1", 12, 112.5, 112.5, 225]
    assert {"Verdict", "Not checked", "Default", "Anchor set", "Source"} <= {label for label, _ in notes.rows}


def test_the_inputs_show_the_overhangs_and_the_end_heights_that_were_taken():
    table = marks_table(EXAMPLE)
    assert ["D3", "(1.5) + 7.2 + 7.8 + 7.8 + 7.2 + (1.5)", "35", "170", "112.5", "225"] in table.rows
    assert ["E3", "12.6", "70", "–", "300", "600"] in table.rows


def test_a_mark_stays_text_and_an_unsigned_sheet_says_so():
    working = losses.mark_result(PLAIN, 0).to_dict()
    for page in (schedule_html(PLAIN, result_of("plain")), mark_html(PLAIN, working)):
        assert "=&lt;b&gt;1" in page
        assert "=<b>1" not in page
        assert "NOT CHECKED" in page


def test_a_marks_sheet_has_its_elevation_and_the_working_of_its_figures():
    pages = texts(mark_pdf(EXAMPLE, losses.mark_result(EXAMPLE, 10).to_dict()))
    assert all("Mark D3" in page for page in pages)
    assert "Elevation" in pages[0]
    for words in ("Elongation at the right jack", "Mean final force of one tendon", "Working of the checks"):
        assert words in " ".join(pages)


def test_the_headline_counts_marks_tendons_and_steel():
    assert headline_text(summarise_schedule(result_of("plain"))) == "1 mark, 2 tendons, 28 kg of steel"
