"""A chart as SVG, for paper."""

import math
from collections.abc import Iterator, Sequence

from reports.charts.chart import Chart, Elevation, Pen, Series
from reports.charts.layout import extent, log_ticks, marker_points, ticks
from reports.common import svg
from reports.common.notation import trimmed

WIDTH = 700
LEFT = 58
RIGHT_MARGIN = 10
LEGEND_ROW = 16
ELEVATION_HEIGHT = 34


def chart_svg(chart: Chart, plot_height: float = 160, width: float = WIDTH) -> str:
    canvas = svg.Canvas()
    right = width - RIGHT_MARGIN
    top = _legend(canvas, chart.series) + 6
    bottom = top + plot_height
    xs = [x for series in chart.series for x in series.x]
    margin = 1.08 if chart.x.log else 1  # so that a jump at the first age clears the frame
    across = svg.Scale(min(xs) / margin, max(xs) * margin, LEFT, right, chart.x.log)
    low, high = extent(chart)
    up = svg.Scale(low, high, top, bottom) if chart.y.reversed else svg.Scale(low, high, bottom, top)
    x_ticks = log_ticks(across.low, across.high) if chart.x.log else ticks(across.low, across.high, 12)
    y_ticks = ticks(low, high, 7)

    outline = _above([(across(x), up(y)) for x, y in chart.outline], bottom)
    canvas.path(svg.through(filter(None, outline), closed=True), "none", fill=svg.BAND)
    grid = [(across(x), top, across(x), bottom) for x in x_ticks] + [(LEFT, up(y), right, up(y)) for y in y_ticks]
    canvas.path(svg.segments(grid), svg.GRID, 0.7)
    zero = svg.segments([(LEFT, up(0), right, up(0))]) if low < 0 < high else ""
    canvas.path(svg.rectangle(LEFT, top, right, bottom) + zero, svg.RULE, 0.8)
    for y, label in y_ticks.items():
        canvas.text(LEFT - 5, up(y) + 4, label, "end")
    canvas.text(11, (top + bottom) / 2, chart.y.title, colour=svg.INK, upward=True)
    canvas.path(svg.segments((at, top, at, bottom) for at in map(across, chart.marks)), svg.MUTED, 0.8, dash=(1, 2))
    for series in chart.series:
        _curve(canvas, series, across, up, bottom)
    for index, series in enumerate(chart.series):
        _markers(canvas, series.pen, [(across(x), up(y)) for x, y in marker_points(chart, index) if y >= low])

    if chart.elevation:
        bottom = _elevation(canvas, chart.elevation, across, bottom + 7)
    for x, label in x_ticks.items():
        if label:
            canvas.text(min(across(x), width - svg.text_width(label) / 2), bottom + 13, label)
    canvas.text((LEFT + right) / 2, bottom + 27, chart.x.title, colour=svg.INK)
    return canvas.svg(width, bottom + 31, chart.title)


def _legend(canvas: svg.Canvas, curves: Sequence[Series]) -> float:
    x, y = float(LEFT), 8.0
    for series in curves:
        width = 46 + 0.9 * svg.text_width(series.name)
        if x > LEFT and x + width > WIDTH:
            x, y = LEFT, y + LEGEND_ROW
        pen = series.pen
        canvas.path(svg.segments([(x, y, x + 30, y)]), pen.colour, pen.width, dash=pen.dash)
        _markers(canvas, pen, [(x + 15, y)])
        canvas.text(x + 35, y + 4, series.name, "start", svg.INK)
        x += width
    return y + LEGEND_ROW / 2


def _curve(canvas: svg.Canvas, series: Series, across: svg.Scale, up: svg.Scale, bottom: float = math.inf) -> None:
    points = [None if y is None else (across(x), up(y)) for x, y in zip(series.x, series.y, strict=True)]
    canvas.path(svg.through(_above(points, bottom)), series.pen.colour, series.pen.width, dash=series.pen.dash)


def _above(points: Sequence[svg.Point | None], bottom: float) -> Iterator[svg.Point | None]:
    """The line, cut where it leaves the foot of the chart."""
    for last, point in zip([None, *points], points, strict=False):
        if last and point and (last[1] > bottom) != (point[1] > bottom):
            yield last[0] + (point[0] - last[0]) * (bottom - last[1]) / (point[1] - last[1]), bottom
        yield point if point and point[1] <= bottom else None


def _markers(canvas: svg.Canvas, pen: Pen, points: Sequence[svg.Point]) -> None:
    if pen.marker:
        canvas.path(svg.markers(pen.marker, points), pen.colour, 1.1, "#fff")


def _elevation(canvas: svg.Canvas, elevation: Elevation, across: svg.Scale, top: float) -> float:
    soffit = top + ELEVATION_HEIGHT
    up = svg.Scale(0, elevation.depth, soffit, top)
    start, end, centroid = across(0), across(elevation.length), up(elevation.centroid)
    canvas.path(svg.rectangle(start, top, end, soffit), svg.RULE, 0.8, svg.CONCRETE)
    canvas.path(svg.segments([(start, centroid, end, centroid)]), svg.RULE, 0.6, dash=svg.CENTRE_LINE)
    for tendon in elevation.tendons:
        _curve(canvas, tendon, across, up)
    canvas.path(svg.supports(map(across, elevation.supports), soffit), fill=svg.INK, width=0.5)
    canvas.text(LEFT - 5, top + 9, trimmed(elevation.depth, 4), "end")
    canvas.text(LEFT - 7, soffit + 1, "0", "end")
    canvas.text(11, (top + soffit) / 2, elevation.y.title, colour=svg.INK, upward=True)
    return soffit + 9
