"""A comparison as plain data, in the units that the document asks for."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from losses.calculation import calculate
from losses.document.member import Document, Given
from losses.errors import InputError, Problem
from losses.methods.outcome import LOSS_NAMES
from losses.methods.registry import METHODS
from losses.result.build import FORMAT, Result
from losses.studies.comparison.entries import Entry, entries
from losses.studies.comparison.spread import spread
from losses.validation import validate

Json = Mapping[str, Any]
_OVER_TIME = ("creep", "shrinkage", "relaxation")
_KEPT = ("name", "engine_version", "unit_system", "units", "x", "governing", "loss_names", "combined", "warnings")


def compare(document: Any) -> Result:
    """Raises an InputError if the document's choice of method is at fault, or if no method can calculate it."""
    problems = validate(document)
    if problems and not _has_a_method(document, problems):
        raise InputError(problems)
    ran: list[tuple[Entry, dict[str, Any]]] = []
    left_out = []
    for entry in entries(document["method"]):
        try:
            result = calculate(document | {"method": entry.options}).to_dict()
        except InputError as error:
            left_out.append(_named(entry) | {"problems": error.problems})
            problems = error.problems if entry.own else problems
        else:
            ran.append((entry, {key: result[key] for key in _KEPT}))
    if not ran:
        raise InputError(problems or left_out[0]["problems"])
    lead = next((result for entry, result in ran if entry.own), ran[0][1])
    names = dict(LOSS_NAMES)
    for _, result in ran:
        names |= {part: label for part, label in result["loss_names"].items() if part not in names}
    rows = [_row(entry, result, lead, names) for entry, result in ran]
    return Result(
        {
            "format": FORMAT,
            **{key: lead[key] for key in ("engine_version", "name", "unit_system", "units")},
            "governing": {key: lead["governing"][key] for key in ("x", "reason")},
            "loss_names": names,
            "methods": rows,
            "spread": spread(rows, names),
            "uneven_inputs": list(_uneven_inputs(Document.read(document)[0], [entry for entry, _ in ran])),
            "left_out": left_out,
        }
    )


def _has_a_method(document: Any, problems: Sequence[Problem]) -> bool:
    if not isinstance(document, dict) or not isinstance(document.get("method"), dict):
        return False
    named = isinstance(name := document["method"].get("name"), str) and name in METHODS
    return named and all(item["path"].partition(".")[0] not in ("", "method") for item in problems)


def _named(entry: Entry) -> dict[str, Any]:
    return {"method": entry.method.name, "title": entry.title, "options": entry.options, "own": entry.own}


def _row(entry: Entry, result: Json, lead: Json, names: Mapping[str, str]) -> dict[str, Any]:
    combined, at = result["combined"], _station(result, lead)
    losses, jacking = combined["losses"], combined["stress"]["jacking"][at]
    parts = {part: losses[part][at] if part in losses else None for part in names}
    # A nought would say that there is no such loss, where the method leaves it out or counts it under another name.
    if not entry.method.over_time or any(any(losses[part]) for part in result["loss_names"] if part not in LOSS_NAMES):
        parts |= {part: None for part in _OVER_TIME if not any(losses[part])}
    return _named(entry) | {
        "source": entry.method.source,
        "over_time": entry.method.over_time,
        "jacking": jacking,
        "losses": parts,
        "loss_names": result["loss_names"],
        "total": losses["total"][at],
        "percent": round(100 * losses["total"][at] / jacking, 9),
        "final_stress": combined["stress"]["final"][at],
        "final_force": combined["force"]["final"][at],
        "x": result["x"],
        "force": combined["force"]["final"],
        "warnings": result["warnings"],
    }


def _station(result: Json, lead: Json) -> int:
    """The lead's governing station, since parts at different stations cannot be compared."""
    governing = lead["governing"]
    if result["x"] == lead["x"]:
        return int(governing["index"])
    stressed = [index for index, stress in enumerate(result["combined"]["stress"]["jacking"]) if stress]
    return min(stressed, key=lambda index: (abs(result["x"][index] - governing["x"]), index != governing["index"]))


def _uneven_inputs(document: Document, ran: Sequence[Entry]) -> Iterator[dict[str, Any]]:
    """Inputs that some of the methods over time ignore, so that part of the spread is not the methods' own."""
    labels = {
        f"given.{name}": f"Given value “{field.title}”"
        for name, field in Given.model_fields.items()
        if document.given.gives(name) and "x-methods" in _hints(field.json_schema_extra)
    }
    if document.rebar:
        labels["rebar"] = "Mild steel"
    for path, label in labels.items():
        ignored = [entry.title for entry in ran if entry.method.over_time and path not in entry.method.uses]
        if ignored:
            used = [entry.title for entry in ran if path in entry.method.uses]
            yield {"path": path, "label": label, "used_by": used, "ignored_by": ignored}


def _hints(extra: object) -> Json:
    return extra if isinstance(extra, dict) else {}
