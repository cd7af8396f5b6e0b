"""A section's outline and a tendon's profile, from the lines of a drawing."""

import math
import re
from typing import Any

from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from losses.units.numerals import read_number
from losses.units.quantities import unit_of
from projects.errors import Refusal
from projects.imports.drawings import GAP, Drawing, DrawnLine, Point

_SPARE = "Delete what is spare, or move it to another layer."


def outline(drawing: Drawing) -> dict[str, Any]:
    """The largest closed line is the outline, and those inside it are voids. Its lowest point is the soffit."""
    rings = []
    for chain in drawing.chains:
        start = chain[0].points[0]
        end = chain[-1].points[-1]
        if math.dist(start, end) > GAP:
            places = f"from {drawing.place(start)} to {drawing.place(end)}"
            raise Refusal("file", f"The line {places} is not closed. Close it, or move it to another layer.")
        corners = [point for piece in chain for point in piece.points[:-1]]
        if len(corners) < 3 or not Polygon(corners).is_valid:
            raise Refusal("file", f"The line through {drawing.place(start)} crosses itself. Draw it again.")
        rings.append(corners)
    outer, *voids = sorted(rings, key=lambda ring: -Polygon(ring).area)
    solid: BaseGeometry = Polygon(outer)
    for void in voids:
        if not solid.contains(Polygon(void)):
            raise Refusal("file", f"The shape at {drawing.place(void[0])} is not a void in the concrete. {_SPARE}")
        solid = solid.difference(Polygon(void))
    left, soffit, right, top = solid.bounds
    unit = "in" if drawing.unit in ("in", "ft") else "mm"
    size = f"{_length(right - left, unit)} wide and {_length(top - soffit, unit)} deep"
    drawing.notes.append(f"The section is {size}, with {len(voids) or 'no'} void{'' if len(voids) == 1 else 's'}.")

    def placed(ring: list[Point]) -> list[list[str]]:
        return [[_length(z - (left + right) / 2, unit), _length(y - soffit, unit)] for z, y in ring]

    return {"shape": "polygon", "points": placed(outer), "voids": [placed(void) for void in voids]}


def profile(drawing: Drawing, origin: str) -> list[dict[str, str]]:
    """One line from end to end. Arcs stay arcs; other curves become short straights."""
    if len(drawing.chains) > 1:
        starts = "; ".join(drawing.place(chain[0].points[0]) for chain in drawing.chains[:4])
        raise Refusal("file", f"A profile is one line, but separate ones start at {starts}. Join them. {_SPARE}")
    chain = drawing.chains[0]
    if chain[0].points[0] > chain[-1].points[-1]:
        chain = [piece.reversed() for piece in chain[::-1]]
    x0, y0 = _origin(origin, drawing.scale)
    along, up = ("ft", "in") if drawing.unit in ("in", "ft") else ("m", "mm")

    def placed(point: Point) -> dict[str, str]:
        if point[0] < x0 - GAP:
            remedy = "Give the coordinates of the soffit's left end."
            raise Refusal("origin", f"The line reaches {drawing.place(point)}, left of the member's end. {remedy}")
        return {"x": _length(max(point[0] - x0, 0), along), "y": _length(point[1] - y0, up)}

    points = [placed(chain[0].points[0])]
    for piece in chain:
        _require_forward(piece, drawing)
        if piece.radius:
            points.append(placed(piece.points[-1]) | {"curve": "arc", "radius": _length(piece.radius, along)})
        else:
            points += map(placed, piece.points[1:])
    start = drawing.place((x0, y0))
    drawing.notes.append(f"The left end of the soffit is taken at {start}, and heights as drawn to true scale.")
    if any(len(piece.points) > 2 and not piece.radius for piece in chain):
        drawing.notes.append("Splines and ellipses are followed by short straights.")
    return points


def _require_forward(piece: DrawnLine, drawing: Drawing) -> None:
    for before, after in zip(piece.points, piece.points[1:], strict=False):
        if after[0] <= before[0]:
            remedy = "Draw the tendon alone, from left to right."
            raise Refusal("file", f"The line is upright or turns back at {drawing.place(before)}. {remedy}")


def _origin(text: str, scale: float) -> Point:
    try:
        x, y = (read_number(part.strip()) * scale for part in re.split(";|, ", text.strip() or "0;0"))
        if math.isfinite(x + y):
            return x, y
    except ValueError:
        pass
    raise Refusal("origin", f'"{text}" is not a point. Give X and Y in the unit of the drawing, like 1500; -250.5.')


def _length(mm: float, unit: str) -> str:
    return f"{round(mm / unit_of(unit)[0], 7 if unit in ('m', 'ft') else 4) + 0.0:.12g} {unit}"
