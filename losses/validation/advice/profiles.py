"""Profiles that do not suit the member: ends that stop short, and drapes that are upside down."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from losses.document.member import Document
from losses.geometry.tendons import Layout
from losses.result.types import ENDS, End
from losses.units.kinds import POSITION
from losses.validation.advice.life import Span, stressing_age, supports_at
from losses.validation.advice.shape import is_ring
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
#: In mm. A girder ends this far at most from the middle of the closure that joins it to the next.
_HALF_CLOSURE = 600.0
#: As a share of the span beside it. Such an overhang has a tenth of the span's moment.
_LONG_OVERHANG = 0.16


def advise(reading: Reading, work: Working) -> None:
    layouts = reading.layouts
    warn_of_tendons(layouts, work, "partial-z", _partial_z)
    # A ring has no ends and no spans.
    if is_ring(reading):
        return
    reach = {end: min(_gap(layout, end, reading.document.length) for layout in layouts) for end in ENDS}
    internal = [layout for layout in layouts if not layout.external]
    warn_of_tendons(internal, work, "short-tendon", partial(_short_ends, reading, work, reach))
    warn_of_tendons(layouts, work, "drape-over-overhang", partial(_drape_over_overhangs, reading, work))
    loads = reading.document.loads
    # A ground beam or a raft is loaded from below, and its tendons are rightly upside down.
    if not any(load.kind == "permanent" and (load.line or load.point or 0) < 0 for load in loads):
        lasting = [layout for layout in layouts if layout.tendon.removed_age is None]
        warn_of_tendons(lasting, work, "inverted-profile", partial(_inverted, reading, work))


def _partial_z(layout: Layout) -> Iterator[str]:
    offsets = [point.z for point in layout.tendon.profile]
    if None in offsets and any(offsets):
        yield "points with no z are taken on the centre line, so the tendon sweeps sideways. Give z at every point."


def _gap(layout: Layout, end: End, length: float) -> float:
    return layout.profile.start if end == "left" else length - layout.profile.end


def _overhang(document: Document, end: End) -> float:
    supports = document.final_supports
    return supports[0] if end == "left" else document.length - supports[-1]


def _short_ends(reading: Reading, work: Working, reach: dict[End, float], layout: Layout) -> Iterator[str]:
    """`reach` is the least gap that any tendon leaves at each end."""
    document = reading.document
    line = layout.profile
    for end in ENDS:
        node = 0 if end == "left" else -1
        depth = line.depth[node]
        gap = _gap(layout, end, document.length)
        meant = layout.tendon.post_tensioned and gap > min(max(_JUST_SHORT, depth), document.length / 4)
        if meant or gap <= _RECESS * (1 + 1e-9):
            continue
        where = f"{work.show(gap, POSITION)} short of the member's {end} end"
        if end in layout.jacks:
            if line.height[node] < _TOP_POCKET * depth or reach[end] > _RECESS:
                yield (
                    f"the jack is {where}, inside the concrete. Unless it has a pocket or a blister there, "
                    "take the profile to the end, or correct the member's length."
                )
        elif not layout.tendon.post_tensioned:
            yield from _short_strands(document, work, layout, end, where)
        elif reach[end] > _overhang(document, end) + _RECESS:
            yield (
                f"the dead end is {where}, and no tendon reaches the support there. "
                "Take the profile to the end, or correct the member's length."
            )


def _short_strands(document: Document, work: Working, layout: Layout, end: End, where: str) -> Iterator[str]:
    """The strands of a girder end at its joints."""
    line = layout.profile
    beyond = {joint.at: line.start - joint.at if end == "left" else joint.at - line.end for joint in document.joints}
    gaps = [(gap, x) for x, gap in beyond.items() if gap >= -_HALF_CLOSURE]
    if gaps:
        gap, x = min(gaps)
        if gap <= _HALF_CLOSURE * (1 + 1e-9):
            return
        where = f"{work.show(gap, POSITION)} short of the joint at x = {work.show(x, POSITION)}"
    yield f"the strands stop {where}. Take the profile to the end, and give any sleeved length as debonding."


def _drape_over_overhangs(reading: Reading, work: Working, layout: Layout) -> Iterator[str]:
    if not layout.tendon.drape:
        return
    supports = reading.document.final_supports
    for end, (outer, inner) in zip(ENDS, (supports[:2], supports[:-3:-1]), strict=True):
        overhang = _overhang(reading.document, end)
        if overhang > max(_LONG_OVERHANG * abs(inner - outer), 2 * reading.sections.at(outer).depth):
            yield (
                f"a drape does not rise over an outer support, but the overhang of {work.show(overhang, POSITION)} "
                f"hogs the member at x = {work.show(outer, POSITION)}. Give a profile with a high point there."
            )


def _inverted(reading: Reading, work: Working, layout: Layout) -> Iterator[str]:
    cure = "Check the supports and the profile: y is up from the soffit, and e and the sag are downward."
    if layout.tendon.drape:
        cure = "Check the supports and the drape: its heights are up from the soffit."
    elif any(point.d is not None for point in layout.tendon.profile):
        cure = "Check the supports and the profile: y is up from the soffit, and d, e and the sag are downward."
    if low := _low_over_supports(reading, layout):
        yield f"the profile has a low point over the support at x = {work.show(low[0], POSITION)}. {cure}"
    elif high := _high_in_spans(reading, layout):
        yield f"the profile has a high point in the middle of the span, at x = {work.show(high[0], POSITION)}. {cure}"


def _low_over_supports(reading: Reading, layout: Layout) -> list[float]:
    """A support counts if it has a span or a cantilever on each side, and is there when the tendon is stressed."""
    document = reading.document
    standing = supports_at(document, stressing_age(document, layout.tendon))
    edges = [0.0, *document.final_supports, document.length]
    return [
        x
        for before, x, after in zip(edges, edges[1:], edges[2:], strict=False)
        if x in standing
        and min(x - before, after - x) > 2 * reading.sections.at(x).depth
        and _peak(reading, layout, x - (x - before) / 4, x, x + (after - x) / 4, upward=False)
    ]


def _high_in_spans(reading: Reading, layout: Layout) -> list[float]:
    """A short span, or one beside a long cantilever, may hog from end to end. So only the longest spans count.

    Nor does a span count that was built over another support, where the tendon may rightly be high.
    """
    document = reading.document
    spans = [Span(*ends) for ends in pairwise(document.final_supports)]
    longest = max((span.length for span in spans), default=0.0)
    if max(_overhang(document, end) for end in ENDS) > longest / 4:
        return []
    stressed = stressing_age(document, layout.tendon)
    struck_later = [support.at for support in document.all_supports if (support.until_age or 0.0) > stressed]
    return [
        (start + end) / 2
        for start, end in spans
        if (span := end - start) > 0.8 * longest
        and not any(start + span / 4 < x < end - span / 4 for x in struck_later)
        and _peak(reading, layout, start + span / 10, start + span / 2, end - span / 10, upward=True)
    ]


def _peak(reading: Reading, layout: Layout, left: float, x: float, right: float, *, upward: bool) -> bool:
    """Whether the tendon at x lies beyond the centroid, and further beyond it than to the left and the right.

    It must also curve that way itself: a straight tendon under a haunch is no drape.
    """
    line = layout.profile
    if left < line.start or right > line.end:
        return False
    places = np.array([left, x, right])
    sign = 1 if upward else -1
    y = np.interp(places, line.x, line.y)
    least = _LEAST_DRAPE * reading.sections.at(x).depth
    if sign * (y[1] - np.interp(x, places[::2], y[::2])) <= least:
        return False
    sections = reading.sections.along(places)
    before, here, after = sign * (y - sections.soffit - sections.gross.centroid)
    return bool(here > max(before, after, 0.0) + least)
