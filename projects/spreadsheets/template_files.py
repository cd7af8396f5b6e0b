"""Templates: a table's headings and sample rows, as a file to fill in."""

import csv
import io
from collections.abc import Sequence
from typing import Any

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def template(rows: Sequence[Sequence[Any]], ending: str) -> bytes:
    """The rows, of which the first holds the headings, as "csv" or "xlsx". No text becomes a formula."""
    if ending == "csv":
        text = io.StringIO()
        csv.writer(text).writerows([_escape_formula(cell) for cell in row] for row in rows)
        return text.getvalue().encode("utf-8-sig")
    from openpyxl import Workbook  # slow to import, and seldom needed
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    sheet = book.worksheets[0]
    for number, row in enumerate(rows, 1):
        for at, value in enumerate(row, 1):
            cell = sheet.cell(number, at, None if value == "" else value)
            if value and isinstance(value, str):
                cell.data_type = "s"
            if number == 1:
                cell.font = Font(bold=True)
                sheet.column_dimensions[get_column_letter(at)].width = max(len(value) + 3, 18)
    sheet.freeze_panes = "A2"
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _escape_formula(cell: Any) -> Any:
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) else cell
