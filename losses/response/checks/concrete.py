"""The concrete's stresses at every stage against the limits of the code, at both fibres and every station."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np

from losses.arrays import Array, Mask
from losses.codes.limits import Combination, ConcreteLimit
from losses.required_inputs import Missing
from losses.response.checks.check import Check, Limit, Omissions, worst, worst_station
from losses.response.checks.detailing import half_width
from losses.response.checks.stage_limits import Effect, StageLimits, limit_conditions
from losses.response.checks.steel import NO_LOSS_OVER_TIME, developed
from losses.response.checks.stresses import GREATEST, LEAST, Height, checked_stress
from losses.response.fibres import DECK_FIBRES, MEMBER_FIBRES
from losses.response.instants import AFTER_LAST_STRESSING, AT_TRANSFER, DECK_STAGES, IN_SERVICE, Instant
from losses.response.stage_state import StageState
from losses.result.types import Fibre, Sense
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import LENGTH, STRESS
from losses.working.terms import ZERO, Symbol, total

SUSTAINED = "under permanent load"
#: The stages whose checks are always listed. Of all others, the worst is listed where it fails or governs.
NAMED_STAGES = (AT_TRANSFER, AFTER_LAST_STRESSING, DECK_STAGES["after_deck"], SUSTAINED, IN_SERVICE)
BETWEEN_EVENTS = "between events"
EARLY_IN_SERVICE = "early in service"
_DECK_FACES = dict(zip(DECK_FIBRES, ("top", "underside"), strict=True))


class Row(NamedTuple):
    """A place in the list of checks, for which the stages compete."""

    what: str
    when: str


def _when(instant: Instant, stage: str) -> str:
    if stage in NAMED_STAGES:
        return stage
    return EARLY_IN_SERVICE if instant.live else BETWEEN_EVENTS


@dataclass(frozen=True)
class Extreme:
    """The worse fibre's check, without its working."""

    fibre: Fibre
    value: float
    limit: float
    x: float
    utilisation: float | None
    passed: bool


@dataclass
class StageReport:
    """What was found at one stage. Compression is positive in `least`, `greatest` and `limits`."""

    name: str
    age: float | None
    strength: float | None = None
    extremes: dict[Effect, Extreme] = field(default_factory=dict)
    least: dict[Fibre, Array] = field(default_factory=dict)
    greatest: dict[Fibre, Array] = field(default_factory=dict)
    limits: dict[Effect, Array] = field(default_factory=dict)


