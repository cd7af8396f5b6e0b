"""Cells and tables as suppliers write them. A cell is read as it is meant, or refused."""

import io
from datetime import date

import pytest
from openpyxl import Workbook

from losses.tendon_schedule import EXAMPLE, validate_schedule
from losses.units.quantities import parse
from projects.errors import Refusal
from projects.spreadsheets.options import ImportOptions
from projects.tendon_schedules.columns import template
from projects.tendon_schedules.marks import read_rows, read_table_of_marks, row_of

FOOT, INCH = 304.8, 25.4


def in_mm(value):
    return [parse(text) for text in (value if isinstance(value, list) else [value])]


def table(source, **options):
    return read_table_of_marks(source, ImportOptions(**options))


@pytest.mark.parametrize(
    ("system", "key", "text", "expected"),
    [
        ("si", "spans", "7.5 + 8 + 7.5", [7500, 8000, 7500]),
        ("si", "spans", "7,5+8+7,5", [7500, 8000, 7500]),
        ("si", "spans", "3 x 8", [8000] * 3),
        ("si", "spans", "8 x 3 m", [3000] * 8),
        ("si", "spans", "3x7,5", [7500] * 3),
        ("si", "spans", "6 + 2×8.4 + 2 @ 5", [6000, 8400, 8400, 5000, 5000]),
        ("si", "spans", "7.5, 8, 7.5", [7500, 8000, 7500]),
        ("si", "spans", "7.5,8", [7500, 8000]),
        ("si", "spans", "7.5/8", [7500, 8000]),
        ("si", "spans", "7,5 8,5", [7500, 8500]),
        ("si", "spans", "7500 + 8 000 mm", [7500, 8000]),
        ("si", "spans", "24 + 26 ft", [24 * FOOT, 26 * FOOT]),
        ("us", "spans", "24'-6\" + 26'", [24.5 * FOOT, 26 * FOOT]),
        ("us", "spans", "24 + 2 x 26'-6 1/2\"", [24 * FOOT, *[26 * FOOT + 6.5 * INCH] * 2]),
        ("us", "spans", "24’-6”, 26’-0”", [24.5 * FOOT, 26 * FOOT]),
        ("si", "low", "35", [35]),
        ("si", "low", "3.5E+01", [35]),
        ("si", "low", "32,5", [32.5]),
        ("si", "low", "40; 35; 40", [40, 35, 40]),
        ("si", "low", "40,35,40", [40, 35, 40]),
        ("si", "high", "185 190", [185, 190]),
        ("si", "high", "185/190", [185, 190]),
        ("si", "high", "19 cm", [190]),
        ("us", "low", "1 1/4", [1.25 * INCH]),
        ("us", "low", '1-1/4"', [1.25 * INCH]),
        ("us", "low", "1¼; 1 1/2", [1.25 * INCH, 1.5 * INCH]),
        ("us", "high", "7/7/6", [7 * INCH, 7 * INCH, 6 * INCH]),
        ("si", "left_overhang", "1,5", [1500]),
    ],
)
def test_lengths_are_read_as_they_are_meant(system, key, text, expected):
    read = read_rows([{key: text}], system)
    assert read.errors == []
    assert in_mm(read.marks[0][key]) == pytest.approx(expected)
    again = read_rows([row_of(read.marks[0], system)], system)
    assert in_mm(again.marks[0][key]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("system", "key", "text", "cure"),
    [
        ("si", "spans", "8,8", "Write 8.8, or 8 + 8"),
        ("si", "low", "35,40", "Write 35.40, or 35; 40"),
        ("si", "spans", "7.5 + + 8", "no value beside it"),
        ("si", "spans", "7.5 x 3", "3 x 8"),
        ("si", "spans", "30 x 3", "the number of spans comes first"),
        ("si", "spans", "8 x 3", "Write 8 x 3 m for 8 spans, or 3 x 8 for 3"),
        ("us", "spans", "24 6", "Write 24'-6\", or 24 + 6"),
        ("si", "spans", "0 x 8", "3 x 8"),
        ("si", "spans", "20 ft + 6", "Give each its unit"),
        ("si", "spans", "8 kN", "wrong kind of unit"),
        ("us", "high", "6/7", "a fraction or a list"),
        ("us", "spans", "24-6", "not a number"),
        ("si", "jacking", "End 2", "Write L or R"),
        ("si", "jacking", "north", "Write L or R"),
        ("si", "quantity", "4 no.", "not a plain number"),
    ],
)
def test_a_doubtful_cell_is_refused_with_its_cure_and_a_draft_of_it_never_calculates(system, key, text, cure):
    read = read_rows([{key: text}], system)
    assert [(error.key, cure in error.message) for error in read.errors] == [(key, True)], read
    assert row_of(read.marks[0], system)[key] == text
    draft = EXAMPLE | {"marks": [EXAMPLE["marks"][0] | read.marks[0]]}
    assert any(problem["path"].startswith(f"marks[0].{key}") for problem in validate_schedule(draft))


