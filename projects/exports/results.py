"""A result as tables of plain values: numbers unrounded, and units in the headings."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from reports.common.headline import summarise
from reports.common.labels import CONCRETE_STAGES, DECK_STAGES, STAGES

Result = Mapping[str, Any]
Column = tuple[str, Sequence[Any]]

TITLES = {
    "summary": "Summary",
    "stations": "Stations",
    "tendons": "Tendons",
    "elongations": "Elongations",
    "checks": "Checks",
    "composite": "Girder and deck",
    "history": "History",
    "working": "Working",
}
_MOMENTS = {
    "self_weight": "self-weight",
    "permanent": "permanent",
    "live_min": "live, least",
    "live_max": "live, greatest",
}
_SIGNS = "Positive: tension in tendons, compression in concrete, sagging moments, downward deflections."


@dataclass(frozen=True)
class ResultTable:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Any]]


def tables_of(result: Result, about: Mapping[str, str]) -> dict[str, ResultTable]:
    """Those of `TITLES` for which the result has rows. `about` opens the summary."""
    found = {
        "summary": (["Item", "Value", "Unit"], list(_summary(result, about))),
        "stations": _stacked([list(_stations(result))]),
        "tendons": _stacked([list(_tendon(result, tendon)) for tendon in result["tendons"]]),
        "elongations": _elongations(result),
        "checks": _checks(result),
        "composite": _stacked(list(_composite(result))),
        "history": _stacked([list(_history(result))] if result.get("history") else []),
        "working": _working(result),
    }
    return {key: ResultTable(TITLES[key], headings, rows) for key, (headings, rows) in found.items() if rows}


def _stacked(blocks: list[list[Column]]) -> tuple[list[str], list[Any]]:
    """Blocks of the same columns, one under another."""
    rows = [row for block in blocks for row in zip(*(values for _, values in block), strict=True)]
    return [heading for heading, _ in blocks[0]] if blocks else [], rows


def _along(result: Result, label: str, kind: str, values: Sequence[Any] | None) -> Column:
    return f"{label} ({result['units'][kind]})", values or [None] * len(result["x"])


def _summary(result: Result, about: Mapping[str, str]) -> Iterator[tuple[str, Any, str | None]]:
    units = result["units"]
    summary = summarise(dict(result))
    texts = {**about, "Method": result["method_title"], "Engine": result["engine_version"], "Signs": _SIGNS}
    yield from ((label, text, None) for label, text in texts.items())
    yield "Governing station, x", summary["x"], units["position"]
    for key, label in _loss_names(result).items():
        yield f"Loss there: {label}", result["combined"]["losses"][key][result["governing"]["index"]], units["stress"]
    yield "Total loss, as a share of the jacking stress", summary["loss_percent"], "%"
    yield "Final stress there", summary["final_stress"], units["stress"]
    yield "Final force there", summary["final_force"], units["force"]
    yield "Shortening of the member", result["shortening"], units["length"]
    yield "Failed checks", summary["failed_checks"], None
    yield from (("Warning", warning["message"], None) for warning in result["warnings"])
    yield from (("Assumption", text, None) for text in result["assumptions"])


def _loss_names(result: Result) -> dict[str, str]:
    return {**result["loss_names"], "total": "Total"}


def _steel(result: Result, steel: Result) -> Iterator[Column]:
    for kind in ("stress", "force"):
        for key, label in STAGES.items():
            yield _along(result, f"{kind.capitalize()}: {label}", kind, steel[kind][key])
    for key, label in _loss_names(result).items():
        yield _along(result, f"Loss: {label}", "stress", steel["losses"][key])


def _stations(result: Result) -> Iterator[Column]:
    yield _along(result, "x", "position", result["x"])
    yield from _steel(result, result["combined"])
    for key, label in _MOMENTS.items():
        yield _along(result, f"Moment: {label}", "moment", result["moments"][key])
    for key, values in result["secondary_moment"].items():
        yield _along(result, f"Secondary moment: {key}", "moment", values)
    yield _along(result, "Cracking moment", "moment", result["cracking_moment"])
    for key, label in CONCRETE_STAGES.items():
        for fibre, values in result["concrete"][key].items():
            yield _along(result, f"Concrete, {fibre.replace('_', ' ')}: {label}", "stress", values)
    for key, values in result["deflection"].items():
        yield _along(result, f"Deflection: {key}", "length", values)
    for key, kind in (("force", "force"), ("deflection", "length")):
        for name, values in ((result.get("uncertainty") or {}).get(key) or {}).items():
            yield _along(result, f"Final {key}: percentile {name[1:]}", kind, values)


def _tendon(result: Result, tendon: Result) -> Iterator[Column]:
    yield "Tendon", [tendon["name"]] * len(result["x"])
    yield "Number (area and force are of all)", [tendon["number"]] * len(result["x"])
    yield _along(result, "x", "position", result["x"])
    yield _along(result, "Area", "area", tendon["area"])
    yield from _steel(result, tendon)


def _elongations(result: Result) -> tuple[list[str], list[Any]]:
    length = result["units"]["length"]
    position = result["units"]["position"]
    headings = ["Tendon", "End", f"Elongation before seating ({length})", f"From the datum ({length})"]
    rows = [
        [tendon["name"], end, *(tendon[key][end] for key in ("elongation", "elongation_from_datum", "set_length"))]
        for tendon in result["tendons"]
        for end, elongation in tendon["elongation"].items()
        if elongation
    ]
    return [*headings, f"Reach of the anchor set ({position})"], rows


def _checks(result: Result) -> tuple[list[str], list[Any]]:
    headings = ["Check", "Value", "Must be", "Limit", "Unit", f"x ({result['units']['position']})", "Outcome", "Clause"]
    return headings, [
        [
            *(check["name"], check["value"], "at most" if check["sense"] == "max" else "at least", check["limit"]),
            *(check["unit"], check["x"], "passed" if check["passed"] else "FAILED", check["clause"]),
        ]
        for check in result["checks"]
    ]


def _composite(result: Result) -> Iterator[list[Column]]:
    stages = (result.get("composite") or {}).get("stages", {})
    count = len(result["x"])
    for key, stage in stages.items():
        yield [
            ("Stage", [DECK_STAGES[key]] * count),
            ("Age (days)", [stage["age"]] * count),
            _along(result, "x", "position", result["x"]),
            _along(result, "Force", "force", stage["force"]),
            *(
                _along(result, f"Concrete, {fibre.replace('_', ' ')}", "stress", stage["concrete"].get(fibre))
                for fibre in stages["final"]["concrete"]
            ),
            _along(result, "Deflection", "length", stage["deflection"]),
        ]


def _history(result: Result) -> Iterator[Column]:
    """At the governing station."""
    history = result["history"]
    units = result["units"]
    governing = result["governing"]
    yield "Age (days)", history["age"]
    yield f"x ({units['position']})", [governing["x"]] * len(history["age"])
    for key, kind in (("force", "force"), ("deflection", "length")):
        if history[key]:
            yield f"{key.capitalize()} ({units[kind]})", [row and row[governing["index"]] for row in history[key]]
    for key, values in history["losses"].items():
        yield f"Loss: {_loss_names(result).get(key, key)} ({units['stress']})", values
    for fibre, values in history["concrete"].items():
        yield f"Concrete, {fibre.replace('_', ' ')} ({units['stress']})", values


def _working(result: Result) -> tuple[list[str], list[Any]]:
    columns = {"group": "Part", "tendon": "Tendon", "x": f"x ({result['units']['position']})", "title": "Quantity"}
    columns |= {"symbol": "Symbol", "value": "Value", "unit": "Unit", "formula": "Formula"}
    columns |= {"substituted": "With numbers", "reference": "Reference", "note": "Note"}
    names = [tendon["name"] for tendon in result["tendons"]]
    steps = [
        step | {"tendon": ", ".join(names[i] for i in step.get("tendons", ())) or None} for step in result["steps"]
    ]
    return list(columns.values()), [[step.get(key) for key in columns] for step in steps]
