"""Rewrites the generated tables of the two formats and of docs/limits.md from the code."""

import argparse
import json
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import losses
from losses.document.fields import MAX_NAME_LENGTH
from losses.result.schema import result_schema
from losses.tendon_schedule import schedule_result_schema
from losses.units.quantities import MAX_TEXT_LENGTH
from losses.validation import limits as engine
from projects import limits as storage

Json = dict[str, Any]
Row = tuple[str, str, str]

DOCS = Path(__file__).resolve().parents[1] / "docs"
START, END = "<!-- written by scripts/reference.py -->", "<!-- end of the written part -->"
TYPES = {"string": "text", "number": "number", "integer": "whole number", "boolean": "`true`, `false`"}
SCHEMA = losses.document_schema()
METHODS = {choice["properties"]["name"]["const"]: choice for choice in SCHEMA["properties"]["method"]["oneOf"]}


def field_reference() -> str:
    blocks = []
    first_paths: dict[str, str] = {}
    for path, part in _parts(SCHEMA, ""):
        blocks.append(f"### `{path}`" if path else "### The member")
        if (first := first_paths.setdefault(part["title"], path)) != path:
            blocks.append(f"The same fields as `{first}`.")
        elif part["title"] == "ChangedSection":
            blocks.append(f"{part['description']} The fields are those of `section`, and each may be left out.")
        else:
            blocks += [part["description"], _fields(part["properties"], part.get("required", []))]
    for name, method in METHODS.items():
        options = {key: field for key, field in method["properties"].items() if key != "name"}
        blocks += [f"### `method` with the `name` `{name}`", f"{method['title']}. {method['description']}"]
        blocks.append(_fields(options, method["required"]))
        for path, part in list(_parts(method, "method"))[1:]:
            blocks += [f"### `{path}` of `{name}`", part["description"]]
            blocks.append(_fields(part["properties"], part.get("required", [])))
    return "\n\n".join(blocks)


def schedule_reference() -> str:
    """The parts that a member has too are only named."""
    schema = losses.schedule_schema()
    blocks = ["### Given once", _fields(schema["properties"], schema["required"])]
    for path, name in (("marks[]", "Mark"), ("method", "ScheduleMethod"), ("given", "Overrides")):
        part = schema["$defs"][name]
        blocks += [f"### `{path}`", part["description"], _fields(part["properties"], part.get("required", []))]
    return "\n\n".join(blocks).replace("an object (below)", "an object")


def size_limits() -> str:
    whole = [
        (
            "A file or a request",
            f"{storage.MAX_BODY_BYTES // 2**20} MiB; a [project file](exporting.md#project-files) may be larger",
        ),
        ("Nesting of lists and objects", f"{storage.MAX_DEPTH} levels"),
        ("Fields in a submitted form", f"{storage.MAX_FORM_FIELDS:,}"),
        ("Values in a document", f"{engine.MAX_VALUES:,}"),
        ("Tendons, counting each one's `number`", f"{engine.MAX_TENDONS:,}"),
        ("Different positions in profiles, loads and `report_at`", f"{engine.MAX_POSITIONS:,}"),
        ("Those positions times the entries in `tendons`", f"{engine.MAX_POSITIONS_TIMES_TENDONS:,}"),
        ("A name", f"{min(MAX_NAME_LENGTH, storage.MAX_NAME_LENGTH)} characters"),
        ("A quantity with its unit", f"{MAX_TEXT_LENGTH} characters"),
        ("Problems listed in one refusal", f"{engine.MAX_PROBLEMS:,}"),
    ]
    lists = [
        (f"Entries in `{name}`", f"{most:,}")
        for whole_part, start in ((SCHEMA, ""), *((method, "method") for method in METHODS.values()))
        for path, part in _parts(whole_part, start)
        for key, field in part["properties"].items()
        for name, most in _list_sizes(_joined(path, key), field)
    ]
    return _table(("What", "At most"), whole + lists)


def result_reference(whole: Json) -> str:
    """A table of the result's own keys, then one for each key that holds objects."""
    # The keys that every result has come first.
    whole["properties"] = {key: whole["properties"][key] for key in whole["required"]} | whole["properties"]
    blocks = [whole["description"], _table(("Key", "Value", "Holds"), _top_rows(whole))]
    for key, field in whole["properties"].items():
        if part := _object_in(field):
            rows = _result_rows(part, "", {})
            blocks += [f"### `{key}` of a result", part["description"], _table(("Key", "Value", "Holds"), rows)]
    return "\n\n".join(blocks)


def _top_rows(whole: Json) -> Iterator[Row]:
    for key, field in whole["properties"].items():
        value = _result_value(field, key in whole["required"])
        yield f"[`{key}`](#{key}-of-a-result)" if _object_in(field) else f"`{key}`", value, field["description"]


def _result_rows(part: Json, path: str, first_paths: dict[str, str]) -> Iterator[Row]:
    """The keys of an object and of those inside it. The keys of a type are listed where it is first met."""
    for key, field in part["properties"].items():
        name = _joined(path, key)
        value = _result_value(field, key in part["required"])
        inner = _object_in(field)
        if inner and (first := first_paths.setdefault(json.dumps(inner["properties"]), name)) != name:
            yield f"`{name}`", value, f"{field['description']} The same keys as `{first}`."
            continue
        yield f"`{name}`", value, field["description"]
        if inner:
            yield from _result_rows(inner, f"{name}[]" if "items" in field else name, first_paths)