def test_a_decimal_comma_elsewhere_settles_a_lone_one_and_a_decimal_point_unsettles_it():
    assert read_rows([{"spans": "7,5 + 8"}, {"spans": "8,8"}], "si").marks[1] == {"spans": ["8.8 m"]}
    assert read_rows([{"spans": "7,5 + 8.1"}, {"spans": "8,8"}], "si").errors[0].row == 1


@pytest.mark.parametrize(
    ("texts", "expected", "is_noted"),
    [
        (["L", "left", "Left end"], "left", False),
        (["R", "RIGHT"], "right", False),
        (["L, R", "LR", "L/R", "Left, then right"], "left-then-right", False),
        (["R, L", "right-then-left"], "right-then-left", False),
        (["L+R", "R & L", "Both ends together"], "both", False),
        (["both", "Both ends"], "both", True),
        (["1", "1 end", "Single"], "left", True),
        (["2", "two ends", "Double-ended"], "left-then-right", True),
    ],
)
def test_stressing_ends_and_a_note_where_the_word_leaves_something_open(texts, expected, is_noted):
    for text in texts:
        read = read_rows([{"jacking": text}], "si")
        assert (read.marks, bool(read.notes)) == ([{"jacking": expected}], is_noted), text


def test_a_length_in_brackets_is_an_overhang():
    (mark,) = read_rows([{"spans": "(2.1) + 7.5 + 8"}], "si").marks
    assert mark == {"spans": ["7.5 m", "8 m"], "left_overhang": "2.1 m"}
    assert "own column" in read_rows([{"spans": "(2.1) + 7.5", "left_overhang": "2"}], "si").errors[0].message


def test_a_suppliers_table_with_a_title_its_own_headings_and_a_total():
    read = table(
        "Level 3\n\nTendon;Qty;Colour;Spans [mm];LP (cm);HP (cm);Live ends\n"
        "T1;4;red;7500+8000;3,5;19;2\nT2;2;blue;7200;4;-;R\nTotal;6;;;;;\n"
    )
    assert read.marks == [
        {
            "mark": "T1",
            "quantity": 4,
            "spans": ["7500 mm", "8000 mm"],
            "low": "3.5 cm",
            "high": "19 cm",
            "jacking": "left-then-right",
        },
        {"mark": "T2", "quantity": 2, "spans": ["7200 mm"], "low": "4 cm", "jacking": "right"},
    ]
    notes = " ".join(read.notes)
    assert all(words in notes for words in ('"Colour"', "Row 6 is left out, as a total", '"2" is read as'))


def test_bare_numbers_under_bare_headings_need_their_units_named():
    text = "Mark,Spans,Low\nA,24,1\n"
    with pytest.raises(Refusal) as refused:
        table(text)
    assert refused.value.problems[0]["path"] == "units"
    assert refused.value.problems[0]["message"].startswith("Mark A, spans: ")
    read = table(text, units="us")
    assert read.marks == [{"mark": "A", "spans": ["24 ft"], "low": "1 in"}]
    assert "spans in ft, low points in in" in read.notes[0]


def test_a_cell_that_a_spreadsheet_has_made_a_date_is_refused():
    book = Workbook()
    book.active.append(["Mark", "Spans (m)", "Low (mm)"])
    book.active.append(["A", date(2026, 5, 7), 35])
    file = io.BytesIO()
    book.save(file)
    with pytest.raises(Refusal, match=r"Mark A, spans: .*date"):
        table(file.getvalue())


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@pytest.mark.parametrize("system", ["si", "us"])
def test_each_template_is_a_sound_table(system, ending):
    read = table(template(system, ending))
    assert (len(read.marks), read.notes) == (3, [])
    assert validate_schedule(EXAMPLE | {"marks": read.marks}) == []


def test_a_column_for_each_span():
    read = table("Mark;Span 2 (m);Span 1 (m);Span 3 (m);Low (mm)\nA;8;7,5;6;35\nB;8;;6,2;35\nC;-;7,2;0;35\nTotal;;;;\n")
    assert [mark["spans"] for mark in read.marks] == [["7.5 m", "8 m", "6 m"], ["8 m", "6.2 m"], ["7.2 m"]]
    assert read.notes[0].startswith("Row 3: Span 1 is empty")


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ("Mark,Span,Span 2,Low\nA,7,8,35", "in one column"),
        ("Mark,Span 1,Span 3,Low\nA,7,8,35", "in one column"),
        ("Mark,Span 1 (m),Span 2 (mm),Low\nA,7,8000,35", "different units"),
        ("Mark,Span 1,Span 2,Span 3,Low\nA,7,,8,35", "no value beside it"),
        ("Mark,Low\nA,35", "no column of spans"),
    ],
)
def test_no_span_of_a_table_is_dropped(text, cure):
    with pytest.raises(Refusal, match=cure):
        table(text, units="si")


def test_row_numbers_that_are_read_as_quantities_are_noted():
    text = "Number,Mark,Spans (m),Low (mm)\n1,A,8,35\n2,B,8,35\n{},C,8,35"
    assert "only numbers the rows" in table(text.format(3)).notes[0]
    assert table(text.format(4)).notes == []
