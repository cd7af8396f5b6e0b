"""All the steel as one tendon at its centroid: its elastic gains, and each tendon's share of what it loses."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from losses.codes.aashto import clause
from losses.methods.aashto.transfer import Transfer
from losses.methods.common.given_back import on_each_section
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import tension_from
from losses.staging.schedule import Stage
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import STRESS
from losses.working.terms import ZERO, Choice, Symbol, Term

LOSS_NAMES = {
    "deck_shrinkage": "Deck shrinkage",
    "elastic_gain": "Elastic gain",
    "cutting": "Cutting of temporary tendons",
}


class Gains(NamedTuple):
    """The elastic changes of steel stress from permanent loads, signed as losses."""

    non_composite: Term = ZERO
    composite: Term = ZERO
    #: What of the first has come on just before the deck is cast, and just after.
    before_deck: Term = ZERO
    after_deck: Term = ZERO


class EquivalentTendon:
    def __init__(self, member: Member) -> None:
        self.member = member
        self.work = member.work
        self.same_modulus = len({tendon.modulus.value for tendon in member.tendons}) == 1
        if len(member.tendons) > 1:
            self.work.assume("For the losses over time, all the steel counts as one tendon at its centroid.")

    @property
    def all_lose_alike(self) -> bool:
        """Whether each tendon's `share` of a loss is that loss itself."""
        return self.same_modulus and all(not tendon.unbonded for tendon in self.member.tendons)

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
            own = Choice(tendon.present, loss * tendon.modulus / self.modulus, 0)
            loss = self.work.formula(f"{name}1", f"{title}, at this tendon's modulus", own, STRESS, "Same strain")
        if not tendon.unbonded:
            return loss
        self.work.assume("An unbonded tendon takes the mean, along it, of the losses that bonded steel would have.")
        return tendon.averaged(f"{name}m", f"{title}, mean along the tendon", loss)

    def gains(self, counted: bool, transfer: Transfer) -> Gains:
        member = self.member
        loads = member.loads
        self.work.assume(self._what_counts(counted))
        if not counted:
            return Gains()
        self.heading("Elastic gains")
        early = [loads.on_non_composite, *(action for action in transfer.all_given_back if not action.composite)]
        late = [loads.on_composite, *(action for action in transfer.all_given_back if action.composite)]
        non_composite = self._gain("Delta_f_pED", "on the non-composite section", early)
        composite = self._gain("Delta_f_pEC", "on the composite section", late)
        # The concrete's stresses around the deck follow from the steel's, and a transformed section has the gains.
        if not member.deck or member.definition.transformed_section:
            return Gains(non_composite, composite)

        def by_stage(stage: Stage, suffix: str, when: str) -> Term:
            actions = [action for action in loads.superimposed(stage.loads) if not action.composite]
            if len(actions) == sum(not action.composite for action in loads.permanent):
                return non_composite
            by_then = [each for each in transfer.given_back if each.stage and each.stage.removals <= stage.removals]
            summed = loads.sum(f"sd{suffix}", f"the loads {when}", actions)
            return self._gain(f"Delta_f_pED{suffix}", when, [summed, *on_each_section(member, suffix, by_then)])

        before = by_stage(member.schedule.before_deck, "b", "before the deck")
        return Gains(non_composite, composite, before, by_stage(member.schedule.after_deck, "a", "up to the deck"))

    def _what_counts(self, gains: bool) -> str:
        definition = self.member.definition
        if definition.transformed_section:
            reported = "The steel's final stress has those from permanent loads" if gains else "The steel's has none"
            return f"The concrete's stresses have the elastic gains through the transformed section. {reported}."
        section = "net" if definition.net_section else "gross"
        used = f"Losses and stresses use the {section} section, with no steel transformed into it"
        if not gains:
            return f"{used}. Elastic shortening is deducted once, and no elastic gain is counted."
        return (
            f"{used}. Elastic shortening and the elastic gains from permanent loads are each counted once. "
            "The gain under live load is not in the effective stress."
        )

    def _gain(self, name: str, which: str, actions: list[Action]) -> Term:
        member = self.member
        if (tension := tension_from(member, member.eccentricity, *actions)) is ZERO:
            return ZERO
        title = f"Elastic change from permanent loads {which}"
        gain = -(self.modulus / member.concrete.modulus * tension)
        return self.work.formula(name, title, gain, STRESS, clause("5.9.3.2.3a"), "A gain is negative.")

    def around_deck(self, tendon: StressedTendon, left: Term, gains: Gains, reference: str) -> tuple[Term, Term]:
        """Record a tendon's stress just before and just after the deck is cast. `left` is that without any gain."""
        early = self.share(tendon, "Delta_f_pEDb", "Elastic change before the deck", gains.before_deck)
        before = self.work.formula("f_pid", "Stress just before the deck is cast", left - early, STRESS, reference)
        if gains.after_deck is ZERO:
            return before, before
        by_then = self.share(tendon, "Delta_f_pEDa", "Elastic change up to the deck", gains.after_deck)
        title = "Stress just after, with the elastic gain"
        return before, self.work.formula("f_pida", title, before + early - by_then, STRESS, reference)
