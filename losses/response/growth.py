"""How the deflection of a method with no history grows from stage to stage.

Each action's elastic deflection grows with its creep. Once the structure has changed, it grows on the new structure.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from losses.arrays import Array
from losses.response.elastic import AGEING_COEFFICIENT, Elastic, deflection_of
from losses.response.timing import Timing
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.schedule import Stage
from losses.units.kinds import LENGTH
from losses.working.terms import ZERO, Term


@dataclass(frozen=True)
class TimedMovement:
    """Actions of one age with their elastic movement. `gradual` ones grow from that age, as the loss does."""

    age: float | None
    actions: list[Action]
    moved: Elastic
    gradual: bool = False
    #: Whether it is there just before the deck is cast.
    early: bool = True

    @property
    def composite(self) -> bool:
        return self.actions[0].composite

    @property
    def creeps(self) -> bool:
        """A settlement keeps its shape, and its forces relax."""
        return not np.ndim(self.actions[0].imposed)


class Growth:
    """Under a deck, what the member carries alone grows only until the deck acts. Nothing here is on the sheet."""

    def __init__(self, member: Member, timing: Timing, parts: Sequence[TimedMovement], creeps: bool) -> None:
        self.member = member
        self._timing = timing
        self._parts = parts
        self._creeps = creeps
        self._ages = [part.age for part in parts]
        self._deflections = np.array([member.along(part.moved.deflection) for part in parts])
        self._gradual = np.array([part.gradual for part in parts])
        self._creeping = np.array([part.creeps for part in parts])
        self._composite = np.array([part.composite for part in parts])
        self._progress = np.array([(part.actions[0].stage or member.schedule.final).progress for part in parts])

    def at(self, age: float, stage: Stage) -> Array:
        """The deflection at an instant. The age is infinite in the end."""
        on = self._gradual | (self._progress <= stage.progress)
        return (self._multiples(age) * on) @ self._deflections + self.from_changes(age)

    def from_changes(self, age: float) -> Array:
        """What it adds by an age that creep and the loss act on other structures than each movement was found on."""
        added = np.zeros(len(self.member.grid))
        for (start, end), differences in self._differences.items():
            if start < age:
                added += (self._multiples(min(age, end)) - self._multiples(start)) @ differences
        return added

    def recorded_from_changes(self, suffix: str, age: float) -> Term:
        if not (added := self.from_changes(age)).any():
            return ZERO
        title = "Deflection from the changes of the structure"
        note = "After each change, an action's creep bends the new structure, and not the one that it came on."
        return self.member.work.numeric(f"delta_ch{suffix}", title, added, LENGTH, "Creep multipliers", note=note)

    def _multiples(self, age: float) -> Array:
        """Of each elastic deflection. It is one until the action comes on."""
        if not self._creeps:
            return np.ones(len(self._parts))
        deck = self.member.deck
        creep = self._timing.coefficients(self._ages, age)
        if deck and age > deck.age:
            creep = np.where(self._composite, creep, self._timing.coefficients(self._ages, deck.age))
        share = self._timing.mean_share(None, age, deck.cast if deck else np.inf)
        return np.where(self._gradual, share * (1 + AGEING_COEFFICIENT * creep), 1 + creep * self._creeping)

    @cached_property
    def _differences(self) -> dict[tuple[float, float], Array]:
        """For each period, each movement's deflection on the structure of that period, less its own."""
        member, structures = self.member, self.member.structures
        if not (self._creeps and member.schedule.changes_structure):
            return {}
        found = {}
        for period in self._timing.periods:
            structure = structures.at(period.stage)
            differences = np.zeros_like(self._deflections)
            for row, part, own in zip(differences, self._parts, self._deflections, strict=True):
                stage = part.actions[0].stage or member.schedule.final
                if part.gradual or ((part.age or 0.0) <= period.start and structures.at(stage) is not structure):
                    added = structures.as_if_applied_on(period.stage, part.actions).sum(axis=0)
                    row[:] = deflection_of(member, part.actions, period.stage, added) - own
            found[period.start, period.end] = differences
        return found
