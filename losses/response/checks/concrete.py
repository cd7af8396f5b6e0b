"""The concrete's stresses at every stage against the limits of the code, at both fibres and every station."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from losses.arrays import Array
from losses.required_inputs import Missing
from losses.response.checks.at_stage import StageChecks
from losses.response.checks.check import Check, Omissions, worst
from losses.response.checks.listing import BETWEEN_EVENTS, Listing, Row, period_of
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
        self._stressing: Instant | None = None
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
            report = StageReport(stage, instant.age)
            at = StageChecks(state, limits, stage)
            made = self._make(at, period_of(stage, instant.live), report)
            if limits.concrete.used is not None:
                report.strength = float(limits.concrete.used.value)
            if instant.role == "final" and not self._loses_over_time:
                # Such a check never shows a pass. It shows a failure if the losses could only make that worse.
                self._omissions.add("the concrete's stresses after losses and in service", NO_LOSS_OVER_TIME)
                made = {
                    row: [check for check in checks if not (check.passed or at.is_eased_by_losses(check))]
                    for row, checks in made.items()
                }
                if not any(made.values()):
                    continue
            self.reports.append(report)
            for row, checks in made.items():
                self._listing.offer(row, checks)

    def _make(self, at: StageChecks, when: str, report: StageReport) -> dict[Row, list[Check]]:
        made: dict[Row, list[Check]] = {}
        for effect in EFFECTS:
            stresses = at.stresses(effect)
            report.stresses[effect] = {fibre: self._member.along(stress) for fibre, stress in stresses.items()}
            checks = self._attempt(f"the concrete's stresses {when}", partial(at.in_fibres, effect, stresses))
            made[Row(effect, when)] = checks
            if checks:
                worse = worst(checks)
                fibre = next(fibre for fibre, check in zip(stresses, checks, strict=True) if check is worse)
                report.limits[effect] = self._member.along(worse.allowed.symbol)
                report.extremes[effect] = Extreme(
                    fibre, worse.value, worse.limit, worse.x, worse.utilisation, worse.passed
                )
        # These have a row for service, and one for all other stages together.
        period = when if when == IN_SERVICE else BETWEEN_EVENTS
        made[Row("direct compression", period)] = self._attempt(f"the concrete's stresses {when}", at.at_centroid)
        made[Row("deck", period)] = self._attempt(f"the deck's compression {when}", at.in_deck)
        made[Row("decompression", when)] = at.decompression()
        made[Row("precompression", when)] = at.precompression()
        return made

    def _attempt(self, what: str, make: Callable[[], list[Check]]) -> list[Check]:
        try:
            return make()
        except Missing as missing:
            self._omissions.for_want_of(what, missing)
            return []
