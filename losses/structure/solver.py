"""The force method: the redundant forces that keep the sections compatible with whatever restrains them.

This is the only place where redundants are found. It serves supports and sliding tendons alike.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from losses.arrays import Array, by_sample
from losses.structure.bands import Bands
from losses.structure.fields import apply, inverse

_SWAPPED = np.array([1, 0])
#: With more restraints, a solver tries to take them band by band.
MANY_RESTRAINTS = 15


@dataclass(frozen=True)
class Restraints:
    """Each restraint is a unit force that is in equilibrium by itself, with a flexibility.

    A rigid support has no flexibility, a spring has 1 / k, and a sliding tendon has L / EA.
    """

    #: For each restraint, the section forces that a unit of it takes off the sections.
    patterns: Array
    #: A square matrix, since restraints that share a spring move each other.
    flexibility: Array

    def __len__(self) -> int:
        return len(self.patterns)

    def __add__(self, other: "Restraints") -> "Restraints":
        if not other:
            return self
        flexibility = np.zeros((len(self) + len(other),) * 2)
        flexibility[: len(self), : len(self)] = self.flexibility
        flexibility[len(self) :, len(self) :] = other.flexibility
        return Restraints(np.concatenate([self.patterns, other.patterns]), flexibility)

    @cached_property
    def bands(self) -> Bands | None:
        """None unless they are many, and each reaches only a part of the member."""
        if len(self) > MANY_RESTRAINTS and (bands := Bands(self.patterns)).are_narrow:
            return bands
        return None

    def relief(self, redundants: Array) -> Array:
        """The section forces that these values of the restraints take off the sections."""
        count, rows, stations = self.patterns.shape
        flat = redundants @ self.patterns.reshape(count, rows * stations)
        return flat.reshape(*flat.shape[:-1], rows, stations)


class Solver:
    """Solves increments of load. A free strain is the load that would hold the sections against it.

    The stiffness has the axes step, sample, row and station. Several steps are inverted at once, which spares a small
    model most of its overhead. A load has the axes sample, row and station. `gaps` are movements imposed on the
    first restraints, such as a settlement.
    """

    def __init__(self, stiffness: Array, restraints: Restraints, weights: Array) -> None:
        self.restraints = restraints
        self._count = len(restraints)
        flexibility = inverse(stiffness)
        self._direct = flexibility[:, :, :2]
        self._coupling = flexibility[:, :, 2:]
        self._weights = weights
        self._bands = restraints.bands
        if self._bands:
            self._member_flexibility = self._bands.flexibility(flexibility * weights)
            return
        # By virtual work, a strain times this gives the movement at each restraint.
        self._virtual_work = (restraints.patterns * weights).reshape(self._count, 2 * len(weights)).T.copy()
        strains = apply(flexibility[:, :, None], restraints.patterns)
        self._unit_strains = strains.reshape(*strains.shape[:3], 2 * len(weights))
        self._member_flexibility = self._unit_strains @ self._virtual_work

    def solve(self, step: int, load: Array, gaps: Array | None = None) -> tuple[Array, Array]:
        """The strain and the redundants, with every restraint in place."""
        strain = self._unrestrained_strain(step, load)
        if not self._count:
            return strain, np.empty((len(strain), 0))
        flat = strain.reshape(len(strain), -1)
        redundants = by_sample(self._movement(flat, gaps), self._inverse[step])
        if self._bands:
            return strain - self._unrestrained_strain(step, self._bands.relief(redundants)), redundants
        flat -= by_sample(redundants, self._unit_strains[step])
        return strain, redundants

    def redundants(self, step: int, load: Array, engaged: Array, gaps: Array | None = None) -> Array:
        """The redundants while only a share of each restraint is in place, as when tendons are anchored in turn."""
        held = np.flatnonzero(engaged)
        strain = self._unrestrained_strain(step, load)
        redundants = np.zeros((len(strain), self._count))
        if len(held):
            movement = self._movement(strain.reshape(len(strain), -1), gaps)[:, held, None]
            own = self.restraints.flexibility[held[:, None], held] / engaged[held]
            matrix = self._member_flexibility[step][:, held[:, None], held] + own
            redundants[:, held] = np.linalg.solve(matrix, movement)[..., 0]
        return redundants

    def strain(self, step: int, load: Array, redundants: Array) -> Array:
        """The strain under a load whose redundants are known."""
        return self._unrestrained_strain(step, load - self.restraints.relief(redundants))

    @cached_property
    def _inverse(self) -> Array:
        matrix: Array = self._member_flexibility + self.restraints.flexibility
        return np.reciprocal(matrix) if self._count == 1 else np.linalg.inv(matrix).astype(float, copy=False)

    def _unrestrained_strain(self, step: int, load: Array) -> Array:
        strain = load.take(_SWAPPED, axis=1)
        strain *= self._coupling[step]
        strain += self._direct[step] * load
        return strain

    def _movement(self, strain: Array, gaps: Array | None) -> Array:
        if self._bands:
            movement = self._bands.work(strain.reshape(len(strain), 2, -1) * self._weights)
        else:
            movement = strain.dot(self._virtual_work)
        if gaps is not None:
            movement[:, : gaps.shape[-1]] += gaps
        return movement
