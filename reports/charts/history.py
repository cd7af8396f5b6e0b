"""The charts of a result that has a `history` or an `uncertainty`. Each list is empty without its key."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import cycle

from losses.result.types import Band, MemberResult
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Frame, Series, merged
from reports.charts.elevation import along_member
from reports.charts.loss_stack import loss_axis, loss_stack
from reports.common import ages
from reports.common.curves import Values, fibre_histories
from reports.common.labels import PERCENTILES
from reports.common.member import camber_stations, station_name

AGE = Axis("Age of the concrete, log scale", "days", log=True)
MAX_FRAMES = 200
AGES_ON_PAPER = 5
END_ZONE = 0.1  # of the length


def along_charts(result: MemberResult, moving: bool) -> list[Chart]:
    """Values along the member, `moving` through all ages. Paper has only the force, at a few of them."""
    history = result.get("history")
    if not history:
        return []
    units = result["units"]
    x = result["x"]
    names = ages.age_names(history["age"])
    steps = ages.thinned(history["age"], MAX_FRAMES) if moving else []

    def chart(key: str, title: str, y: Axis, rows: Sequence[Values], tendon: int | None = None) -> Chart:
        still = ages.most_distinct(history["age"], rows, 2 if moving else AGES_ON_PAPER)
        pens = PENS if moving else (*PENS[: len(still) - 1], HEAVY)
        series = [Series(names[step], x, rows[step], pen) for step, pen in zip(still, pens, strict=False)]
        series = [*series, Series(names[-1], x, rows[-1], HEAVY)] if moving else merged(series)
        made = along_member(result, f"age-{key}", f"{title} along the member, by age", y, series, tendon)
        return replace(made, frames=[Frame(names[step], rows[step]) for step in steps])

    charts = [chart("force", "Prestressing force", _force_axis(result, history["force"]), history["force"])]
    if not moving:
        return charts
    charts.append(chart("deflection", "Deflection", _deflection_axis(result), history["deflection"]))
    for index, tendon in enumerate(result["tendons"]):
        rows = history["tendons"][index]["stress"]
        axis = Axis("Stress", units["stress"], floor=_floor(x, rows))
        charts.append(chart(f"stress-{index + 1}", f"Stress in {tendon['name']}", axis, rows, index))
    return charts


def time_charts(result: MemberResult) -> list[Chart]:
    """The loss, the camber and the concrete's stresses against age."""
    history = result.get("history")
    if not history:
        return []
    units = result["units"]
    kept = [step for step, age in enumerate(history["age"]) if age > 0]
    age = [history["age"][step] for step in kept]
    here = station_name(result, result["governing"]["index"])

    def chart(key: str, title: str, y: Axis, series: Sequence[Series]) -> Chart:
        return Chart(f"time-{key}", title, "time", AGE, y, series, events=ages.events(age))

    def lines(curves: Mapping[str, Values]) -> list[Series]:
        pens = [HEAVY] if len(curves) == 1 else cycle((*PENS[1:], PENS[0]))
        series = [
            Series(name, age, [values[step] for step in kept], pen)
            for (name, values), pen in zip(curves.items(), pens, strict=False)
        ]
        return [replace(curve, name=curve.name.replace(" = x = ", " and ")) for curve in merged(series)]

    parts = {part: [values[step] for step in kept] for part, values in history["losses"].items()}
    camber = {
        station_name(result, station): [row[station] for row in history["deflection"]]
        for station in camber_stations(result)
    }
    where = f", at {next(iter(camber))}" if len(camber) == 1 else ""
    stack = loss_stack(age, parts, result["loss_names"])
    compression = Axis("Compression +", units["stress"])
    charts = [
        chart("losses", f"Loss and its parts against time, at {here}", loss_axis(stack, units["stress"]), stack),
        chart("camber", f"Camber and deflection against time{where}", _deflection_axis(result), lines(camber)),
        chart("concrete", f"Concrete stress against time, at {here}", compression, lines(fibre_histories(history))),
    ]
    return [chart for chart in charts if chart.series and len(set(age)) > 1]


def band_charts(result: MemberResult) -> list[Chart]:
    """The 5, 50 and 95 % values at the final age."""
    bands = result.get("uncertainty")
    if not bands:
        return []

    def chart(key: str, title: str, y: Axis, band: Band) -> Chart:
        pens = (PENS[1], HEAVY, PENS[2])
        series = [
            Series(label, result["x"], band[percentile], pen)
            for (percentile, label), pen in zip(PERCENTILES.items(), pens, strict=True)
        ]
        made = along_member(result, f"band-{key}", f"{title}: 5, 50 and 95 % values", y, merged(series))
        return replace(made, band=(band["p5"], band["p95"]))

    force = _force_axis(result, [bands["force"][percentile] for percentile in PERCENTILES])
    return [
        chart("force", "Final force", force, bands["force"]),
        chart("deflection", "Final deflection", _deflection_axis(result), bands["deflection"]),
    ]


def _force_axis(result: MemberResult, rows: Sequence[Values]) -> Axis:
    return Axis("Force", result["units"]["force"], floor=_floor(result["x"], rows))


def _floor(x: Sequence[float], rows: Sequence[Values]) -> float | None:
    """Where the values fall to nothing at the ends, as in a transfer length, the axis keeps to those between."""
    known = [(at, value) for row in rows for at, value in zip(x, row, strict=True) if value is not None]
    inner = [value for at, value in known if END_ZONE <= at / x[-1] <= 1 - END_ZONE]
    if not inner or min(value for _, value in known) > 0.5 * min(inner):
        return None
    floor = min(inner) - max(0.5 * (max(inner) - min(inner)), 0.02 * min(inner))
    return floor if floor > 0 else None


def _deflection_axis(result: MemberResult) -> Axis:
    return Axis("Deflection, down +", result["units"]["length"], reversed=True)
