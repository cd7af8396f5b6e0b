"""A structure with elastic sections: the moments of loads, and the secondary moments of prestress."""

from functools import cached_property

import numpy as np

from losses.arrays import Array
from losses.structure.loading import Loading
from losses.structure.solver import Solver
from losses.structure.statics import Structure


class Beam:
    """`stiffness` is that of the section at each station. Moments are sagging."""

    def __init__(self, structure: Structure, stiffness: Array) -> None:
        self.structure = structure
        self._stiffness = stiffness

    def stiffened(self, added: Array) -> "Beam":
        """The same beam with more in each section, such as bonded steel."""
        return Beam(self.structure, self._stiffness + added)

    def moment(self, loading: Loading) -> Array:
        """The moment of a loading, with the restraint of the supports."""
        section_forces, reactions = self.structure.carry(loading)
        return self._added_moment(section_forces[None], self.structure.gaps(reactions))[0] - section_forces[1]

    def restraint(self, moment: Array, axial: Array | float = 0.0) -> Array:
        """The moment that the supports add when these section forces, which need no reaction, strain the member.

        Such are the forces of prestress, whose restraint is the secondary moment. `moment` may have a row for each
        of several cases.
        """
        section_forces = np.stack([axial + np.zeros_like(moment), -moment], axis=-2)
        return self._added_moment(section_forces.reshape(-1, *section_forces.shape[-2:])).reshape(moment.shape)

    @cached_property
    def _solver(self) -> Solver:
        return Solver(self._stiffness[None, None], self.structure.restraints, self.structure.grid.weights)

    def _added_moment(self, section_forces: Array, gaps: Array | None = None) -> Array:
        if not self.structure.continuous:
            return np.zeros_like(section_forces[:, 1])
        _, redundants = self._solver.solve(0, section_forces, gaps)
        return redundants @ self.structure.restraints.patterns[:, 1]
