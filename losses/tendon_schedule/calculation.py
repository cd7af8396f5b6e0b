"""The path from a tendon schedule to its elongation list, and to the working of one mark."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from losses.errors import InputError, Problem
from losses.geometry.drawing import geometry
from losses.job import Progress, unwatched
from losses.response.checks.check import Check, print_working
from losses.response.converter import UnitConverter
from losses.response.outcome import LOSS_NAMES
from losses.result.types import FORMAT, Result
from losses.result.units import result_units
from losses.result_checks import check_result
from losses.result_tendons import combined
from losses.tendon_schedule import remarks, strip
from losses.tendon_schedule.document import Mark, Schedule
from losses.tendon_schedule.mark import WEIGHT, SolvedMark, solve
from losses.tendon_schedule.remarks import ANY_MARK, Remarks
from losses.tendon_schedule.types import (
    MarkCheck,
    MarkResult,
    MarkWorking,
    ScheduleHeading,
    ScheduleResult,
    SteelLimit,
    Totals,
)
from losses.tendon_schedule.validation import mark_at, problems_of_strip, read
from losses.units.kinds import AREA, NUMBER, POSITION, STRESS
from losses.validation.limits import abridged
from losses.version import __version__
from losses.words import capitalised
from losses.working.record import IN_APPENDIX
from losses.working.sources import Sources
from losses.working.steps import steps


def calculate_schedule(document: Any, progress: Progress | None = None) -> Result[ScheduleResult]:
    """Raises an InputError with every problem of the document. `progress` may raise, to cancel."""
    schedule = read(document)
    gathered = _Gathered(schedule, schedule.marks)
    rows: list[MarkResult] = []
    problems: list[Problem] = []
    for index, mark in enumerate(schedule.marks):
        (progress or unwatched)(index / len(schedule.marks), f"Mark {index + 1} of {len(schedule.marks)}")
        try:
            solved = _solved(document, schedule, index, ANY_MARK)
        except InputError as error:
            problems += [item for item in error.problems if item not in problems]
            continue
        gathered.add(mark, solved)
        rows.append({**solved.figures, "checks": _checks(solved)})
    if problems:
        raise InputError(abridged(problems))
    limits = [_limit(solved, place, rows, gathered.sources) for place in range(len(solved.checks))]
    return Result(
        {
            "kind": "tendon-schedule",
            **gathered.heading(solved),
            "strand_area": _converter(solved).number(float(strip.strand_area(schedule)), AREA),
            "marks": rows,
            "limits": limits,
            "totals": _totals(rows),
        }
    )


def mark_result(document: Any, index: int) -> Result[MarkWorking]:
    """One mark with its working. Raises an InputError, or an IndexError if there is no such mark."""
    schedule = read(document)
    mark = mark_at(schedule, index)
    solved = _solved(document, schedule, index, mark.mark)
    reading, member = solved.reading, solved.member
    work, grid = member.work, member.grid
    convert = _converter(solved)
    gathered = _Gathered(schedule, [mark])
    gathered.add(mark, solved)
    station, reason = member.governing
    labels = {**LOSS_NAMES, **solved.outcome.loss_names}
    loss_names = {part: labels[part] for part in solved.outcome.tendons[0].parts}
    work.lines = [line for line in work.lines if line.placement != IN_APPENDIX]
    with np.errstate(all="ignore"):
        for place, check in enumerate(solved.checks):
            print_working(member, check, place)
        printed = steps(work, grid.x, [station], gathered.sources)
    heading = gathered.heading(solved)
    heading["assumptions"] += [remarks.width_of_strip(schedule, mark), *work.assumptions]
    drawn = geometry(reading.document, reading.sections, reading.plan, reading.layouts, work.system, grid.x[station], 0)
    return Result(
        {
            **heading,
            "mark": solved.figures,
            "geometry": {**drawn, "cut": None},
            "x": convert.along(grid.x, POSITION),
            "governing": {
                "x": convert.number(grid.x[station], POSITION),
                "index": int(np.searchsorted(grid.shown, station)),
                "reason": reason.replace("service moment", "moment from the strip's weight"),
            },
            "loss_names": loss_names,
            "combined": combined(convert, member, solved.outcome.tendons, loss_names),
            "checks": [check_result(convert, check, gathered.sources) for check in solved.checks],
            "steps": printed,
        }
    )


def _solved(document: Any, schedule: Schedule, index: int, name: str) -> SolvedMark:
    member = strip.strip_document(document, schedule, index, name)
    try:
        return solve(member, schedule.marks[index], schedule.tolerance_percent)
    except InputError as error:
        raise InputError(problems_of_strip(document, index, error.problems)) from None


def _converter(solved: SolvedMark) -> UnitConverter:
    return UnitConverter(solved.member.work.system, solved.member.grid)


class _Gathered:
    """What the marks say together. It keeps no mark's arrays."""

    def __init__(self, schedule: Schedule, marks: Sequence[Mark]) -> None:
        self.sources = Sources()
        self._schedule = schedule
        self._marks = marks
        self._warnings = Remarks(len(marks))
        self._defaults = Remarks(len(marks))
        self._missing = Remarks(len(marks))
        self._passed = True

    def add(self, mark: Mark, solved: SolvedMark) -> None:
        work = solved.member.work
        self._warnings.add(mark.mark, work.warnings | dict(remarks.warnings_of(self._schedule, mark)))
        self._defaults.add(mark.mark, work.defaults)
        self._missing.add(mark.mark, dict.fromkeys(solved.missing))
        self._passed &= solved.figures["passed"]
        for line in [*work.lines, *(line for check in solved.checks for line in check.work.lines)]:
            if line.placement != IN_APPENDIX:
                self.sources.cite(line.reference)

    def heading(self, solved: SolvedMark) -> ScheduleHeading:
        """`solved` is any of the marks, since they share their method and their code."""
        schedule = self._schedule
        method, limits = solved.reading.method, solved.member.limits
        variant = f", {getattr(solved.reading.options, method.variants)}" if method.variants else ""
        missing = self._missing.sentences
        in_service = [remarks.LOADS_IN_SERVICE] if any(check.stage == "in service" for check in solved.checks) else []
        return {
            "format": FORMAT,
            "engine_version": __version__,
            "name": schedule.name,
            "unit_system": schedule.units,
            "units": {**result_units(schedule.units), "weight": WEIGHT.unit(schedule.units)},
            "method": method.name,
            "method_title": method.title + variant,
            "method_source": method.source,
            "tolerance_percent": schedule.tolerance_percent,
            "verdict": {
                "state": "fail" if not self._passed else "incomplete" if missing else "pass",
                "code": limits.title,
                "check_code": limits.check_code,
                "not_checked": [*missing, remarks.NOT_CHECKED, *in_service, remarks.MAKERS_LIMIT],
                "missing": missing,
            },
            "warnings": self._warnings.warnings,
            "defaults": [*remarks.shared_defaults(schedule, self._marks), *self._defaults.sentences],
            "assumptions": remarks.assumptions(schedule),
            "sources": self.sources.listed,
        }


