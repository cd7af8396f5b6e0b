"""The sheets of an .xlsx workbook as grids."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

from losses.units.quantities import unit_of
from projects.errors import Refusal
from projects.spreadsheets.grids import MAX_COLUMNS, TOO_LARGE, CellGrid, DateCell, NumberCell, UnreadableCell, tidy

MAX_UNPACKED_BYTES = 20 * 2**20
_MAX_PARTS = 1000
_MAX_SHEETS = 50
_LAST_ROW = 2**20
_MAX_CELLS = 1_000_000
_REMEDY = "Save it as an Excel Workbook (.xlsx) without a password, or as CSV."
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


def is_workbook(data: bytes) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise Refusal("file", f"This is an old .xls workbook, or one with a password. {_REMEDY}")
    return data.startswith(b"PK\x03\x04")


def sheets(data: bytes, chosen: str = "") -> list[CellGrid]:
    """The visible sheets, or the chosen one."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = archive.infolist()
        # zipfile stops each part at its declared size, so a false one gains nothing.
        if len(parts) > _MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
            size = MAX_UNPACKED_BYTES // 2**20
            raise Refusal("file", f"This workbook unpacks to more than {size} MiB. Copy the table into a new one.")
        with warnings.catch_warnings(action="ignore"):
            return _read(data, chosen)
    except Refusal:
        raise
    except Exception as error:  # openpyxl passes on whatever a damaged part raises
        raise Refusal("file", f"This file is damaged, or is not an .xlsx workbook. {_REMEDY}") from error


def _read(data: bytes, chosen: str) -> list[CellGrid]:
    from openpyxl import load_workbook  # slow to import, and seldom needed

    values, formulas = (
        load_workbook(io.BytesIO(data), read_only=True, data_only=only, keep_links=False) for only in (True, False)
    )
    names = [sheet.title for sheet in values.worksheets if sheet.sheet_state == "visible"]
    wanted = [name for name in names if not chosen or tidy(name).casefold() == tidy(chosen).casefold()]
    if not wanted or len(wanted) > _MAX_SHEETS:
        raise Refusal("sheet", f"Name one of the workbook's sheets: {', '.join(names[:_MAX_SHEETS])}.")
    grids = []
    seen = 0
    for name in wanted:
        grid = CellGrid(sheet=name)
        pair: list[Any] = [values[name], formulas[name]]
        for sheet in pair:
            sheet.reset_dimensions()  # some programs declare fewer rows than they write
        for number, (row, written) in enumerate(zip(*(sheet.iter_rows() for sheet in pair), strict=True), 1):
            seen += len(row)
            if number > _LAST_ROW or seen > _MAX_CELLS:
                raise Refusal("file", TOO_LARGE)
            grid.add(number, [_text(*cells) for cells in zip(row[: MAX_COLUMNS + 1], written, strict=False)])
        grids.append(grid)
    return grids


def _text(cell: Any, written: Any) -> str:
    value = cell.value
    if value is None:
        if written.data_type == "f" and cell.data_type != "str":
            return UnreadableCell("This formula has no saved value. Open the workbook, let it calculate and save it.")
        return ""
    if cell.data_type == "e":
        return UnreadableCell(f"The cell shows the error {value}. Mend its formula.")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        dated = DateCell(f"The spreadsheet has made a date of this ({value}). Format it as text and type it again.")
        dated.day = str(value).partition(" ")[0] if isinstance(value, datetime.date) else ""
        return dated
    if isinstance(value, bool) or not isinstance(value, int | float):
        return tidy(str(value))
    shown = (cell.number_format or "").partition(";")[0]
    if "%" in _LITERAL.sub("", shown):
        return NumberCell(f"{value * 100:.15g} %")
    unit = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(shown)).strip()
    try:
        unit_of(unit.replace("²", "2").replace("³", "3").replace("·", "*"))
    except ValueError:
        unit = ""
    return NumberCell(f"{value:.15g} {unit}".strip())
