"""The elastic deflection and shortening from actions that come on together."""

from dataclasses import dataclass

import numpy as np

from losses.arrays import Values
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import Prestress
from losses.staging.schedule import Stage
from losses.units import kinds
from losses.working.record import Working
from losses.working.terms import ZERO, Symbol, Term, total

#: On the creep of a stress that grows with time.
AGEING_COEFFICIENT = 0.8


@dataclass(frozen=True)
class Elastic:
    deflection: Term
    shortening: Term
    #: The part of the deflection that is the yielding of the supports.
    yielding: Values = 0.0


def modulus_for(member: Member, action: Action) -> Symbol:
    """An action of the age of transfer meets the modulus of that age."""
    return member.modulus_at_transfer if action.age is None and not action.composite else member.concrete.modulus


def named(actions: list[Action]) -> str:
    return ", ".join(action.name for action in actions) if len(actions) < 3 else f"{len(actions)} loads of one age"


def by_age(member: Member, actions: list[Action]) -> list[tuple[float | None, list[Action]]]:
    """These and the sustained loads, in groups that come on together."""
    sustained = [member.loads.sustained] if "loads.psi2" in member.definition.uses else []
    groups: dict[tuple[float | None, bool, int], list[Action]] = {}
    for action in (*actions, *member.loads.permanent, *sustained):
        if action.moment is not ZERO or action.axial is not ZERO:
            age = member.deck.age if member.deck and action.composite and action.age is None else action.age
            progress = action.stage.progress if action.stage else -1
            groups.setdefault((age, action.composite, progress), []).append(action)
    return [(age, together) for (age, _, _), together in groups.items()]


def as_action(prestress: Prestress, age: float | None = None, stage: Stage | None = None) -> Action:
    return Action("later tendons", prestress.moment, prestress.axial, age, stage=stage, reactions=prestress.reactions)


def undone(action: Action) -> Action:
    return Action("", -action.moment, -action.axial, reactions=-action.reactions)


def elastic(member: Member, suffix: str, what: str, actions: list[Action], work: Working | None = None) -> Elastic:
    """On the structure on which the first of them comes on."""
    work, action = work or member.work, actions[0]
    modulus = modulus_for(member, action)
    section = member.structures.section(action.composite)
    moment, axial = total(each.moment for each in actions), total(each.axial for each in actions)
    deflection: Term = ZERO
    shortening: Term = ZERO
    yielding: Values = 0.0
    if moment is not ZERO:
        structure = member.structures.at(action.stage or member.schedule.final)
        reactions = sum((each.reactions for each in actions), np.zeros(len(member.structures.reactions)))
        moved = structure.support_movement(reactions[structure.places], sum(each.imposed for each in actions))
        value = structure.deflection(member.along(moment / (modulus * section.inertia)), moved)
        if member.structures.has_springs:
            yielding = structure.deflection(np.zeros(len(member.grid)), moved)
        note = f"Its moment over {modulus.name} {section.inertia.name}, integrated twice along the member."
        deflection = work.numeric(
            f"delta_{suffix}", f"Elastic deflection from {what}", value, kinds.LENGTH, "Integral", note=note
        )
    if axial is not ZERO:
        length = float(member.grid.weights @ member.along(axial / (modulus * section.area)))
        note = f"Its axial force over {modulus.name} {section.area.name}, integrated along the member."
        shortening = work.numeric(
            f"u_{suffix}", f"Elastic shortening from {what}", length, kinds.LENGTH, "Integral", note=note
        )
    return Elastic(deflection, shortening, yielding)


class Means:
    """Creep and shrinkage differ along a member whose section does. Its movement takes their means."""

    def __init__(self, member: Member) -> None:
        self._member = member
        self._found: dict[str, Symbol] = {}

    def __call__(self, of: Term) -> Term:
        if not (isinstance(of, Symbol) and np.ndim(of.value)):
            return of
        if of.name not in self._found:
            mean = float(self._member.lengthwise(of.value))
            title, note = "Mean along the member", f"Of {of.name}."
            self._found[of.name] = self._member.work.numeric(
                f"{of.name}v", title, mean, of.kind, "Simpson's rule", note=note
            )
        return self._found[of.name]
