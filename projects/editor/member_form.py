"""The fields of a member as its form arranges them, and a document put into that arrangement and out of it."""

from dataclasses import replace
from functools import cache
from typing import Any

from losses.errors import Problem
from projects.editor import drapes, section_changes, strands, support_table
from projects.members.fields import Field, member_fields

Json = dict[str, Any]


@cache
def arranged_fields() -> Field:
    """All but the table of strands, which depends on the other fields of the form that it stands in."""
    children = []
    for child in member_fields().children:
        if child.key == section_changes.KEY:
            children.append(section_changes.table_field(child))
        elif child.key == "tendons":
            children.append(drapes.with_drape(child))
        else:
            children.append(child)
        if child.key == "supports":
            children.append(support_table.table_field())
    return replace(member_fields(), children=tuple(children))


def whole_member() -> Field:
    return strands.with_table(arranged_fields())


def pack(root: Field, document: Json) -> Json:
    """The document as values for the fields `root`."""
    document = drapes.pack(strands.pack(root, document))
    return section_changes.pack(support_table.pack(document)) if _has_structure(root) else document


def unpack(root: Field, document: Json, names: dict[str, str]) -> list[Problem]:
    """Turn values just read into a document, with `names` following. Returns what no document can express."""
    strands.unpack(document, names)
    drapes.unpack(document)
    if not _has_structure(root):
        return []
    support_table.unpack(document, names)
    return section_changes.unpack(document, names)


def _has_structure(root: Field) -> bool:
    return any(child.key == support_table.KEY for child in root.children)
