"""A tendon's stress at the stations after a pull, for many samples at once, and the further pulls of a tendon."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from losses.arrays import Array, Values
from losses.geometry.tendons import jacking_stresses
from losses.result.types import End
from losses.tendons.jacking import Jack, JackingResult
from losses.tendons.tendon import StressedTendon


def after_pull(
    tendon: StressedTendon, pull: int, factors: Array, seated: Mapping[End, Array], present: Values = 0.0
) -> Array:
    """A row for each factor on the friction. `seated` has the stress at each anchorage, as the jack solved it."""
    jacking = jacking_stresses(tendon.layout, pull)
    growth = {end: np.exp(factors[:, None] * g.value) for end, g in tendon.exponents.items()}
    drop = (tendon.input.anchor_set or 0.0) * tendon.modulus.value / tendon.length.value
    together = tendon.input.jacking == "both"
    stress: Array = present
    for end, grown in growth.items() if together else ():
        stress = np.maximum(stress, jacking[end] / grown)
    for end, grown in growth.items():
        if not together:
            stress = np.maximum(stress, jacking[end] / grown)
        stress = stress - drop if tendon.uniform_set else np.minimum(stress, seated[end][:, None] * grown)
    return stress


class ScaledFriction:
    """The first pull. Seating is solved at the multiples `nodes`, and the stress at each anchorage is interpolated."""

    def __init__(self, tendon: StressedTendon, nodes: Array) -> None:
        self.tendon = tendon
        self.nodes = nodes
        solved = [Jack(tendon.layout, tendon.uniform_set, factor).run().ends for factor in nodes]
        self._seated = {end: [ends[end].seated for ends in solved] for end in tendon.exponents}

    def after_set(self, factors: Array) -> Array:
        seated = {end: np.interp(factors, self.nodes, values) for end, values in self._seated.items()}
        return after_pull(self.tendon, 0, factors, seated)


class FurtherPull(NamedTuple):
    """The stress at the stations just before it, and its solved jacking. Both are those of the first sample."""

    present: Array
    jacked: JackingResult


class Restressing:
    """A tendon slides until its last pull, so what it has lost since it was seated is the same all along it."""

    def __init__(self, tendon: StressedTendon, factors: Array, seated: Array) -> None:
        """`seated` is the stress at the stations after the first pull, with a row for each factor on the friction."""
        self.tendon = tendon
        self.done: list[FurtherPull] = []
        self._factors = factors
        self._seated = seated
        self._jacked = [Jack(tendon.layout, tendon.uniform_set, factor).run() for factor in factors.tolist()]

    def pull(self, present: Array) -> Array:
        """The stress at the stations after the next pull."""
        tendon, pull = self.tendon, len(self.done) + 1
        lost = tendon.means(self._seated - present)
        self._jacked = [
            Jack(tendon.layout, tendon.uniform_set, factor, pull, jacked.after_set - since).run()
            for factor, jacked, since in zip(self._factors.tolist(), self._jacked, lost.tolist(), strict=True)
        ]
        seated = {end: np.array([jacked.ends[end].seated for jacked in self._jacked]) for end in tendon.exponents}
        self._seated = after_pull(tendon, pull, self._factors, seated, present)
        self.done.append(FurtherPull(present[0], self._jacked[0]))
        return self._seated
