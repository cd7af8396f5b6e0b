"""The sections along the member, which may step, taper or follow a parabola.

The corners of every shape are linear in its dimensions, so to move the corners is to change the dimensions.
"""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from losses.arrays import TOUCHING, Array, Mask, Values
from losses.document.shape import ChangeCurve
from losses.geometry.sections import Properties, Shape, from_outline, perimeter_of, properties_of, top_width_of


@dataclass(frozen=True)
class StationShapes:
    """The section at some stations. Each value is one number if the member is prismatic, and else one a station."""

    gross: Properties
    depth: Values
    #: The soffit's height above the soffit at x = 0.
    soffit: Values
    #: Each of these is None unless every section has it.
    top_width: Values
    perimeter: Values
    #: Volume over surface. It is None where no section types it, or where it cannot be had.
    typed_volume_to_surface: Values
    has_voids: bool


@dataclass(frozen=True)
class Stretch:
    """A length of the member over which one shape turns into another, or stays as it is."""

    start: float
    end: float
    first: Shape
    last: Shape
    curve: ChangeCurve = "straight"

    def share(self, x: Values) -> Values:
        """How far the dimensions have come from the first shape to the last."""
        run = np.minimum(np.maximum((x - self.start) / (self.end - self.start), 0), 1)
        match self.curve:
            case "parabola-flat-start":
                return run**2
            case "parabola-flat-end":
                return 1 - (1 - run) ** 2
        return run

    def depth(self, x: Values) -> Values:
        growth = self.last.depth - self.first.depth
        return self.first.depth + growth * self.share(x) if growth else self.first.depth

    def shape(self, share: float) -> Shape:
        if self.first is self.last or share in (0, 1):
            return self.last if share else self.first
        if self.first.rings:
            outline, *voids = (ring[0] for ring in self.rings(np.array([share])))
            return from_outline(outline, voids)
        area, inertia, centroid, depth, top_width, *_ = self.values(np.array([share]))[:, 0].tolist()
        return Shape(Properties(area, inertia, centroid), depth, None if np.isnan(top_width) else top_width)

    def values(self, share: Array) -> Array:
        """Rows of area, inertia, centroid, depth, top width, perimeter and V/S. What is not known is not a number."""
        first, last = self._end_values
        values = first + share * (last - first)
        if self.first.rings and self.first is not self.last:
            rings = self.rings(share)
            gross = properties_of(rings)
            depth = rings[0][..., 1].max(axis=-1)
            values[:6] = gross.area, gross.inertia, gross.centroid, depth, top_width_of(rings[0]), perimeter_of(rings)
            if self.first.volume_to_surface is None and self.last.volume_to_surface is None:
                values[6] = values[0] / values[5]
        return values

    @cached_property
    def _end_values(self) -> Array:
        return np.array([_values(self.first), _values(self.last)])[..., None]

    def rings(self, share: Array) -> list[Array]:
        """The outline and the voids, with a row for each share."""
        pairs = zip(self.first.rings, self.last.rings, strict=True)
        return [first + share[:, None, None] * (last - first) for first, last in pairs]


def _values(shape: Shape) -> Array:
    gross, perimeter = shape.gross, shape.perimeter
    ratio = shape.volume_to_surface or (perimeter and gross.area / perimeter)
    values = gross.area, gross.inertia, gross.centroid, shape.depth, shape.top_width, perimeter, ratio
    return np.array(values, dtype=float)


class Sections:
    """`side` says which section holds at a step: -1 that on its left, and 0 or +1 that on its right."""

    def __init__(self, stretches: Sequence[Stretch], level_face: Literal["top", "soffit"] = "top") -> None:
        self.stretches = list(stretches)
        self.level_face = level_face
        #: The section at x = 0, and every section that the document names.
        self.first = stretches[0].first
        self.shapes = list({id(shape): shape for each in stretches for shape in (each.first, each.last)}.values())
        self._cuts: dict[tuple[float, float], Shape] = {}
        self.prismatic = len(self.shapes) == 1
        #: Whether some section has its volume over surface typed.
        self.types_a_size = any(shape.volume_to_surface for shape in self.shapes)
        #: Where one stretch meets the next, and those of these positions at which the section jumps.
        self.breaks = [stretch.start for stretch in stretches[1:]]
        pairs = zip(stretches, stretches[1:], strict=False)
        self.steps = [right.start for left, right in pairs if left.last is not right.first]

    @classmethod
    def prism(cls, shape: Shape) -> "Sections":
        return cls([Stretch(0.0, 1.0, shape, shape)])

    def stretch_at(self, x: float, side: float = 0.0) -> Stretch:
        return self.stretches[bisect(self.breaks, x + (-2 if side < 0 else 2) * TOUCHING)]

    def at(self, x: float, side: float = 0.0) -> Shape:
        if self.prismatic:
            return self.first
        stretch = self.stretch_at(x, side)
        key = stretch.start, float(stretch.share(x))
        if key not in self._cuts:
            self._cuts[key] = stretch.shape(key[1])
        return self._cuts[key]

    def depth(self, x: Array, side: Values = 0.0) -> Array:
        depths = np.full(len(x), self.first.depth)
        if self.prismatic:
            return depths
        for stretch, inside in self._divided(x, side):
            depths[inside] = stretch.depth(x[inside])
        return depths

    def soffit(self, x: Array, side: Values = 0.0) -> Array:
        """The soffit's height above the soffit at x = 0, from which a tendon's line in space is measured too."""
        return np.asarray(self.soffit_under(self.depth(x, side)))

    def soffit_under(self, depth: Values) -> Values:
        """That height, for a section of this depth."""
        return self.first.depth - depth if self.level_face == "top" else 0.0 * depth

    def along(self, x: Array, side: Values = 0.0) -> StationShapes:
        has_voids = any(shape.voids for shape in self.shapes)
        if self.prismatic:
            one = self.first
            return StationShapes(
                one.gross, one.depth, 0.0, one.top_width, one.perimeter, one.volume_to_surface, has_voids
            )
        values = np.empty((7, len(x)))
        for stretch, inside in self._divided(x, side):
            values[:, inside] = stretch.values(stretch.share(x[inside]))
        area, inertia, centroid, depth = values[:4]
        top_width, perimeter, ratio = (None if np.isnan(row).any() else row for row in values[4:])
        typed = ratio if self.types_a_size else None
        gross = Properties(area, inertia, centroid)
        return StationShapes(gross, depth, self.soffit_under(depth), top_width, perimeter, typed, has_voids)

    def _divided(self, x: Array, side: Values) -> Iterator[tuple[Stretch, Mask]]:
        places = np.searchsorted(self.breaks, x + np.where(np.less(side, 0), -2, 2) * TOUCHING)
        return ((self.stretches[place], places == place) for place in set(places.tolist()))
