"""A chart as plain Plotly JSON, for the browser. The title is left to the page, as a heading."""

import html
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeAlias

from reports.charts.chart import BEYOND_LIMIT, ENVELOPE_OPACITY, FAILURE, LIMIT, Chart, Elevation, Series
from reports.charts.layout import Layer, beyond_limits, extent, layers, log_ticks, marker_points, polygons
from reports.common.curves import Values
from reports.common.notation import decimals_for, printable, unit_text
from reports.common.support_symbols import scale_for, symbol_of
from reports.common.svg import Point

Json: TypeAlias = dict[str, Any]

INK = "#1f2937"
GRID = "#e8ebef"
RULE = "#8b95a1"
CONCRETE = "#eceff2"
BAND = "#1d5fb4"
MARGIN_OF_LENGTH = 0.015
AXIS = {"gridcolor": GRID, "linecolor": RULE, "zerolinecolor": RULE, "automargin": True, "exponentformat": "none"}
USUAL_WIDTH = 700
# Heights in pixels.
MARGINS = {"l": 64, "r": 16, "t": 36, "b": 48}
PLOT_HEIGHT = 290
PANEL_HEIGHT = 170
HEADING_HEIGHT = 30
ELEVATION_HEIGHT = 80
ELEVATION_GAP = 26
#: Above the member, and the least under it.
ELEVATION_MARGINS = (3.0, 15.0)


def figure(chart: Chart) -> Json:
    panel_height = PANEL_HEIGHT if chart.below else PLOT_HEIGHT
    pitch = panel_height + (HEADING_HEIGHT if chart.heading or chart.limits else 0)
    height = pitch * len(chart.panels) + (ELEVATION_HEIGHT + ELEVATION_GAP if chart.elevation else 0)
    layout = _layout(chart, height)
    data: list[Json] = []
    for index, panel in enumerate(chart.panels):
        # The second y axis is the elevation's.
        number = str(index + 2) if index else ""
        foot = height - pitch * (index + 1)
        layout[f"yaxis{number}"] = _y_axis(panel) | {"domain": [foot / height, (foot + panel_height) / height]}
        layout["xaxis"]["anchor"] = f"y{number}"
        layout["shapes"] += _limit_shapes(panel, f"y{number}")
        layout["annotations"] += _annotations(panel, f"y{number}")
        data += [trace | {"yaxis": f"y{number}"} for trace in _traces(panel)]
    _name_once(data)
    if chart.elevation:
        data += _elevation_traces(chart.elevation)
        _add_elevation(layout, chart.elevation, ELEVATION_HEIGHT / height)
    if not chart.frames:
        return {"data": data, "layout": layout}
    places = decimals_for((value for frame in chart.frames for value in frame.y), max_decimals=6) + 2
    frames = [{"name": f.name, "y": [None if y is None else round(y, places) for y in f.y]} for f in chart.frames]
    moving = max(index for index, trace in enumerate(data) if "legendgroup" in trace)
    return {"data": data, "layout": layout, "slider": {"trace": moving, "frames": frames}}


def _layout(chart: Chart, height: float) -> Json:
    across: Json = {**AXIS, "title": {"text": _literal(chart.x.title)}, "zeroline": False, "hoverformat": ".2f"}
    if chart.x.log:
        first, last = min(chart.series[0].x), max(chart.series[0].x)
        ticks = log_ticks(first, last)
        across["range"] = [math.log10(first) - 0.03, math.log10(last) + 0.03]
        across |= {"type": "log", "tickvals": list(ticks), "ticktext": list(ticks.values()), "tickangle": 0}
    upright = {"type": "line", "line": {"color": RULE, "width": 1, "dash": "dot"}, "layer": "below", "yref": "paper"}
    legend = {"orientation": "h", "x": 0, "y": 1.01, "yanchor": "bottom", "itemwidth": 40, "tracegroupgap": 0}
    return {
        "height": height + MARGINS["t"] + MARGINS["b"],
        "margin": dict(MARGINS),
        "font": {"family": "system-ui, sans-serif", "size": 13, "color": INK},
        "paper_bgcolor": "#fff",
        "plot_bgcolor": "#fff",
        "hovermode": "x unified",
        "hoverlabel": {"namelength": -1},
        "legend": legend | {"traceorder": "normal"},
        "xaxis": across,
        "shapes": [upright | {"x0": mark, "x1": mark, "y0": 0, "y1": 1} for mark in chart.marks],
        "annotations": [],
    }


