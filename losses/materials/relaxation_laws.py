"""Laws of relaxation that can be followed through a changing stress, by the equivalent time of EN 1992-1-1 Annex D.

Steel that has relaxed by some amount is taken to have started from its present stress plus that amount, and to have
been held for as long as the law needs to give that amount.
"""

import math
from typing import TYPE_CHECKING

import numpy as np

from losses.arrays import Array, Values
from losses.methods.relaxation import FITTED_FROM, MAGURA, THRESHOLD, divisor_of, magura, warn_below_fit
from losses.units.kinds import NUMBER
from losses.working.terms import Choice, Symbol, Term, exp, least

if TYPE_CHECKING:
    from losses.tendons.tendon import StressedTendon

#: By class: the equation, its two constants, and the loss at 1000 hours in percent.
EN_CLASSES = {1: ("3.28", 5.39, 6.7, 8.0), 2: ("3.29", 0.66, 9.1, 2.5), 3: ("3.30", 1.98, 8.0, 4.0)}
EN_FINAL_HOURS = 500_000
#: At the tensile strength the exponent of time would reach zero.
EN_GREATEST_RATIO = 0.99
_TINY = 1e-30


class Law:
    """Its constants go on the sheet when it is made."""

    reference: str

    def term(self, stress: Term, time: Symbol) -> Term:
        """The loss at constant length, a time after the steel was brought to `stress`."""
        raise NotImplementedError

    def advance(self, stress: Values, relaxed: Values, days: float, elapsed: float = 0.0, scale: Values = 1.0) -> Array:
        """The further loss over `days` of steel now at `stress`, which has relaxed by `relaxed` so far.

        `elapsed` is the days since stressing: it places steel that has not yet begun to relax. `scale` multiplies
        the law.
        """
        raise NotImplementedError


class Magura(Law):
    reference = MAGURA

    def __init__(self, tendon: "StressedTendon") -> None:
        self.yield_strength, self.divisor = tendon.yield_strength, divisor_of(tendon)
        initial = np.broadcast_to(tendon.after_set.value, tendon.present.shape)[tendon.present]
        if initial.min() < FITTED_FROM * self.yield_strength.value:
            warn_below_fit(tendon.work, tendon)

    def term(self, stress: Term, time: Symbol) -> Term:
        return magura(stress, self.yield_strength, self.divisor, time)

    def advance(self, stress: Values, relaxed: Values, days: float, elapsed: float = 0.0, scale: Values = 1.0) -> Array:
        initial = stress + relaxed
        excess = np.maximum(initial / self.yield_strength.value - THRESHOLD, 0)
        # The loss while the time grows by a factor of e.
        rate = excess * initial * (scale / (self.divisor.value * math.log(10)))
        # The equivalent time is exp(relaxed / rate) hours. Its inverse cannot overflow.
        hours = 24 * days * np.exp(np.maximum(-relaxed / np.maximum(rate, _TINY), -600))
        if (waiting := 1 - 24 * elapsed) > 0:
            hours = np.where(relaxed > 0, hours, max(24 * days - waiting, 0))
        return np.abs(rate * np.log1p(hours))


class En1992Relaxation(Law):
    """EN 1992-1-1:2004 3.3.2. The class follows from the kind of steel unless it is given."""

    def __init__(self, tendon: "StressedTendon", steel_class: int | None = None, rho_1000: float | None = None) -> None:
        work, kind = tendon.work, tendon.input.steel.kind
        steel_class = steel_class or (3 if kind == "bar" else 2 if tendon.low_relaxation else 1)
        equation, self.factor, self.growth, usual = EN_CLASSES[steel_class]
        self.reference, self.strength = f"EN 1992-1-1 eq. {equation}", tendon.strength
        title = f"Relaxation at 1000 hours in percent, class {steel_class}"
        if rho_1000 is None:
            taken = f"is not given, and is taken as {usual:g} % for class {steel_class} (EN 1992-1-1 3.3.2)"
            work.warn("default", f"The relaxation at 1000 hours {taken}.")
            self.rho = work.lookup("rho_1000", title, usual, NUMBER, "EN 1992-1-1 3.3.2")
        else:
            self.rho = work.given("rho_1000", title, rho_1000)

    def term(self, stress: Term, time: Symbol) -> Term:
        ratio = stress / self.strength
        if np.max(ratio.value) > EN_GREATEST_RATIO:
            ratio = least(ratio, EN_GREATEST_RATIO)
        growth = (24 * time.bare("d") / 1000) ** (0.75 * (1 - ratio))
        loss = self.factor * self.rho * exp(self.growth * ratio) * growth * 1e-5 * stress
        return Choice(loss.value > stress.value, stress, loss)

    def advance(self, stress: Values, relaxed: Values, days: float, elapsed: float = 0.0, scale: Values = 1.0) -> Array:
        initial = np.maximum(stress + relaxed, 0)
        if days <= 0:
            return np.zeros_like(initial * scale)
        ratio = np.minimum(initial / self.strength.value, EN_GREATEST_RATIO)
        power = 0.75 * (1 - ratio)
        at_1000 = np.exp(self.growth * ratio) * initial * (scale * self.factor * self.rho.value * 1e-5) + _TINY
        # Times are logarithms of thousands of hours, since the equivalent time of slack steel overflows.
        with np.errstate(divide="ignore"):
            equivalent = np.log(np.maximum(relaxed, 0) / at_1000) / power
        total = at_1000 * np.exp(power * np.logaddexp(equivalent, math.log(0.024 * days)))
        return np.maximum(np.minimum(total - relaxed, stress), 0)
