"""Tables 1 and 2 of Tadros, Ghali and Dilger, read by linear interpolation both ways."""

from dataclasses import dataclass

import numpy as np

from losses.arrays import Array, Values
from losses.units.kinds import numeral


def _shares(entries: tuple[float, ...], at: Values) -> Array:
    """The weight of each entry, along the last axis. Beyond the entries, the nearest has it all."""
    return np.stack([np.interp(at, entries, row) for row in np.eye(len(entries))], axis=-1)


@dataclass(frozen=True)
class TwoWayTable:
    row_name: str
    column_name: str
    columns: tuple[float, ...]
    rows: dict[float, tuple[float, ...]]

    def column(self, at: Values) -> Array:
        """The value in every row, along the last axis."""
        return _shares(self.columns, at) @ np.array(list(self.rows.values())).T

    def read(self, row: Values, column: Values) -> Array:
        return np.sum(_shares(tuple(self.rows), row) * self.column(column), axis=-1)

    def cells(self, row: float, column: float) -> str:
        """The four cells around an entry, for a checker."""
        left, right = _around(self.columns, column)
        keys = tuple(self.rows)
        rows = tuple(self.rows.values())
        lines = [
            f"{rows[place][left]:g} and {rows[place][right]:g} at {self.row_name} = {keys[place]:g}"
            for place in _around(keys, row)
        ]
        entered = f"Entered with {self.row_name} = {numeral(row)} and {self.column_name} = {numeral(column)}."
        between = f"{self.column_name} = {self.columns[left]:g} and {self.columns[right]:g}"
        return f"{entered} For {between} it has {'; '.join(lines)}."


def _around(entries: tuple[float, ...], at: float) -> tuple[int, int]:
    upper = int(np.clip(np.searchsorted(entries, at), 1, len(entries) - 1))
    return upper - 1, upper


#: The recovery parameter μ0. The paper labels its corner β.
TABLE_1 = TwoWayTable(
    "φ",
    "ξ",
    (5, 10, 15, 20, 25, 30, 35, 40, 45, 50),
    {
        0.0: (0.000, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000),
        0.5: (0.101, 0.049, 0.037, 0.029, 0.024, 0.020, 0.017, 0.015, 0.014, 0.012),
        1.0: (0.239, 0.122, 0.090, 0.070, 0.058, 0.049, 0.042, 0.037, 0.033, 0.030),
        1.5: (0.410, 0.217, 0.159, 0.124, 0.102, 0.087, 0.075, 0.066, 0.059, 0.054),
        2.0: (0.609, 0.332, 0.243, 0.190, 0.156, 0.133, 0.115, 0.102, 0.091, 0.083),
        3.0: (1.084, 0.620, 0.454, 0.357, 0.294, 0.250, 0.217, 0.192, 0.172, 0.156),
        4.0: (1.642, 0.976, 0.719, 0.568, 0.469, 0.400, 0.348, 0.308, 0.276, 0.251),
    },
)
#: The relaxation reduction factor ψ. The paper leaves the first cell empty.
TABLE_2 = TwoWayTable(
    "Ω",
    "β",
    (0.50, 0.55, 0.60, 0.65, 0.70, 0.75, 0.80),
    {
        0.00: (1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000),
        0.05: (0.000, 0.547, 0.729, 0.798, 0.835, 0.857, 0.872),
        0.10: (0.000, 0.289, 0.516, 0.627, 0.689, 0.729, 0.756),
        0.15: (0.000, 0.172, 0.361, 0.486, 0.564, 0.615, 0.652),
        0.20: (0.000, 0.099, 0.262, 0.375, 0.458, 0.516, 0.558),
        0.30: (0.000, 0.013, 0.150, 0.238, 0.305, 0.361, 0.406),
        0.40: (0.000, 0.000, 0.077, 0.159, 0.216, 0.262, 0.300),
        0.50: (0.000, 0.000, 0.029, 0.102, 0.157, 0.197, 0.230),
    },
)


def converged_psi(beta: Array, omega_at_0: Array, omega_at_1: Array) -> Array:
    """The ψ that table 2 gives back, where Ω rises in a straight line from ψ = 0 to ψ = 1."""
    psi = TABLE_2.column(beta)
    # How far each row's Ω lies above the Ω that its own ψ leads to. It rises from row to row.
    excess = np.array(list(TABLE_2.rows)) - omega_at_0[:, None] - (omega_at_1 - omega_at_0)[:, None] * psi
    passed = np.clip(-excess[:, :-1] / np.diff(excess), 0, 1)
    return psi[:, 0] + np.sum(passed * np.diff(psi), axis=1)
