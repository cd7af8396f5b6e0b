"""The stressing of all tendons by exact compatibility: the stepper with an elastic concrete and no time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from losses.arrays import Array, Values
from losses.staging.events import SELF_WEIGHT, ApplyLoads, Cut, Event, MakeComposite, RemoveSupports, Settle, Stress
from losses.staging.increments import Block
from losses.staging.member import Member
from losses.staging.parts import ConcretePart
from losses.staging.schedule import Schedule
from losses.staging.steel import SteelState
from losses.staging.stepper import Stepper
from losses.tendons.tendon import StressedTendon


class ShorteningCause(NamedTuple):
    """The strain that some tendons cause in the concrete at another. For one that slides it is the mean along it."""

    jacked: Sequence[int]
    strain: Values
    event: Stress


@dataclass(frozen=True)
class ElasticStressing:
    causes: dict[StressedTendon, list[ShorteningCause]]
    #: The strain of the sections after the first age of stressing, and after the last.
    first_strain: Array
    last_strain: Array
    #: The axial compression and the sagging moment that the supports add at the first stressing, beyond those of the
    #: self weight.
    first_restraint: Array
    #: All the reactions after the first stressing, and the steps up to it.
    first_reactions: Array
    first_blocks: Sequence[Block]

    def strain_at(self, tendon: StressedTendon) -> Values:
        return sum(cause.strain for cause in self.causes[tendon])


def stress_elastically(member: Member, stresses: Sequence[Values]) -> ElasticStressing:
    """From each tendon's stress before transfer, at the modulus of transfer, with mild steel and self weight."""
    schedule = Schedule(member.schedule.as_cast, _events_of_stressing(member.schedule))
    section, stations = member.section, np.ones(len(member.grid))
    moduli = np.full((schedule.steps, 1), member.modulus_at_transfer.value)
    concrete = ConcretePart(section.area.value, section.inertia.value, 0 * stations, moduli)
    steel = SteelState(member, np.array([[stress * stations for stress in stresses]]))

    causes: dict[StressedTendon, list[ShorteningCause]] = {tendon: [] for tendon in member.tendons}
    strain = np.zeros((2, len(stations)))
    weight = member.loads.self_weight
    restraint = -np.array([member.along(weight.axial), member.along(weight.moment)])
    after_first = None
    blocks: list[Block] = []
    for block in Stepper(member, [concrete], steel).run(schedule):
        strain = strain + block.steps[0].strain[0]
        restraint = restraint + block.supports.section_forces(1)[0] * [[1], [-1]]
        blocks += [] if after_first else [block]
        if isinstance(block.event, Stress):
            _add_causes(member, causes, block.event, block)
            after_first = after_first or (strain, restraint)
    assert after_first is not None
    reactions = sum(member.structures.spread(b.supports.external.structure, b.supports.reactions[0, 0]) for b in blocks)
    return ElasticStressing(causes, after_first[0], strain, after_first[1], np.asarray(reactions), blocks)


@dataclass(frozen=True)
class _Unfelt(RemoveSupports):
    """Supports leave, and what they give back is left to the loads."""

    @property
    def steps(self) -> int:
        return 0


def _events_of_stressing(schedule: Schedule) -> Iterator[Event]:
    """Each first pull meets the structure of its age. Later loads, the deck, cuts and further pulls play no part."""
    for event in schedule.events:
        if isinstance(event, Stress) and event.again:
            return
        if isinstance(event, RemoveSupports):
            yield _Unfelt(event.age, event.supports)
        elif isinstance(event, ApplyLoads):
            if SELF_WEIGHT in event.loads:
                yield event
        elif not isinstance(event, MakeComposite | Cut | Settle):
            yield event


def _add_causes(
    member: Member, causes: dict[StressedTendon, list[ShorteningCause]], event: Stress, block: Block
) -> None:
    """A sliding tendon has a cause for each group that is jacked after it, and a bonded one for the whole event."""
    sliding = [member.tendons[index] for index in block.sliding]
    for group, losses in zip(event.groups, block.sliding_losses, strict=True):
        for tendon, loss in zip(sliding, losses[0], strict=True):
            if loss:
                causes[tendon].append(ShorteningCause(group.tendons, loss / tendon.modulus.value, event))
    jacked = event.tendons
    for index in block.stage.bonded:
        tendon = member.tendons[index]
        causes[tendon].append(ShorteningCause(jacked, block.losses[0][0, index] / tendon.modulus.value, event))
