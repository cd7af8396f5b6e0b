"""A result as tables of plain values: numbers unrounded, and units in the headings."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from losses.result.types import (
    ENDS,
    CheckResult,
    Combined,
    CompositeResult,
    CompositeState,
    ConstructionStage,
    Fibre,
    HistoryResult,
    MemberResult,
    Quantity,
    Step,
    TendonResult,
)
from reports.common.curves import composite_states
from reports.common.headline import summarise
from reports.common.labels import CONCRETE_STAGES, FIBRES, PERCENTILES, STAGES
from reports.common.remarks import defaults_of, warnings_of
from reports.common.supports import support_positions
from reports.common.temporary_tendons import is_temporary
from reports.common.verdict import verdict_of
from reports.tables.pulls import has_unlike_pulls, pulls_of
from reports.tables.reactions import carried, components_of
from reports.tables.summary import summary_basis

Column = tuple[str, Sequence[Any]]

TITLES = {
    "summary": "Summary",
    "stations": "Stations",
    "tendons": "Tendons",
    "elongations": "Elongations",
    "pulls": "Pulls",
    "checks": "Checks",
    "reactions": "Reactions",
    "stages": "Stages",
    "composite": "Girder and deck",
    "history": "History",
    "working": "Working",
}
_SIGNS = "Positive: tension in tendons, compression in concrete, sagging moments, downward deflections."


@dataclass(frozen=True)
class ResultTable:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Any]]


def tables_of(result: MemberResult, about: Mapping[str, str]) -> dict[str, ResultTable]:
    """Those of `TITLES` for which the result has rows. `about` opens the summary."""
    composite = result.get("composite")
    history = result.get("history")
    found = {
        "summary": (["Item", "Value", "Unit"], list(_summary(result, about))),
        "stations": _stacked([list(_stations(result))]),
        "tendons": _stacked([list(_tendon(result, tendon)) for tendon in result["tendons"]]),
        "elongations": _elongations(result),
        "pulls": _pulls(result),
        "checks": _checks(result),
        "reactions": _stacked(list(_reactions(result))),
        "stages": _stacked(list(_stages(result))),
        "composite": _stacked(list(_composite(result, composite)) if composite else []),
        "history": _stacked([list(_history(result, history))] if history else []),
        "working": _working(result),
    }
    return {key: ResultTable(TITLES[key], headings, rows) for key, (headings, rows) in found.items() if rows}


def _stacked(blocks: list[list[Column]]) -> tuple[list[str], list[Any]]:
    """Blocks of the same columns, one under another."""
    rows = [row for block in blocks for row in zip(*(values for _, values in block), strict=True)]
    return [heading for heading, _ in blocks[0]] if blocks else [], rows


def _along(result: MemberResult, label: str, kind: Quantity, values: Sequence[Any] | None) -> Column:
    return f"{label} ({result['units'][kind]})", values or [None] * len(result["x"])


def _summary(result: MemberResult, about: Mapping[str, str]) -> Iterator[tuple[str, Any, str | None]]:
    units = result["units"]
    summary = summarise(result)
    texts = {**about, "Method": result["method_title"], "Engine": result["engine_version"], "Signs": _SIGNS}
    yield from ((label, text, None) for label, text in texts.items())
    yield "Governing station, x", summary["x"], units["position"]
    for key, label in _loss_names(result).items():
        yield f"Loss there: {label}", result["combined"]["losses"][key][result["governing"]["index"]], units["stress"]
    yield "Total loss, as a share of the jacking stress", summary["loss_percent"], "%"
    yield "Final stress there", summary["final_stress"], units["stress"]
    yield "Final force there", summary["final_force"], units["force"]
    if basis := summary_basis(result):
        yield "Basis", basis, None
    yield "Shortening of the member", result["shortening"], units["length"]
    yield "Failed checks", summary["failed_checks"], None
    verdict = verdict_of(result)
    yield "Verdict", verdict.word, None
    yield "Checked to", verdict.code or None, None
    yield from (("Not checked", text, None) for text in verdict.not_checked)
    yield from (("Warning", text, None) for text in warnings_of(result))
    yield from (("Default", text, None) for text in defaults_of(result))
    yield from (("Assumption", text, None) for text in result["assumptions"])


def _loss_names(result: MemberResult) -> dict[str, str]:
    return {**result["loss_names"], "total": "Total"}


def _steel(result: MemberResult, steel: TendonResult | Combined) -> Iterator[Column]:
    for stage, label in STAGES.items():
        yield _along(result, f"Stress: {label}", "stress", steel["stress"][stage])
    for stage, label in STAGES.items():
        yield _along(result, f"Force: {label}", "force", steel["force"][stage])
    for key, label in _loss_names(result).items():
        yield _along(result, f"Loss: {label}", "stress", steel["losses"][key])


def _stations(result: MemberResult) -> Iterator[Column]:
    yield _along(result, "x", "position", result["x"])
    yield from _steel(result, result["combined"])
    moments = result["moments"]
    yield _along(result, "Moment: self-weight", "moment", moments["self_weight"])
    yield _along(result, "Moment: permanent", "moment", moments["permanent"])
    yield _along(result, "Moment: live, least", "moment", moments["live_min"])
    yield _along(result, "Moment: live, greatest", "moment", moments["live_max"])
    yield _along(result, "Secondary moment: transfer", "moment", result["secondary_moment"]["transfer"])
    yield _along(result, "Secondary moment: final", "moment", result["secondary_moment"]["final"])
    yield _along(result, "Cracking moment", "moment", result["cracking_moment"])
    for key, label in CONCRETE_STAGES.items():
        for fibre, values in result["concrete"][key].items():
            yield _along(result, f"Concrete, {fibre.replace('_', ' ')}: {label}", "stress", values)
    yield _along(result, "Deflection: transfer", "length", result["deflection"]["transfer"])
    yield _along(result, "Deflection: final", "length", result["deflection"]["final"])
    if bands := result.get("uncertainty"):
        for name in PERCENTILES:
            yield _along(result, f"Final force: percentile {name[1:]}", "force", bands["force"][name])
        for name in PERCENTILES:
            yield _along(result, f"Final deflection: percentile {name[1:]}", "length", bands["deflection"][name])
    if "redistribution" in result:
        yield _along(result, "Secondary moment: of which redistributed", "moment", result["redistribution"])


def _tendon(result: MemberResult, tendon: TendonResult) -> Iterator[Column]:
    yield "Tendon", [tendon["name"]] * len(result["x"])
    yield "Number (area and force are of all)", [tendon["number"]] * len(result["x"])
    yield _along(result, "x", "position", result["x"])
    yield _along(result, "Area", "area", tendon["area"])
    yield from _steel(result, tendon)
    if any(map(is_temporary, result["tendons"])):
        yield "Removed at (days)", [tendon.get("removed_age")] * len(result["x"])


def _elongations(result: MemberResult) -> tuple[list[str], list[Any]]:
    length = result["units"]["length"]
    position = result["units"]["position"]
    headings = ["Tendon", "End", f"Elongation before seating ({length})", f"From the datum ({length})"]
    rows = [
        [
            tendon["name"],
            end,
            tendon["elongation"][end],
            tendon["elongation_from_datum"][end],
            tendon["set_length"][end],
        ]
        for tendon in result["tendons"]
        for end in ENDS
        if tendon["elongation"][end]
    ]
    return [*headings, f"Reach of the anchor set ({position})"], rows


def _pulls(result: MemberResult) -> tuple[list[str], list[Any]]:
    """Every pull at every jack, if some tendon is restressed or has two different jacks."""
    units = result["units"]
    headings = ["Tendon", "Pull", "Age (days)", "End", f"Jacking stress ({units['stress']})"]
    headings += [f"Elongation before seating ({units['length']})", f"From the datum ({units['length']})"]
    rows = [
        [
            *(tendon["name"], pull.number, pull.age, end, pull.jacking[end]),
            *(pull.elongation[end], pull.elongation_from_datum[end], pull.set_length[end]),
        ]
        for index, tendon in enumerate(result["tendons"])
        if has_unlike_pulls(tendon)
        for pull in pulls_of(result, index)
        for end in ENDS
        if pull.jacking[end]
    ]
    return [*headings, f"Reach of the anchor set ({units['position']})"], rows


def _naming(number: int, stage: ConstructionStage, count: int) -> list[Column]:
    return [
        ("Stage number", [number] * count),
        ("Stage", [stage["name"]] * count),
        ("Age (days)", [stage["age"]] * count),
    ]


def _reactions(result: MemberResult) -> Iterator[list[Column]]:
    units = result["units"]
    components = components_of(result)
    for number, stage in enumerate(result.get("stages", []), 1):
        positions = support_positions(result)
        yield [
            *_naming(number, stage, len(positions)),
            ("Support", range(1, len(positions) + 1)),
            (f"x ({units['position']})", positions),
            *((f"{each.label} ({units[each.quantity]})", carried(stage, each)) for each in components),
        ]


def _stages(result: MemberResult) -> Iterator[list[Column]]:
    stages = result.get("stages", [])
    fibres = [fibre for fibre in FIBRES if any(fibre in stage["concrete"] for stage in stages)]
    for number, stage in enumerate(stages, 1):
        yield [*_naming(number, stage, len(result["x"])), *_state(result, stage, fibres)]


def _state(
    result: MemberResult, stage: ConstructionStage | CompositeState, fibres: Iterable[Fibre]
) -> Iterator[Column]:
    yield _along(result, "x", "position", result["x"])
    yield _along(result, "Force", "force", stage["force"])
    for fibre in fibres:
        yield _along(result, f"Concrete, {fibre.replace('_', ' ')}", "stress", stage["concrete"].get(fibre))
    yield _along(result, "Deflection", "length", stage["deflection"])


def _checks(result: MemberResult) -> tuple[list[str], list[Any]]:
    headings = ["Check", "Value", "Must be", "Limit", "Unit", f"x ({result['units']['position']})", "Outcome", "Clause"]
    return [*headings, "Stage", "Utilisation", "Standing of the clause"], [
        [
            *(check["name"], check["value"], "at most" if check["sense"] == "max" else "at least", check["limit"]),
            *(check["unit"], check["x"], "passed" if check["passed"] else "FAILED", check["clause"]),
            *(check.get("stage"), check.get("utilisation"), _standing(result, check)),
        ]
        for check in result["checks"]
    ]


def _standing(result: MemberResult, citing: CheckResult | Step) -> str | None:
    """A clause is given clean, and a CSV file has one table, so each row says how far its clause was confirmed."""
    return result["sources"][citing["source"]]["standing"] if "source" in citing else None


def _composite(result: MemberResult, composite: CompositeResult) -> Iterator[list[Column]]:
    count = len(result["x"])
    for label, stage in composite_states(composite).items():
        yield [
            ("Stage", [label] * count),
            ("Age (days)", [stage["age"]] * count),
            *_state(result, stage, composite["stages"]["final"]["concrete"]),
        ]


def _history(result: MemberResult, history: HistoryResult) -> Iterator[Column]:
    """At the governing station."""
    units = result["units"]
    governing = result["governing"]
    yield "Age (days)", history["age"]
    yield f"x ({units['position']})", [governing["x"]] * len(history["age"])
    for heading, rows in (
        (f"Force ({units['force']})", history["force"]),
        (f"Deflection ({units['length']})", history["deflection"]),
    ):
        if rows:
            yield heading, [row and row[governing["index"]] for row in rows]
    for key, values in history["losses"].items():
        yield f"Loss: {_loss_names(result).get(key, key)} ({units['stress']})", values
    for fibre, stresses in history["concrete"].items():
        yield f"Concrete, {fibre.replace('_', ' ')} ({units['stress']})", stresses


def _working(result: MemberResult) -> tuple[list[str], list[Any]]:
    names = [tendon["name"] for tendon in result["tendons"]]
    steps = result["steps"]
    columns: list[Column] = [
        ("Part", [step["group"] for step in steps]),
        ("Tendon", [", ".join(names[index] for index in step.get("tendons", ())) or None for step in steps]),
        (f"x ({result['units']['position']})", [step["x"] for step in steps]),
        ("Quantity", [step["title"] for step in steps]),
        ("Symbol", [step["symbol"] for step in steps]),
        ("Value", [step["value"] for step in steps]),
        ("Unit", [step["unit"] for step in steps]),
        ("Formula", [step.get("formula") for step in steps]),
        ("With numbers", [step.get("substituted") for step in steps]),
        ("Reference", [step["reference"] for step in steps]),
        ("Note", [step.get("note") for step in steps]),
        ("Standing of the reference", [_standing(result, step) for step in steps]),
    ]
    return _stacked([columns])
