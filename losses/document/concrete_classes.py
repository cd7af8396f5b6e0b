"""The classes of concrete that can be named, and the strengths at 28 days for which they stand."""

import re
from typing import NamedTuple


class ConcreteClass(NamedTuple):
    """Its strengths are in MPa. A grade of IS 1343 names no cylinder strength."""

    name: str
    cylinder: float | None
    cube: float

    @property
    def strengths(self) -> dict[str, float]:
        """By the key of the field that each stands for."""
        return ({} if self.cylinder is None else {"strength": self.cylinder}) | {"cube_strength": self.cube}


#: Those of EN 1992-1-1 table 3.1, with C100/115 of EN 206, and C28/35 and C32/40 of BS 8500.
_CYLINDER_AND_CUBE = (
    *((12, 15), (16, 20), (20, 25), (25, 30), (28, 35), (30, 37), (32, 40), (35, 45), (40, 50)),
    *((45, 55), (50, 60), (55, 67), (60, 75), (70, 85), (80, 95), (90, 105), (100, 115)),
)
CLASSES = {
    each.name: each
    for each in (
        *(ConcreteClass(f"C{cylinder}/{cube}", cylinder, cube) for cylinder, cube in _CYLINDER_AND_CUBE),
        *(ConcreteClass(f"M{cube}", None, cube) for cube in range(15, 101, 5)),
    )
}
#: Those that a form offers. Weaker ones are seldom prestressed, or cast on a prestressed girder.
USUAL = [name for name, each in CLASSES.items() if 25 <= each.cube <= (80 if each.cylinder is None else 105)]
_PAIR = re.compile(r"C?[ -]?(\d{1,3}) ?[/\\–-] ?C?(\d{1,3})", re.ASCII)
_SINGLE = re.compile(r"([CM])[ –-]{0,3}(\d{1,3})", re.ASCII)


def find(text: str) -> ConcreteClass:
    """The class in any of its usual spellings, such as "c 40/50", "C40-50" or "M-45". Raises ValueError."""
    typed = " ".join(text.upper().split())
    if pair := _PAIR.fullmatch(typed):
        name = f"C{pair[1]}/{pair[2]}"
        if name not in CLASSES:
            raise ValueError(f"{name} is no standard class. {_with_strength(int(pair[1]), int(pair[2]))}")
        return CLASSES[name]
    if single := _SINGLE.fullmatch(typed):
        name = single[1] + single[2]
        if single[1] == "C":
            number = int(single[2])
            raise ValueError(f"{name} could be a cylinder or a cube strength. {_with_strength(number, number)}")
        if name not in CLASSES:
            raise ValueError(f"{name} is no standard grade. They run from M15 to M100 in steps of 5.")
        return CLASSES[name]
    raise ValueError("Give a class such as C40/50 or a grade such as M45. Or leave this out, and give the strength.")


def _with_strength(cylinder: int, cube: int) -> str:
    near = [
        each.name for each in CLASSES.values() if each.cylinder and (each.cylinder == cylinder or each.cube == cube)
    ]
    return f"Give {' or '.join(near) or 'a class such as C40/50'}. Or leave this out, and give the strength."
