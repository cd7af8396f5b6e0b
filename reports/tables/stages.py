"""The force, the stresses and the deflection of the stages, in figures."""

from losses.result.types import ConstructionStage, MemberResult
from reports.common.curves import Values
from reports.common.labels import FIBRES
from reports.common.member import camber_stations, station_name
from reports.common.notation import aligned, decimals_for, fixed, trimmed
from reports.common.stages import stage_title
from reports.tables.table import Table


def stages_table(result: MemberResult, signs: bool = True, deflections: int = 3) -> Table | None:
    """A row for each stage. Without `signs`, the note leaves the sign convention to the document around it.

    The deflection is given in up to that many spans, which are those that move most.
    """
    stages = result.get("stages")
    if not stages:
        return None
    units = result["units"]
    at = result["governing"]["index"]
    columns: dict[str, Values] = {f"Force ({units['force']})": [stage["force"][at] for stage in stages]}
    for fibre, label in FIBRES.items():
        stresses = [_at(stage["concrete"].get(fibre), at) for stage in stages]
        columns[f"{label.capitalize()} ({units['stress']})"] = stresses
    for station in _most_deflected(result, deflections):
        label = f"Deflection at {station_name(result, station)} ({units['length']})"
        columns[label] = [_at(stage["deflection"], station) for stage in stages]
    kept = {label: aligned(values) for label, values in columns.items() if any(v is not None for v in values)}
    note = "Under prestress and permanent loads. Deflection is measured from the shape as cast."
    if signs:
        note = f"Compression and downward deflection are positive. {note}"
    rows = list(zip(numbered_titles(result), *kept.values(), strict=True))
    return Table(f"Stages at {station_name(result, at)}", ["Stage", *kept], rows, note)


def numbered_titles(result: MemberResult) -> list[str]:
    return [f"{number}. {stage_title(stage)}" for number, stage in enumerate(result["stages"], 1)]


def stage_extremes(result: MemberResult, index: int) -> Table:
    """One stage at the governing station, and its least and greatest values. All stages have the same decimals."""
    units = result["units"]
    at = result["governing"]["index"]
    all_stages = [_quantities(result, stage) for stage in result["stages"]]
    rows = []
    for label, values in all_stages[index].items():
        decimals = decimals_for(value for stage in all_stages for value in stage.get(label, []))
        row = [label, fixed(values[at], decimals)]
        # Of stations that print the same, the first is named.
        printed = {station: round(value, decimals) for station, value in enumerate(values) if value is not None}
        for extreme in (min, max):
            station = extreme(printed, key=printed.__getitem__)
            row += [fixed(values[station], decimals), trimmed(result["x"][station], 4)]
        rows.append(row)
    where = f"at x ({units['position']})"
    columns = ["", f"At {station_name(result, at)}", "Least", where, "Greatest", where]
    return Table("Figures of this stage", columns, rows)


def _quantities(result: MemberResult, stage: ConstructionStage) -> dict[str, Values]:
    units = result["units"]
    found = {
        f"Force ({units['force']})": stage["force"],
        **{f"{name.capitalize()} ({units['stress']})": stage["concrete"].get(key) for key, name in FIBRES.items()},
        f"Deflection ({units['length']})": stage["deflection"],
    }
    return {label: values for label, values in found.items() if values and any(v is not None for v in values)}


def _most_deflected(result: MemberResult, count: int) -> list[int]:
    def reach(station: int) -> float:
        return max(abs(_at(stage["deflection"], station) or 0.0) for stage in result["stages"])

    return sorted(sorted(camber_stations(result), key=reach, reverse=True)[:count])


def _at(values: Values | None, station: int) -> float | None:
    return values[station] if values else None
