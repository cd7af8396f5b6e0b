"""Where to draw each strand of the pretensioned groups. A group gives its height; the rest is laid out to fit."""

from collections.abc import Sequence

import numpy as np

from losses.geometry.sections import Shape
from losses.geometry.tendons import Layout

Marks = list[tuple[float, float]]

_PITCH = 50.0
_MAX_STRANDS = 200


def is_harped(layout: Layout) -> bool:
    return not layout.tendon.post_tensioned and np.ptp([y for _, y, _ in layout.profile.points]) > 0.5


def pattern(
    layouts: Sequence[Layout], shape: Shape, x: float, fixed: dict[int, Marks], soffit: float
) -> dict[int, Marks]:
    """[z, y] of each strand at x, by the index of its group. A group that does not fit on the grid is left out.

    `soffit` is the height of this section's soffit above that at x = 0.
    """
    placed = dict(fixed)
    heights = [layout.profile.points[0][1] - soffit for layout in layouts]
    for layout in sorted(layouts, key=lambda layout: not is_harped(layout)):
        line, tendon = layout.profile, layout.tendon
        if layout.index in fixed or tendon.post_tensioned or line.has_z or not line.start <= x <= line.end:
            continue
        count = tendon.number * (tendon.count or 0)
        y = float(line.at(np.array([x]))[0][0]) - soffit
        taken = [mark for marks in placed.values() for mark in marks]
        alone = sum(abs(height - y) < 0.7 * _PITCH for height in heights) == 1
        if 0 < count <= _MAX_STRANDS and (marks := _group(layout, shape, count, y, taken, alone, soffit)):
            placed[layout.index] = marks
    return placed


def _group(layout: Layout, shape: Shape, count: int, y: float, taken: Marks, alone: bool, soffit: float) -> Marks:
    """In the fewest layers that hold it, with its centroid at y. Harped strands stay in the web that they pass up."""
    web = None
    if is_harped(layout):
        heights = [y - soffit for _, y, _ in layout.profile.points]
        cuts = (shape.widths_at(level) for level in np.linspace(min(heights), max(heights), 5))
        web = min(cuts, key=lambda widths: sum(right - left for left, right in widths))
    options = range(1, min(count, 12) + 1)
    for layers in sorted(options, key=lambda layers: layers + (2.5 if web and count % layers else 0)):
        full = -(-count // layers)
        counts = [min(full, count - done) for done in range(0, count, full)]
        lowest = y - _PITCH * float(np.average(range(len(counts)), weights=counts))
        marks: Marks = []
        for layer, wanted in enumerate(counts):
            level = lowest + layer * _PITCH
            widths = shape.widths_at(level)
            near = [z for z, other in taken if abs(other - level) < 0.7 * _PITCH]
            zs = _across(web if web and widths else widths, wanted, near, alone)
            if len(zs) < wanted:
                break
            marks += [(z, level) for z in zs]
        else:
            return marks
    return []


def _across(widths: Sequence[tuple[float, float]], wanted: int, taken: Sequence[float], alone: bool) -> list[float]:
    """Free places, evenly spread; none if there are too few. A group that shares its height keeps to the grid."""
    free: list[float] = []
    for left, right in widths:
        places = max(1, int((right - left) / _PITCH - 0.9))
        if places > 1 and (places - -(-wanted // len(widths))) % 2:
            places -= 1
        grid = (left + right) / 2 + _PITCH * (np.arange(places) - (places - 1) / 2)
        free += [float(z) for z in grid if all(abs(z - other) > 0.7 * _PITCH for other in taken)]
    if len(free) < wanted:
        return []
    if alone and len(widths) == 1 and not taken and wanted > 2:
        return [float(z) for z in np.linspace(free[0], free[-1], wanted)]
    left_half = [int((place + 0.5) * len(free) / wanted) for place in range(wanted // 2)]
    middle = [len(free) // 2] if wanted % 2 else []
    chosen = {*left_half, *middle, *(len(free) - 1 - index for index in left_half)}
    return [free[index] for index in sorted(chosen)]
