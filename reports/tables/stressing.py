"""The figures of a stressing schedule and record as they are shown, on screen and on paper."""

import math
from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from losses.site.types import (
    AcceptedRange,
    Action,
    GaugeUnit,
    Seating,
    StressingRecord,
    TendonRecord,
    TendonState,
)
from reports.common.notation import DASH, MINUS, fixed, quantity, trimmed, unit_text

STATES: dict[TendonState, str] = {
    "passed": "Pass",
    "failed": "FAIL",
    "incomplete": "Incomplete",
    "not-read": "Not read",
}
SEATINGS: tuple[Seating, ...] = ("before_seating", "after_seating")
_SCHEDULE_WIDTHS = (3.5, 11.5, 9.5, 8.5, 5.5, 7, 5.5, 7, 5, 5, 11, 5, 5, 11)  # percent
_ROUTINE: set[Action] = {"grout", "cast-deck", "harden-deck", "load"}
_GAUGE_DECIMALS: dict[GaugeUnit, int] = {"bar": 0, "MPa": 1, "psi": 0}


def stressing_view(data: StressingRecord) -> dict[str, Any]:
    """The context of the templates, in which each number has become text."""
    places = 2 if data["unit_system"] == "us" else 1
    tendons: list[dict[str, Any]] = [
        _tendon(tendon, places) | {"lift_off": _lift_off(tendon, data["units"]["force"])} for tendon in data["tendons"]
    ]
    tolerances = sorted({tendon["tolerance_percent"] for tendon in data["tendons"]} or {data["tolerance_percent"]})
    operations = _operations(data)
    for tendon, before in zip(tendons, [None, *tendons], strict=False):
        starts_a_step = before is None or before["step"] != tendon["step"]
        tendon["operations_before"] = operations.pop(tendon["step"] - 1, []) if starts_a_step else []
    return {
        "units": {key: unit_text(str(unit)) for key, unit in data["units"].items()},
        "tolerance": ", ".join(_range(percent) for percent in tolerances),
        "several_tolerances": len(tolerances) > 1,
        "tendons": tendons,
        "tendon_count": sum(tendon["pull"] == 1 for tendon in tendons),
        "restressed": any(tendon["pull"] > 1 for tendon in tendons),
        "external": any(tendon["system"] == "external" for tendon in tendons),
        "has_operations": _is_built_in_stages(data),
        "last_operations": [operation for rest in operations.values() for operation in rest],
        "schedule_widths": [f"{width:g}" for width in _SCHEDULE_WIDTHS],
        "basis": _basis(tendons),
        "of_marks": any(tendon["listed"] for tendon in tendons),
        "counts": {state.replace("-", "_"): count for state, count in data["counts"].items()},
        "staged": len({tendon["age"] for tendon in tendons}) > 1,
        "shows_ages": len({tendon["age"] for tendon in tendons}) > 1 or _is_built_in_stages(data),
        "first_age": next((tendon["age"] for tendon in tendons if tendon["age"] != DASH), None),
        "together": len({tendon["step"] for tendon in tendons}) < len(tendons),
    }


def deviation_text(percent: float, tolerance: float, passed: bool) -> str:
    """The deviation, with as many decimals as it takes not to seem to be on the other side of the limit."""
    places = next((n for n in range(1, 10) if (abs(round(percent, n)) <= tolerance) == passed), 1)
    return f"{percent:+z.{places}f}".replace("-", MINUS)


def range_text(accepted: AcceptedRange, places: int) -> str:
    """The range is rounded inwards, so that any reading in the printed range passes."""
    if accepted["least"] is None or accepted["most"] is None:
        return DASH

    def bound(value: float, inwards: Callable[[float], int]) -> str:
        return fixed(inwards(round(value * 10**places, 9)) / 10**places, places)

    return f"{bound(accepted['least'], math.ceil)} to {bound(accepted['most'], math.floor)}"


def in_sixteenths(accepted: AcceptedRange) -> str:
    """A range in inches as a tape shows it, rounded inwards. Empty if no sixteenth lies within it."""
    if accepted["least"] is None or accepted["most"] is None:
        return ""
    least = math.ceil(round(16 * accepted["least"], 9))
    most = math.floor(round(16 * accepted["most"], 9))

    def mixed(sixteenths: int) -> str:
        whole, rest = divmod(sixteenths, 16)
        return "\u00a0".join(str(part) for part in (whole, Fraction(rest, 16)) if part)

    return f"{mixed(least)} to {mixed(most)}" if least <= most else ""


def _is_built_in_stages(data: StressingRecord) -> bool:
    """Where all is stressed first, and then grouted and loaded, there is no order to keep."""
    last_step = max((tendon["step"] for tendon in data["tendons"]), default=0)
    return any(each["after_step"] < last_step or each["action"] not in _ROUTINE for each in data["operations"])


def _operations(data: StressingRecord) -> dict[int, list[dict[str, str]]]:
    """By the step that they follow."""
    found: dict[int, list[dict[str, str]]] = {}
    for each in data["operations"] if _is_built_in_stages(data) else []:
        when = "At transfer" if each["age"] is None else f"At {_days(each['age'])}"
        found.setdefault(each["after_step"], []).append({"when": when, "text": each["text"]})
    return found


def _range(percent: float) -> str:
    return f"±{percent:g} %"


def _days(age: float) -> str:
    return "1 day" if age == 1 else f"{trimmed(age)} days"


