"""A source's table of one value against another, read by linear interpolation."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from losses.units.kinds import NUMBER, Kind, numeral
from losses.working.record import Working
from losses.working.terms import Symbol, Term, View


@dataclass(frozen=True)
class Curve:
    reference: str
    #: What the table is entered with, for a sentence.
    entry: str
    rows: Mapping[float, float]
    #: Past the last row, continue its slope. Otherwise, and before the first row, the end value holds.
    extend: bool = False
    #: The ends past which the source itself keeps the value, so that no warning is due.
    open_below: bool = False
    open_above: bool = False
    #: The table's name in a sentence, where its reference would not read as one.
    subject: str = ""

    def read(self, work: Working, name: str, title: str, at: Term, kind: Kind = NUMBER) -> Symbol:
        """Record the value at `at`, with the rows that were used. Warn where the table does not reach."""
        xs, ys = np.array(list(self.rows), dtype=float), np.array(list(self.rows.values()), dtype=float)
        value = np.interp(at.value, xs, ys)
        if self.extend:
            value = value + np.maximum(at.value - xs[-1], 0) * (ys[-1] - ys[-2]) / (xs[-1] - xs[-2])
        used = at.value[work.where] if work.where is not None and np.ndim(at.value) else at.value
        if np.min(used) < xs[0] - 1e-9 and not self.open_below:
            self._warn(work, np.min(used), f"starts at {xs[0]:g}. Its first value is used")
        if np.max(used) > xs[-1] + 1e-9 and not self.open_above:
            done = "Its last two rows are extended" if self.extend else "Its last value is used"
            self._warn(work, np.max(used), f"ends at {xs[-1]:g}. {done}")

        def note(view: View) -> str:
            return rows_used(self.entry, float(view.pick(at.value)), self.rows)

        return work.lookup(name, title, value, kind, self.reference, note)

    def _warn(self, work: Working, entered: float, outcome: str) -> None:
        subject = self.subject or self.reference
        work.warn("outside-table", f"{subject} is entered with {self.entry} = {entered:.3g}, but {outcome}.")


def rows_used(entry: str, entered: float, rows: Mapping[float, float] | Mapping[int, float]) -> str:
    """A sentence from which a checker can repeat the interpolation."""
    xs, ys = list(rows), list(rows.values())
    upper = int(np.clip(np.searchsorted(xs, entered), 1, len(xs) - 1))
    used = " and ".join(f"{xs[row]:g} → {ys[row]:g}" for row in (upper - 1, upper))
    inside = xs[0] - 1e-9 <= entered <= xs[-1] + 1e-9
    return f"Entered with {entry} = {numeral(entered)}: {'between' if inside else 'beyond'} {used}."
