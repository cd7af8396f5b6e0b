"""The result of a member, filled in from what the calculation found."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from losses.arrays import Values
from losses.geometry.drawing import geometry
from losses.response.checks import Judgement
from losses.response.converter import UnitConverter
from losses.response.cracking import Cracking
from losses.response.fibres import DECK_FIBRES
from losses.response.instants import DeckStageKey
from losses.response.outcome import LOSS_NAMES, REMOVAL, Movement, Outcome
from losses.response.stage_list import StageList
from losses.response.states import States
from losses.response.tendons import TendonFigures
from losses.result import types
from losses.result.units import result_units
from losses.result_checks import check_result, checked_stages, verdict
from losses.result_stages import reactions, stages
from losses.result_tendons import combined, tendon_result
from losses.staging.member import Member
from losses.structure.cross_section import Composite
from losses.units.kinds import AREA, FORCE, INERTIA, LENGTH, MOMENT, NUMBER, POSITION, STRESS, Kind
from losses.validation import Reading
from losses.validation.advice import MAX_REPORTED
from losses.version import __version__
from losses.working.sources import Sources
from losses.working.steps import steps
from losses.working.terms import ZERO, Term, total


@dataclass(frozen=True)
class Response:
    """The method's outcome, and what follows from it."""

    outcome: Outcome
    states: States
    movement: Movement
    cracking: Cracking
    tendons: list[TendonFigures]
    judgement: Judgement
    stages: StageList


def result_of(reading: Reading, member: Member, found: Response) -> types.MemberResult:
    document, method = reading.document, reading.method
    work, grid, states = member.work, member.grid, found.states
    convert = UnitConverter(work.system, grid)
    labels = {**LOSS_NAMES, REMOVAL: "Removal", **found.outcome.loss_names}
    loss_names = {part: labels[part] for loss in found.outcome.tendons for part in loss.parts}
    governing, reason = member.governing
    printed = dict.fromkeys([governing, *(_station(member, x) for x in document.report_at[:MAX_REPORTED])])
    key_stations = {*printed, *(grid.index(x) for x in grid.tenths)}
    variant = f", {getattr(reading.options, method.variants)}" if method.variants else ""
    sources = Sources()
    result: types.MemberResult = {
        "format": types.FORMAT,
        "engine_version": __version__,
        "name": document.name,
        "method": method.name,
        "method_title": method.title + variant,
        "method_source": method.source,
        "unit_system": work.system,
        "units": result_units(work.system),
        "geometry": geometry(
            document,
            reading.sections,
            reading.plan,
            reading.layouts,
            work.system,
            grid.x[governing],
            grid.side[governing],
        ),
        "x": convert.along(grid.x, POSITION),
        "governing": {
            "x": convert.number(grid.x[governing], POSITION),
            "index": int(np.searchsorted(grid.shown, governing)),
            "reason": reason,
        },
        "key_stations": np.searchsorted(grid.shown, sorted(key_stations)).tolist(),
        "loss_names": loss_names,
        "tendons": [tendon_result(convert, figures, loss_names, document.ages.transfer) for figures in found.tendons],
        "combined": combined(convert, member, found.outcome.tendons, loss_names),
        "moments": _moments(convert, member),
        "concrete": {
            "transfer": convert.each(states.transfer.fibres, STRESS),
            "final": convert.each(states.final.fibres, STRESS),
            "service": convert.each(states.service, STRESS),
            "service_min": convert.each(states.least, STRESS),
            "service_max": convert.each(states.greatest, STRESS),
        },
        "secondary_moment": {
            "transfer": convert.along(states.transfer.secondary, MOMENT),
            "final": convert.along(states.final.secondary, MOMENT),
        },
        "deflection": {
            "transfer": convert.along(found.movement.transfer, LENGTH),
            "final": convert.along_if_known(found.movement.final, LENGTH),
        },
        "reactions": reactions(convert, found.stages),
        "stages": stages(convert, found.stages),
        "shortening": convert.number(found.movement.shortening, LENGTH),
        "cracking_moment": convert.along_if_known(found.cracking.moment, MOMENT),
        "cracking_factor": convert.number(found.cracking.factor, NUMBER),
        **found.outcome.extra,
        "checks": [check_result(convert, check, sources) for check in found.judgement.checks],
        "checked_stages": checked_stages(convert, found.judgement),
        "verdict": verdict(member.limits, found.judgement),
        "warnings": [{"code": code, "message": message} for message, code in work.warnings.items()],
        "defaults": list(work.defaults),
        "assumptions": list(work.assumptions),
        "steps": steps(work, grid.x, list(printed), sources),
        "sources": sources.listed,
    }
    redistributed = total(action.moment for action in states.redistributed)
    if states.erection and states.redistribution:
        redistributed += states.erection.later_restraint
    if (redistributed := found.outcome.redistribution or redistributed) is not ZERO:
        result["redistribution"] = convert.along(redistributed, MOMENT)
    if member.deck:
        result["composite"] = {
            "section": _composite_section(convert, member, member.deck),
            "acts_from": member.deck.age,
            "stages": _composite_stages(convert, member, found),
        }
    return result


