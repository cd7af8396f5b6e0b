"""The jacking force, or the number of strands or tendons, that leaves a required effective force."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from typing import Any

from losses.document.fields import Measure
from losses.errors import refusal
from losses.geometry.tendons import Layout, jacking_stress, second_jacking_stress, steel_area
from losses.job import Progress
from losses.result.types import Result
from losses.studies.design.search import Search, edited
from losses.studies.design.trials import Trials, argument
from losses.studies.design.types import FoundForce, StationFigures, TendonChange, TendonSize
from losses.studies.design.unknowns import RATIO_STEPS, JackingRatio, SteelCount, has_second_jack
from losses.units import kinds
from losses.validation import read
from losses.validation.advice.life import greatest_jacking_stress

UNKNOWNS = {"jacking": "Jacking force", "strands": "Number of strands", "tendons": "Number of tendons"}
LOW_RATIO = 0.5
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
    if not isinstance(by, str) or by not in UNKNOWNS:
        raise refusal("by", f"Choose one of: {', '.join(UNKNOWNS)}.")
    trials = Trials(document, at, USUAL_CALCULATIONS, progress)
    system = trials.system
    chosen = _chosen(trials.reading.layouts, only)
    target = needed / kinds.FORCE.size(system)
    unknown = (
        JackingRatio(chosen, trials.document)
        if by == "jacking"
        else SteelCount(chosen, trials.document, "count" if by == "strands" else "number")
    )
    search = Search(trials, unknown, [layout.name for layout in chosen], target)
    value = search.least_ratio() if by == "jacking" else search.least_count()
    found = search.trial(value)
    figures = found.require_figures()
    assert found.least and found.verdict, "A trial with figures has these too."
    answer = deepcopy(edited(trials.document, unknown.edits(value)))
    some = " in the chosen tendons" if len(chosen) < len(trials.reading.layouts) else ""
    amount = unknown.describe(value) + some
    verdict = _verdict(trials, search, unknown, value, amount, target)
    notes = [*_least_force_note(trials, figures, found.least, target), *_notes(trials, search, unknown, value, chosen)]
    after = read(answer).layouts
    notes += _other_pulls(unknown, [after[layout.index] for layout in chosen], system)
    notes += _temporary_note(after)
    indexes = {layout.index for layout in chosen}
    tendons: list[TendonChange] = [
        {"name": new.name, "chosen": new.index in indexes, "before": _sizes(old, system), "after": _sizes(new, system)}
        for old, new in zip(trials.reading.layouts, after, strict=True)
    ]
    return Result(
        {
            **trials.heading(),
            "by": by,
            "required": round(target, 9),
            "reached": search.enough(value) and not search.overstressed(value),
            "verdict": verdict,
            "notes": notes,
            "before": trials.own.require_figures(),
            "after": figures,
            "least": found.least,
            "tendons": tendons,
            "loss_names": found.loss_names,
            "checks": found.checks,
            "warnings": found.warnings,
            "member_verdict": found.verdict,
            "defaults": found.defaults,
            "sources": found.sources,
            "document": answer,
        }
    )


def _chosen(layouts: list[Layout], only: Any) -> list[Layout]:
    """A temporary tendon is gone in the end, so it cannot make up the force."""
    if lasting := [layout for layout in _listed(layouts, only) if layout.tendon.removed_age is None]:
        return lasting
    raise refusal("only", "A temporary tendon leaves no force in the end. Choose a tendon that stays.")


def _listed(layouts: list[Layout], only: Any) -> list[Layout]:
    if only is None:
        return layouts
    advice = f"List tendons by name, such as “{layouts[0].name}”, or by index from 0 to {len(layouts) - 1}."
    if not isinstance(only, list | tuple) or not only or any(type(item) not in (str, int) for item in only):
        raise refusal("only", advice)
    asked = set(only)
    if asked - {key for layout in layouts for key in (layout.name, layout.index)}:
        raise refusal("only", f"The member has no such tendon. {advice}")
    return [layout for layout in layouts if asked & {layout.name, layout.index}]


def _sizes(layout: Layout, system: kinds.System) -> TendonSize:
    tendon = layout.tendon
    stress = greatest_jacking_stress(tendon)
    return {
        "count": tendon.count,
        "number": tendon.number,
        "share": round(stress / tendon.steel.strength, 9),
        "jacking_stress": round(stress / kinds.STRESS.size(system), 9),
        "jacking_force": round(stress * steel_area(tendon) / kinds.FORCE.size(system), 9),
    }


def _verdict(
    trials: Trials, search: Search, unknown: JackingRatio | SteelCount, value: int, amount: str, target: float
) -> str:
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


def _notes(
    trials: Trials, search: Search, unknown: JackingRatio | SteelCount, value: int, chosen: Sequence[Layout]
) -> Iterator[str]:
    """What bounds the answer on its other side, and what it makes out of date."""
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
    if isinstance(unknown, JackingRatio) and value < LOW_RATIO * RATIO_STEPS:
        yield "The jacking stress is far below the usual 0.70 to 0.80 of the strength. Consider less steel."
    if isinstance(unknown, SteelCount):
        yield "Profiles and duct sizes are kept. Check that the steel fits the ducts, anchorages and strand pattern."
    if any(layout.tendon.measured_elongation for layout in chosen):
        yield "The measured elongations are kept, and were read under the former design."


def _other_pulls(unknown: JackingRatio | SteelCount, found: Sequence[Layout], system: kinds.System) -> Iterator[str]:
    """What became of the second jacks and the further pulls. `found` are the chosen tendons of the answer."""
    several = [layout for layout in found if layout.tendon.restressing or has_second_jack(layout.tendon)]
    if not several:
        return
    if isinstance(unknown, SteelCount):
        yield "Every pull keeps its stress at each end, so a jacking force that is given follows the steel's area."
        return
    yield "The share of the strength is that of a tendon's hardest pull. Its other pulls keep their proportions to it."
    alike: dict[str, list[str]] = {}
    for layout in several:
        alike.setdefault(_pulls(layout, system), []).append(layout.name)
    for pulls, names in alike.items():
        yield f"{', '.join(names)}: {pulls}."


def _pulls(layout: Layout, system: kinds.System) -> str:
    tendon = layout.tendon
    first = kinds.STRESS.show(jacking_stress(tendon), system)
    if has_second_jack(tendon):
        second = kinds.STRESS.show(second_jacking_stress(tendon), system)
        first += f" at the {layout.jacks[0]} end and {second} at the {layout.jacks[1]}"
    later = (
        f"{kinds.STRESS.show(jacking_stress(tendon, pull), system)} at {kinds.AGE.show(pull.age, system)}"
        for pull in tendon.restressing
    )
    return ", then ".join([f"jacked to {first}", *later])


def _temporary_note(layouts: Sequence[Layout]) -> Iterator[str]:
    if names := [layout.name for layout in layouts if layout.tendon.removed_age is not None]:
        yield f"Temporary tendons are kept as they are, and add nothing to the effective force: {', '.join(names)}."