def _checks(solved: SolvedMark) -> list[MarkCheck]:
    convert = _converter(solved)
    return [
        {
            "limit": place,
            "value": convert.number(check.value, STRESS),
            "utilisation": convert.number(check.utilisation, NUMBER),
            "passed": check.passed,
        }
        for place, check in enumerate(solved.checks)
    ]


def _limit(solved: SolvedMark, place: int, rows: Sequence[MarkResult], sources: Sources) -> SteelLimit:
    """All marks have the same steel and code, and so the limits of any one."""
    check: Check = solved.checks[place]
    found = [row["checks"][place] for row in rows]
    worst = max(range(len(found)), key=lambda index: found[index]["value"])
    clause, source = sources.cite(check.allowed.clause)
    limit: SteelLimit = {
        "name": capitalised(check.name.removeprefix(f"{ANY_MARK}: ")),
        "clause": clause,
        "limit": _converter(solved).number(check.limit, STRESS),
        "mark": worst,
        "value": found[worst]["value"],
        "utilisation": found[worst]["utilisation"],
        "failed": sum(not each["passed"] for each in found),
    }
    if source is not None:
        limit["source"] = source
    return limit


def _totals(rows: Sequence[MarkResult]) -> Totals:
    tendons = sum(row["quantity"] for row in rows)
    live_ends = sum(row["quantity"] * len(row["ends"]) for row in rows)
    return {
        "marks": len(rows),
        "tendons": tendons,
        "strands": sum(row["quantity"] * row["strands"] for row in rows),
        "live_ends": live_ends,
        "dead_ends": 2 * tendons - live_ends,
        "tendon_length": round(sum(row["quantity"] * row["length"] for row in rows), 9),
        "strand_length": round(sum(row["quantity"] * row["strands"] * row["length"] for row in rows), 9),
        "weight": round(sum(row["weight"] for row in rows), 9),
        "failed_marks": sum(not row["passed"] for row in rows),
    }
