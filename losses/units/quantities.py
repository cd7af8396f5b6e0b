"""Quantity text in, floats out. Inside the engine everything is in N, mm, days and degrees Celsius.

Text is matched against a small grammar and a fixed table; it is never evaluated.
"""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple, Self

from losses.units.numerals import read_number

MAX_TEXT_LENGTH = 60


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    time: int = 0
    temperature: int = 0


class Quantity(float):
    """A value in the engine's units that remembers its dimension."""

    __slots__ = ("dimension",)
    dimension: Dimension

    def __new__(cls, value: float, dimension: Dimension = Dimension()) -> Self:  # noqa: B008
        quantity = super().__new__(cls, value)
        quantity.dimension = dimension
        return quantity

    @property
    def is_fraction(self) -> bool:
        return self.dimension == Dimension()


INCH, FOOT, POUND, KILOGRAM = 25.4, 304.8, 4.4482216152605, 9.80665
PSI = POUND / INCH**2

_TABLE: dict[Dimension, dict[str, float]] = {
    Dimension(): {"%": 0.01, "percent": 0.01, "rad": 1.0},
    Dimension(length=1): {
        "mm": 1.0,
        "cm": 10.0,
        "m meter meters metre metres": 1000.0,
        'in inch inches "': INCH,
        "ft foot feet '": FOOT,
        "yd": 3 * FOOT,
    },
    Dimension(force=1): {
        "n": 1.0,
        "dan": 10.0,
        "kn": 1e3,
        "mn": 1e6,
        "lb lbs lbf": POUND,
        "kip kips k": 1000 * POUND,
        "kg kgf": KILOGRAM,
        "t tf tonne tonnes": 1000 * KILOGRAM,
    },
    Dimension(force=1, length=-2): {
        "pa": 1e-6,
        "kpa": 1e-3,
        "mpa": 1.0,
        "gpa": 1e3,
        "bar": 0.1,
        "psi": PSI,
        "ksi": 1000 * PSI,
        "psf": POUND / FOOT**2,
        "ksf": 1000 * POUND / FOOT**2,
    },
    Dimension(force=1, length=-1): {"plf": POUND / FOOT, "klf": 1000 * POUND / FOOT},
    Dimension(force=1, length=-3): {"pcf": POUND / FOOT**3, "kcf": 1000 * POUND / FOOT**3},
    Dimension(force=1, length=1): {"nmm": 1.0, "nm": 1e3, "knm": 1e6, "mnm": 1e9},
    Dimension(time=1): {
        "h hr hrs hour hours": 1 / 24,
        "d day days": 1.0,
        "week weeks": 7.0,
        "y yr yrs year years": 365.0,
    },
}
_UNITS = {
    name: (factor, dimension)
    for dimension, rows in _TABLE.items()
    for names, factor in rows.items()
    for name in names.split()
}
_TEMPERATURES = {"c": (0.0, 1.0), "f": (32.0, 5 / 9)}

_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "’": "'", "′": "'", "”": '"', "″": '"', "⁄": "/", "·": "*", "⋅": "*"})
_VULGAR_FRACTION = re.compile("([¼-¾⅐-⅞])")
_SURROGATE = re.compile("[\ud800-\udfff]")
_RAISED_NUMBER = re.compile(r"\d[.,]?[⁺⁻]?[⁰¹²³⁴-⁹₀-₉]")
_ONE_OVER_UNIT = re.compile(r" 1 ?/ ?(?=[a-z])")
_NUMBER_AND_UNIT = re.compile(r"([+-]? ?[\d.,](?:[\d.,]|[ /-]\d)*(?:e[+-]?\d+)?) ?(.*)", re.ASCII)
_FEET_AND_INCHES = re.compile(r"""(-?)(\d+) ?(?:'|ft) ?-? ?(\d[\d./ -]*?) ?(?:"|''|in)""", re.ASCII)
_APOSTROPHE_GROUPS = re.compile(r"[+-]?[1-9]\d{0,2}('\d{3})+(?=([.,]\d+)? ?(?!in|ft|f[eo])[a-z])", re.ASCII)
_FEET_THEN_NUMBER = re.compile(r"[+-]?[\d.,]+ ?' ?-? ?\d", re.ASCII)
_FACTOR = re.compile(r"""([a-z%'"]+)(?:\^?(-?[1-4]))?\.?""")


def parse(text: str) -> Quantity:
    """Read text such as ``66'-6"``, ``1,5 m`` or ``150 kg/cm2``. A ValueError tells the user what is wrong."""
    if len(text) > MAX_TEXT_LENGTH:
        raise ValueError(f"This is too long for a quantity. Use at most {MAX_TEXT_LENGTH} characters.")
    return _parse(text)


@lru_cache(maxsize=4096)
def _parse(text: str) -> Quantity:
    if _SURROGATE.search(text):  # no message could quote it
        raise ValueError("This text holds a character that cannot be printed. Type it again.")
    if _RAISED_NUMBER.search(text):  # normalising would turn 10⁹ into 109
        raise ValueError(f'"{text}" has a raised or lowered digit in its number. Write it like 4.5e9 or 1 1/2.')
    spaced = _VULGAR_FRACTION.sub(r" \1", text.translate(_LOOKALIKES))
    clean = " ".join(unicodedata.normalize("NFKC", spaced).translate(_LOOKALIKES).lower().split())
    if mixed := _FEET_AND_INCHES.fullmatch(clean):
        size = int(mixed[2]) * FOOT + read_number(mixed[3]) * INCH
        return Quantity(-size if mixed[1] else size, Dimension(length=1))
    if grouped := _APOSTROPHE_GROUPS.match(clean):
        clean = grouped[0].replace("'", " ") + clean[grouped.end() :]
    elif _FEET_THEN_NUMBER.match(clean):
        raise ValueError(f'"{text}" is not clear. Write whole feet, then inches with their mark, like 66\'-6".')
    parts = _NUMBER_AND_UNIT.fullmatch(_ONE_OVER_UNIT.sub(" /", clean))
    if parts is None:
        raise ValueError(f'"{text}" does not start with a number.')
    number, unit = read_number(parts[1]), parts[2]
    if scale := _TEMPERATURES.get(unit.removeprefix("°").removeprefix("deg").strip()):
        value, dimension = (number - scale[0]) * scale[1], Dimension(temperature=1)
    else:
        factor, dimension = unit_of(unit)
        value = number * factor
    if not math.isfinite(value):
        raise ValueError(f'"{text}" is too large.')
    return Quantity(value, dimension)


@lru_cache(maxsize=512)
def unit_of(unit: str) -> tuple[float, Dimension]:
    """The size of a unit in the engine's units, and its dimension."""
    text = re.sub(r"^(1 ?/|per )", "/", unit.lower().replace("**", "^"))
    text = re.sub(r"sq\.? ?([a-z]+)", r"\g<1>2", text)
    above, _, below = text.partition("/")
    size, powers = 1.0, [0, 0, 0, 0]
    for side, sign in ((above, 1), (below, -1)):
        for word in filter(None, re.split(r"[ *]|[.-](?=[a-z])", side)):
            factor = _FACTOR.fullmatch(word)
            if factor is None or factor[1] not in _UNITS:
                raise ValueError(f'"{unit}" is not a unit that is known here.')
            scale, dimension = _UNITS[factor[1]]
            power = sign * int(factor[2] or 1)
            size *= scale**power
            powers = [total + power * own for total, own in zip(powers, dimension, strict=True)]
    return size, Dimension(*powers)
