"""Where a chart's markers, ticks and limits lie, on the page and on paper alike."""

import math

from reports.charts.chart import Chart
from reports.common.notation import fixed, trimmed

MARKERS_PER_CURVE = 6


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