def _object_in(field: Json) -> Json | None:
    """The object with fixed keys that a field is, or that it lists."""
    part: Json = field.get("items", field)
    return part if "properties" in part else None


def _result_value(field: Json, required: bool) -> str:
    text = _kind_of(field, plural=False)
    if _is_nullable(field):
        text += ", or null"
    return text if required else f"{text}; may be absent"


def _kind_of(field: Json, plural: bool) -> str:
    kind = field["type"][0] if _is_nullable(field) else field["type"]
    if "enum" in field:
        return _codes(field["enum"])
    if kind == "array":
        return f"{'lists' if plural else 'list'} of {_entries(field['items'])}"
    if "additionalProperties" in field:
        keys = _codes(field["propertyNames"]["enum"]) if "propertyNames" in field else "name"
        return f"{_entries(field['additionalProperties'])}, by {keys}"
    name = TYPES.get(kind, kind)
    return f"{name}s" if plural else name


def _entries(field: Json) -> str:
    text = _kind_of(field, plural=True)
    return f"{text} or nulls" if _is_nullable(field) else text


def _is_nullable(field: Json) -> bool:
    return isinstance(field["type"], list)


def _parts(part: Json, path: str) -> Iterator[tuple[str, Json]]:
    yield path, part
    for key, field in part["properties"].items():
        if reference := _reference(field.get("items", field)):
            inner = SCHEMA["$defs"][reference.rpartition("/")[2]]
            yield from _parts(inner, _joined(path, key) + ("[]" if "items" in field else ""))


def _reference(field: Json) -> str | None:
    """Where the object that a field holds, or may hold, is defined."""
    return next((option["$ref"] for option in field.get("anyOf", [field]) if "$ref" in option), None)


def _joined(path: str, key: str) -> str:
    return f"{path}.{key}" if path else key


def _list_sizes(path: str, field: Json) -> Iterator[tuple[str, int]]:
    field = field.get("x-table", field)
    if "maxItems" in field and "items" in field:
        yield path, field["maxItems"]
        yield from _list_sizes(f"{path}[]", field["items"])


def _fields(fields: Json, required: list[str]) -> str:
    rows = [(f"`{key}`", _value(field), _meaning(key, field, key in required)) for key, field in fields.items()]
    return _table(("Key", "Value", "Meaning"), rows)


def _value(field: Json) -> str:
    if "$ref" in field or "oneOf" in field:
        return "an object (below)"
    if "enum" in field:
        return _codes(field["enum"])
    if "prefixItems" in field:
        return f"`[{', '.join(item['title'] for item in field['prefixItems'])}]`"
    if "x-units" in field:
        forms = [f"quantity ({', '.join(dict.fromkeys(field['x-units'].values()))})"]
        forms += ["fraction"] if field.get("x-fraction") else []
        forms += [_value(field["x-table"])] if "x-table" in field else []
        forms += [f'`"{word}"`' for word in field.get("x-words", [])]
        forms += ["a list of them"] if field.get("x-one-or-each") else []
        forms += ["an object (below)"] if _reference(field) else []
        return " or ".join(forms)
    if "items" in field:
        return f"list, each {_value(field['items'])}"
    kind = TYPES[field["type"]]
    return f"{kind}, {field['minimum']:g} to {field['maximum']:g}" if "maximum" in field else kind


def _meaning(key: str, field: Json, required: bool) -> str:
    notes = ["**Required.**"] if required or field.get("x-required") else []
    notes += [f"{field['title']}."] if field.get("title", key).lower().replace(" ", "_") != key else []
    notes += [field["description"]] if "description" in field else []
    if field.get("default", "") != "":
        notes.append(f"Default: `{json.dumps(field['default'])}`.")
    if conditions := [f"`{other}` is {_codes(values, ' or ')}" for other, values in field.get("x-when", {}).items()]:
        notes.append(f"Only where {', and '.join(conditions)}.")
    if set(users := field.get("x-methods", METHODS)) != set(METHODS):
        notes.append(f"Used by {_codes(users)}." if users else "No method uses it.")
    return " ".join(notes)


def _codes(values: Iterable[object], between: str = ", ") -> str:
    return between.join(f"`{value}`" for value in values)


def _table(headings: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    lines = ["| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |" for row in (headings, *rows)]
    return "\n".join([lines[0], "|---" * len(headings) + "|", *lines[1:]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if a page is out of date")
    check = parser.parse_args().check
    pages = {
        "member-format.md": [field_reference(), result_reference(result_schema())],
        "tendon-schedule-format.md": [schedule_reference(), result_reference(schedule_result_schema())],
        "limits.md": [size_limits()],
    }
    for name, parts in pages.items():
        old = (DOCS / name).read_text(encoding="utf-8")
        new, *rests = old.split(START)
        for part, rest in zip(parts, rests, strict=True):
            new += f"{START}\n{part}\n{END}{rest.split(END)[1]}"
        if not check:
            (DOCS / name).write_text(new, encoding="utf-8")
        elif new != old:
            sys.exit(f"docs/{name} is out of date. Run: .venv/bin/python scripts/reference.py")


if __name__ == "__main__":
    main()
