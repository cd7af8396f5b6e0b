"""A comparison of methods as a screen of plain text."""

import textwrap
from collections.abc import Sequence

from losses.studies.comparison.types import (
    ComparisonResult,
)
from reports.common.notation import DASH, MINUS
from reports.tables.comparison import Remarks, comparison_of
from reports.terminal.text import aligned_rows, bullet, screen

_PLAIN = str.maketrans({MINUS: "-", DASH: "-", "\u00a0": " ", "“": '"', "”": '"'})


def comparison_text(data: ComparisonResult) -> str:
    shown = comparison_of(data)
    labels = [column.rpartition(" ") for column in shown.columns]
    heads = [["", *(above for above, _, _ in labels)], ["Method", *(below for _, _, below in labels)]]
    table = aligned_rows([*heads, *([f"{row.title} {row.marks}", *row.cells] for row in shown.rows)])
    details = [f"{row.title}. {row.detail}." for row in shown.rows if row.detail]
    blocks = [
        [data["name"] or "Member", f"Methods compared at {shown.station}, Tendonbook {data['engine_version']}"],
        table,
        [line for text in (shown.note, *details) for line in bullet(text)],
        textwrap.wrap(shown.verdict, 100),
        _remarks("Inputs that not every method uses", [Remarks("", shown.uneven)] if shown.uneven else []),
        _remarks("Left out", shown.left_out),
        _remarks("Warnings", shown.warnings),
    ]
    return screen(blocks).translate(_PLAIN)


def _remarks(heading: str, groups: Sequence[Remarks]) -> list[str]:
    lines = []
    for group in groups:
        lines += [f" {group.title}"] if group.title else []
        lines += [line for text in group.lines for line in bullet(text)]
    return [heading, *lines] if lines else []
