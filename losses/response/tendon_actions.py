"""What tendons do to the member at given stresses, as actions of their own ages."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from losses.arrays import Array, Values
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.schedule import Stage
from losses.units.kinds import FORCE, SECTION_MOMENT
from losses.working.record import Working
from losses.working.terms import ZERO, Symbol, Term, total


def of_reactions(member: Member, name: str, reactions: Array, age: float | None, stage: Stage) -> Action:
    axial, moment = member.structures.forces(reactions, stage.composite)
    thrust: Term = Symbol("N", axial, FORCE) if member.structures.held_lengthwise else ZERO
    return Action(name, Symbol("M", moment, SECTION_MOMENT), thrust, age, stage.composite, stage, reactions)


def of_tendons(
    member: Member, name: str, tendons: Sequence[int], stresses: Sequence[Values], age: float | None, stage: Stage
) -> Action:
    """On the structure of a stage before any deck acts. `stresses` has an entry for every tendon of the member."""
    chosen = [member.tendons[index] for index in tendons]
    forces = [tendon.areas * np.where(tendon.present, stresses[tendon.layout.index], 0) for tendon in chosen]
    force = np.sum(forces, axis=0)
    primary = -np.sum([each * tendon.e.value for each, tendon in zip(forces, chosen, strict=True)], axis=0)
    reactions = member.structures.holding(stage, primary, force)
    thrust, secondary = member.structures.forces(reactions)
    moment, axial = Symbol("M", primary + secondary, SECTION_MOMENT), Symbol("N", force + thrust, FORCE)
    return Action(name, moment, axial, age, False, stage, reactions)


def given_back(member: Member, actions: Sequence[Action], name: str, until: Stage | None = None) -> Iterator[Action]:
    """What the supports give back of these actions, each time that some leave."""
    schedule = member.schedule
    carried = np.zeros(len(member.structures.reactions))
    for done, event in enumerate(schedule.removals[: (until or schedule.final).removals]):
        carried = carried + sum(a.reactions for a in actions if a.stage and a.stage.removals == done)
        if (change := member.structures.given_back(event, carried)).any():
            carried = carried + change
            yield of_reactions(member, name, change, event.age, schedule.after(event))


def recorded_sum(work: Working, suffix: str, what: str, actions: Sequence[Action]) -> Action:
    """Put such actions on the sheet, as one on the section that carries them."""
    moment, axial = total(action.moment for action in actions), total(action.axial for action in actions)
    moment = work.numeric(f"M_{suffix}", f"Moment from {what}", moment.value, SECTION_MOMENT, "Continuous beam")
    if axial is not ZERO:
        axial = work.numeric(f"N_{suffix}", f"Axial force from {what}", axial.value, FORCE, "Continuous beam")
    return replace(actions[-1], moment=moment, axial=axial, reactions=sum(action.reactions for action in actions))
