"""The least steel, or the least jacking force, with which every check passes."""

from collections.abc import Iterator
from typing import Any

from losses.job import Progress
from losses.result.types import CheckResult, Result
from losses.studies.design.found import found_member, in_which
from losses.studies.design.trials import Trials
from losses.studies.design.types import Conflict, FoundLeast, Remedy, TriedAmount
from losses.studies.design.unknowns import (
    JackingRatio,
    Unknown,
    check_unknown,
    chosen_tendons,
    unknown_for,
    usual_unknown,
)
from losses.studies.design.window import Window
from losses.units import kinds

MAX_CALCULATIONS = 210
USUAL_CALCULATIONS = 50
#: How many checks or amounts a sentence names.
_MAX_NAMED = 3


def find_least(document: Any, by: Any = None, only: Any = None, progress: Progress | None = None) -> Result[FoundLeast]:
    """`by` is "strands", "tendons" or "jacking". Left out, it is the one that suits the tendons.

    `only` lists the tendons that may change, by name or by index from 0. A temporary tendon never changes.
    It is no error if nothing passes: `reached` is then false, and the member is the nearest that was found.
    `progress` is told of each calculation. It may raise, to cancel.
    """
    if by is not None:
        check_unknown(by)
    trials = Trials(document, "governing", USUAL_CALCULATIONS, progress, MAX_CALCULATIONS)
    chosen = chosen_tendons(trials.reading.layouts, only)
    by = by or usual_unknown(chosen)
    unknown = unknown_for(by, chosen, trials.document)
    window = Window(trials, unknown)
    value = window.explore()
    member = found_member(trials, unknown, value, window.tried[value])
    tried = {each: _tried(window, unknown, each) for each in sorted(window.tried)}
    passing = window.passing()
    top = passing[-1] if passing else value
    has_top = bool(passing) and (top + 1 in tried or top == unknown.maximum)
    answer: FoundLeast = {
        **member,
        "by": by,
        "reached": bool(passing),
        "verdict": "",
        "found": tried[value],
        "below": tried.get(value - 1),
        "most": tried[top] if has_top else None,
        "above": tried.get(top + 1),
        "every_lesser_tried": all(lesser in tried for lesser in range(unknown.minimum, value)),
        "conflicts": _conflicts(window, unknown, value) if window.state(value) == "fail" else [],
        "tried": list(tried.values()),
    }
    answer["verdict"] = _verdict(answer, unknown, in_which(trials, unknown))
    notes = _window_notes(answer, unknown, tried, value) if passing else _conflict_notes(answer, unknown)
    answer["notes"] = [*notes, *member["notes"]]
    return Result(answer)


def _tried(window: Window, unknown: Unknown, value: int) -> TriedAmount:
    trial = window.tried[value]
    failures = window.failures(value)
    if trial.verdict is None:
        reason = trial.problems[0]["message"]
    elif failures:
        reason = _failure(failures[0])
    else:
        reason = " ".join(trial.verdict["missing"])
    return {
        "amount": unknown.amount(value),
        "words": unknown.describe(value),
        "state": window.state(value),
        "final_force": trial.force if trial.figures else None,
        "failed_check": failures[0]["name"] if failures else None,
        "reason": reason,
    }


def _failure(check: CheckResult) -> str:
    """A value that fails never prints as its limit."""
    value, limit = check["value"], check["limit"]
    digits = next((n for n in range(3, 10) if kinds.numeral(value, n) != kinds.numeral(limit, n)), 10)
    found, allowed = (f"{kinds.numeral(number, digits)} {check['unit']}".strip() for number in (value, limit))
    return f"{check['name']}: {found}, against a limit of {allowed}."


