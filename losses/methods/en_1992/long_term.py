"""EN 1992-1-1:2004 5.10.6: the working of eq. 5.46, from transfer to one later age."""

from collections.abc import Sequence
from dataclasses import dataclass

from losses.codes.en1992 import CODE
from losses.codes.en1992.prestress import alpha_p, delta_sigma_c, delta_sigma_r, delta_sigma_s, denominator
from losses.methods.common.sliding import as_felt_by
from losses.methods.en_1992.non_linear import NonLinearCreep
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


def stiffness_ratio(member: Member) -> Symbol:
    """Record the term of the denominator that is the same for every period."""
    work = member.work
    E_p = member.weighted("E_pm", "Modulus of all tendons", [tendon.modulus for tendon in member.tendons])
    n = work.formula("n", "Modular ratio", E_p / member.concrete.modulus, NUMBER, EQ_5_46)
    ratio = alpha_p(n, member.steel_area, member.section.area, member.section.inertia, member.eccentricity)
    return work.formula("alpha_p", "Stiffness of the steel over the concrete's", ratio, NUMBER, EQ_5_46)


class LongTermLoss:
    """Eq. 5.46 for one period, at the centroid of all tendons."""

    def __init__(
        self, member: Member, prestress: Prestress, stiffness: Symbol, period: Period, non_linear: NonLinearCreep
    ) -> None:
        self.member = member
        self.alpha_p = stiffness
        self.period = period
        self.non_linear = non_linear
        self.work = member.work
        z_cp = member.eccentricity
        stress = compression_from(member, prestress, z_cp) - tension_from(member, z_cp, *period.loads)
        title = f"Quasi-permanent concrete stress at the tendons{period.until}"
        self.sigma_cQP = self.work.formula(f"sigma_cQP{period.suffix}", title, stress, STRESS, EQ_5_46)
        bonded = [tendon for tendon in member.tendons if not tendon.unbonded]
        if bonded:
            self._bonded = self._creep_and_denominator(period.creep, self.sigma_cQP, self.alpha_p, period.suffix)
        #: Shrinkage and creep, where they are the same in every tendon.
        self._shared = None
        if len(bonded) == len(member.tendons) > 1 and len({tendon.modulus.value for tendon in bonded}) == 1:
            self._shared = self._shrinkage_and_creep(bonded[0], self.sigma_cQP, *self._bonded)

    def parts(self, tendon: StressedTendon, delta_sigma_pr: Term) -> dict[str, Term]:
        """The parts of one tendon's loss. An unbonded tendon takes the means along it."""
        period = self.period
        if tendon.unbonded:
            title = f"Mean concrete stress along it{period.until}"
            sigma_cQP = tendon.averaged(f"sigma_cm{period.suffix}", title, self.sigma_cQP)
            ratio = tendon.mean(self.member.along(self.alpha_p))
            mean = self.work.numeric("alpha_pm", "Mean stiffness ratio along it", ratio, NUMBER, "Simpson's rule")
            creep = as_felt_by(tendon, period.creep, "creep coefficient")
            phi, D = self._creep_and_denominator(creep, sigma_cQP, mean, f"m{period.suffix}")
        else:
            sigma_cQP = self.sigma_cQP
            phi, D = self._bonded
        shrinkage, creep = self._shared or self._shrinkage_and_creep(tendon, sigma_cQP, phi, D)
        relaxation = self._line("R", "relaxation", delta_sigma_r(delta_sigma_pr, D))
        return {"shrinkage": shrinkage, "relaxation": relaxation, "creep": creep}

    def _shrinkage_and_creep(
        self, tendon: StressedTendon, sigma_cQP: Term, phi: Term, D: Term
    ) -> tuple[Symbol, Symbol]:
        E_p = tendon.modulus
        epsilon_cs = as_felt_by(tendon, self.period.shrinkage, "shrinkage strain")
        return (
            self._line("SH", "shrinkage", delta_sigma_s(epsilon_cs, E_p, D)),
            self._line("CR", "creep", delta_sigma_c(E_p, self.member.concrete.modulus, phi, sigma_cQP, D)),
        )

    def _line(self, letters: str, name: str, loss: Term) -> Symbol:
        title = f"Loss by {name}{self.period.until}"
        return self.work.formula(f"Delta_f_p{letters}{self.period.suffix}", title, loss, STRESS, EQ_5_46)

    def _creep_and_denominator(
        self, creep: Symbol, stress: Symbol, stiffness: Symbol, suffix: str
    ) -> tuple[Symbol, Symbol]:
        phi = self.non_linear.raised(self.member, creep, stress, suffix, self.period.until)
        title = f"Denominator{self.period.until}"
        return phi, self.work.formula(f"D_p{suffix}", title, denominator(stiffness, phi), NUMBER, EQ_5_46)
