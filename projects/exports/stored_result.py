"""What the result of a run in a project file must hold.

A file may come from any release, so it is held to less than the types promise of a new result.
"""

from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from functools import cache

from jsonschema_rs import Draft202012Validator

from losses.result.schema import Schema, result_schema

#: The keys that the earliest runs lack, by the list whose entries have them.
_LATER_KEYS = {
    "steps": {"tendon"},
    "tendons": {"over_tension_in_turn", "bending_change", "friction_formulas"},
}
#: The numbers that are never null. A `*` stands for any key.
_NEVER_NULL = ("x[]", "history.age[]", "reactions.*", "redistribution[]", "stages[].*[]", "*.removed_age")
#: The lists that may be null as a whole.
_NULLABLE_LISTS = ("moments.*", "concrete.*.*", "secondary_moment.*", "deflection.*", "history.concrete.*")
#: The objects in which any key may be missing, and any other may stand.
_OPEN_OBJECTS = ("units", "moments", "concrete")


@cache
def result_validator() -> Draft202012Validator:
    schema = result_schema()
    keys = schema["properties"]
    for name, later in _LATER_KEYS.items():
        entry = keys[name]["items"]
        entry["required"] = [key for key in entry["required"] if key not in later]
    # The geometry is checked by drawing it.
    keys["geometry"] = {"type": "object"}
    del keys["tendons"]["items"]["properties"]["system"]["enum"]
    keys["steps"]["items"]["properties"]["table"]["properties"]["rows"]["items"]["items"] = {}
    for name in _OPEN_OBJECTS:
        # All the keys of such an object are of one type.
        first, *_ = keys[name]["properties"].values()
        keys[name] = {"type": "object", "additionalProperties": first}
    for path, part in _parts(schema):
        part.pop("propertyNames", None)
        if part.get("type") == "number" and not _is_among(path, _NEVER_NULL):
            part["type"] = ["number", "null"]
        if part.get("type") == "array" and _is_among(path, _NULLABLE_LISTS):
            part["type"] = ["array", "null"]
    return Draft202012Validator(schema)


def _is_among(path: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(path, pattern.replace("[]", "[[]]")) for pattern in patterns)


def _parts(schema: Schema, path: str = "") -> Iterator[tuple[str, Schema]]:
    """The schema and each one inside it, with a path such as `tendons[].losses.*`."""
    yield path, schema
    inner = dict(schema.get("properties", {}))
    if isinstance(schema.get("additionalProperties"), dict):
        inner["*"] = schema["additionalProperties"]
    for key, part in inner.items():
        yield from _parts(part, f"{path}.{key}" if path else key)
    if "items" in schema:
        yield from _parts(schema["items"], f"{path}[]")
