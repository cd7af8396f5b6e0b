"""The fields of a form as the columns of a table."""

from projects.members.fields import Field
from projects.spreadsheets.columns import ColumnSpec

_ALIASES = {
    "x": ("distance", "position", "station", "chainage"),
    "y": ("height", "height above soffit"),
    "e": ("eccentricity",),
    "M": ("moment", "moments", "bending moment"),
}


def column_of(field: Field) -> ColumnSpec:
    return ColumnSpec(
        field.slot or "0",
        field.title,
        field.kind,  # type: ignore[arg-type]
        field.units,
        _ALIASES.get(field.title, ()),
        field.required and not field.when,
        {choice.value: choice.label for choice in field.choices},
        field.fraction,
    )


def columns_of(rows: Field) -> list[ColumnSpec]:
    """Of a list: the fields of a row that one cell can hold."""
    return [column_of(field) for field in rows.item.children or [rows.item] if field.is_single]
