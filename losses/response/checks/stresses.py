"""The stress that is checked at one level of the section: with the live loads and the prestress at their worst."""

from dataclasses import dataclass

import numpy as np

from losses.arrays import Array
from losses.codes.limits import Combination, PrestressFactors
from losses.response.fibres import FIBRES, fibres_under
from losses.response.stage_state import StageState, on_composite_section
from losses.result.types import Fibre
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import FORCE, NUMBER, SECTION_MOMENT, STRESS
from losses.working.terms import ZERO, Symbol, Term, total

#: The direction in which a stress is pushed: towards compression, or towards tension.
GREATEST, LEAST = 1, -1
_LIVE_LOADS: dict[Combination, str] = {
    "quasi-permanent": "ψ2 times the live loads",
    "frequent": "ψ1 times the live loads",
    "characteristic": "the live loads",
}


@dataclass(frozen=True)
class Height:
    """A level in the member's own concrete that is not a face."""

    words: str
    #: Above the soffit.
    y: Symbol


Level = Fibre | Height


def checked_stress(
    state: StageState, level: Level, direction: int, combination: Combination, live_factor: float = 1.0
) -> Symbol:
    """Record the greatest or the least compression at a level."""
    stress = permanent = _permanent(state, level)
    stress += _variation(state, level, direction)
    if combination != "permanent":
        stress += _live(state, level, direction, combination, live_factor)
    if stress is permanent and isinstance(stress, Symbol):
        return stress
    words = level.words if isinstance(level, Height) else f"at the {FIBRES[level][1]}"
    title = f"{'Greatest' if direction == GREATEST else 'Least'} stress {words}"
    return state.work.formula("f_chk", title, stress, STRESS, "Sum")


def worst_live_stress(member: Member, level: Level, direction: int) -> Array:
    """The stress from the pieces of live load that push it one way, on no sheet."""
    pieces = _from_action(member, member.loads.live_pieces, level).value
    return np.asarray(np.where(direction * pieces > 0, pieces, 0).sum(axis=0))


def from_prestress(state: StageState, level: Level) -> Array:
    """The stress from the tendons alone."""
    member = state.member
    return member.along(total(_from_action(member, action, level) for action in state.all_prestress))


def _permanent(state: StageState, level: Level) -> Term:
    if not isinstance(level, Height):
        return state.fibres[level]
    section, top, bottom = state.member.section, state.fibres["top"], state.fibres["bottom"]
    stress = bottom + (top - bottom) * level.y / (section.centroid + section.top)
    return state.work.formula("f_lev", f"Stress {level.words} under the same", stress, STRESS, "Plane sections")


def _from_action(member: Member, action: Action, level: Level) -> Term:
    if isinstance(level, Height):
        section = member.deck.section if member.deck and action.composite else member.section
        return section.stress(action.axial, action.moment, section.centroid - level.y)
    return fibres_under(member, None, [action])[level]


def _variation(state: StageState, level: Level, direction: int) -> Term:
    """What the upper or the lower value of the prestress adds, whichever is worse at each station."""
    member, work = state.member, state.work
    groups: dict[tuple[PrestressFactors, bool], list[StressedTendon]] = {}
    for tendon in state.tendons:
        if factors := member.limits.prestress_factors(tendon):
            groups.setdefault((factors, on_composite_section(member, tendon)), []).append(tendon)
    added: Term = ZERO
    for place, ((factors, _), tendons) in enumerate(groups.items(), 1):
        effect = total(_from_action(member, action, level) for action in state.prestress(tendons))
        if effect is ZERO or factors.lower == factors.upper == 1:
            continue
        suffix = str(place) if len(groups) > 1 else ""
        effect = work.formula(
            f"f_cP{suffix}", "Stress there from the prestress alone", effect, STRESS, "Elastic section"
        )
        factor = np.where(direction * member.along(effect) > 0, factors.upper, factors.lower)
        title = f"The worse of the factors {factors.lower:g} and {factors.upper:g} on the prestress"
        added += (work.lookup(f"r_P{suffix}", title, factor, NUMBER, factors.clause) - 1) * effect
    return added


def _live(state: StageState, level: Level, direction: int, combination: Combination, live_factor: float) -> Term:
    member, work = state.member, state.work
    loads = member.loads
    shares = _shares(member, combination)[:, None]
    if not shares.any():
        return ZERO
    on = shares * (direction * _from_action(member, loads.live_pieces, level).value > 0)
    title, how = f"from {_LIVE_LOADS[combination]}, placed at their worst", "Span by span"
    moments, axials = (np.sum(pieces * on, axis=0) for pieces in (loads.live_moments, loads.live_axials))
    moment = work.numeric("M_Q", f"Moment {title}", moments, SECTION_MOMENT, how) if moments.any() else ZERO
    axial = work.numeric("N_Q", f"Axial force {title}", axials, FORCE, how) if axials.any() else ZERO
    stress = _from_action(member, Action("", moment, axial, composite=loads.live.composite), level)
    if live_factor == 1 or stress is ZERO:
        return stress
    return work.given("gamma_LL", "Factor on the live loads for tension", live_factor) * stress


def _shares(member: Member, combination: Combination) -> Array:
    """Of each piece of live load, the share that acts."""
    loads = member.loads.load_of_piece
    match combination:
        case "quasi-permanent":
            if not all(load.gives("psi2") for load in loads):
                member.work.default("ψ2 is not given for every live load, and is taken as 0 where it is missing.")
            return np.array([load.psi2 for load in loads])
        case "frequent":
            if any(load.psi1 is None for load in loads):
                member.work.default("ψ1 is not given for every live load, and is taken as 1 where it is missing.")
            return np.array([1.0 if load.psi1 is None else max(load.psi1, load.psi2) for load in loads])
    return np.ones(len(loads))
