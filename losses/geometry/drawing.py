"""What a drawing of the member needs, as plain numbers."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from losses.arrays import Values
from losses.document.concrete import Deck
from losses.document.member import Document
from losses.document.part import Unreadable
from losses.geometry import strands
from losses.geometry.alignment import Alignment
from losses.geometry.section_changes import Sections
from losses.geometry.sections import Shape, as_drawn
from losses.geometry.tendons import Layout
from losses.result.types import Geometry, SectionGeometry, TendonGeometry
from losses.units import kinds

_MAX_MARKS = 60


def _converted(values: Values, kind: kinds.Kind, system: kinds.System) -> Any:
    return ((np.asarray(values, dtype=float) / kind.size(system)).round(6) + 0.0).tolist()


def geometry(
    document: Document,
    sections: Sections | None,
    plan: Alignment,
    layouts: Sequence[Layout],
    system: kinds.System,
    cut: float | None = None,
) -> Geometry:
    """Whatever is readable of the member. The section is drawn at x = `cut`, by default the first midspan."""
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
        drawn["length"] = _converted(document.length, kinds.POSITION, system)
        supports = document.final_supports or [0.0, document.length]
        cut = sum(supports[:2]) / len(supports[:2]) if cut is None else cut
        drawn["supports"] = _converted(supports, kinds.POSITION, system)
        drawn["cut"] = _converted(cut, kinds.POSITION, system)
    shape = sections and sections.at(cut or 0.0)
    with suppress(Unreadable):
        drawn["rebar"] = [
            {
                "y": _converted(layer.height(shape.depth if shape else 0.0), kinds.LENGTH, system),
                "area": _converted(layer.area, kinds.AREA, system),
            }
            for layer in document.rebar
        ]
    if shape:
        drawn["section"] = _section(document, shape, system)
        with suppress(Unreadable):
            if document.deck:
                drawn["deck"] = {"outline": _converted(_deck(document.deck, shape), kinds.LENGTH, system)}
        readable = []
        for layout in layouts:
            with suppress(Unreadable):
                drawn["tendons"].append(_tendon(layout, system))
                readable.append(layout)
        for tendon, (at_cut, at_end) in zip(drawn["tendons"], _both_marks(readable, shape, cut), strict=True):
            tendon["marks"] = _converted(at_cut, kinds.LENGTH, system)
            tendon["end_marks"] = _converted(at_end, kinds.LENGTH, system)
    return drawn


def _section(document: Document, shape: Shape, system: kinds.System) -> SectionGeometry:
    ratio = getattr(document.section, "volume_to_surface", None) or (
        shape.perimeter and shape.gross.area / shape.perimeter
    )
    return {
        "shape": document.section.shape,
        "outline": None if shape.outline is None else _converted(shape.outline, kinds.LENGTH, system),
        "voids": [_converted(as_drawn(void, document.section), kinds.LENGTH, system) for void in shape.voids],
        "depth": _converted(shape.depth, kinds.LENGTH, system),
        "centroid": _converted(shape.gross.centroid, kinds.LENGTH, system),
        "area": _converted(shape.gross.area, kinds.AREA, system),
        "inertia": _converted(shape.gross.inertia, kinds.INERTIA, system),
        "volume_to_surface": ratio and _converted(ratio, kinds.LENGTH, system),
    }


def _deck(deck: Deck, shape: Shape) -> list[tuple[float, float]]:
    under, haunch = shape.depth + deck.haunch, (shape.top_width or 0.0) / 2
    right = [(haunch, shape.depth), (haunch, under)] if deck.haunch else []
    right += [(deck.width / 2, under), (deck.width / 2, under + deck.thickness)]
    return [*right, *((-z, y) for z, y in reversed(right))]


def _tendon(layout: Layout, system: kinds.System) -> TendonGeometry:
    line = layout.profile
    x = np.union1d(np.linspace(line.start, line.end, 61), line.joints)
    y, z = line.at(x)
    diameter = layout.duct or layout.tendon.size
    count = layout.tendon.number * (layout.tendon.count or 0)
    return {
        "name": layout.name,
        "system": layout.tendon.system,
        "x": _converted(x, kinds.POSITION, system),
        "y": _converted(y, kinds.LENGTH, system),
        "z": _converted(z, kinds.LENGTH, system),
        "points": [[x / kinds.POSITION.size(system), y / kinds.LENGTH.size(system)] for x, y, _ in line.points],
        "jacks": layout.jacks,
        "bonded": _converted(layout.bonded, kinds.POSITION, system),
        "diameter": diameter and _converted(diameter, kinds.LENGTH, system),
        "strands": 0 if layout.tendon.post_tensioned else count,
        "harped": bool(strands.is_harped(layout)),
        "marks": [],
    }


def _both_marks(layouts: Sequence[Layout], shape: Shape, cut: float | None) -> Iterator[tuple[Any, Any]]:
    """Of each tendon, at the cut and at the left end. Straight strands have the same places in both."""
    placed = {} if cut is None else strands.pattern(layouts, shape, cut, {})
    straight = {layout.index for layout in layouts if _is_straight_from_the_end(layout)}
    at_cut = {layout.index: placed.get(layout.index) or _marks(layout, shape, cut) for layout in layouts}
    at_end = strands.pattern(layouts, shape, 0.0, {index: at_cut[index] for index in straight if at_cut[index]})
    for layout in layouts:
        yield at_cut[layout.index], at_end.get(layout.index) or _marks(layout, shape, 0.0)


def _is_straight_from_the_end(layout: Layout) -> bool:
    line = layout.profile
    return line.start <= 0 and not (layout.tendon.post_tensioned or line.has_z or strands.is_harped(layout))


def _kept_to(layout: Layout, shape: Shape, widths: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    """A duct that dips into a web stays over that web where it rises into a flange."""
    heights = layout.profile.at(np.linspace(layout.profile.start, layout.profile.end, 21))[0]
    middle = shape.widths_at(float(heights.min() + heights.max()) / 2)
    within = all(any(a <= left and right <= b for a, b in widths) for left, right in middle)
    return list(middle if middle and within else widths)


def _marks(layout: Layout, shape: Shape, cut: float | None) -> list[tuple[float, float]]:
    """Strands or ducts at the cut. With no z they are spread over the concrete at their height."""
    line, tendon = layout.profile, layout.tendon
    if cut is None or not line.start <= cut <= line.end:
        return []
    y, z = (float(value[0]) for value in line.at(np.array([cut])))
    if line.has_z or not (widths := shape.widths_at(y)):
        return [(z, y)]
    if tendon.post_tensioned:
        widths = _kept_to(layout, shape, widths)
    count = min(tendon.number * (1 if tendon.post_tensioned else tendon.count or 1), _MAX_MARKS)
    each = -(-count // len(widths))
    marks = [(left + (right - left) * (place + 1) / (each + 1), y) for left, right in widths for place in range(each)]
    return marks[:count] if tendon.count and not tendon.post_tensioned else marks
