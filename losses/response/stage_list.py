"""The stages that a result lists: the force, the stresses, the reactions and the deflection around each event."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from losses.arrays import Array
from losses.required_inputs import Missing
from losses.response.growth import Growth
from losses.response.instants import AT_RELEASE, AT_TRANSFER, DECK_STAGES, Instant
from losses.response.movement import unrecorded_growth
from losses.response.outcome import Movement
from losses.response.stage_state import StageState
from losses.response.states import States
from losses.result.types import Fibre
from losses.staging.events import InstantLoading

#: At most so many stages are listed, and so many stations in all of them.
MAX_STAGES = 200
MAX_STATIONS = 40_000


@dataclass(frozen=True)
class ListedStage:
    instant: Instant
    force: Array
    fibres: dict[Fibre, Array]
    reactions: Array
    deflection: Array | None


class StageList:
    """With too little room for all, it lists an even choice of those after events, with transfer and the end."""

    def __init__(self, states: States, moved: Movement, growth: Growth | None) -> None:
        self.member = member = states.member
        self.stages: list[ListedStage] = []
        self._states = states
        self._moved = moved
        self._given_growth = growth
        room = int(np.clip(MAX_STATIONS // len(member.grid.shown), 4, MAX_STAGES))
        events = len(member.schedule.of_kind(InstantLoading))
        arrivals = len({event.age for event in member.schedule.changes if not event.steps})
        self._lists_before = 2 * events + arrivals <= room
        self._stride = -(-(events + arrivals) // room)

    def passing(self, states: Iterable[StageState]) -> Iterator[StageState]:
        """The same states, of which it keeps what it lists."""
        count = 0
        for state in states:
            instant = state.instant
            always = instant.role == "final" or instant.name in (AT_RELEASE, AT_TRANSFER)
            of_event = instant.event and not (instant.live or state.is_bound)
            if always or (of_event and (self._lists_before or not instant.before)):
                count += 1
                if always or count % self._stride == 0:
                    self.stages.append(self._listed(state))
            yield state

    @property
    def at_transfer(self) -> ListedStage:
        return next(stage for stage in self.stages if stage.instant.name == AT_TRANSFER)

    def _listed(self, state: StageState) -> ListedStage:
        member, instant = self.member, state.instant
        force = state.force
        if instant.role == "final":
            force = np.sum([loss.tendon.areas * loss.final.value for loss in self._states.outcome.tendons], axis=0)
        fibres = {fibre: member.along(stress) for fibre, stress in state.plane_fibres.items()}
        standing = member.structures.reactions.of_supports(instant.stage.supports)
        deflection = self._estimate(instant) if state.deflection is None else state.deflection
        return ListedStage(instant, force, fibres, state.reactions * standing, deflection)

    def _estimate(self, instant: Instant) -> Array | None:
        """Where the method has a figure of its own it stands. Between those, the deflection grows as creep does."""
        member, moved = self.member, self._moved
        if instant.role == "final":
            return None if moved.final is None else member.along(moved.final)
        worked = {AT_TRANSFER: moved.transfer} | {DECK_STAGES[key]: value for key, value in moved.stages.items()}
        if instant.name in worked:
            return member.along(worked[instant.name])
        if moved.final is None or not self._growth:
            return None
        age = instant.age or 0.0
        with suppress(Missing):
            estimate = self._growth.at(age, instant.stage)
            if self._states.outcome.creeps:
                share = self._states.timing.share_since(member.deck.age if member.deck else None, age)
                estimate += share * member.structures.at(instant.stage).on_supports(self._left_over)
            return estimate
        return None

    @cached_property
    def _growth(self) -> Growth | None:
        with suppress(Missing):
            return self._given_growth or unrecorded_growth(self._states)
        return None

    @cached_property
    def _left_over(self) -> Array:
        """What the method's final deflection has beyond the growth of each action."""
        assert self._growth and self._moved.final
        return self.member.along(self._moved.final) - self._growth.at(np.inf, self.member.schedule.final)
