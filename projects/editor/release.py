"""A precast girder rests on its ends from release until it is put on its bearings.

In the form that is one more input, the time on its ends. In the document it is a temporary support at each end whose
bearing is inset, which leaves as that bearing arrives.
"""

from collections.abc import Sequence
from typing import Any

from losses.arrays import TOUCHING
from losses.document import measures
from losses.errors import Problem
from projects.editor import strands, support_table
from projects.editor.entries import Entry, is_blank
from projects.members.fields import Field

Json = dict[str, Any]

KEY = "on_ends"
USUAL_TIME = "1 d"
FIELD = Field(
    "quantity",
    KEY,
    KEY,
    "On its ends for",
    "At release a girder lifts off the bed and rests on its ends. After this time it goes onto the two supports, "
    "which matters where they are inset. Left empty, it is on those supports from release.",
    units={"si": "d", "us": "d"},
    typical={"si": "1 to 7 d", "us": "1 to 7 d"},
)
_AGES = ("from_age", "until_age")


def is_asked(entries: Entry) -> bool:
    """Whether the form holds one precast girder on two bearings that have no ages of their own."""
    rows = [row for row in entries[support_table.KEY] if not is_blank(row)]
    bearings = rows or [position for position in entries["supports"] if position]
    is_staged = any(row[age] for row in rows for age in _AGES) or not is_blank(entries["joints"])
    has_strands = not is_blank(entries.get(strands.KEY, "")) or any(
        row["system"] == "pretensioned" for row in entries["tendons"]
    )
    return len(bearings) <= 2 and not is_staged and (has_strands or bool(entries[KEY]))


def pack(document: Json) -> Json:
    """The document with the time on its ends, where that stands for its supports and changes nothing else."""
    document = {key: value for key, value in document.items() if key != KEY}
    try:
        if document.get("joints") or all(tendon["system"] != "pretensioned" for tendon in document["tendons"]):
            return document
        supports = document.get("supports") or []
        bearings = [_position(row) for row in supports if not (isinstance(row, dict) and "until_age" in row)]
        leaving = [measures.AGE(row["until_age"]) for row in supports if isinstance(row, dict) and "until_age" in row]
        time = _days(leaving[0] - _transfer(document)) if leaving else USUAL_TIME
        packed = document | {KEY: time, "supports": bearings}
        again = dict(packed)
        if len(bearings) in (0, 2) and not unpack(again, {}) and _read(again["supports"]) == _read(supports):
            return packed
    except (LookupError, TypeError, ValueError, AttributeError):
        pass  # a draft may hold anything
    return document


def unpack(document: Json, names: dict[str, str]) -> list[Problem]:
    """Put the temporary supports into a document just read, with `names` following."""
    if (typed := document.pop(KEY, None)) is None:
        return []
    rows = [row if isinstance(row, dict) else {"at": row} for row in document.get("supports") or []]
    if len(rows) != 2 or document.get("joints") or any(age in row for row in rows for age in _AGES):
        return []
    try:
        if (time := measures.AGE(typed)) <= 0:
            raise ValueError(
                "Give a time above zero. Or leave this empty, for a girder that is on its supports at once."
            )
    except ValueError as error:
        return [{"path": KEY, "message": str(error)}]
    try:
        left, right, length = (
            measures.POSITION(x) for x in (rows[0].get("at"), rows[1].get("at"), document.get("length"))
        )
    except ValueError:
        return []  # the engine says what is wrong with them
    age = _days(_transfer(document) + time)
    first, last = document["supports"]
    start = "0 ft" if document.get("units") == "us" else "0 m"
    # Each new support, with the place of the one that was typed for it.
    supports: list[tuple[Any, int | None]] = [(first, 0), (last, 1)]
    if left > TOUCHING:
        supports[:1] = [({"at": start, "until_age": age}, None), (rows[0] | {"from_age": age}, 0)]
    if right < length - TOUCHING:
        supports[-1:] = [(rows[1] | {"from_age": age}, 1), ({"at": document["length"], "until_age": age}, None)]
    document["supports"] = [support for support, _ in supports]
    _rename(names, [place for _, place in supports])
    return []


def _rename(names: dict[str, str], places: list[int | None]) -> None:
    old = {path: names.pop(path) for path in list(names) if path.startswith("supports[")}
    for index, place in enumerate(places):
        new, typed = f"supports[{index}]", f"supports[{place}]"
        names |= {new + path.removeprefix(typed): name for path, name in old.items() if path.startswith(typed)}
        names |= {f"{new}.{age}": KEY for age in _AGES}
        if place is None:
            names |= {new: KEY, f"{new}.at": "length"}


def _transfer(document: Json) -> float:
    """Zero while there is none to read: the engine then asks for it."""
    try:
        return measures.AGE(document["ages"]["transfer"])
    except (LookupError, ValueError):
        return 0.0


def _days(age: float) -> str:
    return f"{age:.9g} d"


def _position(support: Any) -> Any:
    return support["at"] if isinstance(support, dict) else support


def _read(supports: Sequence[Any]) -> list[Json]:
    """The supports with their positions and ages as numbers, so that two spellings compare equal."""
    readers = {"at": measures.POSITION} | dict.fromkeys(_AGES, measures.AGE)
    rows = (row if isinstance(row, dict) else {"at": row} for row in supports)
    return [{key: round(readers[key](text), 6) for key, text in row.items()} for row in rows]
