"""The columns of a member schedule, and its template. A column's key is the path of its field in a document."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

from losses.examples import EXAMPLES
from projects.members.field_columns import column_of
from projects.members.fields import Field, member_fields
from projects.spreadsheets.columns import ColumnSpec, normalised_name

TENDON = "tendon."
#: The profile that is stored as a `drape`, and not as points.
BY_SPAN = "drape"
_SHAPES = {"straight": "Straight", "parabola": "Parabola", "harped": "Harped at midspan", BY_SPAN: "Drape by span"}
_TITLES = {
    "method.name": "Method",
    "ages.curing_ends": "Age at end of curing",
    "ages.transfer": "Age at transfer",
    "ages.final": "Final age",
    "concrete.strength": "Concrete strength",
    "tendon.name": "Tendon",
    "tendon.size": "Strand diameter",
    "tendon.count": "Strands per tendon",
    "tendon.number": "Number of tendons",
    "tendon.jacking": "Jacked from",
    "tendon.jacking_stress": "Jacking stress",
    "tendon.jacking_force": "Jacking force",
    "tendon.anchor_set": "Anchor set",
    "tendon.drape.inflection": "Inflection",
    "tendon.steel.kind": "Steel kind",
    "tendon.steel.strength": "Steel strength",
    "tendon.steel.modulus": "Steel modulus",
    "tendon.friction.mu": "Friction coefficient",
    "tendon.friction.wobble": "Wobble",
    "tendon.friction.unintended_angle": "Unintended angle",
}
_SAMPLE_METHOD = EXAMPLES["post-tensioned-beam"].document["method"]["name"]
#: Each column of the template, with its value in SI and in US units.
_SAMPLE: dict[str, tuple[Any, Any]] = {
    "name": ("B1", "B1"),
    "base": ("", ""),
    "method.name": (_SAMPLE_METHOD, _SAMPLE_METHOD),
    "length": (15, 50),
    "section.shape": ("rectangle", "rectangle"),
    "section.width": (400, 16),
    "section.depth": (900, 36),
    "concrete.strength": (40, 6000),
    "concrete.strength_at_transfer": (30, 4500),
    "concrete.unit_weight": (25, 150),
    "humidity": (70, 70),
    "ages.curing_ends": (3, 3),
    "ages.transfer": (7, 7),
    "permanent.line": (8.5, 0.6),
    "live.line": (10, 0.7),
    "tendon.name": ("T1", "T1"),
    "tendon.system": ("bonded", "bonded"),
    "tendon.steel.kind": ("low-relaxation-strand", "low-relaxation-strand"),
    "tendon.steel.strength": (1860, 270),
    "tendon.steel.modulus": (195000, 28500),
    "tendon.size": (15.2, 0.6),
    "tendon.count": (4, 4),
    "tendon.jacking_stress": (1395, 202.5),
    "tendon.friction.mu": (0.2, 0.2),
    "tendon.friction.wobble": (0.002, 0.0006),
    "tendon.anchor_set": (6, 0.25),
    "tendon.drape.shape": ("parabola", "parabola"),
    "tendon.drape.ends": (350, 14),
    "tendon.drape.middle": (120, 5),
}


@cache
def schedule_columns() -> dict[str, ColumnSpec]:
    root = member_fields()
    tendon = root.child("tendons").item
    load = root.child("loads").item
    height = tendon.child("profile").item.child("y")
    columns = [
        ColumnSpec("name", "Member", aliases=("mark", "member name"), required=True),
        ColumnSpec("base", "Based on"),
        ColumnSpec("shared.section", "Shared section", aliases=("section",)),
        ColumnSpec("shared.tendons", "Shared layout", aliases=("layout",)),
        ColumnSpec("supports", "Supports"),
        *(column for child in root.children if child.key != "name" for column in _flat(child, child.key, "")),
        _named(load.child("line"), "permanent.line", "Permanent load"),
        _named(load.child("age"), "permanent.age", "Permanent load age"),
        _named(load.child("line"), "live.line", "Live load"),
        _named(load.child("psi2"), "live.psi2", "Live load psi2"),
        *_flat(replace(tendon, title="Tendon"), "tendon", ""),
        ColumnSpec("tendon.drape.shape", "Profile", "choice", choices=_SHAPES),
        _named(height, "tendon.drape.ends", "Height at ends"),
        _named(height, "tendon.drape.middle", "Height at midspan"),
        _named(height, "tendon.drape.high", "Height over supports"),
    ]
    titles = [normalised_name(column.title) for column in columns]
    return {c.key: c if titles.count(normalised_name(c.title)) == 1 else replace(c, title=c.key) for c in columns}


def _named(field: Field, key: str, title: str) -> ColumnSpec:
    """A heading that an earlier release gave to an override is still accepted."""
    aliases = (f"Given values {field.title}",) if key.startswith("given.") else ()
    return replace(column_of(field), key=key, title=title, aliases=aliases, required=False)


def _flat(field: Field, key: str, above: str) -> Iterator[ColumnSpec]:
    title = f"{above} {field.title[:1].lower()}{field.title[1:]}" if above else field.title
    if field.is_single:
        yield _named(field, key, _TITLES.get(key, title))
    elif field.kind == "group":
        for child in field.children:
            same_key = [other for other in field.children if other.key == child.key]
            if child is same_key[0]:
                choices = tuple({choice.text: choice for other in same_key for choice in other.choices}.values())
                yield from _flat(replace(child, choices=choices), f"{key}.{child.key}", title)


def schedule_template(system: str) -> list[list[Any]]:
    """A member with two tendons, and a longer one that is based on it."""
    us = system == "us"
    first = {key: values[us] for key, values in _SAMPLE.items()}
    second = {key: value for key, value in first.items() if key == "name" or key.startswith(TENDON)}
    second |= {"tendon.name": "T2", "tendon.drape.ends": (550, 22)[us], "tendon.drape.middle": (220, 9)[us]}
    third = {"name": "B2", "base": "B1", "length": (16.5, 54)[us]}
    rows = [[row.get(key, "") for key in _SAMPLE] for row in (first, second, third)]
    return [[schedule_columns()[key].heading(system) for key in _SAMPLE], *rows]
