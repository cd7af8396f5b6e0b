"""The table of every stage at which the concrete's stresses were checked."""

from dataclasses import dataclass

from losses.result.types import MemberResult, StageExtreme
from reports.common.labels import FIBRES
from reports.common.notation import DASH, decimals_for, fixed, significant, trimmed
from reports.common.stages import stage_title
from reports.tables.checks import utilisation_text


@dataclass(frozen=True)
class ExtremeCells:
    """The stress of a stage that is nearest to one of its limits."""

    stress: str = DASH
    limit: str = DASH
    where: str = "No limit"
    utilisation: str = DASH
    passed: bool = True


@dataclass(frozen=True)
class StageRow:
    name: str
    strength: str
    #: Against the limit of compression, and then that of tension.
    extremes: tuple[ExtremeCells, ExtremeCells]


def stage_rows(result: MemberResult) -> list[StageRow]:
    """A run of engine 0.1 has none."""
    stages = result.get("checked_stages", [])
    extremes = [extreme for stage in stages for extreme in (stage["compression"], stage["tension"]) if extreme]
    decimals = decimals_for(value for extreme in extremes for value in (extreme["stress"], extreme["limit"]))
    return [
        StageRow(
            stage_title(stage),
            significant(stage["strength"], 3),
            (_cells(stage["compression"], decimals), _cells(stage["tension"], decimals)),
        )
        for stage in stages
    ]


def _cells(extreme: StageExtreme | None, decimals: int) -> ExtremeCells:
    if extreme is None:
        return ExtremeCells()
    return ExtremeCells(
        stress=fixed(extreme["stress"], decimals),
        limit=fixed(extreme["limit"], decimals),
        where=f"{FIBRES[extreme['fibre']].removesuffix(' fibre')}, {trimmed(extreme['x'], 4)}",
        utilisation=utilisation_text(extreme["utilisation"], extreme["passed"]),
        passed=extreme["passed"],
    )
