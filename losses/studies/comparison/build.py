"""A comparison as plain data, in the units that the document asks for."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from losses.calculation import calculate
from losses.document.member import Document, Given
from losses.errors import InputError, Problem, problem
from losses.job import Progress, unwatched
from losses.methods.registry import METHODS
from losses.response.outcome import LOSS_NAMES
from losses.result.types import (
    FORMAT,
    CheckCode,
    Combined,
    Governing,
    Heading,
    MemberResult,
    Result,
    ResultWarning,
    Verdict,
)
from losses.size import size_of
from losses.studies.comparison.allowance import Allowance
from losses.studies.comparison.candidates import Candidate, candidates
from losses.studies.comparison.notes import notes
from losses.studies.comparison.spread import spread
from losses.studies.comparison.supplied import completed, missing_inputs, supplied_inputs
from losses.studies.comparison.types import ComparedMethod, ComparisonResult, LeftOutMethod, NamedMethod, UnevenInput
from losses.studies.memory import release_memory
from losses.studies.totals import totals_at
from losses.validation import read, validate
from losses.validation.findings import Findings
from losses.validation.method import choose
from losses.validation.reader import Reading
from losses.workload import workload_of

_LOSSES_OVER_TIME = ("creep", "shrinkage", "relaxation")
_FAULT = "A fault of the program stopped this method on this member. Please report it, with the member."

log = logging.getLogger(__name__)


class _Excerpt(Heading):
    """As much of a result as a comparison reads. The working and the history of every method would fill the memory."""

    loss_names: dict[str, str]
    x: list[float]
    governing: Governing
    combined: Combined
    warnings: list[ResultWarning]
    defaults: list[str]
    verdict: Verdict
    failed_checks: list[str]


def compare(
    document: Any, progress: Progress | None = None, supplied: Mapping[str, Any] | None = None
) -> Result[ComparisonResult]:
    """Raises an InputError if the document's choice of method is at fault, or if no method can calculate it.

    A method for which the member is too large is left out, unless it is the member's own.
    `progress` is told of each method before it is calculated. It may raise, to cancel.
    `supplied` has values, by their paths, for inputs that the document leaves out. Every method takes them.
    """
    given = document
    document = completed(given, supplied)
    problems = validate(document)
    if problems and not _has_a_method(document, problems):
        raise InputError(problems)
    ran: list[tuple[Candidate, _Excerpt]] = []
    left_out: list[LeftOutMethod] = []
    for candidate, outcome in _outcomes(document, progress or unwatched):
        if isinstance(outcome, list):
            left_out.append({**_named(candidate), "problems": outcome})
            problems = outcome if candidate.own else problems
        else:
            ran.append((candidate, outcome))
    if not ran:
        raise InputError(problems or left_out[0]["problems"])
    reference = next((excerpt for candidate, excerpt in ran if candidate.own), ran[0][1])
    reading = read(document | {"method": ran[0][0].options})
    names = dict(LOSS_NAMES)
    for _, excerpt in ran:
        names |= {part: label for part, label in excerpt["loss_names"].items() if part not in names}
    methods = [_compared(candidate, excerpt, reference, names) for candidate, excerpt in ran]
    return Result(
        {
            "format": FORMAT,
            "engine_version": reference["engine_version"],
            "name": reference["name"],
            "unit_system": reference["unit_system"],
            "units": reference["units"],
            "governing": {"x": reference["governing"]["x"], "reason": reference["governing"]["reason"]},
            "loss_names": names,
            "methods": methods,
            "spread": spread(methods, names),
            "uneven_inputs": list(_uneven_inputs(reading, [candidate for candidate, _ in ran])),
            "notes": list(notes(reading)),
            "left_out": left_out,
            "check_code": reading.document.check_code or _code_of(document["method"]),
            "missing_inputs": missing_inputs(document, left_out, reference["unit_system"]),
            "supplied": supplied_inputs(given, supplied),
        }
    )


def _code_of(chosen: Mapping[str, Any]) -> CheckCode:
    """The chosen method's code, also where that method refuses the member."""
    method = METHODS[chosen["name"]]
    return method.code(method.options.read(dict(chosen))[0]).check_code


