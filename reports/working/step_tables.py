"""The table behind a line of the working, set in as few rows as it can be."""

import re
from collections.abc import Sequence

from losses.result.types import Step, StepTable
from reports.common.notation import escape, listed, unit_text
from reports.working.formulas import number_html

SHORT_TABLE = 12  # rows that stay on one page
SHORT_CELL = 12  # characters that need not wrap
MAX_IN_LINE = 3  # pairs that need no table
MAX_ACROSS = 9  # rows of numbers that fit side by side
MAX_NARROW = 7  # columns that fit in the usual type
MAX_WIDTH = 95  # characters across a broad table

Rows = Sequence[Sequence[str]]


def is_long(step: Step) -> bool:
    return "table" in step and len(step["table"]["rows"]) > SHORT_TABLE


def table_html(step: Step) -> str:
    if not step.get("table"):
        return ""
    columns = step["table"]["columns"]
    labels = [f"{c['label']} ({unit_text(c['unit'])})" if c["unit"] else c["label"] for c in columns]
    rows: Rows = [[str(cell) for cell in row] for row in step["table"]["rows"]]
    if labels[0] == "Tendon" and len(shared := _shared_rows(rows)) < len(rows):
        labels[0] = "Each of"
        rows = shared
    if len(labels) == 2 and len(rows) <= MAX_IN_LINE:
        return _in_line(labels, rows)
    if len(rows) == 1 and len(labels) <= MAX_ACROSS:
        return _in_line_of_one(step["table"])
    if len(labels) <= len(rows) <= MAX_ACROSS and all(_is_number(cell) for row in rows for cell in row):
        return _across(labels, rows)
    return "".join(_down(*part, may_stack=not is_long(step)) for part in _fitted(labels, rows))


def _fitted(labels: Sequence[str], rows: Rows) -> list[tuple[Sequence[str], Rows]]:
    """A broad table that would overrun its line is halved. Both halves have its first column."""
    if len(labels) <= MAX_NARROW:
        return [(labels, rows)]
    columns = zip(labels, *([re.sub("<.*?>", "", _cell(cell)) for cell in row] for row in rows), strict=True)
    width = sum(1 + max(map(len, " ".join(column).split()), default=0) for column in columns)
    if width <= MAX_WIDTH:
        return [(labels, rows)]
    middle = len(labels) // 2 + 1
    left = _fitted(labels[:middle], [row[:middle] for row in rows])
    return left + _fitted([labels[0], *labels[middle:]], [[row[0], *row[middle:]] for row in rows])


def _shared_rows(rows: Rows) -> Rows:
    """One row for the tendons whose figures are the same."""
    names: dict[tuple[str, ...], list[str]] = {}
    for name, *figures in rows:
        names.setdefault(tuple(figures), []).append(name)
    return [[listed(whose), *figures] for figures, whose in names.items()]


def _in_line(labels: Sequence[str], rows: Rows) -> str:
    """A few pairs as a line of text."""
    if all(_is_number(key) for key, _ in rows):
        columns = (", ".join(map(_cell, column)) for column in zip(*rows, strict=True))
        return _note("; ".join(f"{escape(label)}: {column}" for label, column in zip(labels, columns, strict=True)))
    return _note(f"{escape(labels[1])}: " + "; ".join(f"{escape(key)} {_cell(value)}" for key, value in rows))


def _in_line_of_one(table: StepTable) -> str:
    cells = zip(table["columns"], table["rows"][0], strict=True)
    pairs = [
        (column["label"], f"{_cell(str(cell))}\u00a0{unit_text(column['unit'])}".strip()) for column, cell in cells
    ]
    return _note("; ".join(f"{escape(label)}: {value}" for label, value in pairs if label))


def _note(html: str) -> str:
    return f' <div class="note inline-table">{html}</div>'


def _down(labels: Sequence[str], rows: Rows, may_stack: bool) -> str:
    rows = [[_cell(cell) for cell in row] for row in rows]
    stacks = may_stack and all(len(cell) <= SHORT_CELL and "\n" not in cell for row in rows for cell in row)
    if stacks:
        # A cell for each column prints several times faster than a cell for each value.
        rows = [["\n".join(column) for column in zip(*rows, strict=True)]]
    head = "".join(f"<th>{escape(label)}</th>" for label in labels)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    applies = {"terms": True, "stacks": stacks, "slim": len(labels) < 3, "broad": len(labels) > MAX_NARROW}
    classes = " ".join(name for name, holds in applies.items() if holds)
    return f'<table class="{classes}"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'


def _across(labels: Sequence[str], rows: Rows) -> str:
    """Each row becomes a column, after one of the labels."""
    head = "\n".join(map(escape, labels))
    cells = "".join("<td>" + "\n".join(map(_cell, row)) + "</td>" for row in rows)
    width = min(11 + 4.8 * len(rows), 42)
    return f'<table class="terms stacks across" style="width: {width:g}em"><tr><th>{head}</th>{cells}</tr></table>'


def _is_number(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return True


def _cell(text: str) -> str:
    """A cell may hold a user's name for something, which must not be dressed as a number."""
    return number_html(text) if _is_number(text) else escape(text)
