"""A member that is based on one of another length: all that stands along it moves in proportion."""

from collections.abc import Iterator
from typing import Any

from losses.units.quantities import parse

Json = dict[str, Any]

_PLACED_LOADS = {"from", "to", "at", "moments"}


def obstacle(document: Json) -> str:
    """What the member has that cannot stretch, if anything."""
    placed = any(_PLACED_LOADS & set(load) for load in document.get("loads") or [])
    tabled = isinstance((document.get("given") or {}).get("relaxation"), list)
    if placed or tabled or any(point.get("curve") == "arc" for point in _points(document)):
        return "arcs, or loads or values at set places,"
    return "curves in plan" if document.get("plan") else ""


def stretch(document: Json, length: str, unit: str) -> list[str]:
    """Move the positions to suit `length`, and write them in `unit`. Returns the names of what has moved."""
    old = parse(document["length"])
    new = parse(length)

    def moved(x: str) -> str:
        return length if abs(parse(x) - old) < 1e-6 else f"{parse(x) / old * new / parse(f'1 {unit}'):.10g} {unit}"

    for row in (*_points(document), *(document.get("section_changes") or [])):
        row["x"] = moved(row["x"])
    for key in ("supports", "joints", "report_at"):
        if rows := document.get(key):
            document[key] = [row | {"at": moved(row["at"])} if isinstance(row, dict) else moved(row) for row in rows]
    rare = {"joints": "joints", "section_changes": "changes of section"}
    return ["supports", *(name for key, name in rare.items() if document.get(key)), "profiles"]


def _points(document: Json) -> Iterator[Json]:
    """A tendon with a drape has none: it follows the supports."""
    return (point for tendon in document["tendons"] for point in tendon.get("profile") or [])
