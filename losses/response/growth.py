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
        self._yielding = np.array([part.moved.yielding + np.zeros(len(member.grid)) for part in parts])
        self._gradual = np.array([part.gradual for part in parts])
        self._creeping = np.array([part.creeps for part in parts])
        self._composite = np.array([part.composite for part in parts])
        self._progress = np.array([stage.progress for stage in self._stages])
        #: What the changes of the structure have added by the start of each period, as far as that has been needed.
        self._by_the_start = [np.zeros(len(member.grid))]

    def at(self, age: float, stage: Stage) -> Array:
        """The deflection at an instant. The age is infinite in the end."""
        # With no loss over time, the only loss after transfer is the shortening from later tendons.
        lost = self._creeps or not self.member.stressed_after(stage)
        on = np.where(self._gradual, lost, self._progress <= stage.progress)
        return (self._multiples(age) * on) @ self._deflections + self._from_changes(age) - self._creep_of_springs(age)

    def _from_changes(self, age: float) -> Array:
        """What it adds by an age that creep and the loss act on other structures than each movement was found on."""
        if not (self._creeps and self.member.schedule.changes_structure):
            return self._by_the_start[0]
        periods = self._timing.periods
        place = max(sum(period.start <= age for period in periods) - 1, 0)
        for period in periods[len(self._by_the_start) - 1 : place]:
            self._by_the_start.append(self._by_the_start[-1] + self._in_period(period, period.end))
        return self._by_the_start[place] + self._in_period(periods[place], age)

    def _creep_of_springs(self, age: float) -> Array:
        """What the multipliers add to the yielding of the supports, which does not creep."""
        if not (self._creeps and self.member.structures.has_springs):
            return np.zeros(len(self.member.grid))
        return np.asarray((self._multiples(age) - np.where(self._gradual, self._share(age), 1)) @ self._yielding)

    def recorded_corrections(self, suffix: str, age: float) -> Term:
        """What the multipliers alone leave out by an age."""
        work, how = self.member.work, "Creep multipliers"
        correction: Term = ZERO
        if (added := self._from_changes(age)).any():
            title = "Deflection from the changes of the structure"
            note = "After each change, an action's creep bends the new structure, and not the one that it came on."
            correction += work.numeric(f"delta_ch{suffix}", title, added, LENGTH, how, note=note)
        if (crept := self._creep_of_springs(age)).any():
            title = "What the multipliers add to the yielding of the springs, which do not creep"
            correction -= work.numeric(f"delta_sp{suffix}", title, crept, LENGTH, how)
        return correction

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
        return np.where(self._gradual, self._share(age) * (1 + AGEING_COEFFICIENT * creep), 1 + creep * self._creeping)

    def _share(self, age: float) -> float:
        """Of the loss that grows gradually."""
        return self._timing.mean_share(None, age, self.member.deck.cast if self.member.deck else np.inf)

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
        beam = structures.beam(period.stage, mature=True)
        modulus = self.member.concrete.modulus.value if structures.has_springs else 0.0
        grown = self._multiples(max(until, period.start)) - self._multiples(period.start)
        grown *= self._gradual | (self._structures != structure)
        added: Array = -grown @ (self._deflections - self._yielding)
        if structures.has_springs:
            added += self._yielding_of_the_loss(period, until)
        for composite in (False, True):
            if not (chosen := grown * (self._composite == composite)).any():
                continue
            moment, axial = (chosen / self._moduli @ rows for rows in (self._stack.moments, self._stack.axials))
            # The forces are divided by their moduli, so the springs' reactions are these times the beam's modulus.
            held = structures.spread(structure, beam.holding(moment, axial))
            curvature = (moment + structures.forces(held, composite)[1]) / structures.section(composite).inertia.value
            yielding = structure.support_movement(held[structure.places]) * modulus
            added += structure.deflection(curvature, yielding)
        return added

    def _yielding_of_the_loss(self, period: Period, until: float) -> Array:
        """The springs yield as the loss grows, but the rigid supports of that period stay where they are."""
        structure = self.member.structures.at(period.stage)
        share = self._share(max(until, period.start)) - self._share(period.start)
        yielded = share * (self._gradual & (self._structures != structure)) @ self._yielding
        moved = [
            -yielded[self.member.grid.index(each.support.at)] * (each.direction == "vertical" and each.flexibility > 0)
            for each in structure.reactions
        ]
        return np.asarray(structure.deflection(np.zeros(len(yielded)), np.array(moved)) - yielded)
