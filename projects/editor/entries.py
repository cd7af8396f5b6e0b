"""What stands in the form, as a tree of texts, read from a document or from a submitted form.

Entries have the shape of the fields: a text for an input, a list for rows, and otherwise a dict by slot. They hold
everything typed, also what is unreadable or does not apply at present. A quantity always carries its unit here.
"""

import re
from collections.abc import Mapping
from typing import Any

from projects.members.fields import Field, text_of

Entry = Any

NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", re.ASCII)
WITHOUT_UNIT = re.compile(r"[-+−]?[.,]?\d[\d.,/ ]*([eE][-+]?\d+)?", re.ASCII)
_DEEPEST_NAME = 24


def from_document(field: Field, value: Any) -> Entry:
    """The entries for a document, or for a draft with parts missing."""
    if field.is_list:
        rows = list(value.items()) if isinstance(value, dict) else value
        return [from_document(field.item, row) for row in rows] if isinstance(rows, list) else []
    if field.kind == "either":
        single, table = field.children
        is_table = isinstance(value, list)
        return {
            "value": from_document(single, None if is_table else value),
            "table": from_document(table, value if is_table else None),
        }
    if field.kind == "pair":
        value = {str(i): cell for i, cell in enumerate(value)} if isinstance(value, list | tuple) else None
    if field.children:
        values = value if isinstance(value, dict) else {}
        entry = {child.slot: from_document(child, values.get(child.key)) for child in field.children}
        for child in field.children:
            has_twin = sum(other.key == child.key for other in field.children) > 1
            if has_twin and not applies(child, field, entry):
                entry[child.slot] = blank(child)
        if value == {} and field.slot and (first := field.children[0]).is_single:
            # A part that is given with all its defaults must not read as one that is left out.
            entry[first.slot] = text_of(first.default)
        return entry
    # An input holds one line, and its text is stripped when it comes back.
    return "" if field.kind == "constant" else " ".join(text_of(value).splitlines()).strip()


def blank(field: Field) -> Entry:
    return from_document(field, None)


def is_blank(entry: Entry) -> bool:
    if isinstance(entry, str):
        return not entry
    return all(map(is_blank, entry.values() if isinstance(entry, dict) else entry))


def applies(child: Field, parent: Field, entry: Entry) -> bool:
    """Whether the choices made in the parent's entry call for this child."""
    for slot, texts in child.when.items():
        if slot in entry and (entry[slot] or text_of(parent.child(slot).default)) not in texts:
            return False
    return True


def from_post(field: Field, post: Mapping[str, Any], system: str) -> Entry:
    """The entries of a submitted form whose inputs showed the units of `system`."""
    tree: dict[str, Any] = {}
    for name, text in post.items():
        branch = tree
        for part in name.split(".", _DEEPEST_NAME):
            branch = branch.setdefault(part, {})
        branch[None] = text  # type: ignore[index]
    return _from_tree(field, tree, system)


def _from_tree(field: Field, tree: dict[Any, Any], system: str) -> Entry:
    if field.is_list:
        indices = sorted((key for key in tree if key and key.isdecimal() and len(key) < 7), key=int)
        return [_from_tree(field.item, tree[index], system) for index in indices]
    if field.children:
        return {child.slot: _from_tree(child, tree.get(child.slot, {}), system) for child in field.children}
    return with_unit(field, tree.get(None, "").replace("\0", "").strip(), system)


def with_unit(field: Field, text: str, system: str) -> str:
    """The text with the unit that stood beside it, if it is a bare number."""
    if field.kind != "quantity" or not WITHOUT_UNIT.fullmatch(text) or is_fraction(field, text):
        return text
    return f"{text} {field.units[system]}"


def without_unit(field: Field, text: str, system: str) -> str:
    """The text to show: a bare number if the unit beside the input says the rest."""
    if field.kind != "quantity":
        return text
    number = text.removesuffix(f" {field.units[system]}")
    return number if with_unit(field, number, system) == text else text


def is_fraction(field: Field, text: str) -> bool:
    # "0,75" is kept from taking a unit too, so that it is refused and not read as 0.75 MPa.
    text = text.replace(",", ".")
    return field.fraction and bool(NUMBER.fullmatch(text)) and abs(float(text)) <= 1


def find(field: Field, entry: Entry, name: str) -> tuple[Field, Entry]:
    """The field and the entry that a name such as `tendons.0.profile` stands for. Raises LookupError."""
    for part in name.split("."):
        if not field.is_list:
            field = field.child(part)
            entry = entry[part]
        elif part.isdecimal() and len(part) < 7:
            field = field.item
            entry = entry[int(part)]
        else:
            raise LookupError(name)
    return field, entry


def whole_number(text: str) -> int:
    """Of a hidden input. Any other text gives 0, which matches no version and no row."""
    return int(text) if text.isdecimal() and len(text) < 10 else 0


def join(name: str, part: str | int) -> str:
    return f"{name}.{part}" if name else str(part)
