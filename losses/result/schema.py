"""The JSON Schema of a result, derived from its types."""

import warnings
from copy import deepcopy
from functools import cache
from typing import Any, TypeAlias, get_origin

from pydantic import ConfigDict, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core import core_schema
from typing_extensions import get_original_bases, is_typeddict

from losses.result.types import MemberResult

Schema: TypeAlias = dict[str, Any]


def result_schema() -> Schema:
    """The schema of what `calculate` gives."""
    return schema_of(MemberResult) | {"additionalProperties": True}


def schema_of(data_type: type, *, closed: bool = False) -> Schema:
    """The schema of a TypedDict, with no references in it. A `closed` schema refuses keys that are not declared."""
    return deepcopy(_derived(data_type, closed))


@cache
def _derived(data_type: type, closed: bool) -> Schema:
    config = ConfigDict(use_attribute_docstrings=True, extra="forbid" if closed else "ignore")
    with warnings.catch_warnings():
        # Pydantic warns that it does not enforce ReadOnly, which is there for mypy alone.
        warnings.filterwarnings("ignore", ".*`ReadOnly` qualifier")
        # It takes no configuration for a TypedDict itself, but hands down that of a list of them.
        adapter = TypeAdapter(list[data_type], config=config)  # type: ignore[valid-type]
    listed = adapter.json_schema(schema_generator=_Generator)
    return _inlined(listed["items"], listed["$defs"])


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def typed_dict_schema(self, schema: core_schema.TypedDictSchema) -> Schema:
        """Adds the descriptions of inherited keys, which pydantic does not look for."""
        generated = super().typed_dict_schema(schema)
        for base in get_original_bases(get_origin(schema["cls"]) or schema["cls"]):
            if is_typeddict(base):
                for key, inherited in schema_of(base)["properties"].items():
                    generated["properties"][key].setdefault("description", inherited["description"])
        return generated


def _inlined(schema: Schema, definitions: dict[str, Schema]) -> Schema:
    """The schema with each reference replaced by its definition. A key's description outranks that of its type."""
    own = dict(schema)
    inherited: Schema = {}
    if "$ref" in own:
        inherited = _inlined(definitions[own.pop("$ref").rpartition("/")[2]], definitions)
    if "anyOf" in own:
        inherited = _union([_inlined(choice, definitions) for choice in own.pop("anyOf")])
    if "properties" in own:
        own["properties"] = {key: _inlined(value, definitions) for key, value in own["properties"].items()}
    for keyword in ("items", "additionalProperties"):
        if isinstance(own.get(keyword), dict):
            own[keyword] = _inlined(own[keyword], definitions)
    if "description" in own:
        own["description"] = " ".join(own["description"].split())
    return inherited | own


def _union(choices: list[Schema]) -> Schema:
    """One schema with a list of types, against which a validator can name the key that is wrong."""
    merged = {keyword: value for choice in choices for keyword, value in choice.items()}
    if "enum" in merged:
        return {"anyOf": choices}
    return merged | {"type": [choice["type"] for choice in choices]}
