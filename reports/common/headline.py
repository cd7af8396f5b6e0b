"""The few figures of a result that lists and the command line show."""

from typing import TypedDict

from losses.result.types import MemberResult
from reports.common.checks import failed_checks


class HeadlineUnits(TypedDict):
    position: str
    stress: str
    force: str


class Headline(TypedDict):
    """A run stores this beside its result. The earliest runs lack `least_force` and `least_force_x`."""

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


def summarise(result: MemberResult) -> Headline:
    """Figures for all tendons together at the governing station, and their least final force, in the result's units."""
    index = result["governing"]["index"]
    combined = result["combined"]
    units = result["units"]
    jacking = combined["stress"]["jacking"][index]
    loss = combined["losses"]["total"][index]
    least = min(_beyond_transfer(result), key=combined["force"]["final"].__getitem__, default=None)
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
    }


def _beyond_transfer(result: MemberResult) -> list[int]:
    """The stations that have a final force, less those at each end where it is still building up from nothing."""
    x = result["x"]
    force = result["combined"]["force"]["final"]
    area = [sum(filter(None, areas)) for areas in zip(*(tendon["area"] for tendon in result["tendons"]), strict=True)]
    stations = [index for index in range(len(x)) if area[index] > 0 and force[index] is not None]
    for end in (0, -1):
        while area[end] == 0 and len(stations) > 1 and x[stations[0]] != x[stations[1]]:
            if area[stations[1]] <= area[stations[0]]:
                break
            del stations[0]
        stations.reverse()
    return stations
