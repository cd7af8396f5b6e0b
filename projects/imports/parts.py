"""The parts of a member that come from a file: a tendon's profile, a load's moments and a section's outline."""

from dataclasses import dataclass
from typing import Any

import losses
from losses.errors import Problem
from losses.units.quantities import parse
from projects.errors import Refusal
from projects.imports import shapes
from projects.imports.drawings import is_drawing, read_drawing
from projects.members.field_columns import columns_of
from projects.members.fields import Field, member_fields
from projects.spreadsheets.options import ImportOptions
from projects.spreadsheets.tables import ImportedTable, read_table, refusal


@dataclass(frozen=True)
class ImportablePart:
    title: str
    path: str  # of its table in a document
    samples: dict[str, list[list[Any]]]  # the rows of its templates, by system

    @property
    def rows(self) -> Field:
        field = member_fields()
        for key in self.path.split("."):
            field = field.child(key.removesuffix("[0]")).item if "[" in key else field.child(key)
        return field

    def template(self, system: str) -> list[list[Any]]:
        return [[column.heading(system) for column in columns_of(self.rows)], *self.samples[system]]


def _draped(length: float, end: float, middle: float) -> list[list[Any]]:
    points: list[dict[str, Any]] = [
        {"x": 0, "y": end},
        {"x": length / 2, "y": middle, "curve": "parabola-flat-end"},
        {"x": length, "y": end, "curve": "parabola-flat-start"},
    ]
    columns = columns_of(member_fields().child("tendons").item.child("profile"))
    return [[point.get(column.key, "") for column in columns] for point in points]


PARTS = {
    "profile": ImportablePart(
        "tendon profile", "tendons[0].profile", {"si": _draped(15, 450, 120), "us": _draped(50, 18, 4.5)}
    ),
    "moments": ImportablePart(
        "moments", "loads[0].moments", {"si": [[0, 0], [7.5, 281.3], [15, 0]], "us": [[0, 0], [25, 212.5], [50, 0]]}
    ),
    "outline": ImportablePart(
        "section outline",
        "section.points",
        {"si": [[-200, 0], [200, 0], [200, 900], [-200, 900]], "us": [[-8, 0], [8, 0], [8, 36], [-8, 36]]},
    ),
}


@dataclass(frozen=True)
class ImportedPart:
    value: Any  # a document's `profile`, `moments` or `section`
    notes: list[str]
    drawn: bool = False  # whether it comes from a drawing


def read_part(kind: str, source: bytes | str, options: ImportOptions) -> ImportedPart:
    """Raises Refusal. How the part fits its member is checked with the member."""
    numbers: list[int] = []
    value: Any
    if is_drawing(source):
        if kind == "moments":
            raise Refusal("file", "Moments cannot come from a drawing. Give a CSV or XLSX table.")
        assert isinstance(source, bytes)
        drawing = read_drawing(source, options)
        value = shapes.outline(drawing) if kind == "outline" else shapes.profile(drawing, options.origin)
        notes = drawing.notes
    else:
        table = read_table(source, columns_of(PARTS[kind].rows), options)
        numbers = [row.number for row in table.rows]
        notes = table.notes
        value = [row.values if kind == "profile" else [row.values["0"], row.values["1"]] for row in table.rows]
        if kind == "outline":
            value = {"shape": "polygon", "points": value, "voids": []}
        else:
            _check_rows(table, "x" if kind == "profile" else "0")
    _check_with_engine(kind, value, numbers)
    return ImportedPart(value, notes, is_drawing(source))


def _check_rows(table: ImportedTable, x: str) -> None:
    problems: list[Problem] = []
    for before, row in zip([None, *table.rows], table.rows, strict=False):
        faults = []
        if before and parse(row.values[x]) < parse(before.values[x]):
            faults.append(f"x = {row.values[x]} lies left of the row before. Give one table, from left to right.")
        if x == "x" and len({"y", "e", "d"} & set(row.values)) != 1:
            heights = "y, the height above the soffit, or e, the eccentricity, or d, the depth below the top,"
            faults.append(f"give either {heights} under that heading.")
        problems += [{"path": "file", "message": f"Row {row.number}: {fault}"} for fault in faults]
    if problems:
        raise refusal(problems)


def _check_with_engine(kind: str, value: Any, numbers: list[int]) -> None:
    part = PARTS[kind]
    document: dict[str, Any] = {"section": value}
    if kind != "outline":
        document = {"tendons" if kind == "profile" else "loads": [{kind: value}]}
    found = losses.validate(document) + (losses.preview(document)["problems"] if kind == "outline" else [])
    titles = {column.key: column.title for column in columns_of(part.rows)}
    messages = []
    for problem in found:
        if not problem["path"].startswith("section" if kind == "outline" else part.path):
            continue
        index, _, key = problem["path"].removeprefix(f"{part.path}[").partition("]")
        place = part.title.capitalize()
        if index.isdecimal():
            place = f"Row {numbers[int(index)]}" if numbers else f"Point {int(index) + 1}"
            place += f", {title}" if (title := titles.get(key.strip(".[]"))) else ""
        messages.append(f"{place}: {problem['message']}")
    if messages:
        raise refusal([{"path": "file", "message": message} for message in dict.fromkeys(messages)])
