"""All the steel as one tendon at its centroid: its elastic gains, and each tendon's share of what it loses."""

from collections.abc import Callable
from functools import cached_property

from losses.codes.aashto import clause
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import tension_from
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import STRESS
from losses.working.terms import ZERO, Symbol, Term

LOSS_NAMES = {"deck_shrinkage": "Deck shrinkage", "elastic_gain": "Elastic gain"}


class EquivalentTendon:
    def __init__(self, member: Member) -> None:
        self.member = member
        self.work = member.work
        self.same_modulus = len({tendon.modulus.value for tendon in member.tendons}) == 1
        if len(member.tendons) > 1:
            self.work.assume("For the losses over time, all the steel counts as one tendon at its centroid.")

    def heading(self, title: str) -> None:
        self.work.heading(title, self.member.prestressed)

    @cached_property
    def modulus(self) -> Symbol:
        moduli = [tendon.modulus for tendon in self.member.tendons]
        return moduli[0] if self.same_modulus else self.member.weighted("E_pm", "Modulus of all the steel", moduli)

    def mean(self, name: str, title: str, of: Callable[[StressedTendon], Term]) -> Term:
        values = [of(tendon) for tendon in self.member.tendons]
        if len(values) == 1:
            return values[0]
        return self.work.numeric(name, title, self.member.mean(values), STRESS, "Mean by steel area")

    def share(self, tendon: StressedTendon, name: str, title: str, loss: Term) -> Term:
        """What one tendon takes of a loss that follows the concrete's strain."""
        if loss is ZERO:
            return ZERO
        if not self.same_modulus:
            own = loss * tendon.modulus / self.modulus
            loss = self.work.formula(f"{name}1", f"{title}, at this tendon's modulus", own, STRESS, "Same strain")
        if tendon.system != "unbonded":
            return loss
        self.work.assume("An unbonded tendon takes the mean, along it, of the losses that bonded steel would have.")
        return tendon.averaged(f"{name}m", f"{title}, mean along the tendon", loss)

    def gains(self, counted: bool) -> tuple[Term, Term]:
        """The elastic gains as losses: from permanent loads on the non-composite section, and on the composite one."""
        work = self.work
        loads = self.member.loads
        section = "net" if self.member.definition.net_section else "gross"
        used = f"Losses and stresses use the {section} section, with no steel transformed into it"
        if not counted:
            work.assume(f"{used}. Elastic shortening is deducted once, and no elastic gain is counted.")
            return ZERO, ZERO
        work.assume(
            f"{used}. Elastic shortening and the elastic gains from permanent loads are each counted once. "
            "The gain under live load is not in the effective stress."
        )
        self.heading("Elastic gains")
        return (
            self._gain("Delta_f_pED", "the bare member", loads.on_non_composite),
            self._gain("Delta_f_pEC", "the composite section", loads.on_composite),
        )

    def _gain(self, name: str, where: str, action: Action) -> Term:
        member = self.member
        if (tension := tension_from(member, member.eccentricity, action)) is ZERO:
            return ZERO
        title = f"Elastic change from permanent loads on {where}"
        gain = -(self.modulus / member.concrete.modulus * tension)
        return self.work.formula(name, title, gain, STRESS, clause("5.9.3.2.3a"), "A gain is negative.")
