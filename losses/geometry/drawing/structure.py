"""The member's faces along its length, its supports and its joints."""

import math

import numpy as np

from losses.arrays import Array
from losses.document.member import Document
from losses.document.supports import Support
from losses.geometry.drawing.numbers import converted
from losses.geometry.section_changes import Sections
from losses.result.geometry import ElevationGeometry, Fixity, JointGeometry, SupportGeometry, SupportKind
from losses.units.kinds import LENGTH, POSITION, System

#: The chords of one taper or haunch, at most and at least. Between these, the whole member has about `_CHORDS`.
_MAX_CHORDS = 16
_MIN_CHORDS = 4
_CHORDS = 600


def stations_of(sections: Sections) -> tuple[Array, Array]:
    """The positions at which a varying section is drawn, and the side of each. A step comes twice."""
    chords = min(max(_CHORDS // len(sections.stretches), _MIN_CHORDS), _MAX_CHORDS)
    stations = [(0.0, 0.0)]
    for stretch in sections.stretches:
        if stretch.start in sections.steps:
            stations.append((stretch.start, 1.0))
        count = 1 if stretch.first is stretch.last else chords
        stations += [(x, -1.0) for x in np.linspace(stretch.start, stretch.end, count + 1)[1:].tolist()]
    x, side = np.array(stations).T
    return x, side


def elevation(sections: Sections, system: System) -> ElevationGeometry:
    x, side = stations_of(sections)
    shapes = sections.along(x, side)
    return {
        "x": converted(x, POSITION, system),
        "top": converted(shapes.soffit + shapes.depth, LENGTH, system),
        "soffit": converted(shapes.soffit, LENGTH, system),
        "centroid": converted(shapes.soffit + shapes.gross.centroid, LENGTH, system),
        "changes": converted(sections.breaks, POSITION, system),
    }


def has_special_supports(document: Document) -> bool:
    """Whether some support is more than a sliding bearing that is always there."""
    return any(support.model_fields_set - {"at"} for support in document.all_supports)


def supports(document: Document, system: System) -> list[SupportGeometry]:
    return [_support(support, system) for support in document.all_supports]


def joints(document: Document, system: System) -> list[JointGeometry]:
    return [{"x": converted(joint.at, POSITION, system), "until_age": joint.until_age} for joint in document.joints]


def _support(support: Support, system: System) -> SupportGeometry:
    of_columns: Fixity = "spring" if support.columns else "free"
    rotation = _fixity(support.rotational_stiffness, of_columns)
    horizontal = _fixity(support.horizontal_stiffness, of_columns)
    vertical = _fixity(support.vertical_stiffness, "fixed")
    kind: SupportKind = "bearing"
    if rotation == "fixed":
        kind = "fixed"
    elif support.columns:
        kind = "column"
    elif "spring" in (rotation, horizontal, vertical):
        kind = "spring"
    return {
        "x": converted(support.at, POSITION, system),
        "kind": kind,
        "rotation": rotation,
        "horizontal": horizontal,
        "vertical": vertical,
        "columns": [column.far_end for column in support.columns],
        "from_age": support.from_age,
        "until_age": support.until_age,
        "settlement": converted(support.settlement, LENGTH, system) if support.settlement else None,
        "settlement_age": support.settlement_age,
    }


def _fixity(stiffness: float | None, default: Fixity) -> Fixity:
    if stiffness is None:
        return default
    if math.isinf(stiffness):
        return "fixed"
    return "spring" if stiffness else "free"
