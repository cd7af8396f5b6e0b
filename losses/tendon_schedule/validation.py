"""From untrusted data to a tendon schedule, or to all its problems. A problem of a row names its mark and column."""

import math
import re
from collections.abc import Iterator
from typing import Any

from losses.document.member import Document
from losses.document.part import Unreadable
from losses.errors import InputError, Problem, problem
from losses.tendon_schedule import strip
from losses.tendon_schedule.document import Mark, Schedule
from losses.units.kinds import LENGTH, POSITION, STRESS
from losses.validation import conditions, limits, validate
from losses.validation.findings import Findings

#: In mm. A shorter overhang has no room for the curve down to its anchorage.
LEAST_OVERHANG = 200.0
#: A tendon that would stretch less than so many anchor sets, with no friction, may go slack as it seats.
_FEW_SETS = 4

_OF_A_MARK = re.compile(r"marks\[(\d+)\](?:\.(\w+))?")
#: A member with no fault of its own, in which the inputs that all marks share are tried.
_PLAIN_STRIP = {"length": "30 m", "section": {"shape": "rectangle", "width": "3 m", "depth": "1 m"}}
_PLAIN_LINE = {"drape": {"ends": "500 mm", "low": "400 mm"}}


def validate_schedule(document: Any) -> list[Problem]:
    """Every problem that can be found without calculating the losses."""
    return _read(document)[1]


def read(document: Any) -> Schedule:
    """Raises an InputError with every problem."""
    schedule, problems = _read(document)
    if problems:
        raise InputError(problems)
    return schedule


def mark_document(document: Any, index: int) -> dict[str, Any]:
    """The member that a mark stands for: one of its tendons, whatever the quantity, in the strip that it serves.

    `index` counts from 0. Raises an InputError for a faulty schedule, and an IndexError if it has no such mark.
    """
    schedule = read(document)
    return strip.strip_document(document, schedule, index, mark_at(schedule, index).mark)


def mark_documents(document: Any) -> list[dict[str, Any]]:
    """The `mark_document` of every mark, from one reading of the schedule."""
    schedule = read(document)
    return [strip.strip_document(document, schedule, index, mark.mark) for index, mark in enumerate(schedule.marks)]


def mark_at(schedule: Schedule, index: int) -> Mark:
    if not 0 <= index < len(schedule.marks):
        raise IndexError(f"The schedule has no mark with the index {index}.")
    return schedule.marks[index]


def problems_of_strip(document: Any, index: int, problems: list[Problem]) -> list[Problem]:
    """The problems of a mark's member, laid on the columns from which they come."""
    columns = {"section": "precompression", "count": "precompression", "area": "precompression"}
    found = []
    for item in problems:
        key = re.split(r"[.\[]", item["path"].removeprefix("tendons[0]."))[0]
        if key in ("concrete", "ages", "humidity", "method", "steel", "given"):
            found.append(_as_shared(item))
        else:
            column = "jacking_stress" if key in ("jacking_stress", "datum") else columns.get(key, "spans")
            found.append(_named(document, problem(f"marks[{index}].{column}", item["message"])))
    return found


def _read(document: Any) -> tuple[Schedule, list[Problem]]:
    try:
        limits.require_few_values(document)
    except InputError as error:
        return Schedule.read({})[0], error.problems
    schedule, problems = Schedule.read(document)
    if isinstance(document, dict):
        for item in _of_shared_inputs(document, schedule):
            if _is_new(item, problems):
                problems.append(item)
    problems += _repeated_marks(schedule)
    for index, mark in enumerate(getattr(schedule, "marks", [])):
        problems += [problem(f"marks[{index}].{key}", message) for key, message in _faults(schedule, mark)]
    problems = [_named(document, item) for item in sorted(problems, key=_row)]
    return schedule, limits.abridged(problems or _of_short_tendons(document, schedule))


def _row(item: Problem) -> int:
    found = _OF_A_MARK.match(item["path"])
    return int(found[1]) if found else -1


def _named(document: Any, item: Problem) -> Problem:
    if not (found := _OF_A_MARK.match(item["path"])):
        return item
    rows = document["marks"]
    row = rows[int(found[1])] if isinstance(rows, list | tuple) else None
    name = row.get("mark") if isinstance(row, dict) else None
    is_usable = isinstance(name, str) and name.isprintable() and found[2] != "mark"
    place = f"Mark {name}" if is_usable else f"Row {int(found[1]) + 1}"
    if column := Mark.model_fields.get(found[2]):
        place += f", {str(column.title).lower()}"
    return problem(item["path"], f"{place}: {item['message']}")


def _of_shared_inputs(document: dict[str, Any], schedule: Schedule) -> Iterator[Problem]:
    """The faults that a member would word by fields that a schedule lacks, and then those of a member's own rules."""
    if method := getattr(schedule, "method", None):
        found = Findings(Document.read({})[0], [])
        conditions.check(found, method, "method.")
        yield from found.problems
    if schedule.gives("size") == schedule.gives("strand_area"):
        fault = "Only one of these can be given." if schedule.gives("size") else "This is missing."
        yield problem("size", f"{fault} Give the strand's diameter, or the area of one strand.")
    if (concrete := getattr(schedule, "concrete", None)) and not concrete.gives("unit_weight"):
        yield problem(
            "concrete.unit_weight", "This is missing. Give it, since the concrete's weight bears on the losses."
        )

    member, tendon = strip.shared_parts(document)
    if "size" in tendon:
        tendon["count"] = 1
    else:
        tendon["area"] = document.get("strand_area")
    tendon["jacking_force"] = document.get("jacking_force")
    for item in map(_as_shared, validate({**member, **_PLAIN_STRIP, "tendons": [tendon | _PLAIN_LINE]})):
        is_of_method = item["path"].startswith("method")
        if item["path"].partition(".")[0] in Schedule.model_fields and (hasattr(method, "name") or not is_of_method):
            yield item


