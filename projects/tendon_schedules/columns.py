"""The columns of the table of marks, the headings that suppliers give them, and the template."""

from dataclasses import replace
from functools import cache

from losses.tendon_schedule import schedule_schema
from losses.tendon_schedule.document import MAX_SPANS
from projects.members.fields import Field, fields_of
from projects.spreadsheets import template_files
from projects.spreadsheets.columns import ColumnSpec

#: The columns whose cell may hold several values.
LISTS = ("spans", "low", "high", "ends")
#: The end of a template's address.
TEMPLATE = r"marks-(?P<system>si|us)\.(?P<ending>csv|xlsx)$"

_ALIASES = {
    "mark": ("tendon mark", "tendon", "tendon id", "id", "ref", "reference", "label", "name", "cable", "cable mark"),
    "quantity": ("qty", "number", "no off", "no of tendons", "number of tendons", "tendons", "count", "pcs"),
    "strands": ("no of strands", "number of strands", "strands per tendon", "strand count"),
    "spans": ("span", "span lengths", "span length", "bays"),
    "low": ("low point", "lows", "lp", "low point height", "low point heights", "height at midspan"),
    "high": ("high point", "highs", "hp", "high point height", "high point heights", "height over supports"),
    "jacking": (
        *("stressing end", "stressing", "stressed from", "stressed ends", "stress ends", "ends", "ends stressed"),
        *("live end", "live ends", "jacking end", "jacking ends", "jacked from", "jack ends", "pull"),
    ),
    "ends": ("end height", "anchor height", "anchor heights", "anchorage height", "height at ends"),
    "left_overhang": ("left cantilever", "cantilever left", "overhang left"),
    "right_overhang": ("right cantilever", "cantilever right", "overhang right"),
    "depth": ("thickness", "slab depth", "slab thickness"),
    "precompression": ("P/A", "mean precompression"),
}
_SAMPLES: dict[str, list[list[str | float]]] = {
    "si": [
        ["B1", 12, 1, "7.5 + 8.4 + 7.5", 35, 190, "L"],
        ["B2", 8, 1, "5 x 8", "40; 35; 35; 35; 40", 190, "L, R"],
        ["D1", 4, 1, 7.2, 35, "", "R"],
    ],
    "us": [
        ["B1", 12, 1, "24'-6\" + 28' + 24'-6\"", 1.25, 7, "L"],
        ["B2", 8, 1, "5 x 26", "1.5; 1; 1; 1; 1.5", 7, "L, R"],
        ["D1", 4, 1, 24, 1.25, "", "R"],
    ],
}


@cache
def schedule_fields() -> Field:
    return fields_of(schedule_schema())


def mark_fields() -> tuple[Field, ...]:
    return schedule_fields().child("marks").item.children


@cache
def mark_columns() -> dict[str, ColumnSpec]:
    """By their keys in a mark, in the order of the form."""
    return {field.key: _column(field) for field in mark_fields()}


@cache
def span_columns() -> list[ColumnSpec]:
    """Those of a table that has a column for each span, in their order."""
    spans = mark_columns()["spans"]
    return [
        replace(spans, key=f"span_{number}", title=f"Span {number}", aliases=(f"bay {number}",), required=False)
        for number in range(1, MAX_SPANS + 1)
    ]


def template(system: str, ending: str) -> bytes:
    headings = [column.heading(system) for column in mark_columns().values()]
    return template_files.template([headings, *_SAMPLES[system]], ending)


def _column(field: Field) -> ColumnSpec:
    single = field.item if field.is_list else field
    return ColumnSpec(
        # To a supplier, the heading "Ends" means the stressing ends. So the key of the heights is no heading.
        key="end_heights" if field.key == "ends" else field.key,
        title=field.title,
        kind="quantity" if single.kind == "quantity" else "number" if single.kind == "number" else "text",
        units=single.units,
        aliases=_ALIASES.get(field.key, ()),
        required=field.required,
        fraction=single.fraction,
    )
