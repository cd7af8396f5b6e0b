"""Figures for each tendon beyond its losses: its change with bending and live load, and what the site needs."""

from dataclasses import dataclass

import numpy as np

from losses.arrays import Array
from losses.required_inputs import optional
from losses.response.outcome import State, TendonLoss
from losses.response.over_tension import in_turn
from losses.response.states import States
from losses.staging.member import Member
from losses.staging.prestress import tension_from
from losses.tendons import measured as site
from losses.tendons.approximations import FrictionFormulas, friction_formulas
from losses.tendons.placed_tendon import TEXTBOOK_FIGURES
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.record import IN_APPENDIX
from losses.working.terms import ZERO, Symbol, Term, total

LIN = "Lin and Burns"


@dataclass(frozen=True)
class TendonFigures:
    loss: TendonLoss
    live_load_gain: Term | None
    over_tension: float
    #: One value for each of the tendon's `number`.
    over_tension_in_turn: Array | None
    bending_change: Term | None
    shim: float | None
    friction_formulas: FrictionFormulas | None
    measured: site.ElongationCheck | None


def figures(member: Member, states: States, losses: list[TendonLoss]) -> list[TendonFigures]:
    turns = in_turn(member)
    is_worked_in_turn = any(values.any() for values in turns.values())
    return [_figures(member, states, loss, turns.get(loss.tendon), is_worked_in_turn) for loss in losses]


def _figures(
    member: Member, states: States, loss: TendonLoss, turns: Array | None, is_worked_in_turn: bool
) -> TendonFigures:
    tendon = loss.tendon
    tendon.heading(TEXTBOOK_FIGURES, IN_APPENDIX)
    gain = _live_load_gain(member, tendon)
    over_tension = _over_tension(member, loss, is_printed=not (is_worked_in_turn and tendon.post_tensioned))
    if tendon.jacked:
        bending, shim = _post_tensioned(member, states, tendon)
    else:
        bending, shim = _bonded(member, states, tendon), None
    return TendonFigures(
        loss, gain, over_tension, turns, bending, shim, friction_formulas(tendon), site.compare(tendon)
    )


def _live_load_gain(member: Member, tendon: StressedTendon) -> Term | None:
    work, stress = member.work, tension_from(member, tendon.e, member.loads.live)
    if stress is ZERO or tendon.temporary:
        return ZERO
    with optional(work, "The rise of tendon stress under live load"):
        ratio = tendon.modulus / member.concrete.modulus
        if tendon.unbonded:
            title = "Concrete stress at the tendon from live load"
            work.formula("f_cl", title, -stress, kinds.STRESS, "Elastic section")
            stress = -tendon.averaged("f_clm", "Its mean along the tendon", -stress)
        return work.formula(
            "Delta_f_pLL", "Rise of stress under live load", ratio * stress, kinds.STRESS, "Compatibility"
        )
    return None


def _over_tension(member: Member, loss: TendonLoss, is_printed: bool) -> float:
    """The mean loss by elastic shortening. It has no line where the over-tension is worked turn by turn."""
    tendon, lost = loss.tendon, loss.parts["elastic_shortening"]
    title, values = "Over-tension: the mean loss by elastic shortening", member.along(lost)[tendon.present]
    if not values.any():
        return 0.0
    if not is_printed:
        return tendon.mean(np.where(tendon.present, member.along(lost), 0))
    if np.ptp(values) > 1e-9:
        return float(tendon.averaged("Delta_f_pO", title, lost).value)
    member.work.formula("Delta_f_pO", title, lost, kinds.STRESS, f"{LIN} section 4-3")
    return float(values[0])


def _bonded(member: Member, states: States, tendon: StressedTendon) -> Term:
    """The change from bending of steel that is bonded at release."""
    fibres, section = states.transfer.fibres, member.section
    stress = (fibres["bottom"] - fibres["top"]) * tendon.e / (section.centroid + section.top)
    return _bending_change(member, tendon, stress, "It is within the elastic shortening, and is not added.")


def _bending_change(member: Member, tendon: StressedTendon, stress: Term, note: str) -> Term:
    lost, title = tendon.modulus / member.modulus_at_transfer * stress, "Loss from the member's bending at transfer"
    return member.work.formula("Delta_f_pB", title, lost, kinds.STRESS, f"{LIN} section 4-9", note)


def _post_tensioned(member: Member, states: States, tendon: StressedTendon) -> tuple[Term | None, float]:
    """The change from bending and the shim. Both follow from means, since the tendon slides."""
    work, unit = member.work, kinds.STRESS.unit(member.work.system)
    whole = _concrete_stress(member, states.last_stressing or states.transfer, tendon.y)
    rows = {f"All, {unit}": whole}
    bent = _concrete_stress(member, states.transfer, tendon.y)
    bent = bent - _concrete_stress(member, states.transfer, member.section.centroid.value)
    at_transfer = member.age_of(tendon) is None and not tendon.input.restressing
    if at_transfer:
        rows[f"Bending, {unit}"] = bent
    title, how = "Mean concrete stress along the tendon after stressing", "Simpson's rule"
    stress = work.numeric("f_cw", title, tendon.mean(whole), kinds.STRESS, how, tendon.tenths(rows, figures=3))
    bending = None
    if at_transfer:
        mean = work.numeric("f_cb", "Mean of that from bending at transfer", tendon.mean(bent), kinds.STRESS, how)
        note = "It is not added: the jack makes up what comes before anchoring, and the rest is elastic shortening."
        bending = _bending_change(member, tendon, mean, note)
    return bending, _shim(member, tendon, stress)


def _concrete_stress(member: Member, state: State, height: Array) -> Array:
    top, bottom = member.along(state.fibres["top"]), member.along(state.fibres["bottom"])
    return bottom + (top - bottom) * height / member.shape.depth


def _shim(member: Member, tendon: StressedTendon, stress: Symbol) -> float:
    work, early = member.work, member.document.given.shrinkage_before_transfer
    shrinkage = ZERO if early is None else work.given("epsilon_sh0", "Shrinkage before transfer", early)
    shim = total(tendon.elongation.values()) + (stress / member.modulus_at_transfer + shrinkage) * tendon.length
    note = "Steel that is anchored by wedges takes no shims."
    if early is None:
        note += " No shrinkage before transfer is given, and none is counted."
    title = "Thickness of the shims, where the anchorage takes them"
    return float(work.formula("t_shim", title, shim, kinds.LENGTH, f"{LIN} example 4-6", note).value)