def _outcomes(document: dict[str, Any], progress: Progress) -> list[tuple[Candidate, _Excerpt | list[Problem]]]:
    """Of each candidate in order, its result or why it is left out. The member's own method is calculated first."""
    tried = list(candidates(document["method"]))
    allowance = Allowance()
    outcomes: dict[str, _Excerpt | list[Problem]] = {}
    for done, candidate in enumerate(sorted(tried, key=lambda each: not each.own)):
        progress(done / len(tried), candidate.title)
        variant = document | {"method": candidate.options}
        work = workload_of(size_of(variant))
        if not candidate.own and (objection := allowance.objection(work)):
            outcomes[candidate.title] = validate(variant) or [problem("", objection)]
            continue
        outcome = outcomes[candidate.title] = _calculated(variant)
        if not isinstance(outcome, list):
            allowance.spend(work)
        release_memory(work)
    return [(candidate, outcomes[candidate.title]) for candidate in tried]


def _calculated(document: dict[str, Any]) -> _Excerpt | list[Problem]:
    try:
        return _excerpt(calculate(document).to_dict())
    except InputError as error:
        return error.problems
    except Exception:
        log.exception("The method %s failed in a comparison.", document["method"]["name"])
        return [problem("", _FAULT)]


def _has_a_method(document: Any, problems: Sequence[Problem]) -> bool:
    """Whether the choice of method and its options can be read. That it cannot cover the member ends no comparison."""
    if not isinstance(document, dict) or not isinstance(document.get("method"), dict):
        return False
    if any(not item["path"] for item in problems):
        return False
    found = Findings(Document.read(document)[0], [])
    return choose(found) is not None and not found.problems


def _excerpt(result: MemberResult) -> _Excerpt:
    return {
        "format": result["format"],
        "engine_version": result["engine_version"],
        "name": result["name"],
        "unit_system": result["unit_system"],
        "units": result["units"],
        "loss_names": result["loss_names"],
        "x": result["x"],
        "governing": result["governing"],
        "combined": result["combined"],
        "warnings": result["warnings"],
        "defaults": result["defaults"],
        "verdict": result["verdict"],
        "failed_checks": [check["name"] for check in result["checks"] if not check["passed"]],
    }


def _named(candidate: Candidate) -> NamedMethod:
    return {
        "method": candidate.method.name,
        "title": candidate.title,
        "options": candidate.options,
        "own": candidate.own,
        "belongs_to": candidate.method.belongs_to,
    }


def _compared(candidate: Candidate, result: _Excerpt, reference: _Excerpt, names: Mapping[str, str]) -> ComparedMethod:
    combined = result["combined"]
    losses = combined["losses"]
    station = _station(result, reference)
    parts = {part: losses[part][station] if part in losses else None for part in names}
    # A nought would say that there is no such loss, where the method leaves it out or counts it under another name.
    has_own_parts = any(any(losses[part]) for part in result["loss_names"] if part not in LOSS_NAMES)
    if has_own_parts or not candidate.method.over_time:
        parts |= {part: None for part in _LOSSES_OVER_TIME if not any(losses[part])}
    totals = totals_at(combined, station)
    return {
        **_named(candidate),
        "source": candidate.method.source,
        "over_time": candidate.method.over_time,
        "jacking": totals["jacking"],
        "losses": parts,
        "loss_names": result["loss_names"],
        **totals,
        "x": result["x"],
        "force": combined["force"]["final"],
        "warnings": result["warnings"],
        "defaults": result["defaults"],
        "verdict": result["verdict"],
        "failed_checks": result["failed_checks"],
    }


def _station(result: _Excerpt, reference: _Excerpt) -> int:
    """The governing station of the reference, since parts at different stations cannot be compared."""
    governing = reference["governing"]
    if result["x"] == reference["x"]:
        return governing["index"]
    stressed = [index for index, stress in enumerate(result["combined"]["stress"]["jacking"]) if stress]
    return min(stressed, key=lambda index: (abs(result["x"][index] - governing["x"]), index != governing["index"]))


def _uneven_inputs(reading: Reading, ran: Sequence[Candidate]) -> Iterator[UnevenInput]:
    """Inputs that some of the methods over time ignore, so that part of the spread is not the methods' own."""
    document = reading.document
    labels = {
        f"given.{name}": f"Given value “{field.title}”"
        for name, field in Given.model_fields.items()
        if document.given.gives(name) and _depends_on_the_method(field.json_schema_extra)
    }
    if document.rebar:
        labels["rebar"] = (
            "Mild steel, beyond the transformed section" if reading.options.transformed_section else "Mild steel"
        )
    for path, label in labels.items():
        ignored = [each.title for each in ran if each.method.over_time and path not in each.method.uses]
        if ignored:
            used = [each.title for each in ran if path in each.method.uses]
            yield {"path": path, "label": label, "used_by": used, "ignored_by": ignored}


def _depends_on_the_method(hints: object) -> bool:
    return isinstance(hints, dict) and "x-methods" in hints
