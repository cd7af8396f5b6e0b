"""Rows from a spreadsheet or a file, into the tables of a form."""

import re
from collections.abc import Mapping
from typing import Any

from django.template.defaultfilters import pluralize

from losses.units.quantities import parse
from projects.common.json_input import read_json
from projects.editor import section_changes
from projects.editor.actions import ActionResult
from projects.editor.entries import Entry, applies, blank, find, from_document
from projects.errors import Refusal
from projects.members.field_columns import columns_of
from projects.members.fields import Field, text_of
from projects.spreadsheets.options import ImportOptions
from projects.spreadsheets.tables import read_table


def paste(
    root: Field, entries: Entry, name: str, post: Mapping[str, Any], system: str, errors: dict[str, list[str]]
) -> ActionResult:
    """Paste at the input `name`, or at the end of the list `name`. Raises LookupError.

    Cells go right and down through the columns that are on show. With headings, they replace the whole table.
    """
    owner, index, slot = _place(root, entries, name)
    field, rows = find(root, entries, owner)
    columns = columns_of(field)
    shown = post.get("_columns", "").split()
    order = [column for column in columns if not shown or column.key in shown]
    keys = [column.key for column in order]
    order = order[keys.index(slot) if slot in keys else 0 :]
    text = post.get("_pasted", "")
    if field.item.is_single and len(text.strip().splitlines()) == 1:
        text = text.replace("\t", "\n")
    try:
        table = read_table(text, columns, ImportOptions(units=system), order=order)
    except Refusal as refusal:
        said = (
            problem["message"].replace("Choose the decimal mark, or write", "Write") for problem in refusal.problems
        )
        errors[owner] = [re.sub("^Row", "Pasted row", message) for message in said]
        return ActionResult(f"f-{name}", "Nothing was pasted.")
    if table.has_headings:
        rows[:] = []
        index = 0
    for at, row in enumerate(table.rows, index):
        if at == len(rows):
            rows.append(blank(field.item))
        texts = {column.key: text_of(row.values.get(column.key)) for column in table.columns}
        rows[at] = texts["0"] if field.item.is_single else rows[at] | texts
    notes = list(table.notes)
    field, _ = find(section_changes.with_shapes(root, entries), entries, owner)
    pasted = [(section_changes.row_field(field, at), rows[at]) for at in range(index, index + len(table.rows))]
    for child in field.item.children:
        if child.is_single and any(row[child.slot] and not applies(child, item, row) for item, row in pasted):
            notes.append(f"{child.title} is not used in rows whose other choices do not call for it.")
    count = len(table.rows)
    titles = ", ".join(column.title for column in table.columns)
    done = f"{'Replaced the table with' if table.has_headings else 'Pasted'} {count} row{pluralize(count)}: {titles}."
    return ActionResult(f"f-{name}", " ".join([done, *notes]), undoable=True)


def _place(root: Field, entries: Entry, name: str) -> tuple[str, int, str]:
    """The innermost list on the way to `name`, and the row and the column in it."""
    parts = name.split(".")
    for cut in range(len(parts), max(len(parts) - 3, 0), -1):
        owner = ".".join(parts[:cut])
        field, rows = find(root, entries, owner)
        if field.is_list and columns_of(field):
            index, slot = [*parts[cut:], "", ""][:2]
            return owner, int(index) if index else len(rows), slot
    raise LookupError(name)


def fill(root: Field, entries: Entry, name: str, post: Mapping[str, Any], preview: Mapping[str, Any]) -> ActionResult:
    """Replace the table `name` with what an import has previewed. `preview` is the member's. Raises LookupError."""
    try:
        value = read_json(post.get("_imported", "").encode())
    except Refusal:
        raise LookupError(name) from None
    notice = "Imported. It is kept when you save."
    if isinstance(value, dict) and "drawn" in value:
        value = value["drawn"]
        if (faces := preview["geometry"].get("elevation")) and any(faces["soffit"]):
            value = _by_depth(value, faces["top"][0], preview["units"]["length"])
            notice += " The soffit is not level, so the drawn heights are given as depths below the top."
    owner, _, table = name.rpartition(".")
    if table == "points" and isinstance(value, dict):
        section, entry = find(root, entries, owner)
        entry |= {key: from_document(section.child(key), value.get(key)) for key in ("shape", "points", "voids")}
        if section_changes.SOLID in entry:
            entry[section_changes.SOLID] = "" if entry["voids"] else "true"
    else:
        field, rows = find(root, entries, name)
        if not field.is_list:
            raise LookupError(name)
        rows[:] = from_document(field, value)
    return ActionResult(f"f-{name}", notice, undoable=True)


def _by_depth(points: Any, top: float, unit: str) -> list[dict[str, Any]]:
    """Points whose y is above the soffit's left end, as depths below a level top. Raises LookupError."""
    try:
        depths = [top - parse(point["y"]) / parse(f"1 {unit}") for point in points]
    except (TypeError, ValueError, AttributeError):
        raise LookupError("y") from None
    return [point | {"y": None, "d": f"{round(d, 4):.12g} {unit}"} for point, d in zip(points, depths, strict=True)]
