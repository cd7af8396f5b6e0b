"""The march of one member, gathered into arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from losses.arrays import Array
from losses.methods.time_step.sections import Sections
from losses.methods.time_step.solver import March
from losses.methods.time_step.timeline import Phase


class Solution(NamedTuple):
    """What a step in time was solved from. `holding` is that of the member's own concrete."""

    sections: Sections
    holding: Array
    load: Array
    unknowns: Array


class Changes:
    """What each step and each event changed, along the first axis. The first includes the relaxation in the bed."""

    def __init__(self, march: March, phases: Sequence[Phase]) -> None:
        steel, inner = march.steel, len(march.member.beam.restraints)
        count = sum(len(phase.ages) - 1 for phase in phases)
        self.strain = np.zeros((count, *march.concretes[0].size[1:]))
        self.stresses = [np.zeros_like(self.strain) for _ in march.concretes]
        self.lost, self.relaxation = np.zeros((2, count, *steel.stress.shape[1:]))
        self.relaxation[0] = steel.relaxed[0]
        #: Of the moments over the inner supports, beyond those of the loads on the elastic member.
        self.supports = np.zeros((count, inner))
        self.solutions: dict[int, Solution] = {}
        #: Whether each tendon is stressed by then.
        self.stressed = np.zeros((count, len(steel.tendons)), dtype=bool)
        for stretch in march.through(phases):
            steps, rows = stretch.steps, slice(stretch.numbers.start, stretch.numbers.stop)
            self.strain[rows] += np.concatenate([step.strain for step in steps])
            self.supports[rows] += np.concatenate([step.unknowns for step in steps])[:, :inner]
            for which in range(len(stretch.sections.concretes)):
                self.stresses[which][rows] += np.concatenate([step.stresses[which] for step in steps])
            self.lost[rows] += np.asarray(stretch.lost)[:, 0]
            if stretch.relaxation:
                self.relaxation[rows] = np.concatenate(stretch.relaxation)
            if stretch.phase.lasts:
                for number, step in zip(stretch.numbers, steps, strict=True):
                    self.solutions[number] = Solution(stretch.sections, step.holdings[0], step.load, step.unknowns)
            for group in stretch.phase.groups or ():
                self.stressed[rows.start :, [tendon.layout.index for tendon in group]] = True
            march.member.job.progress(0.1 * rows.start / count, f"Step {rows.start + 1} of {count}")
