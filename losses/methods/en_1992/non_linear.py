"""Creep under a high stress, which the two editions start at different stresses."""

import math
from dataclasses import dataclass

import numpy as np

from losses.codes.en1992 import CODE
from losses.codes.en1992.concrete import f_cm
from losses.codes.en1992.creep import LINEAR_CREEP, phi_nl
from losses.codes.en1992_2023 import clause
from losses.codes.en1992_2023 import equations as en2023
from losses.errors import refusal
from losses.materials.concrete import ConcreteProperties
from losses.required_inputs import optional
from losses.staging.member import Member
from losses.units.kinds import NUMBER
from losses.working.terms import Symbol, Term

#: A multiple of the strength, beyond which the exponential law of creep leaves the range of numbers.
ABSURD = 100


@dataclass(frozen=True)
class NonLinearCreep:
    #: Whether the stress is measured against the mean strength at loading, or the characteristic one.
    of_mean_strength: bool
    #: The shares of that strength up to which creep is linear, and up to which the equation holds.
    linear: float
    greatest: float
    limit_reference: str
    reference: str

    @property
    def _strength_symbol(self) -> str:
        return "fcm(t0)" if self.of_mean_strength else "fck(t0)"

    def _strength(self, concrete: ConcreteProperties) -> Term:
        return f_cm(concrete.strength_at_transfer) if self.of_mean_strength else concrete.strength_at_transfer

    def raised(self, member: Member, creep: Symbol, stress: Symbol, suffix: str, until: str) -> Symbol:
        """The creep coefficient under a sustained stress. `suffix` ends its symbols and `until` its titles."""
        work = member.work
        with optional(work, "Non-linear creep"):
            ratio = stress / self._strength(member.concrete)
            title = f"Stress over the {'mean ' if self.of_mean_strength else ''}strength at transfer{until}"
            note = f"Creep is linear to {self.linear}."
            k_sigma = work.formula(f"k_s{suffix}", title, ratio, NUMBER, self.limit_reference, note)
            highest = np.max(member.along(k_sigma)[member.prestressed])
            above = f"The sustained concrete stress at the tendons{until} goes above"
            if highest > ABSURD:
                cure = "Check the section, the tendons and the loads, and their units."
                raise refusal("section", f"The sustained stress is more than {ABSURD} times the strength. {cure}")
            if highest > self.greatest:
                beyond = "where the rule for non-linear creep ends. It is used beyond that"
                work.warn("outside-range", f"{above} {self.greatest} {self._strength_symbol}, {beyond}.")
            if highest > self.linear:
                done = "Non-linear creep raises the loss there, but not the deflection"
                work.warn("non-linear-creep", f"{above} {self.linear} {self._strength_symbol}. {done}.")
                phi = phi_nl(creep, k_sigma, self.linear)
                return work.formula(f"phi_nl{suffix}", f"Non-linear creep{until}", phi, NUMBER, self.reference)
        return creep

    def review(self, member: Member, early: Term, sustained: Term) -> None:
        """Warn of a high stress that ends when the permanent loads come on."""
        with optional(member.work, "Non-linear creep"):
            limit = self.linear * self._strength(member.concrete).value
            if ((early.value > limit) & (sustained.value <= limit) & member.prestressed).any():
                above = f"the concrete at the tendons is above {self.linear} {self._strength_symbol}"
                member.work.warn(
                    "outside-range",
                    f"Until the permanent loads come on, {above}. Creep is taken as linear there, which "
                    "underestimates it.",
                )


BY_EDITION = {
    2004: NonLinearCreep(False, LINEAR_CREEP, math.inf, f"{CODE} 3.1.4(4)", f"{CODE} eq. 3.7"),
    2023: NonLinearCreep(True, en2023.LINEAR_CREEP, en2023.MAX_CREEP_STRESS, clause("eq. B.19"), clause("eq. B.19")),
}
