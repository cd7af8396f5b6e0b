"""The symbol of each kind of support. They differ in shape, so that a photocopy keeps them apart.

A symbol is in units of the canvas. Its origin is on the soffit, and y points down.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from losses.result.geometry import SupportGeometry
from reports.common.svg import Point

Line = Sequence[Point]

_TRIANGLE = [(0, 0), (5, 9), (-5, 9)]
_COLUMN_HEIGHT = 20
_TOWER_HEIGHT = 16
_HATCH = 4
_ROOM = 24


@dataclass(frozen=True)
class Symbol:
    #: Closed shapes, and open lines.
    areas: Sequence[Line] = ()
    lines: Sequence[Line] = ()

    def __add__(self, other: "Symbol") -> "Symbol":
        return Symbol([*self.areas, *other.areas], [*self.lines, *other.lines])

    @property
    def height(self) -> float:
        """How far it reaches below the soffit."""
        return max((y for line in (*self.areas, *self.lines) for _, y in line), default=0.0)

    def moved(self, right: float, down: float, scale: float = 1.0) -> "Symbol":
        def shifted(lines: Sequence[Line]) -> list[Line]:
            return [[(scale * x + right, scale * y + down) for x, y in line] for line in lines]

        return replace(self, areas=shifted(self.areas), lines=shifted(self.lines))


def scale_for(count: int, width: float) -> float:
    """The size at which so many symbols fit along a member of this width on the canvas."""
    return min(1.0, max(0.4, width / max(count - 1, 1) / _ROOM))


def symbol_of(support: SupportGeometry, length: float, depth: float) -> Symbol:
    """`length` is the member's, as a position. `depth` is that of the member at the support, on the canvas."""
    outward = -1 if support["x"] <= 1e-6 else 1 if support["x"] >= length - 1e-6 else 0
    if support["kind"] == "fixed" and outward and support["vertical"] == "fixed":
        return _wall(outward, depth)
    symbol = _body(support)
    foot = symbol.height
    if support["vertical"] == "spring":
        coil = [(0, 0), (0, 2), (4, 3.5), (-4, 6), (4, 8.5), (-4, 11), (0, 12.5), (0, 14)]
        symbol += (Symbol(lines=[coil]) + _ground(14)).moved(0, foot)
    elif support["kind"] == "fixed" or support["horizontal"] == "fixed" or support["columns"]:
        symbol += _ground(foot)
    # At an end, the springs lie under the member, since a chart has no room beyond it.
    side = -outward or 1
    if support["rotation"] == "spring" and not support["columns"]:
        symbol += _spiral(side)
    if support["horizontal"] == "spring" and not support["columns"]:
        symbol += _side_spring(side).moved(0, foot)
    return symbol


def _body(support: SupportGeometry) -> Symbol:
    if support["kind"] == "fixed":
        return Symbol([_box(7, 8)])
    if support["columns"]:
        foot = Symbol([_TRIANGLE]).moved(0, _COLUMN_HEIGHT - 5)
        return Symbol([_box(4, _COLUMN_HEIGHT)]) if "fixed" in support["columns"] else Symbol([_box(4, 15)]) + foot
    if support["until_age"] is not None:
        half = _TOWER_HEIGHT / 2
        bracing = [(-4, 0), (4, half), (-4, _TOWER_HEIGHT), (4, _TOWER_HEIGHT), (-4, half), (4, 0)]
        return Symbol(lines=[[*_box(4, _TOWER_HEIGHT), (-4, 0)], bracing])
    return Symbol([_TRIANGLE])


def _box(half_width: float, height: float) -> Line:
    return [(-half_width, 0), (half_width, 0), (half_width, height), (-half_width, height)]


def _ground(level: float) -> Symbol:
    hatching = [[(x, level), (x - 3, level + 3)] for x in range(-6, 9, _HATCH)]
    return Symbol(lines=[[(-8, level), (8, level)], *hatching])


def _wall(outward: int, depth: float) -> Symbol:
    top, foot = -depth - 6, 9
    hatching = [[(0, y), (6 * outward, y + 6)] for y in range(round(top), foot - 5, 5)]
    return Symbol(lines=[[(0, top), (0, foot)], [(0.8 * outward, top), (0.8 * outward, foot)], *hatching])


def _spiral(side: int) -> Symbol:
    """It unwinds beside the bearing, up to the soffit."""
    steps = 28
    turns = [(1.75 * math.tau * (step / steps - 1), 0.8 + 5.2 * step / steps) for step in range(steps + 1)]
    return Symbol(lines=[[(side * (12 + r * math.sin(angle)), 6 - r * math.cos(angle)) for angle, r in turns]])


def _side_spring(side: int) -> Symbol:
    coil = [(0, 0), (0, 8), (5, 8), (6.5, 5), (9.5, 11), (12.5, 5), (15.5, 11), (17, 8), (21, 8)]
    return Symbol(lines=[[(side * x, y) for x, y in line] for line in (coil, [(21, 4), (21, 12)])])
