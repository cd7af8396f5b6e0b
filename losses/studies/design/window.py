"""The values of an unknown with which a member passes.

Too little prestress fails in service and too much at transfer, so they form a window. It may be empty. It may also
have gaps, since a strand that is added at the top undoes the one before it. So the search only chooses which values to
calculate, and the answer is read from those that were calculated.
"""

import math
from collections.abc import Callable, Iterable
from itertools import chain

from losses.result.types import CheckResult
from losses.studies.design.trials import Trial, Trials
from losses.studies.design.types import TriedState
from losses.studies.design.unknowns import RATIO_STEPS, JackingRatio, Unknown, edited
from losses.units import kinds

#: A run of counts that is no longer than this is calculated whole.
MAX_RUN = 60
#: Of a longer run, the counts next to the answer are: three for each tendon, and at least this many.
MIN_RUN = 12
_RATIO_RUNG = RATIO_STEPS // 20
_SAMPLES_FOR_A_PASS = 8
#: The severity of a value that should be positive and is not, such as a cover.
_HOPELESS = 1000.0


class Window:
    def __init__(self, trials: Trials, unknown: Unknown) -> None:
        self.tried: dict[int, Trial] = {}
        self._trials = trials
        self._unknown = unknown
        self._stepped = not isinstance(unknown, JackingRatio)
        self._run = min(max(MIN_RUN, 3 * len(unknown.chosen)), MAX_RUN)

    def explore(self) -> int:
        """The least value that passes; or else the least at which no check fails; or else the nearest to that."""
        self._climb()
        self._close_in()
        if not self._where(self._holds):
            self._try_spare(self._around(self._nearest()))
        if self._where(self._holds) and not self.passing():
            self._look_for_a_pass()
        if self.passing():
            self._raise_top(self._passes)
            self._lower_bottom(self._passes)
            self._fill()
            return self.passing()[0]
        if self._where(self._holds):
            self._lower_bottom(self._holds)
            # One of the lesser values may have passed.
            return self.explore() if self.passing() else self._where(self._holds)[0]
        return self._nearest()

    def state(self, value: int) -> TriedState:
        verdict = self._trial(value).verdict
        return verdict["state"] if verdict else "refused"

    def passing(self) -> list[int]:
        return self._where(self._passes)

    def failures(self, value: int) -> list[CheckResult]:
        """The failed checks, the worst first."""
        failed = (check for check in self._trial(value).checks if not check["passed"])
        return sorted(failed, key=self.severity, reverse=True)

    def severity(self, check: CheckResult) -> float:
        """The utilisation. Against a limit of zero, each MPa beyond it counts as one."""
        if (utilisation := check["utilisation"]) is not None:
            return round(utilisation, 7)
        excess = abs(check["value"] - check["limit"]) * kinds.STRESS.size(self._trials.system)
        return round((1 if check["sense"] == "max" else _HOPELESS) + excess, 7)

    def _trial(self, value: int) -> Trial:
        if value not in self.tried:
            self.tried[value] = self._trials.run(edited(self._trials.document, self._unknown.edits(value)))
        return self.tried[value]

    def _passes(self, value: int) -> bool:
        return self.state(value) == "pass"

    def _holds(self, value: int) -> bool:
        """No check fails, though some may not have been made."""
        return self.state(value) in ("pass", "incomplete")

    def _where(self, condition: Callable[[int], bool]) -> list[int]:
        return sorted(filter(condition, self.tried))

    def _nearest(self) -> int:
        """The worst check decides, then the next: one that no value changes, such as the cover, hides no other."""

        def distance(value: int) -> tuple[list[float], int]:
            if self.state(value) == "refused":
                return [math.inf], abs(value - self._unknown.start)
            return [self.severity(check) for check in self.failures(value)], value

        return min(self.tried, key=distance)

    def _neighbours(self, value: int) -> tuple[int, int]:
        """The calculated values on either side, or else the first beyond the unknown's range."""
        below = max((other for other in self.tried if other < value), default=self._unknown.minimum - 1)
        above = min((other for other in self.tried if other > value), default=self._unknown.maximum + 1)
        return below, above

    def _rungs(self) -> list[int]:
        """Values over the whole range: a count doubles, and the jacking stress rises evenly."""
        low, high = self._unknown.minimum, self._unknown.maximum
        if self._stepped:
            return [*(low << power for power in range(high.bit_length()) if low << power < high), high]
        return list(range(low, high + 1, _RATIO_RUNG))

    def _climb(self) -> None:
        """From the least value, until one beyond the present value is refused or has overshot a pass."""
        start = self._unknown.start
        for value in sorted({start, *self._rungs()}):
            state = self.state(value)
            if value > start and (state == "refused" or (state != "pass" and self.passing())):
                return

    def _close_in(self) -> None:
        """Halves the wider gap beside the nearest value, until no check fails or there is no gap."""
        while not self._where(self._holds):
            nearest = self._nearest()
            far = max(self._neighbours(nearest), key=lambda other: abs(other - nearest))
            if abs(far - nearest) == 1:
                return
            self._trial((nearest + far) // 2)

    def _look_for_a_pass(self) -> None:
        """A verdict may be incomplete for some values alone, as when a temporary support would have to pull."""
        self._raise_top(self._holds)
        self._bisect_bottom(self._holds)
        held = self._where(self._holds)
        least, most = held[0], held[-1]
        self._try_spare(least + (most - least) * part // _SAMPLES_FOR_A_PASS for part in range(_SAMPLES_FOR_A_PASS))
        self._try_spare(self._within(least, most))

    def _bisect_bottom(self, condition: Callable[[int], bool]) -> int:
        """The least value that is known to meet the condition, once the one below it is known not to."""
        while True:
            least = self._where(condition)[0]
            below = self._neighbours(least)[0]
            if least - below == 1:
                return least
            self._trial((below + least) // 2)

    def _lower_bottom(self, condition: Callable[[int], bool]) -> None:
        """Looks behind the edge that a bisection finds, and starts again from any lesser value that will do."""
        while True:
            least = self._bisect_bottom(condition)
            self._try_spare(self._behind(least))
            if self._where(condition)[0] == least:
                return

    def _raise_top(self, condition: Callable[[int], bool]) -> None:
        while self._trials.has_room():
            most = self._where(condition)[-1]
            above = self._neighbours(most)[1]
            if above - most == 1:
                return
            self._trial((most + above) // 2)

    def _fill(self) -> None:
        """Finds the gaps of a short window, and any count just beyond it that passes again."""
        known = None
        while self._stepped and known != (passing := self.passing()):
            known = passing
            least, most = passing[0], passing[-1]
            self._try_spare(chain(range(most + 1, most + 1 + self._run // 2), self._within(least, most)))

    def _within(self, least: int, most: int) -> Iterable[int]:
        end = most if most - least <= MAX_RUN else least + self._run
        return range(least, end) if self._stepped else ()

    def _behind(self, value: int) -> Iterable[int]:
        if not self._stepped:
            return (value - (1 << power) for power in range(_RATIO_RUNG.bit_length()))
        run = MAX_RUN if value - self._unknown.minimum <= MAX_RUN else self._run
        return range(value - 1, value - 1 - run, -1)

    def _around(self, value: int) -> Iterable[int]:
        steps = range(1, self._run + 1) if self._stepped else ()
        return (value + side * step for step in steps for side in (-1, 1))

    def _try_spare(self, values: Iterable[int]) -> None:
        """Calculates those that are in range, for as long as the limits of work leave room."""
        for value in values:
            if self._unknown.minimum <= value <= self._unknown.maximum and self._trials.has_room():
                self._trial(value)
