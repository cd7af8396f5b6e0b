"""A tendon's line in space, its length and its change of direction."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from losses.arrays import TOUCHING, Array
from losses.document.tendon import ProfilePoint
from losses.errors import refusal
from losses.geometry.alignment import Alignment
from losses.geometry.section_changes import Sections

#: Cells along a tendon. Integrals over them are good to about one part in a million.
_CELLS = 600
_STEEPEST_ARC = math.radians(85)


class _Piece(NamedTuple):
    """With u = x - start: y = y + y1 u + y2 u^2, and z likewise. An arc has a radius, and y1 is its first angle."""

    start: float
    end: float
    y: float
    y1: float
    y2: float
    z: float
    z1: float
    z2: float
    radius: float = 0.0


class Profile:
    """The line, and a fine mesh along it: `x`, `y`, `z`, the length `s` and the summed change of direction `angle`.

    Its y is the height above the soffit at x = 0. The mesh also has the height of the `soffit` and the `depth`.
    Where two pieces meet, or the section or the plan changes, the mesh has two nodes. So a kink is a cell with an angle
    and no length. With `chords` the line is straight in space between its points, whatever the plan does.
    """

    def __init__(
        self, points: Sequence[ProfilePoint], sections: Sections, plan: Alignment, path: str, chords: bool = False
    ) -> None:
        self.points = [_place(point, sections, f"{path}[{index}]") for index, point in enumerate(points)]
        self.has_z = any(point.z is not None for point in points)
        pieces = [
            piece
            for index in range(1, len(points))
            for piece in _pieces(self.points[index - 1], self.points[index], points[index], f"{path}[{index}]")
        ]
        self._pieces = np.array(pieces).T
        self.start, self.end = pieces[0].start, pieces[-1].end
        self.joints: list[float] = self._pieces[0, 1:].tolist()

        bounds = self._bounds([*sections.breaks, *plan.breaks])
        starts, ends = bounds[:-1], bounds[1:]
        nodes = np.maximum(np.ceil(_CELLS * (ends - starts) / (self.end - self.start) - 1e-6), 8).astype(int) + 1
        part = np.repeat(np.arange(len(starts)), nodes)
        first = np.cumsum(nodes) - nodes
        last = first + nodes - 1
        self.x = starts[part] + (ends - starts)[part] * (np.arange(len(part)) - first[part]) / (nodes - 1)[part]
        self.x[last] = ends
        #: -1 at the last node of a part, where the section on the left holds.
        self.side = np.zeros(len(self.x))
        self.side[last] = -1
        self.depth = sections.depth(self.x, self.side)
        self.soffit: Array = sections.soffit_under(self.depth)

        middles = (starts + ends) / 2
        piece = (np.searchsorted(self._pieces[0], middles, side="right") - 1)[part]
        self.y, self.z, dy, dz = self._evaluate(self.x, piece)
        if plan and chords:
            direction, runs = self._along_chords(plan, piece)
        else:
            direction, runs = self._along_the_plan(plan, plan.curvature(middles)[part], dy, dz)
        before, after = direction[:, :-1], direction[:, 1:]
        cross = before[[1, 2, 0]] * after[[2, 0, 1]] - before[[2, 0, 1]] * after[[1, 2, 0]]
        turns = np.arctan2(np.sqrt(np.sum(cross**2, axis=0)), np.sum(before * after, axis=0))
        self.s, self.angle = np.append(0.0, np.cumsum(runs)), np.append(0.0, np.cumsum(turns))
        self.kinks: list[float] = starts[1:][turns[first[1:] - 1] > 1e-7].tolist()

    @property
    def height(self) -> Array:
        """Of each node of the mesh, above the soffit there."""
        return self.y - self.soffit

    def _bounds(self, breaks: Sequence[float]) -> Array:
        bounds = [self.start, *self.joints, self.end]
        for x in breaks:
            if self.start < x < self.end and min(abs(x - other) for other in bounds) > 4 * TOUCHING:
                bounds.append(x)
        return np.sort(bounds)

    def _along_the_plan(self, plan: Alignment, curvature: Array, dy: Array, dz: Array) -> tuple[Array, Array]:
        """The direction at each node, and the length of each cell. Inside a curve the line is shorter than x."""
        along = 1 - curvature * self.z
        runs = np.sqrt(
            (np.diff(self.x) * (along[1:] + along[:-1]) / 2) ** 2 + np.diff(self.y) ** 2 + np.diff(self.z) ** 2
        )
        if not plan:
            return np.array([along, dy, dz]), runs
        level = (along + 1j * dz) * np.exp(1j * plan.heading(self.x))
        return np.array([level.real, dy, level.imag]), runs

    def _along_chords(self, plan: Alignment, piece: NDArray[np.intp]) -> tuple[Array, Array]:
        x, y, z = np.array(self.points).T
        along, across = plan.position(x, z)
        direction = (np.diff([along, y, across]) / np.diff(x))[:, piece]
        return direction, np.diff(self.x) * np.linalg.norm(direction[:, 1:], axis=0)

    def at(self, x: Array) -> tuple[Array, Array]:
        """y and z. Beyond its ends the line keeps their values."""
        inside = np.clip(x, self.start, self.end)
        return self._evaluate(inside, np.searchsorted(self._pieces[0], inside, side="right") - 1)[:2]

    def sample(self, x: Array, side: Array, *fields: Array) -> list[Array]:
        """Fields of the mesh at stations. At a kink, `side` is -1 for the left value and +1 for the right."""
        cell = np.clip(np.searchsorted(self.x, x + 2 * TOUCHING * side, side="right") - 1, 0, len(self.x) - 2)
        share = np.clip((x - self.x[cell]) / (self.x[cell + 1] - self.x[cell]), 0, 1)
        return [field[cell] + share * (field[cell + 1] - field[cell]) for field in fields]

    def _evaluate(self, x: Array, piece: NDArray[np.intp]) -> tuple[Array, Array, Array, Array]:
        start, _, y0, y1, y2, z0, z1, z2, radius = self._pieces[:, piece]
        u = x - start
        y, slope = y0 + u * (y1 + u * y2), y1 + 2 * u * y2
        if (arc := radius != 0).any():
            stretch = np.hypot(1, z1[arc])
            angle = np.arcsin(np.sin(y1[arc]) + u[arc] * stretch / radius[arc])
            y[arc] = y0[arc] + radius[arc] * (np.cos(y1[arc]) - np.cos(angle))
            slope[arc] = np.tan(angle) * stretch
        return y, z0 + u * (z1 + u * z2), slope, z1 + 2 * u * z2


_Point = tuple[float, float, float]


def _place(point: ProfilePoint, sections: Sections, path: str) -> _Point:
    """y, e and d refer to the section at the point's own x."""
    if sum(height is not None for height in (point.y, point.e, point.d)) != 1:
        raise refusal(f"{path}.y", "Give one of y, the height above the soffit, e, the eccentricity, and d, the depth.")
    depth = sections.stretch_at(point.x).depth(point.x)
    height = point.y or 0.0
    if point.e is not None:
        height = sections.at(point.x).gross.centroid - point.e
    elif point.d is not None:
        height = depth - point.d
    height += sections.soffit_under(depth)
    return point.x, float(height), point.z or 0.0


