"""The stepper: it takes a member through its events, one increment at a time.

With elastic parts and no waiting it gives the losses at stressing. With parts that creep and shrink it is the
time-step method. Samples and stations are array axes, and the cost of a step does not depend on those before it.
"""

import math
from collections.abc import Iterator, Sequence
from functools import reduce
from operator import add

import numpy as np

from losses.arrays import Array
from losses.staging.events import (
    SELF_WEIGHT,
    ApplyLoads,
    Cut,
    Event,
    LastingAction,
    RemoveSupports,
    Settle,
    Stress,
    Wait,
)
from losses.staging.increments import Assembly, Block, External, Step, SupportResponse
from losses.staging.member import Member
from losses.staging.parts import ConcretePart
from losses.staging.schedule import Schedule, Stage
from losses.staging.steel import SteelState
from losses.staging.turns import Turns
from losses.structure.reactions import AllReactions
from losses.structure.solver import Solver
from losses.structure.statics import Structure
from losses.structure.supports import Support

#: The most numbers in one array of flexibilities, so that it stays in the processor's cache.
MAX_BLOCK_SIZE = 40_000


class Stepper:
    """`parts` are the member's own concrete and, if it is to act, the deck's. Steps are numbered through the events.

    Without `steel_helps`, the concrete alone carries the superimposed loads, and they do not strain the steel.
    """

    def __init__(
        self, member: Member, parts: Sequence[ConcretePart], steel: SteelState, steel_helps: bool = True
    ) -> None:
        self.member = member
        self.parts = parts
        self.steel = steel
        self.steel_helps = steel_helps
        #: For each sample, what the supports carry by now. It is kept only while some are still to leave.
        self._carried = np.zeros((len(steel.stress), len(member.structures.reactions)))
        #: By step, the kinks over the supports that typed moments need in order to stay as they are.
        self._kinks: dict[int, Array] = {}

    def run(self, schedule: Schedule) -> Iterator[Block]:
        member = self.member
        restrained = member.structure.continuous or member.structures.held_lengthwise
        if restrained and member.loads.typed.intersection(schedule.final.loads):
            self._kinks = _TypedMomentsAlone(self).kinks(schedule)
        return self._run(schedule)

    def _run(self, schedule: Schedule) -> Iterator[Block]:
        done = 0
        for event in schedule.events:
            if event.steps:
                for block in self._blocks(event, schedule.after(event), range(done, done + event.steps)):
                    if block.stage.removals < schedule.final.removals:
                        self._carried[:, block.supports.external.structure.places] += block.supports.reactions.sum(0)
                    yield block
            done += event.steps

    def _blocks(self, event: Event, stage: Stage, numbers: range) -> Iterator[Block]:
        structure = self._structure(stage)
        self.steel.enter(stage)
        parts = self.parts if stage.composite else self.parts[:1]
        external = self._external(event, structure)
        if not self.steel_helps and isinstance(event, LastingAction) and SELF_WEIGHT not in event.loads:
            yield self._load_concrete(event, stage, numbers, parts, external)
            return
        assembly = Assembly(parts, self.steel.stiffness, structure.restraints + self.steel.restraints)
        if isinstance(event, Wait):
            yield from self._wait(event, stage, numbers, assembly, external)
        elif isinstance(event, Stress):
            yield self._stress(event, stage, numbers, assembly, external)
        else:
            yield self._load(event, stage, numbers, assembly, external)

    def _structure(self, stage: Stage) -> Structure:
        return self.member.structures.at(stage)

    def _external(self, event: Event, structure: Structure) -> External:
        """The event's loads, taken by the structure that stands."""
        loads, reactions = self.member.loads, self.member.structures.reactions
        if isinstance(event, RemoveSupports):
            return External(
                structure, *structure.carry(reactions.loading(-self._carried * reactions.of_supports(event.supports)))
            )
        section_forces, carried = np.zeros((2, len(structure.grid))), np.zeros(len(structure.reactions))
        if isinstance(event, Settle):
            return External(structure, section_forces, carried, event.imposed_on(structure))
        paths = event.loads if isinstance(event, Stress | ApplyLoads) else ()
        if borne := [loads.loadings[path] for path in paths if path not in loads.typed]:
            section_forces, carried = structure.carry(reduce(add, borne))
        typed = sum(loads.loadings[path].section_forces for path in paths if path in loads.typed)
        return External(structure, section_forces + typed, carried)

    def _solver(self, assembly: Assembly, numbers: range) -> Solver:
        return Solver(assembly.stiffness(numbers), assembly.restraints, self.member.grid.weights)

    def _stress(self, event: Stress, stage: Stage, numbers: range, assembly: Assembly, external: External) -> Block:
        """Each turn of the jacks meets the tendons that are anchored by then. A tendon is anchored after its own."""
        steel = self.steel
        solver = self._solver(assembly, numbers)
        holding, load = _holding(assembly.parts, numbers.start)
        load = load + external.section_forces
        turns = Turns(steel, event)
        engaged = np.ones(len(assembly.restraints))
        supports = len(external.structure.restraints)

        with_turn: Array | float = load
        gaps: Array | None = external.gaps
        by_group = []
        for group in event.groups:
            caused = []
            for turn in map(list, group.turns):
                pull = turns.pull(turn)
                engaged[supports:] = turns.engaged
                caused.append(solver.redundants(0, pull + with_turn, engaged, gaps))
                turns.anchor(turn, caused[-1])
                load = load + pull
                with_turn = 0.0
                gaps = None
            by_group.append(reduce(add, caused))

        redundants = reduce(add, by_group)
        strain = solver.strain(0, load, redundants)
        step = _finish(assembly.parts, numbers.start, holding, load, redundants, strain)
        loss = steel.loss(strain, redundants) - turns.raised
        steel.stress = steel.stress - loss
        response = _response(external, redundants[None])
        sliding_losses = steel.sliding_loss(np.array(by_group))
        return Block(event, stage, numbers, assembly, response, [step], [loss], (), steel.sliding, sliding_losses)

    def _load_concrete(
        self, event: Event, stage: Stage, numbers: range, parts: Sequence[ConcretePart], external: External
    ) -> Block:
        assembly = Assembly(parts, np.zeros_like(self.steel.stiffness), external.structure.restraints)
        step = self._instant_step(numbers, assembly, external, 0.0)
        response = _response(external, step.redundants[None])
        return Block(event, stage, numbers, assembly, response, [step], [np.zeros_like(self.steel.stress)])

    def _instant_step(self, numbers: range, assembly: Assembly, external: External, let_go: Array | float) -> Step:
        holding, load = _holding(assembly.parts, numbers.start)
        load = load + external.section_forces - let_go
        gaps = external.gaps + self._kinks.get(numbers.start, 0.0)
        strain, redundants = self._solver(assembly, numbers).solve(0, load, gaps)
        return _finish(assembly.parts, numbers.start, holding, load, redundants, strain)

    def _load(self, event: Event, stage: Stage, numbers: range, assembly: Assembly, external: External) -> Block:
        """A load, a change of supports, or tendons that are cut."""
        steel = self.steel
        let_go = steel.stress * steel.mask(event.tendons if isinstance(event, Cut) else ())[:, None]
        step = self._instant_step(numbers, assembly, external, steel.section_forces(let_go))
        loss = steel.loss(step.strain, step.redundants) + let_go
        steel.stress = steel.stress - loss
        return Block(event, stage, numbers, assembly, _response(external, step.redundants[None]), [step], [loss])

    def _wait(
        self, event: Wait, stage: Stage, numbers: range, assembly: Assembly, external: External
    ) -> Iterator[Block]:
        steel = self.steel
        relaxes = steel.relaxation is not None and steel.relaxation.acts(steel.stressed)
        days = np.diff(event.ages).tolist()
        size = max(MAX_BLOCK_SIZE // (math.prod(self.parts[0].field_shape) * (2 + len(assembly.restraints))), 1)
        for start in range(0, len(numbers), size):
            some = numbers[start : start + size]
            solver = self._solver(assembly, some)
            if relaxes:
                steps, losses, relaxation = self._relaxing_steps(solver, assembly, some, days[start : start + size])
                response = _response(external, np.array([step.redundants for step in steps]))
                yield Block(event, stage, some, assembly, response, steps, losses, relaxation)
                continue
            steps = []
            for place, number in enumerate(some):
                holding, load = _holding(assembly.parts, number)
                strain, redundants = solver.solve(place, load, self._kinks.get(number))
                steps.append(_finish(assembly.parts, number, holding, load, redundants, strain))
            # No step needs the stress of steel that does not relax, so it is found for all steps at once.
            redundants = np.array([step.redundants for step in steps])
            strained = steel.loss(np.array([step.strain for step in steps]), redundants)
            steel.stress = steel.stress - strained.sum(axis=0)
            yield Block(event, stage, some, assembly, _response(external, redundants), steps, strained)

    def _relaxing_steps(
        self, solver: Solver, assembly: Assembly, numbers: range, days: Sequence[float]
    ) -> tuple[list[Step], list[Array], list[Array]]:
        """Each step is solved twice: to find the steel's mean stress in it, and with the relaxation at that stress."""
        steel = self.steel
        assert steel.relaxation is not None
        steps, losses, relaxation = [], [], []
        for place, number in enumerate(numbers):
            holding, load = _holding(assembly.parts, number)
            kinks = self._kinks.get(number)
            mean_stress = steel.stress - steel.loss(*solver.solve(place, load, kinks)) / 2
            relaxed = steel.relaxation.advance(mean_stress, days[place], steel.stressed, steel.bonded)
            load -= steel.section_forces(relaxed)
            strain, redundants = solver.solve(place, load, kinks)
            steps.append(_finish(assembly.parts, number, holding, load, redundants, strain))
            relaxation.append(relaxed)
            losses.append(steel.loss(strain, redundants) + relaxed)
            steel.stress = steel.stress - losses[-1]
        return steps, losses, relaxation


class _TypedMomentsAlone(Stepper):
    """The member under its typed moments and nothing else, free of its inner supports.

    Typed moments come from another analysis, such as that of a frame, and need not fit these supports. They are the
    member's moments when they come on, and creep does not change them, as it would not in the structure that they fit.
    So the supports allow whatever movement they cause.
    """

    def __init__(self, whole: Stepper) -> None:
        member = whole.member
        steel = SteelState(member, np.zeros_like(whole.steel.stress))
        super().__init__(member, [part.unstressed() for part in whole.parts], steel, whole.steel_helps)
        ends = Support(0.0), Support(member.document.length, index=1)
        self._simple_span = Structure(AllReactions(member.grid, member.axis, ends), ends)

    def kinks(self, schedule: Schedule) -> dict[int, Array]:
        """For each step, the gaps at the supports' restraints that cancel that movement."""
        kinks = {}
        for block in self._run(schedule):
            virtual_work = self.member.structures.at(block.stage).restraints.patterns * self.member.grid.weights
            for number, step in zip(block.numbers, block.steps, strict=True):
                kinks[number] = -np.einsum("nis,ris->nr", step.strain, virtual_work)
        return kinks

    def _structure(self, stage: Stage) -> Structure:
        return self._simple_span

    def _stress(self, event: Stress, stage: Stage, numbers: range, assembly: Assembly, external: External) -> Block:
        """No jack pulls."""
        return self._load(event, stage, numbers, assembly, external)

    def _external(self, event: Event, structure: Structure) -> External:
        loads = event.loads if isinstance(event, ApplyLoads) else ()
        typed = tuple(path for path in loads if path in self.member.loads.typed)
        return super()._external(ApplyLoads(event.age, typed), structure)


def _holding(parts: Sequence[ConcretePart], number: int) -> tuple[list[Array], Array]:
    """The stress that would hold each part against its free strain, and the section forces of letting them go."""
    stresses = [parts[0].holding_stress(number)]
    load = parts[0].resultant(stresses[0])
    for part in parts[1:]:
        stresses.append(part.holding_stress(number))
        load += part.resultant(stresses[-1])
    return stresses, load


def _finish(
    parts: Sequence[ConcretePart], number: int, holding: list[Array], load: Array, redundants: Array, strain: Array
) -> Step:
    stresses = [part.take(number, strain, holding[place]) for place, part in enumerate(parts)]
    return Step(holding, load, redundants, strain, stresses)


def _response(external: External, redundants: Array) -> SupportResponse:
    return SupportResponse(external, redundants[..., : len(external.structure.restraints)])
