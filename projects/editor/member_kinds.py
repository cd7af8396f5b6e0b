"""The usual kinds of member. Each makes the choices that its name implies, and gives no dimension, load or method.

Every starting value stands in an input that is on show.
"""

from dataclasses import dataclass, field

from losses.document.member import AFTER_DECK
from losses.document.section import HALF_DEPTH
from projects.editor import check_code, release
from projects.editor.actions import ActionResult
from projects.editor.entries import Entry, blank, find, from_document, is_blank
from projects.editor.starters import UNIT_WEIGHT, start_strands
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
    #: When its superimposed load comes on. Left empty, it would act from transfer.
    load_age: str = "60 d"
    #: Further starting values, by the name of their input.
    values: dict[str, str] = field(default_factory=dict)


_BUILDING_CODE = "aci-318"
MEMBER_KINDS = {
    "girder": MemberKind(
        "Pretensioned girder with a deck",
        "standard",
        opened=("f-deck-panel",),
        bridge_code="aashto",
        load_age=AFTER_DECK,
        values={
            release.KEY: release.USUAL_TIME,
            "concrete.curing": "steam",
            "ages.transfer": "1 d",
            "ages.final": "20000 d",
            "strands.jacking_stress": "0.75",
            "deck.age": "90 d",
        },
    ),
    "beam": MemberKind("Post-tensioned beam", "tee", {"system": "bonded"}),
    "slab": MemberKind(
        "Unbonded slab strip",
        "rectangle",
        {"system": "unbonded", "count": "1"},
        ("f-tendons.0-more",),
        values={"section.volume_to_surface": HALF_DEPTH},
    ),
}


def is_untouched(entries: Entry) -> bool:
    """Whether the form still waits for its kind: one tendon of no system, and no strands."""
    return [tendon["system"] for tendon in entries["tendons"]] == [""] and is_blank(entries["strands"])


def lay_out(root: Field, entries: Entry, kind: MemberKind, system: str) -> None:
    """Make the kind's choices, wherever nothing has been typed."""
    if is_blank(entries["section"] | {"shape": ""}):
        entries["section"]["shape"] = kind.shape
    if is_blank(entries["loads"]):
        loads = [{"name": "Superimposed", "kind": "permanent", "age": kind.load_age}, {"name": "Live", "kind": "live"}]
        entries["loads"] = from_document(root.child("loads"), loads)
    if not entries[check_code.KEY] and check_code.method_code(root, entries) in ("", _BUILDING_CODE):
        entries[check_code.KEY] = kind.bridge_code
    if kind.tendon:
        first = entries["tendons"][0]
        first |= {slot: first[slot] or text for slot, text in kind.tendon.items()}
    else:
        start_strands(root, entries, system)
    values = dict(kind.values)
    if kind.load_age == AFTER_DECK:
        values["deck.concrete.unit_weight"] = UNIT_WEIGHT[system]
    for name, text in values.items():
        owner, _, slot = name.rpartition(".")
        part = find(root, entries, owner)[1] if owner else entries
        if owner != "section" or part["shape"] == kind.shape:
            part[slot] = part[slot] or text


def remove_deck(root: Field, entries: Entry) -> ActionResult:
    """A load that followed the deck keeps that word, which is then refused: its age is the engineer's to give."""
    entries["deck"] = blank(root.child("deck"))
    waiting = [index for index, load in enumerate(entries["loads"]) if load["age"].lower() == AFTER_DECK]
    if not waiting:
        return ActionResult("f-loads", "The deck is removed.", undoable=True)
    notice = f'The deck is removed. Give an age in days to each load that says "{AFTER_DECK}".'
    return ActionResult(f"f-loads.{waiting[0]}.age", notice, undoable=True)
