"""The edge of an end zone, where the higher limit of the ends stops. It may lie between two stations."""

from dataclasses import replace

import numpy as np

from losses.response.checks.check import Check, worst
from losses.staging.member import Member
from losses.units.kinds import NUMBER, POSITION, STRESS


def or_at_the_edge_of_an_end_zone(member: Member, check: Check) -> Check:
    """A check that passes at every station gives way to one that fails at an edge."""
    if not check.passed or not np.ndim(check.allowed.symbol.value):
        return check
    # No edge can fail while the worst stress of all stations is within the strictest limit.
    size = member.along(check.found) * (-1 if check.kind == "tension" else 1)
    if size.max() <= np.abs(check.allowed.symbol.value).min():
        return check
    shown = member.grid.shown
    x = member.grid.x[shown]
    inside = member.simple_ends[shown]
    failures = []
    for edge in (edge for zone in member.end_zones for edge in zone if x[0] < edge < x[-1]):
        after = int(np.searchsorted(x, edge))
        # A station on the edge itself is inside the zone.
        for pair in ((after - 1, after), (after, min(after + 1, len(x) - 1))):
            inner, outer = pair if inside[pair[0]] else pair[::-1]
            if inside[inner] and not inside[outer] and x[pair[0]] <= edge <= x[pair[1]] and x[inner] != x[outer]:
                at_edge = _interpolated(member, check, edge, int(shown[inner]), int(shown[outer]))
                if not at_edge.passed:
                    failures.append(at_edge)
    return worst(failures or [check])


def _interpolated(member: Member, check: Check, edge: float, inner: int, outer: int) -> Check:
    """It is worked at the outer station, whose limit holds up to the edge."""
    work, x = check.work, member.grid.x
    stress = check.found
    title = f"The same at x = {work.show(x[inner], POSITION)}, in the end zone"
    beside = work.numeric("f_end", title, float(member.along(stress)[inner]), STRESS, "As above")
    title = f"Share of the way there at which that zone ends, x = {work.show(edge, POSITION)}"
    share = work.numeric("r_edge", title, float((edge - x[outer]) / (x[inner] - x[outer])), NUMBER, "Geometry")
    found = work.formula("f_edge", "Stress at that edge", stress + share * (beside - stress), STRESS, "Interpolation")
    return replace(check, found=found, station=outer, x=edge)