def _y_axis(chart: Chart) -> Json:
    axis: Json = {**AXIS, "title": {"text": _literal(chart.y.title)}}
    if not (chart.frames or chart.limits or chart.y.holds_zero or chart.y.floor is not None):
        return axis | {"autorange": "reversed" if chart.y.reversed else True}
    low, high = extent(chart)
    return axis | {"autorange": False, "range": [high, low] if chart.y.reversed else [low, high]}


def _traces(chart: Chart) -> Iterator[Json]:
    decimals = decimals_for(value for series in chart.series for value in series.y)
    hover = {"hovertemplate": f"%{{y:.{decimals}f}} {_literal(unit_text(chart.y.unit))}"}
    if chart.band:
        yield from _shading(chart.series[0].x, *chart.band, BAND)
    for layer in layers(chart):
        yield _layer(layer) | hover
    for index, series in enumerate(chart.series):
        if not series.fill:
            yield from _curve(chart, index, hover)
    for limit in chart.limits:
        yield _line(Series(f"Limit: {limit.name}", limit.x, limit.y, LIMIT)) | hover | {"showlegend": False}
    if chart.failures:
        marker = {"symbol": "x", "size": 12, "color": LIMIT.colour}
        yield _points(chart.failures) | hover | {"name": FAILURE, "legendgroup": FAILURE, "marker": marker}


def _name_once(data: Sequence[Json]) -> None:
    """Traces of one group, in whatever panel, share one entry of the legend."""
    named = set()
    for trace in data:
        if "showlegend" not in trace:
            if trace["legendgroup"] in named:
                trace["showlegend"] = False
            named.add(trace["legendgroup"])


def _shading(x: Sequence[float], first: Values, second: Values, colour: str) -> Iterator[Json]:
    area = {"mode": "none", "fill": "toself", "fillcolor": colour, "opacity": ENVELOPE_OPACITY}
    for polygon in polygons(x, first, second):
        yield _points(polygon) | area | {"showlegend": False, "hoverinfo": "skip"}


def _layer(layer: Layer) -> Json:
    """Plotly adds up the layers of a stack itself, so that each trace holds, and shows, its own values."""
    series = layer.series
    assert series.fill
    pattern = {"shape": series.fill.hatch, "bgcolor": series.fill.colour, "fgcolor": INK, "size": 8, "solidity": 0.1}
    return _line(replace(series, y=layer.thickness)) | {
        "stackgroup": "negative" if layer.is_negative else "positive",
        "fillcolor": series.fill.colour,
        "fillpattern": pattern,
        "legendgroup": _literal(series.name),
    }


def _literal(text: str) -> str:
    """Plotly reads tags, entities, %{templates} and $TeX$ in any text; entities switch all four off."""
    return html.escape(printable(text), quote=False).replace("%{", "&#37;{").replace("$", "&#36;")


def _line(series: Series) -> Json:
    pen = series.pen
    dash = ",".join(f"{length:g}px" for length in pen.dash) or "solid"
    return {
        "type": "scatter",
        "mode": "lines",
        "name": _literal(series.name),
        "x": list(series.x),
        "y": list(series.y),
        "line": {"color": pen.colour, "width": pen.width + 0.4, "dash": dash},
    }


def _points(points: Sequence[tuple[float, float]]) -> Json:
    return {"type": "scatter", "mode": "markers", "x": [x for x, _ in points], "y": [y for _, y in points]}


def _curve(chart: Chart, index: int, hover: Json) -> Iterator[Json]:
    series = chart.series[index]
    group = {"legendgroup": str(index)}
    if series.greatest is None:
        yield _line(series) | hover | group
    else:
        yield from (area | group for area in _shading(series.x, series.y, series.greatest, series.pen.colour))
        for word, values in (("least", series.y), ("greatest", series.greatest)):
            yield _line(replace(series, y=values)) | group | {"hovertemplate": f"{word} {hover['hovertemplate']}"}
    if series.pen.marker:
        outline = {"color": series.pen.colour, "width": 1.4}
        marker = {"symbol": series.pen.marker, "size": 7, "color": "#fff", "line": outline}
        unlisted = {"showlegend": False, "hoverinfo": "skip"}
        yield _points(marker_points(chart, index)) | group | unlisted | {"marker": marker}


def _limit_shapes(chart: Chart, axis: str) -> Iterator[Json]:
    area = {"type": "path", "yref": axis, "fillcolor": BEYOND_LIMIT, "line": {"width": 0}, "layer": "below"}
    for polygon in beyond_limits(chart):
        yield area | {"path": _path(polygon) + "Z"}


