"""A concrete part that creeps and shrinks. Its fields have the samples as their first axis."""

from dataclasses import replace

import numpy as np

from losses.arrays import Array, Values, by_sample
from losses.methods.time_step.chain import Chain
from losses.staging.parts import ConcretePart

#: The chain is brought up to date once in a run of so many steps, by products of matrices. Within a run, each change
#: of stress acts directly. The answer is the same for any length.
RUN = 20


class CreepingPart(ConcretePart):
    """It acts from `first_step`, where its chain starts."""

    def __init__(self, chain: Chain, area: Values, inertia: Values, e: Array, first_step: int = 0) -> None:
        # With this modulus, each step's change of stress strains the part within that step.
        super().__init__(area, inertia, e, 1 / (chain.elastic + chain.creep), first_step)
        self.chain = chain
        #: As in the chain, with a last axis that stands for all stations.
        self.elastic, self.creep, self.shrinkage = (
            each[..., None] for each in (chain.elastic, chain.creep, chain.shrinkage)
        )
        self._section = area, inertia, e
        #: The creep to come in each unit of the chain at the start of the run, and the changes of stress since.
        self._pending: Array | None = None
        self._fields = np.zeros((min(RUN, len(chain.decay)), *self.field_shape))
        self._changes = self._fields.reshape(*self._fields.shape[:2], -1).swapaxes(0, 1)
        self._begin(first_step)

    def unstressed(self) -> "CreepingPart":
        return CreepingPart(replace(self.chain, shrinkage=0 * self.chain.shrinkage), *self._section, self.first_step)

    def holding_stress(self, step: int) -> Array:
        """The tension that would hold the part still against its shrinkage and the creep of earlier stress."""
        place = step - self._start
        if place == RUN:
            self._end()
            self._begin(step)
            place = 0
        held = by_sample(self._from_changes[place, :, :place], self._changes[:, :place]).reshape(self.field_shape)
        held += self._from_before[:, place]
        return held

    def take(self, step: int, strain: Array, holding_stress: Array) -> Array:
        change = super().take(step, strain, holding_stress)
        self._fields[step - self._start] = change
        return change

    def _begin(self, step: int) -> None:
        """Find what the chain's state, and a unit change of stress in each step of this run, do in each later one."""
        self._start, run = step, slice(step - self.first_step, step - self.first_step + RUN)
        decay, moduli, self._left = self.chain.decay[run], self.moduli[run], self.chain.pending[run]
        count, (samples, _, stations) = len(decay), self.field_shape
        # Axes: the start of each step and then the run's end; the chain's state and then each change; the unit.
        outlasting = np.zeros((count + 1, count + 1, decay.shape[1]))
        outlasting[range(count + 1), range(count + 1)] = 1
        for place, share in enumerate(decay, 1):
            np.multiply(outlasting[place - 1, :place], share, out=outlasting[place, :place])
        realised, self._outlasting = outlasting[:-1] - outlasting[1:], outlasting[-1]
        from_changes = (realised.swapaxes(0, 1)[1:] @ self._left.mT).transpose(1, 2, 0)
        self._from_changes = np.multiply(from_changes, moduli[..., None], order="C")
        if self._pending is None:
            self._from_before = np.zeros((samples, count, 2, stations))
        else:
            from_state = realised[:, 0] * moduli.T[..., None]
            self._from_before = (from_state @ self._pending).reshape(samples, count, 2, stations)
        self._from_before[:, :, 0] += (self.chain.shrinkage[run] * moduli).T[..., None]

    def _end(self) -> None:
        """Pass the run's changes of stress into the chain."""
        pending = (self._left * self._outlasting[1:, None]).transpose(1, 2, 0) @ self._changes
        if self._pending is not None:
            pending += self._outlasting[0, :, None] * self._pending
        self._pending = pending
