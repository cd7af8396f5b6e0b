"""Stresses against their limits: the concrete at each checked stage, and the steel of a tendon.

A run of engine 0.1 has no `checked_stages` and no kinds of check, so its charts have no limits.
"""

from collections.abc import Sequence
from dataclasses import replace

from losses.result.types import Along, CheckedStage, Fibre, MemberResult, Sense, TendonResult
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Limit, Pen, Series
from reports.charts.elevation import along_member
from reports.common.curves import coincide
from reports.common.labels import FIBRES
from reports.common.notation import significant, trimmed

#: The stage's limits are those of the member's own concrete, so a deck's fibres do not stand beside them.
_FIBRE_PENS: dict[Fibre, Pen] = {"top": PENS[3], "bottom": replace(HEAVY, width=2.0)}
_AT_THE_JACK = "stress at the jack"


def stage_charts(result: MemberResult) -> list[Chart]:
    """One chart with a panel for each stage that has its stresses along the member, or no chart if none has."""
    panels = [_stage_panel(result, stage) for stage in result.get("checked_stages", []) if "along" in stage]
    return [replace(panels[0], below=panels[1:])] if panels else []


def with_tendon_limits(chart: Chart, result: MemberResult, tendon: TendonResult) -> Chart:
    """Add the limit at the jack, and each limit that this tendon breaks, with a mark where it does."""
    ends = [result["x"][0], result["x"][-1]]
    limits = []
    failures = []
    for check in result["checks"]:
        name, _, what = check["name"].rpartition(": ")
        if check.get("kind") == "tendon" and name == tendon["name"] and (what == _AT_THE_JACK or not check["passed"]):
            label = f"Limit {what.removeprefix('stress ')} {significant(check['limit'])}"
            limits.append(Limit(label, ends, [check["limit"]] * 2, check["sense"]))
            if not check["passed"]:
                failures.append((check["x"], check["value"]))
    return replace(chart, limits=limits, failures=failures)


def _stage_panel(result: MemberResult, stage: CheckedStage) -> Chart:
    x = result["x"]
    along = stage["along"]
    series = []
    for fibre, pen in _FIBRE_PENS.items():
        least = along["least"][fibre]
        greatest = along["greatest"][fibre]
        series.append(
            Series(FIBRES[fibre].capitalize(), x, least, pen, None if coincide(least, greatest) else greatest)
        )
    limits = [
        *_limit("Compression", x, along["compression_limit"], "max"),
        *_limit("Tension", x, along["tension_limit"], "min"),
    ]
    worst = filter(None, [stage["compression"], stage["tension"]])
    failures = [(extreme["x"], extreme["stress"]) for extreme in worst if not extreme["passed"]]
    axis = Axis("Compression +", result["units"]["stress"])
    chart = along_member(result, "concrete-stages", "Concrete stresses against their limits", axis, series)
    return replace(chart, limits=limits, failures=failures, heading=_heading(stage))


def _limit(kind: str, x: Sequence[float], values: Along | None, sense: Sense) -> list[Limit]:
    if values is None:
        return []
    figures = dict.fromkeys(trimmed(value, 4) for value in sorted((min(values), max(values)), key=abs))
    return [Limit(f"{kind} limit {' to '.join(figures)}", x, values, sense)]


def _heading(stage: CheckedStage) -> str:
    name = stage["name"]
    return name[:1].upper() + name[1:]
