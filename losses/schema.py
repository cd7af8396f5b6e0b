"""The document's JSON Schema, from which forms, the API's description and the reference page derive."""

import copy
from functools import cache
from typing import Any

from pydantic.json_schema import models_json_schema

from losses.document.member import Document
from losses.document.part import Part
from losses.methods.method import Method
from losses.methods.registry import METHODS
from losses.result.types import CheckCode


def document_schema() -> dict[str, Any]:
    """JSON Schema 2020-12. Keys that start with ``x-`` say how to ask for a field, and when."""
    return copy.deepcopy(_schema())


@cache
def _schema() -> dict[str, Any]:
    models: list[type[Part]] = [Document, *(method.options for method in METHODS.values())]
    places, whole = models_json_schema([(model, "validation") for model in models])
    parts = without_nulls(whole["$defs"])
    schema = parts.pop("Document") | {"$defs": parts}
    _mark_methods(schema, "", parts)

    choices = []
    names = [places[method.options, "validation"]["$ref"].rpartition("/")[2] for method in METHODS.values()]
    for method, name in zip(METHODS.values(), names, strict=True):
        options = copy.deepcopy(parts[name])
        options["properties"]["name"]["const"] = method.name
        choices.append(options | {"title": method.title, "description": method.summary, **_check_code(method, parts)})
    for name in set(names):
        del parts[name]
    described = schema["properties"]["method"]
    schema["properties"]["method"] = {key: described[key] for key in ("title", "description")} | {"oneOf": choices}
    return schema


def _check_code(method: Method, parts: dict[str, Any]) -> dict[str, Any]:
    """The code to which the method checks a member by default, and that of each of its material models."""

    def chosen_by(**options: Any) -> CheckCode:
        return method.code(method.options.read({"name": method.name, **options})[0]).check_code

    found: dict[str, Any] = {"x-check-code": chosen_by()}
    if "model" in method.options.model_fields:
        names = parts["ModelOptions"]["properties"]["name"]["enum"]
        found["x-check-code-by-model"] = {name: chosen_by(model={"name": name}) for name in names}
    return found


def without_nulls(node: Any) -> Any:
    """An optional field is one that may be left out, so its schema is that of its value."""
    if isinstance(node, list):
        return [without_nulls(item) for item in node]
    if not isinstance(node, dict):
        return node
    node = {key: without_nulls(value) for key, value in node.items() if (key, value) != ("default", None)}
    if {"type": "null"} in node.get("anyOf", []):
        node = node.pop("anyOf")[0] | node
    if "x-units" in node:
        node.pop("default", None)
    return node


def _mark_methods(part: dict[str, Any], path: str, parts: dict[str, Any]) -> None:
    for key, field in part["properties"].items():
        if field.get("x-methods") == []:
            field["x-methods"] = [name for name, method in METHODS.items() if path + key in method.uses]
        if reference := field.get("items", field).get("$ref"):
            _mark_methods(parts[reference.rpartition("/")[2]], f"{path}{key}.", parts)
