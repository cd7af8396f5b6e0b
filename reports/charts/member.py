"""The charts of a result along the member: force, stress, losses and deflection."""

from collections.abc import Sequence
from functools import partial

from losses.result.types import Along, AlongTendon, ConcreteStage, Fibre, MemberResult, TendonStages
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Pen, Series, merged
from reports.charts.elevation import along_member
from reports.common.curves import composite_deflections, deflections, has_values, is_nil
from reports.common.labels import CONCRETE_STAGES, DECK_STAGES, FIBRES, STAGES, loss_parts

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
    together = ", all tendons together" if several else ""
    charts = [
        chart("force", f"Prestressing force{together}", force, _stages(x, combined["force"])),
        chart("stress", f"Tendon stress{together}", stress, _stages(x, combined["stress"])),
        chart("losses", f"Parts of the loss{together}", Axis("Loss", units["stress"]), _parts(result)),
    ]
    for fibre, label in FIBRES.items():
        if series := _concrete(result, fibre):
            axis = Axis("Compression +", units["stress"])
            charts.append(chart(f"concrete-{fibre.replace('_', '-')}", f"Concrete stress, {label}", axis, series))
    if series := _deflections(result):
        charts.append(chart("deflection", "Deflection", Axis("Deflection, down +", units["length"], True), series))
    for index, tendon in enumerate(result["tendons"] if several else []):
        name = tendon["name"]
        charts.append(chart(f"force-{index + 1}", f"Force in {name}", force, _stages(x, tendon["force"]), index))
        charts.append(chart(f"stress-{index + 1}", f"Stress in {name}", stress, _stages(x, tendon["stress"]), index))
    return [chart for chart in charts if chart.series]


def _stages(x: Sequence[float], values: TendonStages[Along] | TendonStages[AlongTendon]) -> list[Series]:
    pens = (*PENS[:4], HEAVY)
    return merged([Series(name, x, values[key], pen) for (key, name), pen in zip(STAGES.items(), pens, strict=True)])


def _parts(result: MemberResult) -> list[Series]:
    x = result["x"]
    losses = result["combined"]["losses"]
    names = loss_parts(result["loss_names"])
    parts = [
        Series(name, x, losses[key], PENS[(index + 1) % len(PENS)])
        for index, (key, name) in enumerate(names.items())
        if not is_nil(losses[key])
    ]
    return merged([*parts, Series("Total", x, losses["total"], HEAVY)])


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
