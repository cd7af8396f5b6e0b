"""The member as the stepper leaves it after each step: with steps of time, or from event to event alone."""

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate

import numpy as np

from losses.arrays import Array, Values
from losses.job import Progress
from losses.response.fibres import DECK_FIBRES
from losses.response.instants import DeckStageKey, Instant, around_events, final_instant
from losses.response.outcome import SolvedStage
from losses.result.types import Fibre
from losses.staging.changes import Changes
from losses.staging.events import DECK_WEIGHT, Cut, Event, Stress, Wait
from losses.staging.schedule import Schedule
from losses.staging.stepper import Stepper


class Solution:
    """Arrays have the steps as their first axis, and hold the state at the end of each. An event is a step too.

    `how` is the reference of its lines in the working.
    """

    def __init__(self, stepper: Stepper, schedule: Schedule, progress: Progress, how: str) -> None:
        self.member = member = stepper.member
        self.schedule = schedule
        self.how = how
        self.concrete_parts = stepper.parts
        self.steel = stepper.steel
        #: For each step: its event, and whether time passes in it.
        self.events = [event for event in schedule.events for _ in range(event.steps)]
        self.lasts = np.array([isinstance(event, Wait) for event in self.events])
        self.stressings = [step for step, event in enumerate(self.events) if isinstance(event, Stress)]
        self._steps_done = list(accumulate(event.steps for event in schedule.events))

        #: The tendons' stresses before transfer.
        self.before = self.steel.stress[0]
        self.changes = changes = Changes(stepper, schedule, progress)
        self.stressed = changes.stressed
        self.tendons = self.before - changes.losses.cumsum(axis=0)
        self.concretes = [stress.cumsum(axis=0) for stress in changes.stresses]
        self.final_strain = changes.strain.sum(axis=0)
        self.deflection = changes.deflection().cumsum(axis=0)
        self._reactions = changes.reactions().cumsum(axis=0)

        #: For each tendon, the step of each of its pulls.
        self.pulled: list[list[int]] = [[] for _ in member.tendons]
        for event in schedule.stressings:
            for index in event.tendons:
                self.pulled[index].append(self.step_of(event))
        for index, restressing in self.steel.restressing.items():
            for pull in restressing.done:
                member.tendons[index].pull_again(pull.present, pull.jacked, how)

    def step_of(self, event: Event) -> int:
        """The last step that is over once an event is."""
        return self._steps_done[self.schedule.place(event)] - 1

    @property
    def last_step(self) -> int:
        return len(self.events) - 1

    @cached_property
    def own_losses(self) -> Array:
        """What each step takes from each tendon, without what a further pull adds or a cut lets go."""
        losses = self.changes.losses
        cuts = self.schedule.of_kind(Cut)
        if cuts or self.steel.restressing:
            losses = losses.copy()
        for cut in cuts:
            losses[self.step_of(cut), list(cut.tendons)] = 0
        for index in self.steel.restressing:
            for step, pull in zip(self.pulled[index][1:], self.member.tendons[index].pulls[1:], strict=True):
                losses[step, index] = pull.after_set.value - self.tendons[step, index]
        return losses

    @cached_property
    def parts(self) -> dict[str, Array]:
        """What each step adds to each part of each tendon's loss."""
        by_tendons = np.array([isinstance(event, Stress | Cut) for event in self.events])
        parts = {"elastic_shortening": self.own_losses * by_tendons[:, None, None]}
        if self.member.loads.permanent and self.changes.steel_helps:
            parts["elastic_gain"] = self.own_losses * (~by_tendons & ~self.lasts)[:, None, None]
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
        levels: dict[Fibre, tuple[Array, Values]] = {"top": (own, member.shape.depth), "bottom": (own, 0.0)}
        if deck:
            slab = self.concretes[-1] * (len(self.concretes) > 1)
            levels |= {"deck_top": (slab, deck.top), "deck_bottom": (slab, deck.bottom)}
        return {name: f[:, 0] + f[:, 1] * (member.axis - y) for name, (f, y) in levels.items()}

    @cached_property
    def deck_stages(self) -> dict[DeckStageKey, int]:
        """The steps on either side of the deck's casting, and that of the last loads if they are later."""
        if not self.member.deck:
            return {}
        cast = self.step_of(self.schedule.loading_of[DECK_WEIGHT])
        steps: dict[DeckStageKey, int] = {"before_deck": cast - 1, "after_deck": cast}
        if last := self.schedule.loaded_after_deck:
            steps["after_loads"] = self.step_of(last)
        return steps

    def around_events(self) -> Iterator[tuple[int, Instant]]:
        for instant in around_events(self.member, self.schedule):
            assert instant.event is not None
            yield self.step_of(instant.event) - instant.before, instant

    def stages(self) -> Iterator[SolvedStage]:
        """Those around the events, and the final one."""
        for step, instant in (*self.around_events(), (self.last_step, final_instant(self.member))):
            yield self.stage(step, instant)

    def stage(self, step: int, instant: Instant) -> SolvedStage:
        axial, hogging = self.concrete_parts[0].resultant(self.concretes[0][step][None])[0]
        deck = {fibre: self.fibres[fibre][step] for fibre in DECK_FIBRES if instant.stage.composite}
        stresses = list(self.tendons[step])
        return SolvedStage(
            instant, stresses, axial, -hogging, deck, self._reactions[step], self.deflection[step], self.how
        )
