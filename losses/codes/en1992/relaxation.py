"""EN 1992-1-1:2004 3.3.2 and Annex D: the relaxation of prestressing steel, at up to 50 °C."""

import math
from typing import NamedTuple

import numpy as np

from losses.arrays import Array, Values
from losses.codes.en1992 import CODE
from losses.materials.laws import RelaxationLaw, tension_only
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER
from losses.working.terms import Choice, Symbol, Term, exp, least


class RelaxationClass(NamedTuple):
    equation: str
    factor: float
    #: The multiple of μ in the exponential.
    exponent: float
    #: The loss at 1000 hours in percent, where there is no certificate.
    rho_1000: float


CLASSES = {
    1: RelaxationClass("3.28", 5.39, 6.7, 8.0),  # ordinary wire and strand
    2: RelaxationClass("3.29", 0.66, 9.1, 2.5),  # low-relaxation wire and strand
    3: RelaxationClass("3.30", 1.98, 8.0, 4.0),  # bars
}
#: The relaxation after this many hours is final.
FINAL_HOURS = 500_000
#: In °C. Above it, 3.3.2 asks for the relaxation to be verified.
MAX_STEEL_TEMPERATURE = 50
#: At the tensile strength the exponent of time would reach zero.
MAX_MU = 0.99
_TINY = 1e-30


def delta_sigma_pr(steel: RelaxationClass, rho_1000: Term, sigma_pi: Term, f_pk: Term, t: Term) -> Term:
    """Eq. 3.28 to 3.30: the loss at constant length after t hours, with ρ1000 in percent. It is at most σpi."""
    sigma_pi = tension_only(sigma_pi)
    mu = sigma_pi / f_pk
    if np.max(mu.value) > MAX_MU:
        mu = least(mu, MAX_MU)
    loss = steel.factor * rho_1000 * exp(steel.exponent * mu) * (t / 1000) ** (0.75 * (1 - mu)) * 1e-5 * sigma_pi
    return Choice(loss.value > sigma_pi.value, sigma_pi, loss)


def class_of(tendon: StressedTendon) -> int:
    if tendon.input.steel.kind == "bar":
        return 3
    return 2 if tendon.low_relaxation else 1


class En1992Relaxation(RelaxationLaw):
    """The class follows from the kind of steel unless it is given."""

    def __init__(self, tendon: StressedTendon, steel_class: int | None = None, rho_1000: float | None = None) -> None:
        work = tendon.work
        steel_class = steel_class or class_of(tendon)
        self.steel = CLASSES[steel_class]
        self.reference = f"{CODE} eq. {self.steel.equation}"
        self.f_pk = tendon.strength
        title = f"Relaxation at 1000 hours in percent, class {steel_class}"
        if rho_1000 is None:
            taken = f"{self.steel.rho_1000:g} % for class {steel_class} ({CODE} 3.3.2)"
            work.default(f"The relaxation at 1000 hours is not given, and is taken as {taken}.")
            self.rho_1000 = work.lookup("rho_1000", title, self.steel.rho_1000, NUMBER, f"{CODE} 3.3.2")
        else:
            self.rho_1000 = work.given("rho_1000", title, rho_1000)

    def loss(self, stress: Term, time: Symbol) -> Term:
        return delta_sigma_pr(self.steel, self.rho_1000, stress, self.f_pk, 24 * time.bare("d"))

    def advance(self, stress: Values, relaxed: Values, days: float, elapsed: float = 0.0, scale: Values = 1.0) -> Array:
        sigma_pi = np.maximum(stress + relaxed, 0)
        if days <= 0:
            return np.zeros_like(sigma_pi * scale)
        mu = np.minimum(sigma_pi / self.f_pk.value, MAX_MU)
        power = 0.75 * (1 - mu)
        factor = scale * self.steel.factor * self.rho_1000.value * 1e-5
        at_1000 = np.exp(self.steel.exponent * mu) * sigma_pi * factor + _TINY
        # Times are logarithms of thousands of hours, since the equivalent time of slack steel overflows.
        with np.errstate(divide="ignore"):
            equivalent = np.log(np.maximum(relaxed, 0) / at_1000) / power
        total = at_1000 * np.exp(power * np.logaddexp(equivalent, math.log(0.024 * days)))
        return np.maximum(np.minimum(total - relaxed, stress), 0)
