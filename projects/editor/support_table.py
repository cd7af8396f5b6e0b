"""The table of supports: the way of typing those that are more than a position.

In the form it is one more part, which takes the place of the row of positions while it has rows. In the document it is
`supports`, where a row with nothing but a position is a plain position again.
"""

from dataclasses import replace
from functools import cache
from typing import Any

import losses
from losses.document.fields import FIXED
from projects.editor.entries import Entry, blank, is_blank
from projects.members.fields import Field, fields_of

Json = dict[str, Any]

KEY = "support-table"
_LEFT_EMPTY = {"from_age": "transfer", "until_age": "stays", "vertical_stiffness": "rigid"}
_DESCRIPTION = (
    "From left to right. A row with only a position is a rigid bearing that is always there. "
    f'A rotational stiffness is a moment per radian, and any stiffness may be "{FIXED}".'
)


@cache
def table_field() -> Field:
    definitions = losses.document_schema()["$defs"]
    support = fields_of({"$ref": "#/$defs/Support", "$defs": definitions})
    words = {key: tuple(field.get("x-words", ())) for key, field in definitions["Support"]["properties"].items()}
    children = tuple(
        replace(child, suggestions=words[child.key], default=_LEFT_EMPTY.get(child.key)) for child in support.children
    )
    return Field(
        "list", KEY, KEY, "Supports", _DESCRIPTION, children=(replace(support, required=False, children=children),)
    )


def pack(document: Json) -> Json:
    """The document with its supports in the table, if any of them is an object."""
    supports = document.get("supports")
    rows = supports if isinstance(supports, list) and any(isinstance(each, dict) for each in supports) else []
    table = [row if isinstance(row, dict) else {"at": row} for row in rows]
    return document | {KEY: table, "supports": None if table else supports}


def unpack(document: Json, names: dict[str, str]) -> None:
    """Turn the table of a document just read into `supports`, and point their paths in `names` at its inputs."""
    if not (rows := document.pop(KEY, None)):
        return
    document["supports"] = [row["at"] if list(row) == ["at"] else row for row in rows]
    for path in [path for path in names if path.startswith(KEY)]:
        names[path.replace(KEY, "supports", 1)] = names.pop(path)
    for index, support in enumerate(document["supports"]):
        if not isinstance(support, dict):
            names[f"supports[{index}]"] = names[f"supports[{index}].at"]


def start(entries: Entry, unit: str) -> None:
    """Move the positions into the table. None stands for the two ends."""
    if not entries[KEY]:
        positions = [text for text in entries["supports"] if text] or [f"0 {unit}", entries["length"]]
        entries |= {KEY: [row_at(position) for position in positions], "supports": []}


def row_at(position: str) -> Entry:
    return blank(table_field().item) | {"at": position}


def is_plain(row: Entry) -> bool:
    return is_blank(row | {"at": ""})
