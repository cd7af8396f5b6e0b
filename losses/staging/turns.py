"""The turns of the jacks in one stressing: what each adds, and which tendons are anchored while it does."""

import numpy as np

from losses.arrays import Array, ratio
from losses.staging.events import Stress
from losses.staging.steel import SteelState


class Turns:
    """Of a `number` of identical tendons, one is pulled in each turn. One that is pulled again is unseated for that."""

    def __init__(self, steel: SteelState, event: Stress) -> None:
        self._steel = steel
        self._again = steel.mask(event.again)
        self._anchored = steel.pulls * ~steel.mask(event.first_pulled)
        #: What the further pulls have added to each tendon's mean stress.
        self.raised: Array = np.zeros_like(steel.stress) if event.again else np.zeros(())
        #: By sample and tendon, what an anchored one has lost in this stressing so far.
        self._lost = np.zeros(steel.stress.shape[:2])
        self._seated: dict[int, Array] = {}

    @property
    def engaged(self) -> Array:
        """The share of each sliding tendon that is anchored."""
        return np.asarray(self._anchored / self._steel.pulls)[self._steel.sliding]

    def pull(self, turn: list[int]) -> Array:
        """What this turn adds to the sections."""
        steel = self._steel
        rise = steel.stress[:, turn]
        for place, index in enumerate(turn):
            if self._again[index]:
                present = rise[:, place] - self._lost[:, index, None]
                if index not in self._seated:
                    self._seated[index] = steel.restressing[index].pull(present)
                rise[:, place] = self._seated[index] - present
                self.raised[:, index] += rise[:, place] / steel.pulls[index]
                self._anchored[index] -= 1
        return steel.section_forces_of(turn, rise / steel.pulls[turn, None])

    def anchor(self, turn: list[int], redundants: Array) -> None:
        """End the turn, which has caused these redundants."""
        if self._again.any():
            self._lost[:, self._steel.sliding] += ratio(self._steel.sliding_loss(redundants), self.engaged)
        self._anchored[turn] += 1
