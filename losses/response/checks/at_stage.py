"""Each kind of check of the concrete, at one stage. A check whose limit lacks an input raises `Missing`."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from losses.arrays import Array, Mask
from losses.codes.limits import Combination, ConcreteLimit
from losses.response.checks.check import Check, Limit, worst_station
from losses.response.checks.detailing import half_width
from losses.response.checks.end_zones import or_at_the_edge_of_an_end_zone
from losses.response.checks.stage_limits import Effect, StageLimits
from losses.response.checks.stresses import (
    GREATEST,
    LEAST,
    Height,
    Level,
    checked_stress,
    from_prestress,
    worst_live_stress,
)
from losses.response.fibres import DECK_FIBRES, MEMBER_FIBRES
from losses.response.instants import IN_SERVICE, SUSTAINED
from losses.response.stage_state import StageState
from losses.result.types import Fibre
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import LENGTH, STRESS
from losses.working.terms import ZERO, Symbol, total

_DECK_FACES = dict(zip(DECK_FIBRES, ("top", "underside"), strict=True))
#: The most of the prestress that the losses over time are taken to remove, where a method does not give them.
GREATEST_LOSS = 0.3
#: By the name of a level and the effect, its size at each station.
Stresses: TypeAlias = dict[tuple[str, Effect], Array]


class StageChecks:
    """The final state is two stages: that under the sustained loads, and that in service.

    `stressing` holds the stresses that the last stressing left, as its own `found`.
    """

    def __init__(self, state: StageState, limits: StageLimits, stage: str, stressing: Stresses) -> None:
        #: The size of each compression and tension that has been checked.
        self.found: Stresses = {}
        self._stressing = stressing
        self.stage = stage
        self._state = state
        self._limits = limits
        self._member = state.member
        self._combination: Combination = "characteristic" if state.instant.live else "permanent"
        if stage == SUSTAINED:
            self._combination = "quasi-permanent"
        #: By the name of a check, the level whose stress it takes.
        self._levels: dict[str, Level] = {}

    def stresses(self, effect: Effect) -> dict[Fibre, Symbol]:
        """The greatest compression in each of the member's fibres, or the least."""
        direction = GREATEST if effect == "compression" else LEAST
        eased = effect == "tension" and self._combination == "characteristic"
        factor = self._member.limits.live_factor_for_tension() if eased else 1.0
        return {face: checked_stress(self._state, face, direction, self._combination, factor) for face in MEMBER_FIBRES}

    def in_fibres(self, effect: Effect, stresses: dict[Fibre, Symbol]) -> list[Check]:
        """One for each of the `stresses`. Under the sustained loads only the compression has a limit."""
        if self.stage == SUSTAINED and effect == "tension":
            return []
        checks = []
        for face, stress in stresses.items():
            if self.stage == SUSTAINED:
                limit = self._limits.sustained()
            else:
                limit = self._limits.in_fibre(effect, self._left_by_stressing(face, face, effect, stress))
            where = self._where_tension_counts(stress, self._member.tendons) if effect == "tension" else None
            check = self._check(f"Concrete {effect} {self.stage}, {face}", face, effect, stress, limit, where)
            stressing = self._state.instant.role == "stressing"
            checks.append(or_at_the_edge_of_an_end_zone(self._member, check) if stressing else check)
        return checks

    def _left_by_stressing(self, name: str, level: Level, effect: Effect, stress: Symbol) -> Array | None:
        """The size of that effect after the last stressing. It is none at the stations where live load adds to it."""
        direction = GREATEST if effect == "compression" else LEAST
        self.found[name, effect] = direction * self._member.along(stress)
        left = self._stressing.get((name, effect))
        if left is None or not self._state.instant.live or not self._member.loads.live_moments.size:
            return left
        return np.where(direction * worst_live_stress(self._member, level, direction) > 1e-9, 0.0, left)

    def after_long_standing(self) -> list[Check]:
        """The compression of each fibre against the limit for sustained stress."""
        if not self._state.instant.long_standing:
            return []
        limit = self._limits.sustained()
        return [
            self._check(f"Sustained compression {self.stage}, {face}", face, "compression", stress, limit)
            for face, stress in self.stresses("compression").items()
        ]

    def at_centroid(self) -> list[Check]:
        if self.stage == SUSTAINED or not self._member.limits.direct_compression():
            return []
        centroid = Height("at the centroid", self._member.section.centroid)
        stress = checked_stress(self._state, centroid, GREATEST, self._combination)
        limit = self._limits.at_centroid(self._left_by_stressing("centroid", centroid, "compression", stress))
        return [self._check(f"Direct compression {self.stage}", centroid, "compression", stress, limit)]

    def in_deck(self) -> list[Check]:
        """The deck is held to the limits of the member, with its own strength."""
        deck = self._member.deck
        if not deck or not self._state.instant.stage.composite:
            return []
        of_code: ConcreteLimit = "permanent_compression" if self.stage == SUSTAINED else "service_compression"
        limit = self._limits.in_deck(deck.concrete, of_code)
        checks = []
        for fibre, face in _DECK_FACES.items():
            stress = checked_stress(self._state, fibre, GREATEST, self._combination)
            checks.append(self._check(f"Deck compression {self.stage}, {face}", fibre, "compression", stress, limit))
        return checks

    def decompression(self) -> list[Check]:
        """Below the lowest bonded tendon at each station and above the highest, whenever the member is in use."""
        member, work = self._member, self._state.work
        instant = self._state.instant
        bonded = [tendon for tendon in self._state.tendons if not tendon.unbonded]
        if not bonded or not (rule := member.limits.decompression()):
            return []
        if instant.role == "final":
            if self.stage != (SUSTAINED if rule.combination == "quasi-permanent" else IN_SERVICE):
                return []
            when = f"under {rule.combination} loads"
        elif instant.live or instant.long_standing:
            when = self.stage
        else:
            return []
        limit = Limit(work.formula("f_lim", "Limit of tension", ZERO, STRESS, rule.clause), rule.clause)
        present = np.any([tendon.present for tendon in bonded], axis=0)
        checks = []
        for side, sign in (("below", -1), ("above", 1)):
            edges = [np.where(t.present, sign * t.y + half_width(t) + rule.distance, -np.inf) for t in bonded]
            y = np.clip(sign * np.max(edges, axis=0), 0, member.shape.depth)
            words = f"{work.show(rule.distance, LENGTH)} {side} the bonded tendons"
            height = Height(words, work.numeric("y_dec", f"Height {words} or their ducts", y, LENGTH, "Profile"))
            stress = checked_stress(self._state, height, LEAST, rule.combination if instant.live else "permanent")
            name = f"Decompression {when}, {side} the tendons"
            where = present & self._where_tension_counts(stress, bonded)
            checks.append(self._check(name, height, "tension", stress, limit, where))
        return checks

    def precompression(self) -> list[Check]:
        member, state, work = self._member, self._state, self._state.work
        if self.stage != SUSTAINED or not (rule := member.limits.least_precompression()):
            return []
        limit = Limit(work.formula("f_lim", "Least mean precompression", rule.term, STRESS, rule.clause), rule.clause)
        force = total(action.axial for action in state.all_prestress)
        stress = work.formula("f_pc", "Mean precompression", force / member.section.area, STRESS, "Definition")
        prestressed = np.any([tendon.developed for tendon in state.tendons], axis=0)
        station, x = worst_station(member, stress, limit, "compression", prestressed, "min")
        return [
            Check("Mean precompression after losses", self.stage, "compression", stress, limit, work, station, x, "min")
        ]

    def fibre_of(self, check: Check) -> Fibre:
        """Of a check from `in_fibres`."""
        level = self._levels[check.name]
        assert not isinstance(level, Height)
        return level

    def could_pass_after_losses(self, check: Check) -> bool:
        """Whether the prestress itself causes so much of the stress that its loss could cure a failure."""
        if (level := self._levels.get(check.name)) is None:
            return False
        direction = GREATEST if check.kind == "compression" else LEAST
        return bool(GREATEST_LOSS * direction * from_prestress(self._state, level)[check.station] >= check.excess)

    def _where_tension_counts(self, stress: Symbol, tendons: Sequence[StressedTendon]) -> Mask:
        """Towards a pretensioned end every stress falls to zero, which must not hide the station that matters."""
        prestressed = np.any([tendon.developed for tendon in tendons], axis=0)
        return np.asarray(prestressed | (self._member.along(stress) < -1e-9))

    def _check(
        self, name: str, level: Level, effect: Effect, stress: Symbol, limit: Limit, where: Mask | None = None
    ) -> Check:
        self._levels[name] = level
        station, x = worst_station(self._member, stress, limit, effect, where)
        return Check(name, self.stage, effect, stress, limit, self._state.work, station, x)
