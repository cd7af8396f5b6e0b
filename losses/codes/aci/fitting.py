"""A curve of the shape of ACI 209R-92 through test readings, by least squares.

value = ultimate x (age at loading / reference)^-age_exponent x d^exponent / (constant + d^exponent), after d days.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from losses.arrays import Array

#: With fewer different durations there is no fit.
MIN_TIMES = 3
#: With fewer, the exponent is not fitted.
MIN_TIMES_FOR_EXPONENT = 6
#: The bounds of the exponent of time, and of that of the age at loading.
EXPONENTS = (0.2, 1.0)
AGE_EXPONENTS = (0.0, 0.5)
#: The days to half the ultimate value, as multiples of the longest test.
HALF_TIMES = (1e-4, 10.0)


class DataPoint(NamedTuple):
    #: The age at loading over the reference age; 1 for shrinkage.
    relative_age: float
    days: float
    value: float


class Fit(NamedTuple):
    ultimate: float
    constant: float
    exponent: float
    age_exponent: float
    exponent_fitted: bool
    #: The curve at each reading.
    values: tuple[float, ...]
    #: The root mean square of the misfits, over the mean reading.
    scatter: float
    #: R squared.
    determination: float

    @property
    def half_days(self) -> float:
        return float(self.constant ** (1 / self.exponent))


@lru_cache(maxsize=16)
def fit(readings: tuple[DataPoint, ...], usual_exponent: float, age_exponent: float | None) -> Fit:
    """`age_exponent` is fitted where it is None."""
    from scipy.optimize import least_squares  # slow to load, and wanted by this model alone

    relative_age, days, values = np.array(readings).T
    mean = values.mean()
    longest = days.max()
    free = np.array([True, len(set(days[days > 0])) >= MIN_TIMES_FOR_EXPONENT, age_exponent is None])
    lower, upper = np.array([np.log(np.multiply(HALF_TIMES, longest)), EXPONENTS, AGE_EXPONENTS]).T

    def curve(trial: Array) -> tuple[Array, float, Array]:
        """The ultimate value is linear, and so is solved for directly."""
        constants = np.array([0.0, usual_exponent, age_exponent or 0.0])
        constants[free] = trial
        power = (days / math.exp(constants[0])) ** constants[1]
        shape = relative_age ** -constants[2] * power / (1 + power)
        ultimate = float(shape @ values / (shape @ shape))
        return ultimate * shape, ultimate, constants

    solutions = [
        least_squares(
            lambda trial: (curve(trial)[0] - values) / mean,
            np.array([math.log(share * longest), 0.6, 0.1])[free],
            bounds=(lower[free], upper[free]),
            xtol=1e-12,
            ftol=1e-12,
            gtol=1e-14,
        )
        for share in (0.01, 0.2, 3)
    ]
    fitted, ultimate, (half, exponent, fitted_age_exponent) = curve(
        min(solutions, key=lambda solution: solution.cost).x
    )
    misfit = float(np.mean((fitted - values) ** 2))
    spread = float(values.var())
    determination = 1 - misfit / spread if spread > 1e-12 * mean**2 else 0.0
    constants = ultimate, math.exp(half * exponent), float(exponent), float(fitted_age_exponent)
    return Fit(*constants, bool(free[1]), tuple(fitted), float(math.sqrt(misfit) / mean), determination)
