"""The words at the supports, the joints and the changes of depth of an elevation."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from losses.result.types import Geometry, SupportGeometry, Units
from reports.common import svg
from reports.common.notation import trimmed
from reports.common.side_view import SideView
from reports.common.silhouette import Silhouette, supports_of
from reports.drawings.captions import days, some_of
from reports.drawings.dimensions import LABEL_HEIGHT

_MAX_LINES = 6
_MAX_SENTENCES = 6
_GAP = 4


def label_structure(view: SideView, geometry: Geometry, units: Units, level: float, width: float) -> tuple[float, str]:
    """Writes what each support and joint is under it, below `level`, and returns the level of the last line.

    Where there is no room for all, it returns them as sentences for the caption instead.
    """
    notes = _notes(geometry, units)
    placed: list[tuple[float, float, int, str]] = []
    for position, lines in notes.items():
        half = 0.9 * max(map(svg.text_width, lines)) / 2
        x = min(max(view.across(position), half), width - half)
        first = max((row + 1 for at, other, row, _ in placed if abs(at - x) < half + other + _GAP), default=0)
        # A label that stands lower than its neighbour's could be taken for part of it, so it names its place.
        if first:
            return level, _sentences(notes, units)
        placed += [(x, half, row, line) for row, line in enumerate(lines)]
    rows = max((row + 1 for _, _, row, _ in placed), default=0)
    if rows > _MAX_LINES:
        return level, _sentences(notes, units)
    for x, _, row, line in placed:
        view.canvas.text(x, level + LABEL_HEIGHT * (row + 1), line, colour=svg.INK)
    return level + LABEL_HEIGHT * rows + (3 if rows else 0), ""


def _notes(geometry: Geometry, units: Units) -> dict[float, list[str]]:
    """The lines at each position that has any, from left to right."""
    notes: dict[float, list[str]] = {}
    supports = supports_of(geometry)
    for support in supports:
        notes.setdefault(support["x"], []).extend(_support_notes(support, units, alone=len(supports) == 1))
    for joint in geometry.get("joints", []):
        age = joint["until_age"]
        notes.setdefault(joint["x"], []).append("hinge" if age is None else f"hinge until {days(age)}")
    return {x: lines for x, lines in sorted(notes.items()) if lines}


def _support_notes(support: SupportGeometry, units: Units, alone: bool) -> Iterator[str]:
    kind = _kind(support, alone)
    start, end = support["from_age"], support["until_age"]
    if start is not None and end is not None:
        yield f"{kind or 'prop'} {trimmed(start)} to {days(end)}"
    elif end is not None:
        yield f"{kind or 'support'} until {days(end)}"
    elif start is not None:
        yield f"{kind or 'bearing'} from {days(start)}"
    elif kind:
        yield kind
    if settlement := support["settlement"]:
        age = support["settlement_age"]
        when = "" if age is None else f" at {days(age)}"
        yield f"{'settles' if settlement > 0 else 'raised'} {trimmed(abs(settlement))}\u00a0{units['length']}{when}"


def _kind(support: SupportGeometry, alone: bool) -> str:
    """Empty for a sliding bearing. A wall is drawn for any fixed support, so the words say if it slides."""
    if support["kind"] == "fixed":
        holds = {"fixed": "fixed", "spring": "fixed, on a spring", "free": "fixed" if alone else "fixed, sliding"}
        return holds[support["horizontal"]]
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
            places.setdefault(line, []).append(trimmed(x))
    sentences = [f" At x\u00a0=\u00a0{some_of(xs)}\u00a0{units['position']}: {line}." for line, xs in places.items()]
    if len(sentences) > _MAX_SENTENCES:
        sentences[_MAX_SENTENCES - 1 :] = [" The inputs list the other supports and joints."]
    return "".join(sentences)


def label_depths(view: SideView, changes: Sequence[float]) -> None:
    """Writes the depth over each length that keeps it, and over each end of a taper. The deepest come first."""
    shape = view.shape
    depths = sorted(_depths(shape, changes), key=lambda item: -item[1])
    if len({depth for _, depth in depths}) < 2:
        return
    taken: list[tuple[float, float]] = []
    for position, depth in depths:
        label = f"{trimmed(depth)} deep"
        half = svg.text_width(label) / 2
        x = min(max(view.across(position), view.across.start + half), view.across.end - half)
        if all(abs(x - other) > half + room for other, room in taken):
            taken.append((x, half))
            under = [at for at in shape.x if abs(view.across(at) - x) <= half]
            back = shape.length / (view.across.end - view.across.start)
            under += [(x + reach - view.across.start) * back for reach in (-half, half)]
            view.canvas.label(x, view.up(max(map(shape.top_at, under)) + shape.deck) - 4, label)


def _depths(shape: Silhouette, changes: Sequence[float]) -> Iterator[tuple[float, float]]:
    """Positions with their depths. A depth that carries on from the length before is given once."""
    depth = np.subtract(shape.top, shape.soffit)
    runs: list[tuple[float, float, float]] = []
    for start, end in pairwise([0.0, *changes, shape.length]):
        first, last = np.interp([start + 2e-6, end - 2e-6], shape.x, depth).round(2).tolist()
        for run in [(start, end, first)] if first == last else [(start, start, first), (end, end, last)]:
            if runs and runs[-1][1] == run[0] and abs(runs[-1][2] - run[2]) < 0.02:
                run = (runs.pop()[0], *run[1:])
            runs.append(run)
    for start, end, value in runs:
        yield (start + end) / 2, value
