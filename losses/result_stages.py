"""The stages and the reactions, as the result gives them."""

from losses.arrays import Array
from losses.response.converter import UnitConverter
from losses.response.instants import SUSTAINED
from losses.response.stage_list import ListedStage, StageList
from losses.result import types
from losses.staging.member import Member
from losses.units.kinds import FORCE, LENGTH, MOMENT, STRESS


def reactions(convert: UnitConverter, listed: StageList) -> types.Reactions:
    return {
        "transfer": _upward(convert, listed.member, listed.at_transfer.reactions),
        "final": _upward(convert, listed.member, listed.stages[-1].reactions),
    }


def stages(convert: UnitConverter, listed: StageList) -> list[types.ConstructionStage]:
    return [_stage(convert, listed.member, stage) for stage in listed.stages]


def _upward(convert: UnitConverter, member: Member, values: Array) -> list[float]:
    upward: list[float] = convert.number(member.structures.reactions.by_support(values, "vertical"), FORCE)
    return upward


def _stage(convert: UnitConverter, member: Member, listed: ListedStage) -> types.ConstructionStage:
    instant, stage = listed.instant, listed.instant.stage
    hinges = set(stage.joints)
    found: types.ConstructionStage = {
        "name": SUSTAINED if instant.role == "final" else instant.name,
        "age": None if instant.age is None else round(instant.age, 6),
        "supports": sorted(support.index for support in stage.supports),
        "open_joints": [index for index, joint in enumerate(member.document.joints) if joint.at in hinges],
        "tendons": sorted(stage.stressed),
        "composite": stage.composite,
        "force": convert.along(listed.force, FORCE),
        "concrete": convert.each(listed.fibres, STRESS),
        "deflection": convert.along_if_known(listed.deflection, LENGTH),
        "reactions": _upward(convert, member, listed.reactions),
    }
    every = member.structures.reactions
    if (moments := every.by_support(listed.reactions, "rotational")) is not None:
        found["support_moments"] = convert.number(moments, MOMENT)
    if (thrusts := every.by_support(listed.reactions, "horizontal")) is not None:
        found["horizontal_reactions"] = convert.number(thrusts, FORCE)
    return found
