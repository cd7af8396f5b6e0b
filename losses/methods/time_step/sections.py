"""Equilibrium of every section, and compatibility with the supports and the sliding tendons, through one phase."""

from collections.abc import Sequence

import numpy as np

from losses.arrays import Array
from losses.methods.time_step.concrete import Concrete
from losses.methods.time_step.fields import apply, inverse
from losses.methods.time_step.steel import Steel


class Sections:
    """Of the concretes that act, with the steel as it is now arranged.

    A pattern is the load of one unknown: a support's moment, or the force that a sliding tendon loses.
    """

    def __init__(self, concretes: Sequence[Concrete], steel: Steel, weights: Array) -> None:
        self.concretes, self.patterns, self._steel = concretes, steel.patterns, steel.stiffness
        self._stretchiness = np.diag(steel.stretchiness)
        self._work = (self.patterns * weights).reshape(len(self.patterns), 2 * len(weights)).T.copy()
        self._none = np.zeros((len(steel.stress), 0))

    def stiffness(self, steps: range) -> Array:
        stiffness = self._steel
        for concrete in self.concretes:
            moduli = concrete.moduli[steps.start - concrete.first : steps.stop - concrete.first]
            stiffness = stiffness + moduli[..., None, None] * concrete.shape
        return stiffness

    def prepare(self, steps: range) -> None:
        """Find the flexibilities of several steps at once, which spares a small model most of its overhead."""
        flexibility = inverse(self.stiffness(steps))
        self._direct, self._cross = flexibility[:, :, :2], flexibility[:, :, 2:]
        if count := len(self.patterns):
            strains = apply(flexibility[:, :, None], self.patterns)
            self._strains = strains.reshape(*strains.shape[:3], -1)
            yielding = self._strains @ self._work + self._stretchiness
            self._inverse = 1 / yielding if count == 1 else np.linalg.inv(yielding)

    def solve(self, step: int, load: Array) -> tuple[Array, Array]:
        """The change of strain, and the unknowns, in one of the prepared steps, counted from the first of them."""
        strain = self._cross[step] * load[:, ::-1]
        strain += self._direct[step] * load
        if not self._work.size:
            return strain, self._none
        flat = strain.reshape(len(strain), -1)
        if len(self.patterns) == 1:  # a product of matrices is slow when they have one number each
            unknowns = flat.dot(self._work) * self._inverse[step, :, 0]
            flat -= unknowns * self._strains[step, :, 0]
        else:
            unknowns = (flat.dot(self._work)[:, None] @ self._inverse[step])[:, 0]
            flat -= (unknowns[:, None] @ self._strains[step])[:, 0]
        return strain, unknowns
