"""How far the methods disagree."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

Row = Mapping[str, Any]
FIGURES = ("total", "percent", "final_stress", "final_force")


def spread(rows: Sequence[Row], parts: Iterable[str]) -> dict[str, Any] | None:
    """Over the methods that cover time. None where there are not two of them."""
    rows = [row for row in rows if row["over_time"]]
    if len(rows) < 2:
        return None
    x = rows[0]["x"]
    forces = np.array([row["force"] if row["x"] == x else np.interp(x, row["x"], row["force"]) for row in rows])
    return {
        "count": len(rows),
        "losses": {part: extent_of(row["losses"][part] for row in rows) for part in parts},
        **{key: extent_of(row[key] for row in rows) for key in FIGURES},
        "least_loss_by": min(rows, key=lambda row: row["total"])["title"],
        "greatest_loss_by": max(rows, key=lambda row: row["total"])["title"],
        "x": x,
        "least_force": forces.min(axis=0).tolist(),
        "greatest_force": forces.max(axis=0).tolist(),
    }


def extent_of(values: Iterable[float | None]) -> dict[str, float] | None:
    known = [value for value in values if value is not None]
    if len(known) < 2:
        return None
    return {"least": min(known), "greatest": max(known), "range": round(max(known) - min(known), 9)}
