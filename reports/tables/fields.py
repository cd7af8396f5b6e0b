"""What the document's schema says of a field, and the text of a value that was typed in it."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import losses
from losses.tendon_schedule import schedule_schema
from reports.common.notation import words

Schema = Mapping[str, Any]


def resolved(schema: Schema | None, value: Any) -> Schema:
    """The part of the schema that describes `value`, with references followed. None stands for a whole document."""
    if schema is None:
        return _document_schema()
    if "$ref" in schema:
        schema = {**_definitions()[schema["$ref"].rpartition("/")[2]], **schema}
    for option in schema.get("anyOf", []) if isinstance(value, dict) else []:
        if "$ref" in option:
            return resolved(option, value)
    for option in schema.get("oneOf", []) if isinstance(value, dict) else []:
        properties = resolved(option, None).get("properties", {})
        if properties.get("name", {}).get("const") == value.get("name"):
            name = {**properties["name"], "x-labels": {value.get("name"): option.get("title")}}
            return {**schema, "properties": {**properties, "name": name}}
    return schema


def as_objects(supports: Sequence[Any]) -> list[Mapping[str, Any]]:
    """The entries of `supports`, with a plain position as the object that it stands for."""
    return [support if isinstance(support, dict) else {"at": support} for support in supports]


def as_typed(value: Any, schema: Schema) -> str:
    return str(schema.get("x-labels", {}).get(value) or value) if "const" in schema else value_text(value, schema)


def value_text(value: Any, schema: Schema) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, list):
        return "; ".join(value_text(item, schema.get("items", {})) for item in value)
    if isinstance(value, dict):
        return ", ".join(f"{words(key)}: {value_text(item, {})}" for key, item in value.items())
    if value in schema.get("enum", ()):
        return str(schema.get("x-labels", {}).get(value) or (value if str(value).isupper() else words(str(value))))
    return str(value)


@cache
def _document_schema() -> Schema:
    return losses.document_schema()


@cache
def _definitions() -> Schema:
    """A tendon schedule has parts of its own, and shares the others with a member."""
    return {**schedule_schema()["$defs"], **_document_schema()["$defs"]}
