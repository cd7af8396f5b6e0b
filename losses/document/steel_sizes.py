"""The catalogue of strands, wires and bars: nominal diameter and steel area."""

import math
from typing import NamedTuple

from losses.units.quantities import INCH, PSI, parse

#: Strand weaker than this is ASTM grade 250, which has smaller wires than grade 270.
_GRADE_270_FROM = 255_000 * PSI


class Size(NamedTuple):
    family: str
    name: str
    diameter: float
    area: float
    source: str


def _sizes(family: str, source: str, areas: dict[str, float], unit: float = 1.0) -> list[Size]:
    return [Size(family, name, parse(name), area * unit**2, source) for name, area in areas.items()]


def _round(family: str, *names: str) -> list[Size]:
    return _sizes(family, "area of a circle", {name: math.pi * parse(name) ** 2 / 4 for name in names})


#: There is no 0.62 in strand here, since its area is quoted as both 0.231 and 0.240 in².
_GRADE_270 = _sizes(
    "strand",
    "ASTM A416 grade 270, known second-hand",
    {"3/8 in": 0.085, "7/16 in": 0.115, "0.5 in": 0.153, "0.52 in": 0.167, "9/16 in": 0.192}
    | {"0.6 in": 0.217, "0.7 in": 0.294},
    INCH,
)
_GRADE_250 = _sizes(
    "strand",
    "ASTM A416 grade 250, known second-hand",
    {"1/4 in": 0.036, "5/16 in": 0.058, "3/8 in": 0.080, "7/16 in": 0.108, "0.5 in": 0.144, "0.6 in": 0.216},
    INCH,
)
_OTHERS = [
    *_sizes(
        "strand",
        "usual metric strand; confirm with the supplier",
        {"9.3 mm": 52, "9.6 mm": 55, "11 mm": 70, "11.3 mm": 75, "12.5 mm": 93, "12.9 mm": 100}
        | {"15.2 mm": 139, "15.3 mm": 140, "15.7 mm": 150, "18 mm": 200},
    ),
    *_round("wire", "3 mm", "4 mm", "5 mm", "6 mm", "7 mm", "8 mm", "0.192 in", "0.196 in", "0.25 in", "0.276 in"),
    *_round("bar", "20 mm", "25 mm", "26.5 mm", "32 mm", "36 mm", "40 mm", "47 mm", "50 mm"),
    *_sizes(
        "bar",
        "usual ASTM A722 threaded bar; confirm with the supplier",
        {"1 in": 0.85, "1 1/4 in": 1.25, "1 3/8 in": 1.58, "1 3/4 in": 2.58},
        INCH,
    ),
]
SIZES = [*_GRADE_270, *_GRADE_250, *_OTHERS]
COMMON = ["0.5 in", "0.6 in", "3/8 in", "12.5 mm", "12.9 mm", "15.2 mm", "15.3 mm", "15.7 mm", "5 mm", "7 mm", "32 mm"]


def find(diameter: float, kind: str, strength: float) -> Size:
    """The size of this diameter for a kind of steel. A ValueError lists the sizes that there are."""
    grade = _GRADE_270 if strength >= _GRADE_270_FROM else _GRADE_250
    family = [size for size in (*grade, *_OTHERS) if kind.endswith(size.family)]
    best = min(family, key=lambda size: abs(size.diameter - diameter))
    if abs(best.diameter - diameter) > 0.03:
        names = ", ".join(size.name for size in family)
        raise ValueError(f"The catalogue has no {best.family} of this size. Give the area, or one of: {names}.")
    return best