def _annotations(chart: Chart, axis: str) -> Iterator[Json]:
    above = {"xref": "paper", "yref": f"{axis} domain", "y": 1, "yanchor": "bottom", "showarrow": False}
    if chart.heading:
        yield above | {"x": 0, "xanchor": "left", "text": f"<b>{_literal(chart.heading)}</b>"}
    if chart.limits:
        font = {"color": LIMIT.colour, "size": 12}
        yield above | {"x": 1, "xanchor": "right", "text": _literal(chart.limits_note), "font": font}


def _path(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{x},{y}" for x, y in points)


def _add_elevation(layout: Json, elevation: Elevation, share: float) -> None:
    length = elevation.shape.length
    above, below = ELEVATION_MARGINS
    below = max([below, *(symbol_of(support, length, 0).height + 2 for support in elevation.supports)])
    pixel = (elevation.high - elevation.low) / (ELEVATION_HEIGHT - above - below)
    layout["shapes"] += [*_elevation_shapes(elevation), *_support_shapes(elevation, pixel)]
    margin = length * MARGIN_OF_LENGTH
    layout["xaxis"] |= {"anchor": "y2", "range": [-margin, length + margin]}
    layout["yaxis2"] = {
        "domain": [0, share],
        "title": {"text": _literal(elevation.y.title)},
        "range": [elevation.low - below * pixel, elevation.high + above * pixel],
        "tickvals": elevation.ticks,
        "tickformat": ".4~f",
        "showgrid": False,
        "zeroline": False,
        "fixedrange": True,
    }


def _elevation_traces(elevation: Elevation) -> list[Json]:
    """A tendon is drawn at its level, and tells its height above the soffit there."""
    below = {"yaxis": "y2", "showlegend": False}
    hover = {"hovertemplate": f"y = %{{customdata:.1f}} {_literal(unit_text(elevation.y.unit))}"}
    pairs = zip(elevation.tendons, elevation.heights, strict=True)
    traces = [_line(tendon) | below | hover | {"customdata": list(heights)} for tendon, heights in pairs]
    if elevation.hinges:
        marker = {"size": 8, "color": "#fff", "line": {"color": INK, "width": 1.2}}
        hinges = _points([(x, elevation.shape.centroid_at(x)) for x in elevation.hinges])
        traces.append(hinges | below | {"marker": marker, "hoverinfo": "skip"})
    return traces


def _elevation_shapes(elevation: Elevation) -> Iterator[Json]:
    shape = elevation.shape
    drawn = {"type": "path", "yref": "y2", "layer": "below"}
    edge = {"color": RULE, "width": 1}
    yield drawn | {"path": _path(shape.outline) + "Z", "fillcolor": CONCRETE, "line": edge}
    yield drawn | {"path": _path(shape.axis), "line": edge | {"dash": "dashdot"}}
    joints = [(x, shape.soffit_at(x), shape.top_at(x)) for x in (*elevation.joints, *elevation.hinges)]
    for uprights, width in ((joints, 1), (elevation.struts, 2)):
        if uprights:
            path = "".join(_path([(x, start), (x, end)]) for x, start, end in uprights)
            yield drawn | {"path": path, "line": {"color": INK, "width": width}}


def _support_shapes(elevation: Elevation, pixel: float) -> Iterator[Json]:
    """Each keeps its size in pixels when the chart is zoomed. `pixel` is the height that one stands for."""
    shape = elevation.shape
    scale = scale_for(len(elevation.supports), USUAL_WIDTH)
    for support in elevation.supports:
        x = support["x"]
        soffit = shape.soffit_at(x)
        symbol = symbol_of(support, shape.length, (shape.top_at(x) - soffit) / pixel / scale).moved(0, 0, scale)
        anchored = {"type": "path", "yref": "y2", "xanchor": x, "yanchor": soffit, "line": {"color": INK, "width": 1}}
        anchored |= {"xsizemode": "pixel", "ysizemode": "pixel"}
        if symbol.areas:
            yield anchored | {"path": "".join(_pixel_path(area) + "Z" for area in symbol.areas), "fillcolor": INK}
        if symbol.lines:
            yield anchored | {"path": "".join(map(_pixel_path, symbol.lines))}


def _pixel_path(line: Sequence[Point]) -> str:
    """Plotly counts pixels upward."""
    return _path([(round(x, 1), round(-y, 1)) for x, y in line])
