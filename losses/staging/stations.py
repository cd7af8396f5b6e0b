"""Where a member needs stations: wherever the section, a support, a tendon or a load has a corner or a jump."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from losses.arrays import TOUCHING
from losses.geometry.section_changes import Sections
from losses.geometry.tendons import Layout
from losses.staging.definition import MemberDefinition
from losses.structure.grid import Grid
from losses.tendons.jacking import Jack, JackingResult

PANELS_A_TAPER = 6


def grid_of(definition: MemberDefinition, jacked: Sequence[JackingResult | None], refinement: int) -> Grid:
    document = definition.document
    corners = [*document.report_at, *definition.sections.breaks, *definition.plan.breaks]
    jumps = list(definition.sections.steps)
    corners += [joint.at for joint in document.joints]
    for support in document.all_supports:
        held = support.columns or support.rotational_stiffness or support.horizontal_stiffness
        (jumps if held else corners).append(support.at)
    for layout, ends in zip(definition.layouts, jacked, strict=True):
        profile = layout.profile
        start, end = layout.bonded
        corners += profile.joints
        jumps += [profile.start, profile.end, start, end]
        if ends:
            corners += [*ends.corners, *_corners_of_further_pulls(layout, ends, definition.uniform_set)]
            jumps += profile.kinks
        if ramp := layout.transfer_length:
            middle = (start + end) / 2
            corners += [min(start + ramp, middle), max(end - ramp, middle)]
    for load in document.loads:
        rows = [x for x, _ in load.moments or ()]
        corners += [*rows, *(x for x in (load.start, load.to, load.at) if x is not None)]
        jumps += _repeated(rows)
    if isinstance(document.given.relaxation, list):
        corners += [x for x, _ in document.given.relaxation]
    supports = document.final_supports
    overhangs = [x for x in (0.0, document.length) if min(abs(x - support) for support in supports) > TOUCHING]
    spans = sorted([*supports, *overhangs])
    return Grid(spans, [*corners, *_along_short_tapers(definition.sections, spans)], jumps, refinement)


def _along_short_tapers(sections: Sections, spans: Sequence[float]) -> Iterator[float]:
    """The stiffness changes quickly along a haunch, so each needs some panels, if the tenth points give it too few."""
    for stretch in sections.stretches:
        if stretch.first is not stretch.last:
            start, end = stretch.start, stretch.end
            tenths = sum(10 * max(min(b, end) - max(a, start), 0) / (b - a) for a, b in pairwise(spans))
            if tenths < PANELS_A_TAPER - 1e-6:
                yield from (start + (end - start) * step / PANELS_A_TAPER for step in range(1, PANELS_A_TAPER))


def _corners_of_further_pulls(layout: Layout, jacked: JackingResult, uniform_set: bool) -> Iterator[float]:
    """With no loss between the pulls. A loss moves them only where a pull does not reach the far end."""
    for pull in range(1, len(layout.tendon.restressing) + 1):
        jacked = Jack(layout, uniform_set, pull=pull, present=jacked.after_set).run()
        yield from jacked.corners


def _repeated(rows: list[float]) -> Iterator[float]:
    return (x for x, following in pairwise(rows) if following - x < TOUCHING)
