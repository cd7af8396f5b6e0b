"""Tendons whose results are the same, such as a pair in two webs, which share a table and a chart on paper."""

from collections.abc import Mapping, Sequence
from typing import Any

from reports.charts.descriptions import coincide

Result = Mapping[str, Any]


def twins(result: Result) -> list[list[int]]:
    """The indices of the tendons, in sets with the same heights, stresses, losses and forces at every station."""
    tendons, drawn = result["tendons"], result["geometry"]["tendons"]

    def same(first: int, second: int) -> bool:
        return all(drawn[first][axis] == drawn[second][axis] for axis in "xy") and all(
            coincide(values, tendons[second][kind][key])
            for kind in ("stress", "force", "losses")
            for key, values in tendons[first][kind].items()
        )

    sets: list[list[int]] = []
    for index in range(len(tendons)):
        if found := next((alike for alike in sets if same(alike[0], index)), None):
            found.append(index)
        else:
            sets.append([index])
    return sets


def each_of(result: Result, indices: Sequence[int]) -> str:
    *others, last = (str(result["tendons"][index]["name"]) for index in indices)
    return f"each of {', '.join(others)} and {last}" if others else last
