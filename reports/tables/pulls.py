"""The tendons whose life is more than one pull: those that are restressed, jacked unequally or removed."""

from dataclasses import dataclass

from losses.result.types import ENDS, Ends, MemberResult, TendonResult
from reports.common.curves import Values, has_values
from reports.common.notation import DASH, aligned, decimals_for, fixed, trimmed
from reports.common.temporary_tendons import is_temporary
from reports.tables.table import Table


@dataclass(frozen=True)
class Pull:
    """One pull on a tendon. Each figure is 0 at a dead end."""

    #: It counts from 1.
    number: int
    age: float | None
    jacking: Ends
    elongation: Ends
    elongation_from_datum: Ends
    set_length: Ends


def has_unlike_pulls(tendon: TendonResult) -> bool:
    """Whether one jacking stress does not describe the tendon."""
    return "earlier_pulls" in tendon or "jacking_at_ends" in tendon


def pulls_of(result: MemberResult, index: int) -> list[Pull]:
    """Every pull on the tendon of that index, in order."""
    tendon = result["tendons"][index]
    earlier = tendon.get("earlier_pulls", [])
    pulls = [
        Pull(number, p["age"], p["jacking"], p["elongation"], p["elongation_from_datum"], p["set_length"])
        for number, p in enumerate(earlier, 1)
    ]
    jacking = tendon.get("jacking_at_ends") or _equal_jacking(result, index)
    at_the_jacks = (tendon["elongation"], tendon["elongation_from_datum"], tendon["set_length"])
    return [*pulls, Pull(len(earlier) + 1, tendon.get("last_pull_age"), jacking, *at_the_jacks)]


def _equal_jacking(result: MemberResult, index: int) -> Ends:
    stress = max(filter(None, result["tendons"][index]["stress"]["jacking"]), default=0.0)
    jacks = result["geometry"]["tendons"][index]["jacks"]
    return {"left": stress if "left" in jacks else 0.0, "right": stress if "right" in jacks else 0.0}


def pull_tables(result: MemberResult) -> list[Table]:
    return [table for table in (_pulls(result), _temporary(result)) if table]


def _pulls(result: MemberResult) -> Table | None:
    units = result["units"]
    listed = [
        (tendon, pull)
        for index, tendon in enumerate(result["tendons"])
        if has_unlike_pulls(tendon)
        for pull in pulls_of(result, index)
    ]
    if not listed:
        return None
    pulls = [pull for _, pull in listed]
    columns = {"Tendon": [tendon["name"] for tendon, _ in listed]}
    note = "Elongation is that of one tendon at the jack, before seating."
    if any(pull.number > 1 for pull in pulls):
        columns["Pull"] = [f"{pull.number} of {len(tendon.get('earlier_pulls', [])) + 1}" for tendon, pull in listed]
        columns["Age (d)"] = [DASH if pull.age is None else trimmed(pull.age) for pull in pulls]
        note += " That of a further pull is what it adds."
    if any("jacking_at_ends" in tendon for tendon, _ in listed):
        note += " Where two jacks differ, the losses count from the greater stress."
    columns |= _by_end("Jacking", units["stress"], [pull.jacking for pull in pulls])
    columns |= _by_end("Elongation", units["length"], [pull.elongation for pull in pulls])
    if any(pull.elongation_from_datum != pull.elongation for pull in pulls):
        columns |= _by_end("From datum", units["length"], [pull.elongation_from_datum for pull in pulls])
    columns |= _by_end("Set reaches", units["position"], [pull.set_length for pull in pulls])
    return Table("Pulls at each jack", list(columns), list(zip(*columns.values(), strict=True)), note)


def _by_end(label: str, unit: str, values: list[Ends]) -> dict[str, list[str]]:
    """A column for each end at which something happens."""
    ends: dict[str, Values] = {end: [value[end] or None for value in values] for end in ENDS}
    decimals = decimals_for(value for column in ends.values() for value in column)
    return {
        f"{label}, {end} ({unit})": [fixed(value, decimals) for value in column]
        for end, column in ends.items()
        if has_values(column)
    }


def _temporary(result: MemberResult) -> Table | None:
    found = [(tendon, _station_of(result, tendon)) for tendon in result["tendons"] if is_temporary(tendon)]
    if not found:
        return None
    units = result["units"]
    stress = units["stress"]
    columns = {
        "Tendon": [tendon["name"] for tendon, _ in found],
        "Removed at (d)": [trimmed(tendon["removed_age"]) for tendon, _ in found],
        f"x ({units['position']})": [trimmed(result["x"][at], 4) for _, at in found],
        f"At jacking ({stress})": aligned([tendon["stress"]["jacking"][at] for tendon, at in found]),
        f"After transfer ({stress})": aligned([tendon["stress"]["after_transfer"][at] for tendon, at in found]),
        f"Just before removal ({stress})": aligned([tendon["losses"]["removal"][at] for tendon, at in found]),
        f"Force released ({units['force']})": aligned([_released(tendon, at) for tendon, at in found]),
    }
    note = "A temporary tendon ends with no stress. What it still carries when it is removed is its last loss."
    return Table("Temporary tendons", list(columns), list(zip(*columns.values(), strict=True)), note)


def _station_of(result: MemberResult, tendon: TendonResult) -> int:
    """The station nearest to the governing one at which all of the tendon acts."""
    whole = max(area or 0.0 for area in tendon["area"])
    stations = [station for station, area in enumerate(tendon["area"]) if (area or 0.0) >= (1 - 1e-6) * whole]
    return min(stations, key=lambda station: abs(station - result["governing"]["index"]))


def _released(tendon: TendonResult, at: int) -> float | None:
    jacking_force = tendon["force"]["jacking"][at]
    jacking_stress = tendon["stress"]["jacking"][at]
    removed_stress = tendon["losses"]["removal"][at]
    if jacking_force is None or not jacking_stress or removed_stress is None:
        return None
    return jacking_force * removed_stress / jacking_stress
