"""A second solver, as a check on the engine's. It knows only rigid supports that stay, and shares no statics with it.

Its redundants are the moments over the inner supports of a row of simple spans.
"""

import numpy as np


class ThreeMomentBeam:
    """Moments are sagging. `hats` has the shape of each redundant."""

    def __init__(self, grid, supports, inertia):
        self.grid = grid
        self.supports = np.array(supports, dtype=float)
        hats = np.array([np.interp(grid.x, supports, row) for row in np.eye(len(supports))])
        self.hats = hats[1:-1]
        rotations = self.hats * grid.weights / inertia
        self._release = np.linalg.solve(rotations @ self.hats.T, -rotations)

    def restraint(self, moment):
        """The moment that the inner supports add when the released spans bend under `moment`."""
        return moment @ self._release.T @ self.hats

    def line_load(self, load, start, end):
        def from_left(x):
            loaded = np.clip(x, start, end) - start
            return -load * loaded * (x - start - loaded / 2)

        return self._supported(from_left, load * (end - start), (start + end) / 2)

    def point_load(self, load, at):
        return self._supported(lambda x: -load * np.maximum(x - at, 0), load, at)

    def _supported(self, from_left, load, centre):
        """The moment of a load, from the moment that it has about each point on its right."""
        x, last = self.grid.x, self.supports[-1]
        over_supports = -from_left(self.supports)
        over_supports[[0, -1]] = 0.0, load * (last - centre)
        released = from_left(x) + np.interp(x, self.supports, over_supports) + load * np.maximum(x - last, 0)
        return released + self.restraint(released)
