"""What the stepper finds: the changes that each step makes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np

from losses.arrays import Array
from losses.staging.events import Event
from losses.staging.parts import ConcretePart
from losses.staging.schedule import Stage
from losses.structure.solver import Restraints
from losses.structure.statics import Structure


class Step(NamedTuple):
    """One solution. The lists have an entry for each concrete part that acts."""

    holding_stresses: list[Array]
    #: The section forces that strain the member, before the restraints take their share.
    load: Array
    redundants: Array
    strain: Array
    stresses: list[Array]


@dataclass(frozen=True)
class Assembly:
    """The concrete parts and the steel that act together in one stage, with all that restrains them."""

    parts: Sequence[ConcretePart]
    steel_stiffness: Array
    restraints: Restraints

    def stiffness(self, steps: range) -> Array:
        stiffness = self.parts[0].stiffness(steps)
        stiffness += self.steel_stiffness
        for part in self.parts[1:]:
            stiffness += part.stiffness(steps)
        return stiffness


@dataclass(frozen=True)
class External:
    """What an event does to the member from outside, in equilibrium on the structure of its stage."""

    structure: Structure
    section_forces: Array
    reactions: Array
    #: The movement that is imposed on each support, in the direction of its reaction.
    imposed: Array | float = 0.0

    @property
    def gaps(self) -> Array:
        return self.structure.gaps(self.reactions, self.imposed)


@dataclass(frozen=True)
class SupportResponse:
    """The part of some steps that concerns the supports. `redundants` has the axes step, sample, restraint."""

    external: External
    redundants: Array

    @property
    def reactions(self) -> Array:
        return self.external.reactions + self.redundants @ self.external.structure.redundant_reactions

    @property
    def movement(self) -> Array:
        return self.external.structure.support_movement(self.reactions, self.external.imposed)

    def section_forces(self, steps: int) -> Array:
        """What loads and supports add to the sections in the first so many steps."""
        relief = self.external.structure.restraints.relief(self.redundants[:steps].sum(axis=0))
        return self.external.section_forces - relief


@dataclass(frozen=True)
class Block:
    """Steps that were solved together: an event, or some steps in time. `stage` is that after the event."""

    event: Event
    stage: Stage
    numbers: range
    assembly: Assembly
    supports: SupportResponse
    steps: list[Step]
    #: Each step's fall of stress in the tendons, and the part of it that is relaxation, if they relax.
    losses: Sequence[Array] | Array
    relaxation: Sequence[Array] = ()
    #: Of a stressing: the tendons that slide, and the fall of stress in them, by group, sample and sliding tendon.
    sliding: Sequence[int] = ()
    sliding_losses: Sequence[Array] | Array = ()


def total_deflection(blocks: Iterable[Block]) -> Array:
    """The deflection of each sample after all these blocks. Each structure adds that of its own steps."""
    deflections = []
    for structure, together in groupby(blocks, lambda block: block.supports.external.structure):
        hogging: Array | float = 0.0
        responses = []
        for block in together:
            for step in block.steps:
                hogging += step.strain[:, 1]
            responses.append(block.supports)
        deflections.append(structure.deflection(-np.asarray(hogging), _total_movement(structure, responses)))
    return np.sum(deflections, axis=0)


def _total_movement(structure: Structure, responses: Sequence[SupportResponse]) -> Array:
    """How far the supports of one structure move in all these steps, for each sample."""
    redundants = np.concatenate([response.redundants for response in responses]).sum(axis=0)
    reactions = redundants @ structure.redundant_reactions + sum(each.external.reactions for each in responses)
    return structure.support_movement(reactions, sum(each.external.imposed for each in responses))
