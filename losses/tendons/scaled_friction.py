"""A tendon's stress after set for many multiples of its friction at once."""

import numpy as np

from losses.arrays import Array
from losses.tendons.jacking import Jack
from losses.tendons.tendon import StressedTendon


class ScaledFriction:
    """Seating is solved at the multiples `nodes`. Only the stress at each anchorage is interpolated."""

    def __init__(self, tendon: StressedTendon, nodes: Array) -> None:
        self.tendon = tendon
        self.nodes = nodes
        solved = [Jack(tendon.layout, tendon.uniform_set, factor).run().ends for factor in nodes]
        self._seated = {end: [ends[end].seated for ends in solved] for end in tendon.exponents}

    def after_set(self, factors: Array) -> Array:
        """A row for each factor."""
        tendon = self.tendon
        together = self.tendon.input.jacking == "both"
        growth = {end: np.exp(factors[:, None] * g.value) for end, g in tendon.exponents.items()}
        drop = (tendon.input.anchor_set or 0.0) * tendon.modulus.value / tendon.length.value
        stress = np.maximum.reduce([tendon.jacking.value / each for each in growth.values()])
        if not together:
            stress = np.zeros_like(stress)
        for end, grown in growth.items():
            if not together:
                stress = np.maximum(stress, tendon.jacking.value / grown)
            if tendon.uniform_set:
                stress = stress - drop
            else:
                stress = np.minimum(stress, np.interp(factors, self.nodes, self._seated[end])[:, None] * grown)
        return stress
