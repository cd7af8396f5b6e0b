"""Changes of section in the form: a table whose rows have the dimensions of the shape in force as their columns.

A row holds its dimensions beside its x, where the document has them in the change's `section`.
"""

from dataclasses import dataclass, field, replace
from typing import Any

from losses.errors import Problem
from projects.editor.entries import Entry
from projects.members.fields import Field, FieldChoice

Json = dict[str, Any]

KEY = "section_changes"
#: A choice of the form alone. It stands for `"voids": []`, since an empty table means "as before".
SOLID = "solid"
_OWN_KEYS = ("x", "curve")
_RARE = ("shape", "volume_to_surface")
_DESCRIPTION = (
    "From left to right: drop panels, end blocks, tapers and haunches. An empty cell is as before. "
    "The last section holds to the end."
)


@dataclass(frozen=True)
class SharedSection(FieldChoice):
    shape: str = ""


@dataclass(frozen=True)
class Changes(Field):
    """The table, once each of its rows knows the shape before it: that is the default of its own choice of shape."""

    rows: tuple[Field, ...] = field(default=(), compare=False)


def table_field(changes: Field) -> Field:
    solid = Field(
        "choice",
        SOLID,
        SOLID,
        "Solid",
        "Whether the voids of the section before end here.",
        default=False,
        choices=(FieldChoice(False, "No"), FieldChoice(True, "Yes")),
        when={"shape": ["polygon"]},
    )
    shape, *dimensions = map(_as_column, changes.item.child("section").children)
    row = replace(changes.item, children=(*map(changes.item.child, _OWN_KEYS), shape, solid, *dimensions))
    return replace(changes, description=_DESCRIPTION, children=(row,))


def _as_column(dimension: Field) -> Field:
    description = f"{dimension.description} In a change of section, an empty one is as before."
    return replace(dimension, advanced=dimension.key in _RARE, description=description)


def with_shapes(root: Field, entries: Entry) -> Field:
    """The fields, with each row of the table asking for the dimensions of the shape that is in force there."""
    if not entries.get(KEY) or SOLID not in entries[KEY][0]:
        return root
    table = root.child(KEY)
    shape = _first_shape(root, entries)
    rows = []
    for row in entries[KEY]:
        children = (replace(child, default=shape) if child.key == "shape" else child for child in table.item.children)
        rows.append(replace(table.item, children=tuple(children)))
        shape = row["shape"] or shape
    changes = Changes(**vars(table), rows=tuple(rows))
    return replace(root, children=tuple(changes if child is table else child for child in root.children))


def row_field(rows: Field, index: int) -> Field:
    """The field of one row of any list."""
    return rows.rows[index] if isinstance(rows, Changes) else rows.item


def inherits(row: Field, entry: Entry, cell: Field) -> bool:
    """Whether this cell of a change, left empty, is as before. A section of another shape inherits nothing."""
    keeps_shape = entry["shape"] in ("", row.child("shape").default)
    return cell.key == "shape" or (keeps_shape and cell.key not in (*_OWN_KEYS, SOLID))


def _first_shape(root: Field, entries: Entry) -> str:
    for picker in root.children:
        for choice in picker.choices:
            if isinstance(choice, SharedSection) and choice.text == entries[picker.slot]:
                return choice.shape
    return str(entries["section"]["shape"])


def pack(document: Json) -> Json:
    changes = document.get(KEY)
    return document | {KEY: [_row(change) for change in changes]} if isinstance(changes, list) else document


def _row(change: Any) -> Any:
    if not isinstance(change, dict):
        return change
    section = change["section"] if isinstance(change.get("section"), dict) else {}
    return section | {key: change.get(key) for key in _OWN_KEYS} | {SOLID: section.get("voids") == [] or None}


def unpack(document: Json, names: dict[str, str]) -> list[Problem]:
    """Put the dimensions of each row just read into its `section`, and point their paths in `names` at its inputs."""
    problems: list[Problem] = []
    for index, row in enumerate(document.get(KEY, [])):
        section = {key: row.pop(key) for key in list(row) if key not in _OWN_KEYS}
        if section.pop(SOLID, False) is True and section.setdefault("voids", []):
            message = "A solid section has no voids. Remove them, or choose No."
            problems.append({"path": f"{KEY}[{index}].section.{SOLID}", "message": message})
        if section:
            row["section"] = section
    for path in [path for path in names if path.startswith(f"{KEY}[")]:
        row_path, _, inside = path.partition(".")
        if inside and inside not in _OWN_KEYS:
            names[f"{row_path}.section.{inside}"] = names.pop(path)
    return problems
