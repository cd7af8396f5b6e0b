"""Tables as people save them."""

import datetime
import io
import zipfile

import pytest
from openpyxl import Workbook

from projects.errors import Refusal
from projects.spreadsheets.columns import ColumnSpec
from projects.spreadsheets.options import ImportOptions
from projects.spreadsheets.tables import pasted_cells, read_table
from projects.spreadsheets.workbooks import MAX_UNPACKED_BYTES

COLUMNS = [
    ColumnSpec("name", "Name", required=True),
    ColumnSpec("x", "x", "quantity", {"si": "m", "us": "ft"}, required=True),
    ColumnSpec("share", "Share", "number"),
]
CLEAN = "Name,x (m),Share\nTräger,1.5,0.2\nT2,1200.25,\n"
VALUES = [{"name": "Träger", "x": "1.5 m", "share": 0.2}, {"name": "T2", "x": "1200.25 m"}]
HEAD = ["Name", "x (m)", "Share"]


def values(source, **options):
    return [row.values for row in read_table(source, COLUMNS, ImportOptions(**options)).rows]


def workbook(*sheets, formats=None):
    book = Workbook()
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Level {number}")
        for row in rows:
            sheet.append(row)
        for cell, shown in (formats or {}).items():
            sheet[cell].number_format = shown
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings_give_the_same_values(encoding, ending):
    assert values(CLEAN.replace("\n", ending).encode(encoding)) == VALUES


@pytest.mark.parametrize(
    "text",
    [
        "Name;x (m);Share\nTräger;1,5;0,2\nT2;1.200,25;",
        "sep=;\nName;x (m);Share\nTräger;1,5;0,2\nT2;1\u202f200,25",
        "NAME\tX [M]\tSHARE\nTräger\t1.5\t20%\nT2\t1,200.25\t",
        "Level 3; east, rev. B\n\n,name, x_m ,share\n,,,\n,Träger, 1.5 ,.2\n\n,T2,1'200.25,\n,,,\n",
        'share,"x, m",name,Remarks\n"0,2","1,5",Träger,"two\nlines"\n,"1200,25",T2,',
        "Name,x,Share\n,(m),-\nTräger,1.5,0.2\n# checked\nName,x,Share\nT2,1.20025E+03,",
        "Name,x（m）,Share\nTräger,１．５,0.2\nT2,1200.25,",
        "Name,x in m,Share\nTräger,1.5 m,0.2\nT2,1200.25,",
    ],
)
def test_layouts_give_the_same_values(text):
    assert values(text) == VALUES


@pytest.mark.parametrize(
    ("text", "path", "words"),
    [
        ('Name,x (m)\nT1,"1,200"', "decimal", 'Row 2, x: "1,200" could mean 1200 or 1.2'),
        ("Name;x (m)\nT1;1,200", "decimal", "could mean 1200 or 1.2"),
        ("Name;x (m)\nT1;1.200", "decimal", "could mean 1200 or 1.2"),
        ("Name\tx (m)\nT1\t1.200\nT2\t0,5", "decimal", "could mean 1200 or 1.2"),
        ("Name\tx (m)\nT1\t1,200\nT2\t0,5\nT3\t0.5", "decimal", "could mean 1200 or 1.2"),
        ("Name,x (m)\nT1,1,200", "file", 'Row 2 has a cell under no heading: "200"'),
        ("Name,x (m),Share\nT1,1,200,\nT2,3,", "file", "Row 2 has a cell under no heading"),
        ("Name,x\n\nT1,12", "units", 'Row 3, x: "12" has no unit'),
        ("Name,x (kN)\nT1,12", "file", "wrong kind of unit"),
        ("Name,x (m),X (ft)\nT1,1,2", "file", "both stand for x"),
        ("Name,length\nT1,1", "file", 'Add one called "x (m)"'),
        ("Name,x (m)\nT1,", "file", "Row 2, x: The cell is empty"),
        ("Name,x (m)\nT1,nan", "file", "Row 2, x"),
        ("Name,x (m)\nT1,1e999", "file", "too large"),
        ('Name,x (m)\n"T1,1\nT2,2\nT3",3', "file", "Row 2: a quotation mark"),
        ("T1,1\nT2,2", "file", "No row of headings"),
        ("Name,x (m)\n", "file", "no rows below"),
        ("\n \n", "file", "nothing in it"),
        (b"\x89PNG\r\n\x1a\n\x01", "file", "not a table"),
        (b"PK\x03\x04broken", "file", "damaged"),
        ("Name,x (m)\nБалка,1".encode("cp1251"), "encoding", '"Балка" (Cyrillic, cp1251)'),
        ("Name,x (m)\nPříčel,1".encode("cp1250"), "encoding", "Row 2, Name"),
    ],
)
def test_what_is_unclear_is_refused_with_its_place(text, path, words):
    with pytest.raises(Refusal) as refused:
        values(text)
    assert refused.value.problems[0]["path"] == path
    assert words in str(refused.value)


