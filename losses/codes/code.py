"""The parts of a design code that every method leans on."""

import copy
from typing import TYPE_CHECKING, Literal, NamedTuple

from losses.working.terms import Symbol, Term

if TYPE_CHECKING:
    from losses.materials.concrete import ConcreteProperties
    from losses.materials.model import Model
    from losses.staging.member import Member
    from losses.tendons.tendon import StressedTendon

SteelStage = Literal["jack", "anchorage", "seated", "transfer", "final"]
ConcreteStage = Literal[
    "transfer_compression",
    "transfer_tension",
    "permanent_compression",
    "service_compression",
    "service_tension",
]


class Rule(NamedTuple):
    """An expression and the clause that it comes from."""

    term: Term
    clause: str


class Code:
    title: str
    modulus_needs_weight = False

    def modulus(self, concrete: "ConcreteProperties") -> Rule:
        raise NotImplementedError

    def modulus_at_transfer(self, concrete: "ConcreteProperties") -> Rule:
        raise NotImplementedError

    def strength_gain(self, concrete: "ConcreteProperties", age: Symbol) -> Rule:
        """The strength at an age, as a fraction of that at 28 days."""
        raise NotImplementedError

    def rupture(self, concrete: "ConcreteProperties") -> Rule:
        raise NotImplementedError

    def model(self, concrete: "ConcreteProperties") -> "Model":
        """The creep and shrinkage model, for whatever the method itself does not give."""
        raise NotImplementedError

    def steel_limit(self, stage: SteelStage, tendon: "StressedTendon") -> Rule | None:
        """None where the code has no limit."""
        raise NotImplementedError

    def concrete_limit(self, stage: ConcreteStage, member: "Member") -> Rule | None:
        """The size of the greatest compression or tension. None where the code has no limit."""
        raise NotImplementedError

    def deck_limit(self, member: "Member") -> Rule | None:
        """The greatest compression of the deck in service: the rule for the member, with the deck's concrete."""
        if member.deck is None:
            return None
        of_deck = copy.copy(member)
        of_deck.concrete = member.deck.concrete
        return self.concrete_limit("service_compression", of_deck)
