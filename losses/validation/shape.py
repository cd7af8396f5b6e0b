"""The member's sections and its line in plan, built from the document and checked."""

from typing import Any

import numpy as np
import shapely

from losses.arrays import TOUCHING
from losses.document.part import Part, Unreadable
from losses.document.section import Section
from losses.document.shape import SectionChange
from losses.errors import InputError, problem, refusal
from losses.geometry.alignment import Alignment
from losses.geometry.section_changes import Sections, Stretch
from losses.geometry.sections import Shape, shape_of
from losses.units.kinds import LENGTH, POSITION
from losses.validation import conditions
from losses.validation.findings import Findings

#: In mm: the least length of a taper, of the stretch between two steps, and of an arc.
SHORTEST = 1.0


def sections(found: Findings) -> Sections:
    document = found.document
    section = document.section
    shape = shape_of(section)
    if not document.section_changes:
        return Sections.prism(shape)
    stretches: list[Stretch] = []
    start = 0.0
    for index, change in enumerate(document.section_changes):
        path = f"section_changes[{index}]"
        _require_order(found, index)
        following = _changed(found, section, change.section, f"{path}.section.")
        reached = shape if vars(following) == vars(section) else _shape_at(following, path)
        x = min(change.x, document.length)
        if x > start + TOUCHING:
            stretches.append(Stretch(start, x, shape, shape if change.curve == "step" else reached, change.curve))
            _require_transition(stretches[-1], section, following, path)
        start, shape, section = x, reached, following
    if start < document.length - TOUCHING:
        stretches.append(Stretch(start, document.length, shape, shape))
    return Sections(stretches, document.level_face)


def _require_order(found: Findings, index: int) -> None:
    """A step may stand where a taper ends."""
    document = found.document
    change: SectionChange = document.section_changes[index]
    path = f"section_changes[{index}].x"
    length = POSITION.show(document.length, found.system, 7)
    if change.x > document.length + TOUCHING:
        raise refusal(path, f"This lies beyond the member's right end. Give a position from 0 to {length}.")
    if change.curve == "step" and change.x > document.length - SHORTEST:
        raise refusal(path, "A step at the right end changes nothing. Move it, or choose a taper.")
    if not index:
        if change.x < SHORTEST:
            raise refusal(path, "The member's own section holds at the left end. Give a greater position.")
        return
    before = document.section_changes[index - 1]
    ends_a_taper = change.curve == "step" and before.curve != "step" and abs(change.x - before.x) <= TOUCHING
    if change.x < before.x + SHORTEST and not ends_a_taper:
        shown = POSITION.show(before.x, found.system)
        raise refusal(path, f"This is not right of the change before, at {shown}. List them from left to right.")


def _changed(found: Findings, before: Section, change: Part, path: str) -> Section:
    """The section before with the keys that differ. One of another shape inherits nothing."""
    given: dict[str, Any] = {name: getattr(change, name) for name in change.model_fields_set}
    if given.get("shape", before.shape) == before.shape:
        section = before.model_copy(update=given)
    else:
        section = Section.model_construct(**given)
    own = Findings(found.document, [])
    conditions.check(own, section, path)
    if own.problems:
        raise InputError(item for item in own.problems if item not in found.problems)
    return section


def _shape_at(section: Section, path: str) -> Shape:
    try:
        return shape_of(section)
    except InputError as error:
        raise InputError(problem(f"{path}.{item['path']}", item["message"]) for item in error.problems) from None


def _require_transition(stretch: Stretch, first: Section, last: Section, path: str) -> None:
    if stretch.first is stretch.last:
        return
    if first.shape != last.shape or first.name != last.name:
        raise refusal(f"{path}.curve", "Only a step can lead to another shape. Choose a step, or keep the shape.")
    if [len(ring) for ring in stretch.first.rings] != [len(ring) for ring in stretch.last.rings]:
        cure = "Choose a step, or give both as many, in the same order."
        raise refusal(f"{path}.curve", f"The two sections differ in their number of corners or voids. {cure}")
    if first.shape == "polygon":
        for share in np.linspace(0.1, 0.9, 9):
            rings = [a + share * (b - a) for a, b in zip(stretch.first.rings, stretch.last.rings, strict=True)]
            depth = stretch.first.depth + share * (stretch.last.depth - stretch.first.depth)
            heights = rings[0][:, 1]
            keeps_faces = abs(heights.min()) < TOUCHING and abs(heights.max() - depth) < TOUCHING
            if not (keeps_faces and shapely.Polygon(rings[0], rings[1:]).is_valid):
                cure = "List the corners of both sections in the same order, from the same corner."
                raise refusal(f"{path}.section.points", f"The outline twists on its way here. {cure}")


def plan(found: Findings, along: Sections) -> Alignment:
    arcs = found.document.plan
    faults = len(found.problems)
    for index, arc in enumerate(arcs):
        path = f"plan[{index}]"
        found.within_length(f"{path}.to", arc.to)
        if arc.to < arc.start + SHORTEST:
            found.add(f"{path}.to", "The arc must end to the right of its start. Give a greater position.")
        if index and arc.start < arcs[index - 1].to - TOUCHING:
            found.add(f"{path}.from", "This arc starts before the one before it ends. List them from left to right.")
        inside = [x for x in along.breaks if arc.start < x < arc.to]
        cuts = [(arc.start, 1), (arc.to, -1), *((x, side) for x in inside for side in (-1, 1))]
        width = max(along.at(x, side).width for x, side in cuts)
        if abs(arc.radius) < width:
            shown = LENGTH.show(width, found.system)
            found.add(f"{path}.radius", f"This radius is smaller than the section is wide, {shown}. Give a larger one.")
    if len(found.problems) > faults:
        raise Unreadable("plan")
    return Alignment(arcs)
