"""Starting profiles for a tendon, fitted to the length, supports and section typed so far."""

from itertools import pairwise
from typing import Any

from losses.result.types import Geometry, SectionGeometry, Units

STARTERS = {"straight": "Straight", "harped": "Harped", "parabola": "Parabola", "drape": "Continuous drape"}

HARP_POINT = 0.4  # of the length, from each end
INFLECTION = 0.2  # of the run from a support to the low point
_COVER = 0.15  # of the depth, from each face to the tendon
_ROUNDING = {"mm": 5.0, "in": 0.25}


def starting_profile(shape: str, geometry: Geometry, units: Units, length: str) -> list[dict[str, Any]]:
    """Profile points from end to end. `length` is the text as typed, so that the last point falls exactly on the end.

    Heights are left for the engineer to type while the section is unknown.
    """
    low, middle, high = _heights(geometry["section"], units["length"])
    end = geometry["length"] or 0.0
    points: list[tuple[float, str, dict[str, Any]]]
    if shape == "straight":
        points = [(0, low, {}), (end, low, {})]
    elif shape == "harped":
        points = [(0, middle, {}), (HARP_POINT * end, low, {}), ((1 - HARP_POINT) * end, low, {}), (end, middle, {})]
    else:
        inner = [x for x in geometry["supports"] if 0 < x < end] if shape == "drape" else []
        spans = set(pairwise(geometry["supports"])) if inner else {(0, end)}
        points = [(0, middle, {})]
        for start, stop in pairwise([0, *inner, end]):
            if (start, stop) not in spans:
                points.append((stop, middle if stop == end else high, _overhang(start)))
                continue
            down = {"curve": "reverse", "inflection": INFLECTION} if start else {"curve": "parabola-flat-end"}
            points.append(((start + stop) / 2, low, down))
            if stop == end:
                points.append((stop, middle, {"curve": "parabola-flat-start"}))
            else:
                points.append((stop, high, {"curve": "reverse", "inflection": 1 - INFLECTION}))
    return [{"x": length if x == end else f"{x:.6g} {units['position']}", "y": y} | more for x, y, more in points]


def _overhang(start: float) -> dict[str, Any]:
    return {"curve": "parabola-flat-start" if start else "parabola-flat-end"}


def _heights(section: SectionGeometry | None, unit: str) -> list[str]:
    if not section:
        return ["", "", ""]
    step = _ROUNDING[unit]
    heights = (_COVER * section["depth"], section["centroid"], (1 - _COVER) * section["depth"])
    return [f"{round(height / step) * step:g} {unit}" for height in heights]
