"""The supports, joints and changes of section of a document, each as a table in which no empty cell needs a guess."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from reports.tables.fields import Schema, as_objects, resolved, value_text
from reports.tables.table import Table

Rows = Sequence[Mapping[str, Any]]
#: A row's number, its values, and the words for those that it leaves out.
NumberedRow = tuple[int, Mapping[str, Any], Mapping[str, str]]

#: The most dimensions that get a column each in the table of changes of section.
MAX_DIMENSIONS_ACROSS = 4
_STIFFNESSES = ("rotational_stiffness", "horizontal_stiffness", "vertical_stiffness")
_OUTLINES = ("points", "voids")


def support_tables(supports: Sequence[Any], schema: Schema) -> list[Table]:
    rows = as_objects(supports)
    support = resolved(schema["items"], rows[0])
    places: list[NumberedRow] = []
    springs: list[NumberedRow] = []
    for number, row in enumerate(rows, 1):
        own = {key: value for key, value in row.items() if key not in (*_STIFFNESSES, "columns")}
        places.append((number, own, {"from_age": "transfer", "until_age": "stays"}))
        if typed := _given({key: row.get(key) for key in _STIFFNESSES}):
            spring = "from its columns" if row.get("columns") else "none"
            springs.append((number, typed, dict(zip(_STIFFNESSES, (spring, spring, "rigid"), strict=True))))
    tables = [_numbered("", "Support", places, support)]
    if springs:
        tables.append(_numbered("Springs", "Support", springs, support))

    column = resolved(support["properties"]["columns"]["items"], None)
    columns = [
        (number, each, {"modulus": "the member's"})
        for number, row in enumerate(rows, 1)
        for each in row.get("columns") or []
    ]
    return tables + ([_numbered("Columns", "Support", columns, column)] if columns else [])


def joint_tables(joints: Rows, schema: Schema) -> list[Table]:
    rows: list[NumberedRow] = [
        (n, {**joint, "until_age": joint.get("until_age") or "stays a hinge"}, {}) for n, joint in enumerate(joints, 1)
    ]
    return [_numbered("", "Joint", rows, resolved(schema["items"], None))]


def section_change_tables(changes: Rows, schema: Schema) -> list[Table]:
    """A few dimensions have a column each. Many, or another shape, are listed in words."""
    change = resolved(schema["items"], None)["properties"]
    fields = resolved(change["section"], None)["properties"]
    sections = [_given(row.get("section") or {}) for row in changes]
    keys = [key for key in fields if any(key in section for section in sections)]
    if len(keys) > MAX_DIMENSIONS_ACROSS or {"shape", *_OUTLINES} & set(keys):
        headings = ["What differs from the section before"]
        cells = [[_in_words(section, fields)] for section in sections]
    else:
        headings = [fields[key]["title"] for key in keys]
        cells = [[value_text(section.get(key, "as before"), fields[key]) for key in keys] for section in sections]
    rows = [
        [str(number), row["x"], value_text(row.get("curve") or change["curve"]["default"], change["curve"]), *own]
        for number, (row, own) in enumerate(zip(changes, cells, strict=True), 1)
    ]
    return [Table("", ["Change", "x", change["curve"]["title"], *headings], rows), *_outlines(sections)]


def _given(values: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}


def _numbered(title: str, noun: str, rows: Sequence[NumberedRow], schema: Schema) -> Table:
    fields = schema["properties"]
    keys = [key for key in fields if any(key in _given(values) for _, values, _ in rows)]
    headings = [fields[key]["title"] + (", per radian" if key == "rotational_stiffness" else "") for key in keys]
    cells = [
        [str(number), *(value_text({**empty, **_given(values)}.get(key, ""), fields[key]) for key in keys)]
        for number, values, empty in rows
    ]
    return Table(title, [noun, *headings], cells)


def _in_words(section: Mapping[str, Any], fields: Schema) -> str:
    def text(key: str) -> str:
        if key in _OUTLINES:
            return "as below" if section[key] else "none"
        return value_text(section[key], fields[key])

    return "; ".join(f"{field['title']}: {text(key)}" for key, field in fields.items() if key in section) or "Nothing"


def _outlines(sections: Rows) -> Iterator[Table]:
    for number, section in enumerate(sections, 1):
        if "points" in section:
            yield Table(f"Change {number}: outline", ["z", "y"], section["points"])
        for place, void in enumerate(section.get("voids", []), 1):
            yield Table(f"Change {number}: void {place}", ["z", "y"], void)
