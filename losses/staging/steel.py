"""The tendons and the mild steel, as the stepper sees them. A tendon's arrays have the axes sample, tendon, station."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from losses.arrays import Array, Mask
from losses.staging.member import Member
from losses.staging.schedule import Stage
from losses.structure.fields import stiffness_of
from losses.structure.solver import Restraints
from losses.tendons.pulls import Restressing


class Relaxation(Protocol):
    """How the tendons relax while time passes."""

    def acts(self, stressed: Mask) -> bool:
        """Whether any of these tendons relaxes."""

    def advance(self, stress: Array, days: float, stressed: Mask, bonded: Mask) -> Array:
        """The loss over a step, at the mean `stress` of that step."""


class SteelState:
    """The stress of each tendon, and how the steel stiffens and restrains the member in the present stage.

    A `number` of identical tendons is their mean. Until a tendon is stressed, its stress is the one that it will be
    anchored at.
    """

    def __init__(
        self, member: Member, stress: Array, relaxation: Relaxation | None = None, friction: Array | None = None
    ) -> None:
        """`friction` is each sample's factor on it, which further pulls need."""
        tendons = member.tendons
        factors = np.ones(len(stress)) if friction is None else friction
        self.restressing = {
            index: Restressing(tendon, factors, stress[:, index])
            for index, tendon in enumerate(tendons)
            if tendon.input.restressing
        }
        self.stress = stress
        self.relaxation = relaxation
        self._entered: tuple[tuple[int, ...], tuple[int, ...]] | None = None
        self.e = np.array([member.along(tendon.e) for tendon in tendons])
        self.areas = np.array([tendon.areas for tendon in tendons])
        self.pulls = np.array([tendon.layout.pulls for tendon in tendons])
        self.mild_steel = np.zeros((3, len(member.grid)))
        for bar in member.document.rebar:
            self.mild_steel += stiffness_of(
                bar.modulus * bar.area, member.along(member.section.centroid) - bar.height(member.shape.depth)
            )

        moduli = np.array([tendon.modulus.value for tendon in tendons])
        self._full_areas = np.array([tendon.full_area.value for tendon in tendons])
        self._flexibilities = np.array([tendon.weights.sum() for tendon in tendons]) / (moduli * self._full_areas)
        self._unit_forces = np.stack([self.areas, self.areas * self.e], axis=1)
        self._stiffnesses = stiffness_of(moduli[:, None] * self.areas, self.e)
        self._unit_stresses = moduli[:, None, None] * np.stack([np.ones_like(self.e), self.e], axis=1)

    def enter(self, stage: Stage) -> None:
        """Bonded steel stiffens each section. Each tendon that slides is one restraint."""
        if (stage.stressed, stage.bonded) == self._entered:
            return
        self._entered = stage.stressed, stage.bonded
        self.stressed = self.mask(stage.stressed)
        self.bonded = self.mask(stage.bonded)
        self.sliding: list[int] = np.flatnonzero(self.stressed & ~self.bonded).tolist()
        self.stiffness: Array = self.mild_steel + self._stiffnesses[self.bonded].sum(axis=0)
        patterns = self._unit_forces[self.sliding] / self._full_areas[self.sliding, None, None]
        self.restraints = Restraints(patterns, np.diag(self._flexibilities[self.sliding]))
        self._bonded_unit_stresses = self._unit_stresses * self.bonded[:, None, None]

    def mask(self, tendons: Sequence[int]) -> Mask:
        chosen = np.zeros(len(self.areas), dtype=bool)
        chosen[list(tendons)] = True
        return chosen

    def section_forces(self, stress: Array) -> Array:
        """What the tendons do to the sections at these stresses."""
        return np.einsum("nts,tis->nis", stress, self._unit_forces)

    def section_forces_of(self, tendons: list[int], stress: Array) -> Array:
        """The same for some of them."""
        return np.einsum("nts,tis->nis", stress, self._unit_forces[tendons])

    def loss(self, strain: Array, redundants: Array) -> Array:
        """The fall of stress that goes with a change of strain. The last redundants are the sliding tendons'."""
        loss: Array = np.einsum("tis,...is->...ts", self._bonded_unit_stresses, strain)
        if self.sliding:
            loss[..., self.sliding, :] = self.sliding_loss(redundants)[..., None]
        return loss

    def sliding_loss(self, redundants: Array) -> Array:
        """The fall of stress in each sliding tendon, which is the same all along it."""
        return redundants[..., redundants.shape[-1] - len(self.sliding) :] / self._full_areas[self.sliding]
