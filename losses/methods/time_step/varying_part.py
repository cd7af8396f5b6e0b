"""A concrete part whose creep and shrinkage differ from station to station, as its drying size does."""

from typing import NamedTuple

import numpy as np

from losses.arrays import Array, Values
from losses.methods.time_step.chain import Chain
from losses.staging.parts import ConcretePart

#: The most drying sizes at which a model is worked. Between them it is interpolated.
MAX_SIZES = 12


class Sizes(NamedTuple):
    """The values of V/S at which the model is worked, and the weight of each at each station."""

    nodes: Array
    weights: Array

    @classmethod
    def of(cls, along: Array) -> "Sizes":
        nodes = np.unique(along.round(9))
        if len(nodes) > MAX_SIZES:
            nodes = np.geomspace(nodes[0], nodes[-1], MAX_SIZES)
        return cls(nodes, np.array([np.interp(along, nodes, row) for row in np.eye(len(nodes))]))


class VaryingPart(ConcretePart):
    """The chain has a row for each size of each sample. The two factors scale its creep and shrinkage by station."""

    def __init__(
        self, chain: Chain, sizes: Sizes, area: Values, inertia: Values, creep: Values, shrinkage: Values
    ) -> None:
        self._arguments = chain, sizes, area, inertia, creep
        steps, count = len(chain.decay), len(sizes.nodes)
        self._creep_weights = sizes.weights * creep
        #: As in the chain, with the axes step, sample and station.
        self.elastic = chain.elastic.reshape(steps, -1, count) @ sizes.weights
        self.creep = chain.creep.reshape(steps, -1, count) @ self._creep_weights
        self.shrinkage = chain.shrinkage.reshape(steps, -1, count) @ (sizes.weights * shrinkage)
        stations = sizes.weights.shape[1]
        super().__init__(area, inertia, np.zeros(stations), 1 / (self.elastic + self.creep))
        samples, units = self.field_shape[0], chain.decay.shape[1]
        self._decay = chain.decay
        self._realised = 1 - chain.decay
        self._left = chain.pending.reshape(steps, samples, count, units).swapaxes(2, 3)
        #: The creep to come in each unit of the chain, by sample, unit, row and station.
        self._pending = np.zeros((samples, units, 2, stations))
        self._flat = self._pending.reshape(samples, units, -1)

    def unstressed(self) -> "VaryingPart":
        return VaryingPart(*self._arguments, 0.0)

    def holding_stress(self, step: int) -> Array:
        held: Array = (self._realised[step] @ self._flat).reshape(self.field_shape)
        held[:, 0] += self.shrinkage[step]
        held *= self._factors[step]
        return held

    def take(self, step: int, strain: Array, holding_stress: Array) -> Array:
        change = super().take(step, strain, holding_stress)
        self._flat *= self._decay[step, :, None]
        self._pending += (self._left[step] @ self._creep_weights)[:, :, None] * change[:, None]
        return change
