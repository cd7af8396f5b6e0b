"""A concrete's creep as a Kelvin chain, so that its whole history is a few internal variables.

The creep compliance of a stress applied at t0 is fitted as the sum of a_k(t0) (1 - exp(-(t - t0) / tau_k)). Within a
step the stress changes at an even rate, which the exponential algorithm integrates exactly.
"""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from losses.arrays import Array
from losses.materials.model import Model
from losses.units.kinds import AGE
from losses.working.terms import Symbol

SHORTEST = -3  # as a power of ten days
UNITS_A_DECADE = 2


@dataclass(frozen=True)
class Chain:
    """For each step, and for each sample or humidity along the second axis."""

    #: 1 / E.
    elastic: Array
    #: The creep within the step, for a unit change of stress over it.
    creep: Array
    #: The creep that this change leaves to come in each unit of the chain, along a third axis.
    pending: Array
    shrinkage: Array
    #: The share of each unit's pending creep that outlasts the step. It has no axis of samples.
    decay: Array

    def sampled(self, humidities: Array, modulus: Array, creep: Array, shrinkage: Array) -> "Chain":
        """`humidities` weighs this chain's rows for each sample. The others are factors, one for each sample."""
        soft = creep / modulus
        return Chain(
            self.elastic @ humidities.T / modulus,
            self.creep @ humidities.T * soft,
            humidities @ self.pending * soft[:, None],
            self.shrinkage @ humidities.T * shrinkage,
            self.decay,
        )


@cache
def _fitting(decades: int) -> tuple[Array, Array, Array]:
    """The units' times, the durations at which they are fitted, and the matrix that fits them."""
    times = np.logspace(SHORTEST, decades + 0.5, (decades - SHORTEST) * UNITS_A_DECADE + 2)
    durations = np.logspace(SHORTEST, decades, (decades - SHORTEST) * 2 * UNITS_A_DECADE + 1)
    return times, durations, np.linalg.pinv(-np.expm1(-durations / times[:, None]), rcond=1e-9)


def chain_of(model: Model, starts: Array, ends: Array, span: float, rows: int = 1) -> Chain:
    """For steps between these ages of the concrete. `span` is the longest time for which a stress will act.

    The model may have several `rows` of humidity or size along a first axis.
    """
    times, durations, fit = _fitting(max(math.ceil(math.log10(max(span, 1))), 1))
    loaded = Symbol("t_0", ((starts + ends) / 2)[:, None], AGE)
    compliance = model.creep(Symbol("t", loaded.value + durations, AGE), loaded) / model.creep_modulus(loaded)

    def by_step(values: Array, width: int) -> Array:
        return np.broadcast_to(values, (rows, len(starts), width)).transpose(1, 0, 2)

    units = by_step(compliance.value, len(durations)) @ fit
    lapse = (ends - starts)[:, None] / times
    left = np.where(lapse > 0, -np.expm1(-lapse) / np.where(lapse > 0, lapse, 1), 1)[:, None]
    before, after = (model.shrinkage(Symbol("t", ages[:, None], AGE)).value for ages in (starts, ends))
    return Chain(
        by_step(1 / model.modulus(loaded).value, 1)[..., 0],
        (units * (1 - left)).sum(axis=-1),
        units * left,
        by_step(after - before, 1)[..., 0],
        np.exp(-lapse),
    )
