"""Each tendon, and all of them together, as the result gives them."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from losses.arrays import Mask, Values
from losses.response.converter import UnitConverter
from losses.response.outcome import TendonLoss
from losses.response.tendons import TendonFigures
from losses.result import types
from losses.staging.member import Member
from losses.tendons.jacking import JackingResult
from losses.tendons.tendon import Pull, StressedTendon
from losses.units.kinds import AREA, FORCE, LENGTH, NUMBER, POSITION, STRESS, Kind
from losses.working.terms import ZERO, Term


def _stresses(loss: TendonLoss) -> list[Term]:
    """A tendon's stress at each stage, in the order that `_by_stage` takes."""
    tendon = loss.tendon
    return [tendon.jacking, tendon.after_friction, tendon.after_set, loss.after_transfer, loss.final]


def _by_stage(
    convert: UnitConverter, values: Sequence[Values], kind: Kind, where: Mask | None = None
) -> types.TendonStages[list[Any]]:
    jacking, after_friction, after_anchor_set, after_transfer, final = convert.rows(values, kind, where)
    return {
        "jacking": jacking,
        "after_friction": after_friction,
        "after_anchor_set": after_anchor_set,
        "after_transfer": after_transfer,
        "final": final,
    }


def _parts(loss: TendonLoss, loss_names: dict[str, str]) -> dict[str, Term]:
    return {part: loss.parts.get(part, ZERO) for part in loss_names} | {"total": loss.total}


def _ends(convert: UnitConverter, values: Mapping[types.End, Values], kind: Kind) -> types.Ends:
    """Zero at an end that has no value."""
    return {
        "left": convert.number(values.get("left", 0.0), kind),
        "right": convert.number(values.get("right", 0.0), kind),
    }


def tendon_result(
    convert: UnitConverter, figures: TendonFigures, loss_names: dict[str, str], transfer: float | None
) -> types.TendonResult:
    tendon = figures.loss.tendon
    stresses = _stresses(figures.loss)
    found: types.TendonResult = {
        "name": tendon.name,
        "system": tendon.system,
        "number": tendon.number,
        "area": convert.along(tendon.areas, AREA, tendon.present),
        "stress": _by_stage(convert, stresses, STRESS, tendon.present),
        "force": _by_stage(convert, [tendon.areas * stress.value for stress in stresses], FORCE, tendon.present),
        "losses": convert.each(_parts(figures.loss, loss_names), STRESS, tendon.present),
        "elongation": _ends(convert, tendon.elongation, LENGTH),
        "elongation_from_datum": _ends(convert, tendon.elongation_from_datum, LENGTH),
        "set_length": _set_lengths(convert, tendon.jacked),
        "live_load_gain": convert.along_if_known(figures.live_load_gain, STRESS, tendon.present),
        "over_tension": convert.number(figures.over_tension, STRESS),
        "over_tension_in_turn": convert.number(figures.over_tension_in_turn, STRESS),
        "bending_change": convert.along_if_known(figures.bending_change, STRESS, tendon.present),
        "friction_formulas": _friction_formulas(convert, figures),
        "shim": convert.number(figures.shim, LENGTH),
        "measured": _measured(convert, figures),
    }
    if tendon.pulls and len({stress.value for stress in tendon.pulls[-1].jacks.values()}) > 1:
        found["jacking_at_ends"] = _ends(convert, tendon.pulls[-1].jacks, STRESS)
    if tendon.input.restressing:
        found["earlier_pulls"] = [_pull(convert, tendon, pull, transfer) for pull in tendon.pulls[:-1]]
        found["last_pull_age"] = tendon.input.restressing[-1].age
    if tendon.input.removed_age is not None:
        found["removed_age"] = tendon.input.removed_age
    return found


def _set_lengths(convert: UnitConverter, jacked: JackingResult | None) -> types.Ends:
    return _ends(convert, {end: record.reach for end, record in jacked.ends.items()} if jacked else {}, POSITION)


def _pull(convert: UnitConverter, tendon: StressedTendon, pull: Pull, transfer: float | None) -> types.EarlierPull:
    return {
        "age": transfer if pull.age is None else pull.age,
        "jacking": _ends(convert, pull.jacks, STRESS),
        "after_anchor_set": convert.along(pull.after_set, STRESS, tendon.present),
        "elongation": _ends(convert, pull.elongation, LENGTH),
        "elongation_from_datum": _ends(convert, pull.elongation_from_datum, LENGTH),
        "set_length": _set_lengths(convert, pull.jacked),
    }


def _friction_formulas(convert: UnitConverter, figures: TendonFigures) -> types.FrictionFormulas | None:
    if (found := figures.friction_formulas) is None:
        return None
    return {
        "far_stress": {
            "exact": convert.number(found.far_stress["exact"], STRESS),
            "linear": convert.number(found.far_stress["linear"], STRESS),
        },
        "elongation": {
            "exact": convert.number(found.elongation["exact"], LENGTH),
            "constant_curvature": convert.number(found.elongation["constant_curvature"], LENGTH),
            "mean_of_ends": convert.number(found.elongation["mean_of_ends"], LENGTH),
            "no_friction": convert.number(found.elongation["no_friction"], LENGTH),
        },
    }


def _measured(convert: UnitConverter, figures: TendonFigures) -> types.MeasuredElongation | None:
    if not (measured := figures.measured):
        return None
    explanation = measured.explanation
    return {
        "deviation": convert.number(measured.deviation, NUMBER),
        "friction_factor": convert.number(explanation and explanation.friction_factor, NUMBER),
        "least_stress": convert.number(explanation and explanation.least_stress, STRESS),
        "far_stress_linear": convert.number(measured.far_stress_linear, STRESS),
    }


def combined(
    convert: UnitConverter, member: Member, losses: Sequence[TendonLoss], loss_names: dict[str, str]
) -> types.Combined:
    stresses = [member.mean(stage) for stage in zip(*map(_stresses, losses), strict=True)]
    parts = [_parts(loss, loss_names) for loss in losses]
    mean_parts = {name: member.mean([of_tendon[name] for of_tendon in parts]) for name in parts[0]}
    early = [loss.to_transfer for loss in losses]
    mean_early = {name: member.mean([of_tendon.get(name, ZERO) for of_tendon in early]) for name in loss_names}
    forces = np.sum(
        [[t.tendon.areas * np.where(t.tendon.present, f.value, 0) for f in _stresses(t)] for t in losses], axis=0
    )
    return {
        "stress": _by_stage(convert, stresses, STRESS, member.prestressed),
        "losses": convert.each(mean_parts, STRESS, member.prestressed),
        "force": _by_stage(convert, list(forces), FORCE),
        "losses_to_transfer": convert.each(mean_early, STRESS, member.prestressed),
    }
