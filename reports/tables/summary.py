"""Page one: the figures that a reader looks for first."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from reports.charts.descriptions import STAGES
from reports.common.notation import decimals_for, fixed, quantity, significant, trimmed
from reports.tables.results import Table, elongations

MOST_TENDONS = 8  # more than this would push the chart off the page


@dataclass(frozen=True)
class Part:
    """`bar` is the length of its bar, in percent of the longest."""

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
    parts: list[Part]
    total: Part
    elongations: Table | None
    checks: str
    failed: bool
    warnings: str


def summary_of(result: Mapping[str, Any]) -> Summary:
    units, governing = result["units"], result["governing"]
    stress, force, loss = (
        {key: values[governing["index"]] for key, values in result["combined"][kind].items()}
        for kind in ("stress", "force", "losses")
    )

    def share(value: float | None) -> str:
        return fixed(100 * value / stress["jacking"] if value is not None and stress["jacking"] else None, 1)

    names = {key: name for key, name in result["loss_names"].items() if key != "total"}
    longest = max((abs(loss[key] or 0) for key in names), default=0) or 1
    decimals = decimals_for(loss.values())
    failed, warnings = sum(not check["passed"] for check in result["checks"]), len(result["warnings"])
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
            [[name, significant(stress[key]), significant(force[key])] for key, name in STAGES.items()],
        ),
        parts=[
            Part(name, fixed(loss[key], decimals), share(loss[key]), f"{100 * abs(loss[key] or 0) / longest:.1f}")
            for key, name in names.items()
        ],
        total=Part("Total", fixed(loss["total"], decimals), share(loss["total"]), "0"),
        elongations=_shortened(elongations(result)),
        checks=_verdict(failed, len(result["checks"])),
        failed=bool(failed),
        warnings=f"{warnings or 'No'} warning{'' if warnings == 1 else 's'}",
    )


def _verdict(failed: int, count: int) -> str:
    if not count:
        return "No check applies"
    if count == 1:
        return "The one check fails" if failed else "The one check passes"
    return f"{failed} of {count} checks {'fails' if failed == 1 else 'fail'}" if failed else f"All {count} checks pass"


def _shortened(table: Table | None) -> Table | None:
    if table is None or len(table.rows) <= MOST_TENDONS:
        return table
    note = f"{table.note} The first {MOST_TENDONS} of {len(table.rows)} rows are shown; all are under Results."
    return replace(table, rows=table.rows[:MOST_TENDONS], note=note)