def _station(member: Member, x: float) -> int:
    """The station at a position. At a jump it is the side with more steel."""
    left = member.grid.index(x)
    if member.grid.side[left] < 0 and left + 1 < len(member.grid):
        return left + int(sum(int(t.present[left + 1]) - int(t.present[left]) for t in member.tendons) > 0)
    return left


def _moments(convert: UnitConverter, member: Member) -> types.Moments:
    loads = member.loads
    own, permanent, least, greatest = convert.rows(
        [loads.self_weight.moment, loads.dead_moment, *loads.live_range], MOMENT
    )
    return {"self_weight": own, "permanent": permanent, "live_min": least, "live_max": greatest}


def _composite_section(convert: UnitConverter, member: Member, deck: Composite) -> types.CompositeSection:
    def at_governing(values: Term, kind: Kind) -> float:
        return convert.number(member.along(values)[member.governing[0]], kind)

    return {
        "modular_ratio": at_governing(deck.ratio, NUMBER),
        "deck_area": at_governing(deck.area, AREA),
        "area": at_governing(deck.section.area, AREA),
        "inertia": at_governing(deck.section.inertia, INERTIA),
        "centroid": at_governing(deck.section.centroid, LENGTH),
        "depth": convert.number(np.broadcast_to(deck.top, len(member.grid))[member.governing[0]], LENGTH),
    }


def _composite_stages(convert: UnitConverter, member: Member, found: Response) -> types.CompositeStages:
    states, moved, losses = found.states, found.movement, found.outcome.tendons
    ages = member.document.ages

    def state(
        age: float | None, force: Values, fibres: Mapping[types.Fibre, Term], deflection: Term | None, composite: bool
    ) -> types.CompositeState:
        stresses: dict[types.Fibre, types.Along | None] = dict(convert.each(fibres, STRESS))
        if not composite:
            stresses.update(dict.fromkeys(DECK_FIBRES))
        return {
            "age": age,
            "force": convert.along(force, FORCE),
            "concrete": stresses,
            "deflection": convert.along_if_known(deflection, LENGTH),
        }

    def deck_stage(key: DeckStageKey, composite: bool) -> types.CompositeState:
        at = states.deck_stages[key]
        return state(at.age, at.force, at.fibres, moved.stages.get(key), composite)

    released = found.stages.at_transfer.force
    effective = sum(loss.tendon.areas * loss.final.value for loss in losses)
    release = state(ages.transfer, released, states.transfer.fibres, moved.transfer, composite=False)
    before_deck = deck_stage("before_deck", composite=False)
    after_deck = deck_stage("after_deck", composite=False)
    final = state(ages.final, effective, states.final.fibres, moved.final, composite=True)
    service = state(ages.final, effective, states.service, None, composite=True)
    # Readers take the stages in the order of their keys.
    if last := member.schedule.loaded_after_deck:
        return {
            "release": release,
            "before_deck": before_deck,
            "after_deck": after_deck,
            "after_loads": deck_stage("after_loads", member.schedule.after(last).composite),
            "final": final,
            "service": service,
        }
    return {
        "release": release,
        "before_deck": before_deck,
        "after_deck": after_deck,
        "final": final,
        "service": service,
    }
