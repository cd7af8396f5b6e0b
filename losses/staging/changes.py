"""What the stepper finds for the nominal member, gathered into arrays."""

from itertools import groupby

import numpy as np

from losses.arrays import Array
from losses.job import Progress
from losses.staging.events import Wait
from losses.staging.increments import Assembly, Block, Step, SupportResponse
from losses.staging.schedule import Schedule
from losses.staging.stepper import Stepper


class Changes:
    """What each step and each event changed, along the first axis."""

    def __init__(self, stepper: Stepper, schedule: Schedule, progress: Progress) -> None:
        steel = stepper.steel
        count = schedule.steps
        self.steel_helps = stepper.steel_helps
        self._reaction_count = len(stepper.member.structures.reactions)
        self.strain = np.zeros((count, *stepper.parts[0].field_shape[1:]))
        self.stresses = [np.zeros_like(self.strain) for _ in stepper.parts]
        self.losses = np.zeros((count, *steel.stress.shape[1:]))
        self.relaxation = np.zeros_like(self.losses)
        self._waits: list[Block] = []
        #: Whether each tendon is stressed by then.
        self.stressed = np.zeros((count, len(steel.areas)), dtype=bool)
        self._supports: list[tuple[range, SupportResponse]] = []
        for block in stepper.run(schedule):
            steps = block.steps
            rows = slice(block.numbers.start, block.numbers.stop)
            self.strain[rows] = np.concatenate([step.strain for step in steps])
            for part in range(len(block.assembly.parts)):
                self.stresses[part][rows] = np.concatenate([step.stresses[part] for step in steps])
            self.losses[rows] = np.asarray(block.losses)[:, 0]
            if block.relaxation:
                self.relaxation[rows] = np.concatenate(block.relaxation)
            if isinstance(block.event, Wait):
                self._waits.append(block)
            self.stressed[rows] = steel.stressed
            self._supports.append((block.numbers, block.supports))
            progress(0.1 * rows.start / count, f"Step {rows.start + 1} of {count}")

    def solution(self, number: int) -> tuple[Assembly, Step] | None:
        """What a step in time was solved from. None for the step of an event."""
        for block in self._waits:
            if number in block.numbers:
                return block.assembly, block.steps[block.numbers.index(number)]
        return None

    def deflection(self) -> Array:
        """The change in each step, on the structure that stands then."""
        changes = []
        for structure, together in groupby(self._supports, lambda pair: pair[1].external.structure):
            numbers, responses = zip(*together, strict=True)
            curvature = -self.strain[numbers[0].start : numbers[-1].stop, 1]
            movement = np.concatenate([response.movement[:, 0] for response in responses])
            changes.append(structure.deflection(curvature, movement))
        return np.concatenate(changes)

    def reactions(self) -> Array:
        """The change in each step. A support keeps what it carried when it left, which the others have taken over."""
        changes = np.zeros((len(self.strain), self._reaction_count))
        for numbers, response in self._supports:
            changes[numbers.start : numbers.stop, response.external.structure.places] = response.reactions[:, 0]
        return changes

    def external_forces(self, step: int) -> Array:
        """The section forces of all loads and reactions, at the end of a step."""
        begun = [(numbers, response) for numbers, response in self._supports if numbers.start <= step]
        return np.sum([response.section_forces(step + 1 - numbers.start)[0] for numbers, response in begun], axis=0)
