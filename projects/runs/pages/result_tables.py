"""The figures and tables of the result page, read from a result and nothing else."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any, Literal

from losses.result.types import ENDS, Along, Ends, Fibre, MemberResult, TendonResult
from reports.common.curves import Values
from reports.common.labels import CONCRETE_STAGES, FIBRES
from reports.common.notation import decimals_for, fixed, quantity, unit_text, words
from reports.common.printed_stations import printed_stations
from reports.common.tendon_stages import stages_of
from reports.tables.table import Table

#: What a template is given.
Context = dict[str, Any]
#: Heading over a group of columns, the column's own label, and its printed cells.
PrintedColumn = tuple[str, str, list[str]]

_AtTheJack = Literal["elongation", "elongation_from_datum", "set_length"]
_OUTER_FIBRES: tuple[Fibre, ...] = ("top", "bottom")


def tendon_table(result: MemberResult) -> Context:
    tendons = result["tendons"]
    units = result["units"]
    at = result["governing"]["index"]
    governing = f"At x = {quantity(result['governing']['x'], units['position'])} ({units['stress']})"
    least = [min((stress for stress in t["stress"]["final"] if stress is not None), default=None) for t in tendons]
    jacking = [max((stress for stress in t["stress"]["jacking"] if stress is not None), default=None) for t in tendons]
    columns: list[PrintedColumn] = [
        ("", "System", [words(tendon["system"]) for tendon in tendons]),
        ("", "Number", [str(tendon["number"]) for tendon in tendons]),
        (f"Stress ({units['stress']})", "Jacking", _column(jacking)),
        (f"Stress ({units['stress']})", "Least final", _column(least)),
        (governing, "Total loss", _column([tendon["losses"]["total"][at] for tendon in tendons])),
        (governing, "Final stress", _column([tendon["stress"]["final"][at] for tendon in tendons])),
        *_ends(tendons, "elongation", f"Elongation ({units['length']})"),
    ]
    if any(tendon["elongation_from_datum"] != tendon["elongation"] for tendon in tendons):
        columns += _ends(tendons, "elongation_from_datum", f"From datum ({units['length']})")
    columns += _ends(tendons, "set_length", f"Reach of set ({units['position']})")
    return _table("Tendons", "Tendon", [tendon["name"] for tendon in tendons], columns)


def measured_table(result: MemberResult) -> Context | None:
    """What the elongations read on site say of the friction; None if there are none."""
    tendons = [tendon for tendon in result["tendons"] if tendon["measured"]]
    units = result["units"]
    if not tendons:
        return None
    found = [measured for tendon in tendons if (measured := tendon["measured"])]
    expected = [_both(tendon["elongation_from_datum"]) for tendon in tendons]
    read = [value * (1 + row["deviation"]) for value, row in zip(expected, found, strict=True)]
    elongation = "From the datum, both ends added"
    friction = "Friction that explains it"
    columns: list[PrintedColumn] = [
        (elongation, f"Expected ({units['length']})", _column(expected)),
        (elongation, f"Measured ({units['length']})", _column(read)),
        (elongation, "Deviation (%)", [fixed(100 * row["deviation"], 1) for row in found]),
        (friction, "Multiple of the design friction", [fixed(row["friction_factor"], 2) for row in found]),
        (friction, f"Least stress after set ({units['stress']})", _column([row["least_stress"] for row in found])),
    ]
    return _table("Measured elongation", "Tendon", [tendon["name"] for tendon in tendons], columns)


def station_table(result: MemberResult) -> Context:
    units = result["units"]
    combined = result["combined"]
    governing = result["governing"]["index"]
    stations = printed_stations(result)

    def cells(values: Values) -> list[str]:
        return _column([values[index] for index in stations])

    columns: list[PrintedColumn] = [
        (f"Force ({units['force']})", label, cells(combined["force"][stage]))
        for stage, label in stages_of(result["tendons"]).items()
    ]
    columns += [
        (f"Tendons ({units['stress']})", "Total loss", cells(combined["losses"]["total"])),
        (f"Tendons ({units['stress']})", "Final stress", cells(combined["stress"]["final"])),
    ]
    concrete = {"transfer": result["concrete"]["transfer"], "final": result["concrete"]["final"]}
    columns += [
        (f"Concrete, {stage} ({units['stress']})", fibre.title(), cells(stresses[fibre]))
        for stage, stresses in concrete.items()
        for fibre in _OUTER_FIBRES
    ]
    for label, unit, values in (
        ("Final secondary moment", units["moment"], result["secondary_moment"]["final"]),
        ("Of which redistributed", units["moment"], result.get("redistribution")),
        ("Final deflection", units["length"], result["deflection"]["final"]),
    ):
        printed = cells(values) if values else []
        if any(cell.strip("0.") for cell in printed):
            columns.append(("", f"{label} ({unit_text(unit)})", printed))
    return _table("Stations", f"x ({units['position']})", cells(result["x"]), columns, stations.index(governing))


def concrete_table(result: MemberResult) -> Context:
    """Each stage and fibre at the governing station."""
    at = result["governing"]["index"]
    stages: dict[str, Mapping[Fibre, Along | None]] = {
        label: stresses for key, label in CONCRETE_STAGES.items() if (stresses := result["concrete"].get(key))
    }
    if composite := result.get("composite"):
        stages[CONCRETE_STAGES["transfer"]] = composite["stages"]["release"]["concrete"]
    heading = f"Stress, compression + ({result['units']['stress']})"
    columns: list[PrintedColumn] = []
    for fibre in FIBRES:
        along = [stage.get(fibre) for stage in stages.values()]
        if any(along):
            columns.append((heading, words(fibre), _column([values[at] if values else None for values in along])))
    return _table("Concrete stresses at the governing station", "Stage", list(stages), columns)


def from_sheet(table: Table | None) -> Context | None:
    """A table of the sheet, in the page's shape."""
    if table is None:
        return None
    rows = [{"heading": heading, "cells": cells} for heading, *cells in table.rows]
    return {"title": table.title, "labels": table.columns, "rows": rows, "note": table.note}


def _column(values: Values) -> list[str]:
    decimals = decimals_for(values)
    return [fixed(value, decimals) for value in values]


def _both(ends: Ends) -> float:
    return sum(ends[end] or 0 for end in ENDS)


def _ends(tendons: list[TendonResult], key: _AtTheJack, heading: str) -> list[PrintedColumn]:
    """A column for each end, with a dash where nothing happens; no columns if that is everywhere.

    Pretensioned steel has none of these figures: it is jacked over the length of its bed.
    """
    ends = {end: [None if t["system"] == "pretensioned" else t[key][end] or None for t in tendons] for end in ENDS}
    if not any(ends["left"] + ends["right"]):
        return []
    decimals = decimals_for(ends["left"] + ends["right"])
    return [(heading, end.title(), [fixed(value, decimals) for value in values]) for end, values in ends.items()]


def _table(
    title: str, corner: str, headings: list[str], columns: list[PrintedColumn], marked: int | None = None
) -> Context:
    groups = groupby(["", *(group for group, _, _ in columns)])
    return {
        "title": title,
        "groups": [{"label": label, "span": len(list(members))} for label, members in groups],
        "labels": [corner, *(label for _, label, _ in columns)],
        "rows": [
            {"heading": heading, "cells": [cells[row] for _, _, cells in columns], "marked": row == marked}
            for row, heading in enumerate(headings)
        ],
    }