def _conflicts(window: Window, unknown: Unknown, nearest: int) -> list[Conflict]:
    """A check's trend is read over one step for each tendon, since a single step may go against it."""
    reach = 1 if isinstance(unknown, JackingRatio) else len(unknown.chosen)
    near = [value for value in window.tried if abs(value - nearest) <= reach and window.state(value) != "refused"]
    failed = {value: {check["name"]: window.severity(check) for check in window.failures(value)} for value in near}
    beside = [value for value in (nearest, nearest - 1, nearest + 1) if value in failed]
    conflicts: list[Conflict] = []
    for name in dict.fromkeys(name for value in beside for name in failed[value]):
        with_less = failed[min(near)].get(name, 1.0)
        with_more = failed[max(near)].get(name, 1.0)
        remedy: Remedy = "neither" if with_less == with_more else "more" if with_more < with_less else "less"
        conflicts.append({"check": name, "eased_by": remedy})
    return conflicts


def _verdict(answer: FoundLeast, unknown: Unknown, which: str) -> str:
    found, below = answer["found"], answer["below"]
    amount = found["words"] + which
    if answer["reached"]:
        return f"With {amount}, every check passes." + (f" {_no_pass(below)}" if below else "")
    nothing = f"No {_noun(unknown)} that was tried passes."
    if found["state"] == "incomplete":
        return (
            f"{nothing} With {amount}, none of the checks that were made fails, but the verdict is incomplete. "
            f"{found['reason']}"
        )
    return f"{nothing} The nearest is {amount}, and this is its worst check. {found['reason']}"


def _no_pass(tried: TriedAmount) -> str:
    outcome = {"fail": "the member fails", "incomplete": "the verdict is incomplete"}
    return f"With {tried['words']}, {outcome.get(tried['state'], 'the member is refused')}. {tried['reason']}"


def _noun(unknown: Unknown) -> str:
    return "jacking force" if isinstance(unknown, JackingRatio) else "amount of this steel"


def _window_notes(answer: FoundLeast, unknown: Unknown, tried: dict[int, TriedAmount], least: int) -> Iterator[str]:
    """How sure the least is, and what lies above it."""
    yield "Strength in bending is never checked, and may need more than this."
    if not answer["below"]:
        yield "This is the least value that is tried; less might do."
    elif answer["every_lesser_tried"]:
        yield f"Every lesser amount, down to {unknown.describe(unknown.minimum)}, was calculated, and none passes."
    else:
        count = sum(value < least for value in tried)
        yield f"{count} lesser values were calculated, and none passes. Those between them were not calculated."
    most, above = answer["most"], answer["above"]
    if most is None:
        yield "The most that passes was not found: the search had reached its limit of work."
    else:
        yield f"The most that was found to pass is {most['words']}." + (f" {_no_pass(above)}" if above else "")
    top = max(value for value, each in tried.items() if each["state"] == "pass")
    if gaps := [each["words"] for value, each in tried.items() if least < value < top and each["state"] != "pass"]:
        yield f"More is not always safe. These lie between amounts that pass, and do not pass: {_some(gaps)}."
    if not all(value in tried for value in range(least, top)):
        yield "Not every value between the least and the most was calculated. Calculate the one that you choose."
    if not isinstance(unknown, JackingRatio) and len(unknown.chosen) > 1:
        yield "The steel is shared among the tendons in their present proportions. Another pattern may need less."


def _conflict_notes(answer: FoundLeast, unknown: Unknown) -> Iterator[str]:
    what = "force" if isinstance(unknown, JackingRatio) else "steel"
    headings: dict[Remedy, str] = {
        "more": f"Asking for more {what}",
        "less": f"Asking for less {what}",
        "neither": f"Cured by neither more nor less {what}",
    }
    for remedy, heading in headings.items():
        if names := [conflict["check"] for conflict in answer["conflicts"] if conflict["eased_by"] == remedy]:
            yield f"{heading}: {_some(names)}."
    if answer["conflicts"]:
        other = "amount of steel" if isinstance(unknown, JackingRatio) else "jacking stress"
        yield f"Change something else: the profile, the section, the concrete's strength or the {other}."
    first, last = answer["tried"][0], answer["tried"][-1]
    yield f"{len(answer['tried'])} values were calculated, from {first['words']} to {last['words']}."


def _some(names: list[str]) -> str:
    more = f"; and {len(names) - _MAX_NAMED} more" if len(names) > _MAX_NAMED else ""
    return "; ".join(names[:_MAX_NAMED]) + more
