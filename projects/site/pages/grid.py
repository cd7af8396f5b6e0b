"""A table of inputs over versioned rows: what was changed in it, and showing it again with nothing typed lost."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import BadRequest
from django.http import QueryDict

from losses.errors import Problem
from projects.site.versioned_rows import RowChange, VersionedRow

_BARE = re.compile(r"[-+−]?[\d.,/ ¼-¾⅐-⅞-]+")
_PATH = re.compile(r"rows\[(\d+)\]\.values\.(\w+)")


def with_unit(text: str, unit: str) -> str:
    """A bare number takes the unit."""
    return f"{text} {unit}".strip() if _BARE.fullmatch(text) else text


@dataclass(frozen=True)
class InputColumn:
    key: str
    title: str
    help: str
    unit: str = ""
    #: Whether the unit is left out of a cell. Not where it can change between showing and saving.
    unit_in_heading: bool = True
    whole: bool = False
    placeholder: str = ""
    choices: Sequence[tuple[str, str]] = ()

    def text(self, value: Any) -> str:
        text = "" if value is None else " ".join(str(value).split())
        bare = text.removesuffix(f" {self.unit}")
        return bare if self.unit and self.unit_in_heading and _BARE.fullmatch(bare) else text

    def value(self, text: str) -> Any:
        if self.whole and re.fullmatch("[0-9]{1,18}", text):
            return int(text)
        return with_unit(text, self.unit) or None


@dataclass
class InputGrid:
    rows: Mapping[str, VersionedRow]
    columns: Sequence[InputColumn]
    #: A row's own form of a column; None where it has no such cell.
    cell: Callable[[VersionedRow, InputColumn], InputColumn | None]

    def read(self, post: QueryDict) -> tuple[list[str], list[RowChange]]:
        """The labels that were on the page, and the cells that differ from what it showed."""
        labels = []
        changes = []
        for place, (label, row) in enumerate(self.rows.items()):
            if (version := post.get(f"{place}-version")) is None:
                continue
            if not re.fullmatch("[0-9]{1,9}", version):
                raise BadRequest("Open the page again.")
            labels.append(label)
            saw = row.at(int(version))
            values = {}
            for cell in filter(None, (self.cell(row, column) for column in self.columns)):
                typed = post.get(f"{place}-{cell.key}")
                if typed is not None and (typed := " ".join(typed.split())) != cell.text(saw.get(cell.key)):
                    values[cell.key] = cell.value(typed)
            if values:
                changes.append(RowChange(label, int(version), values))
        return labels, changes

    def shown(
        self, labels: Iterable[str], changes: Sequence[RowChange] = (), problems: Sequence[Problem] = ()
    ) -> dict[str, Any]:
        """The rows as they are stored now, with the changes laid over them."""
        titles = {column.key: column.title for column in self.columns}
        faulty = set()
        messages = []
        for problem in problems:
            if found := _PATH.fullmatch(problem["path"]):
                label = changes[int(found[1])].label
                key = found[2]
                faulty.add((label, key))
                messages.append(f"{label}, {titles.get(key, key).lower()}: {problem['message']}")
            else:
                messages.append(problem["message"])
        unsaved = {change.label: change.values for change in changes}
        wanted = set(labels)
        rows = [
            {
                "label": label,
                "place": place,
                "version": row.version,
                "cells": [self._cell(row, c, unsaved.get(label, {}), (label, c.key) in faulty) for c in self.columns],
            }
            for place, (label, row) in enumerate(self.rows.items())
            if label in wanted
        ]
        return {"columns": self.columns, "rows": rows, "problems": messages}

    def _cell(
        self, row: VersionedRow, column: InputColumn, unsaved: Mapping[str, Any], faulty: bool
    ) -> dict[str, Any] | None:
        if (cell := self.cell(row, column)) is None:
            return None
        stored = cell.text(row.values.get(cell.key))
        text = cell.text(unsaved[cell.key]) if cell.key in unsaved else stored
        was = dict(cell.choices).get(stored, stored) if text != stored and stored else ""
        return {"input": cell, "text": text, "faulty": faulty, "unsaved": text != stored, "was": was}
