"""What the pages of a check show of a tendon schedule, where a member has its checks and its working."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, cast

from django.utils.html import format_html
from django.utils.safestring import SafeString

from losses.result.types import MemberResult
from projects.models import Comment, Run
from projects.runs.background import schedule_result_of
from reports.common.notation import counted
from reports.common.tendon_schedule_headline import headline_text, schedule_verdict, summarise_schedule
from reports.documents.tendon_schedule_sheet import shared_context
from reports.tables.failed_marks import failed_marks
from reports.tables.sources import sources_caution
from reports.tables.tendon_schedule import ElongationList, elongation_list, limit_rows, marks_table


def verdict_context(run: Run, verified: Mapping[int, str]) -> dict[str, Any]:
    """Under the names that a member's verdict has, so that both use the same templates."""
    result = schedule_result_of(run)
    shared = shared_context(run.document, result, verified)
    cited = cast(MemberResult, {"sources": result["sources"], "checks": result["limits"]})
    return shared | {
        "summary": {"verdict": schedule_verdict(result), "warnings": counted(len(result["warnings"]), "warning")},
        "headline": headline_text(summarise_schedule(result)),
        "failures": failed_marks(result),
        "sources_caution": sources_caution(cited, verified),
        "inputs": [shared["inputs"]],
    }


def list_context(run: Run, comments: Sequence[Comment] = ()) -> dict[str, Any]:
    """Each row of the elongation list, with its number, its labelled cells and the comments on it."""
    result = schedule_result_of(run)
    listed = elongation_list(result)
    by_line = defaultdict(list)
    for comment in comments:
        by_line[comment.line].append(comment)
    columns = _columns_on_a_phone(listed)
    return {
        "list": listed,
        "rows": [
            (line, row, list(zip(columns, row.cells[1:], strict=True)), by_line[line])
            for line, row in enumerate(listed.rows, 1)
        ],
        "total": list(zip(columns, listed.total[1:], strict=True)),
        "failed": [row for row in listed.rows if not row.passed],
        "limits": limit_rows(result),
        "typed_marks": marks_table(run.document),
    }


def _columns_on_a_phone(listed: ElongationList) -> list[SafeString]:
    """The attributes of the cells after the mark's, by which a phone labels them and puts each seating on a line."""
    columns = listed.columns[1:]
    found = []
    for place, (group, label) in enumerate(columns):
        opens = group if place == 0 or columns[place - 1].group != group else ""
        kind = "wide" if label.startswith("Accepted") else "elongation" if "seating" in group else ""
        found.append(format_html('class="{}" data-label="{}" data-group="{}"', kind, label, opens))
    return found
