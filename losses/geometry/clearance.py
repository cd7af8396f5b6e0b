"""The room round points in an outline that changes from one point to the next. Each ring has a row for each point."""

from collections.abc import Sequence

import numpy as np

from losses.arrays import Array, ratio
from losses.geometry.sections import following


def room_across(rings: Sequence[Array], y: Array) -> Array:
    """Half the width of the widest stretch of concrete at each height."""
    crossings = np.sort(_crossings(rings, y), axis=1)
    pairs = crossings.shape[1] // 2
    left, right = crossings[:, 0 : 2 * pairs : 2], crossings[:, 1 : 2 * pairs : 2]
    return np.nan_to_num(right - left).max(axis=1) / 2


def room_around(rings: Sequence[Array], z: Array, y: Array) -> Array:
    """The distance from each point to the nearest face. It is negative outside the concrete."""
    start, end = _edges(rings)
    edge, point = end - start, np.stack([z, y], axis=-1)[:, None] - start
    along = np.clip(ratio(np.sum(point * edge, axis=-1), np.sum(edge * edge, axis=-1)), 0, 1)
    distance = np.linalg.norm(point - along[..., None] * edge, axis=-1).min(axis=1)
    inside = np.sum(_crossings(rings, y) < z[:, None], axis=1) % 2 == 1
    return np.where(inside, distance, -distance)


def _edges(rings: Sequence[Array]) -> tuple[Array, Array]:
    return np.concatenate(rings, axis=1), np.concatenate([following(ring) for ring in rings], axis=1)


def _crossings(rings: Sequence[Array], y: Array) -> Array:
    """The z at which each edge passes the height of its point. It is not a number for an edge that does not."""
    start, end = _edges(rings)
    below, above = start[..., 1] - y[:, None], end[..., 1] - y[:, None]
    z = start[..., 0] + (end[..., 0] - start[..., 0]) * ratio(below, below - above)
    return np.where((below <= 0) != (above <= 0), z, np.nan)
