"""A comparison of methods as a screen of plain text."""

import textwrap
from collections.abc import Sequence

from losses.studies.comparison.types import (
    ComparisonResult,
    MissingInput,
)
from reports.tables.comparison import MethodVerdict, Remarks, comparison_of
from reports.terminal.text import WIDTH, aligned_rows, bullet, bulleted, screen


def comparison_text(data: ComparisonResult) -> str:
    shown = comparison_of(data, with_keys=True)
    labels = [column.rpartition(" ") for column in shown.columns]
    heads = [["", *(above for above, _, _ in labels)], ["Method", *(below for _, _, below in labels)]]
    table = aligned_rows([*heads, *([f"{row.title} {row.marks}", *row.cells] for row in shown.rows)])
    details = [f"{row.title}. {row.detail}." for row in shown.rows if row.detail]
    blocks = [
        [data["name"] or "Member", f"Methods compared at {shown.station}, Tendonbook {data['engine_version']}"],
        textwrap.wrap(shown.supplied and f"Supplied for this comparison. {shown.supplied}", WIDTH),
        table,
        [line for text in (shown.note, *details) for line in bullet(text)],
        textwrap.wrap(shown.verdict, WIDTH),
        ["Verdicts", *(line for item in shown.verdicts for line in _verdict(item))],
        textwrap.wrap(shown.codes_note, WIDTH),
        bulleted("Not checked by any method", shown.never_checked),
        _remarks("Inputs that not every method uses", [Remarks("", shown.uneven)] if shown.uneven else []),
        _remarks("Left out", shown.left_out),
        bulleted(shown.waiting, [_flag(item) for item in data["missing_inputs"]]),
        _remarks("Defaults taken", shown.defaults),
        _remarks("Warnings", shown.warnings),
    ]
    return screen(blocks)


def _flag(item: MissingInput) -> str:
    return f'{item["label"]}: --supply "{item["path"]}=... {item["unit"]}"'


def _verdict(item: MethodVerdict) -> list[str]:
    heading = f" {item.title}: {item.word}. Checked to {item.code}."
    return [heading, *(line for text in item.reasons for line in bullet(text))]


def _remarks(heading: str, groups: Sequence[Remarks]) -> list[str]:
    lines = []
    for group in groups:
        lines += [f" {group.title}"] if group.title else []
        lines += [line for text in group.lines for line in bullet(text)]
    return [heading, *lines] if lines else []
