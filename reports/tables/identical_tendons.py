"""Tendons whose results are the same, such as a pair in two webs, which share a table and a chart on paper."""

from collections.abc import Sequence

from losses.result.types import MemberResult
from losses.words import in_series
from reports.common.curves import coincide
from reports.common.labels import STAGES


def identical_tendons(result: MemberResult) -> list[list[int]]:
    """The indices of the tendons, in sets with the same heights, stresses, losses and forces at every station."""
    sets: list[list[int]] = []
    for index in range(len(result["tendons"])):
        if found := next((alike for alike in sets if _are_identical(result, alike[0], index)), None):
            found.append(index)
        else:
            sets.append([index])
    return sets


def each_of(result: MemberResult, indices: Sequence[int]) -> str:
    names = [result["tendons"][index]["name"] for index in indices]
    return f"each of {in_series(names)}" if len(names) > 1 else names[0]


def _are_identical(result: MemberResult, first: int, second: int) -> bool:
    line, other_line = (result["geometry"]["tendons"][index] for index in (first, second))
    tendon, other = (result["tendons"][index] for index in (first, second))
    return (
        line["x"] == other_line["x"]
        and line["y"] == other_line["y"]
        and all(coincide(tendon["stress"][stage], other["stress"][stage]) for stage in STAGES)
        and all(coincide(tendon["force"][stage], other["force"][stage]) for stage in STAGES)
        and all(coincide(values, other["losses"][part]) for part, values in tendon["losses"].items())
    )
