"""The jacking force, or the number of strands or tendons, that leaves a required effective force."""

from collections.abc import Iterator
from typing import Any

from losses.document.fields import Measure
from losses.job import Progress
from losses.result.types import Result
from losses.studies.design.found import found_member, in_which
from losses.studies.design.search import Search
from losses.studies.design.trials import Trials, argument
from losses.studies.design.types import FoundForce, StationFigures
from losses.studies.design.unknowns import JackingRatio, SteelCount, Unknown, check_unknown, chosen_tendons, unknown_for
from losses.units import kinds

#: The member as it is, a bisection of the jacking ratio, and the value beside the answer.
USUAL_CALCULATIONS = 16
_REQUIRED = Measure(kinds.FORCE, "0.1 kN", "10000 MN")


def find_force(
    document: Any,
    required: Any,
    by: Any = "jacking",
    at: Any = "governing",
    only: Any = None,
    progress: Progress | None = None,
) -> Result[FoundForce]:
    """`required` is the final force of all tendons together, `at` "governing", "least" or a position.

    `only` lists the tendons that may change, by name or by index from 0. A temporary tendon never changes.
    A force out of reach is no error: `reached` is then false, and the figures are those of the best that was found.
    `progress` is told of each calculation. It may raise, to cancel.
    """
    needed = argument("required", _REQUIRED, required)
    check_unknown(by)
    trials = Trials(document, at, USUAL_CALCULATIONS, progress)
    system = trials.system
    chosen = chosen_tendons(trials.reading.layouts, only)
    target = needed / kinds.FORCE.size(system)
    unknown = unknown_for(by, chosen, trials.document)
    search = Search(trials, unknown, [layout.name for layout in chosen], target)
    value = search.least_ratio() if by == "jacking" else search.least_count()
    found = search.trial(value)
    figures = found.require_figures()
    member = found_member(trials, unknown, value, found)
    amount = unknown.describe(value) + in_which(trials, unknown)
    notes = [*_least_force_note(trials, figures, member["least"], target), *_notes(trials, search, unknown, value)]
    return Result(
        {
            **member,
            "by": by,
            "required": round(target, 9),
            "reached": search.enough(value) and not search.overstressed(value),
            "verdict": _verdict(trials, search, unknown, value, amount, target),
            "notes": notes + member["notes"],
        }
    )


def _verdict(trials: Trials, search: Search, unknown: Unknown, value: int, amount: str, target: float) -> str:
    found = search.trial(value)
    unit = kinds.FORCE.unit(trials.system)
    # A shortfall must never print as two equal numbers.
    apart = (n for n in range(5, 10) if kinds.numeral(found.force, n) != kinds.numeral(target, n))
    digits = 5 if search.enough(value) else next(apart, 10)
    left, needed = (f"{kinds.numeral(force, digits)} {unit}" for force in (found.force, target))
    outcome = f"the effective force is {left} {trials.where(found.require_figures())}"
    if failed := search.overstressed(value):
        advice = " Lower the jacking stress and ask again." if isinstance(unknown, SteelCount) else ""
        short = "" if search.enough(value) else f"Nothing that was tried leaves {needed}. "
        return f"{short}With {amount}, {outcome}, but the steel fails this check: {failed[0]}.{advice}"
    if search.enough(value):
        return f"With {amount}, {outcome}. Required: {needed}."
    if isinstance(unknown, JackingRatio):
        return (
            f"No jacking force within the steel's limits leaves {needed}. At the most, with {amount}, {outcome}. "
            "Add steel, or reduce the losses."
        )
    return f"No amount of this steel leaves {needed}. At the most, with {amount}, {outcome}."


def _least_force_note(trials: Trials, found: StationFigures, least: StationFigures, target: float) -> Iterator[str]:
    force = kinds.numeral(least["final_force"], 5)
    if least["final_force"] < found["final_force"] and force != kinds.numeral(found["final_force"], 5):
        short = ", which is less than the required force" if least["final_force"] < target else ""
        unit = kinds.FORCE.unit(trials.system)
        yield f"The least effective force in the member is {force} {unit} at {trials.position(least)}{short}."


def _notes(trials: Trials, search: Search, unknown: Unknown, value: int) -> Iterator[str]:
    """What bounds the answer on its other side."""
    unit = kinds.FORCE.unit(trials.system)
    enough = search.enough(value)
    beside = value - 1 if enough else value + 1
    if beside < unknown.minimum:
        yield "This is the least value that is tried; less might do."
    elif beside > unknown.maximum:
        yield "This is the greatest value that is tried."
    elif (other := search.trial(beside)).problems:
        yield f"With {unknown.describe(beside)}, the member is refused: {other.problems[0]['message']}"
    elif not enough and (failed := search.overstressed(beside)) and isinstance(unknown, JackingRatio):
        yield f"Any higher jacking force fails this check: {failed[0]}."
    elif isinstance(unknown, SteelCount):
        yield f"With {unknown.describe(beside)}, the effective force is {kinds.numeral(other.force, 5)} {unit}."
