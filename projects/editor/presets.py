"""Friction presets in the form: filling a tendon's fields from one, and saying where its values come from."""

from losses.document.presets import FRICTION_KEYS, PRESETS, in_force
from projects.editor.entries import Entry
from projects.members.fields import text_of


def fill(tendon: Entry) -> str:
    """Put the values of the chosen preset in a tendon's entries, and say what was done. Raises LookupError."""
    friction = tendon["friction"]
    preset = PRESETS[friction["preset"]]
    friction |= {key: text_of(preset.friction.get(key)) for key in FRICTION_KEYS}
    if not preset.anchor_set:
        return "Friction filled in. The anchor set is as it was."
    tendon["anchor_set"] = preset.anchor_set
    return "Friction and anchor set filled in."


def source_of(friction: Entry) -> str:
    """What stands under the choice of preset."""
    if friction["preset"] not in PRESETS:
        return ""
    if not (preset := in_force({key: text or None for key, text in friction.items()})):
        return "The values are not the preset's, so the sheet will not name it."
    draw_in = "The code gives no anchor set: take the supplier's."
    if preset.anchor_set:
        draw_in = f"Anchor set, {preset.anchor_set}. {preset.anchor_set_source}."
    return " ".join(filter(None, [f"Source: {preset.source}.", preset.note, draw_in]))
