"""What each chart shows. `plotly_figures` and `svg_charts` draw these descriptions and add nothing to them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from reports.common.notation import fixed, trimmed, unit_text, words

Values = Sequence[float | None]

STAGES = {
    "jacking": "At jacking",
    "after_friction": "After friction",
    "after_anchor_set": "After anchor set",
    "after_transfer": "After transfer",
    "final": "Final",
}
CONCRETE_STAGES = {
    "transfer": "Transfer",
    "final": "Final",
    "service": "Service",
    "service_min": "Service, least",
    "service_max": "Service, greatest",
}
DECK_STAGES = {
    "release": "Release",
    "before_deck": "Erection, before the deck",
    "after_deck": "After the deck is cast",
    "after_loads": "After later loads",
    "final": "Final",
    "service": "Service",
}
FIBRES = {"bottom": "bottom fibre", "top": "top fibre", "deck_top": "top of deck", "deck_bottom": "underside of deck"}
MARKERS_PER_CURVE = 6


@dataclass(frozen=True)
class Pen:
    """Pens differ in dash and marker as well as in colour, so that a photocopy keeps them apart."""

    colour: str
    width: float = 1.5
    dash: tuple[float, ...] = ()
    marker: str | None = None


HEAVY = Pen("#12263a", 2.4)
PENS = (
    Pen("#6b7280", 1.3, (2, 3)),
    Pen("#b45309", 1.5, (7, 3), "triangle-up"),
    Pen("#0f766e", 1.5, (9, 3, 2, 3), "square"),
    Pen("#1d5fb4", 1.5, (), "circle"),
    Pen("#9d174d", 1.5, (4, 3), "diamond"),
    Pen("#5b21b6", 1.5, (13, 4), "triangle-down"),
    Pen("#4d7c0f", 1.5, (2, 2), "square"),
    Pen("#0e7490", 1.5, (9, 3, 2, 3, 2, 3), "diamond"),
)
CONCRETE_PENS = {"transfer": PENS[3], "final": HEAVY, "service_min": PENS[1], "service_max": PENS[2]}


@dataclass(frozen=True)
class Axis:
    label: str
    unit: str
    reversed: bool = False
    log: bool = False
    #: Curves run off the chart below this value.
    floor: float | None = None

    @property
    def title(self) -> str:
        return f"{self.label} ({unit_text(self.unit)})" if self.unit else self.label


@dataclass(frozen=True)
class Series:
    """A curve. `y` holds None where there is a gap."""

    name: str
    x: Sequence[float]
    y: Values
    pen: Pen


@dataclass(frozen=True)
class Frame:
    """What the last curve of a chart becomes at one position of its slider."""

    name: str
    y: Values


@dataclass(frozen=True)
class Elevation:
    """The member, drawn under a chart on the same x axis."""

    y: Axis
    length: float
    depth: float
    centroid: float
    supports: Sequence[float]
    tendons: Sequence[Series]


@dataclass(frozen=True)
class Chart:
    """`group` is the kind of chart; `tendon` is the index of the one tendon that it shows, if it shows one."""

    key: str
    title: str
    group: str
    x: Axis
    y: Axis
    series: Sequence[Series]
    elevation: Elevation | None = None
    governing: float | None = None
    tendon: int | None = None
    #: The two edges of a shaded area, on the x of the first curve.
    band: tuple[Values, Values] | None = None
    #: Values of x that are marked with an upright line.
    events: Sequence[float] = ()
    frames: Sequence[Frame] = ()

    @property
    def marks(self) -> list[float]:
        return [*self.events, *([] if self.governing is None else [self.governing])]

    @property
    def outline(self) -> list[tuple[float, float]]:
        """The band as a polygon."""
        if not self.band:
            return []
        low, high = (
            [(x, y) for x, y in zip(self.series[0].x, edge, strict=True) if y is not None] for edge in self.band
        )
        return low + high[::-1]


def along_member(
    result: Mapping[str, Any], key: str, title: str, y: Axis, series: Sequence[Series], tendon: int | None = None
) -> Chart:
    """A chart over the member's elevation. Its group is the first word of its key."""
    along, below = Axis("Distance from the left end", result["units"]["position"]), _elevation(result, tendon)
    return Chart(key, title, key.split("-")[0], along, y, series, below, result["governing"]["x"], tendon)


def charts_of(result: Mapping[str, Any]) -> list[Chart]:
    """Every chart of a result: the whole member first, then each tendon if there are several."""
    units, x, combined = result["units"], result["x"], result["combined"]
    force, stress = Axis("Force", units["force"]), Axis("Stress", units["stress"])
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


