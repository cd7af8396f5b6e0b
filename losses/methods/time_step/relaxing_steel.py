"""The relaxation of the tendons from step to step."""

from collections.abc import Sequence

import numpy as np

from losses.arrays import Array, Mask
from losses.materials.laws import RelaxationLaw
from losses.staging.member import Member


class TendonRelaxation:
    """Arrays have the axes sample, tendon, station. `scale` multiplies each sample's law."""

    def __init__(self, member: Member, laws: Sequence[RelaxationLaw | None], in_bed: Array, scale: Array) -> None:
        self._tendons = member.tendons
        self._laws = laws
        self._scale = scale[:, None]
        #: What each tendon has lost so far, and the days for which it has been under stress.
        self._relaxed = in_bed
        bed_times = [0.0 if tendon.post_tensioned else tendon.input.bed_time for tendon in member.tendons]
        self._elapsed = [member.concrete.transfer.value if days is None else days for days in bed_times]

    def acts(self, stressed: Mask) -> bool:
        return any(law and is_stressed for law, is_stressed in zip(self._laws, stressed, strict=True))

    def advance(self, stress: Array, days: float, stressed: Mask, bonded: Mask) -> Array:
        """The loss over a step at its mean `stress`. A sliding tendon shares it evenly along its length."""
        loss = np.zeros(stress.shape)
        for index, (tendon, law) in enumerate(zip(self._tendons, self._laws, strict=True)):
            if law and stressed[index]:
                more = law.advance(stress[:, index], self._relaxed[:, index], days, self._elapsed[index], self._scale)
                self._elapsed[index] += days
                loss[:, index] = more if bonded[index] else tendon.means(more)[:, None]
        self._relaxed = self._relaxed + loss
        return loss
