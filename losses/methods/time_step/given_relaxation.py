"""A law of relaxation, scaled so that at constant length it gives what the engineer has given."""

from losses.arrays import Array, Values, ratio
from losses.errors import refusal
from losses.materials.laws import RelaxationLaw
from losses.methods.common.relaxation import given_relaxation
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AGE, NUMBER, STRESS


class GivenLaw(RelaxationLaw):
    """The given value counts from transfer, so nothing relaxes in the bed. `stress` is that after transfer."""

    def __init__(self, member: Member, tendon: StressedTendon, law: RelaxationLaw | None, stress: Array) -> None:
        work = member.work
        if law is None:
            raise refusal("given.relaxation", "The law of relaxation is none. Choose one to scale, or remove this.")
        if tendon.input.bed_time:
            work.warn("ignored-input", "A given relaxation counts from transfer, so the time in the bed is not used.")
        self.law = law
        self.reference = f"Given, following {law.reference}"
        held = work.numeric("f_ph", "Stress at which it is held", stress, STRESS, "Compatibility")
        duration = member.concrete.final - member.stressing_age(tendon)
        duration = work.formula("t_n", "Time under stress", duration, AGE, "Definition")
        modelled = work.formula("L_m", "Relaxation by the law", law.loss(held, duration), STRESS, law.reference)
        wanted = given_relaxation(member, held) or modelled
        unscalable = ((modelled.value <= 0) & (wanted.value > 0))[tendon.present]
        #: Whether the law gives this tendon nothing that could be scaled, all along it.
        self.idle = bool(unscalable.all())
        if unscalable.any():
            why = f"The stress in {tendon.name} is too low for the law of relaxation to give a loss that can be scaled"
            work.warn("outside-range", f"{why}. Where that is so it does not relax: choose another law if it should.")
        self.factor = ratio(wanted.value, modelled.value)
        work.numeric("k_re", "Factor on the law", self.factor, NUMBER, "Given over the law's")

    def advance(self, stress: Values, relaxed: Values, days: float, elapsed: float = 0.0, scale: Values = 1.0) -> Array:
        return self.law.advance(stress, relaxed, days, elapsed, scale * self.factor)
