"""Tables as XLSX and CSV. Text never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from projects.exports.results import ResultTable

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\ufffe\uffff]+")
_STARTS_A_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_SPLIT_FORMULA = re.compile(r"([;,])(?=[=+\-@])")  # a spreadsheet that expects the other separator starts a cell here
_WIDTHS = 14, 70


def xlsx(tables: Iterable[ResultTable], decimals: Mapping[str, Sequence[int | None]] | None = None) -> bytes:
    """Written row by row, since a large result has millions of cells.

    `decimals` says, by a table's title, with how many each of its columns is shown. The numbers are not rounded.
    """
    book = Workbook(write_only=True)
    book.properties.creator = "Tendonbook"
    for table in tables:
        sheet = book.create_sheet(table.title)
        sheet.freeze_panes = "B2"
        for column in range(len(table.headings)):
            longest = max((len(row[column]) for row in table.rows if isinstance(row[column], str)), default=0)
            sheet.column_dimensions[get_column_letter(column + 1)].width = min(max(longest + 2, _WIDTHS[0]), _WIDTHS[1])
        sheet.append([_heading(sheet, heading) for heading in table.headings])
        for row in table.rows:
            cells = [_cell(sheet, value, heading) for value, heading in zip(row, table.headings, strict=True)]
            for column, places in enumerate((decimals or {}).get(table.title, ())):
                if places is not None and isinstance(cells[column], int | float):
                    cells[column] = WriteOnlyCell(sheet, cells[column])
                    cells[column].number_format = f"0.{'0' * places}".rstrip(".")
            sheet.append(cells)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _heading(sheet: Any, text: str) -> Cell:
    cell = _text(sheet, text)
    cell.font = Font(bold=True)
    cell.fill = PatternFill("solid", fgColor="E8EDF2")
    cell.alignment = Alignment(wrap_text=True, vertical="top")
    return cell


def _cell(sheet: Any, value: Any, heading: str) -> Any:
    if isinstance(value, str):
        return _text(sheet, value)
    if heading != "Value":
        return value
    cell = WriteOnlyCell(sheet, value)
    cell.alignment = Alignment(horizontal="left")
    return cell


def _text(sheet: Any, text: str) -> Cell:
    cell = WriteOnlyCell(sheet, _on_one_line(text))
    cell.data_type = "s"
    cell.quotePrefix = bool(_STARTS_A_FORMULA.match(text))  # stays text when the cell is edited
    return cell


def csv_file(table: ResultTable, *, decimal_comma: bool = False) -> bytes:
    """With a byte order mark, without which Excel would not take it for UTF-8."""

    def written(value: Any) -> Any:
        if isinstance(value, str):
            text = _on_one_line(value)
            return ("'" if _STARTS_A_FORMULA.match(text) else "") + _SPLIT_FORMULA.sub(r"\1 ", text)
        return repr(value).replace(".", ",") if decimal_comma and isinstance(value, float) else value

    file = io.StringIO()
    writer = csv.writer(file, delimiter=";" if decimal_comma else ",")
    writer.writerows(map(written, row) for row in [table.headings, *table.rows])
    return file.getvalue().encode("utf-8-sig")


def _on_one_line(value: Any) -> Any:
    return _CONTROLS.sub(" ", value) if isinstance(value, str) else value
