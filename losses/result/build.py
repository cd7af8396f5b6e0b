"""The result as plain data, in the units that the document asks for."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from losses.arrays import Array
from losses.geometry.drawing import geometry
from losses.methods.outcome import LOSS_NAMES, Movement, Outcome, TendonLoss
from losses.response.checks import Check
from losses.response.cracking import Cracking
from losses.response.states import States
from losses.response.tendons import TendonFigures
from losses.result.converter import Plain
from losses.staging.member import Member
from losses.structure.cross_section import Composite
from losses.tendons.approximations import FrictionFormulas
from losses.units import kinds
from losses.units.kinds import FORCE, LENGTH, MOMENT, POSITION, STRESS
from losses.validation.advice import MAX_REPORTED
from losses.version import __version__
from losses.working.steps import steps
from losses.working.terms import ZERO, Term

FORMAT = 1


@dataclass(frozen=True)
class Result:
    data: dict[str, Any]

    def to_dict(self) -> dict[str, Any]:
        """Plain data that JSON can hold."""
        return self.data


@dataclass(frozen=True)
class Findings:
    member: Member
    outcome: Outcome
    states: States
    movement: Movement
    cracking: Cracking
    tendons: list[TendonFigures]
    checks: list[Check]


def result_of(found: Findings) -> Result:
    member, states, plain = found.member, found.states, Plain(found.member)
    document, method, work, grid = member.document, member.reading.method, member.work, member.grid
    used = dict.fromkeys(part for loss in found.outcome.tendons for part in loss.parts)
    names = {part: {**LOSS_NAMES, **found.outcome.loss_names}[part] for part in used}
    options = member.reading.options
    governing, reason = member.governing
    printed = dict.fromkeys([governing, *(_station(member, x) for x in document.report_at[:MAX_REPORTED])])
    key = {*printed, *(grid.index(x) for x in grid.tenths)}
    concrete = {"transfer": states.transfer.fibres, "final": states.final.fibres, "service": states.service}
    concrete |= {"service_min": states.least, "service_max": states.greatest}
    moments = {"self_weight": member.loads.self_weight.moment, "permanent": member.loads.dead_moment}
    moments |= dict(zip(("live_min", "live_max"), member.loads.live_range, strict=True))
    data = {
        "format": FORMAT,
        "engine_version": __version__,
        "name": document.name,
        "method": method.name,
        "method_title": method.title + (f", {getattr(options, method.variants)}" if method.variants else ""),
        "method_source": method.source,
        "unit_system": work.system,
        "units": kinds.result_units(work.system),
        "geometry": geometry(document, member.shape, member.reading.layouts, work.system, grid.x[governing]),
        "x": plain.along(grid.x, POSITION),
        "governing": {
            "x": plain.number(grid.x[governing], POSITION),
            "index": int(np.searchsorted(grid.shown, governing)),
            "reason": reason,
        },
        "key_stations": np.searchsorted(grid.shown, sorted(key)).tolist(),
        "loss_names": names,
        "tendons": [_tendon(plain, figures, names) for figures in found.tendons],
        "combined": _combined(plain, member, found.outcome.tendons, names),
        "moments": plain.each(moments, MOMENT),
        "concrete": {stage: plain.each(fibres) for stage, fibres in concrete.items()},
        "secondary_moment": plain.each(
            {"transfer": states.transfer.secondary, "final": states.final.secondary}, MOMENT
        ),
        "deflection": plain.each({"transfer": found.movement.transfer, "final": found.movement.final}, LENGTH),
        "shortening": plain.number(found.movement.shortening, LENGTH),
        "cracking_moment": plain.along(found.cracking.moment, MOMENT),
        "cracking_factor": plain.number(found.cracking.factor, kinds.NUMBER),
        **({"composite": _composite(plain, found, member.deck)} if member.deck else {}),
        **found.outcome.extra,
        "checks": [_check(plain, check) for check in found.checks],
        "warnings": [{"code": code, "message": message} for message, code in work.warnings.items()],
        "assumptions": list(work.assumptions),
        "steps": steps(work, [(index, float(grid.x[index])) for index in printed]),
    }
    return Result(data)


def _composite(plain: Plain, found: Findings, deck: Composite) -> dict[str, Any]:
    member, states, moved, ages = found.member, found.states, found.movement, found.member.document.ages

    def stage(age: float | None, force: Any, fibres: dict[str, Term], deflection: Term | None, acts: bool) -> Any:
        return {
            "age": age,
            "force": plain.along(force, FORCE),
            "concrete": plain.each(fibres | ({} if acts else dict.fromkeys(deck.faces))),
            "deflection": plain.along(deflection, LENGTH),
        }

    def force(stage: str, losses: Sequence[TendonLoss]) -> Any:
        return sum(loss.tendon.areas * getattr(loss, stage).value for loss in losses)

    losses, first = found.outcome.tendons, min(member.age_of(tendon) or 0 for tendon in member.tendons)
    released = force("after_transfer", [loss for loss in losses if (member.age_of(loss.tendon) or 0) == first])
    released = released if found.outcome.transfer else states.stages[0].prestress.force
    stages = {"release": stage(ages.transfer, released, states.transfer.fibres, moved.transfer, False)}
    for key, at in states.deck_stages.items():
        acts = key == "after_loads" and at.age >= deck.age
        stages[key] = stage(at.age, at.force, at.fibres, moved.stages.get(key), acts)
    effective = force("final", losses)
    stages["final"] = stage(ages.final, effective, states.final.fibres, moved.final, True)
    stages["service"] = stage(ages.final, effective, states.service, None, True)
    sizes = {
        "modular_ratio": (deck.ratio, kinds.NUMBER),
        "deck_area": (deck.area, kinds.AREA),
        "area": (deck.section.area, kinds.AREA),
        "inertia": (deck.section.inertia, kinds.INERTIA),
        "centroid": (deck.section.centroid, LENGTH),
    }
    section = {key: plain.number(member.along(v)[member.governing[0]], kind) for key, (v, kind) in sizes.items()}
    return {"section": section | {"depth": plain.number(deck.top, LENGTH)}, "acts_from": deck.age, "stages": stages}


def _station(member: Member, x: float) -> int:
    """At a jump, the side with more steel."""
    left = member.grid.index(x)
    if member.grid.side[left] < 0 and left + 1 < len(member.grid):
        return left + int(sum(int(t.present[left + 1]) - int(t.present[left]) for t in member.tendons) > 0)
    return left


def _stresses(loss: TendonLoss) -> dict[str, Term]:
    tendon = loss.tendon
    return {
        "jacking": tendon.jacking,
        "after_friction": tendon.after_friction,
        "after_anchor_set": tendon.after_set,
        "after_transfer": loss.after_transfer,
        "final": loss.final,
    }


def _parts(loss: TendonLoss, names: dict[str, str]) -> dict[str, Term]:
    return {part: loss.parts.get(part, ZERO) for part in names} | {"total": loss.total}


def _tendon(plain: Plain, figures: TendonFigures, names: dict[str, str]) -> dict[str, Any]:
    tendon, stresses, measured = figures.loss.tendon, _stresses(figures.loss), None
    reach = {"left": 0.0, "right": 0.0}
    if tendon.jacked:
        reach |= {end: record.reach for end, record in tendon.jacked.ends.items()}
    if figures.measured:
        found = figures.measured.explanation
        measured = {
            "deviation": plain.number(figures.measured.deviation, kinds.NUMBER),
            "friction_factor": plain.number(found and found.friction_factor, kinds.NUMBER),
            "least_stress": plain.number(found and found.least_stress, STRESS),
            "far_stress_linear": plain.number(figures.measured.far_stress_linear, STRESS),
        }
    return {
        "name": tendon.name,
        "system": tendon.system,
        "number": tendon.number,
        "area": plain.along(tendon.areas, kinds.AREA, tendon.present),
        "stress": plain.each(stresses, STRESS, tendon.present),
        "force": plain.each({stage: tendon.areas * f.value for stage, f in stresses.items()}, FORCE, tendon.present),
        "losses": plain.each(_parts(figures.loss, names), STRESS, tendon.present),
        "elongation": {end: plain.number(value, LENGTH) for end, value in tendon.elongation.items()},
        "elongation_from_datum": {end: plain.number(v, LENGTH) for end, v in tendon.elongation_from_datum.items()},
        "set_length": {end: plain.number(value, POSITION) for end, value in reach.items()},
        "live_load_gain": plain.along(figures.live_load_gain, STRESS, tendon.present),
        "over_tension": plain.number(figures.over_tension, STRESS),
        "over_tension_in_turn": plain.number(figures.over_tension_in_turn, STRESS),
        "bending_change": plain.along(figures.bending_change, STRESS, tendon.present),
        "friction_formulas": _friction_formulas(plain, figures.friction_formulas),
        "shim": plain.number(figures.shim, LENGTH),
        "measured": measured,
    }


def _friction_formulas(plain: Plain, found: FrictionFormulas | None) -> dict[str, Any] | None:
    if found is None:
        return None
    return {
        "far_stress": {name: plain.number(value, STRESS) for name, value in found.far_stress.items()},
        "elongation": {name: plain.number(value, LENGTH) for name, value in found.elongation.items()},
    }


def _combined(plain: Plain, member: Member, losses: Sequence[TendonLoss], names: dict[str, str]) -> dict[str, Any]:
    def means(rows: list[dict[str, Term]]) -> dict[str, Array]:
        return {key: member.mean([row[key] for row in rows]) for key in rows[0]}

    stresses, area = means([_stresses(loss) for loss in losses]), sum(tendon.areas for tendon in member.tendons)
    return {
        "stress": plain.each(stresses, STRESS, member.prestressed),
        "losses": plain.each(means([_parts(loss, names) for loss in losses]), STRESS, member.prestressed),
        "force": plain.each({stage: area * stress for stage, stress in stresses.items()}, FORCE),
    }


def _check(plain: Plain, check: Check) -> dict[str, Any]:
    return {
        "name": check.name,
        "clause": check.clause,
        "value": plain.number(check.value, check.kind),
        "limit": plain.number(check.limit, check.kind),
        "unit": check.kind.unit(plain.system),
        "sense": check.sense,
        "x": plain.number(check.x, POSITION),
        "passed": check.passed,
    }
