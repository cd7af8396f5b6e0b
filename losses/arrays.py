"""Names for the arrays that the engine passes about."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
#: One number, or an array of them: usually one a station.
Values: TypeAlias = Any

#: Positions closer than this, in mm, are one.
TOUCHING = 1e-3


def ratio(top: Values, bottom: Values, otherwise: Values = 0.0) -> Array:
    """top / bottom, and `otherwise` where the bottom is zero."""
    zero = np.equal(bottom, 0)
    return np.where(zero, otherwise, top / np.where(zero, 1.0, bottom))


def by_sample(rows: Array, matrices: Array) -> Array:
    """Each sample's row times its matrix.

    NumPy's product of stacks is several times slower than need be for one matrix, or for rows of one number.
    """
    if len(matrices) == 1:
        return rows.dot(matrices[0])
    if rows.shape[1] == 1:
        return rows * matrices[:, 0]
    return (rows[:, None] @ matrices)[:, 0]
