"""The properties of a section that varies, station by station."""

from collections.abc import Sequence
from itertools import pairwise

from losses.geometry.sections import Shape
from losses.units.kinds import AREA, INERTIA, LENGTH, Kind, System
from reports.common.notation import aligned, significant, trimmed, unit_text
from reports.common.varying_sections import Reach
from reports.tables.table import Table


def sections_table(reaches: Sequence[Reach], system: System, position_unit: str) -> Table:
    shapes = [reach.shape for reach in reaches]
    columns = {f"x ({position_unit})": [_where(reach) for reach in reaches]}
    properties: list[tuple[str, Kind, Sequence[float | None]]] = [
        ("Depth", LENGTH, [shape.depth for shape in shapes]),
        ("Area", AREA, [shape.gross.area for shape in shapes]),
        ("Centroid above soffit", LENGTH, [shape.gross.centroid for shape in shapes]),
        ("Second moment of area", INERTIA, [shape.gross.inertia for shape in shapes]),
        ("Volume / surface", LENGTH, [_volume_to_surface(shape) for shape in shapes]),
    ]
    for label, kind, values in properties:
        sized = [value and value / kind.size(system) for value in values]
        if any(sized):
            texts = aligned(sized) if kind is LENGTH else [significant(value) for value in sized]
            columns[f"{label} ({unit_text(kind.unit(system))})"] = texts
    note = "Of the gross section, without any deck."
    if any(left.end == right.start for left, right in pairwise(reaches)):
        note += " Where an x stands in two rows, the section steps there."
    return Table("Section properties along the member", list(columns), list(zip(*columns.values(), strict=True)), note)


def _where(reach: Reach) -> str:
    return trimmed(reach.start) if reach.start == reach.end else f"{trimmed(reach.start)} to {trimmed(reach.end)}"


def _volume_to_surface(shape: Shape) -> float | None:
    return shape.volume_to_surface or (shape.perimeter and shape.gross.area / shape.perimeter)
