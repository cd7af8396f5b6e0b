"""Where to draw each strand of the pretensioned groups. A group gives its height; the rest is laid out to fit."""

from collections.abc import Sequence

import numpy as np

from losses.geometry.drawing.cut import Cut, Widths, lie_within
from losses.geometry.tendons import Layout

Marks = list[tuple[float, float]]

_PITCH = 50.0
_MAX_STRANDS = 200


def is_harped(layout: Layout) -> bool:
    return not layout.tendon.post_tensioned and np.ptp([y for _, y, _ in layout.profile.points]) > 0.5


def pattern(layouts: Sequence[Layout], cut: Cut, fixed: dict[int, Marks]) -> dict[int, Marks]:
    """[z, y] of each strand at the cut, by the index of its group. A group that does not fit the grid is left out."""
    placed = dict(fixed)
    heights = [layout.profile.points[0][1] - cut.soffit for layout in layouts]
    for layout in sorted(layouts, key=lambda layout: not is_harped(layout)):
        line, tendon = layout.profile, layout.tendon
        if layout.index in fixed or tendon.post_tensioned or line.has_z or not cut.meets(layout):
            continue
        count = tendon.number * (tendon.count or 0)
        y = float(line.at(np.array([cut.x]))[0][0]) - cut.soffit
        taken = [mark for marks in placed.values() for mark in marks]
        alone = sum(abs(height - y) < 0.7 * _PITCH for height in heights) == 1
        if 0 < count <= _MAX_STRANDS and (marks := _group(layout, cut, count, y, taken, alone)):
            placed[layout.index] = marks
    return placed


def _group(layout: Layout, cut: Cut, count: int, y: float, taken: Marks, alone: bool) -> Marks:
    """In the fewest layers that hold it, with its centroid at y. Harped strands stay in the web that they pass up."""
    web = _web(layout, cut, y) if is_harped(layout) else None
    options = range(1, min(count, 12) + 1)
    for layers in sorted(options, key=lambda layers: layers + (2.5 if web and count % layers else 0)):
        full = -(-count // layers)
        counts = [min(full, count - done) for done in range(0, count, full)]
        lowest = y - _PITCH * float(np.average(range(len(counts)), weights=counts))
        marks: Marks = []
        for layer, wanted in enumerate(counts):
            level = lowest + layer * _PITCH
            widths = cut.shape.widths_at(level)
            near = [z for z, other in taken if abs(other - level) < 0.7 * _PITCH]
            zs = _across(web if web and widths else widths, wanted, near, alone)
            if len(zs) < wanted:
                break
            marks += [(z, level) for z in zs]
        else:
            return marks
    return []


def _web(layout: Layout, cut: Cut, y: float) -> Widths:
    """The narrowest concrete that a harped group passes. In an end block it keeps to the web of the girder beyond."""
    heights = [y for _, y, _ in layout.profile.points]
    levels = np.linspace(min(heights), max(heights), 5)
    webs = [cut.shape.widths_at(level - cut.soffit) for level in levels]
    if not cut.sections.prismatic:
        middle = Cut.through(cut.sections, (layout.profile.start + layout.profile.end) / 2)
        beyond = (middle.shape.widths_at(level - middle.soffit) for level in levels)
        webs = [web for web in (*webs, *beyond) if web and lie_within(web, cut.shape.widths_at(y))]
    return min(webs, key=lambda widths: sum(right - left for left, right in widths), default=[])


def _across(widths: Widths, wanted: int, taken: Sequence[float], alone: bool) -> list[float]:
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
