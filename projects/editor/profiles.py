"""Starting profiles for a tendon, fitted to the length, supports and sections typed so far."""

from itertools import pairwise
from typing import Any

import numpy as np

from losses.document.tendon import Drape
from losses.errors import InputError
from losses.geometry.drape import LOW_POINT, draped_profile
from losses.result.geometry import Geometry
from losses.result.types import Units
from losses.units.quantities import parse

Json = dict[str, Any]

STARTERS = {"straight": "Straight", "harped": "Harped", "parabola": "Parabola", "drape": "Continuous drape"}

HARP_POINT = 0.4  # of the length, from each end
INFLECTION = 0.2  # of the run from a support to the low point
_COVER = 0.15  # of the least depth, from each face to the tendon
_LAYER = 0.075  # of the least depth, from one duct to the next above it
_MAX_STACK = 0.25  # of the least depth, from the lowest duct to the highest
_ROUNDING = {"mm": 5.0, "in": 0.25}


class _Heights:
    """Heights above the soffit at a position, as text. They are empty while the section is unknown."""

    def __init__(self, geometry: Geometry, unit: str, layer: int = 0, layers: int = 1) -> None:
        self.unit = unit
        section = geometry["section"]
        self.known = section is not None
        depth, centroid = (section["depth"], section["centroid"]) if section else (0.0, 0.0)
        faces: Any = geometry.get("elevation") or {"x": [0], "top": [depth], "soffit": [0], "centroid": [centroid]}
        self.x, self.top, self.soffit, self.centroid = (
            np.array(faces[key]) for key in ("x", "top", "soffit", "centroid")
        )
        least_depth = float(np.min(self.top - self.soffit))
        self.cover = _COVER * least_depth
        pitch = least_depth * min(_LAYER, _MAX_STACK / max(layers - 1, 1))
        self.below = pitch * layer
        self.above = pitch * (layers - 1 - layer)

    def low(self, x: float, start: float, stop: float) -> str:
        """It clears the soffit all the way from `start` to `stop`."""
        soffits = [self._at(self.soffit, x), *self.soffit[(self.x > start) & (self.x < stop)]]
        return self._text(max(soffits) + self.cover + self.below, x)

    def middle(self, x: float) -> str:
        return self._text(self._at(self.centroid, x) + (self.below - self.above) / 2, x)

    def high(self, x: float) -> str:
        tops = [self._at(self.top, x), *self.top[self.x == x]]
        return self._text(min(tops) - self.cover - self.above, x)

    def _at(self, face: Any, x: float) -> float:
        """At a step it is the value on the right."""
        return float(np.interp(x, self.x, face))

    def _text(self, level: float, x: float) -> str:
        step = _ROUNDING[self.unit]
        return f"{round((level - self._at(self.soffit, x)) / step) * step:g} {self.unit}" if self.known else ""


def starting_profile(shape: str, geometry: Geometry, units: Units, length: str, external: bool = False) -> list[Json]:
    """Profile points from end to end. `length` is the text as typed, so that the last point falls exactly on the end.

    An external tendon goes straight from each point to the next.
    """
    heights = _Heights(geometry, units["length"])
    end = geometry["length"] or 0.0
    points: list[tuple[float, str, Json]]
    if shape == "straight":
        points = [(x, heights.low(x, 0, end), {}) for x in (0, end)]
    elif shape == "harped":
        points = [(x, heights.low(x, 0, end), {}) for x in (HARP_POINT * end, (1 - HARP_POINT) * end)]
        points = [(0, heights.middle(0), {}), *points, (end, heights.middle(end), {})]
    else:
        points = _parabolas(heights, geometry["supports"] if shape == "drape" else [0, end], end)
    return [
        {"x": length if x == end else f"{x:.6g} {units['position']}", "y": y} | ({} if external else curve)
        for x, y, curve in points
    ]


def _parabolas(heights: _Heights, supports: list[float], end: float) -> list[tuple[float, str, Json]]:
    inner = [x for x in supports if 0 < x < end]
    spans = set(pairwise(supports)) if inner or len(supports) == 1 else {(0, end)}
    # A cantilever's tendon is high at its root.
    first, last = (heights.high(x) if supports == [x] else heights.middle(x) for x in (0, end))
    points: list[tuple[float, str, Json]] = [(0, first, {})]
    for start, stop in pairwise([0, *inner, end]):
        height = last if stop == end else heights.high(stop)
        if (start, stop) not in spans:
            points.append(
                (stop, height, {"curve": "parabola-flat-start" if start in supports else "parabola-flat-end"})
            )
            continue
        middle = (start + stop) / 2
        down = {"curve": "reverse", "inflection": INFLECTION} if start else {"curve": "parabola-flat-end"}
        up = {"curve": "parabola-flat-start"} if stop == end else {"curve": "reverse", "inflection": 1 - INFLECTION}
        points += [(middle, heights.low(middle, start, stop), down), (stop, height, up)]
    return points


def starting_drape(geometry: Geometry, units: Units, layer: int = 0, layers: int = 1) -> Json:
    """A drape by span, with one height where all of a kind are the same. Layer 0 is the lowest of a stack of ducts."""
    heights = _Heights(geometry, units["length"], layer, layers)
    supports = geometry["supports"]
    spans = list(pairwise(supports))
    lows = []
    for place, (start, stop) in enumerate(spans):
        first, last = place == 0, place == len(spans) - 1
        share = 0.5 if first == last else LOW_POINT if first else 1 - LOW_POINT
        lows.append(heights.low(start + share * (stop - start), start, stop))
    drape = {
        "ends": [heights.middle(x) for x in (0, geometry["length"] or 0.0)],
        "low": lows,
        "high": [heights.high(x) for x in supports[1:-1]],
    }
    rows: Json = {key: texts if len(set(texts)) > 1 else texts[:1] or [""] for key, texts in drape.items()}
    return rows | {"inflection": Drape.model_fields["inflection"].default}


def points_of_drape(drape: Json, geometry: Geometry, units: Units, length: str) -> list[Json]:
    """The profile that a drape stands for. Raises InputError, with paths that start with `drape`."""
    read, problems = Drape.read(drape, "drape")
    if problems:
        raise InputError(problems)
    position, height = (parse(f"1 {units[kind]}") for kind in ("position", "length"))
    supports = [x * position for x in geometry["supports"]]
    points = []
    for point in draped_profile(read, supports, parse(length), "drape"):
        made: Json = {
            "x": f"{point.x / position:.9g} {units['position']}",
            "y": f"{(point.y or 0.0) / height:.9g} {units['length']}",
        }
        if point.gives("curve"):
            made["curve"] = point.curve
        if point.gives("inflection"):
            made["inflection"] = round(point.inflection, 6)
        points.append(made)
    points[-1]["x"] = length
    return points
