"""The heights at which to support each tendon in the form. In mm, from the soffit."""

import math
from dataclasses import dataclass

import numpy as np

from losses.arrays import Array
from losses.geometry.tendons import Layout
from projects.errors import Refusal

MAX_SUPPORTS = 5000
_SAME_PLACE = 1.0


@dataclass(frozen=True)
class Supports:
    layout: Layout
    x: Array
    z: Array
    centre: Array
    underside: Array | None  # of the duct, where its diameter is given


def supports_of(layouts: list[Layout], spacing: float) -> list[Supports]:
    """At whole spacings from the member's left end, and at each point of a tendon's profile."""
    if sum(layout.profile.end - layout.profile.start for layout in layouts) / spacing > MAX_SUPPORTS:
        raise Refusal("spacing", f"That makes more than {MAX_SUPPORTS} supports. Choose a wider spacing.")
    return [_supports(layout, spacing) for layout in layouts]


def _supports(layout: Layout, spacing: float) -> Supports:
    line = layout.profile
    points = np.array([x for x, _, _ in line.points])
    even = spacing * np.arange(math.ceil(line.start / spacing), math.floor(line.end / spacing) + 1)
    x = np.union1d(points, even[np.abs(even[:, None] - points).min(axis=1) > _SAME_PLACE])
    y, z = line.at(x)
    if not layout.duct:
        return Supports(layout, x, z, y, None)
    # A vertical cut through a sloping duct is deeper than its diameter.
    ahead, behind = np.minimum(x + _SAME_PLACE, line.end), np.maximum(x - _SAME_PLACE, line.start)
    slope = (line.at(ahead)[0] - line.at(behind)[0]) / (ahead - behind)
    return Supports(layout, x, z, y, y - layout.duct / 2 * np.hypot(1, slope))
