"""Which inputs differ between two documents, in the forms' words and as they were typed."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from reports.common.notation import words
from reports.tables.fields import Schema, as_objects, as_typed, resolved

_BLANK: tuple[Any, ...] = (None, "", [], {})
_CHANGES_OF_SECTION = "Changes of section"


@dataclass(frozen=True)
class InputChange:
    """`before` or `after` is None where that document leaves the input out."""

    label: str
    before: str | None
    after: str | None


def input_changes(
    before: Mapping[str, Any], after: Mapping[str, Any], schema: Schema | None = None
) -> list[InputChange]:
    """`schema` describes both. By default they are members' documents."""
    documents = [dict(before), dict(after)]
    with_supports = [document for document in documents if isinstance(document.get("supports"), list)]
    if any(isinstance(support, dict) for document in with_supports for support in document["supports"]):
        for document in with_supports:
            document["supports"] = as_objects(document["supports"])
    return list(_changes((), documents[0], documents[1], schema, schema))


def _changes(
    place: tuple[str, ...], old: Any, new: Any, old_schema: Schema | None, new_schema: Schema | None
) -> Iterator[InputChange]:
    """Each side has its own schema, since a method or a shape decides what its fields are called."""
    old, new = (None if value in _BLANK else value for value in (old, new))
    if old == new:
        return
    old_schema, new_schema = resolved(old_schema, old), resolved(new_schema, new)
    given = [value for value in (old, new) if value is not None]
    if all(isinstance(value, dict) for value in given):
        yield from _fields(place, old or {}, new or {}, old_schema, new_schema)
    elif all(isinstance(value, list) and isinstance(value[0], dict | list) for value in given):
        yield from _items(place, old or [], new or [], old_schema, new_schema)
    else:
        before, after = (None if v is None else as_typed(v, own) for v, own in ((old, old_schema), (new, new_schema)))
        yield InputChange(" › ".join(place), before, after)


def _fields(
    place: tuple[str, ...], old: dict[str, Any], new: dict[str, Any], old_schema: Schema, new_schema: Schema
) -> Iterator[InputChange]:
    olds, news = old_schema.get("properties", {}), new_schema.get("properties", {})
    for key in {**news, **olds, **new, **old}:
        was, now = olds.get(key, {}), news.get(key, {})
        label = resolved(now or was, None).get("title") or words(key)
        inner = place if place[-1:] == (label,) else (*place, label)
        values = [old.get(key), new.get(key)]
        if key == "voids" and place[:1] == (_CHANGES_OF_SECTION,):
            # There an empty list ends the voids, and a missing one keeps them.
            values = ["none" if value == [] else value for value in values]
        yield from _changes(inner, values[0], values[1], was, now)


def _items(
    place: tuple[str, ...], old: list[Any], new: list[Any], old_schema: Schema, new_schema: Schema
) -> Iterator[InputChange]:
    was, now = old_schema.get("items", {}), new_schema.get("items", {})
    unnamed = "Point" if place[-1] == "Points" else "Row"
    # A row's title is the name of its class, such as ProfilePoint, whose last word is the noun.
    noun = re.split(r"(?<=[a-z])(?=[A-Z])", resolved(now or was, (new or old)[0]).get("title", unnamed))[-1]
    outer = place[:-1] if place[-1].removesuffix("s") == noun else place
    for i, j in _paired(old, new):
        before, after = None if i is None else old[i], None if j is None else new[j]
        name, index = (_name(before), i or 0) if j is None else (_name(after), j)
        label = f"{noun} {index + 1}" + (f" ({name})" if name else "")
        label += ", added" if i is None else ", removed" if j is None else ""
        yield from _changes((*outer, label), before, after, was, now)


def _paired(old: list[Any], new: list[Any]) -> Iterator[tuple[int | None, int | None]]:
    """Rows matched by name or content, so that one put in the middle does not make all after it differ."""
    keys = [[_name(item) or json.dumps(item, sort_keys=True) for item in items] for items in (old, new)]
    if len(old) == len(new) and not any(map(_name, old)):
        yield from enumerate(range(len(new)))
        return
    for _, i1, i2, j1, j2 in SequenceMatcher(None, keys[0], keys[1], autojunk=False).get_opcodes():
        yield from zip_longest(range(i1, i2), range(j1, j2))


def _name(item: Any) -> str:
    """A support or a joint goes by its position."""
    if not isinstance(item, dict):
        return ""
    is_placed = "at" in item and "kind" not in item
    return f"at {item['at']}" if is_placed else str(item.get("name") or "")
