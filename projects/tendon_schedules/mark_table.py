"""The table of marks as it stands in the form: its rows, what its buttons do to them, and its errors."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

from django.template.defaultfilters import pluralize

from losses.errors import Problem
from losses.tendon_schedule.document import MAX_MARKS
from projects.editor.wording import in_the_form
from projects.errors import Refusal
from projects.spreadsheets.options import ImportOptions
from projects.tendon_schedules.columns import mark_columns, mark_fields
from projects.tendon_schedules.marks import TOO_MANY, CellError, Mark, Row, import_marks, read_rows, row_of

BLANK_ROWS = 3
CELL_NAME = re.compile(r"marks\.(\d{1,5})\.(\w+)", re.ASCII)
_PATH = re.compile(r"marks\[(\d+)\](?:\.(\w+))?")


@dataclass
class MarkTable:
    rows: list[Row]
    #: The system of the units in the headings.
    system: str
    #: By row and column.
    errors: dict[tuple[int, str], list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    @classmethod
    def of_marks(cls, marks: Any, system: str) -> Self:
        return cls([row_of(mark, system) for mark in marks] if isinstance(marks, list) else [], system)

    @classmethod
    def of_post(cls, post: Mapping[str, Any], system: str) -> Self:
        rows: dict[int, Row] = {}
        for name, text in post.items():
            if (cell := CELL_NAME.fullmatch(name)) and cell[2] in mark_columns():
                row = rows.setdefault(int(cell[1]), _blank_row())
                row[cell[2]] = " ".join(text.replace("\0", "").split())
        return cls([rows[index] for index in sorted(rows)], system)

    @property
    def count(self) -> int:
        return sum(any(row.values()) for row in self.rows)

    def pad(self) -> None:
        """An empty table has some rows to type in."""
        if not self.count:
            self.rows += [_blank_row() for _ in range(BLANK_ROWS - len(self.rows))]

    def change_units(self, system: str) -> None:
        """A number keeps the unit in which it was typed, which then shows in its cell."""
        self.rows = [row_of(mark, system) for mark in read_rows(self.rows, self.system).marks]
        self.system = system

    def insert(self, index: int) -> None:
        self.rows.insert(index, _blank_row())

    def read(self, original: Sequence[Mark] = ()) -> list[Mark]:
        """The marks, with an error at each cell that cannot be read. Blank rows go.

        A row that reads as a mark of `original` is that mark, so that saving changes nothing that was not changed.
        """
        self.rows = [row for row in self.rows if any(row.values())]
        unchanged = {tuple(row_of(mark, self.system).values()): mark for mark in original}
        kept = [unchanged.get(tuple(row.values())) for row in self.rows]
        read = read_rows(self.rows, self.system)
        self.errors = {}
        self._add_errors([error for error in read.errors if not kept[error.row]], 0)
        self.notes += read.notes
        return [old or new for old, new in zip(kept, read.marks, strict=True)]

    def take(self, problems: list[Problem]) -> list[Problem]:
        """Put the problems of rows at their cells, unless the cell could not be read at all. Returns the others."""
        unread = set(self.errors)
        titles = "|".join(column.title.lower() for column in mark_columns().values())
        place = re.compile(rf"(Mark .*?|Row \d+), ({titles}): ")  # the engine's words before a message
        fields = {each.key: each.item if each.is_list else each for each in mark_fields()}
        others = []
        for problem in problems:
            if not (path := _PATH.match(problem["path"])) or int(path[1]) >= len(self.rows):
                others.append(problem)
                continue
            cell = (int(path[1]), path[2] if path[2] in mark_columns() else "mark")
            if cell not in unread:
                named = place.match(problem["message"])
                message = problem["message"][named.end() if named else 0 :]
                self._add_error(cell, in_the_form(message, fields[cell[1]], self.system))
        return others

    def paste(self, source: bytes | str, options: ImportOptions, start: int | None, order: Sequence[str]) -> str:
        """Cells go down from the row `start`, or after the last mark.

        With headings they start at the top, and replace the whole table if the marks are among them.
        Returns what was done. Raises Refusal, with the table as it was.
        """
        imported = import_marks(source, options, order)
        marks = imported.read.marks
        replaces = imported.has_headings and "mark" in imported.keys
        rows = [] if replaces else list(self.rows)
        if imported.has_headings:
            start = 0
        elif start is None:
            start = max((index + 1 for index, row in enumerate(rows) if any(row.values())), default=0)
        start = min(start, len(rows))
        if start + len(marks) > MAX_MARKS:
            raise Refusal("file", TOO_MANY)
        rows += [_blank_row() for _ in range(start + len(marks) - len(rows))]
        for index, mark in enumerate(marks, start):
            texts = row_of(mark, self.system)
            rows[index] = rows[index] | {key: texts[key] for key in (*imported.keys, *mark)}
        replaced = self.count if replaces else 0
        self.rows = rows
        self._add_errors(imported.read.errors, start)
        self.notes += imported.read.notes
        titles = ", ".join(mark_columns()[key].title for key in imported.keys)
        instead = f" in place of {replaced}" if replaced else ""
        return f"Read {len(marks)} row{pluralize(len(marks))}{instead}: {titles}."

    def _add_errors(self, errors: list[CellError], start: int) -> None:
        for error in errors:
            message = error.message.replace("Choose the decimal mark, or write", "Write")
            self._add_error((start + error.row, error.key), message)

    def _add_error(self, cell: tuple[int, str], message: str) -> None:
        if message not in self.errors.setdefault(cell, []):
            self.errors[cell].append(message)


def _blank_row() -> Row:
    return dict.fromkeys(mark_columns(), "")
