"""The member on one set of supports and open joints: what statics and geometry alone say about it."""

from bisect import bisect
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from losses.arrays import Array
from losses.structure.loading import Loading
from losses.structure.reactions import AllReactions
from losses.structure.solver import Restraints
from losses.structure.supports import Support


class Mechanism(ValueError):
    """The supports and open joints leave the member free to move."""


class Structure:
    """An open joint is a hinge on the member's axis.

    Supports and joints lie at ends of the grid's panels. Values for reactions follow the order of `reactions`.
    """

    def __init__(self, among: AllReactions, supports: Iterable[Support], joints: Sequence[float] = ()) -> None:
        self.grid = grid = among.grid
        self.length = float(grid.x[-1])
        self.supports = sorted(supports, key=lambda support: support.at)
        if not self.supports:
            raise Mechanism("The member has no support.")
        self.joints = joints
        self.support_stations = [grid.index(support.at) for support in self.supports]
        self._joint_stations = [grid.index(x) for x in joints]

        self.reactions = [reaction for support in self.supports for reaction in support.reactions]
        self._flexibility = np.array([reaction.flexibility for reaction in self.reactions])
        directions = np.array([reaction.direction for reaction in self.reactions])
        self._vertical = np.flatnonzero(directions == "vertical")
        self._rotational = np.flatnonzero(directions == "rotational")
        self._horizontal = np.flatnonzero(directions == "horizontal")
        #: The places of its reactions among those of all stages.
        self.places = among.places(self.reactions)
        self._among = among

        self._balance = self._balancing_matrix()
        redundants = self._without_joint_moments(self._redundant_sets())
        patterns = -self._section_forces_of(redundants)
        # At a size of one, the redundant of an inner support is the moment over it.
        sizes = np.abs(patterns).max(axis=(1, 2))[:, None]
        #: For each restraint, the reactions that a unit of it adds.
        self.redundant_reactions: Array = redundants / sizes
        self.restraints = Restraints(
            patterns / sizes[..., None],
            self.redundant_reactions * self._flexibility @ self.redundant_reactions.T,
        )

    @property
    def continuous(self) -> bool:
        """Whether the structure is statically indeterminate."""
        return len(self.restraints) > 0

    @property
    def simple_span(self) -> bool:
        """Whether it rests on two bearings, at its ends."""
        return self.support_stations == [0, len(self.grid) - 1] and not self.continuous

    def carry(self, loading: Loading) -> tuple[Array, Array]:
        """Section forces and reactions that are in equilibrium with a loading. The solver adds the redundants."""
        reactions = -self._out_of_balance(loading) @ self._balance
        return loading.section_forces + self._section_forces_of(reactions), reactions

    def support_movement(self, reactions: Array, imposed: Array | float = 0.0) -> Array:
        """How far each support moves in the direction of its reaction: what is imposed, less what it yields."""
        return imposed - reactions * self._flexibility

    def gaps(self, reactions: Array, imposed: Array | float = 0.0) -> Array:
        """That movement as the solver takes it: by virtual work, at each restraint."""
        return self.support_movement(reactions, imposed) @ self.redundant_reactions.T

    def deflection(self, curvature: Array, support_movement: Array | None = None) -> Array:
        """The downward deflection, from the sagging curvature along the last axis.

        Each span is set on its own supports. So moments that the engineer typed, which need not be compatible with
        the supports, deflect each span by itself.
        """
        moved = np.zeros(len(self.reactions)) if support_movement is None else support_movement
        deflection = -self.grid.integrate_twice(curvature)
        if self.joints or len(self.supports) == 1:
            deflection += self._rigid_body_movement(deflection, curvature, moved)
        return self.on_supports(deflection) - moved[..., self._vertical] @ self._chords

    def on_supports(self, deflection: Array) -> Array:
        """The same shape in each span, with none at the supports."""
        return np.asarray(deflection - deflection[..., self.support_stations] @ self._chords)

    def _section_forces_of(self, reactions: Array) -> Array:
        spread = np.zeros((*reactions.shape[:-1], len(self._among)))
        spread[..., self.places] = reactions
        return self._among.loading(spread).section_forces

    def _out_of_balance(self, loading: Loading) -> Array:
        """What the equations of statics set to zero, as forces: the resultant, and the moment at each open joint."""
        equations = 3 if len(self._horizontal) else 2
        resultant = loading.resultant / [1.0, self.length, 1.0]
        at_joints = loading.section_forces[..., 1, self._joint_stations] / self.length
        return np.concatenate([resultant[..., :equations], at_joints], axis=-1)

    def _balancing_matrix(self) -> Array:
        """It turns what is out of balance into reactions that cancel it."""
        scale = np.ones(len(self.reactions))
        scale[self._rotational] = self.length
        equations = self._out_of_balance(self._among.units)[self.places] * scale[:, None]
        left, singular, right = np.linalg.svd(equations, full_matrices=False)
        if len(singular) < equations.shape[1] or singular[-1] < 1e-12 * singular[0]:
            raise Mechanism("The supports and open joints leave the member free to move.")
        return (right.T / singular) @ left.T * scale

    def _redundant_sets(self) -> Array:
        """Sets of reactions that balance each other.

        Each reaction beyond the first two is balanced by the two before it, and each horizontal one by the horizontal
        one before it. So a set bends only the spans next to it, and many spans lose no accuracy.
        """
        bending = sorted([*self._vertical, *self._rotational])
        resultants = self._among.units.resultant[self.places, :2]
        sets = []
        for place in range(2, len(bending)):
            sets.append(({bending[place]: 1.0}, bending[place - 2 : place]))
        for place in range(1, len(self._horizontal)):
            nearest = max(bisect(bending, self._horizontal[place]), 2)
            pair = {self._horizontal[place]: 1.0, self._horizontal[place - 1]: -1.0}
            sets.append((pair, bending[nearest - 2 : nearest]))
        redundants = np.zeros((len(sets), len(self.reactions)))
        for row, (chosen, balancing) in zip(redundants, sets, strict=True):
            row[list(chosen)] = list(chosen.values())
            row[balancing] = np.linalg.solve(resultants[balancing].T, -row @ resultants)
        return redundants

    def _without_joint_moments(self, redundants: Array) -> Array:
        """The combinations of these sets that put no moment on an open joint. Each joint takes one away."""
        if not self.joints:
            return redundants
        forces = self._section_forces_of(redundants)
        sizes = np.abs(forces).max(axis=(1, 2))[:, None]
        combinations = np.linalg.svd((forces[:, 1, self._joint_stations] / sizes).T)[2][len(self.joints) :]
        return combinations @ (redundants / sizes)

    @cached_property
    def _chords(self) -> Array:
        """For each support, the straight lines through it and its neighbours, continued over the overhangs."""
        x = self.grid.x
        at = [support.at for support in self.supports]
        chords = np.array([np.interp(x, at, row) for row in np.eye(len(at))])
        if len(at) > 1:
            for end, inner, beyond in ((0, 1, x < at[0]), (-1, -2, x > at[-1])):
                chords[inner, beyond] = (x[beyond] - at[end]) / (at[inner] - at[end])
                chords[end, beyond] = 1 - chords[inner, beyond]
        return chords

    def _rigid_body_movement(self, bent: Array, curvature: Array, moved: Array) -> Array:
        """The shift, the turn and the kinks at open joints that bring the bent member onto its supports."""
        grid = self.grid
        kinks = np.array([0.0, *self.joints])[:, None]
        modes = np.vstack([np.ones(len(grid)), np.maximum(grid.x - kinks, 0) / self.length])
        clamped = [self.reactions[place].support.at for place in self._rotational]
        # Slopes are multiplied by the length, so that they weigh as deflections do.
        mode_slopes = np.vstack([np.zeros(len(clamped)), np.array(clamped) >= kinks])
        up_to = np.array([grid.weights_between(0, x) for x in clamped]).reshape(len(clamped), len(grid))
        shifts = -moved[..., self._vertical] - bent[..., self.support_stations]
        turns = (moved[..., self._rotational] + curvature @ up_to.T) * self.length
        conditions = np.hstack([modes[:, self.support_stations], mode_slopes])
        return np.concatenate([shifts, turns], axis=-1) @ np.linalg.pinv(conditions) @ modes
