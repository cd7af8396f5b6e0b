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
    stiffness = np.empty((*coupling.shape[:-1], 3, coupling.shape[-1]))
    stiffness[..., 0, :] = axial
    stiffness[..., 1, :] = bending + coupling * e
    stiffness[..., 2, :] = coupling
    return stiffness


def inverse(stiffness: Array) -> Array:
    """The flexibility of each section, in the same three rows."""
    determinant = stiffness[..., :1, :] * stiffness[..., 1:2, :] - stiffness[..., 2:, :] ** 2
    flexibility = stiffness.take([1, 0, 2], axis=-2)
    flexibility *= 1 / determinant
    flexibility[..., 2, :] *= -1
    return flexibility


def apply(stiffness: Array, field: Array) -> Array:
    """The section forces from a strain, or with a flexibility the strain from section forces."""
    result = stiffness[..., :2, :] * field
    result += stiffness[..., 2:, :] * field[..., ::-1, :]
    return result
