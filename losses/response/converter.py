"""The engine's values as the plain numbers of a result, in the units that the document asks for."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

import numpy as np

from losses.arrays import Mask, Values
from losses.errors import refusal
from losses.structure.grid import Grid
from losses.units.kinds import Kind, System
from losses.working.terms import Term

Key = TypeVar("Key")


class UnitConverter:
    def __init__(self, system: System, grid: Grid) -> None:
        self.system = system
        self._grid = grid

    def number(self, value: Values, kind: Kind) -> Any:
        """A number for a number, nested lists for an array, and None for None."""
        if value is None:
            return None
        value = value.value if isinstance(value, Term) else value
        if isinstance(value, float):
            return round(_finite(float(value)) / kind.size(self.system), 9) + 0.0
        shown = np.divide(value, kind.size(self.system))
        _finite(shown.sum())
        return (shown.round(9) + 0.0).tolist()

    def masked(self, values: Values, kind: Kind, there: Mask) -> list[Any]:
        """The values as nested lists, with None outside `there`."""
        if there.all():
            return self.number(values, kind)
        if there.ndim == 2 and (there == there[-1]).all() and (stretch := _one_stretch(there[-1])):
            # Every row has the same stretch, as a tendon has. To pad it is far quicker than to mask each value.
            left, right = [None] * stretch.start, [None] * (len(there[-1]) - stretch.stop)
            return [left + row + right for row in self.number(values[:, stretch], kind)]
        return np.where(there, self.number(np.where(there, values, 0), kind), np.array(None)).tolist()

    def rows(self, rows: Iterable[Values], kind: Kind, where: Mask | None = None) -> list[list[Any]]:
        """For each row, one number for each station that is shown, or None outside `where`."""
        values = [row.value if isinstance(row, Term) else row for row in rows]
        table = np.empty((len(values), len(self._grid)))
        for line, value in zip(table, values, strict=True):
            line[:] = value
        shown = table[:, self._grid.shown]
        return self.number(shown, kind) if where is None else self.masked(shown, kind, where[self._grid.shown])

    def along(self, values: Values, kind: Kind, where: Mask | None = None) -> list[Any]:
        return self.rows([values], kind, where)[0]

    def along_if_known(self, values: Values | None, kind: Kind, where: Mask | None = None) -> list[Any] | None:
        return None if values is None else self.along(values, kind, where)

    def each(self, rows: Mapping[Key, Values], kind: Kind, where: Mask | None = None) -> dict[Key, list[Any]]:
        return dict(zip(rows, self.rows(rows.values(), kind, where), strict=True))


def _one_stretch(there: Mask) -> slice | None:
    """The stations of a mask, if they follow each other."""
    reached = np.flatnonzero(there).tolist()
    return slice(reached[0], reached[-1] + 1) if reached and reached[-1] - reached[0] + 1 == len(reached) else None


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise refusal("", "These inputs have no finite answer. Check their sizes and their units.")
    return value
