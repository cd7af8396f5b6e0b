"""The member's life as a list of phases: what happens at one age, and the steps of time between."""

from dataclasses import dataclass

import numpy as np

from losses.arrays import Array
from losses.staging.member import Member
from losses.staging.sequence import stages
from losses.structure.loads import Action
from losses.tendons.tendon import StressedTendon


@dataclass(frozen=True)
class Phase:
    """`ages` bound its steps. An event is one step of no duration: a stressing, or loads."""

    ages: Array
    groups: list[list[StressedTendon]] | None = None
    loads: tuple[Action, ...] = ()

    @property
    def lasts(self) -> bool:
        return bool(self.ages[-1] > self.ages[0])


def timeline(member: Member, steps: int) -> list[Phase]:
    """Steps are even in log(1 + days since the last event). Each stretch between events has at least one."""
    transfer, final = member.concrete.transfer.value, member.concrete.final.value
    stressed = {member.age_of(groups[0][0]) or transfer: groups for groups in stages(member)}
    loads: dict[float, list[Action]] = {}
    for action in member.loads.permanent:
        loads.setdefault(action.age or transfer, []).append(action)
    events = {transfer, *stressed, *loads, *([member.deck.age] if member.deck else [])}
    starts = sorted(age for age in events if age <= final)
    lengths = np.log1p(np.diff([*starts, final]))
    bounds = np.round(steps * np.cumsum(lengths) / (lengths.sum() or 1))
    counts = np.maximum(np.diff(bounds, prepend=0), 1).astype(int)

    phases = []
    for start, end, length, count in zip(starts, [*starts[1:], final], lengths, counts, strict=True):
        instant, weight = np.array([start, start]), (member.loads.self_weight,) if start == transfer else ()
        if start in stressed or weight:
            phases.append(Phase(instant, stressed.get(start), weight))
        if start in loads:
            phases.append(Phase(instant, loads=tuple(loads[start])))
        if end > start:
            phases.append(Phase(np.append(start + np.expm1(length * np.arange(count) / count), end)))
    return phases
