"""Plane sections as arrays, with the stations along the last axis.

Everything is measured from the member's axis, which is the centroid of its own concrete at each station.
A field of strain or stress has two rows: its value at the axis, compression positive, and its gradient downward.
Section forces have two rows: the axial compression and the hogging moment.
A stiffness is symmetric, so it has three rows: axial, bending, and the coupling of the two.
"""

import numpy as np

from losses.arrays import Array, Values


def stiffness_of(axial: Values, e: Array, bending: Values = 0.0) -> Array:
    """The stiffness of a part whose centroid lies `e` below the axis, from its own E A and E I."""
    coupling = axial * e
    return np.stack([np.broadcast_to(axial, coupling.shape), bending + coupling * e, coupling], axis=-2)


def inverse(stiffness: Array) -> Array:
    """The flexibility of each section, in the same three rows."""
    determinant = stiffness[..., :1, :] * stiffness[..., 1:2, :] - stiffness[..., 2:, :] ** 2
    flexibility = stiffness.take([1, 0, 2], axis=-2)
    flexibility *= 1 / determinant
    flexibility[..., 2, :] *= -1
    return flexibility


def apply(stiffness: Array, field: Array) -> Array:
    """The section forces from a strain, or with a flexibility the strain from section forces."""
    return stiffness[..., :2, :] * field + stiffness[..., 2:, :] * field[..., ::-1, :]
