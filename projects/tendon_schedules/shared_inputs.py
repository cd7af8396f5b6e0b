"""What a tendon schedule gives once for all its marks: the fields, their order, and which of them are needed."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from losses.tendon_schedule import EXAMPLE, validate_schedule
from projects.editor import nodes, presets
from projects.editor.entries import Entry
from projects.editor.nodes import Node
from projects.editor.starters import STEEL, UNIT_WEIGHT
from projects.members.fields import Field
from projects.tendon_schedules import designations
from projects.tendon_schedules.columns import schedule_fields

#: Each card's title and inputs, and the starts of the names of those under its More. The first takes what is left.
_CARDS = (
    ("Floor", ("name", "units", "method.name", "method.total", "depth", "precompression", "tolerance_percent"), ()),
    (
        "Concrete",
        (
            *("concrete.strength_class", "concrete.strength", "concrete.strength_at_transfer", "concrete.unit_weight"),
            *("humidity", "ages.curing_ends", "ages.transfer", "ages.final"),
        ),
        ("concrete.", "ages.", "volume_to_surface"),
    ),
    (
        "Steel",
        (designations.STRAND, "jacking_stress", "size", "steel.kind", "steel.strength", "steel.modulus"),
        ("steel.", "strand_area", "jacking_force"),
    ),
    (
        "Friction",
        (designations.PRESET, "system", "friction.mu", "friction.wobble", "friction.unintended_angle", "anchor_set"),
        ("friction.", "inflection", "datum"),
    ),
)
#: An input that is needed, and those that may be given in its place.
ALTERNATIVES = {
    "concrete.strength": ("concrete.strength_class", "concrete.cube_strength"),
    "concrete.strength_at_transfer": ("ages.transfer", "concrete.modulus_at_transfer"),
    "size": ("strand_area",),
    "jacking_stress": ("jacking_force",),
    "friction.wobble": ("friction.unintended_angle",),
}
_AGE_TITLES = {"curing_ends": "End of curing", "transfer": "Age at stressing", "final": "Final age"}
_CHECK_CODE = "check-code"


@dataclass(frozen=True)
class Card:
    title: str
    usual: list[Node]
    rare: list[Node]

    @property
    def is_open(self) -> bool:
        return any(node.in_use for node in self.rare)


@cache
def shared_fields() -> Field:
    children = [_arranged(field) for field in schedule_fields().children if field.key not in ("format", "marks")]
    return replace(schedule_fields(), children=tuple(children))


def _arranged(field: Field) -> Field:
    """No field waits for a code to be chosen, since those of one code alone are all under More."""
    if field.key == "check_code":  # under its own name, the member's form would look for a material model
        return replace(field, slot=_CHECK_CODE)
    if field.key == "ages":
        return replace(field, children=tuple(replace(age, title=_AGE_TITLES[age.key]) for age in field.children))
    return replace(field, check_codes=(), offered={}, children=tuple(map(_arranged, field.children)))


def starting_values(system: str) -> dict[str, Any]:
    """The steel and the unit weight with which a member's form starts too."""
    return {
        "units": system,
        "concrete": {"unit_weight": UNIT_WEIGHT[system]},
        "steel": STEEL[system],
    }


def inputs_of(entries: Entry, strand: str, system: str, errors: dict[str, list[str]]) -> dict[str, Node]:
    """Every input that the form shows, by its name. `strand` is a name that was typed, and is not known."""
    tree = nodes.build(shared_fields(), entries, system, errors)
    inputs = {node.name: node for node in tree.walk() if node.field.is_single}
    for node in tree.walk():
        for part in node.children:
            part.hidden = part.hidden or node.hidden
        if node.name and node.errors and not node.field.is_single:  # a part's error stands at its first input
            first = next((part for part in node.walk() if part.field.is_single), inputs["name"])
            first.errors += node.errors
    inputs[designations.STRAND] = designations.strand_input(
        entries, strand, system, errors.get(designations.STRAND, [])
    )
    inputs[designations.PRESET].note = presets.source_of(entries["friction"])
    method = entries["method"]["name"]
    national_codes = schedule_fields().child("method").child("national").check_codes
    for name, node in inputs.items():
        if name.startswith("method.national.") and (entries[_CHECK_CODE] or method) not in national_codes:
            node.hidden = not node.in_use
        node.condition = {}
    for name in _needed(method):
        given = (each for each in (name, *ALTERNATIVES.get(name, ())) if inputs[each].entry)
        inputs[next(given, name)].needed = True
    return inputs


def cards_of(inputs: dict[str, Node]) -> list[Card]:
    """Inputs that the choices do not call for are left out."""
    rest = {name: node for name, node in inputs.items() if not node.hidden}
    cards = []
    for title, usual, _ in _CARDS:
        cards.append(Card(title, [rest.pop(name) for name in usual if name in rest], []))
    for name, node in rest.items():
        place = next((at for at, (_, _, starts) in enumerate(_CARDS) if name.startswith(starts)), 0)
        cards[place].rare.append(node)
    return cards


@cache
def _needed_by(method: str) -> frozenset[str]:
    """What the engine asks for when it is given the method and nothing else."""
    parts: dict[str, Any] = {"concrete": {}, "ages": {}, "steel": {}, "friction": {}}
    document = {"units": "si", "system": "unbonded", "method": {"name": method}, "marks": EXAMPLE["marks"][:1], **parts}
    names = {problem["path"] for problem in validate_schedule(document)} | {"units", "system", "method.name"}
    return frozenset(name for name in names if names.isdisjoint(ALTERNATIVES.get(name, ())))


def _needed(method: str) -> frozenset[str]:
    """Until a method is chosen, what all of them need."""
    methods = [choice.text for choice in shared_fields().child("method").child("name").choices]
    return _needed_by(method) if method in methods else frozenset.intersection(*map(_needed_by, methods))
