"""The heights of drapes that the form itself sets: starting ones, and those of spans that have come or gone."""

import json
from collections.abc import Callable
from itertools import pairwise
from typing import Any

from projects.editor import drapes
from projects.editor.entries import Entry, is_blank
from projects.editor.profiles import starting_drape
from projects.editor.spans import Spans, is_at

Json = dict[str, Any]


def fit(tendons: list[Entry], preview: Callable[[], Json]) -> None:
    """Fit to the section each starting height that has not been changed. `preview` is that of the member."""
    for tendon in tendons:
        _give_way_to_points(tendon)
    draped = [tendon for tendon in tendons if drapes.is_draped(tendon)]
    if not any(map(starting_keys, draped)):
        return
    member = preview()
    ducts = [id(tendon) for tendon in draped if tendon["system"] == "bonded"]
    for tendon in draped:
        if not (keys := starting_keys(tendon)):
            continue
        layer = (ducts.index(id(tendon)), len(ducts)) if id(tendon) in ducts else (0, 1)
        fitted = starting_drape(member["geometry"], member["units"], *layer)
        has_spans = len(member["geometry"]["supports"]) > 1
        heights = {key: fitted[key] if has_spans else [""] for key in keys}
        tendon[drapes.KEY] |= heights
        tendon[drapes.FITTED] = json.dumps(heights)


def starting_keys(tendon: Entry) -> list[str]:
    """Those of a drape's heights that are still as the form set them."""
    drape = tendon[drapes.KEY]
    if not tendon[drapes.FITTED]:
        return list(drapes.HEIGHTS) if is_blank([drape[key] for key in drapes.HEIGHTS]) else []
    try:
        fitted = dict(json.loads(tendon[drapes.FITTED]))
    except (TypeError, ValueError, RecursionError):
        return []
    return [key for key in drapes.HEIGHTS if fitted.get(key) == drape[key]]


def leave_to_be_fitted(tendon: Entry, keys: list[str]) -> None:
    heights = {key: [""] for key in {*keys, *starting_keys(tendon)}}
    tendon[drapes.KEY] |= heights
    tendon[drapes.FITTED] = json.dumps(heights)


def keep(tendons: list[Entry]) -> None:
    """Heights that have been saved are the engineer's, and no longer follow the section."""
    for tendon in tendons:
        if not is_blank(tendon[drapes.KEY]["low"]):
            tendon[drapes.FITTED] = ""


def _give_way_to_points(tendon: Entry) -> None:
    drape = tendon[drapes.KEY]
    if not is_blank(tendon["profile"]) and len(starting_keys(tendon)) == len(drapes.HEIGHTS):
        drape |= {key: [] for key in drapes.HEIGHTS} | {"inflection": ""}
    if not any(drape[key] for key in drapes.HEIGHTS):
        tendon[drapes.FITTED] = ""


def follow_spans(tendons: list[Entry], old: Spans, new: Spans) -> list[str]:
    """Give each new span and support the height of the old one in its place. Returns a sentence for each change."""
    if old.count == new.count or not (old.count and new.count):
        return []
    said = []
    for index, tendon in enumerate(tendons):
        if not drapes.is_draped(tendon):
            continue
        drape = tendon[drapes.KEY]
        name = tendon["name"] or f"T{index + 1}"
        starting = starting_keys(tendon)
        for key in ("low", "high"):
            places = _places(old, key)
            if key in starting or len(drape[key]) != len(places) or len(places) < 2:
                continue
            before = drape[key]
            drape[key] = [before[_nearest(places, x, old, new)] for x in _places(new, key)] or [""]
            if len(set(before)) > 1:
                now = ", ".join(drape[key]) or "none"
                said.append(f"The {key} points of {name} were {', '.join(before)}, and are now {now}.")
        if new.count > 1 and old.count == 1 and "high" not in starting and is_blank(drape["high"]):
            leave_to_be_fitted(tendon, ["high"])
            said.append(f"{name} had no high point, and has been given a starting one.")
    return said


def _places(spans: Spans, key: str) -> list[float]:
    if key == "high":
        return list(spans.supports[1:-1])
    return [(left + right) / 2 for left, right in pairwise(spans.supports)]


def _nearest(places: list[float], x: float, old: Spans, new: Spans) -> int:
    """The place that is still at `x`, or else the nearest by its share of the length."""
    if not is_at(x, places):
        x *= old.length / new.length
    return min(range(len(places)), key=lambda index: abs(places[index] - x))
