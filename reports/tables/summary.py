"""Page one: the figures that a reader looks for first."""

from dataclasses import dataclass, replace

from losses.result.types import MemberResult
from reports.common.checks import failed_checks
from reports.common.labels import STAGES, loss_parts
from reports.common.notation import counted, decimals_for, fixed, quantity, significant, trimmed
from reports.tables.results import elongations
from reports.tables.table import Table

MAX_TENDONS = 8  # more than this would push the chart off the page


@dataclass(frozen=True)
class LossPart:
    """One part of the loss. `bar` is the length of its bar, in percent of the longest."""

    name: str
    value: str
    share: str
    bar: str


@dataclass(frozen=True)
class Summary:
    station: str
    reason: str
    figures: list[tuple[str, str]]
    stages: Table
    parts: list[LossPart]
    total: LossPart
    elongations: Table | None
    checks: str
    failed: bool
    warnings: str


def summary_of(result: MemberResult) -> Summary:
    units = result["units"]
    governing = result["governing"]
    combined = result["combined"]
    stress = {stage: combined["stress"][stage][governing["index"]] for stage in STAGES}
    force = {stage: combined["force"][stage][governing["index"]] for stage in STAGES}
    loss = {part: values[governing["index"]] for part, values in combined["losses"].items()}

    def share(value: float | None) -> str:
        return fixed(100 * value / stress["jacking"] if value is not None and stress["jacking"] else None, 1)

    names = loss_parts(result["loss_names"])
    longest = max((abs(loss[key] or 0) for key in names), default=0) or 1
    decimals = decimals_for(loss.values())
    failed = len(failed_checks(result))
    warnings = len(result["warnings"])
    return Summary(
        station=f"x = {trimmed(governing['x'])} {units['position']}",
        reason=governing["reason"],
        figures=[
            ("Total loss", quantity(loss["total"], units["stress"])),
            ("Share of jacking stress", f"{share(loss['total'])} %"),
            ("Final stress", quantity(stress["final"], units["stress"])),
            ("Final force", quantity(force["final"], units["force"])),
        ],
        stages=Table(
            "",
            ["Stage", f"Stress ({units['stress']})", f"Force ({units['force']})"],
            [[name, significant(stress[stage]), significant(force[stage])] for stage, name in STAGES.items()],
        ),
        parts=[
            LossPart(name, fixed(loss[key], decimals), share(loss[key]), f"{100 * abs(loss[key] or 0) / longest:.1f}")
            for key, name in names.items()
        ],
        total=LossPart("Total", fixed(loss["total"], decimals), share(loss["total"]), "0"),
        elongations=_shortened(elongations(result)),
        checks=_verdict(failed, len(result["checks"])),
        failed=bool(failed),
        warnings=counted(warnings, "warning") if warnings else "No warnings",
    )


def _verdict(failed: int, count: int) -> str:
    if not count:
        return "No check applies"
    if count == 1:
        return "The one check fails" if failed else "The one check passes"
    return f"{failed} of {count} checks {'fails' if failed == 1 else 'fail'}" if failed else f"All {count} checks pass"


def _shortened(table: Table | None) -> Table | None:
    if table is None or len(table.rows) <= MAX_TENDONS:
        return table
    note = f"{table.note} The first {MAX_TENDONS} of {len(table.rows)} rows are shown; all are under Results."
    return replace(table, rows=table.rows[:MAX_TENDONS], note=note)
