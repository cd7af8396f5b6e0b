"""EN 1992-1-1:2004 5.10.6: eq. 5.46, from transfer to one later age."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from losses.materials.en_1992 import CODE
from losses.needs import optional
from losses.staging.member import Member, Prestress
from losses.structure.loads import Action
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER, STRESS
from losses.working.terms import Choice, Symbol, Term, exp

EQUATION = f"{CODE} eq. 5.46"
LINEAR_CREEP = 0.45


@dataclass(frozen=True)
class Period:
    """`mark` ends its symbols and `until` its titles."""

    mark: str
    until: str
    creep: Symbol
    shrinkage: Symbol
    loads: Sequence[Action]


class Equation:
    """At the centroid of all tendons. Each part of a tendon's loss is its term over the common denominator."""

    def __init__(self, member: Member, prestress: Prestress, period: Period) -> None:
        self.member, self.period, self.work = member, period, member.work
        work, section, mark = member.work, member.section, period.mark
        e, area = member.eccentricity, member.steel_area
        stress = member.compression(prestress, e) - member.tension(e, *period.loads)
        title = f"Quasi-permanent concrete stress at the tendons{period.until}"
        self.stress = work.formula(f"sigma_cQP{mark}", title, stress, STRESS, EQUATION)
        steel = member.weighted("E_pm", "Modulus of all tendons", [tendon.modulus for tendon in member.tendons])
        n = work.formula("n", "Modular ratio", steel / member.concrete.modulus, NUMBER, EQUATION)
        stiffness = n * area / section.area * (1 + section.area * e**2 / section.inertia)
        self.stiffness = work.formula(
            "alpha_p", "Stiffness of the steel over the concrete's", stiffness, NUMBER, EQUATION
        )
        if any(tendon.system != "unbonded" for tendon in member.tendons):
            self.bonded = self._terms(self.stress, self.stiffness, "")

    def parts(self, tendon: StressedTendon, relaxation: Term) -> dict[str, Term]:
        work, period, mark = self.work, self.period, self.period.mark
        stress = self.stress
        if tendon.system == "unbonded":
            stress = tendon.averaged(f"sigma_cm{mark}", f"Mean concrete stress along it{period.until}", stress)
            stiffness = tendon.mean(self.member.along(self.stiffness))
            mean = work.numeric("alpha_pm", "Mean stiffness ratio along it", stiffness, NUMBER, "Simpson's rule")
            phi, restraint = self._terms(stress, mean, "m")
        else:
            phi, restraint = self.bonded
        terms = {
            "shrinkage": ("SH", period.shrinkage * tendon.modulus),
            "relaxation": ("R", 0.8 * relaxation),
            "creep": ("CR", tendon.modulus / self.member.concrete.modulus * phi * stress),
        }
        return {
            name: work.formula(
                f"Delta_f_p{tag}{mark}", f"Loss by {name}{period.until}", of / restraint, STRESS, EQUATION
            )
            for name, (tag, of) in terms.items()
        }

    def _terms(self, stress: Symbol, stiffness: Symbol, mean: str) -> tuple[Symbol, Symbol]:
        phi, title = self._creep(stress, mean + self.period.mark), f"Denominator{self.period.until}"
        restraint = 1 + stiffness * (1 + 0.8 * phi)
        return phi, self.work.formula(f"D_p{mean}{self.period.mark}", title, restraint, NUMBER, EQUATION)

    def _creep(self, stress: Symbol, mark: str) -> Symbol:
        member, work, phi, until = self.member, self.work, self.period.creep, self.period.until
        with optional(work, "Non-linear creep"):
            ratio, title = stress / member.concrete.strength_at_transfer, f"Stress over the strength at transfer{until}"
            ratio = work.formula(f"k_s{mark}", title, ratio, NUMBER, f"{CODE} 3.1.4(4)", "Creep is linear to 0.45.")
            if np.max(member.along(ratio)[member.prestressed]) > LINEAR_CREEP:
                above = f"The lasting concrete stress at the tendons{until} goes above {LINEAR_CREEP} fck(t0)"
                work.warn("non-linear-creep", f"{above}. Eq. 3.7 raises the creep loss there, but not the deflection.")
                raised = Choice(ratio.value > LINEAR_CREEP, phi * exp(1.5 * (ratio - LINEAR_CREEP)), phi)
                return work.formula(f"phi_nl{mark}", f"Non-linear creep{until}", raised, NUMBER, f"{CODE} eq. 3.7")
        return phi
