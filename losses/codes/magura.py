"""The law of relaxation of Magura, Sozen and Siess, as eq. 1 of Tadros, Ghali and Dilger (1975) gives it.

It is for stress-relieved steel at 0.6 fpy or more. Its divisor for low-relaxation steel is known second-hand.
"""

import math

import numpy as np

from losses.arrays import Array, Values
from losses.materials.laws import RelaxationLaw
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER
from losses.working.terms import Operand, Symbol, Term, greatest, log10

MAGURA = "Magura et al."
#: The divisor, by whether the steel is of low relaxation.
DIVISORS = {False: 10, True: 40}
#: The share of the yield strength below which steel does not relax.
THRESHOLD = 0.55
#: The share of the yield strength from which the law was fitted.
FITTED_FROM = 0.60
_TINY = 1e-30


def L_r(f_so: Term, f_y: Term, divisor: Operand, t_n: Symbol, t_r: Symbol | None = None) -> Term:
    """Eq. 1: the loss at constant length between the times t_r and t_n since stressing.

    Nothing relaxes in the first hour.
    """
    hours = greatest(24 * t_n.bare("d"), 1)
    if t_r is not None:
        hours = hours / greatest(24 * t_r.bare("d"), 1)
    return f_so / divisor * greatest(f_so / f_y - THRESHOLD, 0) * log10(hours)


def divisor_of(tendon: StressedTendon) -> Symbol:
    """Record the divisor for a tendon's steel."""
    work = tendon.work
    if tendon.input.steel.kind == "bar":
        work.warn(
            "outside-range", "Magura's law is for wire and strand. Bars are taken to relax like stress-relieved wire."
        )
    low = tendon.low_relaxation
    title = f"Divisor in Magura's law, {'low-relaxation' if low else 'stress-relieved'} steel"
    return work.lookup("K_r", title, DIVISORS[low], NUMBER, f"{MAGURA}, second-hand" if low else MAGURA)


def warn_below_fit(tendon: StressedTendon) -> None:
    tendon.work.warn(
        "outside-range",
        f"The stress in {tendon.name} is below {FITTED_FROM} fpy, where Magura's law starts. "
        f"It is used there too, and gives no relaxation below {THRESHOLD} fpy.",
    )


class MaguraRelaxation(RelaxationLaw):
    reference = MAGURA

    def __init__(self, tendon: StressedTendon) -> None:
        self.yield_strength = tendon.yield_strength
        self.divisor = divisor_of(tendon)
        initial = np.broadcast_to(tendon.after_set.value, tendon.present.shape)[tendon.present]
        if initial.min() < FITTED_FROM * self.yield_strength.value:
            warn_below_fit(tendon)

    def loss(self, stress: Term, time: Symbol) -> Term:
        return L_r(stress, self.yield_strength, self.divisor, time)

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
