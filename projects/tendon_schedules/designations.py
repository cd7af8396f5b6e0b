"""The names that fill in other fields of the form: a strand and a friction preset."""

from collections.abc import Mapping

from losses.document import strand_types
from projects.editor import presets
from projects.editor.entries import Entry
from projects.editor.nodes import Node
from projects.members.fields import Field

STRAND = "strand"
PRESET = "friction.preset"
#: A hidden input with this prefix holds the name with which the form was drawn.
DRAWN = "_drawn-"

_FIELDS = (
    Field(
        "text",
        STRAND,
        STRAND,
        "Strand",
        "Choose or type it, as Y1860S7-15.7 or 0.5 in Gr 270. It fills in the diameter and the steel.",
        suggestions=tuple(strand.name for strand in strand_types.STRAND_TYPES),
    ),
)
_UNBONDED_PRESETS = ("pti-monostrand",)


def names_of(entries: Entry) -> dict[str, str]:
    """What the values in the form are called. A name goes as soon as one of its values is changed."""
    strand = strand_types.named(entries["size"], entries["steel"]["kind"], entries["steel"]["strength"])
    return {STRAND: strand.name if strand else "", PRESET: entries["friction"]["preset"]}


def inputs(entries: Entry, typed: Mapping[str, str], system: str, errors: dict[str, list[str]]) -> dict[str, Node]:
    texts = names_of(entries) | dict(typed)
    return {
        field.key: Node(
            field, field.key, texts[field.key], system, field.title, (field.title,), f"help-{field.key}", messages
        )
        for field in _FIELDS
        for messages in [errors.get(field.key, [])]
    }


def fill(entries: Entry, name: str, text: str) -> str:
    """Put in the values that `text` stands for, and say what was done. Raises ValueError."""
    if name == STRAND:
        strand = strand_types.find(text)
        entries["steel"] |= strand.steel
        entries |= {"size": strand.size, "strand_area": ""}
        return f"Steel filled in: {strand.name}, of {strand.area}."
    try:
        notice = presets.fill(entries)
    except LookupError:
        raise ValueError("Choose one from the list.") from None
    if text in _UNBONDED_PRESETS and not entries["system"]:
        entries["system"] = "unbonded"
        notice += " The system is now Unbonded."
    return notice
