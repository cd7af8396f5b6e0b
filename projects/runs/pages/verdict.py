"""The verdict and what it rests on, as the run's page and the checking page both show them."""

from collections.abc import Mapping
from typing import Any

from losses.result.types import MemberResult
from reports.common.remarks import defaults_of, warnings_of
from reports.tables.checked_stages import stage_rows
from reports.tables.checks import check_rows
from reports.tables.sources import STANDINGS_NOTE, source_rows, sources_caution
from reports.tables.summary import summary_of
from reports.working.parts import first_lines, parts_of

#: More would push what was not checked off the first screen. Failures come first, and the table of checks has all.
MAX_FIRST_CHECKS = 6


def verdict_context(result: MemberResult, verified: Mapping[int, str] | None = None) -> dict[str, Any]:
    """`verified` says who verified each source, by its index."""
    lines = first_lines(parts_of(result))
    summary = summary_of(result)
    return {
        "result": result,
        "units": result["units"],
        "summary": summary,
        "first_checks": summary.governing[:MAX_FIRST_CHECKS],
        "further_failures": sum(not check.passed for check in summary.governing[MAX_FIRST_CHECKS:]),
        "checks": [(row, lines.get(row.index)) for row in check_rows(result)],
        "stages": stage_rows(result),
        "sources": source_rows(result, verified),
        "sources_caution": sources_caution(result, verified),
        "standings_note": STANDINGS_NOTE,
        "warnings": warnings_of(result),
        "defaults": defaults_of(result),
    }
