"""Kinds of quantity, and the unit in which each is shown."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from losses.units.quantities import Dimension, unit_of

System = Literal["si", "us"]


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    si: str
    us: str
    #: A printed value smaller than this is rounding noise, and prints as 0.
    noise: float = 1e-7

    @cached_property
    def dimension(self) -> Dimension:
        return Dimension(temperature=1) if self.si == "C" else unit_of(self.si)[1]

    def unit(self, system: System) -> str:
        return self.si if system == "si" else self.us

    def size(self, system: System) -> float:
        """One of the shown unit, in the engine's units."""
        return self._sizes[system]

    @cached_property
    def _sizes(self) -> dict[str, float]:
        return {"si": unit_of(self.si)[0], "us": unit_of(self.us)[0]}

    def number(self, value: float, system: System, digits: int = 4) -> str:
        shown = value / self._sizes[system]
        return "0" if abs(shown) < self.noise else numeral(shown, digits)

    def show(self, value: float, system: System, digits: int = 4) -> str:
        """A value with its unit, for a sentence."""
        return f"{self.number(value, system, digits)} {self.unit(system).replace('**', '').removeprefix('1')}".strip()


def numeral(value: float, digits: int = 4) -> str:
    """At least `digits` significant figures; never an exponent for everyday sizes, and no trailing zeros."""
    # The nudge makes a value on a rounding boundary print alike whichever units it was typed in.
    size, value = abs(value), value * (1 + 1e-12)
    if 1e-3 <= size < 1000 and digits >= 4:
        return f"{value:.{digits}g}"
    if size == 0 or not math.isfinite(size):
        return "0" if size == 0 else str(value)
    if not 1e-3 <= size < 1e7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    decimals = digits - 1 - math.floor(math.log10(size))
    return f"{value:.{decimals}f}".rstrip("0").rstrip(".") if decimals > 0 else f"{value:.0f}"


NUMBER = Kind("number", "", "", noise=1e-12)
POSITION = Kind("length", "m", "ft")
LENGTH = Kind("length", "mm", "in")
AREA = Kind("area", "mm**2", "in**2")
FIRST_MOMENT = Kind("first moment of area", "mm**3", "in**3")
INERTIA = Kind("second moment of area", "mm**4", "in**4")
FORCE = Kind("force", "kN", "kip")
STRESS = Kind("stress", "MPa", "ksi")
STRENGTH = Kind("stress", "MPa", "psi")
MOMENT = Kind("moment", "kN*m", "kip*ft")
#: Moments in the working: with inches, a US line needs no conversion.
SECTION_MOMENT = Kind("moment", "kN*m", "kip*in")
LINE_LOAD = Kind("load per length", "kN/m", "kip/ft")
UNIT_WEIGHT = Kind("weight per volume", "kN/m**3", "lbf/ft**3")
PER_LENGTH = Kind("value per length", "1/m", "1/ft", noise=1e-12)
CURVATURE = Kind("curvature", "1/mm", "1/in", noise=1e-16)
PER_STRESS = Kind("strain per stress", "1/MPa", "1/psi", noise=1e-16)
AGE = Kind("time", "d", "d")
TEMPERATURE = Kind("temperature", "C", "F")
