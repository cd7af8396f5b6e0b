"""Deflection and shortening, for a method that has none of its own.

Each sustained action's elastic movement is multiplied by 1 + phi for its age, and that of the loss by 1 + 0.8 phi.
"""

import numpy as np

from losses.required_inputs import optional
from losses.response.camber import Camber
from losses.response.elastic import AGEING_COEFFICIENT, Elastic, as_action, by_age, elastic, named
from losses.response.outcome import MOVEMENT, Movement
from losses.response.states import States
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.units import kinds
from losses.working.record import Placement
from losses.working.restating import lines_behind, placed
from losses.working.terms import ZERO, Term, total


def movement(member: Member, states: States) -> Movement:
    work, shortening = member.work, states.outcome.shortening
    work.heading(MOVEMENT)
    first = [as_action(states.stressings[0].prestress), *([shortening.rebar_at_transfer] if shortening else [])]
    camber = elastic(member, "p", "prestress at transfer", first)
    weight = elastic(member, "g", "self weight", [member.loads.self_weight])
    sag = camber.deflection + weight.deflection
    transfer = work.formula("delta_0", "Deflection at transfer", sag, kinds.LENGTH, "Sum")
    with optional(work, "The final deflection"):
        released = Elastic(transfer, camber.shortening)
        if states.erection:
            return Camber(states, states.erection, first, released).movement()
        return _final(member, states, first, released)
    return Movement(transfer)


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


def _final(member: Member, states: States, first: list[Action], transfer: Elastic) -> Movement:
    work, creep_and_shrinkage, creeps = member.work, member.creep_and_shrinkage, states.outcome.creeps
    stressed = [as_action(stage.prestress, stage.age) for stage in states.stressings[1:]]
    groups = by_age(member, stressed)
    start = states.stressings[0].age
    phi = {
        age: creep_and_shrinkage.creep_from(age) if creeps else ZERO
        for age in dict.fromkeys([start, *(a for a, _ in groups)])
    }
    shrunk = creep_and_shrinkage.shrinkage * member.loads.length if creeps else ZERO

    parts = [(transfer, phi[start])]
    for place, ((age, _), actions) in enumerate(groups.items(), 1):
        parts.append((elastic(member, str(place), named(actions), actions), phi[age]))
    if creeps or stressed:
        undone = [Action("", -action.moment, -action.axial) for action in (*first, *stressed)]
        loss = elastic(member, "L", "the loss after transfer", [as_action(states.effective), *states.rebar, *undone])
        parts.append((loss, AGEING_COEFFICIENT * phi[start]))
    if creeps:
        work.assume(
            "The final deflection multiplies each sustained action's elastic deflection by 1 + φ for its age, and that "
            f"of the loss by 1 + {AGEING_COEFFICIENT} φ, where φ is the creep coefficient. It is an estimate."
        )

    def grown(name: str) -> Term:
        return total(
            getattr(part, name) if creep is ZERO else getattr(part, name) * (1 + creep) for part, creep in parts
        )

    how = "Creep multipliers" if creeps else "Sum"
    return Movement(
        transfer.deflection,
        work.formula("delta_f", "Final deflection", grown("deflection"), kinds.LENGTH, how),
        work.formula("u_f", "Final shortening of the member", grown("shortening") + shrunk, kinds.LENGTH, how),
    )
