"""The rows and the columns of a table with a fixed layout (CSS 2.1, 17.5.2.1)."""

from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from reports.direct.cascade import Cascade
from reports.direct.errors import Unsupported


class Cell(NamedTuple):
    element: Element
    cascade: Cascade
    columns: range
    rows: int


class Row(NamedTuple):
    element: Element
    cascade: Cascade
    cells: list[Cell]


#: A row, or the rows that a cell spans.
Band = list[Row]


class Group(NamedTuple):
    """A thead or a tbody."""

    element: Element
    cascade: Cascade
    bands: list[Band]


class Grid:
    def __init__(self, table: Element, cascade: Cascade, available: float) -> None:
        style = cascade.style
        width = style.width(available)
        if width is None or style.keyword["table-layout"] != "fixed" or style.word("border-spacing") != "0":
            raise Unsupported("a table whose content decides its columns")
        self.groups: list[Group] = []
        self.captions: list[tuple[Element, Cascade]] = []
        given: list[float | None] = []
        for child, own in _children(table, cascade, "caption", "colgroup", "thead", "tbody"):
            if child.tag == "caption":
                self.captions.append((child, own))
            elif child.tag == "colgroup":
                given += [column.style.width(width) for _, column in _children(child, own, "col")]
            else:
                self.groups.append(Group(child, own, list(_bands(child, own))))
        if not self.groups or not self.groups[0].bands:
            raise Unsupported("an empty table")
        self.columns = _column_widths(given, self.groups[0].bands[0][0], width)
        self.width = sum(self.columns)

    def left(self, cell: Cell) -> float:
        return sum(self.columns[: cell.columns.start])

    def room(self, cell: Cell) -> float:
        """The width of its content."""
        if cell.columns.stop > len(self.columns):
            raise Unsupported("a row with more cells than the first")
        inset = cell.cascade.style.inset
        return sum(self.columns[cell.columns.start : cell.columns.stop]) - inset.left - inset.right


def _children(element: Element, cascade: Cascade, *tags: str) -> Iterator[tuple[Element, Cascade]]:
    for index, child in enumerate(element):
        own = cascade.child(child, index == 0)
        if child.tag not in tags or own.has_generated_content:
            raise Unsupported(f"<{child.tag}> in <{element.tag}>")
        yield child, own


def _bands(group: Element, cascade: Cascade) -> Iterator[Band]:
    band: Band = []
    taken: dict[int, int] = {}  # for each column, the first row in which it is free
    for number, (row, of_row) in enumerate(_children(group, cascade, "tr")):
        cells = []
        column = 0
        for cell, of_cell in _children(row, of_row, "td", "th"):
            while taken.get(column, 0) > number:
                column += 1
            columns = range(column, column + max(1, int(cell.get("colspan", 1))))
            rows = min(max(1, int(cell.get("rowspan", 1))), len(group) - number)
            taken |= dict.fromkeys(columns, number + rows)
            cells.append(Cell(cell, of_cell, columns, rows))
        band.append(Row(row, of_row, cells))
        if max(taken.values(), default=0) <= number + 1:
            yield band
            band = []


def _column_widths(given: list[float | None], first: Row, width: float) -> list[float]:
    """From the col elements, then from the first row. The other columns share what is left."""
    widths = given + [None] * (sum(len(cell.columns) for cell in first.cells) - len(given))
    for cell in first.cells:
        style = cell.cascade.style
        free = [column for column in cell.columns if widths[column] is None]
        if free and (own := style.width(width)) is not None:
            own += style.inset.left + style.inset.right - sum(widths[column] or 0 for column in cell.columns)
            for column in free:
                widths[column] = own / len(free)
    spare = max(0.0, width - sum(each or 0 for each in widths))
    if None in widths:
        return [spare / widths.count(None) if each is None else each for each in widths]
    return [(each or 0) + spare / len(widths) for each in widths]
