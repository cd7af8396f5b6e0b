"""The answers of the design aids as tables."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import cast

from losses.result.types import MemberResult
from losses.studies.design.types import (
    FoundLeast,
    FoundMember,
    Place,
    SizeKey,
    StationFigures,
    TendonChange,
    TendonSize,
    TriedAmount,
    TriedState,
    Variation,
    VariationPoint,
)
from losses.units.kinds import numeral
from reports.charts.design_aids import figure_values, input_axis, loss_part_values
from reports.common.notation import DASH, decimals_for, fixed, unit_text
from reports.common.verdict import STATE_WORDS
from reports.tables.table import Table

REFUSED = "Refused values"
_AMOUNTS = {"jacking": "fpj / fpu", "strands": "Strands", "tendons": "Tendons"}
_WHERE: dict[Place, str] = {
    "governing": "at the governing station",
    "least": "where the force is least, outside the transfer lengths",
    "station": "at the chosen station",
}


def checked_member(answer: FoundMember) -> MemberResult:
    """The found member's verdict, checks, sources, defaults and warnings, under the keys of a member's result."""
    return cast(MemberResult, {**answer, "verdict": answer["member_verdict"]})


@dataclass(frozen=True)
class TriedRow:
    """One amount that a search calculated."""

    label: str
    amount: str
    state: TriedState
    force: str
    reason: str

    @property
    def word(self) -> str:
        return "Refused" if self.state == "refused" else STATE_WORDS[self.state]


def tried_columns(answer: FoundLeast) -> list[str]:
    force = f"Final force at the governing station ({answer['units']['force']})"
    return [_AMOUNTS[answer["by"]], "Verdict", force, "What keeps it from a pass"]


def window_rows(answer: FoundLeast) -> list[TriedRow]:
    """The ends of the window, or else the nearest amount, with the steps beyond."""
    found, most = answer["found"], answer["most"]
    title = "Nearest" if not answer["reached"] else "The only pass" if most == found else "Least that passes"
    steps = {
        "One step less": answer["below"],
        title: found,
        "Most that passes": None if most == found else most,
        "One step more": answer["above"],
    }
    return [_tried_row(label, tried) for label, tried in steps.items() if tried]


def tried_rows(answer: FoundLeast) -> list[TriedRow]:
    return [_tried_row("", tried) for tried in answer["tried"]]


def _tried_row(label: str, tried: TriedAmount) -> TriedRow:
    force = tried["final_force"]
    shown = DASH if force is None else fixed(force, decimals_for([force]))
    return TriedRow(label, numeral(tried["amount"], 7), tried["state"], shown, tried["reason"])


def tendon_table(answer: FoundMember) -> Table:
    units = answer["units"]
    columns: dict[SizeKey, str] = {
        "number": "Tendons",
        "count": "Strands per tendon",
        "share": "fpj / fpu",
        "jacking_stress": f"Jacking stress ({units['stress']})",
        "jacking_force": f"Jacking force of each ({units['force']})",
    }

    def size(tendon: TendonSize, key: SizeKey) -> str:
        value = tendon[key]
        return DASH if value is None else numeral(value, 5)

    def cell(tendon: TendonChange, key: SizeKey) -> str:
        before = size(tendon["before"], key)
        after = size(tendon["after"], key)
        return after if before == after else f"{before} → {after}"

    rows = [[tendon["name"], *(cell(tendon, key) for key in columns)] for tendon in answer["tendons"]]
    return Table("Tendons", ["Tendon", *columns.values()], rows, "An arrow leads from the present value to the new.")


def force_table(answer: FoundMember) -> Table:
    columns = _columns(answer, [answer["before"], answer["after"]])
    rows = [[label, *cells] for label, cells in columns.items()]
    return Table("Losses and force", ["Figure", "At present", "New"], rows, _note(answer))


def variation_table(data: Variation) -> Table:
    points = data["points"]
    verdicts = [point["verdict"] for point in points]
    # The verdict comes first, because a narrow screen cuts off the last columns.
    columns = {"Verdict": [STATE_WORDS[verdict["state"]] if verdict else DASH for verdict in verdicts]}
    columns |= _columns(data, [point["figures"] for point in points])
    columns["Failed checks"] = [DASH if p["problems"] else str(len(p["failed_checks"])) for p in points]
    rows = [[_value(point), *cells] for point, *cells in zip(points, *columns.values(), strict=True)]
    codes = " and ".join(dict.fromkeys(verdict["code"] for verdict in verdicts if verdict))
    note = _note(data) + (f" The whole member is checked to {codes}." if codes else "")
    return Table("Losses at each value", [input_axis(data).title, *columns], rows, note)


def variation_remarks(data: Variation) -> dict[str, list[str]]:
    """Each refusal, check, warning and default once, under its heading, with the values at which it arises."""
    kinds: dict[str, Callable[[VariationPoint], list[str]]] = {
        REFUSED: lambda point: [problem["message"] for problem in point["problems"]],
        "Failed checks": lambda point: point["failed_checks"],
        "Warnings": lambda point: [warning["message"] for warning in point["warnings"]],
        "Not checked": lambda point: point["verdict"]["not_checked"] if point["verdict"] else [],
        "Defaults taken": lambda point: point["defaults"],
    }
    remarks = {}
    for heading, texts_of in kinds.items():
        values: dict[str, list[str]] = {}
        for point in data["points"]:
            for text in dict.fromkeys(texts_of(point)):
                values.setdefault(text, []).append(_value(point))
        if values:
            remarks[heading] = [f"At {_listed(data, where)}: {text}" for text, where in values.items()]
    return remarks


def _columns(data: FoundMember | Variation, figures: Sequence[StationFigures | None]) -> dict[str, list[str]]:
    units = data["units"]
    stresses = {**loss_part_values(data, figures), "Total loss": figure_values(figures, "total")}
    places = decimals_for(figure_values(figures, "total"))
    columns = {f"x ({units['position']})": [fixed(x, 2) for x in figure_values(figures, "x")]}
    columns |= {f"{name} ({units['stress']})": [fixed(v, places) for v in row] for name, row in stresses.items()}
    columns["Loss (%)"] = [fixed(value, 1) for value in figure_values(figures, "percent")]
    effective = {
        f"Effective stress ({units['stress']})": figure_values(figures, "final_stress"),
        f"Effective force ({units['force']})": figure_values(figures, "final_force"),
    }
    for label, values in effective.items():
        columns[label] = [fixed(value, decimals_for(values, 5)) for value in values]
    return columns


def _note(data: FoundMember | Variation) -> str:
    return f"All tendons together, {_WHERE[data['at']]}, by {data['method_title']}. A gain is negative."


def _value(point: VariationPoint) -> str:
    return numeral(point["value"], 6)


def _listed(data: Variation, values: Sequence[str]) -> str:
    if len(values) == len(data["points"]):
        return "every value"
    if len(values) > 2 and values == [_value(point) for point in data["points"] if point["figures"]]:
        return "every value that is calculated"
    return f"{'; '.join(values)} {unit_text(data['input']['unit'])}".strip()
