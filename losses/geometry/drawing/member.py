"""The geometry as a whole, and the section at the cut."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from losses.arrays import TOUCHING
from losses.document.concrete import Deck
from losses.document.member import Document
from losses.document.part import Unreadable
from losses.geometry.alignment import Alignment
from losses.geometry.drawing import structure
from losses.geometry.drawing.cut import Cut
from losses.geometry.drawing.marks import marks_at_cut_and_end
from losses.geometry.drawing.numbers import converted
from losses.geometry.drawing.plan import member_in_plan, tendon_in_plan
from losses.geometry.drawing.tendons import tendon_line
from losses.geometry.section_changes import Sections
from losses.geometry.sections import Shape, as_drawn
from losses.geometry.tendons import Layout
from losses.result.geometry import Geometry, RebarGeometry, SectionGeometry
from losses.units.kinds import AREA, INERTIA, LENGTH, POSITION, System


def geometry(
    document: Document,
    sections: Sections | None,
    plan: Alignment,
    layouts: Sequence[Layout],
    system: System,
    cut: float | None = None,
    side: float = 0.0,
) -> Geometry:
    """Whatever is readable of the member.

    The section is drawn at x = `cut`, by default the first midspan. At a step or a joint it is that on the right,
    unless `side` is -1.
    """
    drawn: Geometry = {
        "length": None,
        "supports": [],
        "section": None,
        "deck": None,
        "rebar": [],
        "cut": None,
        "tendons": [],
    }
    with suppress(Unreadable):
        drawn["length"] = converted(document.length, POSITION, system)
        supports = [support.at for support in document.all_supports if support.until_age is None]
        first_span = supports[:2] or [0.0, document.length]
        cut = sum(first_span) / len(first_span) if cut is None else cut
        drawn["supports"] = converted(supports, POSITION, system)
    if cut is not None:
        drawn["cut"] = converted(cut, POSITION, system)
    with suppress(Unreadable):
        if structure.has_special_supports(document):
            drawn["all_supports"] = structure.supports(document, system)
    with suppress(Unreadable):
        if document.joints:
            drawn["joints"] = structure.joints(document, system)
    shape = sections.at(cut or 0.0, side) if sections else None
    with suppress(Unreadable):
        drawn["rebar"] = _rebar(document, shape, system)
    if not (sections and shape):
        return drawn

    drawn["section"] = _section(document, sections, cut or 0.0, side, system)
    with suppress(Unreadable):
        if document.deck:
            drawn["deck"] = {"outline": converted(_deck(document.deck, shape), LENGTH, system)}
    if not sections.prismatic:
        drawn["end_section"] = _section(document, sections, 0.0, 0.0, system)
        drawn["elevation"] = structure.elevation(sections, system)
    with suppress(Unreadable):
        if plan:
            drawn["plan"] = member_in_plan(document.length, sections, plan, system)

    readable = []
    for layout in layouts:
        with suppress(Unreadable):
            drawn["tendons"].append(tendon_line(layout, sections, plan, system))
            readable.append(layout)
    at_joint = any(abs(joint["x"] - (drawn["cut"] or 0.0)) < 1e-6 for joint in drawn.get("joints", []))
    place = None if cut is None else Cut.through(sections, cut, side, at_joint)
    marks = marks_at_cut_and_end(readable, plan, place, Cut.through(sections, 0.0))
    for tendon, layout, (at_cut, at_end) in zip(drawn["tendons"], readable, marks, strict=True):
        tendon["marks"] = converted(at_cut, LENGTH, system)
        tendon["end_marks"] = converted(at_end, LENGTH, system)
        if plan:
            tendon["plan"] = tendon_in_plan(layout, plan, system)
    return drawn


def _rebar(document: Document, shape: Shape | None, system: System) -> list[RebarGeometry]:
    return [
        {
            "y": converted(layer.height(shape.depth if shape else 0.0), LENGTH, system),
            "area": converted(layer.area, AREA, system),
        }
        for layer in document.rebar
        if (layer.y is not None if layer.d is None else shape)
    ]


def _section(document: Document, sections: Sections, x: float, side: float, system: System) -> SectionGeometry:
    shape = sections.at(x, side)
    name = _shape_name(document, sections, x, side)
    typed = sections.along(np.array([x]), side).typed_volume_to_surface if sections.types_a_size else None
    ratio = (shape.perimeter and shape.gross.area / shape.perimeter) if typed is None else float(np.ravel(typed)[0])
    return {
        "shape": name,
        "outline": None if shape.outline is None else converted(shape.outline, LENGTH, system),
        "voids": [converted(as_drawn(void, name), LENGTH, system) for void in shape.voids],
        "depth": converted(shape.depth, LENGTH, system),
        "centroid": converted(shape.gross.centroid, LENGTH, system),
        "area": converted(shape.gross.area, AREA, system),
        "inertia": converted(shape.gross.inertia, INERTIA, system),
        "volume_to_surface": ratio and converted(ratio, LENGTH, system),
    }


def _shape_name(document: Document, sections: Sections, x: float, side: float) -> str:
    """Only a step leads to another shape, so it is the last one that is named up to x."""
    name: str = document.section.shape
    reach = x + (-2 if side < 0 else 2) * TOUCHING
    for change in () if sections.prismatic else document.section_changes:
        if change.x < reach:
            name = getattr(change.section, "shape", None) or name
    return name


def _deck(deck: Deck, shape: Shape) -> list[tuple[float, float]]:
    under, haunch = shape.depth + deck.haunch, (shape.top_width or 0.0) / 2
    right = [(haunch, shape.depth), (haunch, under)] if deck.haunch else []
    right += [(deck.width / 2, under), (deck.width / 2, under + deck.thickness)]
    return [*right, *((-z, y) for z, y in reversed(right))]
