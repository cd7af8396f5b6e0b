"""The stations along the member, and integration over them."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from losses.arrays import TOUCHING, Array, Mask, Values


class Grid:
    """Panels of three stations, for Simpson's rule. No value has a corner or a jump inside a panel.

    Panels end at the tenth points of each span and overhang, and at every `corner` and `jump`. A jump has two
    stations, with `side` -1 and +1. `refinement` divides each panel further; only the `shown` stations are reported.
    """

    def __init__(self, spans: Sequence[float], corners: Iterable[float], jumps: Iterable[float], refinement: int = 1):
        length = spans[-1]
        tenths = [start + (end - start) * step / 10 for start, end in pairwise(spans) for step in range(10)]
        self.tenths = [*tenths, length]
        inner_jumps = np.array([x for x in jumps if TOUCHING < x < length - TOUCHING])
        ends = np.sort(np.clip([*self.tenths, *corners, *inner_jumps], 0, length))
        ends = ends[np.append(True, np.diff(ends) > TOUCHING)]
        ends[-1] = length
        jumping = np.zeros(len(ends), dtype=bool)
        jumping[np.searchsorted(ends, inner_jumps + TOUCHING, side="right") - 1] = True

        x, side, shown = [0.0], [1.0], [0]
        firsts: list[int] = []
        for start, end, jump in zip(ends[:-1].tolist(), ends[1:].tolist(), jumping[1:].tolist(), strict=True):
            first, steps = len(x) - 1, 2 * refinement
            firsts += range(first, first + steps, 2)
            shown += [first + refinement, first + steps] + [first + steps + 1] * jump
            x += [start + (end - start) * step / steps for step in range(1, steps)] + [end] * (1 + jump)
            side += [0.0] * (steps - 1) + ([-1.0, 1.0] if jump else [0.0])
        side[-1] = -1.0
        self.x, self.side, self.shown = np.array(x), np.array(side), np.array(shown)
        self._first = np.array(firsts)
        self._half = self.x[self._first + 1] - self.x[self._first]
        self.weights = self.weights_between(0, length)

    def __len__(self) -> int:
        return len(self.x)

    def between(self, start: float, end: float) -> Mask:
        """The stations of a stretch. Where an end is a jump, only its inner side counts."""
        probe = self.x + 3 * TOUCHING * self.side
        return (probe >= start - 1.5 * TOUCHING) & (probe <= end + 1.5 * TOUCHING)

    def weights_between(self, start: float, end: float) -> Array:
        """Simpson's weights for a stretch whose ends are panel ends."""
        middle = self.x[self._first + 1]
        third = np.where((middle > start) & (middle < end), self._half / 3, 0.0)
        weights = np.zeros(len(self))
        for offset, factor in enumerate((1, 4, 1)):
            weights[self._first + offset] += factor * third
        return weights

    def index(self, x: float) -> int:
        """The shown station nearest to x; at a jump, its left side."""
        return int(self.shown[np.abs(self.x[self.shown] - x).argmin()])

    def peak(self, values: Values, where: Mask | None = None) -> int:
        """The shown station with the greatest value; of equals, the first."""
        shown = self.shown if where is None else self.shown[where[self.shown]]
        if not np.ndim(values):
            return int(shown[0])
        among = values[shown]
        return int(shown[(among >= among.max() - 1e-9 * np.abs(among).max()).argmax()])

    def integrate_twice(self, values: Array) -> Array:
        """The double integral from the left end, along the last axis; exact for a parabola in each panel."""
        first, half = self._first, self._half
        a, b, c = values[..., first], values[..., first + 1], values[..., first + 2]
        turn = half * (a + 4 * b + c) / 3
        slope = np.cumsum(turn, axis=-1) - turn
        rise = 2 * half * slope + half**2 * (2 * a + 4 * b) / 3
        end = np.cumsum(rise, axis=-1)
        result = np.empty_like(values)
        result[..., first], result[..., first + 2] = end - rise, end
        result[..., first + 1] = end - rise + half * slope + half**2 * (7 * a + 6 * b - c) / 24
        return result
