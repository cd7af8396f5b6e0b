"""What a law of creep and shrinkage, and a law of relaxation, offer to a method."""

from typing import Protocol

from losses.arrays import Array, Values
from losses.working.terms import Choice, Symbol, Term


def tension_only(stress: Term) -> Term:
    """The stress from which steel relaxes. Steel that has gone slack has none."""
    return Choice(stress.value >= 0, stress, 0 * stress)


class CreepAndShrinkageLaw(Protocol):
    """The creep and shrinkage of one concrete. Ages count from its casting. A code's law builds on `model.Model`."""

    title: str
    creep_reference: str
    shrinkage_reference: str

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        """The creep coefficient at `age` of a stress applied at the age `loaded`, which is not later."""

    def shrinkage(self, age: Symbol) -> Term:
        """The shrinkage strain from casting to `age`."""

    def final_creep(self, loaded: Symbol) -> Term:
        """The creep coefficient at the final age."""

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        """The shrinkage strain from the age `since` to the final age."""


class RelaxationLaw:
    """A law of relaxation. Its constants go on the sheet when it is made.

    It follows a changing stress by the equivalent time of EN 1992-1-1 Annex D. Steel that has relaxed by some amount is
    taken to have started from its present stress plus that amount, and to have been held for as long as the law needs
    to give that amount.
    """

    reference: str

    def loss(self, stress: Term, time: Symbol) -> Term:
        """The loss at constant length, a time after the steel was brought to `stress`."""
        raise NotImplementedError

    def advance(self, stress: Values, relaxed: Values, days: float, elapsed: float = 0.0, scale: Values = 1.0) -> Array:
        """The further loss over `days` of steel now at `stress`, which has relaxed by `relaxed` so far.

        `elapsed` is the days since stressing: it places steel that has not yet begun to relax. `scale` multiplies
        the law.
        """
        raise NotImplementedError
