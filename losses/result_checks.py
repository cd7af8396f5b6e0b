"""The checks, the checked stages and the verdict, as the result gives them."""

from losses.codes.limits import Limits
from losses.response.checks import Check, Judgement
from losses.response.checks.concrete import StageReport
from losses.response.checks.stage_limits import Effect
from losses.response.converter import UnitConverter
from losses.response.instants import AT_TRANSFER, IN_SERVICE, SUSTAINED
from losses.result import types
from losses.units.kinds import NUMBER, POSITION, STRESS
from losses.working.sources import Sources


def verdict(limits: Limits, judgement: Judgement) -> types.Verdict:
    return {
        "state": judgement.state,
        "code": limits.title,
        "check_code": limits.check_code,
        "not_checked": [*judgement.missing, *judgement.not_made],
        "missing": list(judgement.missing),
    }


def check_result(convert: UnitConverter, check: Check, sources: Sources) -> types.CheckResult:
    clause, source = sources.cite(check.allowed.clause)
    listed: types.CheckResult = {
        "name": check.name,
        "clause": clause,
        "value": convert.number(check.value, check.quantity),
        "limit": convert.number(check.limit, check.quantity),
        "unit": check.quantity.unit(convert.system),
        "sense": check.sense,
        "x": convert.number(check.x, POSITION),
        "passed": check.passed,
        "stage": check.stage,
        "utilisation": convert.number(check.utilisation, NUMBER),
        "kind": check.kind,
    }
    if source is not None:
        listed["source"] = source
    return listed


def checked_stages(convert: UnitConverter, judgement: Judgement) -> list[types.CheckedStage]:
    in_full = {AT_TRANSFER, SUSTAINED, IN_SERVICE, *(check.stage for check in judgement.checks)}
    return [_stage(convert, report, report.name in in_full) for report in judgement.stages]


def _stage(convert: UnitConverter, report: StageReport, in_full: bool) -> types.CheckedStage:
    stage: types.CheckedStage = {
        "name": report.name,
        "age": None if report.age is None else round(report.age, 6),
        "strength": convert.number(report.strength, STRESS),
        "compression": _extreme(convert, report, "compression"),
        "tension": _extreme(convert, report, "tension"),
    }
    if in_full:
        stage["along"] = {
            "least": convert.each(report.stresses["tension"], STRESS),
            "greatest": convert.each(report.stresses["compression"], STRESS),
            "compression_limit": convert.along_if_known(report.limits.get("compression"), STRESS),
            "tension_limit": convert.along_if_known(report.limits.get("tension"), STRESS),
        }
    return stage


def _extreme(convert: UnitConverter, report: StageReport, effect: Effect) -> types.StageExtreme | None:
    if not (extreme := report.extremes.get(effect)):
        return None
    sign = 1 if effect == "compression" else -1
    return {
        "stress": convert.number(sign * extreme.value, STRESS),
        "limit": convert.number(sign * extreme.limit, STRESS),
        "fibre": extreme.fibre,
        "x": convert.number(extreme.x, POSITION),
        "utilisation": convert.number(extreme.utilisation, NUMBER),
        "passed": extreme.passed,
    }
