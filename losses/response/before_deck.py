"""A tendon's stress when the deck is cast, estimated from its final loss."""

from losses.response.outcome import TendonLoss
from losses.response.timing import Timing
from losses.staging.member import Member
from losses.structure.cross_section import Composite
from losses.units.kinds import STRESS
from losses.working.terms import ZERO, Term


class StressBeforeDeck:
    """For a method that does not divide its loss in time."""

    def __init__(self, member: Member, deck: Composite, timing: Timing) -> None:
        self.member = member
        work = member.work
        #: By the age at stressing, the shares of creep and of shrinkage that are over at casting.
        self._shares: dict[float | None, tuple[Term, Term]] = {}
        if member.document.ages.transfer is None:
            taken = "the whole loss is taken to come before the deck. Give ages.transfer to divide it"
            work.default(f"The age at transfer is not given, so {taken}.")
            return
        work.heading("Share of the loss before the deck")
        for age in dict.fromkeys(map(member.age_of, member.tendons)):
            self._shares[age] = timing.creep(age, deck.cast), timing.shrinkage(age, deck.cast)
        work.assume(
            f"The loss before the deck is an estimate from the final loss. By {timing.source}, the shrinkage loss is "
            "scaled by the share of shrinkage that is over at casting, and the rest of the loss after transfer by "
            "that of creep."
        )

    def stress(self, loss: TendonLoss) -> Term:
        """The stress just before casting, without any elastic gain from loads."""
        gain = loss.parts.get("elastic_gain", ZERO)
        if loss.tendon.temporary:
            return loss.before_removal + gain
        if not self._shares:
            return loss.final + gain
        crept, shrunk = self._shares[self.member.age_of(loss.tendon)]
        shrinkage = loss.parts["shrinkage"]
        rest = loss.after_transfer - loss.final - shrinkage - gain
        title = "Loss after transfer, other than by shrinkage"
        rest = self.member.work.formula("Delta_f_pX", title, rest, STRESS, "Estimate")
        return loss.after_transfer - crept * rest - shrunk * shrinkage
