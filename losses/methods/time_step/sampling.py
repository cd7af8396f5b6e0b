"""Members drawn at random about the nominal one, in batches that give the same numbers wherever they are worked."""

import io
import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from losses.arrays import Array
from losses.errors import InputError, refusal
from losses.methods.time_step.analysis import Analysis, Samples
from losses.methods.time_step.chain import Chain
from losses.methods.time_step.options import TimeStepOptions, Uncertainty
from losses.methods.time_step.timeline import timeline
from losses.staging.definition import MemberDefinition
from losses.staging.increments import total_deflection
from losses.staging.member import Member
from losses.tendons.pulls import ScaledFriction
from losses.working.record import Working

INPUTS = ("creep", "shrinkage", "relaxation", "modulus", "humidity", "friction")
BATCH = 1000
#: Draws are cut off at so many standard deviations. Humidity and friction are worked at nodes, and interpolated.
REACH = 3.5
NODES = np.linspace(-REACH, REACH, 15)
#: The most samples x stations in one run of the stepper, so that its arrays stay in the processor's cache.
CHUNK = 5000


def batch_count(scatter: Uncertainty | None) -> int:
    return math.ceil(scatter.samples / BATCH) if scatter else 0


def draws(scatter: Uncertainty, batch: int) -> Array:
    """Standard normal numbers: a row a sample, a column for each of `INPUTS`."""
    count = min(BATCH, scatter.samples - batch * BATCH)
    return np.random.default_rng([scatter.seed, batch]).standard_normal((count, len(INPUTS))).clip(-REACH, REACH)


def factors(variation: float, normal: Array) -> Array:
    """Lognormal, with a mean of one."""
    spread = math.sqrt(math.log1p(variation**2))
    return np.exp(spread * normal - spread**2 / 2)


def _between_nodes(nodes: Array, at: Array) -> Array:
    """The weight of each node in each sample."""
    return np.array([np.interp(at, nodes, row) for row in np.eye(len(nodes))]).T


class Sampler:
    """It works at the stations that are shown and no others, and prints nothing."""

    def __init__(self, definition: MemberDefinition, options: TimeStepOptions, scatter: Uncertainty) -> None:
        self.member = Member(definition, Working(definition.document.units))
        self.scatter = scatter
        self.analysis = Analysis(self.member, options)
        self.schedule = timeline(self.member, options.steps)

    @cached_property
    def _chains(self) -> list[Chain]:
        """The chains, with a row for each node of humidity."""
        humidities = np.clip((self.member.document.humidity or 0) + self.scatter.humidity * NODES, 0, 100)
        return self.analysis.chains(self.schedule, humidities)

    @cached_property
    def _scaled(self) -> dict[int, ScaledFriction]:
        try:
            jacked = [tendon for tendon in self.member.tendons if tendon.post_tensioned and self.scatter.friction]
            return {
                tendon.layout.index: ScaledFriction(tendon, factors(self.scatter.friction, NODES)) for tendon in jacked
            }
        except InputError:
            message = "With the most friction that is drawn, a tendon goes slack. Give less scatter."
            raise refusal("method.uncertainty.friction", message) from None

    def _stresses(self, friction: Array) -> Array:
        """The tendons' stresses after set, for each factor on their friction."""
        stresses = self.analysis.nominal().stresses.repeat(len(friction), axis=0)
        for place, tendon in self._scaled.items():
            stresses[:, place] = tendon.after_set(friction)
        return stresses

    def samples(self, normal: Array) -> Samples:
        drawn, scatter = dict(zip(INPUTS, normal.T, strict=True)), self.scatter
        scales = [factors(getattr(scatter, name), drawn[name]) for name in INPUTS[:4]]
        friction = factors(scatter.friction, drawn["friction"])
        creep, shrinkage, relaxation, modulus = scales
        humidities = _between_nodes(NODES, drawn["humidity"])
        return Samples(creep, shrinkage, relaxation, modulus, humidities, self._stresses(friction), friction)

    def finals(self, normal: Array, progress: Callable[[float], None]) -> Array:
        """The final force and deflection of each sample."""
        member, size, everything = self.member, max(CHUNK // len(self.member.grid), 8), self.samples(normal)
        found = np.empty((2, len(normal), len(member.grid)))
        for start in range(0, len(normal), size):
            progress(start / len(normal))
            part = slice(start, start + size)
            samples = Samples(**{name: values[part] for name, values in vars(everything).items()})
            stepper = self.analysis.stepper(self._chains, samples)
            found[1, part] = total_deflection(stepper.run(self.schedule))
            found[0, part] = stepper.steel.section_forces(stepper.steel.stress)[:, 0]
        return found

    def batch(self, index: int, progress: Callable[[float], None]) -> bytes:
        packed = io.BytesIO()
        np.save(packed, self.finals(draws(self.scatter, index), progress).astype(np.float32))
        return packed.getvalue()


def unpacked(batch: bytes) -> Array:
    found: Array = np.load(io.BytesIO(batch), allow_pickle=False)
    return found
