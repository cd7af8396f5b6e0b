"""Blocks, tables, lists and figures in plain text."""

import math
import textwrap
from collections.abc import Iterable, Sequence

from reports.common.notation import DASH, MINUS
from reports.tables.table import Table

WIDTH = 100
HEADING_WIDTH = 13
#: Each sign is replaced by one character, so that columns stay in line.
_PLAIN = str.maketrans({MINUS: "-", DASH: "-", "\u00a0": " ", "“": '"', "”": '"', "’": "'", "→": ">", "›": ">"})


def screen(blocks: Iterable[Sequence[str]]) -> str:
    """The blocks that have lines, with a blank line between them."""
    return "\n\n".join("\n".join(map(_without_controls, block)) for block in blocks if block).translate(_PLAIN)


def table_text(table: Table | None, heading_width: int = HEADING_WIDTH) -> list[str]:
    """Long headings are wrapped, so that the columns stay narrow."""
    if table is None:
        return []
    headings = [textwrap.wrap(label.replace("x = ", "x="), heading_width) for label in table.columns]
    depth = max(map(len, headings))
    rows = [*zip(*([""] * (depth - len(lines)) + lines for lines in headings), strict=True), *table.rows]
    return [table.title, *aligned_rows([list(row) for row in rows]), *note_lines(table.note)]


def note_lines(note: str) -> list[str]:
    return textwrap.wrap(note, WIDTH, initial_indent="  ", subsequent_indent="  ")


def bullet(text: str) -> list[str]:
    return textwrap.wrap(text, WIDTH, initial_indent="  - ", subsequent_indent="    ", break_on_hyphens=False)


def bulleted(heading: str, texts: Iterable[str]) -> list[str]:
    """A list under its heading, or nothing if the list is empty."""
    lines = [line for text in texts for line in bullet(text)]
    return [heading, *lines] if lines else []


def aligned_rows(rows: list[list[str]]) -> list[str]:
    first, *others = (max(map(len, column)) for column in zip(*rows, strict=True))
    return ["  " + "   ".join([row[0].ljust(first), *map(str.rjust, row[1:], others)]) for row in rows]


def figure_text(value: float | None, unit: str) -> str:
    """Four significant figures, and never an exponent."""
    if value is None:
        return "-"
    if abs(value) < 1e-9:
        return f"0 {unit}".strip()
    decimals = max(0, 3 - math.floor(math.log10(abs(value))))
    return f"{value:.{decimals}f} {unit}".strip()


def _without_controls(line: str) -> str:
    """A name must not be able to move the cursor or start a line of its own."""
    return "".join(" " if char < " " or "\x7f" <= char <= "\x9f" else char for char in line)
