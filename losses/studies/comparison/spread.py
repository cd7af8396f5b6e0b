"""How far the methods disagree."""

from collections.abc import Iterable, Sequence

import numpy as np

from losses.studies.comparison.types import ComparedMethod, Extent, Spread


def spread(methods: Sequence[ComparedMethod], parts: Iterable[str]) -> Spread | None:
    """The spread of the methods that cover time. None where there are not two of them."""
    rows = [method for method in methods if method["over_time"]]
    if len(rows) < 2:
        return None
    x = rows[0]["x"]
    forces = np.array([row["force"] if row["x"] == x else np.interp(x, row["x"], row["force"]) for row in rows])
    return {
        "count": len(rows),
        "losses": {part: extent_of(row["losses"][part] for row in rows) for part in parts},
        "total": _extent([row["total"] for row in rows]),
        "percent": _extent([row["percent"] for row in rows]),
        "final_stress": _extent([row["final_stress"] for row in rows]),
        "final_force": _extent([row["final_force"] for row in rows]),
        "least_loss_by": min(rows, key=lambda row: row["total"])["title"],
        "greatest_loss_by": max(rows, key=lambda row: row["total"])["title"],
        "x": x,
        "least_force": forces.min(axis=0).tolist(),
        "greatest_force": forces.max(axis=0).tolist(),
    }


def extent_of(values: Iterable[float | None]) -> Extent | None:
    """None unless two of the values are known."""
    known = [value for value in values if value is not None]
    return _extent(known) if len(known) >= 2 else None


def _extent(values: Sequence[float]) -> Extent:
    return {"least": min(values), "greatest": max(values), "range": round(max(values) - min(values), 9)}
