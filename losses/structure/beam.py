"""A structure with elastic sections: the reactions of loads, and those that restrain prestress."""

from functools import cached_property

import numpy as np

from losses.arrays import Array, Values
from losses.structure.loading import Loading
from losses.structure.solver import Solver
from losses.structure.statics import Structure


class Beam:
    """`stiffness` is that of the section at each station, about the member's axis.

    Moments are sagging, about the section's own centroid. That lies `lever` above the axis, as with a deck.
    """

    def __init__(self, structure: Structure, stiffness: Array, lever: Values = 0.0) -> None:
        self.structure = structure
        self._stiffness = stiffness
        self._lever = lever

    def stiffened(self, added: Array) -> "Beam":
        """The same beam with more in each section, such as bonded steel."""
        return Beam(self.structure, self._stiffness + added, self._lever)

    def reactions(self, loading: Loading, imposed: Array | float = 0.0) -> Array:
        """Those of a loading, and of a movement that is imposed on the supports."""
        section_forces, reactions = self.structure.carry(loading)
        redundants = self._redundants(section_forces, self.structure.gaps(reactions, imposed))
        return np.asarray(reactions + redundants @ self.structure.redundant_reactions)

    def holding(self, moment: Array, axial: Values = 0.0, reactions: Array | None = None) -> Array:
        """The reactions that arise when section forces that are in equilibrium strain the member.

        They need no `reactions` if they are those of prestress. `moment` may have a row for each of several cases.
        """
        gaps = None if reactions is None else self.structure.gaps(reactions)
        return self._redundants(self._about_axis(moment, axial), gaps) @ self.structure.redundant_reactions

    def restraint(self, moment: Array, axial: Values = 0.0) -> Array:
        """The moment of those reactions: of prestress, the secondary moment."""
        return self.restraint_forces(moment, axial)[1]

    def restraint_forces(self, moment: Array, axial: Values = 0.0) -> tuple[Array, Array]:
        """The axial compression and the moment of those reactions."""
        added = -self.structure.restraints.relief(self._redundants(self._about_axis(moment, axial)))
        return added[..., 0, :], -added[..., 1, :] - added[..., 0, :] * self._lever

    @cached_property
    def _solver(self) -> Solver:
        return Solver(self._stiffness[None, None], self.structure.restraints, self.structure.grid.weights)

    def _about_axis(self, moment: Array, axial: Values) -> Array:
        return np.stack([axial + np.zeros_like(moment), -moment - axial * self._lever], axis=-2)

    def _redundants(self, section_forces: Array, gaps: Array | None = None) -> Array:
        cases = section_forces.shape[:-2]
        if not self.structure.continuous:
            return np.zeros((*cases, 0))
        _, redundants = self._solver.solve(0, section_forces.reshape(-1, *section_forces.shape[-2:]), gaps)
        return redundants.reshape(*cases, -1)