def _basis(tendons: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """One row for the copies of a tendon that share their steel, in each pull."""
    alike: dict[tuple[Any, ...], list[dict[str, Any]]] = {}
    for tendon in tendons:
        keys = ["name", "pull", "area", "modulus", "certified", *(["tolerance"] if tendon["listed"] else [])]
        alike.setdefault(tuple(tendon[key] for key in keys), []).append(tendon)
    kinds = Counter((name, pull) for name, pull, *_ in alike)
    rows = []
    for (name, pull, *_), same in alike.items():
        copies = "" if kinds[name, pull] == 1 else " " + ", ".join(f"#{tendon['copy']}" for tendon in same)
        rows.append(
            same[0]
            | {"quantity": len(same), "covers": name + copies + (f" (pull {pull})" if same[0]["pulls"] > 1 else "")}
        )
    return rows


def _tendon(tendon: TendonRecord, places: int) -> dict[str, Any]:
    return {
        **tendon,
        "age": DASH if tendon["age"] is None else trimmed(tendon["age"]),
        "strands": tendon["strands"] or DASH,
        "certified": ", ".join(tendon["certified"]).capitalize() or "Neither",
        "area": trimmed(tendon["area"]),
        "modulus": fixed(tendon["modulus"], 0),
        "length": fixed(tendon["length"], 2),
        "loss_before": fixed(tendon["loss_before"], 1),
        "mu": fixed(tendon["mu"], 3),
        "least_force": fixed(tendon["least_force"], 1),
        "ends": [_end(tendon, place, places) for place in range(len(tendon["ends"]))],
        "result": "Pass, see remark" if tendon["state"] == "passed" and tendon["remarks"] else STATES[tendon["state"]],
        "before_seating": _accepted(tendon["before_seating"], places),
        "after_seating": _accepted(tendon["after_seating"], places),
        "compared": tendon["verdict"]["compared"] if tendon["verdict"] else None,
        "off_list": _off_list(tendon, places),
        "tolerance": _range(tendon["tolerance_percent"]),
        "verdict": _verdict(tendon, places, tendon["tolerance_percent"]),
    }


def _accepted(accepted: AcceptedRange, places: int) -> dict[str, str]:
    return {"expected": fixed(accepted["expected"], places), "range": range_text(accepted, places)}


def _off_list(tendon: TendonRecord, places: int) -> dict[str, dict[str, str]]:
    """The elongation list's figures, by seating, where they do not read as the record's."""
    listed = tendon["listed"]
    shown = {key: _accepted(listed[key], places) for key in SEATINGS} if listed else {}
    return {key: text for key, text in shown.items() if text != _accepted(tendon[key], places)}


def _verdict(tendon: TendonRecord, places: int, tolerance: float) -> dict[str, str] | None:
    verdict = tendon["verdict"]
    if verdict is None:
        return None
    return {
        "compared": verdict["compared"].replace("_", " ").capitalize(),
        "range": range_text(tendon[verdict["compared"]], places),
        "measured": _as_read(verdict["measured"], places),
        "expected": fixed(verdict["expected"], places),
        "deviation": deviation_text(verdict["deviation_percent"], tolerance, tendon["state"] == "passed"),
        "friction_factor": fixed(verdict["friction_factor"], 2),
        "mu": fixed(verdict["mu"], 3),
        "least_force": fixed(verdict["least_force"], 1),
    }


def _end(tendon: TendonRecord, place: int, places: int) -> dict[str, Any]:
    end = tendon["ends"][place]
    title = end["end"].capitalize()
    if len(tendon["ends"]) == 2:
        title += ", together" if tendon["jacking"] == "both" else (", 1st", ", 2nd")[place]
    return {
        **end,
        "title": title,
        "jack": end["jack"] or DASH,
        "jack_chosen": end["jack"] is not None,
        "has_datum_pressure": end["datum_pressure"] is not None,
        "gauge_missing": end["jack"] and end["pressure"] is None,
        "stretch": fixed(end["stretch"], places),
        "in_jack": fixed(end["in_jack"], places),
        "before_seating": fixed(end["before_seating"], places),
        "anchor_set": fixed(end["anchor_set"], places),
        "after_seating": fixed(end["after_seating"], places),
        "measured_set": fixed(end["measured_set"], places),
        "measured_before_seating": _as_read(end["measured_before_seating"], places),
        "measured_after_seating": _as_read(end["measured_after_seating"], places),
        "force": fixed(end["force"], 1),
        "tendon_force": fixed(end["force"] * ((tendon["strands"] or 1) if end["single_strand"] else 1), 1),
        "datum": trimmed(100 * end["datum_force"] / end["force"], 3),
        "datum_force": fixed(end["datum_force"], 1),
        "pressure": _pressure(end["pressure"], end["gauge_unit"]),
        "datum_pressure": _pressure(end["datum_pressure"], end["gauge_unit"]),
        "measured_pressure": _pressure(end["measured_pressure"], end["gauge_unit"]),
    }


def _lift_off(tendon: TendonRecord, unit: str) -> str:
    """When the wedges come free in a further pull. A crew must never be led to pull harder to get there."""
    sentences = []
    for end in tendon["ends"]:
        force = end["lift_off_force"]
        pressure = end["lift_off_pressure"]
        if force is None:
            continue
        if force >= end["force"]:
            sentences.append(f"The {end['end']} wedges are not expected to lift off. Do not pull harder.")
            continue
        gauge = "" if pressure is None else f" ({_pressure(pressure, end['gauge_unit'])})"
        sentences.append(f"The {end['end']} wedges should lift off at about {quantity(force, unit, 3)}{gauge}.")
    return " ".join(sentences)


def _pressure(value: float | None, unit: GaugeUnit) -> str:
    return DASH if value is None else f"{fixed(value, _GAUGE_DECIMALS[unit])}\u00a0{unit}"


def _as_read(value: float | None, places: int) -> str:
    """A reading keeps up to two more decimals where it has them, as 2 15/16 in does."""
    exact = (n for n in range(places, places + 3) if value is None or abs(round(value, n) - value) < 1e-9)
    return fixed(value, next(exact, places + 1))
