"""What a search may change. Each unknown maps a whole number to the new values of the chosen tendons."""

import heapq
from collections.abc import Sequence
from typing import Any

from losses.errors import InputError, problem
from losses.geometry.tendons import Layout, jacking_stress
from losses.units import kinds

#: New values by the tendon's index. None removes the key.
Edits = dict[int, dict[str, Any]]

STEPS = 10_000
LEAST_SHARE = 0.1
MOST_IN_ALL = 5000


class Share:
    """One share of the tensile strength for every chosen tendon, in steps of 1 / STEPS."""

    least, most = round(LEAST_SHARE * STEPS), STEPS

    def __init__(self, chosen: Sequence[Layout]) -> None:
        self._chosen = chosen
        shares = [jacking_stress(layout.tendon) / layout.tendon.steel.strength for layout in chosen]
        self.start = max(self.least, round(STEPS * sum(shares) / len(shares)))

    def edits(self, step: int) -> Edits:
        return {layout.index: {"jacking_stress": step / STEPS, "jacking_force": None} for layout in self._chosen}

    def words(self, step: int) -> str:
        return f"jacking to {step / STEPS:g} of the tensile strength"


class Count:
    """The sum of the chosen tendons' `count` or `number`, shared among them in their present proportions."""

    def __init__(self, chosen: Sequence[Layout], key: str, system: kinds.System) -> None:
        cure = "Give a size and a count in place of the area, or leave this tendon out of the search."
        if lacking := [layout for layout in chosen if getattr(layout.tendon, key) is None]:
            raise InputError(
                problem(f"{each.path}.area", f"An area has no strands to count. {cure}") for each in lacking
            )
        self._chosen, self._key, self._system = chosen, key, system
        self._present: list[int] = [getattr(layout.tendon, key) for layout in chosen]
        self.least, self.start = len(chosen), sum(self._present)
        self.most = max(self.start, MOST_IN_ALL)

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

    def words(self, total: int) -> str:
        if self._key == "number":
            return f"{total} tendon{'s' * (total != 1)}"
        strands = sum(n * each.tendon.number for n, each in zip(self._shared(total), self._chosen, strict=True))
        return f"{strands} strand{'s' * (strands != 1)}"
