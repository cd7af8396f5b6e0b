"""The concrete parts of the section, as the stepper sees them: the member's own concrete, and a deck."""

import numpy as np

from losses.arrays import Array, Values
from losses.structure.fields import apply, stiffness_of


class ConcretePart:
    """An elastic part, whose centroid lies `e` below the member's axis at each station.

    A part that creeps and shrinks overrides `unstressed`, `holding_stress` and `take`.
    Fields have the samples as their first axis.
    """

    def __init__(self, area: Values, inertia: Values, e: Array, moduli: Array, first_step: int = 0) -> None:
        """`moduli` has the axes step, from `first_step` on, and sample. It may have a third, of stations."""
        self.moduli = moduli
        self.first_step = first_step
        self.field_shape = (moduli.shape[1], 2, len(e))
        #: Its stiffness at a modulus of one.
        self.geometry = stiffness_of(area, e, inertia)
        self._on_axis = None if e.any() else self.geometry[None, :2]
        self._moduli = moduli[:, :, None] if moduli.ndim > 2 else moduli[..., None, None]
        # With one sample, a plain number multiplies a field three times as fast as an array of one number does.
        self._factors = moduli[:, 0].tolist() if moduli.shape[1:] == (1,) else self._moduli

    def unstressed(self) -> "ConcretePart":
        """The same part before its first step, with no shrinkage."""
        return self

    def stiffness(self, steps: range) -> Array:
        return self._moduli[steps.start - self.first_step : steps.stop - self.first_step] * self.geometry

    def resultant(self, stress: Array) -> Array:
        """The section forces of a field of stress in this part."""
        return apply(self.geometry, stress) if self._on_axis is None else self._on_axis * stress

    def holding_stress(self, step: int) -> Array:
        """The tension that would hold the part still through a step, against its free strain."""
        return np.zeros(self.field_shape)

    def take(self, step: int, strain: Array, holding_stress: Array) -> Array:
        """End the step with this change of strain, and return the change of stress."""
        change: Array = self._factors[step - self.first_step] * strain
        change -= holding_stress
        return change
