"""The fields of a member as its form arranges them, and a document put into that arrangement and out of it."""

from dataclasses import replace
from functools import cache
from typing import Any

from losses.errors import Problem
from projects.editor import common_values, drapes, release, section_changes, strand_choice, strands, support_table
from projects.editor.entries import Entry, blank
from projects.members.fields import Field, member_fields

Json = dict[str, Any]


@cache
def arranged_fields() -> Field:
    """All but the parts beside the tendons, which depend on the other fields of the form that they stand in."""
    children = []
    for child in member_fields().children:
        if child.key == section_changes.KEY:
            children.append(section_changes.table_field(child))
        elif child.key == "tendons":
            children.append(drapes.with_drape(child))
        else:
            children.append(child)
        if child.key == "supports":
            children += [support_table.table_field(), release.FIELD]
    return replace(member_fields(), children=tuple(children))


def whole_member() -> Field:
    return with_tendon_parts(arranged_fields())


def with_tendon_parts(root: Field) -> Field:
    """The fields with the table of strands, the values for all tendons, and the choice of a strand."""
    return strand_choice.with_choice(common_values.with_common(strands.with_table(root)))


def to_be_read(root: Field, entries: Entry) -> tuple[Entry, dict[str, str]]:
    """The entries without what only the form knows, and for an input that another one fills, the other's name."""
    entries, sources = common_values.spread(entries)
    unread = dict.fromkeys((strand_choice.KEY, strand_choice.DRAWN, drapes.FITTED), "")
    if common_values.KEY in entries:
        entries[common_values.KEY] = blank(root.child(common_values.KEY))
        entries[strands.KEY] = entries[strands.KEY] | unread
        entries["tendons"] = [drapes.as_read(tendon) | unread for tendon in entries["tendons"]]
    return entries, sources


def pack(root: Field, document: Json) -> Json:
    """The document as values for the fields `root`."""
    if _has_structure(root):
        document = release.pack(document)
    document = drapes.pack(strands.pack(root, document)) | {common_values.KEY: None}
    return section_changes.pack(support_table.pack(document)) if _has_structure(root) else document


def unpack(root: Field, document: Json, names: dict[str, str]) -> list[Problem]:
    """Turn values just read into a document, with `names` following. Returns what no document can express."""
    strands.unpack(document, names)
    drapes.unpack(document)
    if not _has_structure(root):
        return []
    support_table.unpack(document, names)
    return [*release.unpack(document, names), *section_changes.unpack(document, names)]


def _has_structure(root: Field) -> bool:
    return any(child.key == support_table.KEY for child in root.children)
