"""What a document must give, whether or not it does yet. The checks refuse it by these rules, and a form stars by them.

A rule reads only choices and which fields are given, so it holds for a document that is far from complete.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

from losses.codes.code import Code
from losses.document.concrete import Concrete, Rebar
from losses.document.member import Document, Load
from losses.document.part import Part, Unreadable
from losses.document.supports import Column, Joint, Support
from losses.document.tendon import Drape, Friction, ProfilePoint, Restressing, Tendon
from losses.methods.method import Method
from losses.methods.options import Options

_Rule = TypeVar("_Rule")


class Requirement(NamedTuple):
    """Any one of `paths` meets it. The first is the usual one, at which its absence is reported."""

    paths: tuple[str, ...]
    message: str = ""


class OneOf(NamedTuple):
    """Fields of one part, of which exactly one must be given."""

    names: tuple[str, ...]
    cure: str


STEEL = OneOf(("area", "size"), "Give the steel area, or a size and a count.")
JACKING = OneOf(("jacking_stress", "jacking_force"), "Give the jacking stress or the jacking force.")
LINE = OneOf(("profile", "drape"), "Give the points of a profile, or a drape by span.")
HEIGHT = OneOf(
    ("y", "e", "d"), "Give y, the height above the soffit, e, the eccentricity, or d, the depth below the top."
)
WOBBLE = OneOf(("wobble", "unintended_angle"), "Give the wobble K or the unintended angle k; 0 if there is none.")
LOAD = OneOf(
    ("line", "point", "axial", "moments"),
    "A load is one of: a line load, a point load, an axial force, a table of moments.",
)
LAYER = OneOf(("y", "d"), "Give y, the height above the soffit, or d, the depth below the top.")
COLUMN = OneOf(("depth", "diameter"), "Give the column's two sizes, or its diameter.")
ONE_OF: dict[type[Part], tuple[OneOf, ...]] = {
    Tendon: (STEEL, JACKING, LINE),
    Restressing: (JACKING,),
    ProfilePoint: (HEIGHT,),
    Friction: (WOBBLE,),
    Load: (LOAD,),
    Rebar: (LAYER,),
    Column: (COLUMN,),
}
#: The fields that give a concrete's strength, and those of which every concrete needs one.
STRENGTHS = ("strength", "cube_strength", "strength_class")
STRENGTH_OR_MODULUS = (*STRENGTHS, "modulus", "modulus_at_transfer")
#: The ages that have no meaning without the age at transfer.
_EVENTS: dict[type[Part], tuple[str, ...]] = {
    Support: ("from_age", "until_age", "settlement_age"),
    Joint: ("until_age",),
    Restressing: ("age",),
    Tendon: ("removed_age",),
}


def of_parts(document: Document) -> Iterator[Requirement]:
    for start, part in list(document.parts()):
        yield from until_unreadable(_of_part(part, start, document))


def _of_part(part: Part, start: str, document: Document) -> Iterator[Requirement]:
    """What follows from the fields that one part gives. `start` begins the paths of its fields."""
    for names, message in _companions(part, document):
        yield Requirement(tuple(start + name for name in names), f"This is missing. {message}")
    if isinstance(part, Tendon) and part.gives("age") and part.post_tensioned:
        message = "A tendon has an age at stressing, so give the age of the first stressing too."
        yield Requirement(("ages.transfer",), message)
    if any(map(part.gives, _EVENTS.get(type(part), ()))) or (isinstance(part, Support) and part.settlement):
        message = "Something happens at a given age, so give the age of the first stressing too."
        yield Requirement(("ages.transfer",), message)


def _companions(part: Part, document: Document) -> Iterator[tuple[tuple[str, ...], str]]:
    match part:
        case Document() if part.deck and part.deck.haunch and part.section.shape == "properties":
            yield ("section.top_width",), "The deck's haunch is as wide as the member's top. Give that width."
        case Concrete():
            yield STRENGTH_OR_MODULUS, "Give the cylinder or the cube strength."
        case Tendon():
            if part.gives("size") and not part.gives("area"):
                yield ("count",), "Give the number of strands, wires or bars of that size."
            read = getattr(part, "measured_elongation", None)
            if read and read.model_fields_set and part.post_tensioned:
                for end in ("left", "right"):
                    if part.jacking == "both" or end in part.jacking:
                        cure = "Give the elongation at each jack, since their sum is compared."
                        yield (f"measured_elongation.{end}",), cure
        case Drape() if sum(not support.gives("until_age") for support in document.supports or []) > 2:
            yield ("high",), "Give the height of the tendon at each inner support."
        case Load() if part.gives("point"):
            yield ("at",), "Give the position of the point load."
        case Column() if part.gives("depth"):
            yield ("width",), COLUMN.cure
        case Support():
            if part.gives("settlement_age"):
                yield ("settlement",), "Give the settlement, or remove its age."
            if part.settlement:
                yield ("settlement_age",), "Give the age at which the support settles."


def of_method(document: Document, method: Method, options: Options) -> Iterator[Requirement]:
    message = f"This is missing. Give a value, since {method.title} needs it."
    for path in method.required_inputs(document, options):
        if path == "section.volume_to_surface":
            yield from (Requirement((each,), message) for each in until_unreadable(_without_outline(document)))
        elif path.endswith("concrete.strength"):
            yield Requirement(tuple(path.removesuffix("strength") + name for name in STRENGTHS), message)
        else:
            yield Requirement((path,), message)


def _without_outline(document: Document) -> Iterator[str]:
    """A section that is given by its properties has no outline from which V/S could follow."""
    shape = document.section.shape
    if shape == "properties":
        yield "section.volume_to_surface"
    for index, change in enumerate(document.section_changes):
        new: Any = change.section
        if new.shape == "properties" != shape:
            yield f"section_changes[{index}].section.volume_to_surface"
        shape = new.shape or shape


def of_every_method(document: Document, code: Code | None) -> Iterator[Requirement]:
    """For the weights and the modulus at transfer."""
    message = "The self weight needs this. Give it, or give the self weight."
    yield Requirement(("concrete.unit_weight", "self_weight"), message)
    if code and code.modulus_needs_weight:
        paths = ("concrete.unit_weight", "concrete.unit_weight_for_modulus", "concrete.modulus_at_transfer")
        yield Requirement(paths, "The modulus needs this. Give it, or give both moduli.")
    message = "The modulus at transfer needs this. Give it, or the modulus at transfer, or the age at transfer."
    yield Requirement(("concrete.strength_at_transfer", "concrete.modulus_at_transfer", "ages.transfer"), message)
    if document.deck:
        yield Requirement(("deck.concrete.unit_weight", "deck.weight"), "The deck's weight needs this. Give a value.")


def until_unreadable(rules: Iterable[_Rule]) -> Iterator[_Rule]:
    """The rules up to the first that depends on a field with a problem."""
    with suppress(Unreadable):
        yield from rules
