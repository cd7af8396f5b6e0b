"""The place at which a section is drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from losses.arrays import TOUCHING
from losses.geometry.section_changes import Sections
from losses.geometry.sections import Shape
from losses.geometry.tendons import Layout

#: The stretches of z that are concrete at one height.
Widths = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Cut:
    sections: Sections
    x: float
    shape: Shape
    #: The soffit's height above the soffit at x = 0.
    soffit: float
    #: At a joint, -1 for the part on its left and +1 for that on its right. Elsewhere 0.
    part: int = 0

    @classmethod
    def through(cls, sections: Sections, x: float, side: float = 0.0, at_joint: bool = False) -> "Cut":
        part = (-1 if side < 0 else 1) if at_joint else 0
        return cls(sections, x, sections.at(x, side), float(sections.soffit(np.array([x]), side)[0]), part)

    def meets(self, layout: Layout) -> bool:
        return layout.profile.start <= self.x + 2 * TOUCHING * self.part <= layout.profile.end


def lie_within(inner: Widths, outer: Widths) -> bool:
    return all(any(a <= left and right <= b for a, b in outer) for left, right in inner)