class ConcreteChecks:
    """It takes the stages in order, and keeps the checks that govern."""

    def __init__(self, member: Member, omissions: Omissions, loses_over_time: bool) -> None:
        self.member = member
        self.reports: list[StageReport] = []
        self._omissions = omissions
        self._loses_over_time = loses_over_time
        self._conditions = limit_conditions(member)
        self._stressing: Instant | None = None
        #: The checks that govern so far.
        self._rows: dict[Row, list[Check]] = {}

    @property
    def checks(self) -> list[Check]:
        order = {report.name: place for place, report in enumerate(self.reports)}
        listed = [check for row, checks in self._rows.items() if self._is_listed(row) for check in checks]
        return sorted(listed, key=lambda check: order[check.stage])

    def _is_listed(self, row: Row) -> bool:
        if row.when not in (BETWEEN_EVENTS, EARLY_IN_SERVICE) or not self._rows[row]:
            return True
        check = self._rows[row][0]
        rivals = {other.when: checks[0] for other, checks in self._rows.items() if other.what == row.what and checks}
        # Early in service repeats the check in service, unless it is the worse of the two.
        if row.when == EARLY_IN_SERVICE and worst([rivals.get(IN_SERVICE, check), check]) is not check:
            return False
        return not check.passed or worst([*rivals.values()]) is check

    def add(self, state: StageState) -> None:
        instant = state.instant
        if instant.role == "stressing":
            self._stressing = instant
        limits = StageLimits(state, self._stressing, self._conditions)
        if instant.role == "final":
            self._in_the_end(state, limits)
            return
        combination: Combination = "characteristic" if instant.live else "permanent"
        self._fibres(state, limits, instant.name, combination)
        self._direct_compression(state, limits)
        self._deck(state, limits, instant.name, combination)

    def _in_the_end(self, state: StageState, limits: StageLimits) -> None:
        """With no loss over time, a check of the final stage can show a failure but never a pass."""
        earlier = set(self._rows)
        self._fibres(state, limits, SUSTAINED, "quasi-permanent")
        self._fibres(state, limits, IN_SERVICE, "characteristic")
        self._direct_compression(state, limits)
        self._deck(state, limits, SUSTAINED, "quasi-permanent")
        self._deck(state, limits, IN_SERVICE, "characteristic")
        self._decompression(state)
        self._precompression(state)
        if self._loses_over_time:
            return
        self._omissions.add("the concrete's stresses after losses and in service", NO_LOSS_OVER_TIME)
        for row in set(self._rows) - earlier:
            self._rows[row] = [check for check in self._rows[row] if not check.passed]
        failing = {check.stage for check in self.checks}
        self.reports[-2:] = [report for report in self.reports[-2:] if report.name in failing]

    def _offer(self, row: Row, checks: list[Check]) -> None:
        """The worst of these takes the row unless an earlier stage is worse. Any other that fails goes with it."""
        candidate = worst(checks)
        if row not in self._rows or worst([self._rows[row][0], candidate]) is candidate:
            self._rows[row] = [candidate, *(check for check in checks if check is not candidate and not check.passed)]

    def _limit(self, what: str, stage: str, find: Callable[[], Limit | None]) -> Limit | None:
        try:
            return find()
        except Missing as missing:
            self._omissions.for_want_of(f"{what} {stage if stage in NAMED_STAGES else BETWEEN_EVENTS}", missing)
            return None

    def _check(
        self,
        state: StageState,
        name: str,
        stage: str,
        effect: Effect,
        stress: Symbol,
        limit: Limit,
        where: Mask | None = None,
        sense: Sense = "max",
    ) -> Check:
        station, x = worst_station(self.member, stress, limit, effect, where, sense)
        return Check(name, stage, effect, stress, limit, state.work, station, x, sense)

    def _fibres(self, state: StageState, limits: StageLimits, stage: str, combination: Combination) -> None:
        member = self.member
        report = StageReport(stage, state.instant.age)
        self.reports.append(report)
        sides: list[tuple[Effect, int, float, dict[Fibre, Array]]] = [
            ("compression", GREATEST, 1.0, report.greatest),
            ("tension", LEAST, 1.0 if stage == SUSTAINED else member.limits.live_factor_for_tension(), report.least),
        ]
        for effect, direction, factor, along in sides:
            stresses = {face: checked_stress(state, face, direction, combination, factor) for face in MEMBER_FIBRES}
            along.update({face: member.along(stress) for face, stress in stresses.items()})
            if stage == SUSTAINED and effect == "tension":
                continue
            find = limits.sustained if stage == SUSTAINED else partial(limits.in_fibre, effect)
            if not (limit := self._limit("the concrete's stresses", stage, find)):
                continue
            checks = {}
            for face, stress in stresses.items():
                where = self._where_tension_counts(stress, member.tendons) if effect == "tension" else None
                name = f"Concrete {effect} {stage}, {face}"
                checks[face] = self._check(state, name, stage, effect, stress, limit, where)
            governing = worst(checks.values())
            fibre = next(face for face, check in checks.items() if check is governing)
            report.limits[effect] = member.along(limit.symbol)
            report.extremes[effect] = Extreme(
                fibre, governing.value, governing.limit, governing.x, governing.utilisation, governing.passed
            )
            row = Row(effect, _when(state.instant, stage))
            self._offer(row, list(checks.values()))
            if (effect, stage) == ("tension", IN_SERVICE):
                self._rows[row] = [check for check in checks.values() if check is governing or check.value > 1e-9]
        if limits.concrete.used is not None:
            report.strength = float(limits.concrete.used.value)

    def _where_tension_counts(self, stress: Symbol, tendons: Sequence[StressedTendon]) -> Mask:
        """Towards a pretensioned end every stress falls to zero, which must not hide the station that matters."""
        prestressed = np.any([developed(tendon) for tendon in tendons], axis=0)
        return np.asarray(prestressed | (self.member.along(stress) < -1e-9))

    def _direct_compression(self, state: StageState, limits: StageLimits) -> None:
        instant = state.instant
        if not (limit := self._limit("the concrete's stresses", instant.name, limits.at_centroid)):
            return
        centroid = Height("at the centroid", self.member.section.centroid)
        stress = checked_stress(state, centroid, GREATEST, "characteristic" if instant.live else "permanent")
        check = self._check(state, f"Direct compression {instant.name}", instant.name, "compression", stress, limit)
        self._offer(Row("direct compression", IN_SERVICE if instant.role == "final" else "before it"), [check])

    def _deck(self, state: StageState, limits: StageLimits, stage: str, combination: Combination) -> None:
        """The deck is held to the limits of the member, with its own strength."""
        deck = self.member.deck
        if not deck or "deck_top" not in state.fibres:
            return
        of_code: ConcreteLimit = "permanent_compression" if stage == SUSTAINED else "service_compression"
        if not (limit := self._limit("the deck's compression", stage, partial(limits.in_deck, deck.concrete, of_code))):
            return
        checks = []
        for fibre, face in _DECK_FACES.items():
            stress = checked_stress(state, fibre, GREATEST, combination)
            checks.append(self._check(state, f"Deck compression {stage}, {face}", stage, "compression", stress, limit))
        self._offer(Row("deck", IN_SERVICE if stage == IN_SERVICE else BETWEEN_EVENTS), checks)

    def _decompression(self, state: StageState) -> None:
        member, work = self.member, state.work
        bonded = [tendon for tendon in member.tendons if tendon.system != "unbonded"]
        if not bonded or not (rule := member.limits.decompression()):
            return
        limit = Limit(work.formula("f_lim", "Limit of tension", ZERO, STRESS, rule.clause), rule.clause)
        present = np.any([tendon.present for tendon in bonded], axis=0)
        stage = SUSTAINED if rule.combination == "quasi-permanent" else IN_SERVICE
        checks = []
        for side, sign in (("below", -1), ("above", 1)):
            edges = [np.where(t.present, sign * t.y + half_width(t) + rule.distance, -np.inf) for t in bonded]
            y = np.clip(sign * np.max(edges, axis=0), 0, member.shape.depth)
            words = f"{work.show(rule.distance, LENGTH)} {side} the bonded tendons"
            height = Height(words, work.numeric("y_dec", f"Height {words} or their ducts", y, LENGTH, "Profile"))
            stress = checked_stress(state, height, LEAST, rule.combination)
            where = present & self._where_tension_counts(stress, bonded)
            name = f"Decompression under {rule.combination} loads, {side} the tendons"
            checks.append(self._check(state, name, stage, "tension", stress, limit, where))
        self._offer(Row("decompression", stage), checks)

    def _precompression(self, state: StageState) -> None:
        member, work = self.member, state.work
        if not (rule := member.limits.least_precompression()):
            return
        limit = Limit(work.formula("f_lim", "Least mean precompression", rule.term, STRESS, rule.clause), rule.clause)
        force = total(state.prestress(group).axial for group in state.tendons_by_section)
        stress = work.formula("f_pc", "Mean precompression", force / member.section.area, STRESS, "Definition")
        whole = np.any([developed(tendon) for tendon in member.tendons], axis=0)
        name = "Mean precompression after losses"
        self._offer(
            Row("precompression", SUSTAINED),
            [self._check(state, name, SUSTAINED, "compression", stress, limit, whole, "min")],
        )
