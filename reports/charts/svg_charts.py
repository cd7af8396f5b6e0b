"""A chart as SVG, for paper."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from reports.charts.chart import BEYOND_LIMIT, ENVELOPE_OPACITY, FAILURE, LIMIT, Chart, Elevation, Fill, Pen, Series
from reports.charts.hatching import paint, paint_box
from reports.charts.layout import (
    beyond_limits,
    edges,
    extent,
    layers,
    log_ticks,
    marker_points,
    polygons,
    ticks,
)
from reports.common import svg
from reports.common.notation import shorten, trimmed
from reports.common.side_view import SideView

WIDTH = 700
LEFT = 58
RIGHT_MARGIN = 10
LEGEND_ROW = 16
HEADING_HEIGHT = 16
ELEVATION_HEIGHT = 34
#: Each of several panels has this share of a single plot's height, unless they would then outgrow a page.
PANEL_SHARE = 0.75
MAX_PANELS_HEIGHT = 660
TICK_SPACING = 18
_BEYOND = Series("Beyond a limit", (), (), LIMIT, fill=Fill(BEYOND_LIMIT))


def chart_svg(chart: Chart, plot_height: float = 160, width: float = WIDTH, right_margin: float = RIGHT_MARGIN) -> str:
    canvas = svg.Canvas()
    right = width - right_margin
    xs = [x for series in chart.series for x in series.x]
    margin = 1.08 if chart.x.log else 1  # so that a jump at the first age clears the frame
    across = svg.Scale(min(xs) / margin, max(xs) * margin, LEFT, right, chart.x.log)
    x_ticks = log_ticks(across.low, across.high) if chart.x.log else ticks(across.low, across.high, 12)
    if chart.below:
        plot_height = min(PANEL_SHARE * plot_height, MAX_PANELS_HEIGHT / len(chart.panels) - HEADING_HEIGHT)

    first = bottom = _legend(canvas, chart, width) + (0 if chart.heading or chart.limits else 6)
    for panel in chart.panels:
        top = bottom + (HEADING_HEIGHT if panel.heading or panel.limits else 0)
        bottom = top + plot_height
        _plot(canvas, panel, across, x_ticks, top, bottom)
    canvas.text(11, (first + bottom) / 2, chart.y.title, colour=svg.INK, upward=True)

    if chart.elevation:
        bottom = _elevation(canvas, chart.elevation, across, bottom + 7)
    for x, label in x_ticks.items():
        if label:
            canvas.text(min(across(x), width - svg.text_width(label) / 2), bottom + 13, label)
    if not chart.x.title:
        return canvas.svg(width, bottom + 17, chart.title)
    canvas.text((LEFT + right) / 2, bottom + 27, chart.x.title, colour=svg.INK)
    return canvas.svg(width, bottom + 31, chart.title)


def _plot(
    canvas: svg.Canvas, chart: Chart, across: svg.Scale, x_ticks: Mapping[float, str], top: float, bottom: float
) -> None:
    low, high = extent(chart)
    up = svg.Scale(low, high, top, bottom) if chart.y.reversed else svg.Scale(low, high, bottom, top)
    y_ticks = ticks(low, high, max(5, min(7, round((bottom - top) / TICK_SPACING))))
    if chart.heading:
        canvas.text(LEFT, top - 4, chart.heading, "start", svg.INK)
    if chart.limits:
        room = across.end - LEFT - svg.text_width(chart.heading)
        note = shorten(chart.limits_note, int(room / (0.9 * svg.text_width("x"))))
        canvas.text(across.end, top - 4, note, "end", LIMIT.colour)
    _shade(canvas, chart, across, up, bottom)
    grid = [(across(x), top, across(x), bottom) for x in x_ticks]
    grid += [(LEFT, up(y), across.end, up(y)) for y in y_ticks]
    canvas.path(svg.segments(grid), svg.GRID, 0.7)
    for layer in layers(chart):
        assert layer.series.fill
        for polygon in polygons(layer.series.x, layer.base, layer.edge):
            paint(canvas, layer.series.fill, [(across(x), up(y)) for x, y in polygon])
    zero = svg.segments([(LEFT, up(0), across.end, up(0))]) if low < 0 < high else ""
    canvas.path(svg.rectangle(LEFT, top, across.end, bottom) + zero, svg.RULE, 0.8)
    for y, label in y_ticks.items():
        canvas.text(LEFT - 5, up(y) + 4, label, "end")
    canvas.path(svg.segments((at, top, at, bottom) for at in map(across, chart.marks)), svg.MUTED, 0.8, dash=(1, 2))

    for limit in chart.limits:
        _curve(canvas, Series(limit.name, limit.x, limit.y, LIMIT), across, up)
    for series in chart.series:
        for values in [] if series.fill else edges(series):
            _curve(canvas, replace(series, y=values), across, up, bottom)
    for index, series in enumerate(chart.series):
        _markers(canvas, series.pen, [(across(x), up(y)) for x, y in marker_points(chart, index) if y >= low])
    _crosses(canvas, [(across(x), up(y)) for x, y in chart.failures])


def _shade(canvas: svg.Canvas, chart: Chart, across: svg.Scale, up: svg.Scale, bottom: float) -> None:
    """Shade what lies beyond the limits, the band and the envelopes."""
    areas = [(polygon, BEYOND_LIMIT) for polygon in beyond_limits(chart)]
    if chart.band:
        areas += [(polygon, svg.BAND) for polygon in polygons(chart.series[0].x, *chart.band)]
    for series in chart.series:
        if series.greatest is not None:
            areas += [(polygon, _tint(series.pen)) for polygon in polygons(series.x, series.y, series.greatest)]
    for polygon, colour in areas:
        outline = _above([(across(x), up(y)) for x, y in polygon], bottom + 0.01)
        canvas.path(svg.through(filter(None, outline), closed=True), "none", fill=colour)


def _tint(pen: Pen) -> str:
    red, green, blue = bytes.fromhex(pen.colour.removeprefix("#"))
    return f"rgba({red}, {green}, {blue}, {ENVELOPE_OPACITY})"


def _legend(canvas: svg.Canvas, chart: Chart, width: float) -> float:
    entries: list[tuple[str, Series | None]] = [(series.name, series) for series in chart.series if series.name]
    if any(panel.limits for panel in chart.panels):
        entries.append((_BEYOND.name, _BEYOND))
    if any(panel.failures for panel in chart.panels):
        entries.append((FAILURE, None))
    x, y = float(LEFT), 8.0
    for name, series in entries:
        sample = 20 if series is None or series.fill else 30
        room = sample + 16 + 0.9 * svg.text_width(name)
        if x > LEFT and x + room > width:
            x, y = LEFT, y + LEGEND_ROW
        if series is None:
            _crosses(canvas, [(x + sample - 6, y)])
        elif series.fill:
            paint_box(canvas, series.fill, x, y - 5.5, x + sample, y + 5.5)
        else:
            canvas.path(
                svg.segments([(x, y, x + sample, y)]), series.pen.colour, series.pen.width, dash=series.pen.dash
            )
            _markers(canvas, series.pen, [(x + sample / 2, y)])
        canvas.text(x + sample + 5, y + 4, name, "start", svg.INK)
        x += room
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


def _crosses(canvas: svg.Canvas, points: Sequence[svg.Point]) -> None:
    strokes = [(x - 4.5, y - rise, x + 4.5, y + rise) for x, y in points for rise in (4.5, -4.5)]
    canvas.path(svg.segments(strokes), LIMIT.colour, 2.4)


def _elevation(canvas: svg.Canvas, elevation: Elevation, across: svg.Scale, top: float) -> float:
    foot = top + ELEVATION_HEIGHT
    up = svg.Scale(elevation.low, elevation.high, foot, top)
    view = SideView(canvas, elevation.shape, across, up)
    view.concrete(svg.RULE, 0.8)
    canvas.path(view.through(elevation.shape.axis), svg.RULE, 0.6, dash=svg.CENTRE_LINE)
    view.struts(elevation.struts, 1.4)
    for tendon in elevation.tendons:
        _curve(canvas, tendon, across, up)
    view.joints(elevation.joints)
    view.joints(elevation.hinges, 2.5)
    lowest = view.supports(elevation.supports, svg.INK, 0.5)
    soffit, highest = elevation.ticks
    canvas.text(LEFT - 7, up(highest) + 9, trimmed(highest, 4), "end")
    if up(soffit) - up(highest) > 18:
        canvas.text(LEFT - 7, up(soffit) + 1, trimmed(soffit, 4), "end")
    canvas.text(11, (top + foot) / 2, elevation.y.title, colour=svg.INK, upward=True)
    return lowest
