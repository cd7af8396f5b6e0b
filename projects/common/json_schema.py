"""The pieces from which the JSON Schemas of replies are built."""

from typing import Any

Schema = dict[str, Any]

TEXT: Schema = {"type": "string"}
INTEGER: Schema = {"type": "integer"}
BOOLEAN: Schema = {"type": "boolean"}
NUMBER: Schema = {"type": ["number", "null"]}


def object_of(description: str = "", /, **properties: Schema) -> Schema:
    """Every property is required, and others are allowed."""
    return described({"type": "object"}, description) | {"properties": properties, "required": list(properties)}


def list_of(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def map_of(description: str, values: Schema) -> Schema:
    return {"type": "object", "description": description, "additionalProperties": values}


def with_optional(schema: Schema, **optional: Schema) -> Schema:
    return schema | {"properties": schema["properties"] | optional}


def or_null(schema: Schema) -> Schema:
    return schema | {"type": [schema["type"], "null"]}


def described(schema: Schema, description: str) -> Schema:
    return schema | {"description": description} if description else schema