def _pieces(start: _Point, end: _Point, point: ProfilePoint, path: str) -> list[_Piece]:
    (x, y, z), (run, rise, sweep) = start, (b - a for a, b in zip(start, end, strict=True))
    if run < 1:
        raise refusal(f"{path}.x", "The profile runs backwards or stands still here. List points from left to right.")
    match point.curve:
        case "straight":
            return [_Piece(x, end[0], y, rise / run, 0, z, sweep / run, 0)]
        case "parabola-flat-start" | "parabola-flat-end":
            return [_half_parabola(start, end, flat_start=point.curve == "parabola-flat-start")]
        case "reverse":
            share = point.inflection
            middle = (x + share * run, y + share * rise, z + share * sweep)
            return [_half_parabola(start, middle, flat_start=True), _half_parabola(middle, end, flat_start=False)]
        case "parabola":
            return [_Piece(x, end[0], y, (rise - 4 * point.sag) / run, 4 * point.sag / run**2, z, sweep / run, 0)]
    # The arc lies in the vertical plane through its chord.
    half_chord, chord_angle = math.hypot(run, rise, sweep) / 2, math.atan2(rise, math.hypot(run, sweep))
    if abs(point.radius) <= half_chord or abs(chord_angle) + math.asin(half_chord / abs(point.radius)) > _STEEPEST_ARC:
        raise refusal(f"{path}.radius", "An arc this tight cannot join the two points. Use a larger radius.")
    return [
        _Piece(x, end[0], y, chord_angle - math.asin(half_chord / point.radius), 0, z, sweep / run, 0, point.radius)
    ]


def _half_parabola(start: _Point, end: _Point, *, flat_start: bool) -> _Piece:
    run, rise, sweep = (b - a for a, b in zip(start, end, strict=True))
    linear, square = (0.0, 1 / run**2) if flat_start else (2 / run, -1 / run**2)
    return _Piece(start[0], end[0], start[1], rise * linear, rise * square, start[2], sweep * linear, sweep * square)