def _as_shared(item: Problem) -> Problem:
    return problem(item["path"].removeprefix("tendons[0]."), item["message"])


def _is_new(item: Problem, known: list[Problem]) -> bool:
    """Whether neither its field, nor the part that holds it, has a problem already."""
    return not any(f"{item['path']}.".startswith(f"{other['path']}.") for other in known)


def _repeated_marks(schedule: Schedule) -> Iterator[Problem]:
    first: dict[str, int] = {}
    for index, mark in enumerate(getattr(schedule, "marks", [])):
        name = " ".join(getattr(mark, "mark", "").split())
        if name and (row := first.setdefault(name.casefold(), index)) != index:
            yield problem(f"marks[{index}].mark", f"Row {row + 1} is also called {name}. Give each row its own mark.")


def _faults(schedule: Schedule, mark: Mark) -> Iterator[tuple[str, str]]:
    """The column and the message of each. A check that needs a faulty field is passed over."""
    for column, check in (
        ("low", _count_of_lows),
        ("high", _count_of_highs),
        ("ends", _count_of_ends),
        *((column, _outside_the_depth) for column in ("low", "high", "ends")),
        ("high", _upside_down),
        ("left_overhang", _short_overhang),
        ("right_overhang", _short_overhang),
        ("jacking_stress", _own_jacking_stress),
    ):
        try:
            if message := check(schedule, mark, column):
                mark.discard(column)
                yield column, message
        except Unreadable:
            continue


def _count(heights: float | list[float] | None, places: int, each: str) -> str | None:
    if isinstance(heights, list) and len(heights) not in (1, places):
        return f"There are {len(heights)} heights. Give one for all, or one for each {each}: {places}."
    return None


def _count_of_lows(schedule: Schedule, mark: Mark, column: str) -> str | None:
    return _count(mark.low, len(mark.spans), "span")


def _count_of_ends(schedule: Schedule, mark: Mark, column: str) -> str | None:
    return _count(mark.ends, 2, "anchorage")


def _count_of_highs(schedule: Schedule, mark: Mark, column: str) -> str | None:
    """A single span may carry the one high point that a column was filled with. A warning says that it is ignored."""
    passed = strip.supports_passed(mark)
    if passed and mark.high is None:
        return "This is missing. Give the height of the tendon over the supports."
    if not passed and isinstance(mark.high, list) and len(mark.high) > 1:
        return "The tendon passes over no support. Leave this empty, and give its anchorages as the end heights."
    return _count(mark.high, passed, "support that the tendon passes over") if passed else None


def _outside_the_depth(schedule: Schedule, mark: Mark, column: str) -> str | None:
    if (heights := getattr(mark, column)) is None:
        return None
    depth = strip.depth_of(schedule, mark)
    for height in strip.each(heights, 1):
        if not 0 < height < depth * (1 - 1e-9):
            found, whole = (LENGTH.show(value, schedule.units) for value in (height, depth))
            cure = "Give the height above the soffit, or this mark's own depth."
            return f"{found} does not lie inside the depth of {whole}. {cure}"
        if min(height, depth - height) < _half_a_strand(schedule):
            found = LENGTH.show(height, schedule.units)
            return f"At {found} the steel would stand out of the concrete. Check the number and its unit."
    return None


def _half_a_strand(schedule: Schedule) -> float:
    """A strand that is given by its area is at least as thick as a bar of that area."""
    return (schedule.size or math.sqrt(4 * (schedule.strand_area or 0.0) / math.pi)) / 2


def _upside_down(schedule: Schedule, mark: Mark, column: str) -> str | None:
    """As when the two columns are swapped, or hold depths below the top."""
    if not strip.supports_passed(mark) or max(strip.each(mark.high, 1)) >= min(strip.each(mark.low, 1)):
        return None
    return "Every high point lies below every low point. Give both as heights above the soffit."


def _short_overhang(schedule: Schedule, mark: Mark, column: str) -> str | None:
    if 0 < (getattr(mark, column) or 0) < LEAST_OVERHANG:
        least = POSITION.show(LEAST_OVERHANG, schedule.units, 2)
        return f"The tendon cannot pass over the support and fall again in less than {least}. Add this to the span."
    return None


def _own_jacking_stress(schedule: Schedule, mark: Mark, column: str) -> str | None:
    if mark.jacking_stress is None:
        return None
    stress = strip.jacking_stress(schedule, mark)
    if stress > schedule.steel.strength * (1 + 1e-12):
        shown, limit = (STRESS.show(value, schedule.units) for value in (stress, schedule.steel.strength))
        return f"{shown} would break the steel, whose strength is {limit}. Lower it."
    if stress < 1:
        return "This leaves the steel unstressed. Usual is 0.70 to 0.80 of its strength."
    if schedule.datum and not schedule.datum.is_fraction and stress <= schedule.datum:
        return "This is not above the datum. Raise it, or give the datum as a fraction."
    return None


def _of_short_tendons(document: Any, schedule: Schedule) -> list[Problem]:
    """Only a short tendon is tried under its jack here, so that a long schedule is still read at once."""
    problems = []
    for index, mark in enumerate(schedule.marks):
        stretch = strip.length_in_plan(mark) * strip.jacking_stress(schedule, mark) / schedule.steel.modulus
        if stretch < _FEW_SETS * schedule.anchor_set:
            member = strip.strip_document(document, schedule, index, mark.mark)
            problems += problems_of_strip(document, index, validate(member))
    return problems
