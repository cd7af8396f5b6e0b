"""Rows of cells into the marks of a document, whether they were typed, pasted or imported, and back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from losses.errors import Problem
from losses.tendon_schedule.document import MAX_MARKS
from projects.errors import Refusal
from projects.spreadsheets.cells import AmbiguousCell
from projects.spreadsheets.columns import normalised_name
from projects.spreadsheets.grids import UnreadableCell
from projects.spreadsheets.options import ImportOptions
from projects.spreadsheets.tables import FoundTable, find_table, refusal
from projects.tendon_schedules.cells import TYPED, Cell, CellReader, text_in_cell
from projects.tendon_schedules.columns import mark_columns, span_columns
from projects.tendon_schedules.numbered_spans import with_spans_joined

Mark = dict[str, Any]
#: The text of each cell of a row of the form, by its column.
Row = dict[str, str]

_TOTALS = ("total", "totals", "subtotal", "grandtotal", "sum")
_FEWEST_NUMBERED_ROWS = 3
TOO_MANY = f"A tendon schedule has at most {MAX_MARKS} marks. Split it by pour or by direction."


@dataclass(frozen=True)
class CellError:
    row: int  # an index into the rows that were read
    key: str
    message: str
    #: The option of an import that settles it.
    option: str = ""


@dataclass
class ReadMarks:
    """A cell that cannot be read stands in its mark as it was typed, and has an error."""

    marks: list[Mark] = field(default_factory=list)
    errors: list[CellError] = field(default_factory=list)
    #: What was assumed or left out: always show them.
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class ImportedMarks:
    read: ReadMarks
    #: The columns that the table has.
    keys: list[str]
    #: Of each row, as the user's spreadsheet counts.
    numbers: list[int]
    has_headings: bool


def row_of(mark: Any, system: str) -> Row:
    values = mark if isinstance(mark, dict) else {}
    return {key: text_in_cell(key, values.get(key), system) for key in mark_columns()}


def read_rows(rows: Sequence[Row], system: str) -> ReadMarks:
    """The rows of the form, whose headings have the units of `system`."""
    units = {key: column.units.get(system, "") for key, column in mark_columns().items()}
    return _read([[Cell(key, text, units[key]) for key, text in row.items() if text] for row in rows])


def import_marks(source: bytes | str, options: ImportOptions, order: Sequence[str] = ()) -> ImportedMarks:
    """A file or pasted text. Without headings its cells are the columns of `order`. Raises Refusal."""
    columns = mark_columns()
    found = _find(source, options, order)
    key_of = {column.key: key for key, column in columns.items()}
    places = {at: (key_of[column.key], unit) for at, (column, unit) in found.places.items()}
    notes = list(found.notes)
    rows = []
    numbers = []
    for number, texts in found.rows:
        cells = [
            Cell(key, texts[at], unit or columns[key].units.get(options.units, ""))
            for at, (key, unit) in places.items()
            if at < len(texts) and texts[at]
        ]
        if _is_total(cells):
            notes.append(f"Row {number} is left out, as a total.")
        elif cells:
            _confirm_letters(found, number, cells)
            rows.append(cells)
            numbers.append(number)
    if not rows:
        raise Refusal("file", "The columns that are read are empty. Fill in at least one row.")
    if len(rows) > MAX_MARKS:
        raise Refusal("file", TOO_MANY)
    read = _read(rows, found.grid.separator, options.decimal)
    if found.text.unmarked and not all(cell.text.isascii() for cells in rows for cell in cells):
        notes.append("The file names no encoding and is read as Western European. Check the accents.")
    quantities = [mark.get("quantity") for mark in read.marks]
    if len(quantities) >= _FEWEST_NUMBERED_ROWS and quantities == list(range(1, len(quantities) + 1)):
        notes.append("The quantities run 1, 2, 3 and on. If that column only numbers the rows, leave it out.")
    read.notes[:0] = notes + _assumed_units(found, places, options.units)
    return ImportedMarks(read, [key for key, _ in places.values()], numbers, found.has_headings)


def read_table_of_marks(source: bytes | str, options: ImportOptions) -> ReadMarks:
    """A table with its headings, of which every cell can be read. Raises Refusal."""
    imported = import_marks(source, options)
    read = imported.read
    problems: list[Problem] = []
    asked = set()
    for error in read.errors:
        if not error.option or (error.option, error.key) not in asked:
            asked.add((error.option, error.key))
            place = place_of(read.marks[error.row].get("mark"), imported.numbers[error.row], error.key)
            problems.append({"path": error.option or "file", "message": f"{place}: {error.message}"})
    if problems:
        raise refusal(problems)
    return read


def place_of(name: Any, number: int, key: str) -> str:
    """Such as "Mark B1, low points", which is how the engine names a cell too."""
    row = f"Mark {name}" if name and isinstance(name, str) and key != "mark" else f"Row {number}"
    return f"{row}, {mark_columns()[key].title.lower()}"


def _find(source: bytes | str, options: ImportOptions, order: Sequence[str]) -> FoundTable:
    """The spans may stand in one column, or in one each."""
    columns = mark_columns()
    known = [*(columns | {"spans": replace(columns["spans"], required=False)}).values(), *span_columns()]
    found = with_spans_joined(find_table(source, known, options, order=[columns[key] for key in order]))
    if not order and all(column.key != "spans" for column, _ in found.places.values()):
        raise Refusal("file", f'The table has no column of spans. Add one called "{columns["spans"].heading("si")}".')
    return found


def _read(rows: list[list[Cell]], separator: str = "", decimal: str = "") -> ReadMarks:
    reader = CellReader((cell for cells in rows for cell in cells), separator, decimal)
    read = ReadMarks()
    for index, cells in enumerate(rows):
        mark: Mark = {}
        for cell in cells:
            try:
                values = reader.read(cell)
                if values.keys() & mark.keys():
                    raise ValueError("This overhang is given in the spans and in its own column. Keep one of them.")
                mark |= values
            except ValueError as error:
                mark[cell.key] = {TYPED: _as_typed(cell), "unit": cell.unit}
                option = error.option if isinstance(error, AmbiguousCell) else ""
                read.errors.append(CellError(index, cell.key, str(error), option))
        read.marks.append({key: mark[key] for key in mark_columns() if key in mark})
    read.notes = reader.notes
    return read


def _as_typed(cell: Cell) -> str:
    return "?" if isinstance(cell.text, UnreadableCell) else str(cell.text)


def _is_total(cells: list[Cell]) -> bool:
    return any(cell.key == "mark" and normalised_name(cell.text) in _TOTALS for cell in cells)


def _confirm_letters(found: FoundTable, number: int, cells: list[Cell]) -> None:
    """Refuses a mark whose letters depend on an encoding that the file does not name."""
    for cell in cells:
        if cell.key == "mark":
            try:
                found.text.confirm(cell.text, f"Row {number}, Mark")
            except AmbiguousCell as error:
                raise Refusal(error.option, str(error)) from error


def _assumed_units(found: FoundTable, places: Mapping[int, tuple[str, str]], system: str) -> list[str]:
    columns = mark_columns()
    assumed = [
        f"{columns[key].title.lower()} in {columns[key].units[system]}"
        for at, (key, unit) in places.items()
        if system and columns[key].units and not unit and any(any(texts[at : at + 1]) for _, texts in found.rows)
    ]
    if not assumed or not found.has_headings:
        return []
    return [f"Under headings with no unit, bare numbers are read as: {', '.join(assumed)}."]
