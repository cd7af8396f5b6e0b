"""A comparison drawn: a bar for each method, named beside it, so that any number of them needs no colour."""

import textwrap
from collections.abc import Mapping
from itertools import accumulate

from losses.studies.comparison.types import (
    ComparisonResult,
)
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Series
from reports.charts.hatching import paint_box
from reports.charts.layout import ticks
from reports.charts.loss_stack import FILLS, OTHER_FILLS
from reports.charts.svg_charts import chart_svg
from reports.common import svg
from reports.common.methods import group_headings, part_of, ranked, shown_parts, title_of
from reports.common.notation import decimals_for, fixed

LEFT = 205
RIGHT_MARGIN = 50
ROW = 22
BAR = 15
LABEL_LETTERS = 36


def parts_svg(data: ComparisonResult, width: float = 700) -> str:
    """Losses stack to the right of zero and gains to the left. A diamond marks the total."""
    canvas = svg.Canvas()
    methods = ranked(data)
    parts = shown_parts(data)
    values = [{part: part_of(method, part) or 0.0 for part in parts} for method in methods]
    low = min(sum(min(value, 0) for value in row.values()) for row in values)
    high = max(sum(max(value, 0) for value in row.values()) for row in values)
    high = high if high - low > 1e-6 else 1.0
    across = svg.Scale(1.1 * low, 1.03 * high, LEFT, width - RIGHT_MARGIN)
    top = _legend(canvas, parts, width)
    headings = group_headings(data)
    # A heading takes a row of its own.
    rows = list(accumulate(1 + (method["title"] in headings) for method in methods))
    bottom = top + ROW * rows[-1]
    marks = ticks(across.low, across.high, 9)
    canvas.path(svg.segments((across(x), top, across(x), bottom) for x in marks), svg.GRID, 0.7)
    if spread := data["spread"]:
        ends = [across(spread["total"]["least"]), across(spread["total"]["greatest"])]
        canvas.path(
            svg.segments((x, top, x, top + ROW * rows[spread["count"] - 1]) for x in ends), svg.MUTED, 0.8, dash=(3, 2)
        )
    decimals = decimals_for(method["total"] for method in methods)
    for index, (method, row) in enumerate(zip(methods, values, strict=True)):
        y = top + ROW * (rows[index] - 0.5)
        if heading := headings.get(method["title"]):
            canvas.path(svg.segments([(0, y - 1.3 * ROW, width, y - 1.3 * ROW)]), svg.RULE, 0.6)
            canvas.text(1, y - ROW + 7, heading, "start", svg.MUTED)
        if index and methods[index - 1]["over_time"] and not method["over_time"]:
            canvas.path(svg.segments([(0, y - ROW / 2, width, y - ROW / 2)]), svg.RULE, 0.6)
        lines = textwrap.wrap(title_of(method), LABEL_LETTERS, max_lines=2, placeholder="…")
        for place, line in enumerate(lines):
            canvas.text(LEFT - 7, y + 4 + 11 * (place - (len(lines) - 1) / 2), line, "end", svg.INK)
        _bar(canvas, row, across, y)
        canvas.path(svg.markers("diamond", [(across(method["total"]), y)]), "#fff", 0.8, "#000")
        canvas.text(width - 2, y + 4, fixed(method["total"], decimals), "end", svg.INK)
    canvas.path(svg.segments([(across(0), top, across(0), bottom), (LEFT, bottom, across.end, bottom)]), svg.INK, 0.8)
    for x, label in marks.items():
        canvas.text(across(x), bottom + 13, label)
    title = Axis("Loss", data["units"]["stress"]).title + ("; dashed lines bound the spread" if spread else "")
    canvas.text((LEFT + across.end) / 2, bottom + 27, title, colour=svg.INK)
    return canvas.svg(width, bottom + 31, "Parts of the loss by each method")


def force_svg(data: ComparisonResult, height: float = 130, width: float = 700) -> str:
    """The chosen method between the least and the greatest of all: a curve for each would be a tangle."""
    units = data["units"]
    spread = data["spread"]
    drawn = [method for method in data["methods"] if method["own"] or not spread]
    series = [
        Series(title_of(method), method["x"], method["force"], HEAVY if method["own"] else PENS[index % len(PENS)])
        for index, method in enumerate(drawn)
    ]
    if spread:
        series += [
            Series("Greatest of all methods", spread["x"], spread["greatest_force"], PENS[1]),
            Series("Least", spread["x"], spread["least_force"], PENS[5]),
        ]
    along = Axis("Distance from the left end", units["position"])
    force = Axis("Final force", units["force"])
    title = "Final force along the member"
    chart = Chart("force", title, "force", along, force, series, governing=data["governing"]["x"])
    return chart_svg(chart, height, width)


def _legend(canvas: svg.Canvas, parts: Mapping[str, str], width: float) -> float:
    x, y = 1.0, 9.0
    for part, label in parts.items():
        _box(canvas, part, x, x + 18, y)
        canvas.text(x + 22, y + 4, label, "start", svg.INK)
        x += 32 + 0.82 * svg.text_width(label)
    canvas.path(svg.markers("diamond", [(width - 35, y)]), "#fff", 0.8, "#000")
    canvas.text(width - 2, y + 4, "Total", "end", svg.INK)
    return y + 14


def _bar(canvas: svg.Canvas, parts: Mapping[str, float], across: svg.Scale, y: float) -> None:
    reached = {True: 0.0, False: 0.0}
    for part, value in parts.items():
        if value:
            start = reached[value > 0]
            reached[value > 0] += value
            left, right = sorted((across(start), across(start + value)))
            _box(canvas, part, left, right, y)


def _box(canvas: svg.Canvas, part: str, left: float, right: float, y: float) -> None:
    paint_box(canvas, FILLS.get(part, OTHER_FILLS[0]), left, y - BAR / 2, right, y + BAR / 2)
