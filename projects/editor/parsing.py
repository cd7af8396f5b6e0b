"""From the entries of a form to a document, remembering which input each value came from."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from losses.errors import Problem
from losses.units.numerals import read_number
from projects.editor import check_code, common_values, member_form, section_changes, strand_choice
from projects.editor.entries import NUMBER, Entry, applies, from_document, is_blank, join
from projects.members.fields import Field

_LAST_STEP = re.compile(r"(\.?[^.\[\]]+|\[[^\[]*\]|.)$", re.DOTALL)
_DECIMAL_COMMA = re.compile(r"[-+]?\d*,\d+([eE][-+]?\d{1,2})?", re.ASCII)
_MAX_NUMBER_LENGTH = 30


@dataclass
class ParsedForm:
    document: dict[str, Any] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)  # path in the document: name in the form
    problems: list[Problem] = field(default_factory=list)  # entries that no document can express
    check_code: str | None = None  # if it is given, the fields of other codes are left out

    def errors(self, problems: list[Problem]) -> dict[str, list[str]]:
        """Messages by the name of their input, or of the nearest part of the form around it."""
        errors: dict[str, list[str]] = {}
        for problem in problems:
            path = problem["path"]
            while path and path not in self.names:
                path = _LAST_STEP.sub("", path, count=1)
            messages = errors.setdefault(self.names.get(path, ""), [])
            if problem["message"] not in messages:
                messages.append(problem["message"])
        return errors


def read(root: Field, entries: Entry, original: dict[str, Any] | None = None) -> ParsedForm:
    """The document that the entries describe.

    Blank inputs, blank rows and fields that do not apply are left out. Each part that reads the same as in `original`
    is taken from there, so that saving changes nothing that the engineer did not change.
    """
    parsed = ParsedForm()
    document = _document(root, entries, parsed)
    if original:
        opened = entries_of(root, original)
        before = _document(root, opened, ParsedForm())
        edited = _edited_for_other_codes(root, opened, entries)
        for key in (child.key for child in root.children):
            if before.get(key) == document.get(key) and key not in edited:
                if key in original:
                    document[key] = original[key]
                else:
                    document.pop(key, None)
    parsed.document = document
    return parsed


def _edited_for_other_codes(root: Field, opened: Entry, entries: Entry) -> set[str]:
    """The parts that differ when the fields of every code are read. Those of another code are otherwise left out."""
    before, after = (_values(root, each, ParsedForm()) for each in (opened, entries))
    return {key for key in before.keys() | after.keys() if before.get(key) != after.get(key)}


def entries_of(root: Field, document: dict[str, Any]) -> Entry:
    """The entries with which a document opens."""
    return common_values.gather(root, from_document(root, member_form.pack(root, document)))


def _document(root: Field, entries: Entry, parsed: ParsedForm) -> dict[str, Any]:
    parsed.check_code = check_code.chosen_code(root, entries)
    document = _values(root, entries, parsed)
    parsed.problems += member_form.unpack(root, document, parsed.names)
    parsed.problems += strand_choice.problems(entries, parsed.names)
    return document


def _values(root: Field, entries: Entry, parsed: ParsedForm) -> dict[str, Any]:
    entries, sources = member_form.to_be_read(root, entries)
    values = _value(section_changes.with_shapes(root, entries), entries, "", "", parsed) or {}
    parsed.names |= {path: sources[name] for path, name in parsed.names.items() if name in sources}
    return values


def _value(field: Field, entry: Entry, path: str, name: str, parsed: ParsedForm) -> Any:
    parsed.names[path] = name
    if field.is_list:
        return _rows(field, entry, path, name, parsed)
    if field.kind == "group":
        return _group(field, entry, path, name, parsed)
    if field.kind == "pair":
        cells = [_value(c, entry[c.slot], f"{path}[{c.key}]", join(name, c.slot), parsed) for c in field.children]
        return None if is_blank(entry) else ["" if cell is None else cell for cell in cells]
    if field.kind == "either":
        if entry["value"] and not is_blank(entry["table"]):
            parsed.problems.append({"path": path, "message": "Give one value or a table, not both."})
        slot = "value" if is_blank(entry["table"]) else "table"
        return _value(field.child(slot), entry[slot], path, join(name, slot), parsed)
    return _single(field, entry)


def _group(field: Field, entry: Entry, path: str, name: str, parsed: ParsedForm) -> dict[str, Any] | None:
    values = {}
    asked = [
        child for child in field.children if applies(child, field, entry) and check_code.suits(child, parsed.check_code)
    ]
    for child in asked:
        value = _value(child, entry[child.slot], join(path, child.key), join(name, child.slot), parsed)
        if value is not None:
            values[child.key] = value
    if not field.required and all(is_blank(entry[child.slot]) for child in asked):
        return None
    return values


def _rows(field: Field, entry: Entry, path: str, name: str, parsed: ParsedForm) -> Any:
    rows: list[Any] = []
    for index, row in enumerate(entry):
        value = _value(section_changes.row_field(field, index), row, f"{path}[{len(rows)}]", join(name, index), parsed)
        if value is not None:
            rows.append(value)
    if field.kind == "mapping" and rows:
        if len(dict(rows)) < len(rows):
            parsed.problems.append({"path": path, "message": "Two rows have the same name. Remove one of them."})
        return dict(rows)
    return rows or None


def _single(field: Field, text: str) -> Any:
    """The JSON value of an input. Unreadable text goes through as it is, for the engine to explain."""
    if field.kind == "constant":
        return field.default
    if not text:
        return None
    if field.kind == "choice":
        return next((choice.value for choice in field.choices if choice.text == text), text)
    if field.kind != "text" and len(text) <= _MAX_NUMBER_LENGTH and NUMBER.fullmatch(text):
        return int(text) if text.lstrip("+-").isdigit() else float(text)
    if field.kind == "number" and len(text) <= _MAX_NUMBER_LENGTH and _DECIMAL_COMMA.fullmatch(text):
        with suppress(ValueError):
            return read_number(text)
    return text
