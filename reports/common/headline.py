"""The few figures of a result that lists and the command line show."""

from collections.abc import Mapping
from typing import Any, NotRequired, TypedDict

from losses.result.types import MemberResult, VerdictState
from reports.common.checks import failed_checks
from reports.common.remarks import warnings_of
from reports.common.temporary_tendons import lasting_area
from reports.common.verdict import verdict_of


class HeadlineUnits(TypedDict):
    position: str
    stress: str
    force: str


class HeadlineVerdict(TypedDict):
    state: VerdictState
    code: str


class Headline(TypedDict):
    """A run stores this beside its result. The earliest runs lack `least_force` and `least_force_x`.

    Runs of engine 0.1 stored no `verdict`, and their `warnings` also count their defaults.
    """

    method: str
    method_title: str
    units: HeadlineUnits
    x: float
    total_loss: float | None
    loss_percent: float | None
    final_stress: float | None
    final_force: float
    least_force: float | None
    least_force_x: float | None
    failed_checks: int
    warnings: int
    warnings_to_act_on: NotRequired[int]
    verdict: NotRequired[HeadlineVerdict]


def summarise(result: MemberResult) -> Headline:
    """Figures for all tendons together at the governing station, and their least final force, in the result's units."""
    index = result["governing"]["index"]
    combined = result["combined"]
    units = result["units"]
    jacking = combined["stress"]["jacking"][index]
    loss = combined["losses"]["total"][index]
    least = min(_beyond_transfer(result), key=combined["force"]["final"].__getitem__, default=None)
    verdict = verdict_of(result)
    return {
        "method": result["method"],
        "method_title": result["method_title"],
        "units": {"position": units["position"], "stress": units["stress"], "force": units["force"]},
        "x": result["governing"]["x"],
        "total_loss": loss,
        "loss_percent": 100 * loss / jacking if jacking and loss is not None else None,
        "final_stress": combined["stress"]["final"][index],
        "final_force": combined["force"]["final"][index],
        "least_force": None if least is None else combined["force"]["final"][least],
        "least_force_x": None if least is None else result["x"][least],
        "failed_checks": len(failed_checks(result)),
        "warnings": len(result["warnings"]),
        "warnings_to_act_on": len(warnings_of(result)),
        "verdict": {"state": verdict.state, "code": verdict.code},
    }


def headline_verdict(summary: Mapping[str, Any]) -> HeadlineVerdict:
    """What `verdict_of` says of the run's result, for a list that does not load results."""
    stored: HeadlineVerdict | None = summary.get("verdict")
    return stored or {"state": "fail" if summary["failed_checks"] else "incomplete", "code": ""}


def warning_count(summary: Mapping[str, Any]) -> int:
    return int(summary.get("warnings_to_act_on", summary["warnings"]))


def _beyond_transfer(result: MemberResult) -> list[int]:
    """The stations of tendons that stay, less those at each end where their force is still building up from nothing."""
    x = result["x"]
    force = result["combined"]["force"]["final"]
    area = lasting_area(result)
    stations = [index for index in range(len(x)) if area[index] > 0 and force[index] is not None]
    for end in (0, -1):
        while area[end] == 0 and len(stations) > 1 and x[stations[0]] != x[stations[1]]:
            if area[stations[1]] <= area[stations[0]]:
                break
            del stations[0]
        stations.reverse()
    return stations
