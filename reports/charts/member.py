"""The charts of a result along the member: force, stress, losses, moments and deflection."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from losses.result.types import Along, AlongTendon, ConcreteStage, Fibre, MemberResult, TendonResult, TendonStages
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Pen, Series, merged
from reports.charts.elevation import along_member
from reports.charts.limits import stage_charts, with_tendon_limits
from reports.charts.loss_stack import loss_axis, loss_stack
from reports.charts.moments import moment_chart
from reports.common.curves import composite_deflections, deflections, has_values
from reports.common.labels import CONCRETE_STAGES, DECK_STAGES, FIBRES, STAGES
from reports.common.tendon_stages import stages_of

CONCRETE_PENS: dict[ConcreteStage, Pen] = {
    "transfer": PENS[3],
    "final": HEAVY,
    "service_min": PENS[1],
    "service_max": PENS[2],
}


def charts_of(result: MemberResult) -> list[Chart]:
    """Every chart of a result: the whole member first, then each tendon if there are several."""
    units = result["units"]
    x = result["x"]
    combined = result["combined"]
    force = Axis("Force", units["force"])
    stress = Axis("Stress", units["stress"])
    chart = partial(along_member, result)
    several = len(result["tendons"]) > 1
    tendons = result["tendons"]
    together = _together(tendons)
    stack = loss_stack(x, combined["losses"], result["loss_names"])
    mean_stress = chart("stress", f"Tendon stress{together}", stress, _stages(x, combined["stress"], tendons))
    charts = [
        force_chart(result),
        # A limit holds for each tendon, and says nothing of the mean of several.
        mean_stress if several else with_tendon_limits(mean_stress, result, tendons[0]),
        chart("losses", f"Parts of the loss{together}", loss_axis(stack, units["stress"]), stack),
        *_concrete_charts(result),
        moment_chart(result),
    ]
    if series := _deflections(result):
        charts.append(chart("deflection", "Deflection", Axis("Deflection, down +", units["length"], True), series))
    for index, tendon in enumerate(tendons if several else []):
        name = tendon["name"] + _last_pull([tendon])
        forces = _stages(x, tendon["force"], [tendon])
        stresses = _stages(x, tendon["stress"], [tendon])
        charts.append(chart(f"force-{index + 1}", f"Force in {name}", force, forces, index))
        own_stress = chart(f"stress-{index + 1}", f"Stress in {name}", stress, stresses, index)
        charts.append(with_tendon_limits(own_stress, result, tendon))
    return [chart for chart in charts if chart.series]


def force_chart(result: MemberResult) -> Chart:
    tendons = result["tendons"]
    series = _stages(result["x"], result["combined"]["force"], tendons)
    axis = Axis("Force", result["units"]["force"])
    return along_member(result, "force", f"Prestressing force{_together(tendons)}", axis, series)


def _together(tendons: Sequence[TendonResult]) -> str:
    return (", all tendons together" if len(tendons) > 1 else "") + _last_pull(tendons)


def _last_pull(tendons: Sequence[TendonResult]) -> str:
    return ", from the last pull" if any("earlier_pulls" in tendon for tendon in tendons) else ""


def _stages(
    x: Sequence[float], values: TendonStages[Along] | TendonStages[AlongTendon], tendons: Sequence[TendonResult]
) -> list[Series]:
    pens = dict(zip(STAGES, (*PENS[:4], HEAVY), strict=True))
    return merged([Series(name, x, values[key], pens[key]) for key, name in stages_of(tendons).items()])


def _concrete_charts(result: MemberResult) -> list[Chart]:
    """The checked stages with their limits, and then each fibre through the stages."""
    checked = stage_charts(result)
    axis = Axis("Compression +", result["units"]["stress"])
    fibres = [
        along_member(result, f"concrete-{fibre.replace('_', '-')}", f"Concrete stress, {label}", axis, series)
        for fibre, label in FIBRES.items()
        if (series := _concrete(result, fibre))
    ]
    # The checked stages do not show the deck.
    return [*checked, *(replace(c, page_only=bool(checked) and c.key != "concrete-deck-top") for c in fibres)]


def _concrete(result: MemberResult, fibre: Fibre) -> list[Series]:
    curves = [
        Series(CONCRETE_STAGES[stage], result["x"], values, pen)
        for stage, pen in CONCRETE_PENS.items()
        if (values := result["concrete"][stage].get(fibre)) and has_values(values)
    ]
    return merged(curves)


def _deflections(result: MemberResult) -> list[Series]:
    composite = result.get("composite")
    stages = composite_deflections(composite) if composite else deflections(result)
    curves = [
        Series(label, result["x"], values, HEAVY if label == DECK_STAGES["final"] else PENS[(index + 3) % len(PENS)])
        for index, (label, values) in enumerate(stages.items())
    ]
    return merged(curves)
