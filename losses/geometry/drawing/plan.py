"""The member and its tendons seen from above."""

import math

import numpy as np

from losses.arrays import TOUCHING, Array, Values
from losses.geometry.alignment import Alignment
from losses.geometry.drawing.numbers import converted
from losses.geometry.drawing.structure import stations_of
from losses.geometry.section_changes import Sections
from losses.geometry.sections import Shape
from losses.geometry.tendons import Layout
from losses.result.geometry import PlanGeometry, Points
from losses.units.kinds import POSITION, System

#: The angle of one chord of an arc, and the least and the most chords that an arc has.
_CHORD_ANGLE = math.radians(2.5)
_MIN_CHORDS = 24
_MAX_CHORDS = 288


def member_in_plan(length: float, sections: Sections, plan: Alignment, system: System) -> PlanGeometry:
    stations = [(0.0, 0.0), (length, -1.0)]
    if not sections.prismatic:
        stations = list(zip(*(values.tolist() for values in stations_of(sections)), strict=True))
    known = np.array([x for x, _ in stations])
    stations += [(x, 0.0) for x in _along_arcs(plan).tolist() if np.abs(known - x).min() > 4 * TOUCHING]
    stations.sort()
    x = np.array([x for x, _ in stations])
    sides = np.array([_sides(sections.at(*station)) for station in stations]).T
    return {
        "x": converted(x, POSITION, system),
        "centre_line": _points(plan, x, 0.0, system),
        "heading": (plan.heading(x).round(9) + 0.0).tolist(),
        "edges": [_points(plan, x, z, system) for z in sides],
        "arcs": [
            {
                "start": converted(arc.start, POSITION, system),
                "end": converted(arc.to, POSITION, system),
                "radius": converted(arc.radius, POSITION, system),
            }
            for arc in plan.arcs
        ],
    }


def tendon_in_plan(layout: Layout, plan: Alignment, system: System) -> Points:
    """An external tendon cuts straight across a curve, from one of its points to the next."""
    line = layout.profile
    x = np.array([x for x, _, _ in line.points])
    if not layout.external:
        curves = _along_arcs(plan)
        x = np.union1d(x, curves[(curves > line.start) & (curves < line.end)])
        if line.has_z:
            x = np.unique(np.r_[x, line.joints, np.linspace(line.start, line.end, 61)])
    return _points(plan, x, line.at(x)[1], system)


def offsets(layout: Layout, plan: Alignment, x: Array) -> Array:
    """A tendon's z in the section at each x. Between deviators on a curve, it lies inside the line of its points."""
    z = layout.profile.at(x)[1]
    if not (plan and layout.external):
        return z
    at, _, across = np.array(layout.profile.points).T
    points = _complex(plan, at, across)
    piece = np.clip(np.searchsorted(at, x, side="right") - 1, 0, len(at) - 2)
    # Both ends of the chord, along and across the member at x.
    start, end = (
        (points[index] - _complex(plan, x, 0.0)) / np.exp(1j * plan.heading(x)) for index in (piece, piece + 1)
    )
    run = (end - start).real
    return np.where(run > TOUCHING, start.imag - start.real * (end - start).imag / np.maximum(run, TOUCHING), z)


def _complex(plan: Alignment, x: Array, z: Values) -> Values:
    along, across = plan.position(x, z)
    return along + 1j * across


def _along_arcs(plan: Alignment) -> Array:
    counts = (min(math.ceil(plan.turn(arc.start, arc.to) / _CHORD_ANGLE), _MAX_CHORDS) for arc in plan.arcs)
    chords = (
        np.linspace(arc.start, arc.to, max(count, _MIN_CHORDS) + 1)
        for arc, count in zip(plan.arcs, counts, strict=True)
    )
    return np.unique(np.concatenate(list(chords)))


def _sides(shape: Shape) -> tuple[float, float]:
    if shape.outline is None:
        return -shape.width / 2, shape.width / 2
    return float(shape.outline[:, 0].min()), float(shape.outline[:, 0].max())


def _points(plan: Alignment, x: Array, z: Values, system: System) -> Points:
    points: Points = converted(np.column_stack(plan.position(x, z)), POSITION, system)
    return points
