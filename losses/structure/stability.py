"""Whether supports and hinges leave some part of the member free to move."""

from collections.abc import Sequence
from itertools import pairwise

from losses.arrays import TOUCHING
from losses.structure.supports import FREE, Support


def loose_piece(length: float, supports: Sequence[Support], hinges: Sequence[float]) -> tuple[float, float] | None:
    """The ends of the first such part between two hinges; None if the member stands.

    A part is held by two fixed points, or by one that resists rotation. A part that is held fixes its hinges.
    """
    pieces = list(pairwise([0.0, *sorted(hinges), length]))
    points: list[set[float]] = []
    held: list[bool] = []
    for start, end in pieces:
        under = [support for support in supports if start - TOUCHING <= support.at <= end + TOUCHING]
        points.append({start if s.at <= start + TOUCHING else end if s.at >= end - TOUCHING else s.at for s in under})
        held.append(any(support.rotational != FREE for support in under))
    for order in (range(len(pieces)), reversed(range(len(pieces)))):
        for place in order:
            held[place] = held[place] or len(points[place]) > 1
            for neighbour, hinge in zip((place - 1, place + 1), pieces[place], strict=True):
                if held[place] and 0 <= neighbour < len(pieces):
                    points[neighbour].add(hinge)
    return next((piece for piece, stands in zip(pieces, held, strict=True) if not stands), None)
