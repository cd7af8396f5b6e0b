"""The fields of a form as the columns of a table."""

from projects.members.fields import Field
from projects.spreadsheets.columns import ColumnSpec

_ALIASES = {
    "x": ("distance", "position", "station", "chainage"),
    "y": ("height", "height above soffit"),
    "e": ("eccentricity",),
    "M": ("moment", "moments", "bending moment"),
}
#: Labels of earlier releases, which people's spreadsheets still hold.
_FORMER_LABELS = {
    "Parabola, level here": "parabola-flat-end",
    "Parabola, level at the point before": "parabola-flat-start",
    "Parabola, level at its start": "parabola-flat-start",
    "Two parabolas, level at both": "reverse",
}


def column_of(field: Field) -> ColumnSpec:
    choices = {choice.value: choice.label for choice in field.choices}
    return ColumnSpec(
        field.slot or "0",
        field.title,
        field.kind,  # type: ignore[arg-type]
        field.units,
        _ALIASES.get(field.title, ()),
        field.required and not field.when,
        choices,
        field.fraction,
        {label: value for label, value in _FORMER_LABELS.items() if value in choices},
    )


def columns_of(rows: Field) -> list[ColumnSpec]:
    """Of a list: the fields of a row that one cell can hold."""
    return [column_of(field) for field in rows.item.children or [rows.item] if field.is_single]
