"""The nominal member's states through time, and the parts into which its loss is divided."""

from functools import cached_property

import numpy as np

from losses.arrays import Array
from losses.job import Progress
from losses.methods.time_step.analysis import Analysis
from losses.methods.time_step.timeline import step_ages, timeline
from losses.response.solution import Solution
from losses.staging.stepper import Stepper
from losses.structure.fields import apply

HOW = "Time steps"


class History(Solution):
    def __init__(self, analysis: Analysis, steps: int, progress: Progress) -> None:
        self.analysis = analysis
        schedule = timeline(analysis.member, steps)
        #: The age at the end of each step.
        self.ages = step_ages(schedule)[1]
        nominal = analysis.nominal()
        parts = analysis.parts(analysis.chains(schedule), nominal)
        #: The member's own concrete.
        self.concrete = parts[0]
        super().__init__(Stepper(analysis.member, parts, analysis.steel(nominal)), schedule, progress, HOW)

    @cached_property
    def parts(self) -> dict[str, Array]:
        """Creep is all strain but the elastic and the shrinkage."""
        tendons = self.member.tendons
        lost, relaxation, stress = self.own_losses, self.changes.relaxation, self.changes.stresses[0]
        waits = (self.lasts[:, None] & self.stressed)[..., None]
        moduli = np.array([[tendon.modulus.value] for tendon in tendons]) * waits
        rebound = stress[:, 1:] * self.steel.e
        rebound += stress[:, :1]
        rebound *= moduli * self.concrete.elastic
        shrinkage = np.broadcast_to(moduli * self.concrete.shrinkage, lost.shape)
        if self.concrete.shrinkage.shape[-1] > 1:
            shrinkage = shrinkage.copy()
        for place, tendon in enumerate(tendons):
            slides = slice(None if tendon.unbonded else self.pulled[place][-1])
            for values in (rebound, shrinkage) if shrinkage.flags.writeable else (rebound,):
                values[slides, place] = tendon.means(values[slides, place])[:, None]
        parts = super().parts | {
            "creep": (lost - relaxation) * waits - rebound - shrinkage,
            "shrinkage": shrinkage,
            "recovery": rebound,
            "relaxation": relaxation.copy(),
        }
        parts["relaxation"][0] = [self.member.along(loss) for loss in self.analysis.in_bed]
        return parts

    @cached_property
    def residual(self) -> float:
        """What the final stresses leave unbalanced, as a share of the tendons' force and of that force x depth."""
        steel = self.steel
        inside = apply(steel.mild_steel, self.final_strain)
        for part, stress in zip(self.concrete_parts, self.concretes, strict=True):
            inside = inside + part.resultant(stress[-1])
        applied = self.changes.external_forces(self.last_step)
        applied += steel.section_forces(self.tendons[-1:] * self.stressed[-1][:, None])[0]
        axial, moment = (inside - applied).reshape(2, -1)
        return float(max(np.abs(axial).max(), np.abs(moment / self.member.shape.depth).max()) / self.force[-1].max())
