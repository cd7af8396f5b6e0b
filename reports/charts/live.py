"""The two small charts that follow the typing, each with an earlier result behind it as a faint line."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TypedDict

from losses.result.types import CheckedStage, Fibre, MemberResult
from losses.units.kinds import FORCE, POSITION, STRESS, Kind, System
from reports.charts.chart import Chart, Pen, Series
from reports.charts.limits import stage_panel
from reports.charts.member import force_chart
from reports.common.curves import Values

MAX_STAGES = 3
_FIBRES: tuple[Fibre, ...] = ("top", "bottom")
_FAINT = Pen("#b6bfca", 2.6)


class Trace(TypedDict):
    """What is drawn of an earlier result. It is JSON, so that a worker can be given it."""

    name: str
    system: System
    x: list[float]
    final_force: Values
    #: By the name of a stage, the least and the greatest stress of the top and the bottom fibre.
    stresses: dict[str, list[Values]]


def trace_of(result: MemberResult, name: str) -> Trace:
    stresses: dict[str, list[Values]] = {
        stage["name"]: [stage["along"][edge][fibre] for edge in ("least", "greatest") for fibre in _FIBRES]
        for stage in _drawn_stages(result)
    }
    force = result["combined"]["force"]["final"]
    return {"name": name, "system": result["unit_system"], "x": result["x"], "final_force": force, "stresses": stresses}


def live_force_chart(result: MemberResult, earlier: Trace | None) -> Chart:
    """The force after transfer and in the end. It has no elevation, since it stands over one."""
    chart = force_chart(result)
    faint = [_faint(result, earlier, [earlier["final_force"]], FORCE, f"Final, {earlier['name']}")] if earlier else []
    return replace(_compact(chart), series=[*faint, *chart.series[-2:]])


def live_stress_chart(result: MemberResult, earlier: Trace | None) -> Chart | None:
    """The stages that are nearest to a limit or furthest beyond one, in their order. None if there is no stage."""
    stages = _drawn_stages(result)
    chosen = sorted(stages, key=_urgency, reverse=True)[:MAX_STAGES]
    panels = []
    for stage in (stage for stage in stages if stage in chosen):
        panel = _compact(stage_panel(result, stage))
        if earlier and (curves := earlier["stresses"].get(stage["name"])):
            panel = replace(panel, series=[_faint(result, earlier, curves, STRESS, ""), *panel.series])
        panels.append(panel)
    return replace(panels[0], below=panels[1:]) if panels else None


def stages_left_out(result: MemberResult) -> int:
    return max(len(result.get("checked_stages", [])) - min(len(_drawn_stages(result)), MAX_STAGES), 0)


def _drawn_stages(result: MemberResult) -> list[CheckedStage]:
    return [stage for stage in result.get("checked_stages", []) if "along" in stage]


def _urgency(stage: CheckedStage) -> tuple[bool, float]:
    extremes = [extreme for extreme in (stage["compression"], stage["tension"]) if extreme]
    fails = any(not extreme["passed"] for extreme in extremes)
    return fails, max((extreme["utilisation"] or 0.0 for extreme in extremes), default=0.0)


def _compact(chart: Chart) -> Chart:
    return replace(chart, elevation=None, governing=None, x=replace(chart.x, label="", unit=""))


def _faint(result: MemberResult, earlier: Trace, curves: Sequence[Values], kind: Kind, name: str) -> Series:
    """The curves as one line with gaps, in the result's units and cut off at its member's end."""
    along = POSITION.size(earlier["system"]) / POSITION.size(result["unit_system"])
    scale = kind.size(earlier["system"]) / kind.size(result["unit_system"])
    points: list[tuple[float, float | None]] = []
    for values in curves:
        curve = [(x * along, None if y is None else y * scale) for x, y in zip(earlier["x"], values, strict=True)]
        points += [*_up_to(curve, result["x"][-1]), (0.0, None)]
    return Series(name, [x for x, _ in points], [y for _, y in points], _FAINT)


def _up_to(curve: list[tuple[float, float | None]], end: float) -> list[tuple[float, float | None]]:
    kept = [(x, y) for x, y in curve if x <= end]
    for (x0, y0), (x1, y1) in pairwise(curve):
        if x0 < end < x1 and y0 is not None and y1 is not None:
            kept.append((end, y0 + (y1 - y0) * (end - x0) / (x1 - x0)))
    return kept
