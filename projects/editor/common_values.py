"""Steel, friction, anchor set and duct, typed once for all tendons.

In the form they are one more part, `common`. A tendon has its own inputs for them, and takes the common value wherever
it leaves one empty. In the document every tendon has all of its values.
"""

from collections import Counter
from copy import deepcopy
from dataclasses import replace

from projects.editor.entries import Entry, applies, blank, is_blank
from projects.members.fields import Field

KEY = "common"
SLOTS = ("size", "steel", "friction", "anchor_set", "duct_diameter")
_EITHER = {"wobble": ("unintended_angle",), "unintended_angle": ("wobble",)}
#: An input, and those of its neighbours which, if the tendon fills them in, keep it from taking the common value.
_DISPLACED_BY = {
    "size": ("area",),
    "yield_strength": ("kind", "strength"),
    "preset": ("mu", "wobble", "unintended_angle"),
    **_EITHER,
}


def with_common(root: Field) -> Field:
    tendons = root.child("tendons")
    shared = tuple(replace(tendons.item.child(slot), when={}, advanced=False) for slot in SLOTS)
    common = Field("group", KEY, KEY, "All tendons", when=tendons.when, children=shared)

    def optional(part: Field) -> Field:
        return replace(part, children=tuple(replace(child, required=False) for child in part.children))

    own = tuple(optional(child) if child.slot in SLOTS else child for child in tendons.item.children)
    tendons = replace(tendons, children=(replace(tendons.item, children=own),))
    return replace(root, children=(*(tendons if child.key == "tendons" else child for child in root.children), common))


def gather(root: Field, entries: Entry) -> Entry:
    """Move each value that tendons share to the common part, where that is empty and no tendon changes by it."""
    if KEY not in entries:
        return entries
    item = root.child("tendons").item
    for slot in SLOTS:
        field = item.child(slot)
        users = [tendon for tendon in entries["tendons"] if applies(field, item, tendon) and _may_take(tendon, slot)]
        values = {repr(tendon[slot]): tendon[slot] for tendon in users}
        if not users or not is_blank(entries[KEY][slot]):
            continue
        [(text, count)] = Counter(repr(tendon[slot]) for tendon in users).most_common(1)
        usual = values[text]
        if count >= min(len(users), 2) and all(_filled(own, usual, "", "", {}) == own for own in values.values()):
            entries[KEY][slot] = deepcopy(usual)
            for tendon in users:
                if tendon[slot] == usual:
                    tendon[slot] = blank(field)
    return entries


def spread(entries: Entry) -> tuple[Entry, dict[str, str]]:
    """The entries with all its values in every tendon, and for each input so filled the name of the common one."""
    sources: dict[str, str] = {}
    if KEY not in entries:
        return entries, sources
    common = {slot: entries[KEY][slot] for slot in SLOTS}
    tendons = []
    for index, tendon in enumerate(entries["tendons"]):
        name = f"tendons.{index}"
        tendons.append(tendon if is_blank(tendon) else _filled(tendon, common, name, KEY, sources))
        if not tendon["area"]:
            sources[f"{name}.area"] = f"{name}.count" if tendons[-1]["size"] else f"{KEY}.strand"
    return entries | {"tendons": tendons}, sources


def in_force(entries: Entry, tendon: Entry) -> Entry:
    """A tendon's entries with the common values that it takes."""
    return _filled(tendon, {slot: entries[KEY][slot] for slot in SLOTS}, "", "", {})


def can_be_left_empty(entries: Entry, name: str) -> bool:
    """Whether `name` is a tendon's own input, for which there is a common value to fall back on."""
    owner, _, slot, *inner = [*name.split("."), "", ""]
    if owner != "tendons" or slot not in SLOTS or KEY not in entries:
        return False
    common = entries[KEY][slot]
    if not inner[0]:
        return not is_blank(common)
    return any(common[key] for key in (inner[0], *_EITHER.get(inner[0], ())))


def drop_own(item: Field, tendon: Entry) -> None:
    """Leave a tendon with the common values only."""
    tendon |= {slot: blank(item.child(slot)) for slot in (*SLOTS, "strand")}


def _may_take(own: Entry, slot: str) -> bool:
    return not any(own[other] for other in _DISPLACED_BY.get(slot, ()))


def _filled(own: Entry, common: Entry, name: str, source: str, sources: dict[str, str]) -> Entry:
    if is_blank(own):
        sources[name] = source
    if isinstance(own, str):
        return own or common
    return own | {
        slot: _filled(own[slot], common[slot], f"{name}.{slot}", f"{source}.{slot}", sources)
        for slot in common
        if _may_take(own, slot)
    }
