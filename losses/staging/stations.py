"""Where a member needs stations: wherever a tendon or a load has a corner or a jump."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from losses.arrays import TOUCHING
from losses.staging.definition import MemberDefinition
from losses.structure.grid import Grid
from losses.tendons.jacking import JackingResult


def grid_of(
    definition: MemberDefinition, supports: Sequence[float], jacked: Sequence[JackingResult | None], refinement: int
) -> Grid:
    document = definition.document
    corners = [*document.report_at, *definition.sections.breaks, *definition.plan.breaks]
    jumps = list(definition.sections.steps)
    for layout, ends in zip(definition.layouts, jacked, strict=True):
        profile = layout.profile
        start, end = layout.bonded
        corners += profile.joints
        jumps += [profile.start, profile.end, start, end]
        if ends:
            corners += ends.corners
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
    overhangs = [x for x in (0.0, document.length) if min(abs(x - support) for support in supports) > TOUCHING]
    return Grid(sorted([*supports, *overhangs]), corners, jumps, refinement)


def _repeated(rows: list[float]) -> Iterator[float]:
    return (x for x, following in pairwise(rows) if following - x < TOUCHING)
