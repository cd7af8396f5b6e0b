"""A tendon schedule as printed: the elongation list, with all that a checker needs to sign it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, cast

from losses.result.types import MemberResult
from losses.tendon_schedule.types import ScheduleHeading, ScheduleResult
from reports.common.printing import ASSETS, TitleBlock, default_paper, render_html, render_pdf
from reports.common.symbols import Symbols
from reports.common.tendon_schedule_headline import schedule_verdict
from reports.tables.sources import STANDINGS_NOTE, source_rows, sources_caution
from reports.tables.table import Table
from reports.tables.tendon_schedule import elongation_list, limit_rows, marks_table, shared_inputs

#: In digits: the room between two columns, a capital letter, and the most that a mark takes before it wraps.
_GAP = 1.6
_LETTER = 1.2
_LONGEST_MARK = 16


def schedule_pdf(
    document: Mapping[str, Any],
    result: ScheduleResult,
    title_block: TitleBlock | None = None,
    paper: str | None = None,
    verified: Mapping[int, str] | None = None,
) -> bytes:
    """The arguments mean what they do for a member's `sheet_pdf`."""
    return render_pdf(schedule_html(document, result, title_block, paper, verified))


def schedule_html(
    document: Mapping[str, Any],
    result: ScheduleResult,
    title_block: TitleBlock | None = None,
    paper: str | None = None,
    verified: Mapping[int, str] | None = None,
) -> str:
    listed = elongation_list(result)
    context = {
        **shared_context(document, result, verified),
        **marks_context(marks_table(document)),
        "verdict": schedule_verdict(result),
        "caution": sources_caution(cast(MemberResult, {**result, "checks": result["limits"]}), verified),
        "list": listed,
        "widths": _widths([column.label for column in listed.columns], listed.table.rows),
        "limits": limit_rows(result),
    }
    title_block = title_block or TitleBlock()
    title_block = replace(title_block, member=title_block.member or result["name"])
    return render_html("reports/tendon_schedule/list.html", context, title_block, paper or default_paper(result))


def shared_context(
    document: Mapping[str, Any], result: ScheduleHeading, verified: Mapping[int, str] | None = None
) -> dict[str, Any]:
    """What the list and the working of a mark both show."""
    symbols = Symbols(result["verdict"]["check_code"])
    return {
        "result": result,
        "engine_version": result["engine_version"],
        "schedule_styles": (ASSETS / "static" / "reports" / "tendon_schedule.css").read_text(encoding="utf-8"),
        "inputs": shared_inputs(document, result),
        "warnings": [symbols.prose(warning["message"]) for warning in result["warnings"]],
        "defaults": [symbols.prose(text) for text in result["defaults"]],
        "assumptions": [symbols.prose(text) for text in result["assumptions"]],
        "sources": source_rows(cast(MemberResult, {"sources": result["sources"]}), verified),
        "standings_note": STANDINGS_NOTE,
    }


def marks_context(marks: Table) -> dict[str, Any]:
    widths = _widths(marks.columns, marks.rows)
    return {"marks": marks, "mark_columns": list(zip(marks.columns, widths, strict=True))}


def _widths(labels: Sequence[str], rows: Sequence[Sequence[str]]) -> list[str]:
    """In percent, so that no figure and no word of a heading is broken. The first column is the mark."""
    widths = [
        _GAP + max(*(0.9 * len(word) for word in label.split()), *(_width(row[place]) for row in rows))
        for place, label in enumerate(labels)
    ]
    widths[0] = min(_LETTER * widths[0], _LONGEST_MARK)
    return [f"{100 * width / sum(widths):.2f}" for width in widths]


def _width(text: str) -> float:
    """In digits, of which a space or a stop takes half."""
    return len(text) - sum(map(text.count, " .,")) / 2
