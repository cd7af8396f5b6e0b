"""The march through time. Samples and stations are array axes, and a step's cost does not depend on those before it."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from losses.arrays import Array
from losses.methods.time_step.concrete import Concrete
from losses.methods.time_step.sections import Sections
from losses.methods.time_step.steel import Steel
from losses.methods.time_step.timeline import Phase
from losses.staging.member import Member
from losses.structure.loads import Action

#: The most numbers in one array of flexibilities, so that it stays in the processor's cache.
BLOCK = 40_000


class Step(NamedTuple):
    """What one solution started from, and the changes that it found. The lists are of the concretes that act."""

    holdings: list[Array]
    load: Array
    unknowns: Array
    strain: Array
    stresses: list[Array]


class Stretch(NamedTuple):
    """Some steps in time of one phase, or one load of an event. `lost` and `relaxation` are the tendons', by step."""

    phase: Phase
    numbers: range
    sections: Sections
    steps: list[Step]
    lost: Sequence[Array] | Array
    relaxation: list[Array]


class March:
    def __init__(self, member: Member, concretes: Sequence[Concrete], steel: Steel) -> None:
        self.member, self.concretes, self.steel = member, concretes, steel

    def through(self, phases: Sequence[Phase]) -> Iterator[Stretch]:
        first, weights = 0, self.member.grid.weights
        for phase in phases:
            steps = range(first, first + len(phase.ages) - 1)
            active = [concrete for concrete in self.concretes if concrete.first <= first]
            if phase.lasts:
                yield from self._wait(phase, steps, Sections(active, self.steel, weights))
            else:
                for load in self._loads(phase):
                    yield self._advance(phase, steps, Sections(active, self.steel, weights), load=load)
                if phase.groups:
                    self.steel.bonded |= self.steel.stressed & [t.system == "bonded" for t in self.steel.tendons]
                    self.steel.arrange()
            first = steps.stop

    def _loads(self, phase: Phase) -> Iterator[Array]:
        """Each jack in turn. Self weight comes on with the first, and a tendon is anchored after its own load."""
        steel, load = self.steel, load_of(self.member, phase.loads)
        if not phase.groups:
            yield load
        for group in phase.groups or ():
            places = np.array([tendon.layout.index for tendon in group])
            turns = np.array([tendon.number if tendon.post_tensioned else 1 for tendon in group])
            # Until a tendon is stressed nothing changes its stress, so this is still that after set.
            each = steel.stress[:, places] / turns[:, None]
            for turn in range(turns.max()):
                jacked = np.zeros_like(steel.stress)
                jacked[:, places] = each * (turns > turn)[:, None]
                yield load + steel.load(jacked)
                load = 0 * load
                steel.anchored[places] += turns > turn
                steel.arrange()

    def _wait(self, phase: Phase, steps: range, sections: Sections) -> Iterator[Stretch]:
        days = np.diff(phase.ages).tolist() if self.steel.relaxes else []
        size = max(BLOCK // (math.prod(self.concretes[0].size) * (2 + len(sections.patterns))), 1)
        for start in range(0, len(steps), size):
            yield self._advance(phase, steps[start : start + size], sections, days[start : start + size])

    def _advance(
        self, phase: Phase, numbers: range, sections: Sections, days: Sequence[float] = (), load: Array | None = None
    ) -> Stretch:
        """The steel relaxes for `days` in each step. Without them no step needs its stress, so it is found for all."""
        steel, concretes, steps, lost, relaxation = self.steel, sections.concretes, [], [], []
        sections.prepare(numbers)
        for place, number in enumerate(numbers):
            whole, holdings = load, []
            for concrete in concretes:
                holdings.append(holding := concrete.holding(number))
                whole = concrete.resultant(holding) if whole is None else whole + concrete.resultant(holding)
            assert whole is not None
            strain, unknowns = sections.solve(place, whole)
            if days:
                relaxation.append(steel.relax(steel.stress - steel.lost(strain, unknowns) / 2, days[place]))
                whole -= steel.load(relaxation[-1])
                strain, unknowns = sections.solve(place, whole)
                lost.append(steel.lost(strain, unknowns) + relaxation[-1])
                steel.stress = steel.stress - lost[-1]
            stresses = [concrete.take(number, strain, holdings[which]) for which, concrete in enumerate(concretes)]
            steps.append(Step(holdings, whole, unknowns, strain, stresses))
        if days:
            return Stretch(phase, numbers, sections, steps, lost, relaxation)
        strained = steel.lost(np.array([step.strain for step in steps]), np.array([step.unknowns for step in steps]))
        steel.stress = steel.stress - strained.sum(axis=0)
        return Stretch(phase, numbers, sections, steps, strained, relaxation)


def load_of(member: Member, actions: Sequence[Action]) -> Array:
    """The axial force and the hogging moment about the member's centroid."""
    load = np.zeros((2, len(member.grid)))
    for action in actions:
        load[0] += action.axial.value
        load[1] -= action.moment.value
        if member.deck and action.composite:
            load[1] += action.axial.value * (member.section.centroid.value - member.deck.section.centroid.value)
    return load
