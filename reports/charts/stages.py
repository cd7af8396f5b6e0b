"""The charts of one stage. Their axes hold every stage, so that a change from one to the next is seen at its size."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from losses.result.types import ConstructionStage, Fibre, MemberResult
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Elevation, Frame, Pen, Series
from reports.charts.elevation import along_member
from reports.common.curves import Values
from reports.common.labels import FIBRES
from reports.common.silhouette import supports_of

_FIBRE_PENS: dict[Fibre, Pen] = {"bottom": HEAVY, "top": PENS[3], "deck_top": PENS[1], "deck_bottom": PENS[2]}

#: The values of one quantity at each stage; None at a stage that lacks them.
ByStage = Sequence[Values | None]


def charts_of_stage(result: MemberResult, index: int) -> list[Chart]:
    """The force, the concrete's stresses and, if any stage has it, the deflection."""
    stages = result["stages"]
    units = result["units"]
    x = result["x"]

    def curve(name: str, by_stage: ByStage, at: int, pen: Pen) -> Series:
        values = by_stage[at] if at >= 0 else None
        return Series(name, x, values or [None] * len(x), pen)

    def chart(key: str, title: str, y: Axis, series: Sequence[Series], quantities: Sequence[ByStage]) -> Chart:
        frames = [Frame("", values) for by_stage in quantities for values in by_stage if values]
        made = along_member(result, f"stage-{key}", title, y, series)
        return replace(made, frames=frames, elevation=made.elevation and _as_it_stands(made.elevation, result, index))

    def beside_the_last(key: str, title: str, y: Axis, by_stage: ByStage) -> Chart:
        series = [curve("The stage before", by_stage, index - 1, PENS[0]), curve("This stage", by_stage, index, HEAVY)]
        return chart(key, title, y, series, [by_stage])

    fibres = _fibres(stages)
    stresses = [
        curve(FIBRES[fibre].capitalize(), values, index, _FIBRE_PENS[fibre]) for fibre, values in fibres.items()
    ]
    compression = Axis("Compression +", units["stress"], holds_zero=True)
    down = Axis("Deflection, down +", units["length"], reversed=True, holds_zero=True)
    charts = [
        beside_the_last("force", "Prestressing force", Axis("Force", units["force"]), [s["force"] for s in stages]),
        chart("concrete", "Concrete stresses", compression, stresses, list(fibres.values())),
        beside_the_last("deflection", "Deflection", down, [stage["deflection"] for stage in stages]),
    ]
    return [chart for chart in charts if chart.frames]


def _as_it_stands(elevation: Elevation, result: MemberResult, index: int) -> Elevation:
    """With the supports, the joints and the tendons of one stage."""
    stage = result["stages"][index]
    geometry = result["geometry"]
    supports = supports_of(geometry)
    joints = [joint["x"] for joint in geometry.get("joints", [])]
    return replace(
        elevation,
        supports=[supports[support] for support in stage["supports"]],
        tendons=[elevation.tendons[tendon] for tendon in stage["tendons"]],
        heights=[elevation.heights[tendon] for tendon in stage["tendons"]],
        struts=elevation.shape.struts(geometry["tendons"][tendon] for tendon in stage["tendons"]),
        joints=[x for joint, x in enumerate(joints) if joint not in stage["open_joints"]],
        hinges=[joints[joint] for joint in stage["open_joints"]],
    )


def _fibres(stages: Sequence[ConstructionStage]) -> Mapping[Fibre, ByStage]:
    found = {fibre: [stage["concrete"].get(fibre) for stage in stages] for fibre in FIBRES}
    return {fibre: by_stage for fibre, by_stage in found.items() if any(by_stage)}
