"""The stresses with which springs and columns restrain creep and shrinkage. A method with no history leaves them out.

They are estimated here at the age-adjusted modulus, only to tell whether they could decide a check.
"""

from collections.abc import Sequence

import numpy as np

from losses.arrays import Array
from losses.required_inputs import Missing
from losses.response.checks.check import Check, Omissions
from losses.response.checks.concrete import StageReport
from losses.response.elastic import AGEING_COEFFICIENT
from losses.response.stage_state import StageState
from losses.response.states import States
from losses.result.types import Fibre
from losses.structure.beam import Beam
from losses.structure.statics import Structure
from losses.structure.supports import FIXED
from losses.units.kinds import STRESS

#: In MPa. A smaller stress gives no warning.
NEGLIGIBLE = 0.1
RESTRAINT = "the stresses with which the supports restrain creep and shrinkage"
ONLY_TIME_STEP = "only time-step analysis counts them"


class RestraintWatch:
    """It takes the stages in order, each with the reports of its checks."""

    def __init__(self, states: States) -> None:
        self._states = states
        self._member = states.member
        structures = states.member.structures
        estimated = states.outcome.solved_stages is None and states.outcome.creeps
        self._applies = estimated and (structures.has_springs or structures.held_lengthwise)
        self._greatest = 0.0
        self._could_decide = False
        self._lacks_input = False

    def add(self, state: StageState, reports: Sequence[StageReport]) -> None:
        """The stresses are greatest at the end of each time between events."""
        instant = state.instant
        if not (self._applies and (instant.before or instant.role == "final")):
            return
        structure = self._member.structures.at(instant.stage)
        if not _restrains(structure):
            return
        try:
            added = self._estimate(state, structure)
        except Missing:
            self._lacks_input = True
            return
        self._greatest = max(self._greatest, *(float(np.abs(stress).max()) for stress in added.values()))
        for report in reports:
            for effect, limit in report.limits.items():
                sign = 1 if effect == "compression" else -1
                for fibre, stress in report.stresses[effect].items():
                    self._could_decide |= bool(np.any(sign * (stress + added[fibre] - limit) > 1e-9))

    def report(self, checks: Sequence[Check], omissions: Omissions) -> list[str]:
        """If they could not decide a check, this returns the sentence that says that they are left out."""
        if self._lacks_input:
            omissions.add(RESTRAINT, f"since {ONLY_TIME_STEP}")
            return []
        if not self._greatest:
            return []
        size = f"up to about {self._member.work.show(self._greatest, STRESS)}"
        if self._greatest > NEGLIGIBLE:
            found = f"The supports restrain creep and shrinkage with stresses of {size}, which this method leaves out"
            self._member.work.warn("restraint", f"{found}. Use time-step analysis, which counts them.")
        # Decompression is checked at a level of its own, with a limit of zero.
        margins = (-check.excess for check in checks if check.kind == "tension" and not check.limit)
        if self._could_decide or any(margin < self._greatest for margin in margins):
            omissions.add(RESTRAINT, f"since {ONLY_TIME_STEP}, and at {size} they could decide")
            return []
        return [f"{RESTRAINT.capitalize()}, of {size}: {ONLY_TIME_STEP}."]

    def _estimate(self, state: StageState, structure: Structure) -> dict[Fibre, Array]:
        """The member's free creep would fit springs that yielded by 1 + φ, and they do not."""
        member, structures, instant = self._member, self._member.structures, state.instant
        share = 1.0
        if instant.role != "final" and instant.age is not None:
            share = self._states.timing.mean_share(None, instant.age, np.inf)
        creep = share * member.lengthwise(member.creep_and_shrinkage.creep.value)
        shrinkage = share * member.creep_and_shrinkage.shrinkage.value
        modulus = member.modulus_at_transfer.value / (1 + AGEING_COEFFICIENT * creep)
        composite = instant.stage.composite
        section = structures.section(composite)
        beam = Beam(structure, modulus * structures.geometry(composite), structures.lever(composite))
        shrinking = modulus * section.area.value * shrinkage
        held = beam.holding(np.zeros(len(member.grid)), shrinking, -creep * state.reactions[structure.places])
        axial, moment = structures.forces(structures.spread(structure, held), composite)
        mean, gradient = axial / section.area.value, moment / section.inertia.value
        return {"top": mean + gradient * section.top.value, "bottom": mean - gradient * section.centroid.value}


def _restrains(structure: Structure) -> bool:
    sliding = sum(reaction.direction == "horizontal" for reaction in structure.reactions)
    return structure.continuous and (sliding > 1 or any(each.flexibility != FIXED for each in structure.reactions))
