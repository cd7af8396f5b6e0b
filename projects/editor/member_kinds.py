"""The usual kinds of member. Each makes the choices that its name implies, and gives no dimension, load or method."""

from dataclasses import dataclass, field

from projects.editor import check_code
from projects.editor.entries import Entry, from_document, is_blank
from projects.editor.starters import start_strands
from projects.members.fields import Field


@dataclass(frozen=True)
class MemberKind:
    title: str
    shape: str
    #: Entries of the first tendon. With none, the table of strands takes its place.
    tendon: dict[str, str] = field(default_factory=dict)
    #: The ids of the folded parts that such a member needs.
    opened: tuple[str, ...] = ()
    #: The code for its checks, where a building code would not suit it.
    bridge_code: str = ""


_BUILDING_CODE = "aci-318"
MEMBER_KINDS = {
    "girder": MemberKind("Pretensioned girder with a deck", "standard", opened=("f-deck-panel",), bridge_code="aashto"),
    "beam": MemberKind("Post-tensioned beam", "tee", {"system": "bonded"}),
    "slab": MemberKind("Unbonded slab strip", "rectangle", {"system": "unbonded", "count": "1"}, ("f-tendons.0-more",)),
}


def is_untouched(entries: Entry) -> bool:
    """Whether the form still waits for its kind: one tendon of no system, and no strands."""
    return [tendon["system"] for tendon in entries["tendons"]] == [""] and is_blank(entries["strands"])


def lay_out(root: Field, entries: Entry, kind: MemberKind, system: str) -> None:
    """Make the kind's choices, wherever nothing has been typed."""
    if is_blank(entries["section"] | {"shape": ""}):
        entries["section"]["shape"] = kind.shape
    if is_blank(entries["loads"]):
        loads = [{"name": "Superimposed", "kind": "permanent"}, {"name": "Live", "kind": "live"}]
        entries["loads"] = from_document(root.child("loads"), loads)
    if not entries[check_code.KEY] and check_code.method_code(root, entries) in ("", _BUILDING_CODE):
        entries[check_code.KEY] = kind.bridge_code
    if kind.tendon:
        first = entries["tendons"][0]
        first |= {slot: first[slot] or text for slot, text in kind.tendon.items()}
    else:
        start_strands(root, entries, system)
