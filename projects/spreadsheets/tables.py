"""The one reader of tables: CSV, XLSX or pasted text in, rows of named values out."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from losses.errors import Problem
from projects.errors import Refusal
from projects.limits import MAX_BODY_BYTES
from projects.spreadsheets import workbooks
from projects.spreadsheets.cells import AmbiguousCell, CellParser
from projects.spreadsheets.columns import ColumnSpec, Headings, is_unit, normalised_name
from projects.spreadsheets.decoding import DecodedText, decode
from projects.spreadsheets.grids import MAX_ROWS, CellGrid, split, splits
from projects.spreadsheets.options import ImportOptions

_MAX_PROBLEMS = 20
_MAX_TITLE_ROWS = 50
_REMARKS = {"note", "notes", "comment", "comments", "remark", "remarks"}
_ONE_NUMBER = re.compile(r"[-+−]?\d*,\d+( ?[^\d,\s][^,]*)?|[-+−]?[\d. ]+,\d+|[-+−]?\d{1,3}(,\d{3})+(\.\d+)?|[^,]*")

Places = dict[int, tuple[ColumnSpec, str]]  # by the cell's index: its column, and the unit of its heading


@dataclass(frozen=True)
class ImportedRow:
    number: int  # as the user's spreadsheet counts
    values: dict[str, Any]  # by column key; empty cells are left out


@dataclass
class ImportedTable:
    columns: list[ColumnSpec]  # those that it has, in its order
    rows: list[ImportedRow]
    notes: list[str] = field(default_factory=list)  # what was assumed or left out: always show them
    has_headings: bool = True


@dataclass(frozen=True)
class FoundTable:
    """A table whose columns are known, and whose cells are still as they were written."""

    rows: list[tuple[int, list[str]]]
    places: Places
    grid: CellGrid
    text: DecodedText
    notes: list[str]
    has_headings: bool


def refusal(problems: Sequence[Problem]) -> Refusal:
    """One refusal for many problems, of which it lists the first."""
    listed = list(problems[:_MAX_PROBLEMS])
    if more := len(problems) - len(listed):
        listed.append({"path": "file", "message": f"There are {more} more."})
    error = Refusal("file", *(problem["message"] for problem in listed))
    error.problems = listed
    return error


def read_table(
    source: bytes | str,
    columns: Sequence[ColumnSpec],
    options: ImportOptions | None = None,
    *,
    order: Sequence[ColumnSpec] = (),
    strict: bool = False,
) -> ImportedTable:
    """Read a file's bytes or pasted text. Raises Refusal.

    Without headings the cells are taken as the columns of `order`, or refused if that is empty. A column that is not
    known is left out with a note, or refused if `strict`.
    """
    options = options or ImportOptions()
    found = find_table(source, columns, options, order=order, strict=strict)
    read = _values(found.rows, found.places, found.grid, found.text, options, found.notes, whole=not order)
    read = [ImportedRow(row.number, {c.key: row.values[c.key] for c in columns if c.key in row.values}) for row in read]
    return ImportedTable([column for column, _ in found.places.values()], read, found.notes, found.has_headings)


def find_table(
    source: bytes | str,
    columns: Sequence[ColumnSpec],
    options: ImportOptions,
    *,
    order: Sequence[ColumnSpec] = (),
    strict: bool = False,
) -> FoundTable:
    """The first half of `read_table`, for a caller that reads the cells itself. Raises Refusal."""
    if len(source) > MAX_BODY_BYTES:
        raise Refusal("file", f"The file is larger than {MAX_BODY_BYTES // 2**20} MiB. Split it.")
    if isinstance(source, bytes) and workbooks.is_workbook(source):
        text = DecodedText("")
        grids = workbooks.sheets(source, options.sheet)
    else:
        text = decode(source, options.encoding)
        grids = splits(text.text)
    if not any(grid.rows or grid.fault for grid in grids):
        raise Refusal("file", "There is nothing in it. Give a table with at least one row.")
    grid, start, places = _find_headings(grids, columns)
    if places and (not order or _are_headings(grid.rows[start][1], places)):
        rows, notes = _below_headings(grid, start, places, columns, strict, whole=not order)
    elif order:
        grid = _grid_without_headings(grids, text)
        start = -1
        notes = []
        rows = grid.rows
        places = _in_order(grid, order)
    else:
        wanted = ", ".join(column.heading("si") for column in ([c for c in columns if c.required] or columns[:3]))
        first = next((f' Row {n} begins "{", ".join(cells)[:60]}".' for g in grids for n, cells in g.rows), "")
        raise Refusal("file", f"No row of headings was found.{first} Put one above the values, such as: {wanted}.")
    if grid.fault:
        raise Refusal("file", grid.fault)
    if not rows:
        raise Refusal("file", "There are no rows below the headings. Add at least one.")
    return FoundTable(rows, places, grid, text, notes, has_headings=start >= 0)


def _find_headings(grids: list[CellGrid], columns: Sequence[ColumnSpec]) -> tuple[CellGrid, int, Places]:
    """The grid and the row that name the most columns."""
    headings = Headings(columns)
    found = []
    for grid in grids:
        rows = (
            (index, {at: match for at, cell in enumerate(cells) if cell and (match := headings.find(cell))})
            for index, (_, cells) in enumerate(grid.rows[:_MAX_TITLE_ROWS])
        )
        start, places = max(rows, key=lambda row: len({column.key for column, _ in row[1].values()}), default=(0, {}))
        found.append((grid, start, places))
    needed = {column.key for column in columns if column.required}
    full = [one for one in found if one[2] and needed <= {column.key for column, _ in one[2].values()}]
    if len(full) > 1 and grids[0].sheet:
        names = ", ".join(grid.sheet for grid, _, _ in full)
        raise Refusal("sheet", f"Several sheets hold such a table: {names}. Name the sheet to read.")
    return max(full or found, key=lambda one: len(one[2]))


def _are_headings(cells: list[str], places: Places) -> bool:
    """A load that is called "Point" does not make headings of its row."""
    return len(places) > 1 or not any(re.match(r"[-+.]?\d", cell) for cell in cells)


def _below_headings(
    grid: CellGrid, start: int, places: Places, columns: Sequence[ColumnSpec], strict: bool, whole: bool
) -> tuple[list[tuple[int, list[str]]], list[str]]:
    number, headings = grid.rows[start]
    titled = {
        column.key
        for at, (column, _) in places.items()
        if normalised_name(headings[at]) == normalised_name(column.title)
    }
    for at, (column, _) in list(places.items()):
        if (
            column.kind == "text"
            and column.key in titled
            and normalised_name(headings[at]) != normalised_name(column.title)
        ):
            del places[at]  # "Comment" beside "Note"
    keys = [column.key for column, _ in places.values()]
    for column in columns:
        if keys.count(column.key) > 1:
            duplicates = " and ".join(f'"{headings[at]}"' for at, (other, _) in places.items() if other is column)
            raise Refusal("file", f"Row {number}: {duplicates} both stand for {column.title}. Keep one of them.")
        if whole and column.required and column.key not in keys:
            has = ", ".join(filter(None, headings))[:200]
            raise Refusal("file", f'Row {number} has the headings {has}. Add one called "{column.heading("si")}".')
    rows = [row for row in grid.rows[start + 1 :] if row[1] != headings and not _is_comment(row[1])]
    if rows and _take_units(rows[0][1], places):
        rows = rows[1:]
    widths = {len(cells) for _, cells in rows}
    for row, cells in rows:
        spills = grid.separator == "," and len(cells) > len(headings) and len(widths) > 1
        spare = [cell for at, cell in enumerate(cells) if cell and at > min(places) and not any(headings[at : at + 1])]
        if spare or spills:
            remedy = "Give it a heading or delete it. Where commas separate cells, a number with a comma needs quotes."
            raise Refusal("file", f'Row {row} has a cell under no heading: "{(spare or cells)[-1][:60]}". {remedy}')
    unknown = [
        text for at, text in enumerate(headings) if text and at not in places and normalised_name(text) not in _REMARKS
    ]
    names = ", ".join(f'"{text[:60]}"' for text in unknown)
    if unknown and strict:
        raise Refusal("file", f"Row {number}: no column is called {names}. Use the template's heading, or delete it.")
    notes = [f"Left out, as no such column is known: {names}."] if unknown else []
    if figures := [n for n, cells in grid.rows[:start] if sum(bool(re.match(r"-?\d", cell)) for cell in cells) > 1]:
        notes.append(f"Row {figures[0]} is left out, with all else above the headings in row {number}.")
    return rows, notes


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("# ") and not any(cells[1:])


def _take_units(cells: list[str], places: Places) -> bool:
    """Whether this is a row of units below the headings. If so, they go into `places`."""
    texts = {at: cells[at].strip("()[] ") for at in places if at < len(cells)}
    units = {at: text for at, text in texts.items() if text not in ("", "-", "–")}
    if not units or not all(places[at][0].kind in ("quantity", "number") and is_unit(u) for at, u in units.items()):
        return False
    if any(places[at][1] not in ("", unit) for at, unit in units.items()):
        return False
    places |= {at: (places[at][0], unit) for at, unit in units.items()}
    return True


def _grid_without_headings(grids: list[CellGrid], text: DecodedText) -> CellGrid:
    if grids[0].sheet:
        filled = [grid for grid in grids if grid.rows]
        if len(filled) > 1:
            raise Refusal("sheet", f"Name the sheet to read: {', '.join(grid.sheet for grid in filled)}.")
        return filled[0]
    separator = next((mark for mark in "\t;" if mark in text.text), "")
    one_column = all(_ONE_NUMBER.fullmatch(line.strip()) for line in text.text.splitlines())
    return split(text.text, separator or ("\t" if one_column else ","))


def _in_order(grid: CellGrid, order: Sequence[ColumnSpec]) -> Places:
    for number, cells in grid.rows:
        if spare := [cell for cell in cells[len(order) :] if cell]:
            titles = ", ".join(column.title for column in order)
            remedy = "Start further left, or copy the headings too."
            raise Refusal("file", f'Row {number}: there is no column for "{spare[0][:60]}" after {titles}. {remedy}')
    width = max((len(cells) for _, cells in grid.rows), default=0)
    return {at: (column, "") for at, column in enumerate(order[:width])}


def _values(
    rows: list[tuple[int, list[str]]],
    places: Places,
    grid: CellGrid,
    text: DecodedText,
    options: ImportOptions,
    notes: list[str],
    whole: bool,
) -> list[ImportedRow]:
    numeric = [at for at, (column, _) in places.items() if column.kind in ("number", "quantity")]
    reader = CellParser(
        (row[at] for _, row in rows for at in numeric if at < len(row)), grid.separator, options.decimal
    )
    problems: list[Problem] = []
    asked = set()
    read = []
    for number, cells in rows:
        values = {}
        for at, (column, unit) in places.items():
            cell = cells[at] if at < len(cells) else ""
            place = f"Row {number}, {column.title}"
            try:
                if cell and column.kind in ("text", "choice"):
                    text.confirm(cell, place)
                if cell:
                    values[column.key] = reader.value(cell, column, unit or column.units.get(options.units, ""))
                elif whole and column.required:
                    raise ValueError("The cell is empty. Fill it in, or delete the row.")
            except AmbiguousCell as error:
                if (error.option, at) not in asked:
                    asked.add((error.option, at))
                    problems.append({"path": error.option, "message": f"{place}: {error}"})
            except ValueError as error:
                problems.append({"path": "file", "message": f"{place}: {error}"})
        if values:
            read.append(ImportedRow(number, values))
    if problems:
        raise refusal(problems)
    if not read:
        raise Refusal("file", "The columns that are read are empty. Fill in at least one row.")
    notes += reader.notes.values()
    if text.unmarked and not all(str(value).isascii() for row in read for value in row.values.values()):
        notes.append("The file names no encoding and is read as Western European. Check the accents.")
    return read


def pasted_cells(text: str) -> list[list[str]]:
    """Pasted rows as they stand, for inputs that are checked when their form is sent. Empty rows keep their place."""
    found = decode(text)
    grid = _grid_without_headings(splits(found.text), found)
    if grid.fault:
        raise Refusal("file", grid.fault)
    rows = dict(grid.rows)
    return [rows.get(number, [""]) for number in range(1, min(max(rows, default=0), MAX_ROWS) + 1)]
