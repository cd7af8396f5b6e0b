"""Rows of cells, before any has a meaning, and how text is split into them."""

import csv
import io
import re
from dataclasses import dataclass, field

from projects.errors import Refusal

MAX_ROWS = 5000
MAX_COLUMNS = 200
TOO_LARGE = f"The table has more than {MAX_ROWS} rows or {MAX_COLUMNS} columns. Split it, or delete what is spare."
_DECLARED = re.compile(r'"?sep=([,;\t|])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\xad"))


class NumberCell(str):
    """A number that a workbook stores as one, so that its point is surely a decimal point."""


class UnreadableCell(str):
    """In place of a cell's value: what is wrong with it."""


class DateCell(UnreadableCell):
    """A date of a workbook, which only a column of dates can take."""

    day = ""  # as 2026-03-31


@dataclass
class CellGrid:
    rows: list[tuple[int, list[str]]] = field(default_factory=list)  # with the number that the user sees
    separator: str = ""
    sheet: str = ""
    fault: str = ""  # why the rows end early

    def add(self, number: int, cells: list[str]) -> None:
        if not any(cells):
            return
        if len(self.rows) > MAX_ROWS or any(cells[MAX_COLUMNS:]):
            raise Refusal("file", TOO_LARGE)
        self.rows.append((number, cells[:MAX_COLUMNS]))


def tidy(cell: str) -> str:
    return " ".join(cell.translate(_INVISIBLE).split())


def splits(text: str) -> list[CellGrid]:
    """The text split at each separator that it may have, the likeliest first."""
    if declared := _DECLARED.match(text):
        return [split(text[declared.end() :], declared[1])]
    return [split(text, separator) for separator in "\t;,|" if separator in text or separator == "\t"]


def split(text: str, separator: str) -> CellGrid:
    grid = CellGrid(separator=separator)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            further = (line for cell in cells for line in cell.splitlines()[1:])
            if any(line.count(separator) >= max(len(cells) - 1, 1) for line in further):  # rows swallowed by a cell
                raise csv.Error
            grid.add(start, [tidy(cell) for cell in cells])
            start = reader.line_num + 1
    except csv.Error:
        grid.fault = (
            f'Row {start}: a quotation mark (") opens a cell and is not closed in that row. Remove or close it.'
        )
    return grid
