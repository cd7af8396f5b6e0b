"""Which checks of the concrete are listed, of the many that are made. Every kind of failure is among them."""

from collections.abc import Sequence
from typing import NamedTuple

from losses.response.checks.check import Check, worst
from losses.response.instants import AFTER_LAST_STRESSING, AT_RELEASE, AT_TRANSFER, DECK_STAGES, IN_SERVICE, SUSTAINED

#: The stages whose checks are always listed. Of all others, the worst is listed where it fails or governs.
NAMED_STAGES = (AT_RELEASE, AT_TRANSFER, AFTER_LAST_STRESSING, DECK_STAGES["after_deck"], SUSTAINED, IN_SERVICE)
BETWEEN_EVENTS = "between events"
EARLY_IN_SERVICE = "early in service"
LONG_STANDING = "after long standing"


class Row(NamedTuple):
    """A place in the list, for which the stages compete."""

    what: str
    when: str


def period_of(stage: str, live: bool) -> str:
    """The row's `when` for a stage."""
    if stage in NAMED_STAGES:
        return stage
    return EARLY_IN_SERVICE if live else BETWEEN_EVENTS


class Listing:
    def __init__(self) -> None:
        #: The first check of a row is its worst.
        self._rows: dict[Row, list[Check]] = {}

    def offer(self, row: Row, checks: Sequence[Check]) -> None:
        """The worst of these takes the row, unless an earlier stage is worse.

        Any other that fails goes with it, and so does the other fibre if that too is in tension in service.
        """
        if not checks:
            return
        candidate = worst(checks)
        if row in self._rows and worst([self._rows[row][0], candidate]) is not candidate:
            return
        both_fibres = row == Row("tension", IN_SERVICE)
        others = [check for check in checks if not check.passed or (both_fibres and check.value > 1e-9)]
        self._rows[row] = [candidate, *(check for check in others if check is not candidate)]

    @property
    def checks(self) -> list[Check]:
        return [check for row, checks in self._rows.items() if self._is_listed(row) for check in checks]

    def _is_listed(self, row: Row) -> bool:
        if row.when not in (BETWEEN_EVENTS, EARLY_IN_SERVICE, LONG_STANDING):
            return True
        check = self._rows[row][0]
        rivals = {other.when: checks[0] for other, checks in self._rows.items() if other.what == row.what}
        # Early in service repeats the check in service, unless it is the worse of the two.
        if row.when == EARLY_IN_SERVICE and worst([rivals.get(IN_SERVICE, check), check]) is not check:
            return False
        return not check.passed or worst(rivals.values()) is check
