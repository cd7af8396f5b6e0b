"""Checks across the fields of the member: concrete, loads, tables and ages."""

from collections.abc import Sequence

from losses.arrays import TOUCHING
from losses.document import concrete_classes
from losses.document.concrete import Concrete, Rebar
from losses.document.member import DeckAge, Load
from losses.document.part import Part
from losses.geometry.section_changes import Sections
from losses.materials.deck_concrete import composite_age
from losses.units.kinds import AGE, LENGTH, STRENGTH
from losses.validation import requirements
from losses.validation.findings import Findings


def check(found: Findings, sections: Sections | None) -> None:
    for step in (_stations, _classes, _final_age, _deck_ages, _given_creep, _relaxation):
        found.attempt(step, found)
    for index, load in enumerate(getattr(found.document, "loads", [])):
        for load_step in (_kind_of_load, _place_of_load, _moments, _age_of_load):
            found.attempt(load_step, found, load, f"loads[{index}]")
    if sections:
        for index, layer in enumerate(getattr(found.document, "rebar", [])):
            found.attempt(_rebar, found, layer, f"rebar[{index}]", sections)
        found.attempt(_haunch, found, sections)


def _rebar(found: Findings, layer: Rebar, path: str, sections: Sections) -> None:
    found.one_of(layer, path, requirements.LAYER)
    key, what = ("y", "a height") if layer.d is None else ("d", "a depth")
    least = min(shape.depth for shape in sections.shapes)
    if getattr(layer, key) >= least:
        shown = LENGTH.show(least, found.system)
        found.add(f"{path}.{key}", f"This layer is outside the concrete. Give {what} below {shown}.")


def _stations(found: Findings) -> None:
    for index, x in enumerate(found.document.report_at):
        found.within_length(f"report_at[{index}]", x)


def _classes(found: Findings) -> None:
    document = found.document
    found.attempt(lambda: _class(found, document.concrete, "concrete"))
    if document.deck:
        _class(found, document.deck.concrete, "deck.concrete")


def _class(found: Findings, concrete: Concrete, path: str) -> None:
    """A strength that is typed beside a class must be the class's own, to the rounding of other units."""
    if concrete.strength_class:
        named = concrete_classes.find(concrete.strength_class)
        for key, strength in named.strengths.items():
            if abs(getattr(concrete, key) / strength - 1) > 1e-3:
                own = STRENGTH.show(strength, found.system)
                found.add(f"{path}.{key}", f"{named.name} sets this to {own}. Remove this, or remove the class.")


def _age_of_load(found: Findings, load: Load, path: str) -> None:
    if not isinstance(load.age, DeckAge):
        age_in_life(found, load, path)
        return
    load.discard("age")
    if deck := found.document.deck:
        load.__dict__["age"] = DeckAge(composite_age(deck))
        age_in_life(found, load, path)
    else:
        found.add(f"{path}.age", "There is no deck for this load to follow. Give its age in days, or give the deck.")


def _final_age(found: Findings) -> None:
    ages = found.document.ages
    if ages.final is not None and ages.transfer is not None and ages.final < ages.transfer:
        transfer = AGE.show(ages.transfer, found.system)
        found.reject(ages, "ages", "final", f"This is before transfer. Give an age of {transfer} or more.")


def age_in_life(found: Findings, part: Part, path: str, name: str = "age") -> None:
    """The age of an event must lie from transfer to the final age."""
    age, ages = getattr(part, name), found.document.ages
    if age is None:
        return
    transfer, final = getattr(ages, "transfer", None), getattr(ages, "final", None)
    if transfer is not None and age < transfer * (1 - 1e-12):
        found.reject(part, path, name, f"This is before transfer. Give {AGE.show(transfer, found.system)} or more.")
    elif final is not None and age > final * (1 + 1e-12):
        shown = AGE.show(final, found.system)
        found.reject(part, path, name, f"This is after the final age, {shown}. Lower it, or raise the final age.")


def _deck_ages(found: Findings) -> None:
    if deck := found.document.deck:
        for name in ("age", "composite_age"):
            found.attempt(age_in_life, found, deck, "deck", name)
        if deck.composite_age is not None and deck.composite_age < deck.age:
            cast = AGE.show(deck.age, found.system)
            found.add("deck.composite_age", f"The deck cannot act before it is cast. Give {cast} or more.")


def _haunch(found: Findings, sections: Sections) -> None:
    shape = next((each for each in sections.shapes if not each.top_width), None)
    if found.document.deck and found.document.deck.haunch and shape:
        if shape.outline is None:
            found.add_once("section.top_width", "The deck's haunch is as wide as the member's top. Give that width.")
        else:
            found.add("deck.haunch", "The section has no flat top to carry a haunch. Remove it, or change the outline.")


def _given_creep(found: Findings) -> None:
    given = found.document.given
    if given.gives("creep_coefficient") and given.gives("specific_creep"):
        found.add("given.specific_creep", "Give either the creep coefficient or the specific creep, not both.")


def _relaxation(found: Findings) -> None:
    if isinstance(table := found.document.given.relaxation, list):
        _table(found, "given.relaxation", [x for x, _ in table], jumps=False)


def _kind_of_load(found: Findings, load: Load, path: str) -> None:
    found.one_of(load, path, requirements.LOAD)
    if load.gives("at") and not load.gives("point"):
        found.add(f"{path}.at", "Only a point load acts at one position. Remove this, or give a point load.")
    for name, key in (("start", "from"), ("to", "to")):
        if load.gives(name) and not load.gives("line"):
            found.add(f"{path}.{key}", "Only a line load has a start and an end. Remove this, or give a line load.")


def _place_of_load(found: Findings, load: Load, path: str) -> None:
    for name, key in (("at", "at"), ("start", "from"), ("to", "to")):
        found.within_length(f"{path}.{key}", getattr(load, name, None) or 0.0)
    start = load.start or 0.0
    if load.to is not None and load.to <= start + TOUCHING:
        found.add(f"{path}.to", "The load must end to the right of its start. Give a greater position.")
    elif load.to is None and abs(start - found.document.length) <= TOUCHING:
        found.add(f"{path}.from", "The load starts at the right end, so it has no length. Give a smaller position.")


def _moments(found: Findings, load: Load, path: str) -> None:
    if load.moments:
        _table(found, f"{path}.moments", [x for x, _ in load.moments], jumps=True)


def _table(found: Findings, path: str, positions: Sequence[float], *, jumps: bool) -> None:
    """With `jumps`, an x may stand twice: the value to its left, then the value to its right."""
    cure = "List the rows from left to right" + ("; an x may stand twice, for a jump." if jumps else ".")
    apart = 2 if jumps else 1
    for row, x in enumerate(positions):
        found.within_length(f"{path}[{row}][0]", x)
        backwards = row > 0 and x < positions[row - 1] - TOUCHING
        if backwards or (row >= apart and x <= positions[row - apart] + TOUCHING):
            found.add(f"{path}[{row}][0]", f"The table runs backwards or stands still here. {cure}")
    if jumps and (min(positions) > TOUCHING or max(positions) < found.document.length - TOUCHING):
        found.add(path, "The moments must cover the whole member. Add a row at x = 0 and one at its right end.")
