"""A chart as plain Plotly JSON, for the browser. The title is left to the page, as a heading."""

import html
import math
from typing import Any

from reports.charts.chart import Chart, Elevation, Series
from reports.charts.layout import extent, log_ticks, marker_points
from reports.common.notation import decimals_for, printable, unit_text

INK = "#1f2937"
GRID = "#e8ebef"
RULE = "#8b95a1"
CONCRETE = "#eceff2"
BAND = "rgba(29, 95, 180, 0.13)"
MARGIN_OF_LENGTH = 0.015


def figure(chart: Chart) -> dict[str, Any]:
    decimals = decimals_for(value for series in chart.series for value in series.y)
    hover = f"%{{y:.{decimals}f}} {_literal(unit_text(chart.y.unit))}"
    data = [trace for index in range(len(chart.series)) for trace in _curve(chart, index, hover)]
    axis = {"gridcolor": GRID, "linecolor": RULE, "zerolinecolor": RULE, "automargin": True, "exponentformat": "none"}
    layout: dict[str, Any] = {
        "height": 480 if chart.elevation else 380,
        "margin": {"l": 64, "r": 16, "t": 36, "b": 48},
        "font": {"family": "system-ui, sans-serif", "size": 13, "color": INK},
        "paper_bgcolor": "#fff",
        "plot_bgcolor": "#fff",
        "hovermode": "x unified",
        "hoverlabel": {"namelength": -1},
        "legend": {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom", "itemwidth": 40, "tracegroupgap": 0},
        "xaxis": {**axis, "title": {"text": _literal(chart.x.title)}, "zeroline": False, "hoverformat": ".2f"},
        "yaxis": {
            **axis,
            "title": {"text": _literal(chart.y.title)},
            "autorange": "reversed" if chart.y.reversed else True,
        },
        "shapes": [],
    }
    if chart.x.log:
        first, last = min(chart.series[0].x), max(chart.series[0].x)
        ticks = log_ticks(first, last)
        layout["xaxis"]["range"] = [math.log10(first) - 0.03, math.log10(last) + 0.03]
        layout["xaxis"] |= {"type": "log", "tickvals": list(ticks), "ticktext": list(ticks.values()), "tickangle": 0}
    if chart.band:
        data.insert(0, _band(chart))
    for mark in chart.marks:
        line = {"color": RULE, "width": 1, "dash": "dot"}
        ends = {"x0": mark, "x1": mark, "yref": "paper", "y0": 0, "y1": 1}
        layout["shapes"].append({"type": "line", "line": line, "layer": "below", **ends})
    if elevation := chart.elevation:
        data += _elevation_traces(elevation)
        layout["shapes"] += _elevation_shapes(elevation)
        margin = elevation.length * MARGIN_OF_LENGTH
        layout["xaxis"] |= {"anchor": "y2", "range": [-margin, elevation.length + margin]}
        layout["yaxis"]["domain"] = [0.27, 1]
        layout["yaxis2"] = {
            "domain": [0, 0.2],
            "title": {"text": _literal(elevation.y.title)},
            "range": [-0.25 * elevation.depth, 1.05 * elevation.depth],
            "tickvals": [0, elevation.depth],
            "tickformat": ".4~f",
            "showgrid": False,
            "zeroline": False,
            "fixedrange": True,
        }
    if chart.frames or chart.y.floor is not None:
        low, high = extent(chart)
        layout["yaxis"] |= {"autorange": False, "range": [high, low] if chart.y.reversed else [low, high]}
    if not chart.frames:
        return {"data": data, "layout": layout}
    places = decimals_for((value for frame in chart.frames for value in frame.y), max_decimals=6) + 2
    frames = [{"name": f.name, "y": [None if y is None else round(y, places) for y in f.y]} for f in chart.frames]
    moving = max(index for index, trace in enumerate(data) if "legendgroup" in trace)
    return {"data": data, "layout": layout, "slider": {"trace": moving, "frames": frames}}


def _band(chart: Chart) -> dict[str, Any]:
    x, y = [x for x, _ in chart.outline], [y for _, y in chart.outline]
    area = {"fill": "toself", "fillcolor": BAND, "showlegend": False, "hoverinfo": "skip"}
    return {"type": "scatter", "mode": "none", "x": x, "y": y, **area}


def _literal(text: str) -> str:
    """Plotly reads tags, entities, %{templates} and $TeX$ in any text; entities switch all four off."""
    return html.escape(printable(text), quote=False).replace("%{", "&#37;{").replace("$", "&#36;")


def _line(series: Series) -> dict[str, Any]:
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


def _curve(chart: Chart, index: int, hover: str) -> list[dict[str, Any]]:
    series = chart.series[index]
    line = _line(series) | {"hovertemplate": hover, "legendgroup": str(index)}
    if not series.pen.marker:
        return [line]
    points = marker_points(chart, index)
    markers = {
        "type": "scatter",
        "mode": "markers",
        "x": [x for x, _ in points],
        "y": [y for _, y in points],
        "marker": {
            "symbol": series.pen.marker,
            "size": 7,
            "color": "#fff",
            "line": {"color": series.pen.colour, "width": 1.4},
        },
        "legendgroup": str(index),
        "showlegend": False,
        "hoverinfo": "skip",
    }
    return [line, markers]


def _elevation_traces(elevation: Elevation) -> list[dict[str, Any]]:
    below = {"yaxis": "y2", "showlegend": False}
    hover = f"y = %{{y:.1f}} {_literal(unit_text(elevation.y.unit))}"
    supports = {
        "type": "scatter",
        "mode": "markers",
        "x": list(elevation.supports),
        "y": [-0.1 * elevation.depth] * len(elevation.supports),
        "marker": {"symbol": "triangle-up", "size": 11, "color": INK},
        "hoverinfo": "skip",
    }
    return [*(_line(tendon) | below | {"hovertemplate": hover} for tendon in elevation.tendons), supports | below]


def _elevation_shapes(elevation: Elevation) -> list[dict[str, Any]]:
    span = {"yref": "y2", "x0": 0, "x1": elevation.length, "layer": "below"}
    edge = {"color": RULE, "width": 1}
    return [
        {"type": "rect", "y0": 0, "y1": elevation.depth, "fillcolor": CONCRETE, "line": edge, **span},
        {
            "type": "line",
            "y0": elevation.centroid,
            "y1": elevation.centroid,
            "line": edge | {"dash": "dashdot"},
            **span,
        },
    ]
