"""The engine's values as the plain numbers of a result."""

import math
from typing import Any

import numpy as np

from losses.arrays import Mask, Values
from losses.errors import refusal
from losses.staging.member import Member
from losses.units.kinds import STRESS, Kind
from losses.working.terms import Term


class Plain:
    def __init__(self, member: Member) -> None:
        self.system, self._shown, self._count = member.work.system, member.grid.shown, len(member.grid)

    def number(self, value: Values, kind: Kind) -> Any:
        if value is None:
            return None
        shown = np.divide(value.value if isinstance(value, Term) else value, kind.size(self.system))
        if not math.isfinite(shown.sum()):
            raise refusal("", "These inputs have no finite answer. Check their sizes and their units.")
        return (shown.round(9) + 0.0).tolist()

    def masked(self, values: Values, kind: Kind, there: Mask) -> Any:
        """None outside `there`."""
        if there.all():
            return self.number(values, kind)
        return np.where(there, self.number(np.where(there, values, 0), kind), np.array(None)).tolist()

    def along(self, values: Values, kind: Kind = STRESS, where: Mask | None = None) -> Any:
        """One number for each station that is shown; None outside `where`."""
        return self.each({"": values}, kind, where)[""]

    def each(self, values: dict[str, Any], kind: Kind = STRESS, where: Mask | None = None) -> dict[str, Any]:
        rows = {key: value for key, value in values.items() if value is not None}
        table = np.empty((len(rows), self._count))
        for row, value in zip(table, rows.values(), strict=True):
            row[:] = value.value if isinstance(value, Term) else value
        table = table[:, self._shown]
        if where is None or not rows or (there := where[self._shown]).all():
            listed = self.number(table, kind)
        else:
            listed = self.masked(table, kind, there)
        return dict.fromkeys(values) | dict(zip(rows, listed, strict=True))
