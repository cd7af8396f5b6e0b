"""The tables of a member with a deck, for the page, the sheet and plain text."""

from collections.abc import Mapping, Sequence
from typing import Any

from reports.charts.descriptions import DECK_STAGES
from reports.common import ages
from reports.common.notation import DASH, aligned, decimals_for, fixed, quantity, significant, trimmed
from reports.tables.results import Table

Result = Mapping[str, Any]

FIBRES = {"bottom": "Girder bottom", "top": "Girder top", "deck_bottom": "Deck underside", "deck_top": "Deck top"}


def composite_tables(result: Result) -> list[Table]:
    return [_section(result), _stresses(result), *_camber(result)] if result.get("composite") else []


def _section(result: Result) -> Table:
    units, bare, whole = result["units"], result["geometry"]["section"], result["composite"]["section"]
    rows = [
        (label, *(quantity(each[key], units[kind]) for each in (bare, whole)))
        for key, label, kind in (
            ("depth", "Depth", "length"),
            ("area", "Area", "area"),
            ("centroid", "Centroid above soffit", "length"),
            ("inertia", "Second moment of area", "inertia"),
        )
    ]
    note = (
        f"The deck's {quantity(whole['deck_area'], units['area'])} are transformed to the girder's concrete by the "
        f"modular ratio {significant(whole['modular_ratio'])}. It acts from the girder's age of "
        f"{trimmed(result['composite']['acts_from'])} d."
    )
    return Table("Section properties", ["Property", "Girder, gross", "Composite"], rows, note)


def _stresses(result: Result) -> Table:
    units, at, stages = result["units"], result["governing"]["index"], _stages(result)
    stresses = [[_at(stage["concrete"][fibre], at) for stage in stages.values()] for fibre in FIBRES]
    decimals = decimals_for([value for column in stresses for value in column])
    columns = [
        [DASH if stage["age"] is None else trimmed(stage["age"]) for stage in stages.values()],
        aligned([stage["force"][at] for stage in stages.values()]),
        *([fixed(value, decimals) for value in column] for column in stresses),
    ]
    labels = ["Age (d)", f"Prestress ({units['force']})", *(f"{name} ({units['stress']})" for name in FIBRES.values())]
    note = "Compression is positive. The deck has no stress until it acts. Service adds all live loads to the final."
    title = f"Stresses by stage at {ages.place_name(result, at)}"
    return Table(title, ["Stage", *labels], list(zip(stages, *columns, strict=True)), note)


def _camber(result: Result) -> list[Table]:
    known = {label: stage["deflection"] for label, stage in _stages(result).items() if stage["deflection"]}
    stations, unit = ages.camber_stations(result), result["units"]["length"]
    columns = [aligned([-values[station] for values in known.values()]) for station in stations]
    labels = [f"Camber at {ages.place_name(result, station)} ({unit})" for station in stations]
    note = (
        "Camber is upward from the supports, under prestress and permanent load: the deflection with its sign turned."
    )
    rows = list(zip(known, *columns, strict=True))
    return [Table("Camber by stage", ["Stage", *labels], rows, note)] if stations else []


def _stages(result: Result) -> dict[str, Any]:
    stages = result["composite"]["stages"]
    return {label: stages[key] for key, label in DECK_STAGES.items() if key in stages}


def _at(values: Sequence[float] | None, station: int) -> float | None:
    return values[station] if values else None
