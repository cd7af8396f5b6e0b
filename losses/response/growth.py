"""How the deflection of a method with no history grows from stage to stage.

Each action's elastic deflection grows with its creep. Once the structure has changed, it grows on the new structure.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from losses.arrays import Array
from losses.response.elastic import AGEING_COEFFICIENT, Elastic, modulus_for
from losses.response.timing import Period, Timing
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.schedule import Stage
from losses.staging.structures import Stack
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
        self._stages = [part.actions[0].stage or member.schedule.final for part in parts]
        self._deflections = np.array([member.along(part.moved.deflection) for part in parts])
        self._gradual = np.array([part.gradual for part in parts])
        self._creeping = np.array([part.creeps for part in parts])
        self._composite = np.array([part.composite for part in parts])
        self._progress = np.array([stage.progress for stage in self._stages])
        #: What the changes of the structure have added by the start of each period, as far as that has been needed.
        self._by_the_start = [np.zeros(len(member.grid))]

    def at(self, age: float, stage: Stage) -> Array:
        """The deflection at an instant. The age is infinite in the end."""
        on = self._gradual | (self._progress <= stage.progress)
        return (self._multiples(age) * on) @ self._deflections + self.from_changes(age)

    def from_changes(self, age: float) -> Array:
        """What it adds by an age that creep and the loss act on other structures than each movement was found on."""
        if not (self._creeps and self.member.schedule.changes_structure):
            return self._by_the_start[0]
        periods = self._timing.periods
        place = max(sum(period.start <= age for period in periods) - 1, 0)
        for period in periods[len(self._by_the_start) - 1 : place]:
            self._by_the_start.append(self._by_the_start[-1] + self._in_period(period, period.end))
        return self._by_the_start[place] + self._in_period(periods[place], age)

    def recorded_from_changes(self, suffix: str, age: float) -> Term:
        if not (added := self.from_changes(age)).any():
            return ZERO
        title = "Deflection from the changes of the structure"
        note = "After each change, an action's creep bends the new structure, and not the one that it came on."
        return self.member.work.numeric(f"delta_ch{suffix}", title, added, LENGTH, "Creep multipliers", note=note)

    @cached_property
    def _coefficients(self) -> Callable[[float], Array]:
        return self._timing.coefficients([part.age for part in self._parts])

    def _multiples(self, age: float) -> Array:
        """Of each elastic deflection. It is one until the action comes on."""
        if not self._creeps:
            return np.ones(len(self._parts))
        deck = self.member.deck
        creep = self._coefficients(age)
        if deck and age > deck.age:
            creep = np.where(self._composite, creep, self._coefficients(deck.age))
        share = self._timing.mean_share(None, age, deck.cast if deck else np.inf)
        return np.where(self._gradual, share * (1 + AGEING_COEFFICIENT * creep), 1 + creep * self._creeping)

    @cached_property
    def _stack(self) -> Stack:
        return self.member.structures.stack([part.actions for part in self._parts])

    @cached_property
    def _structures(self) -> Array:
        return np.array([self.member.structures.at(stage) for stage in self._stages])

    @cached_property
    def _moduli(self) -> Array:
        return np.array([modulus_for(self.member, part.actions[0]).value for part in self._parts])

    def _in_period(self, period: Period, until: float) -> Array:
        """The growth of all movements in a period on the structure that stands, less that on their own."""
        structures = self.member.structures
        structure = structures.at(period.stage)
        grown = self._multiples(max(until, period.start)) - self._multiples(period.start)
        grown *= self._gradual | (self._structures != structure)
        added: Array = -grown @ self._deflections
        for composite in (False, True):
            if not (chosen := grown * (self._composite == composite)).any():
                continue
            # The first row has the forces over their moduli, for the curvature. The second has them for the springs.
            weights = np.array([chosen / self._moduli, chosen])
            summed = Stack(*(weights @ rows for rows in self._stack))
            further = structures.as_if_applied_on(period.stage, summed)
            moment = summed.moments[0] + structures.forces(further[0], composite)[1]
            yielding = structure.support_movement((summed.reactions[1] + further[1])[structure.places])
            added += structure.deflection(moment / structures.section(composite).inertia.value, yielding)
        return added
