"""Filled areas in SVG. The hatching is drawn as plain lines, which every viewer and printer shows alike."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from reports.charts.chart import Fill
from reports.common import svg

SPACING = 5.0
#: For each hatching, the angles of its lines in degrees. The canvas's y runs down.
_ANGLES = {"": (), "/": (-45,), "\\": (45,), "x": (-45, 45), "-": (0,), "|": (90,), "+": (0, 90)}


def paint(canvas: svg.Canvas, fill: Fill, polygon: Sequence[svg.Point]) -> None:
    canvas.path(svg.through(polygon, closed=True), svg.INK, 0.5, fill.colour)
    lines = [line for angle in _ANGLES[fill.hatch] for line in hatch_lines(polygon, angle)]
    canvas.path(svg.segments(lines), svg.INK, 0.4)


def paint_box(canvas: svg.Canvas, fill: Fill, left: float, top: float, right: float, bottom: float) -> None:
    paint(canvas, fill, [(left, top), (right, top), (right, bottom), (left, bottom)])


def hatch_lines(polygon: Sequence[svg.Point], angle: float) -> Iterator[tuple[float, float, float, float]]:
    """The pieces of evenly spaced parallel lines that lie inside the polygon."""
    cos = math.cos(math.radians(angle))
    sin = math.sin(math.radians(angle))
    # In the turned axes u runs along the lines, and v counts them.
    turned = [(x * cos + y * sin, (y * cos - x * sin) / SPACING) for x, y in polygon]
    crossings = defaultdict(list)
    for (u0, v0), (u1, v1) in zip(turned, [*turned[1:], turned[0]], strict=True):
        for line in range(math.ceil(min(v0, v1)), math.ceil(max(v0, v1))):
            crossings[line].append(u0 + (u1 - u0) * (line - v0) / (v1 - v0))
    for line, places in crossings.items():
        v = line * SPACING
        places.sort()
        for start, end in zip(places[::2], places[1::2], strict=True):
            if end - start > 0.2:
                yield start * cos - v * sin, start * sin + v * cos, end * cos - v * sin, end * sin + v * cos
