"""The least whole value of an unknown that leaves a force, or failing that the best that there is."""

from bisect import bisect_left
from collections.abc import Callable

from losses.studies.design.trials import Trial, Trials
from losses.studies.design.unknowns import Unknown, edited

#: A strand that is added away from the station can lower the force there, so a few lesser counts are tried too.
MAX_LOOK_BACK = 8


class Search:
    def __init__(self, trials: Trials, unknown: Unknown, names: list[str], required: float) -> None:
        self._trials = trials
        self._unknown = unknown
        self._required = required
        self._steel = tuple(f"{name}: stress " for name in names)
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
        failed = [check for check in self.trial(value).checks if not check["passed"]]
        return [f"{check['name']} ({check['clause']})" for check in failed if check["name"].startswith(self._steel)]

    def least_ratio(self) -> int:
        """The steel's stresses rise with the ratio, and so as a rule does the force: a bisection finds which is first.

        The force may instead peak and fall, once another station governs at which the chosen tendons take more from
        the others than they add.
        """
        ratio = self._unknown

        def too_high(value: int) -> bool:
            return value > ratio.start if self.trial(value).problems else bool(self.overstressed(value))

        found = _first(ratio.minimum, ratio.maximum, lambda value: self.enough(value) or too_high(value))
        if found > ratio.maximum or (found > ratio.minimum and too_high(found)):
            found -= 1
        if self.enough(found) or found == ratio.minimum or self._rises_to(found):
            return found
        peak = _first(ratio.minimum + 1, found, self._is_past_the_peak) - 1
        return _first(ratio.minimum, peak, self.enough) if self.enough(peak) else peak

    def _rises_to(self, value: int) -> bool:
        return self.trial(value).force > self.trial(value - 1).force

    def _is_past_the_peak(self, value: int) -> bool:
        """A ratio that is refused here is too low."""
        return not self.trial(value).problems and not self._rises_to(value)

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
