"""The words at the supports, the joints and the changes of depth of an elevation."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from losses.result.geometry import Geometry, SupportGeometry
from losses.result.types import Units
from reports.common import svg
from reports.common.notation import trimmed
from reports.common.printed_stations import ROUNDING
from reports.common.side_view import SideView
from reports.common.silhouette import Silhouette, supports_of
from reports.drawings.captions import days, some_of
from reports.drawings.dimensions import LABEL_HEIGHT

#: In letters. Labels that do not fit side by side are broken into the shorter lines.
_LINE_LENGTHS = (40, 13)
_MAX_LINES = 6
_MAX_SENTENCES = 6
_GAP = 8
#: A depth stands this much higher than the top, clear of the height of a tendon just under it.
CLEARANCE = 9


def label_structure(view: SideView, geometry: Geometry, units: Units, level: float, width: float) -> tuple[float, str]:
    """Writes what each support and joint is under it, below `level`, and returns the level of the last line.

    Where there is no room for all, it returns them as sentences for the caption instead.
    """
    notes = _notes(geometry, units)
    if not notes:
        return level, ""
    for letters in _LINE_LENGTHS:
        labels = [[part for line in lines for part in textwrap.wrap(line, letters)] for lines in notes.values()]
        rows = max(map(len, labels))
        halves = [0.9 * max(map(svg.text_width, lines)) / 2 for lines in labels]
        places = _side_by_side([view.across(x) for x in notes], halves, width)
        if places and rows <= _MAX_LINES:
            for x, lines in zip(places, labels, strict=True):
                for row, line in enumerate(lines):
                    view.canvas.text(x, level + LABEL_HEIGHT * (row + 1), line, colour=svg.INK)
            return level + LABEL_HEIGHT * rows + 3, ""
    return level + 4, _sentences(notes, units)


def _side_by_side(wanted: Sequence[float], halves: Sequence[float], width: float) -> list[float] | None:
    """The middle of each label, clear of its neighbours. None unless each then still lies under its own place."""
    places = [max(x, half) for x, half in zip(wanted, halves, strict=True)]
    for index in range(1, len(places)):
        places[index] = max(places[index], places[index - 1] + halves[index - 1] + halves[index] + _GAP)
    edge = width
    for index in reversed(range(len(places))):
        places[index] = min(places[index], edge - halves[index])
        edge = places[index] - halves[index] - _GAP
    fit = all(abs(x - own) <= half - 8 or x == own for x, own, half in zip(places, wanted, halves, strict=True))
    return places if fit and edge >= -_GAP - 1e-6 else None


def _notes(geometry: Geometry, units: Units) -> dict[float, list[str]]:
    """The lines at each position that has any, from left to right."""
    notes: dict[float, list[str]] = {}
    supports = supports_of(geometry)
    for support in supports:
        kind = _kind(support, alone=len(supports) == 1)
        if not kind and sum(other["x"] == support["x"] for other in supports) > 1:
            kind = "bearing" if support["until_age"] is None else "prop"
        notes.setdefault(support["x"], []).extend(_support_notes(support, kind, units))
    for joint in geometry.get("joints", []):
        age = joint["until_age"]
        notes.setdefault(joint["x"], []).append("hinge" if age is None else f"hinge until {days(age)}")
    return {x: lines for x, lines in sorted(notes.items()) if lines}


def _support_notes(support: SupportGeometry, kind: str, units: Units) -> Iterator[str]:
    start, end = support["from_age"], support["until_age"]
    if start is not None and end is not None:
        yield f"{kind or 'prop'} {trimmed(start)} to {days(end)}"
    elif end is not None:
        yield f"{kind} until {days(end)}".strip()
    elif start is not None:
        yield f"{kind} from {days(start)}".strip()
    elif kind:
        yield kind
    if settlement := support["settlement"]:
        age = support["settlement_age"]
        when = "" if age is None else f" at {days(age)}"
        yield f"{'settles' if settlement > 0 else 'raised'} {trimmed(abs(settlement))}\u00a0{units['length']}{when}"


def _kind(support: SupportGeometry, alone: bool) -> str:
    """Empty for a sliding bearing. A wall is drawn for any fixed end, so the words say if it can slide."""
    if support["kind"] == "fixed":
        if "spring" in (support["horizontal"], support["vertical"]):
            return "no rotation, spring"
        return "fixed" if alone or support["horizontal"] == "fixed" else "no rotation, slides"
    if support["kind"] == "column":
        count = len(support["columns"])
        return "column" if count == 1 else f"{count} columns"
    if support["kind"] == "spring":
        count = [support["rotation"], support["horizontal"], support["vertical"]].count("spring")
        return "spring" if count == 1 else "springs"
    return "pinned" if support["horizontal"] == "fixed" else ""


def _sentences(notes: dict[float, list[str]], units: Units) -> str:
    places: dict[str, list[str]] = {}
    for x, lines in notes.items():
        for line in lines:
            named = f"support {line}" if line.startswith(("from", "until")) else line
            places.setdefault(named, []).append(trimmed(x))
    unit = f"\u00a0{units['position']}"
    sentences = [f" At x\u00a0=\u00a0{some_of(xs, unit)}: {line}." for line, xs in places.items()]
    if len(sentences) > _MAX_SENTENCES:
        sentences[_MAX_SENTENCES - 1 :] = [" The inputs list the other supports and joints."]
    return "".join(sentences)


def label_depths(view: SideView, changes: Sequence[float]) -> None:
    """Writes the depth over each length that keeps it, and over each end of a taper. Each value is tried once first."""
    shape = view.shape
    depths = sorted(_depths(shape, changes), key=lambda item: -item[1])
    if len({depth for _, depth in depths}) < 2:
        return
    taken: list[tuple[float, float]] = []
    one_of_each = {depth: position for position, depth in reversed(depths)}
    for position, depth in sorted(depths, key=lambda item: one_of_each[item[1]] != item[0]):
        label = f"{trimmed(depth)} deep"
        half = svg.text_width(label) / 2
        x = min(max(view.across(position), view.across.start + half), view.across.end - half)
        if all(abs(x - other) > half + room for other, room in taken):
            taken.append((x, half))
            under = [at for at in shape.x if abs(view.across(at) - x) <= half]
            back = shape.length / (view.across.end - view.across.start)
            under += [(x + reach - view.across.start) * back for reach in (-half, half)]
            view.canvas.label(x, view.up(max(map(shape.top_at, under)) + shape.deck) - 4 - CLEARANCE, label)


def _depths(shape: Silhouette, changes: Sequence[float]) -> Iterator[tuple[float, float]]:
    """Positions with their depths. A depth that carries on from the length before is given once."""
    depth = np.subtract(shape.top, shape.soffit)
    runs: list[tuple[float, float, float]] = []
    for start, end in pairwise([0.0, *changes, shape.length]):
        first, last = np.interp([start + ROUNDING, end - ROUNDING], shape.x, depth).round(2).tolist()
        for run in [(start, end, first)] if first == last else [(start, start, first), (end, end, last)]:
            if runs and runs[-1][1] == run[0] and abs(runs[-1][2] - run[2]) < 0.02:
                run = (runs.pop()[0], *run[1:])
            runs.append(run)
    for start, end, value in runs:
        yield (start + end) / 2, value
