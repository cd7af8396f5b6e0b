"""A tendon's line in elevation."""

from contextlib import suppress

import numpy as np

from losses.arrays import TOUCHING, Array
from losses.document.part import Unreadable
from losses.geometry.alignment import Alignment
from losses.geometry.drawing import strands
from losses.geometry.drawing.numbers import converted
from losses.geometry.drawing.plan import offsets
from losses.geometry.section_changes import Sections
from losses.geometry.tendons import Layout
from losses.result.geometry import TendonGeometry
from losses.units.kinds import LENGTH, POSITION, System

#: The chords of the whole line, and those of each parabola of a drape or of a member whose section varies.
_CHORDS = 60
_CHORDS_OF_A_PIECE = 6


def tendon_line(layout: Layout, sections: Sections, plan: Alignment, system: System) -> TendonGeometry:
    """Its marks and its line in plan are left to the caller."""
    line, tendon = layout.profile, layout.tendon
    x, side = _stations(layout, sections)
    level = line.at(x)[0]
    at, heights, _ = np.array(line.points).T
    points = np.column_stack([at / POSITION.size(system), (heights - sections.soffit(at)) / LENGTH.size(system)])
    diameter = layout.duct or tendon.size
    count = tendon.number * (tendon.count or 0)
    drawn: TendonGeometry = {
        "name": layout.name,
        "system": tendon.system,
        "x": converted(x, POSITION, system),
        "y": converted(level - sections.soffit(x, side), LENGTH, system),
        "z": converted(offsets(layout, plan, x), LENGTH, system),
        "points": (points if sections.prismatic else points.round(6) + 0.0).tolist(),
        "jacks": layout.jacks,
        "bonded": converted(layout.bonded, POSITION, system),
        "diameter": diameter and converted(diameter, LENGTH, system),
        "strands": 0 if tendon.post_tensioned else count,
        "harped": bool(strands.is_harped(layout)),
        "marks": [],
    }
    if not sections.prismatic:
        drawn["level"] = converted(level, LENGTH, system)
    if layout.external:
        drawn["deviators"] = drawn["points"][1:-1]
    with suppress(Unreadable):
        if tendon.post_tensioned and tendon.restressing:
            drawn["restressed_ages"] = [pull.age for pull in tendon.restressing]
    if (removed := getattr(tendon, "removed_age", None)) is not None:
        drawn["removed_age"] = removed
    return drawn


def _stations(layout: Layout, sections: Sections) -> tuple[Array, Array]:
    """The positions at which the line is drawn, and the side of each. A step of the section comes twice."""
    line = layout.profile
    x = np.union1d(np.linspace(line.start, line.end, _CHORDS + 1), line.joints)
    if sections.prismatic and not getattr(layout.tendon, "drape", None):
        return x, np.zeros(len(x))
    ends = np.array([line.start, *line.joints, line.end])
    breaks = [place for place in sections.breaks if line.start + TOUCHING < place < line.end - TOUCHING]
    x = np.unique(np.r_[x, breaks, np.linspace(ends[:-1], ends[1:], _CHORDS_OF_A_PIECE + 1).ravel()])
    x = x[np.append(True, np.diff(x) > 4 * TOUCHING)]
    steps = [x[np.abs(x - place).argmin()] for place in breaks if place in sections.steps]
    x = np.sort(np.r_[x, steps])
    return x, np.where(np.append(np.diff(x) == 0, True), -1.0, 1.0)
