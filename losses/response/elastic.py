"""The elastic deflection and shortening from actions that come on together."""

from dataclasses import dataclass

from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import Prestress
from losses.units import kinds
from losses.working.terms import ZERO, Symbol, Term, total

#: On the creep of a stress that grows with time.
AGEING_COEFFICIENT = 0.8


@dataclass(frozen=True)
class Elastic:
    deflection: Term
    shortening: Term


def modulus_for(member: Member, action: Action) -> Symbol:
    """An action of the age of transfer meets the modulus of that age."""
    return member.modulus_at_transfer if action.age is None and not action.composite else member.concrete.modulus


def named(actions: list[Action]) -> str:
    return ", ".join(action.name for action in actions) if len(actions) < 3 else f"{len(actions)} loads of one age"


def by_age(member: Member, actions: list[Action]) -> dict[tuple[float | None, bool], list[Action]]:
    """These and the sustained loads, by their age and by whether they act on the composite section."""
    sustained = [member.loads.sustained] if "loads.psi2" in member.definition.uses else []
    groups: dict[tuple[float | None, bool], list[Action]] = {}
    for action in (*actions, *member.loads.permanent, *sustained):
        if action.moment is not ZERO or action.axial is not ZERO:
            age = member.deck.age if member.deck and action.composite and action.age is None else action.age
            groups.setdefault((age, action.composite), []).append(action)
    return groups


def as_action(prestress: Prestress, age: float | None = None) -> Action:
    return Action("later tendons", prestress.moment, prestress.force, age)


def elastic(member: Member, suffix: str, what: str, actions: list[Action]) -> Elastic:
    work, action = member.work, actions[0]
    modulus = modulus_for(member, action)
    section = member.deck.section if member.deck and action.composite else member.section
    moment, axial = total(each.moment for each in actions), total(each.axial for each in actions)
    deflection: Term = ZERO
    shortening: Term = ZERO
    if moment is not ZERO:
        value = member.structure.deflection(member.along(moment / (modulus * section.inertia)))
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
    return Elastic(deflection, shortening)
