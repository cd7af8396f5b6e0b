"""The concrete's stresses at every stage against the limits of the code, at both fibres and every station."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from losses.arrays import Array
from losses.required_inputs import Missing
from losses.response.checks.at_stage import StageChecks, Stresses
from losses.response.checks.check import Check, Omissions, worst
from losses.response.checks.listing import BETWEEN_EVENTS, EARLY_IN_SERVICE, LONG_STANDING, Listing, Row, period_of
from losses.response.checks.stage_limits import Effect, StageLimits, limit_conditions
from losses.response.checks.steel import NO_LOSS_OVER_TIME
from losses.response.instants import IN_SERVICE, SUSTAINED, Instant
from losses.response.stage_state import StageState
from losses.result.types import Fibre
from losses.staging.member import Member

EFFECTS: tuple[Effect, ...] = ("compression", "tension")


@dataclass(frozen=True)
class Extreme:
    """The worse fibre's check. It leaves the working behind, which would hold a whole stage in memory."""

    fibre: Fibre
    value: float
    limit: float
    x: float
    utilisation: float | None
    passed: bool


@dataclass
class StageReport:
    """What was found at one stage. Compression is positive in `stresses` and `limits`."""

    name: str
    age: float | None
    strength: float | None = None
    extremes: dict[Effect, Extreme] = field(default_factory=dict)
    #: The greatest compression of each fibre, and for tension the least.
    stresses: dict[Effect, dict[Fibre, Array]] = field(default_factory=dict)
    limits: dict[Effect, Array] = field(default_factory=dict)


class ConcreteChecks:
    """It takes the stages in order, and keeps the checks that govern."""

    def __init__(self, member: Member, omissions: Omissions, loses_over_time: bool) -> None:
        self.reports: list[StageReport] = []
        self._member = member
        self._omissions = omissions
        self._loses_over_time = loses_over_time
        self._conditions = limit_conditions(member)
        #: The last stressing so far, and the stresses that it left.
        self._stressing: Instant | None = None
        self._stressed: Stresses = {}
        self._listing = Listing()

    @property
    def checks(self) -> list[Check]:
        """In the order of their stages."""
        order = {report.name: place for place, report in enumerate(self.reports)}
        return sorted(self._listing.checks, key=lambda check: order[check.stage])

    def add(self, state: StageState) -> None:
        instant = state.instant
        if instant.role == "stressing":
            self._stressing = instant
        limits = StageLimits(state, self._stressing, self._conditions)
        for stage in (SUSTAINED, IN_SERVICE) if instant.role == "final" else (instant.name,):
            at = StageChecks(state, limits, stage, self._stressed)
            report = StageReport(stage, instant.age)
            made = self._make(at, instant, report)
            if limits.concrete.used is not None:
                report.strength = float(limits.concrete.used.value)
            if instant.role == "stressing":
                self._stressed = at.found
            if any(made.values()) or self._loses_over_time or instant.role != "final":
                self.reports.append(report)
            for row, checks in made.items():
                self._listing.offer(row, checks)
        if instant.role == "final" and not self._loses_over_time:
            self._omissions.add("the concrete's stresses after losses and in service", NO_LOSS_OVER_TIME)

    def _make(self, at: StageChecks, instant: Instant, report: StageReport) -> dict[Row, list[Check]]:
        when = period_of(at.stage, instant.live)
        # The further kinds of check have no rows of their own for the named stages before the final age.
        period = IN_SERVICE if instant.role == "final" else EARLY_IN_SERVICE if instant.live else BETWEEN_EVENTS
        stresses = f"the concrete's stresses {when}"

        def attempt(what: str, make: Callable[[], list[Check]]) -> list[Check]:
            return [check for check in self._attempt(what, make) if self._is_evidence(check, at, instant)]

        made: dict[Row, list[Check]] = {}
        for effect in EFFECTS:
            found = at.stresses(effect)
            report.stresses[effect] = {fibre: self._member.along(stress) for fibre, stress in found.items()}
            checks = made[Row(effect, when)] = attempt(stresses, partial(at.in_fibres, effect, found))
            if checks:
                worse = worst(checks)
                report.limits[effect] = self._member.along(worse.allowed.symbol)
                report.extremes[effect] = Extreme(
                    at.fibre_of(worse), worse.value, worse.limit, worse.x, worse.utilisation, worse.passed
                )
        made[Row("compression", LONG_STANDING)] = attempt(stresses, at.after_long_standing)
        made[Row("direct compression", period)] = attempt(stresses, at.at_centroid)
        deck = Row("deck", BETWEEN_EVENTS if when == SUSTAINED else period)
        made[deck] = attempt(f"the deck's compression {when}", at.in_deck)
        made[Row("decompression", period)] = attempt(stresses, at.decompression)
        made[Row("precompression", period)] = attempt(stresses, at.precompression)
        return made

    def _is_evidence(self, check: Check, at: StageChecks, instant: Instant) -> bool:
        """A method with no loss over time has too much force in every stage after the day of transfer.

        There a failure counts only if no loss could cure it, and at the final age a pass does not count.
        """
        if self._loses_over_time or (instant.role != "final" and instant.age == self._member.document.ages.transfer):
            return True
        return instant.role != "final" if check.passed else not at.could_pass_after_losses(check)

    def _attempt(self, what: str, make: Callable[[], list[Check]]) -> list[Check]:
        try:
            return make()
        except Missing as missing:
            self._omissions.for_want_of(what, missing)
            return []
