"""The heights at which to support each tendon in the form. In mm, from the soffit under each support."""

import math
from dataclasses import dataclass

import numpy as np

from losses.arrays import Array
from losses.geometry.section_changes import Sections
from losses.geometry.tendons import Layout
from projects.errors import Refusal

MAX_SUPPORTS = 5000
_SAME_PLACE = 1.0


@dataclass(frozen=True)
class Supports:
    """The chairs of a tendon, or the anchors and deviators of an external one. A step of the soffit comes twice."""

    layout: Layout
    x: Array
    #: At a step of the soffit, -1 for its left side and +1 for its right. Elsewhere 0.
    side: Array
    #: The soffit's height above the soffit at x = 0.
    soffit: Array
    z: Array
    centre: Array
    underside: Array | None  # of the duct, where its diameter is given


def supports_of(layouts: list[Layout], sections: Sections, spacing: float) -> list[Supports]:
    """At whole spacings from the member's left end, at each point of a tendon's profile, and beside each step."""
    on_chairs = [layout.profile for layout in layouts if not layout.external]
    if sum(line.end - line.start for line in on_chairs) / spacing > MAX_SUPPORTS:
        raise Refusal("spacing", f"That makes more than {MAX_SUPPORTS} supports. Choose a wider spacing.")
    steps = np.array(sections.steps)
    steps = steps[np.abs(sections.soffit(steps, -1.0) - sections.soffit(steps, 1.0)) > 1e-6]
    return [_supports(layout, sections, *_places(layout, steps, spacing)) for layout in layouts]


def _places(layout: Layout, steps: Array, spacing: float) -> tuple[Array, Array]:
    """The x and the side of each. At a tendon's own end, only the side on which it lies counts."""
    line = layout.profile
    x = np.array([x for x, _, _ in line.points])
    if not layout.external:
        even = spacing * np.arange(math.ceil(line.start / spacing), math.floor(line.end / spacing) + 1)
        for more in (steps[(steps > line.start) & (steps < line.end)], even):
            x = np.union1d(x, more[np.abs(more[:, None] - x).min(axis=1) > _SAME_PLACE])
    places = []
    for index, place in enumerate(x.tolist()):
        near = steps[np.abs(steps - place) <= _SAME_PLACE].tolist()
        if not near:
            places.append((place, 0.0))
            continue
        if index > 0:
            places.append((near[0], -1.0))
        if index < len(x) - 1:
            places.append((near[0], 1.0))
    at, side = np.array(sorted(set(places))).T
    return at, side


def _supports(layout: Layout, sections: Sections, x: Array, side: Array) -> Supports:
    line = layout.profile
    level, z = line.at(x)
    soffit = sections.soffit(x, side)
    y = level - soffit
    if not layout.duct or layout.external:
        return Supports(layout, x, side, soffit, z, y, None)
    # A vertical cut through a sloping duct is deeper than its diameter.
    ahead, behind = np.minimum(x + _SAME_PLACE, line.end), np.maximum(x - _SAME_PLACE, line.start)
    slope = (line.at(ahead)[0] - line.at(behind)[0]) / (ahead - behind)
    return Supports(layout, x, side, soffit, z, y, y - layout.duct / 2 * np.hypot(1, slope))
