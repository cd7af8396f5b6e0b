"""The figures of a stressing schedule and record as they are shown, on screen and on paper."""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from reports.common.notation import DASH, MINUS, fixed, trimmed, unit_text

Json = Mapping[str, Any]

STATES = {"passed": "Pass", "failed": "FAIL", "incomplete": "Incomplete", "not-read": "Not read"}
_SCHEDULE_WIDTHS = (3.5, 11.5, 9.5, 8.5, 5.5, 7, 5.5, 7, 5, 5, 11, 5, 5, 11)  # percent
_GAUGE_DECIMALS = {"bar": 0, "MPa": 1, "psi": 0}


def stressing_view(data: Json) -> dict[str, Any]:
    """`data` is a `stressing_record`. Each number becomes text."""
    places = 2 if data["unit_system"] == "us" else 1
    tendons = [_tendon(tendon, places, data["tolerance_percent"]) for tendon in data["tendons"]]
    return {
        "units": {key: unit_text(unit) for key, unit in data["units"].items()},
        "tolerance": f"{data['tolerance_percent']:g}",
        "tendons": tendons,
        "schedule_widths": [f"{width:g}" for width in _SCHEDULE_WIDTHS],
        "basis": _basis(tendons),
        "counts": {state.replace("-", "_"): count for state, count in data["counts"].items()},
        "staged": len({tendon["age"] for tendon in tendons}) > 1,
        "first_age": next((tendon["age"] for tendon in tendons if tendon["age"] != DASH), None),
        "together": len({tendon["step"] for tendon in tendons}) < len(tendons),
    }


def deviation_text(percent: float, tolerance: float, passed: bool) -> str:
    """With as many decimals as it takes not to seem to be on the other side of the limit."""
    places = next((n for n in range(1, 10) if (abs(round(percent, n)) <= tolerance) == passed), 1)
    return f"{percent:+z.{places}f}".replace("-", MINUS)


def range_text(accepted: Json, places: int) -> str:
    """Rounded inwards, so that any reading in the printed range passes."""
    if accepted["least"] is None:
        return DASH

    def bound(value: float, inwards: Callable[[float], int]) -> str:
        return fixed(inwards(round(value * 10**places, 9)) / 10**places, places)

    return f"{bound(accepted['least'], math.ceil)} to {bound(accepted['most'], math.floor)}"


def _basis(tendons: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """One row for the copies of a tendon that share their steel."""
    alike: dict[tuple[Any, ...], list[dict[str, Any]]] = {}
    for tendon in tendons:
        alike.setdefault(tuple(tendon[key] for key in ("name", "area", "modulus", "certified")), []).append(tendon)
    kinds = Counter(name for name, *_ in alike)
    return [
        same[0] | {"covers": name if kinds[name] == 1 else f"{name} " + ", ".join(f"#{t['copy']}" for t in same)}
        for (name, *_), same in alike.items()
    ]


def _tendon(tendon: Json, places: int, tolerance: float) -> dict[str, Any]:
    shown = {
        **tendon,
        "age": DASH if tendon["age"] is None else trimmed(tendon["age"]),
        "strands": tendon["strands"] or DASH,
        "certified": ", ".join(tendon["certified"]).capitalize() or "Neither",
        "area": trimmed(tendon["area"]),
        "modulus": fixed(tendon["modulus"], 0),
        "force": fixed(tendon["force"], 1),
        "datum": trimmed(tendon["datum_percent"], 3),
        "mu": fixed(tendon["mu"], 3),
        "least_force": fixed(tendon["least_force"], 1),
        "ends": [_end(tendon, place, places) for place in range(len(tendon["ends"]))],
        "result": STATES[tendon["state"]],
    }
    for key in ("before_seating", "after_seating"):
        shown[key] = {"expected": fixed(tendon[key]["expected"], places), "range": range_text(tendon[key], places)}
    if verdict := tendon["verdict"]:
        shown["verdict"] = {
            "compared": verdict["compared"].replace("_", " ").capitalize(),
            "range": shown[verdict["compared"]]["range"],
            "measured": _as_read(verdict["measured"], places),
            "expected": fixed(verdict["expected"], places),
            "deviation": deviation_text(verdict["deviation_percent"], tolerance, tendon["state"] == "passed"),
            "friction_factor": fixed(verdict["friction_factor"], 2),
            "mu": fixed(verdict["mu"], 3),
            "least_force": fixed(verdict["least_force"], 1),
        }
    return shown


def _end(tendon: Json, place: int, places: int) -> dict[str, Any]:
    end, turn = tendon["ends"][place], ""
    if len(tendon["ends"]) == 2:
        turn = ", together" if tendon["jacking"] == "both" else (", 1st", ", 2nd")[place]
    lengths = ("stretch", "in_jack", "before_seating", "anchor_set", "after_seating", "measured_set")
    dial = _GAUGE_DECIMALS[end["gauge_unit"]]
    return {
        **end,
        "title": end["end"].capitalize() + turn,
        "jack": end["jack"] or DASH,
        "gauge_missing": end["jack"] and end["pressure"] is None,
        **{key: fixed(end[key], places) for key in lengths},
        **{key: _as_read(end[key], places) for key in ("measured_before_seating", "measured_after_seating")},
        **{key: fixed(end[key], 1) for key in ("force", "datum_force")},
        **{
            key: DASH if end[key] is None else f"{fixed(end[key], dial)}\u00a0{end['gauge_unit']}"
            for key in ("pressure", "datum_pressure", "measured_pressure")
        },
    }


def _as_read(value: float | None, places: int) -> str:
    """A reading keeps up to two more decimals where it has them, as 2 15/16 in does."""
    exact = (n for n in range(places, places + 3) if value is None or abs(round(value, n) - value) < 1e-9)
    return fixed(value, next(exact, places + 1))
