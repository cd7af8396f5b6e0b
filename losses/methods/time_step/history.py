"""The nominal member's states through time, and the parts into which its loss is divided."""

from functools import cached_property

import numpy as np

from losses.arrays import Array
from losses.job import Progress
from losses.methods.time_step.analysis import Analysis
from losses.methods.time_step.changes import Changes
from losses.methods.time_step.timeline import step_ages, timeline
from losses.response.instants import DeckStageKey
from losses.result.types import Fibre
from losses.staging.events import DECK_WEIGHT, Stress, Wait
from losses.staging.stepper import Stepper
from losses.structure.fields import apply


class History:
    """Arrays have the steps as their first axis, and hold the state at the end of each. An event is a step too."""

    def __init__(self, analysis: Analysis, steps: int, progress: Progress) -> None:
        self.analysis = analysis
        self.member = member = analysis.member
        self.schedule = timeline(member, steps)
        #: For each step: its event, the age at its end, and whether time passes in it.
        self.events = [event for event in self.schedule.events for _ in range(event.steps)]
        self.ages = step_ages(self.schedule)[1]
        self.lasts = np.array([isinstance(event, Wait) for event in self.events])
        self.stressings = [step for step, event in enumerate(self.events) if isinstance(event, Stress)]

        nominal = analysis.nominal()
        self.concrete_parts = analysis.parts(analysis.chains(self.schedule), nominal)
        self.steel = analysis.steel(nominal)
        #: The tendons' stresses before transfer.
        self.before = self.steel.stress[0]
        self.changes = changes = Changes(Stepper(member, self.concrete_parts, self.steel), self.schedule, progress)
        self.stressed = changes.stressed
        self.tendons = self.before - changes.losses.cumsum(axis=0)
        self.concretes = [stress.cumsum(axis=0) for stress in changes.stresses]
        self.final_strain = changes.strain.sum(axis=0)
        self.deflection = changes.deflection().cumsum(axis=0)

    @cached_property
    def parts(self) -> dict[str, Array]:
        """What each step adds to each tendon's loss. Creep is all strain but the elastic and the shrinkage."""
        tendons, chain = self.member.tendons, self.concrete_parts[0].chain
        lost, relaxation, stress = self.changes.losses, self.changes.relaxation, self.changes.stresses[0]
        waits = (self.lasts[:, None] & self.stressed)[..., None]
        moduli = np.array([[tendon.modulus.value] for tendon in tendons]) * waits
        rebound = stress[:, 1:] * self.steel.e
        rebound += stress[:, :1]
        rebound *= moduli * chain.elastic[:, :, None]
        for place, tendon in enumerate(tendons):
            if tendon.unbonded:
                rebound[:, place] = tendon.means(rebound[:, place])[:, None]
        shrinkage = np.broadcast_to(moduli * chain.shrinkage[:, :, None], lost.shape)
        jacked = np.array([isinstance(event, Stress) for event in self.events])[:, None, None]
        parts = {
            "elastic_shortening": lost * jacked,
            "elastic_gain": lost * (~jacked & ~waits),
            "creep": (lost - relaxation) * waits - rebound - shrinkage,
            "shrinkage": shrinkage,
            "recovery": rebound,
            "relaxation": relaxation.copy(),
        }
        parts["relaxation"][0] = [self.member.along(loss) for loss in self.analysis.in_bed]
        if not self.member.loads.permanent:
            del parts["elastic_gain"]
        return parts

    @cached_property
    def force(self) -> Array:
        return np.sum(self.tendons * self.steel.areas * self.stressed[..., None], axis=1)

    def secondary(self, step: int) -> Array:
        """The sagging moment that the supports add, beyond the moments of the loads on the elastic member."""
        loads = self.member.loads
        acting = self.schedule.after(self.events[step]).loads
        return -self.changes.external_forces(step)[1] - sum(loads.moment_about_axis(loads[path]) for path in acting)

    @cached_property
    def fibres(self) -> dict[Fibre, Array]:
        member, deck, own = self.member, self.member.deck, self.concretes[0]
        levels: dict[Fibre, tuple[Array, float]] = {"top": (own, member.shape.depth), "bottom": (own, 0.0)}
        if deck:
            slab = self.concretes[-1] * (len(self.concretes) > 1)
            levels |= {"deck_top": (slab, deck.top), "deck_bottom": (slab, deck.bottom)}
        return {name: f[:, 0] + f[:, 1] * (member.axis - y) for name, (f, y) in levels.items()}

    @cached_property
    def deck_stages(self) -> dict[DeckStageKey, int]:
        """The steps on either side of the deck's casting, and that of the last loads if they are later."""
        if not self.member.deck:
            return {}
        cast = self.events.index(self.schedule.loading_of[DECK_WEIGHT])
        steps: dict[DeckStageKey, int] = {"before_deck": cast - 1, "after_deck": cast}
        if last := self.schedule.loaded_after_deck:
            steps["after_loads"] = self.events.index(last)
        return steps

    @property
    def last_step(self) -> int:
        return len(self.events) - 1

    @cached_property
    def residual(self) -> float:
        """What the final stresses leave unbalanced, as a share of the tendons' force and of that force x depth."""
        steel = self.steel
        inside = apply(steel.mild_steel, self.final_strain)
        for part, stress in zip(self.concrete_parts, self.concretes, strict=True):
            inside = inside + part.resultant(stress[-1])
        applied = self.changes.external_forces(self.last_step)
        applied += steel.section_forces(self.tendons[-1:] * self.stressed[-1][:, None])[0]
        return float(np.abs((inside - applied) / [[1], [self.member.shape.depth]]).max() / self.force[-1].max())
