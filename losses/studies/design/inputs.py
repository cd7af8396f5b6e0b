"""The numbers that a document gives, each under the label that its form has."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from losses.schema import document_schema
from losses.studies.design.types import NumericInput
from losses.validation import read

Keys = tuple[str | int, ...]
Schema = Mapping[str, Any]

#: They change what is reported, not the member.
_LEFT_OUT = {("format",), ("report_at",), ("method", "uncertainty")}


@dataclass(frozen=True)
class Input:
    """`places` lead to it in the document: several, for an input of all tendons. `value` is None if those differ."""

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
    alike = defaultdict(list)
    for item in found:
        if item.places[0][0] == "tendons" and item.places[0][2] != "profile":
            alike[item.places[0][2:]].append(item)
    shared = [_of_all(items) for items in alike.values() if len(items) == len(document["tendons"]) > 1]
    first = next(index for index, item in enumerate(found) if item.places[0][0] == "tendons")
    return [*found[:first], *shared, *found[first:]]


def _of_all(items: list[Input]) -> Input:
    first = items[0]
    return replace(
        first,
        path=first.path.replace("[0]", "[*]", 1),
        titles=("All tendons", *first.titles[1:]),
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
            field = _resolved(schema["prefixItems"][index] if "prefixItems" in schema else schema["items"], parts)
            if "prefixItems" in schema:
                title = field.get("title", str(index + 1))
            else:
                noun = re.split(r"(?<=[a-z])(?=[A-Z])", field["title"])[-1] if "properties" in field else "No."
                name = f" ({item['name']})" if isinstance(item, dict) and item.get("name") else ""
                title = f"{noun} {index + 1}{name}"
            above = () if len(titles) == 1 and "properties" in field else titles
            yield from _walk(item, field, parts, (*keys, index), (*above, title))
    elif "x-units" in schema or (schema.get("type") in ("number", "integer") and "enum" not in schema):
        path = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in keys)[1:]
        yield Input(path, titles, (keys,), node, schema)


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
