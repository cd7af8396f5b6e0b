"""The tendons and the mild steel as they go through the steps. Tendon arrays have axes sample, tendon, station."""

from collections.abc import Sequence

import numpy as np

from losses.arrays import Array
from losses.methods.time_step.fields import stiffness_of
from losses.methods.time_step.relaxation import Law
from losses.staging.member import Member


class Steel:
    """A tendon with a `number` is their mean. `scale` multiplies each sample's relaxation."""

    def __init__(self, member: Member, laws: Sequence[Law | None], stress: Array, relaxed: Array, scale: Array) -> None:
        self.tendons, self.laws, self.scale = member.tendons, laws, scale[:, None]
        self.stress, self.relaxed = stress - relaxed, relaxed
        self.e = np.array([member.along(tendon.e) for tendon in self.tendons])
        self.areas = np.array([tendon.areas for tendon in self.tendons])
        #: The load on the sections of a unit stress in each tendon.
        self.loads = np.stack([self.areas, self.areas * self.e], axis=1)
        centroid = member.along(member.section.centroid)
        self.bars = np.zeros((3, len(centroid)))
        for bar in member.document.rebar:
            self.bars += stiffness_of(bar.modulus * bar.area, centroid - bar.y)
        self._moduli = np.array([tendon.modulus.value for tendon in self.tendons])
        #: Each tendon's stiffness, and its stress for a unit field of strain, once it is bonded.
        self._stiffnesses = stiffness_of(self._moduli[:, None] * self.areas, self.e)
        self._stresses = self._moduli[:, None, None] * np.stack([np.ones_like(self.e), self.e], axis=1)
        self._hats = np.stack([0 * member.beam.restraints, member.beam.restraints], axis=1)
        #: How many of each tendon's `number` are stressed, and whether it is bonded yet.
        self.anchored = np.zeros(len(self.tendons), dtype=int)
        self.bonded = np.array([not tendon.post_tensioned for tendon in self.tendons])
        in_bed = [0.0 if t.post_tensioned else t.input.bed_time for t in self.tendons]
        #: The days for which each has been under stress.
        self._elapsed = [member.concrete.transfer.value if days is None else days for days in in_bed]
        self.arrange()

    def arrange(self) -> None:
        """Call it when `anchored` or `bonded` has changed."""
        self._held = self._stresses * self.bonded[:, None, None]
        self.stiffness: Array = self.bars + self._stiffnesses[self.bonded].sum(axis=0)
        self.stressed = self.anchored > 0
        self.sliding = np.flatnonzero(self.stressed & ~self.bonded)
        sliding = [self.tendons[place] for place in self.sliding]
        self._full_areas = np.array([tendon.full_area.value for tendon in sliding])
        self.patterns = np.concatenate([self._hats, self.loads[self.sliding] / self._full_areas[:, None, None]])
        lengths = np.array([tendon.weights.sum() * tendon.number for tendon in sliding])
        stretchiness = lengths / (self._moduli * self.anchored)[self.sliding] / self._full_areas
        self.stretchiness = np.append(np.zeros(len(self._hats)), stretchiness)
        self.relaxes = any(law and count for law, count in zip(self.laws, self.anchored, strict=True))

    def lost(self, strain: Array, unknowns: Array) -> Array:
        """The fall of stress that goes with a change of strain."""
        lost: Array = np.einsum("tis,...is->...ts", self._held, strain)
        if len(self.sliding):
            lost[..., self.sliding, :] = (unknowns[..., len(self._hats) :] / self._full_areas)[..., None]
        return lost

    def relax(self, stress: Array, days: float) -> Array:
        """Gives the loss over a step at its mean `stress`. An unbonded tendon shares it evenly along its length."""
        loss = np.zeros_like(stress)
        for place, (tendon, law) in enumerate(zip(self.tendons, self.laws, strict=True)):
            if law and self.anchored[place]:
                more = law.advance(stress[:, place], self.relaxed[:, place], days, self._elapsed[place], self.scale)
                self._elapsed[place] += days
                loss[:, place] = more if self.bonded[place] else (more @ tendon.weights)[:, None] / tendon.weights.sum()
        self.relaxed = self.relaxed + loss
        return loss

    def load(self, stress: Array) -> Array:
        return np.einsum("nts,tis->nis", stress, self.loads)
