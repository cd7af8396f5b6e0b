"""The member's centre line in plan: straight, but for its arcs."""

from collections.abc import Sequence

import numpy as np

from losses.arrays import Array, Values
from losses.document.shape import Arc


class Alignment:
    """x runs along the centre line. A positive curvature or heading turns towards +z."""

    def __init__(self, arcs: Sequence[Arc] = ()) -> None:
        self.arcs = list(arcs)
        #: Where the curvature changes.
        self.breaks = [x for arc in arcs for x in (arc.start, arc.to)]

    def __bool__(self) -> bool:
        return bool(self.arcs)

    def curvature(self, x: Array) -> Array:
        """At the end of an arc it is that of the right side."""
        return sum((((x >= arc.start) & (x < arc.to)) / arc.radius for arc in self.arcs), np.zeros_like(x))

    def heading(self, x: Array) -> Array:
        """The angle through which the line has turned since its left end."""
        return sum(((np.clip(x, arc.start, arc.to) - arc.start) / arc.radius for arc in self.arcs), np.zeros_like(x))

    def turn(self, start: float, end: float) -> float:
        """The sum of the angles through which it turns between two positions, whichever way."""
        return sum(max(min(end, arc.to) - max(start, arc.start), 0) / abs(arc.radius) for arc in self.arcs)

    def position(self, x: Array, z: Values = 0.0) -> tuple[Array, Array]:
        """A point in plan, along and across the direction in which the member starts."""
        place = np.zeros(np.shape(x), dtype=complex)
        direction = 1 + 0j
        reached = 0.0
        for arc in self.arcs:
            place += direction * (np.clip(x, reached, max(arc.start, reached)) - reached)
            turned = (np.clip(x, arc.start, arc.to) - arc.start) / arc.radius
            place += direction * arc.radius * (np.exp(1j * turned) - 1) / 1j
            direction *= np.exp(1j * (arc.to - arc.start) / arc.radius)
            reached = arc.to
        place += direction * np.maximum(x - reached, 0) + 1j * z * np.exp(1j * self.heading(x))
        return place.real, place.imag
