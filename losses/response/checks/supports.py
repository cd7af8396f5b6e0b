"""What the supports do that the calculation does not follow: lifting off, and holding a member that creeps."""

from collections.abc import Sequence

import numpy as np

from losses.required_inputs import Missing
from losses.response.checks.check import Check, Omissions
from losses.response.elastic import AGEING_COEFFICIENT
from losses.response.instants import IN_SERVICE
from losses.response.stage_state import StageState
from losses.response.states import States
from losses.staging.member import Member
from losses.structure.beam import Beam
from losses.structure.supports import Support
from losses.units.kinds import FORCE, POSITION, STRESS

#: A pull below this share of all the downward reactions is not reported.
NEGLIGIBLE_PULL = 0.02
#: In MPa.
NEGLIGIBLE_TENSION = 0.1
RESTRAINT = "the tension with which the supports restrain creep and shrinkage"


class UpliftWatch:
    """It takes the stages in order, and finds the bearings and props that would have to hold the member down."""

    def __init__(self, member: Member) -> None:
        self._member = member
        reactions = member.structures.reactions.reactions
        self._vertical = np.array([reaction.direction == "vertical" for reaction in reactions])
        self._bearings = np.array([len(reaction.support.reactions) == 1 for reaction in reactions])
        self._worst: dict[Support, tuple[float, str]] = {}

    def add(self, state: StageState) -> None:
        weight = state.reactions[self._vertical].sum()
        if state.is_bound or weight < 1:
            return
        for place in np.flatnonzero(self._bearings & (state.reactions < -NEGLIGIBLE_PULL * weight)).tolist():
            support, pull = self._member.structures.reactions.reactions[place].support, -state.reactions[place]
            if support in state.instant.stage.supports and pull > self._worst.get(support, (0.0,))[0]:
                self._worst[support] = pull, "in the end" if state.instant.name == IN_SERVICE else state.instant.name

    def warn(self) -> None:
        work = self._member.work
        for support, (pull, when) in self._worst.items():
            found = (
                f"The support at {work.show(support.at, POSITION)} pulls the member down by {work.show(pull, FORCE)}"
            )
            cure = "The results hold only if it is tied down. If it is not, let it leave by then, or arrive later."
            work.warn("uplift", f"{found} {when}, with no live load. {cure}")


def restraint_of_creep(states: States, checks: Sequence[Check], omissions: Omissions) -> str | None:
    """A method with no history leaves it out. The member cannot pass if an estimate of it would use up a margin.

    Otherwise this returns the sentence that says so.
    """
    member = states.member
    held = sum(reaction.direction == "horizontal" for reaction in member.structure.reactions) > 1
    if not held or states.outcome.solved_stages is not None or not states.outcome.creeps:
        return None
    try:
        tension = _greatest_tension(states)
    except Missing:
        omissions.add(RESTRAINT, "since only time-step analysis counts it")
        return None
    size = f"about {member.work.show(tension, STRESS)}"
    if tension > NEGLIGIBLE_TENSION:
        found = f"The supports restrain creep and shrinkage with a tension of {size}, which this method leaves out"
        member.work.warn("restraint", f"{found}. Use time-step analysis, which counts it.")
    if any(check.kind == "tension" and check.stage != "at transfer" and -check.excess < tension for check in checks):
        omissions.add(RESTRAINT, f"since only time-step analysis counts it, and at {size} it could decide")
        return None
    return f"{RESTRAINT.capitalize()}, of {size}: only time-step analysis counts it."


def _greatest_tension(states: States) -> float:
    """From the free shortening after transfer, held at the age-adjusted modulus."""
    member, structures = states.member, states.member.structures
    creep, shrinkage = member.creep_and_shrinkage.creep.value, member.creep_and_shrinkage.shrinkage.value
    modulus, composite = member.modulus_at_transfer.value, member.deck is not None
    force = np.sum([loss.tendon.areas * loss.after_transfer.value for loss in states.outcome.tendons], axis=0)
    strain = shrinkage + creep * force / (modulus * member.section.area.value)
    adjusted = modulus / (1 + AGEING_COEFFICIENT * creep)
    section = structures.section(composite)
    beam = Beam(member.structure, adjusted * structures.geometry(composite), structures.lever(composite))
    axial, moment = beam.restraint_forces(np.zeros(len(member.grid)), adjusted * section.area.value * strain)
    bending = np.maximum(moment * section.centroid.value, -moment * section.top.value) / section.inertia.value
    return float(np.max(bending - axial / section.area.value))
