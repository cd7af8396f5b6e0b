"""The numbers that a document gives, each under the label that its form has."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from losses.result.types import ENDS
from losses.schema import document_schema
from losses.studies.design.types import NumericInput
from losses.validation import read

Keys = tuple[str | int, ...]
Schema = Mapping[str, Any]

#: They change what is reported, not the member.
_LEFT_OUT = {("format",), ("report_at",), ("method", "uncertainty")}
#: What an entry of a list is called, where the name of its part does not say so.
_NOUNS: dict[str | int, str] = {
    "section_changes": "Change of section",
    "plan": "Curve in plan",
    "low": "Span",
    "high": "Inner support",
}


@dataclass(frozen=True)
class Input:
    """`places` lead to it in the document: several, for one with `[*]`. `value` is None if those differ."""

    path: str
    titles: tuple[str, ...]
    places: tuple[Keys, ...]
    value: Any
    schema: Schema

    @property
    def label(self) -> str:
        return " › ".join(self.titles)


def numeric_inputs(document: Any) -> list[NumericInput]:
    """The `path`, `label` and `value` of each input that `vary` takes. Raises an InputError for a faulty document."""
    read(document)
    return [{"path": item.path, "label": item.label, "value": item.value} for item in inputs_in(document)]


def inputs_in(document: Any) -> list[Input]:
    """Of a document that has been read without a problem."""
    schema = document_schema()
    found = list(_walk(document, schema, schema["$defs"], (), ()))
    for name in ("supports", "joints", "tendons"):
        if shared := _shared(document, found, name):
            first = next(index for index, item in enumerate(found) if item.places[0][0] == name)
            found[first:first] = shared
    return found


def _shared(document: Any, found: list[Input], name: str) -> list[Input]:
    """The inputs that every tendon gives, or that several supports or joints do. They cannot share a position."""
    alike = defaultdict(list)
    for item in found:
        keys = item.places[0]
        if keys[0] == name and keys[2:3] not in ((), ("profile",), ("at",)):
            alike[keys[2:]].append(item)
    least = max(len(document["tendons"]), 2) if name == "tendons" else 2
    return [_of_all(items, name) for items in alike.values() if len(items) >= least]


def _of_all(items: list[Input], name: str) -> Input:
    first = items[0]
    return replace(
        first,
        path=re.sub(r"\[\d+\]", "[*]", first.path, count=1),
        titles=(f"All {name}", *first.titles[1:]),
        places=tuple(item.places[0] for item in items),
        value=first.value if all(item.value == first.value for item in items) else None,
    )


def _resolved(schema: Schema, parts: Schema) -> Schema:
    return {**parts[schema["$ref"].rpartition("/")[2]], **schema} if "$ref" in schema else schema


def _walk(node: Any, schema: Schema, parts: Schema, keys: Keys, titles: tuple[str, ...]) -> Iterator[Input]:
    if node is None or keys in _LEFT_OUT:
        return
    if isinstance(node, dict):
        for choice in schema.get("oneOf", []):
            schema = choice if choice["properties"]["name"]["const"] == node["name"] else schema
        each = schema.get("additionalProperties")
        fields = {key: each | {"title": key} for key in node} if isinstance(each, dict) else schema["properties"]
        for key, field in fields.items():
            field = _resolved(field, parts)
            yield from _walk(node.get(key), field, parts, (*keys, key), (*titles, field.get("title", key)))
    elif isinstance(node, list | tuple):
        for index, item in enumerate(node):
            field = _of_entry(schema, parts, index, item)
            yield from _walk(
                item, field, parts, (*keys, index), _entry_titles(node, index, schema, field, keys, titles)
            )
    elif "x-units" in schema or (schema.get("type") in ("number", "integer") and "enum" not in schema):
        path = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in keys)[1:]
        yield Input(path, titles, (keys,), node, schema)


def _of_entry(schema: Schema, parts: Schema, index: int, entry: Any) -> Schema:
    """The schema of one entry of a list. That of a support may be a position or an object."""
    field = _resolved(schema["prefixItems"][index] if "prefixItems" in schema else schema["items"], parts)
    if isinstance(entry, dict) and "anyOf" in field:
        return next(choice for each in field["anyOf"] if "properties" in (choice := _resolved(each, parts)))
    return field


def _entry_titles(
    entries: Sequence[Any], index: int, schema: Schema, field: Schema, keys: Keys, titles: tuple[str, ...]
) -> tuple[str, ...]:
    entry = entries[index]
    if "prefixItems" in schema:
        return (*titles, field.get("title", str(index + 1)))
    if schema.get("x-one-or-each") and keys[-1] == "ends":
        return (*titles, ENDS[index].capitalize())
    if keys[-1] == "restressing":
        return (*titles, f"Pull {index + 2}")
    if keys == ("supports",) and isinstance(entry, str) and any(isinstance(other, dict) for other in entries):
        return (f"Support {index + 1}", "At")
    noun = re.split(r"(?<=[a-z])(?=[A-Z])", field["title"])[-1] if "properties" in field else "No."
    name = f" ({entry['name']})" if isinstance(entry, dict) and entry.get("name") else ""
    above = () if len(titles) == 1 and "properties" in field else titles
    return (*above, f"{_NOUNS.get(keys[-1], noun)} {index + 1}{name}")


def with_value(document: Any, item: Input, value: Any) -> Any:
    for keys in item.places:
        document = _replaced(document, keys, value)
    return document


def _replaced(node: Any, keys: Keys, value: Any) -> Any:
    if not keys:
        return value
    copy: Any = dict(node) if isinstance(node, dict) else list(node)
    copy[keys[0]] = _replaced(node[keys[0]], keys[1:], value)
    return copy
