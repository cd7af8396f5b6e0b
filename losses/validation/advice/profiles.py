"""Profiles that do not suit the member: ends that stop short, and drapes that are upside down."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from losses.geometry.tendons import Layout
from losses.result.types import ENDS, End
from losses.units.kinds import POSITION
from losses.validation.advice.wording import warn_of_tendons
from losses.validation.reader import Reading
from losses.working.record import Working

#: In mm. An anchorage may lie this deep in a recess of the end face.
_RECESS = 200.0
#: A duct that stops further from the end than this length in mm, and than the depth, is meant to stop there.
_JUST_SHORT = 1500.0
#: As a share of the depth. An anchorage above it can be reached from a pocket in the top.
_TOP_POCKET = 0.75
#: As a share of the depth. A smaller rise or fall is no drape.
_LEAST_DRAPE = 0.02


def advise(reading: Reading, work: Working) -> None:
    layouts = reading.layouts
    warn_of_tendons(layouts, work, "partial-z", _partial_z)
    reach = {end: min(_gap(layout, end, reading.document.length) for layout in layouts) for end in ENDS}
    warn_of_tendons(layouts, work, "short-tendon", partial(_short_ends, reading, work, reach))
    loads = reading.document.loads
    # A ground beam or a raft is loaded from below, and its tendons are rightly upside down.
    if not any(load.kind == "permanent" and (load.line or load.point or 0) < 0 for load in loads):
        warn_of_tendons(layouts, work, "inverted-profile", partial(_inverted, reading, work))


def _partial_z(layout: Layout) -> Iterator[str]:
    offsets = [point.z for point in layout.tendon.profile]
    if None in offsets and any(offsets):
        yield "points with no z are taken on the centre line, so the tendon sweeps sideways. Give z at every point."


def _gap(layout: Layout, end: End, length: float) -> float:
    return layout.profile.start if end == "left" else length - layout.profile.end


def _short_ends(reading: Reading, work: Working, reach: dict[End, float], layout: Layout) -> Iterator[str]:
    """`reach` is the least gap that any tendon leaves at each end."""
    length = reading.document.length
    depth = reading.shape.depth
    supports = reading.document.final_supports
    for end in ENDS:
        gap = _gap(layout, end, length)
        meant = layout.tendon.post_tensioned and gap > min(max(_JUST_SHORT, depth), length / 4)
        if meant or gap <= _RECESS * (1 + 1e-9):
            continue
        where = f"{work.show(gap, POSITION)} short of the member's {end} end"
        height = layout.profile.points[0 if end == "left" else -1][1]
        overhang = supports[0] if end == "left" else length - supports[-1]
        if end in layout.jacks:
            if height < _TOP_POCKET * depth or reach[end] > _RECESS:
                yield (
                    f"the jack is {where}, inside the concrete. Unless it has a pocket or a blister there, "
                    "take the profile to the end, or correct the member's length."
                )
        elif not layout.tendon.post_tensioned:
            yield f"the strands stop {where}. Take the profile to the end, and give any sleeved length as debonding."
        elif reach[end] > overhang + _RECESS:
            yield (
                f"the dead end is {where}, and no tendon reaches the support there. "
                "Take the profile to the end, or correct the member's length."
            )


def _inverted(reading: Reading, work: Working, layout: Layout) -> Iterator[str]:
    cure = "Check the supports and the profile: y is up from the soffit, and e and the sag are downward."
    if low := _low_over_supports(reading, layout):
        yield f"the profile has a low point over the support at x = {work.show(low[0], POSITION)}. {cure}"
    elif high := _high_in_spans(reading, layout):
        yield f"the profile has a high point in the middle of the span, at x = {work.show(high[0], POSITION)}. {cure}"


def _low_over_supports(reading: Reading, layout: Layout) -> list[float]:
    """A support counts if it has a span or a cantilever on each side."""
    document = reading.document
    edges = [0.0, *document.final_supports, document.length]
    return [
        x
        for before, x, after in zip(edges, edges[1:], edges[2:], strict=False)
        if min(x - before, after - x) > 2 * reading.shape.depth
        and _peak(reading, layout, x - (x - before) / 4, x, x + (after - x) / 4, upward=False)
    ]


def _high_in_spans(reading: Reading, layout: Layout) -> list[float]:
    """A short span, or one beside a long cantilever, may hog from end to end. So only the longest spans count."""
    document = reading.document
    supports = document.final_supports
    longest = max(end - start for start, end in pairwise(supports))
    if max(supports[0], document.length - supports[-1]) > longest / 4:
        return []
    return [
        (start + end) / 2
        for start, end in pairwise(supports)
        if (span := end - start) > 0.8 * longest
        and _peak(reading, layout, start + span / 10, start + span / 2, end - span / 10, upward=True)
    ]


def _peak(reading: Reading, layout: Layout, left: float, x: float, right: float, *, upward: bool) -> bool:
    """Whether the tendon at x lies beyond the centroid, and beyond its own heights to the left and the right."""
    line = layout.profile
    if left < line.start or right > line.end:
        return False
    heights = np.interp([left, x, right], line.x, line.y) - reading.shape.gross.centroid
    before, here, after = heights if upward else -heights
    return bool(here > max(before, after, 0.0) + _LEAST_DRAPE * reading.shape.depth)
