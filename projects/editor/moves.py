"""What is placed by its x, and so stays behind when the spans change: finding it, and moving it along."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from losses.units.quantities import parse
from projects.editor import drape_heights, drapes, section_changes, strands, support_table
from projects.editor.entries import Entry, is_blank
from projects.editor.spans import Spans, is_at, position_of

#: An input that holds an x: the entry that it stands in, and its slot or index there.
Cell = tuple[Any, Any]

#: A change of section within this share of a span from a support keeps its distance from that support.
_NEAR_A_SUPPORT = 1 / 3
_DECIMALS = {"mm": 0, "m": 3, "ft": 3, "in": 2}


@dataclass(frozen=True)
class LeftBehind:
    title: str
    #: Each input with the x to which it would move.
    moves: list[tuple[Cell, float]]
    #: A tendon whose points cannot follow another number of spans, and give way to a drape.
    to_drape: Entry | None = None


def left_behind(entries: Entry, old: Spans, new: Spans) -> list[LeftBehind]:
    """All that is still where it was placed for the `old` spans."""
    if old == new:
        return []
    found = []
    for index, tendon in enumerate(entries["tendons"]):
        cells = [(point, "x") for point in tendon["profile"]]
        places = [x for cell in cells if (x := _x_of(cell)) is not None]
        if not places or _is_fitted(places, old, new):
            continue
        title = f"the points of {tendon['name'] or f'T{index + 1}'}"
        if _needs_a_drape(tendon, places, old, new):
            found.append(LeftBehind(title, [], tendon))
        else:
            found.append(LeftBehind(title, _moves(cells, old, new)))
    for title, cells in _others(entries):
        found.append(LeftBehind(title, _moves(cells, old, new, title == "the changes of section")))
    return [each for each in found if each.moves or each.to_drape]


def move(things: list[LeftBehind], old: Spans, new: Spans, unit: str) -> None:
    """`unit` is for a position whose own is not plain, as in feet and inches."""
    for thing in things:
        if thing.to_drape:
            _drape_for(thing.to_drape, had_high_points=old.count > 1)
        for (entry, slot), x in thing.moves:
            own = entry[slot].rpartition(" ")[2]
            entry[slot] = new.text_at(x) or _text(x, own if own in _DECIMALS else unit)


def _others(entries: Entry) -> Iterator[tuple[str, list[Cell]]]:
    def cells(rows: list[Entry], *slots: str) -> list[Cell]:
        return [(row, slot) for row in rows for slot in slots]

    yield "the harp points", cells(entries[strands.KEY]["rows"], "harp_1", "harp_2")
    if "loads" not in entries:
        return
    yield "the positions of loads", cells(entries["loads"], "from", "to", "at")
    yield "the changes of section", cells(entries[section_changes.KEY], "x")
    # A temporary support stays where it is, and so does a joint over it.
    props = [x for row in entries[support_table.KEY] if row["until_age"] and (x := _x_of((row, "at"))) is not None]
    yield "the joints", [cell for cell in cells(entries["joints"], "at") if not is_at(_x_of(cell) or 0.0, props)]
    yield "the curves in plan", cells(entries["plan"], "from", "to")
    yield "the output stations", [(entries["report_at"], index) for index in range(len(entries["report_at"]))]


def _x_of(cell: Cell) -> float | None:
    entry, slot = cell
    return position_of(entry[slot])


def _is_fitted(places: list[float], old: Spans, new: Spans) -> bool:
    """Whether a tendon's points have been typed or laid afresh for the new spans."""
    arrived = [x for x in new.stations if not is_at(x, old.stations)]
    vacated = [x for x in old.supports[1:-1] if not is_at(x, new.stations)]
    if len(places) == 2 or len(old.supports) < 3:
        arrived = [x for x in arrived if is_at(x, [new.length])] or arrived
    return bool(arrived) and all(is_at(x, places) for x in arrived) and not any(is_at(x, places) for x in vacated)


def _needs_a_drape(tendon: Entry, places: list[float], old: Spans, new: Spans) -> bool:
    if (
        not (old.count and new.count)
        or new.count == old.count
        or tendon["system"] not in drapes.SYSTEMS
        or len(places) < 3
    ):
        return False
    end_to_end = is_at(places[0], [0]) and is_at(places[-1], [old.length, new.length])
    return end_to_end and is_blank([point["z"] for point in tendon["profile"]])


def _moves(cells: list[Cell], old: Spans, new: Spans, by_distance: bool = False) -> list[tuple[Cell, float]]:
    placed = [(cell, x) for cell in cells if (x := _x_of(cell)) is not None]
    last = max((x for _, x in placed), default=0.0)
    moves = []
    for cell, x in placed:
        is_retyped = x < 0 or x > old.length or (x == last and is_at(x, [new.length]))
        target = new.length if is_at(x, [old.length]) else x if is_retyped else _moved(x, old, new, by_distance)
        if not is_at(target, [x]):
            moves.append((cell, target))
    return moves


def _moved(x: float, old: Spans, new: Spans, by_distance: bool) -> float:
    """Span by span. With another number of spans there is no saying where an inner point belongs, so it stays."""
    if is_at(x, [0]) or not new.supports or len(old.supports) != len(new.supports):
        return x
    # An end that has a support is paired by it.
    pairs = {0.0: 0.0, old.length: new.length} | dict(zip(old.supports, new.supports, strict=True))
    before = sorted(pairs)
    if by_distance:
        left, right = next((a, b) for a, b in pairwise(before) if x <= b)
        nearest = left if x - left < right - x else right
        if abs(x - nearest) <= _NEAR_A_SUPPORT * (right - left):
            return pairs[nearest] + x - nearest
    return float(np.interp(x, before, [pairs[each] for each in before]))


def _drape_for(tendon: Entry, had_high_points: bool) -> None:
    """With the end, lowest and highest heights of its points. Those that they do not give start afresh."""
    first, *inner, last = heights = [point["y"] for point in tendon["profile"] if not is_blank(point)]
    drape = {}
    if None not in map(position_of, heights):
        drape = {"ends": list(dict.fromkeys([first, last])), "low": [min(inner, key=parse)]}
        if had_high_points:
            drape["high"] = [max(inner, key=parse)]
    tendon["profile"] = []
    tendon[drapes.FITTED] = "{}"
    tendon[drapes.KEY] |= drape
    drape_heights.leave_to_be_fitted(tendon, [key for key in drapes.HEIGHTS if key not in drape])


def _text(x: float, unit: str) -> str:
    return f"{round(x / parse(f'1 {unit}'), _DECIMALS[unit]):.12g} {unit}"
