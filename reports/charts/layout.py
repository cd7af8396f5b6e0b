"""Where a chart's layers, markers, ticks and ends lie, on the page and on paper alike."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from reports.charts.chart import Chart, Series
from reports.common.curves import Values, is_nil
from reports.common.notation import fixed, trimmed

MARKERS_PER_CURVE = 6


@dataclass(frozen=True)
class Layer:
    """What one series adds to a stack, on one side of zero. A series that changes its sign has a layer on each."""

    series: Series
    is_negative: bool
    thickness: Values
    base: Values
    edge: Values


def layers(chart: Chart) -> list[Layer]:
    """The chart's filled series, stacked outward from zero in their order."""
    found = []
    reached: dict[bool, Values] = {}
    for series in (series for series in chart.series if series.fill):
        for is_negative, clip in ((False, max), (True, min)):
            thickness = [None if y is None else clip(y, 0.0) for y in series.y]
            if is_nil(thickness):
                continue
            base = reached.get(is_negative, [0.0] * len(thickness))
            edge = [None if a is None or b is None else a + b for a, b in zip(base, thickness, strict=True)]
            found.append(Layer(series, is_negative, thickness, base, edge))
            reached[is_negative] = edge
    return found


def polygons(x: Sequence[float], first: Values, second: Values) -> list[list[tuple[float, float]]]:
    """The area between two curves. A gap in either cuts it in two."""
    rows = [None if a is None or b is None else (at, a, b) for at, a, b in zip(x, first, second, strict=True)]
    runs = [list(filter(None, run)) for is_known, run in groupby(rows, bool) if is_known]
    return [[(at, a) for at, a, _ in run] + [(at, b) for at, _, b in reversed(run)] for run in runs]


def edges(series: Series) -> list[Values]:
    """The one curve of a series, or both edges of an envelope."""
    return [series.y] if series.greatest is None else [series.y, series.greatest]


def marker_points(chart: Chart, index: int) -> list[tuple[float, float]]:
    """A few points on a curve for its markers, staggered so that curves which overlap show each in turn."""
    return [point for values in edges(chart.series[index]) for point in _marker_points(chart, index, values)]


def _marker_points(chart: Chart, index: int, values: Values) -> list[tuple[float, float]]:
    series = chart.series[index]
    xs = [math.log10(x) for x in series.x] if chart.x.log else series.x
    known = [(x, y) for x, y in zip(xs, values, strict=True) if y is not None]
    if not known:
        return []
    start, run = known[0][0], known[-1][0] - known[0][0]
    shift = (index + 0.5) / len(chart.series)
    targets = [start + run * (step + shift) / MARKERS_PER_CURVE for step in range(MARKERS_PER_CURVE)]
    return [
        (10**target if chart.x.log else target, y0 + (y1 - y0) * (target - x0) / (x1 - x0))
        for x0, x1, y0, y1 in zip(xs, xs[1:], values, values[1:], strict=False)
        if y0 is not None and y1 is not None
        for target in targets
        if x0 <= target < x1
    ]


def extent(chart: Chart) -> tuple[float, float]:
    """The ends of the y axis, which hold every frame and every limit."""
    curves = [values for series in chart.series if not series.fill for values in edges(series)]
    curves += [values for layer in layers(chart) for values in (layer.base, layer.edge)]
    curves += [frame.y for frame in chart.frames]
    curves += [limit.y for limit in chart.limits]
    curves.append([y for _, y in chart.failures])
    values = [y for curve in curves for y in curve if y is not None]
    if chart.y.holds_zero:
        values.append(0.0)
    low, high = min(values, default=0.0), max(values, default=0.0)
    if chart.y.floor is not None:
        return chart.y.floor, high + 0.07 * (high - chart.y.floor)
    margin = max(0.07 * (high - low), 0.005 * abs(high))
    if margin < 1e-6:
        margin = 1.0
    return low - margin, high + margin


def beyond_limits(chart: Chart) -> list[list[tuple[float, float]]]:
    """The areas between the limits and the ends of the y axis."""
    low, high = extent(chart)
    return [
        polygon
        for limit in chart.limits
        if not limit.is_local
        for polygon in polygons(limit.x, limit.y, [high if limit.sense == "max" else low] * len(limit.x))
    ]


def ticks(low: float, high: float, max_count: int) -> dict[float, str]:
    """Round values between low and high, with their labels."""
    rough = (high - low) / max_count
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return {count * step: fixed(count * step, decimals) for count in counts}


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
