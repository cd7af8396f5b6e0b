"""EN 1992-1-1:2004 5.10.6: the working of eq. 5.46, from transfer to one later age."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from losses.codes.en1992 import CODE
from losses.codes.en1992.creep import LINEAR_CREEP, phi_nl
from losses.codes.en1992.prestress import alpha_p, delta_sigma_c, delta_sigma_r, delta_sigma_s, denominator
from losses.required_inputs import optional
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import Prestress, compression_from, tension_from
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER, STRESS
from losses.working.terms import Symbol, Term

EQ_5_46 = f"{CODE} eq. 5.46"


@dataclass(frozen=True)
class Period:
    """The time from transfer to a later age. `suffix` ends its symbols and `until` its titles."""

    suffix: str
    until: str
    creep: Symbol
    shrinkage: Symbol
    loads: Sequence[Action]


class LongTermLoss:
    """Eq. 5.46 for one period, at the centroid of all tendons."""

    def __init__(self, member: Member, prestress: Prestress, period: Period) -> None:
        self.member = member
        self.period = period
        self.work = work = member.work
        z_cp = member.eccentricity
        A_p = member.steel_area
        stress = compression_from(member, prestress, z_cp) - tension_from(member, z_cp, *period.loads)
        title = f"Quasi-permanent concrete stress at the tendons{period.until}"
        self.sigma_cQP = work.formula(f"sigma_cQP{period.suffix}", title, stress, STRESS, EQ_5_46)
        E_p = member.weighted("E_pm", "Modulus of all tendons", [tendon.modulus for tendon in member.tendons])
        n = work.formula("n", "Modular ratio", E_p / member.concrete.modulus, NUMBER, EQ_5_46)
        ratio = alpha_p(n, A_p, member.section.area, member.section.inertia, z_cp)
        self.alpha_p = work.formula("alpha_p", "Stiffness of the steel over the concrete's", ratio, NUMBER, EQ_5_46)
        if any(tendon.system != "unbonded" for tendon in member.tendons):
            self._bonded = self._creep_and_denominator(self.sigma_cQP, self.alpha_p, period.suffix)

    def parts(self, tendon: StressedTendon, delta_sigma_pr: Term) -> dict[str, Term]:
        """The parts of one tendon's loss. An unbonded tendon takes the means along it."""
        work = self.work
        period = self.period
        if tendon.system == "unbonded":
            title = f"Mean concrete stress along it{period.until}"
            sigma_cQP = tendon.averaged(f"sigma_cm{period.suffix}", title, self.sigma_cQP)
            ratio = tendon.mean(self.member.along(self.alpha_p))
            mean = work.numeric("alpha_pm", "Mean stiffness ratio along it", ratio, NUMBER, "Simpson's rule")
            phi, D = self._creep_and_denominator(sigma_cQP, mean, f"m{period.suffix}")
        else:
            sigma_cQP = self.sigma_cQP
            phi, D = self._bonded

        def line(letters: str, name: str, loss: Term) -> Symbol:
            title = f"Loss by {name}{period.until}"
            return work.formula(f"Delta_f_p{letters}{period.suffix}", title, loss, STRESS, EQ_5_46)

        E_p = tendon.modulus
        return {
            "shrinkage": line("SH", "shrinkage", delta_sigma_s(period.shrinkage, E_p, D)),
            "relaxation": line("R", "relaxation", delta_sigma_r(delta_sigma_pr, D)),
            "creep": line("CR", "creep", delta_sigma_c(E_p, self.member.concrete.modulus, phi, sigma_cQP, D)),
        }

    def _creep_and_denominator(self, stress: Symbol, stiffness: Symbol, suffix: str) -> tuple[Symbol, Symbol]:
        phi = self._creep(stress, suffix)
        title = f"Denominator{self.period.until}"
        return phi, self.work.formula(f"D_p{suffix}", title, denominator(stiffness, phi), NUMBER, EQ_5_46)

    def _creep(self, stress: Symbol, suffix: str) -> Symbol:
        """The creep coefficient, raised by eq. 3.7 where the stress is high."""
        member = self.member
        work = self.work
        until = self.period.until
        with optional(work, "Non-linear creep"):
            ratio = stress / member.concrete.strength_at_transfer
            title = f"Stress over the strength at transfer{until}"
            k_sigma = work.formula(f"k_s{suffix}", title, ratio, NUMBER, f"{CODE} 3.1.4(4)", "Creep is linear to 0.45.")
            if np.max(member.along(k_sigma)[member.prestressed]) > LINEAR_CREEP:
                above = f"The lasting concrete stress at the tendons{until} goes above {LINEAR_CREEP} fck(t0)"
                work.warn("non-linear-creep", f"{above}. Eq. 3.7 raises the creep loss there, but not the deflection.")
                raised = phi_nl(self.period.creep, k_sigma)
                return work.formula(f"phi_nl{suffix}", f"Non-linear creep{until}", raised, NUMBER, f"{CODE} eq. 3.7")
        return self.period.creep