def marker_points(chart: Chart, index: int) -> list[tuple[float, float]]:
    """A few points on a curve for its markers, staggered so that curves which overlap show each in turn."""
    series = chart.series[index]
    xs = [math.log10(x) for x in series.x] if chart.x.log else series.x
    known = [(x, y) for x, y in zip(xs, series.y, strict=True) if y is not None]
    if not known:
        return []
    start, run = known[0][0], known[-1][0] - known[0][0]
    shift = (index + 0.5) / len(chart.series)
    targets = [start + run * (step + shift) / MARKERS_PER_CURVE for step in range(MARKERS_PER_CURVE)]
    return [
        (10**target if chart.x.log else target, y0 + (y1 - y0) * (target - x0) / (x1 - x0))
        for x0, x1, y0, y1 in zip(xs, xs[1:], series.y, series.y[1:], strict=False)
        if y0 is not None and y1 is not None
        for target in targets
        if x0 <= target < x1
    ]


def extent(chart: Chart) -> tuple[float, float]:
    """The ends of the y axis, which hold every frame."""
    curves = [*(series.y for series in chart.series), *(frame.y for frame in chart.frames)]
    values = [y for curve in curves for y in curve if y is not None]
    low, high = min(values, default=0.0), max(values, default=0.0)
    if chart.y.floor is not None:
        return chart.y.floor, high + 0.07 * (high - chart.y.floor)
    margin = max(0.07 * (high - low), 0.005 * abs(high))
    if margin < 1e-6:
        margin = 1.0
    return low - margin, high + margin


def log_ticks(low: float, high: float) -> dict[float, str]:
    """Round values for a logarithmic axis. Those that would crowd it have no label."""
    decades = math.log10(high / low)
    named = (1,) if decades > 5 else (1, 2, 5) if decades > 1 else range(1, 10)
    found = {
        factor * 10.0**power: fixed(factor * 10.0**power, max(0, -power)) if factor in named else ""
        for power in range(math.floor(math.log10(low)), math.floor(math.log10(high)) + 1)
        for factor in range(1, 10)
    }
    found = {value: label for value, label in found.items() if low <= value <= high}
    return found if len(found) > 1 else {value: trimmed(value) for value in (low, high)}


def coincide(first: Values, second: Values) -> bool:
    return all(
        a is b if a is None or b is None else abs(a - b) <= 1e-7 * max(abs(a), abs(b), 1e-2)
        for a, b in zip(first, second, strict=True)
    )


def is_nil(values: Values) -> bool:
    return all(value is None or abs(value) < 1e-9 for value in values)


def merged(curves: Sequence[Series]) -> list[Series]:
    """Curves that coincide become one that carries all their names, so that none hides under another."""
    kept: list[Series] = []
    for curve in curves:
        twin = next((index for index, other in enumerate(kept) if coincide(other.y, curve.y)), None)
        if twin is None:
            kept.append(curve)
        else:
            kept[twin] = replace(curve, name=f"{kept[twin].name} = {curve.name[0].lower()}{curve.name[1:]}")
    return kept


def _stages(x: Sequence[float], values: Mapping[str, Values]) -> list[Series]:
    pens = (*PENS[:4], HEAVY)
    return merged([Series(name, x, values[key], pen) for (key, name), pen in zip(STAGES.items(), pens, strict=True)])


def _parts(result: Mapping[str, Any]) -> list[Series]:
    x, losses = result["x"], result["combined"]["losses"]
    names = {key: name for key, name in result["loss_names"].items() if key != "total"}
    parts = [
        Series(name, x, losses[key], PENS[(index + 1) % len(PENS)])
        for index, (key, name) in enumerate(names.items())
        if not is_nil(losses[key])
    ]
    return merged([*parts, Series("Total", x, losses["total"], HEAVY)])


def _concrete(result: Mapping[str, Any], fibre: str) -> list[Series]:
    curves = [
        Series(CONCRETE_STAGES[stage], result["x"], values, pen)
        for stage, pen in CONCRETE_PENS.items()
        if (values := (result["concrete"].get(stage) or {}).get(fibre)) and any(v is not None for v in values)
    ]
    return merged(curves)


def deflection_stages(result: Mapping[str, Any]) -> dict[str, Values]:
    return {stage: values for stage, values in (result.get("deflection") or {}).items() if isinstance(values, list)}


def _deflections(result: Mapping[str, Any]) -> list[Series]:
    stages = {words(stage): values for stage, values in deflection_stages(result).items()}
    if composite := result.get("composite"):
        known = {key: stage["deflection"] for key, stage in composite["stages"].items() if stage["deflection"]}
        stages = {label: known[key] for key, label in DECK_STAGES.items() if key in known}
    curves = [
        Series(label, result["x"], values, HEAVY if label == "Final" else PENS[(index + 3) % len(PENS)])
        for index, (label, values) in enumerate(stages.items())
    ]
    return merged(curves)


def _elevation(result: Mapping[str, Any], only: int | None) -> Elevation:
    geometry = result["geometry"]
    section = geometry["section"]
    drawn = geometry["tendons"] if only is None else geometry["tendons"][only : only + 1]
    tendons = [Series(tendon["name"], tendon["x"], tendon["y"], Pen("#12263a", 1.2)) for tendon in drawn]
    height = Axis("y", result["units"]["length"])
    return Elevation(height, geometry["length"], section["depth"], section["centroid"], geometry["supports"], tendons)
