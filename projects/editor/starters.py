"""What a new form and a new row hold before anything is typed."""

import copy
from typing import Any

from losses.document.member import AFTER_DECK
from projects.editor.common_values import gather
from projects.editor.drapes import HEIGHTS
from projects.editor.entries import Entry, blank, from_document
from projects.members.fields import Field

STEEL = {
    "si": {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195000 MPa"},
    "us": {"kind": "low-relaxation-strand", "strength": "270 ksi", "modulus": "28500 ksi"},
}
UNIT_WEIGHT = {"si": "25 kN/m3", "us": "150 pcf"}
_POLYGON = [[None, None]] * 4


def starting_document(system: str) -> dict[str, Any]:
    return {
        "units": system,
        "section": {"shape": "rectangle", "points": _POLYGON},
        "concrete": {"unit_weight": UNIT_WEIGHT[system]},
        "tendons": [_tendon(system) | {"name": "T1"}],
        "loads": [{}],
    }


def restart_in(root: Field, entries: Entry, old: str, new: str) -> Entry:
    """The entries with each starting value of the old unit system replaced by the usual one of the new."""

    def swap(entry: Entry, before: Entry, after: Entry) -> Entry:
        if isinstance(entry, dict):
            return {slot: swap(entry[slot], before[slot], after[slot]) for slot in entry}
        if isinstance(entry, list):
            return [swap(row, before[0], after[0]) for row in entry] if before else entry
        return after if entry == before else entry

    before, after = (
        starting_document(system)
        | {"strands": {"steel": STEEL[system]}, "deck": {"concrete": {"unit_weight": UNIT_WEIGHT[system]}}}
        for system in (old, new)
    )
    return swap(entries, gather(root, from_document(root, before)), gather(root, from_document(root, after)))


def start_strands(root: Field, entries: Entry, system: str) -> None:
    """Open the table of strands with the usual steel and three empty rows, and drop an untouched first tendon."""
    entries["strands"] = from_document(root.child("strands"), {"steel": STEEL[system], "rows": [{}] * 3})
    if entries["tendons"] == gather(root, from_document(root, starting_document(system)))["tendons"]:
        entries["tendons"] = []
        entries["strands"] |= {slot: entries["common"][slot] for slot in ("strand", "_strand", "size", "steel")}


def new_row(rows: Field, existing: list[Entry], system: str) -> Entry:
    """A tendon starts with the system, strands and stressing of the one before it, and a column as a copy."""
    if rows.item.is_list:
        return from_document(rows.item, _POLYGON)
    if rows.key == "columns" and existing:
        return copy.deepcopy(existing[-1])
    if rows.key == "loads" and any(load["age"] == AFTER_DECK for load in existing):
        return blank(rows.item) | {"age": AFTER_DECK}
    if rows.key != "tendons":
        return blank(rows.item)
    tendon = from_document(rows.item, _tendon(system))
    if existing:
        inherited = ("system", "count", "area", "jacking_stress", "jacking_force", "jacking")
        tendon["steel"] = blank(rows.item.child("steel"))
        tendon |= {slot: copy.deepcopy(existing[-1][slot]) for slot in inherited}
    return tendon | {"name": _free_name(existing)}


def duplicate_row(rows: Field, existing: list[Entry], row: Entry) -> Entry:
    duplicate = copy.deepcopy(row)
    return duplicate | {"name": _free_name(existing)} if rows.key == "tendons" else duplicate


def _tendon(system: str) -> dict[str, Any]:
    """Its line is a drape if its system can have one, and otherwise points."""
    return {"steel": STEEL[system], "profile": [{}, {}], "drape": {key: [None] for key in HEIGHTS}}


def _free_name(tendons: list[Entry]) -> str:
    taken = {tendon["name"] for tendon in tendons}
    number = len(tendons) + 1
    while f"T{number}" in taken:
        number += 1
    return f"T{number}"
