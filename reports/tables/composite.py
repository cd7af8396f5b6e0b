"""The tables of a member with a deck, for the page, the sheet and plain text."""

from collections.abc import Sequence

from losses.result.types import CompositeResult, Fibre, MemberResult
from reports.common.curves import composite_deflections, composite_states
from reports.common.member import camber_stations, camber_text, section_of, station_name
from reports.common.notation import DASH, aligned, decimals_for, fixed, quantity, significant, trimmed
from reports.common.supports import supports_move
from reports.tables.table import Table

FIBRES: dict[Fibre, str] = {
    "bottom": "Girder bottom",
    "top": "Girder top",
    "deck_bottom": "Deck underside",
    "deck_top": "Deck top",
}


def composite_tables(result: MemberResult, signs: bool = True) -> list[Table]:
    """Without `signs`, the notes leave the sign convention to the document around them."""
    composite = result.get("composite")
    if not composite:
        return []
    tables = [_section(result, composite), _stresses(result, composite, signs), camber_table(result)]
    return [table for table in tables if table]


def _section(result: MemberResult, composite: CompositeResult) -> Table:
    units = result["units"]
    girder = section_of(result)
    whole = composite["section"]
    properties = [
        ("Depth", girder["depth"], whole["depth"], units["length"]),
        ("Area", girder["area"], whole["area"], units["area"]),
        ("Centroid above soffit", girder["centroid"], whole["centroid"], units["length"]),
        ("Second moment of area", girder["inertia"], whole["inertia"], units["inertia"]),
    ]
    rows = [(label, quantity(alone, unit), quantity(with_deck, unit)) for label, alone, with_deck, unit in properties]
    note = (
        f"The deck's {quantity(whole['deck_area'], units['area'])} are transformed to the girder's concrete by the "
        f"modular ratio {significant(whole['modular_ratio'])}. It acts from the girder's age of "
        f"{trimmed(composite['acts_from'])} d."
    )
    where = f" at {station_name(result, result['governing']['index'])}" if "elevation" in result["geometry"] else ""
    return Table(f"Section properties{where}", ["Property", "Girder, gross", "Composite"], rows, note)


def _stresses(result: MemberResult, composite: CompositeResult, signs: bool) -> Table:
    units = result["units"]
    at = result["governing"]["index"]
    stages = composite_states(composite)
    stresses = [[_at(stage["concrete"][fibre], at) for stage in stages.values()] for fibre in FIBRES]
    decimals = decimals_for([value for column in stresses for value in column])
    columns = [
        [DASH if stage["age"] is None else trimmed(stage["age"]) for stage in stages.values()],
        aligned([stage["force"][at] for stage in stages.values()]),
        *([fixed(value, decimals) for value in column] for column in stresses),
    ]
    labels = ["Age (d)", f"Prestress ({units['force']})", *(f"{name} ({units['stress']})" for name in FIBRES.values())]
    note = "The deck has no stress until it acts. Service adds all live loads to the final."
    if signs:
        note = f"Compression is positive. {note}"
    title = f"Stresses by stage at {station_name(result, at)}"
    return Table(title, ["Stage", *labels], list(zip(stages, *columns, strict=True)), note)


def camber_table(result: MemberResult) -> Table | None:
    composite = result.get("composite")
    stations = camber_stations(result)
    if not composite or not stations:
        return None
    known = composite_deflections(composite)
    unit = result["units"]["length"]
    decimals = decimals_for(values[station] for values in known.values() for station in stations)
    labels = [f"Camber at {station_name(result, station)} ({unit})" for station in stations]
    rows = [
        (stage, *(camber_text(values[station], decimals=decimals) for station in stations))
        for stage, values in known.items()
    ]
    datum = "the shape as cast" if supports_move(result) else "the supports"
    note = f"Camber is measured from {datum}, under prestress and permanent load."
    return Table("Camber by stage", ["Stage", *labels], rows, note)


def _at(values: Sequence[float] | None, station: int) -> float | None:
    return values[station] if values else None
