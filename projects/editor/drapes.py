"""A drape by span in the form. Each of its heights is a row of inputs, and a row of one is stored as one height."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from typing import Any

from losses.document.tendon import Drape
from projects.editor.entries import Entry, is_blank
from projects.members.fields import Field

Json = dict[str, Any]

KEY = "drape"
SYSTEMS = ("bonded", "unbonded")
#: A hidden input of a tendon, with the starting heights that the form has given it.
FITTED = "_fitted"
#: The heights, and what each has one of.
HEIGHTS = {"ends": "end", "low": "span", "high": "inner support"}


def with_drape(tendons: Field) -> Field:
    """The tendons' fields, with the drape standing in the place of the profile and not under More."""

    def row_of(heights: Field) -> Field:
        height = replace(heights.item, title=heights.title, description=heights.description, typical=heights.typical)
        return replace(heights, children=(height,))

    drape = tendons.item.child(KEY)
    children = tuple(row_of(child) if child.key in HEIGHTS else child for child in drape.children)
    drape = replace(drape, advanced=False, children=children)
    children = tuple(drape if child.key == KEY else child for child in tendons.item.children)
    fitted = Field("text", FITTED, FITTED, "Starting heights", "The form keeps this for itself.")
    return replace(tendons, children=(replace(tendons.item, children=(*children, fitted)),))


def is_draped(tendon: Entry) -> bool:
    """Whether a tendon's line is a drape: one that is typed, or an empty one with no points in its place."""
    drape = tendon[KEY]
    return tendon["system"] in SYSTEMS and (not is_blank(drape) or (bool(drape["low"]) and is_blank(tendon["profile"])))


def as_read(tendon: Entry) -> Entry:
    """An empty drape must not read as one that is left out, or its errors would ask for points."""
    if is_draped(tendon) and is_blank(tendon[KEY]):
        return tendon | {KEY: tendon[KEY] | {"inflection": str(Drape.model_fields["inflection"].default)}}
    return tendon


def height_counts(tendons: list[Entry]) -> list[int]:
    """How many inputs each kind of height of each tendon has."""
    return [len(tendon[KEY][key]) for tendon in tendons for key in HEIGHTS]


def add_heights(heights: list[str], key: str, spans: int) -> None:
    """Repeat the last height until there is one for each of its places, and at least once."""
    places = {"ends": 2, "low": spans, "high": spans - 1}[key]
    heights += (heights[-1:] or [""]) * max(places - len(heights), 1)


def pack(document: Json) -> Json:
    """The document with each height of a drape as a list."""
    if not any(_drapes(document)):
        return document
    document = deepcopy(document)
    for drape in _drapes(document):
        drape |= {key: [drape.get(key)] for key in HEIGHTS if not isinstance(drape.get(key), list)}
    return document


def unpack(document: Json) -> None:
    for drape in _drapes(document):
        shorten(drape)


def shorten(drape: Json) -> None:
    drape |= {key: drape[key][0] for key in HEIGHTS if len(drape.get(key, [])) == 1}


def _drapes(document: Json) -> Iterator[Json]:
    """A draft may hold anything."""
    tendons = document.get("tendons")
    for tendon in tendons if isinstance(tendons, list) else []:
        if isinstance(tendon, dict) and isinstance(tendon.get(KEY), dict):
            yield tendon[KEY]
