"""Plane sections as arrays.

A field of strain or stress is its value at the member's centroid and its gradient downward, and a load is an axial
force and a hogging moment. These two are the axis before that of the stations. A stiffness is symmetric, so it has
three terms there: axial, bending, and the coupling of the two.
"""

import numpy as np

from losses.arrays import Array, Values


def stiffness_of(axial: Values, e: Array, bending: Values = 0.0) -> Array:
    """Of a part whose centroid lies `e` below the member's, at each station."""
    coupling = axial * e
    return np.stack([np.broadcast_to(axial, coupling.shape), bending + coupling * e, coupling], axis=-2)


def inverse(stiffness: Array) -> Array:
    determinant = stiffness[..., :1, :] * stiffness[..., 1:2, :] - stiffness[..., 2:, :] ** 2
    flexibility = stiffness.take([1, 0, 2], axis=-2)
    flexibility *= 1 / determinant
    flexibility[..., 2, :] *= -1
    return flexibility


def apply(stiffness: Array, field: Array) -> Array:
    return stiffness[..., :2, :] * field + stiffness[..., 2:, :] * field[..., ::-1, :]
