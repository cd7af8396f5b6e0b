"""Where the strands and ducts pass a section. Each mark is (z, y), with y above that section's soffit."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely

from losses.geometry.alignment import Alignment
from losses.geometry.drawing import strands
from losses.geometry.drawing.cut import Cut, Widths, lie_within
from losses.geometry.drawing.plan import offsets
from losses.geometry.drawing.strands import Marks
from losses.geometry.sections import Shape
from losses.geometry.tendons import Layout

_MAX_MARKS = 60
#: Between the centres of external tendons, in depths of the section, unless their ducts need more.
_EXTERNAL_PITCH = 0.08


def marks_at_cut_and_end(
    layouts: Sequence[Layout], plan: Alignment, cut: Cut | None, end: Cut
) -> Iterator[tuple[Marks, Marks]]:
    """Of each tendon. Straight strands have the same places in both sections, if those lie in both."""
    at_cut = _all_marks(layouts, plan, cut, {}) if cut else {}
    kept = {}
    for layout in layouts:
        if cut and at_cut[layout.index] and _is_straight_from_the_end(layout):
            moved = [(z, y + cut.soffit - end.soffit) for z, y in at_cut[layout.index]]
            if cut.shape is end.shape or _lie_in(end.shape, moved):
                kept[layout.index] = moved
    at_end = _all_marks(layouts, plan, end, kept)
    for layout in layouts:
        yield at_cut.get(layout.index, []), at_end[layout.index]


def _all_marks(layouts: Sequence[Layout], plan: Alignment, cut: Cut, fixed: dict[int, Marks]) -> dict[int, Marks]:
    placed = strands.pattern(layouts, cut, fixed)
    return {layout.index: placed.get(layout.index) or _marks(layout, plan, cut) for layout in layouts}


def _is_straight_from_the_end(layout: Layout) -> bool:
    line = layout.profile
    return line.start <= 0 and not (layout.tendon.post_tensioned or line.has_z or strands.is_harped(layout))


def _lie_in(shape: Shape, marks: Marks) -> bool:
    return shape.outline is not None and bool(shapely.contains_xy(shape.polygon, *np.array(marks).T).all())


def _marks(layout: Layout, plan: Alignment, cut: Cut) -> Marks:
    """With no z, strands and ducts are spread over the concrete at their height."""
    line, tendon = layout.profile, layout.tendon
    if not cut.meets(layout):
        return []
    at = np.array([cut.x])
    y, z = float(line.at(at)[0][0]) - cut.soffit, float(offsets(layout, plan, at)[0])
    widths: Widths = cut.shape.widths_at(y)
    if layout.external and not line.has_z:
        return [(place, y) for place in _clear_of(widths, layout, cut.shape)]
    if line.has_z or not widths:
        return [(z, y)]
    if tendon.post_tensioned:
        widths = _kept_to(layout, cut, widths)
    count = min(tendon.number * (1 if tendon.post_tensioned else tendon.count or 1), _MAX_MARKS)
    marks = [(z, y) for z in _spread(widths, count)]
    return marks[:count] if tendon.count and not tendon.post_tensioned else marks


def _spread(widths: Widths, count: int) -> list[float]:
    """Each width gets as many places as the others, so there may be more than `count`."""
    each = -(-count // len(widths))
    return [left + (right - left) * (place + 1) / (each + 1) for left, right in widths for place in range(each)]


def _kept_to(layout: Layout, cut: Cut, widths: Widths) -> Widths:
    """A duct that dips into a web stays over that web where it rises into a flange."""
    heights = layout.profile.at(np.linspace(layout.profile.start, layout.profile.end, 21))[0]
    middle = cut.shape.widths_at(float(heights.min() + heights.max()) / 2 - cut.soffit)
    return middle if middle and lie_within(middle, widths) else widths


def _clear_of(widths: Widths, layout: Layout, shape: Shape) -> list[float]:
    """External tendons with no z stand between the webs, or else on alternate sides of the concrete."""
    count = min(layout.tendon.number, _MAX_MARKS)
    pitch = max(_EXTERNAL_PITCH * shape.depth, 1.5 * (layout.duct or 0.0))
    if not widths:
        return [pitch * (place - (count - 1) / 2) for place in range(count)]
    if gaps := [(left, right) for (_, left), (right, _) in pairwise(widths) if right > left]:
        return _spread(gaps, count)[:count]
    faces = ((widths[-1][1], 1), (widths[0][0], -1))
    return [faces[place % 2][0] + faces[place % 2][1] * pitch * (place // 2 + 0.7) for place in range(count)]
