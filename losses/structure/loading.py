"""Forces on the member, described without its supports, so that any structure can take them."""

from dataclasses import dataclass

import numpy as np

from losses.arrays import TOUCHING, Array, Values
from losses.structure.grid import Grid


@dataclass(frozen=True)
class Loading:
    """Both arrays may have leading axes, such as one for samples."""

    #: The section forces at each station, from the forces on its left.
    section_forces: Array
    #: The upward force, the clockwise moment about the right end at height zero, and the force to the right.
    resultant: Array

    def __add__(self, other: "Loading") -> "Loading":
        return Loading(self.section_forces + other.section_forces, self.resultant + other.resultant)


def line_load(grid: Grid, intensity: float, start: float, end: float) -> Loading:
    """A uniform downward load between two positions."""
    loaded = np.clip(grid.x, start, end) - start
    return _downward(intensity * (end - start), intensity * loaded * (grid.x - start - loaded / 2))


def distributed_load(grid: Grid, intensity: Values) -> Loading:
    """A downward load over the whole member. Its intensity may differ from station to station, as self weight does."""
    along = np.full(len(grid), intensity, dtype=float)
    return _downward(float(grid.weights @ along), grid.integrate_twice(along))


def point_load(grid: Grid, force: float, at: float) -> Loading:
    """A downward force."""
    return _downward(force, force * np.maximum(grid.x - at, 0))


def couple(grid: Grid, moment: float, at: float) -> Loading:
    """A clockwise moment. Inside the member, the grid needs a jump at that position."""
    hogging = -moment * grid.between(at, grid.x[-1])
    return Loading(np.array([0 * hogging, hogging]), np.array([0.0, moment, 0.0]))


def horizontal_load(grid: Grid, axis: Array, force: float, at: float) -> Loading:
    """A force to the right, on the member's axis. `axis` holds the height of that axis at each station."""
    # At a step in the section it acts midway between the two centroids.
    height = axis[np.abs(grid.x - grid.x[grid.index(at)]) < TOUCHING].mean()
    axial = force * grid.between(at, grid.x[-1])
    return Loading(np.array([axial, axial * (axis - height)]), np.array([0.0, force * height, force]))


def given_section_forces(grid: Grid, axial: Values = 0.0, sagging: Values = 0.0) -> Loading:
    """Section forces from outside this model, which need no reaction."""
    stations = np.ones(len(grid))
    return Loading(np.array([axial * stations, -sagging * stations]), np.zeros(3))


def _downward(force: float, hogging: Array) -> Loading:
    return Loading(np.array([0 * hogging, hogging]), np.array([-force, -hogging[-1], 0.0]))
