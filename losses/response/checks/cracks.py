"""The warning that the concrete cracks at some stage, under the mean prestress."""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from losses.materials.concrete import ConcreteProperties
from losses.required_inputs import Missing
from losses.response.checks.stage_limits import concrete_at
from losses.response.checks.stresses import LEAST, worst_live_stress
from losses.response.fibres import FIBRES
from losses.response.instants import Instant
from losses.response.stage_state import StageState
from losses.result.types import Fibre
from losses.staging.member import Member
from losses.units.kinds import POSITION, STRESS


class Crack(NamedTuple):
    excess: float
    message: str


class CrackWatch:
    """It takes the stages in order. A fibre has up to three warnings: at stressing, between events, in service."""

    def __init__(self, member: Member) -> None:
        self._member = member
        self._worst: dict[tuple[str, str], Crack] = {}

    def add(self, state: StageState) -> None:
        member, instant = self._member, state.instant
        for fibre, stress in state.fibres.items():
            tension = -member.along(stress)
            if instant.live and member.loads.live_moments.size:
                tension = tension - worst_live_stress(member, fibre, LEAST)
            station = member.grid.peak(tension)
            if tension[station] > 1e-9:
                # The cracking moment has already warned of a missing strength.
                with suppress(Missing):
                    self._compare(instant, fibre, float(tension[station]), float(member.grid.x[station]))

    def _compare(self, instant: Instant, fibre: Fibre, tension: float, x: float) -> None:
        member, work = self._member, self._member.work
        deck = member.deck if fibre.startswith("deck") else None
        rupture = self._rupture(deck.concrete if deck else member.concrete, instant)
        part = "deck" if deck else FIBRES[fibre][1]
        key = part, "" if deck else "final" if instant.live else instant.role
        if tension - rupture > (self._worst[key].excess if key in self._worst else 1e-9):
            resisted = work.show(rupture, STRESS)
            found = f"a tension of {work.show(tension, STRESS)} against a modulus of rupture of {resisted}"
            taken = "The composite section is taken as uncracked" if deck else "The method assumes an uncracked section"
            message = f"The {part} cracks {instant.name} at x = {work.show(x, POSITION)}: {found}. {taken}."
            self._worst[key] = Crack(tension - rupture, message)

    def _rupture(self, properties: ConcreteProperties, instant: Instant) -> float:
        """It grows with the root of the strength. All of it counts where that growth is not known."""
        rupture = float(properties.rupture.value)
        concrete = concrete_at(self._member, properties, instant, self._member.work.draft())
        with suppress(Missing):
            if properties.input.strength is None and properties.input.cube_strength is not None:
                rupture *= np.sqrt(min(concrete.cube_strength.value / properties.cube_strength.value, 1))
            else:
                rupture *= np.sqrt(min(concrete.strength.value / properties.strength.value, 1))
        return rupture

    def warn(self) -> None:
        for crack in self._worst.values():
            self._member.work.warn("cracking", crack.message)
