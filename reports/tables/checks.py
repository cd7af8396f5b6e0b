"""The rows of a table of checks. Compression in the concrete is positive here, as it is everywhere else."""

from dataclasses import dataclass

from losses.result.types import CheckResult
from reports.common.checks import Checked, signed, signed_sense
from reports.common.notation import DASH, fixed, significant, trimmed, unit_text


@dataclass(frozen=True)
class CheckRow:
    name: str
    clause: str
    x: str
    value: str
    limit: str
    passed: bool
    stage: str
    utilisation: str
    #: Its index in the result's `checks`, and that of its clause in `sources`.
    index: int
    source: int | None


def check_rows(result: Checked) -> list[CheckRow]:
    return [_row(index, check) for index, check in enumerate(result["checks"])]


def rows_by_urgency(result: Checked) -> list[CheckRow]:
    """Every check: those that fail first, and then those of the greatest utilisation."""
    checks = result["checks"]

    def urgency(row: CheckRow) -> tuple[bool, float]:
        return not row.passed, checks[row.index].get("utilisation") or 0.0

    return sorted(check_rows(result), key=urgency, reverse=True)


def utilisation_text(utilisation: float | None, passed: bool) -> str:
    """A failure never prints as 1.00. A fibre that stays in compression uses none of its limit of tension."""
    if utilisation is None:
        return DASH
    decimals = next((n for n in range(2, 7) if passed or round(utilisation, n) > 1), 7)
    return fixed(max(utilisation, 0), decimals)


def _row(index: int, check: CheckResult) -> CheckRow:
    value = signed(check, check["value"])
    limit = signed(check, check["limit"])
    sign = "≥" if signed_sense(check) == "min" else "≤"
    unit = unit_text(check["unit"])
    # A failure must never print as two equal numbers.
    figures = next((n for n in range(4, 9) if check["passed"] or significant(value, n) != significant(limit, n)), 9)
    return CheckRow(
        name=check["name"],
        clause=check["clause"],
        x=trimmed(check["x"], 4),
        value=f"{significant(value, figures)} {unit}",
        limit=f"{sign} {significant(limit, figures)} {unit}",
        passed=check["passed"],
        stage=check.get("stage", ""),
        utilisation=utilisation_text(check.get("utilisation"), check["passed"]),
        index=index,
        source=check.get("source"),
    )