def test_options_settle_what_the_file_leaves_open():
    data = "Name;x\nБалка;1,200".encode("cp1251")
    assert values(data, encoding="cp1251", decimal="point", units="us") == [{"name": "Балка", "x": "1200 ft"}]
    assert values(data, encoding="cp1251", decimal="comma", units="si") == [{"name": "Балка", "x": "1.2 m"}]


def test_what_is_inferred_or_left_out_is_noted():
    table = read_table("Name;x (m);Colour\nT1;1,200;red\nT2;0,5;blue", COLUMNS)
    assert table.rows[0].values["x"] == "1.2 m"
    assert table.notes == [
        'Left out, as no such column is known: "Colour".',
        '"1,200" is read as 1.2, since "0,5" has a decimal comma.',
    ]


def test_a_workbook_gives_its_stored_numbers_and_the_units_of_their_formats():
    data = workbook([["Title"], [], HEAD, ["T1", 1.234, 0.2], [7, 250]], formats={"C4": "0%", "B5": '0 "mm"'})
    assert values(data) == [{"name": "T1", "x": "1.234 m", "share": 0.2}, {"name": "7", "x": "250 mm"}]


@pytest.mark.parametrize(
    ("cell", "words"), [("=1/5", "no saved value"), (datetime.date(2024, 1, 4), "a date"), ("#REF!", "#REF!")]
)
def test_a_cell_that_has_lost_its_number_is_not_taken_for_an_empty_one(cell, words):
    with pytest.raises(Refusal, match=f"Row 2, Share: .*{words}"):
        values(workbook([HEAD, ["T1", 1, cell]]))


def test_of_two_sheets_with_a_table_one_must_be_named():
    data = workbook([HEAD, ["T1", 1]], [HEAD, ["T2", 2]])
    with pytest.raises(Refusal, match="Level 1, Level 2"):
        values(data)
    assert values(data, sheet="level 2") == [{"name": "T2", "x": "2 m"}]


def test_a_small_workbook_that_unpacks_to_a_large_one_is_refused():
    data = io.BytesIO(workbook([HEAD, ["T1", 1]]))
    with zipfile.ZipFile(data, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/large.xml", b" " * MAX_UNPACKED_BYTES)
    with pytest.raises(Refusal, match="unpacks to more than"):
        values(data.getvalue())


def test_pasted_cells_keep_empty_rows_and_decimal_commas():
    assert pasted_cells("1,5\r\n\r\n2,5\r\n") == [["1,5"], [""], ["2,5"]]
    assert pasted_cells('\t"66\'-6"""\n3\t4') == [["", "66'-6\""], ["3", "4"]]


def test_a_column_of_dates_takes_a_workbook_s_dates():
    table = read_table(workbook([["Date"], [datetime.date(2026, 3, 31)]]), [ColumnSpec("date", "Date", "date")])
    assert table.rows[0].values == {"date": "2026-03-31"}
