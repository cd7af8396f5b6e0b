"""What a search may change. Each unknown maps a whole number to the new values of the chosen tendons."""

import heapq
from collections.abc import Sequence
from typing import Any, Literal

from losses.errors import InputError, problem
from losses.geometry.tendons import Layout, jacking_stress
from losses.units import kinds

#: New values by the tendon's index. None removes the key.
Edits = dict[int, dict[str, Any]]

RATIO_STEPS = 10_000
MIN_RATIO = 0.1
MAX_TOTAL_COUNT = 5000


class JackingRatio:
    """One ratio fpj / fpu for every chosen tendon, in steps of 1 / RATIO_STEPS."""

    minimum = round(MIN_RATIO * RATIO_STEPS)
    maximum = RATIO_STEPS

    def __init__(self, chosen: Sequence[Layout]) -> None:
        self._chosen = chosen
        ratios = [jacking_stress(layout.tendon) / layout.tendon.steel.strength for layout in chosen]
        self.start = max(self.minimum, round(RATIO_STEPS * sum(ratios) / len(ratios)))

    def edits(self, step: int) -> Edits:
        return {layout.index: {"jacking_stress": step / RATIO_STEPS, "jacking_force": None} for layout in self._chosen}

    def describe(self, step: int) -> str:
        return f"jacking to {step / RATIO_STEPS:g} of the tensile strength"


class SteelCount:
    """The sum of the chosen tendons' `count` or `number`, shared among them in their present proportions."""

    def __init__(self, chosen: Sequence[Layout], key: Literal["count", "number"], system: kinds.System) -> None:
        advice = "Give a size and a count in place of the area, or leave this tendon out of the search."
        if lacking := [layout for layout in chosen if getattr(layout.tendon, key) is None]:
            raise InputError(
                problem(f"{each.path}.area", f"An area has no strands to count. {advice}") for each in lacking
            )
        self._chosen = chosen
        self._key = key
        self._system = system
        self._present: list[int] = [getattr(layout.tendon, key) for layout in chosen]
        self.minimum = len(chosen)
        self.start = sum(self._present)
        self.maximum = max(self.start, MAX_TOTAL_COUNT)

    def _shared(self, total: int) -> list[int]:
        """One at a time to the tendon furthest behind its share, so that a greater total takes from none."""
        counts = [1] * len(self._present)
        waiting = sorted((1.5 / present, index) for index, present in enumerate(self._present))
        for _ in range(total - len(counts)):
            index = waiting[0][1]
            counts[index] += 1
            heapq.heapreplace(waiting, ((counts[index] + 0.5) / self._present[index], index))
        return counts

    def edits(self, total: int) -> Edits:
        edits: Edits = {}
        for layout, count in zip(self._chosen, self._shared(total), strict=True):
            edits[layout.index] = {self._key: count}
            if self._key == "count" and layout.tendon.jacking_force and count != layout.tendon.count:
                # The stress is held, so a force that was given follows the count.
                force = layout.tendon.jacking_force * count / (layout.tendon.count or 1)
                edits[layout.index]["jacking_force"] = kinds.FORCE.show(force, self._system, 12)
        return edits

    def describe(self, total: int) -> str:
        if self._key == "number":
            return "1 tendon" if total == 1 else f"{total} tendons"
        strands = sum(n * each.tendon.number for n, each in zip(self._shared(total), self._chosen, strict=True))
        return "1 strand" if strands == 1 else f"{strands} strands"
