"""Deflection and shortening, for a method that has none of its own.

Each sustained action's elastic movement is multiplied by 1 + phi for its age, and that of the loss by 1 + 0.8 phi.
"""

from collections.abc import Iterator

import numpy as np

from losses.required_inputs import optional
from losses.response.camber import Camber
from losses.response.elastic import AGEING_COEFFICIENT, Elastic, Means, as_action, by_age, elastic, named, undone
from losses.response.growth import Growth, TimedMovement
from losses.response.outcome import MOVEMENT, Movement
from losses.response.states import States
from losses.staging.member import Member
from losses.units import kinds
from losses.working.record import Placement, Working
from losses.working.restating import lines_behind, placed
from losses.working.terms import ZERO, Term, total


def movement(member: Member, states: States) -> tuple[Movement, Growth | None]:
    """With the growth of its parts, if it has a final deflection."""
    work = member.work
    work.heading(MOVEMENT)
    released = _at_transfer(states, work)
    with optional(work, "The final deflection"):
        if states.erection:
            camber = Camber(states, states.erection, released)
            return camber.movement(), camber.growth
        return _final(states, released)
    return Movement(released.moved.deflection), None


def unrecorded_growth(states: States) -> Growth:
    """For a method that works out its own deflection, but not at every stage."""
    work = states.member.work.draft()
    parts = [_at_transfer(states, work), *_later(states, work)]
    return Growth(states.member, states.timing, parts, states.outcome.creeps)


def _at_transfer(states: States, work: Working) -> TimedMovement:
    member, first = states.member, states.first_actions
    camber = elastic(member, "p", "prestress at transfer", first, work)
    weight = elastic(member, "g", "self weight", [member.loads.self_weight], work)
    transfer = work.formula(
        "delta_0", "Deflection at transfer", camber.deflection + weight.deflection, kinds.LENGTH, "Sum"
    )
    moved = Elastic(transfer, camber.shortening + weight.shortening, camber.yielding + weight.yielding)
    return TimedMovement(states.stressings[0].age, [*first, member.loads.self_weight], moved)


def _later(states: States, work: Working) -> Iterator[TimedMovement]:
    member, changes = states.member, states.changes_of_prestress
    for place, (age, actions) in enumerate(by_age(member, changes), 1):
        yield TimedMovement(age, actions, elastic(member, str(place), named(actions), actions, work))
    if states.outcome.creeps or changes:
        now = [as_action(states.effective), *states.rebar_at(member.schedule.final)]
        actions = [*now, *map(undone, (*states.first_actions, *changes))]
        moved = elastic(member, "L", "the loss after transfer", actions, work)
        yield TimedMovement(states.stressings[0].age, actions, moved, gradual=True)


def print_at_greatest(member: Member, moved: Movement) -> None:
    """Work the deflection where it is greatest, and not at the governing station, which may be a support."""
    work = member.work
    figures = [moved.transfer, *moved.stages.values(), *([moved.final] if moved.final else [])]
    station = member.grid.peak(np.max([np.abs(member.along(figure)) for figure in figures], axis=0))
    lines = lines_behind(work, figures, station)
    elsewhere = np.arange(len(member.grid)) != member.governing[0]
    work.lines += placed(lines, "Deflection", Placement("deflection", station))
    for line in lines:
        if line.symbol.name.startswith("delta"):
            line.where = elsewhere if line.where is None else line.where & elsewhere


def _final(states: States, released: TimedMovement) -> tuple[Movement, Growth]:
    member, creeps = states.member, states.outcome.creeps
    work, mean = member.work, Means(member)
    ages = [released.age, *(age for age, _ in by_age(member, states.changes_of_prestress))]
    phi = {age: mean(member.creep_and_shrinkage.creep_from(age)) if creeps else ZERO for age in dict.fromkeys(ages)}
    shrunk = mean(member.creep_and_shrinkage.shrinkage) * member.loads.length if creeps else ZERO
    parts = [released, *_later(states, work)]
    growth = Growth(member, states.timing, parts, creeps)
    if creeps:
        work.assume(
            "The final deflection multiplies each sustained action's elastic deflection by 1 + φ for its age, and that "
            f"of the loss by 1 + {AGEING_COEFFICIENT} φ, where φ is the creep coefficient. It is an estimate."
        )

    def grown(part: TimedMovement, moved: Term) -> Term:
        creep = AGEING_COEFFICIENT * phi[part.age] if part.gradual else phi[part.age]
        return moved * (1 + creep) if creeps and part.creeps else moved

    deflection = total(grown(part, part.moved.deflection) for part in parts) + growth.recorded_corrections("", np.inf)
    shortening = total(grown(part, part.moved.shortening) for part in parts) + shrunk
    how = "Creep multipliers" if creeps else "Sum"
    found = Movement(
        released.moved.deflection,
        work.formula("delta_f", "Final deflection", deflection, kinds.LENGTH, how),
        work.formula("u_f", "Final shortening of the member", shortening, kinds.LENGTH, how),
    )
    return found, growth
