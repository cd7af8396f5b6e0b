"""How much of the summary fits on page one. What does not fit is counted there, and printed in its own section.

Heights are in millimetres. They are estimates from static/reports/paper.css that err on the high side.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from reports.common.notation import shorten
from reports.tables.checks import CheckRow
from reports.tables.summary import Summary
from reports.tables.table import Table

PAGE_HEIGHTS = {"a4": 248, "letter": 230}
WIDTH = 180
#: The headings, the tiles, the heads of the tables, the sign convention and the contents.
FIXED_HEIGHT = 75
#: The mean width of a letter, and the height of a line, for each point of type size.
LETTER_WIDTH = 0.165
LINE_HEIGHT = 0.46
#: How much wider bold type is.
BOLD = 1.12
ROW_PADDING = 0.85
MAX_TENDONS = 8
MAX_NAMES = 40  # characters
#: A wider column of names would break the figures beside it across two lines.
NAMES_ON_A_LINE = 22
#: From the most to the least: the rows of checks, and the characters of what was not checked.
ALLOWANCES = ((6, 1200), (5, 700), (3, 500), (2, 300), (1, 150), (1, 0), (0, 0))


@dataclass(frozen=True)
class PageOne:
    checks: Sequence[CheckRow]
    #: The number of checks that fail and are not among those.
    further_failures: int
    not_checked: Sequence[str]
    further_not_checked: int
    #: The table that stands beside the losses.
    aside: Table | None
    #: Its title if it stands there in full; else empty.
    whole_table: str
    #: The height that is left for a chart.
    room: float


def page_one(summary: Summary, failures: int, title: str, paragraphs: Sequence[str], paper: str) -> PageOne:
    """`paragraphs` are the other texts of the page, such as the method's source and any notices."""
    table = summary.elongations or summary.camber
    aside = _shortened(table)
    whole_table = table.title if table and aside == table else ""
    room = PAGE_HEIGHTS.get(paper.lower(), 0) - FIXED_HEIGHT - _height(title, 15, WIDTH / BOLD)
    room -= sum(_height(text, 8.5) + 3 for text in paragraphs if text)
    room -= max(len(summary.ledger) * (8 * LINE_HEIGHT + ROW_PADDING), _aside_height(aside))
    for rows, characters in ALLOWANCES:
        checks = summary.governing[:rows]
        not_checked = _within(summary.verdict.not_checked, characters)
        left = room - _height(" ".join(not_checked) + " " * 60, 8) - sum(map(_check_height, checks))
        if left >= 0:
            break
    shown_failures = sum(not check.passed for check in checks)
    further = len(summary.verdict.not_checked) - len(not_checked)
    return PageOne(checks, failures - shown_failures, not_checked, further, aside, whole_table, left)


def _height(text: str, size: float, width: float = WIDTH) -> float:
    letters = sum(
        1.9 if letter in "WM@%" or ord(letter) > 0x2E80 else 1.4 if letter.isupper() else 1 for letter in text
    )
    return math.ceil(letters * LETTER_WIDTH * size / width) * LINE_HEIGHT * size


def _check_height(check: CheckRow) -> float:
    widening = 1 if check.passed else BOLD
    return max(_height(check.name, 8, 62 / widening), _height(check.stage, 8, 31 / widening)) + ROW_PADDING


def _aside_height(table: Table | None) -> float:
    if table is None:
        return 0
    name_width = 0.58 * float(table.headings[0][1]) - 2.4
    rows = sum(_height(row[0], 8, name_width) + ROW_PADDING for row in table.rows)
    return 15 + rows + _height(table.note, 7.5, 60)


def _within(sentences: Sequence[str], characters: int) -> Sequence[str]:
    count = sum(len("".join(sentences[: index + 1])) <= characters for index in range(len(sentences)))
    return sentences[:count]


def _shortened(table: Table | None) -> Table | None:
    """At most a few rows, each of which names few enough tendons."""
    if table is None:
        return None
    table = replace(table, max_characters=NAMES_ON_A_LINE)
    rows = [(shorten(name, MAX_NAMES), *cells) for name, *cells in table.rows]
    while len(rows) > 1 and (len(rows) > MAX_TENDONS or _aside_height(replace(table, rows=rows)) > 70):
        rows.pop()
    more = f" {len(rows)} of {len(table.rows)} rows are shown; the full sheet has all under Results."
    return replace(table, rows=rows, note=table.note + (more if len(rows) < len(table.rows) else ""))
