"""The names that fill in other fields of the form: a strand, and a friction preset."""

from collections.abc import Mapping
from typing import Any

from losses.document import strand_types
from losses.document.presets import FRICTION_KEYS, PRESETS
from projects.editor import presets, strand_choice
from projects.editor.entries import Entry
from projects.editor.nodes import Node

STRAND = strand_choice.KEY
PRESET = "friction.preset"

_UNBONDED_PRESETS = ("pti-monostrand",)


def as_drawn(entries: Entry) -> dict[str, str]:
    """Hidden inputs, by which a new choice is told from an old one. A strand's name goes when its values change."""
    steel = entries["steel"]
    strand = strand_types.named(entries["size"], steel["kind"], steel["strength"])
    return {
        "_strand": strand.name if strand else "",
        "_modulus": steel["modulus"],
        "_preset": entries["friction"]["preset"],
    }


def strand_input(entries: Entry, unknown: str, system: str, errors: list[str]) -> Node:
    """`unknown` is a name that was typed, and that no strand has."""
    field = strand_choice.FIELD
    text = unknown or as_drawn(entries)["_strand"]
    return Node(field, STRAND, text, system, field.title, (field.title,), f"help-{STRAND}", errors)


def follow_strand(entries: Entry, name: str, post: Mapping[str, Any]) -> str:
    """Fill in the steel of a strand that has just been named, and say so. Raises ValueError."""
    if not name or name == post.get("_strand"):
        return ""
    strand = strand_types.find(name)
    if strand.name == post.get("_strand"):
        return ""
    strand_choice.fill(entries, strand, keeps_modulus=post.get("_modulus") != entries["steel"]["modulus"])
    entries["strand_area"] = ""
    return f"Steel filled in: {strand.name}, of {strand.area.removesuffix('2')}²."


def follow_preset(entries: Entry, post: Mapping[str, Any]) -> str:
    """Fill in the friction of a preset that has just been chosen, and say so. Raises ValueError.

    Without the script, the choice arrives with the button that saves. Then it must not replace typed values unseen.
    """
    friction = entries["friction"]
    name = friction["preset"]
    if name == post.get("_preset") or name not in PRESETS:
        return ""
    is_seen = post.get("_action") == "refresh"
    typed = {key: friction[key] or None for key in FRICTION_KEYS}
    if not is_seen and any(typed.values()) and not PRESETS[name].has_friction(typed):
        raise ValueError("The values below are not this preset's. Keep them, or clear them and choose it again.")
    anchor_set = entries["anchor_set"]
    notice = presets.fill(entries)
    if anchor_set and not is_seen:
        entries["anchor_set"] = anchor_set
    if name in _UNBONDED_PRESETS and not entries["system"]:
        entries["system"] = "unbonded"
        notice += " The system is now Unbonded."
    return notice
