"""The limits of the concrete's stress at one instant, from its strength at that age."""

from typing import Literal

import numpy as np

from losses.arrays import Array
from losses.codes.limits import ConcreteLimit, LimitConditions
from losses.materials.concrete import ConcreteProperties
from losses.materials.rule import Rule
from losses.materials.strength import ConcreteAtAge
from losses.required_inputs import Missing
from losses.response.checks.check import Limit
from losses.response.instants import Instant
from losses.response.stage_state import StageState
from losses.staging.member import Member
from losses.units.kinds import STRESS
from losses.working.record import Working
from losses.working.terms import Choice

Effect = Literal["compression", "tension"]
_AT_TRANSFER: dict[Effect, ConcreteLimit] = {"compression": "transfer_compression", "tension": "transfer_tension"}
_IN_SERVICE: dict[Effect, ConcreteLimit] = {"compression": "service_compression", "tension": "service_tension"}


def limit_conditions(member: Member) -> LimitConditions:
    bonded = np.any([tendon.present & (not (tendon.unbonded or tendon.temporary)) for tendon in member.tendons], axis=0)
    systems = {"unbonded" if tendon.unbonded else tendon.system for tendon in member.tendons if not tendon.temporary}
    lightweight = member.document.concrete.kind != "normal"
    return LimitConditions(systems, member.simple_ends, member.prestressed & ~bonded, lightweight)


def concrete_at(
    member: Member, properties: ConcreteProperties, instant: Instant, work: Working, suffix: str = "t"
) -> ConcreteAtAge:
    """The member's concrete or the deck's, at its own age. A final age that is not given is 28 days or more."""
    age = instant.age
    if age is None and instant.role == "final":
        age = np.inf
    elif age is not None and member.deck and properties.is_deck:
        age -= member.deck.cast
    return ConcreteAtAge(properties, member.code.strength_growth, age, work, suffix)


class StageLimits:
    """`stressing` is the last instant at which tendons were stressed. A limit that lacks an input raises `Missing`."""

    def __init__(self, state: StageState, stressing: Instant | None, conditions: LimitConditions) -> None:
        self._member = member = state.member
        self._work = state.work
        self._instant = state.instant
        self._stressing = stressing
        self._conditions = conditions
        self.concrete = concrete_at(member, member.concrete, state.instant, state.work)

    def in_fibre(self, effect: Effect, stressed: Array | None) -> Limit:
        """`stressed` is the size of that effect which the last stressing left in the fibre."""
        return self._recorded(self._rule(effect, stressed, 1), effect)

    def sustained(self) -> Limit:
        return self._recorded(self._of_code("permanent_compression", self.concrete), "compression")

    def at_centroid(self, stressed: Array | None) -> Limit:
        share = self._member.limits.direct_compression()
        assert share is not None, "This code has no limit of direct compression."
        in_fibre = self._rule("compression", stressed, share.term.value)
        return self._recorded(Rule(share.term * in_fibre.term, share.clause), "compression")

    def in_deck(self, properties: ConcreteProperties, limit: ConcreteLimit) -> Limit:
        concrete = concrete_at(self._member, properties, self._instant, self._work)
        return self._recorded(self._of_code(limit, concrete), "compression")

    def _of_code(self, limit: ConcreteLimit, concrete: ConcreteAtAge) -> Rule:
        return self._member.limits.concrete(limit, concrete, self._conditions)

    def _rule(self, effect: Effect, stressed: Array | None, share: float) -> Rule:
        """Between events the limits of service apply.

        Where the stressing itself went beyond `share` of that limit, as it was allowed to, its own limit still holds.
        """
        if self._instant.role == "stressing":
            return self._of_code(_AT_TRANSFER[effect], self.concrete)
        in_service = self._of_code(_IN_SERVICE[effect], self.concrete)
        if self._instant.role == "final" or self._stressing is None or stressed is None:
            return in_service
        if not np.any(beyond := stressed > share * in_service.term.value):
            return in_service
        try:
            then = concrete_at(self._member, self._member.concrete, self._stressing, self._work, suffix="s")
            at_stressing = self._of_code(_AT_TRANSFER[effect], then)
        except Missing:
            return in_service
        title = f"Size of the {effect} that was allowed here at stressing"
        allowed = self._work.formula("f_lim0", title, at_stressing.term, STRESS, at_stressing.clause)
        kept = beyond & (allowed.value > in_service.term.value)
        return Rule(Choice(kept, allowed, in_service.term), in_service.clause)

    def _recorded(self, rule: Rule, effect: Effect) -> Limit:
        signed = rule.term if effect == "compression" else -rule.term
        return Limit(self._work.formula("f_lim", f"Limit of {effect}", signed, STRESS, rule.clause), rule.clause)
