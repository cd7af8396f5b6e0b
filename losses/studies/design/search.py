"""The least whole value of an unknown that leaves a force, or failing that the best that there is."""

from bisect import bisect_left
from collections.abc import Callable
from typing import Any

from losses.response.checks import STEEL_STAGES
from losses.studies.design.trials import Trial, Trials
from losses.studies.design.unknowns import Edits, JackingRatio, SteelCount

#: A strand that is added away from the station can lower the force there, so a few lesser counts are tried too.
MAX_LOOK_BACK = 8


def edited(document: dict[str, Any], edits: Edits) -> dict[str, Any]:
    tendons = [tendon | edits.get(index, {}) for index, tendon in enumerate(document["tendons"])]
    return document | {"tendons": [{key: value for key, value in t.items() if value is not None} for t in tendons]}


class Search:
    def __init__(self, trials: Trials, unknown: JackingRatio | SteelCount, names: list[str], required: float) -> None:
        self._trials = trials
        self._unknown = unknown
        self._required = required
        self._steel = {f"{name}: stress {where}" for name in names for _, where in STEEL_STAGES.values()}
        self._chosen_count = len(names)
        self._tried: dict[int, Trial] = {}

    def trial(self, value: int) -> Trial:
        if value not in self._tried:
            self._tried[value] = self._trials.run(edited(self._trials.document, self._unknown.edits(value)))
        return self._tried[value]

    def enough(self, value: int) -> bool:
        return self.trial(value).force >= self._required * (1 - 1e-12)

    def overstressed(self, value: int) -> list[str]:
        """The failed checks of the chosen tendons' steel."""
        checks = self.trial(value).checks
        return [f"{c['name']} ({c['clause']})" for c in checks if c["name"] in self._steel and not c["passed"]]

    def least_ratio(self) -> int:
        """The force and the steel's stresses both rise with the ratio, so one bisection finds whichever comes first."""
        ratio = self._unknown

        def too_high(value: int) -> bool:
            return value > ratio.start if self.trial(value).problems else bool(self.overstressed(value))

        found = _first(ratio.minimum, ratio.maximum, lambda value: self.enough(value) or too_high(value))
        return found - 1 if found > ratio.maximum or (found > ratio.minimum and too_high(found)) else found

    def least_count(self) -> int:
        """More steel raises the force until its own losses outweigh it, or the member is refused."""
        count = self._unknown
        low = middle = count.minimum
        high = count.start
        while not self.enough(high) and high < count.maximum:
            if high > count.start and self.trial(high).force <= self.trial(middle).force:
                break
            low, middle, high = middle, high, min(2 * high, count.maximum)
        if not self.enough(high):
            high = self._peak(low, high)
            if not self.enough(high):
                return high
        short = max((value for value in self._tried if value < high and not self.enough(value)), default=0)
        found = _first(max(short + 1, count.minimum), high, self.enough)
        before = range(max(count.minimum, found - min(self._chosen_count, MAX_LOOK_BACK)), found)
        return next(filter(self.enough, before), found)

    def _peak(self, low: int, high: int) -> int:
        """The count with the greatest force, or the first that is met with enough."""
        while high - low > 2:
            left, right = low + (high - low) // 3, high - (high - low) // 3
            if met := next(filter(self.enough, (left, right)), None):
                return met
            low, high = (left + 1, high) if self.trial(left).force < self.trial(right).force else (low, right - 1)
        return max(sorted({*self._tried, *range(low, high + 1)}), key=lambda value: self.trial(value).force)


def _first(low: int, high: int, holds: Callable[[int], bool]) -> int:
    """The first value from `low` to `high` for which the condition holds, or `high` + 1."""
    return low + bisect_left(range(low, high + 1), True, key=holds)
