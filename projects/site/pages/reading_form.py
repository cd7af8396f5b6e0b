"""The inputs of one tendon's reading, arranged for a phone."""

import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from django.http import QueryDict

from losses.errors import Problem
from losses.site.types import Seating, TendonRecord
from projects.site.pages.columns import reading_grid
from projects.site.stressing import ELONGATION_KEYS, RunOnSite
from projects.site.versioned_rows import RowChange

#: A phone's numeric keyboard has no stroke, so the fraction of an inch is chosen from a list.
SIXTEENTHS = [str(Fraction(count, 16)) for count in range(1, 16)]
_WITH_FRACTION = re.compile(r"(?:([0-9]+) )?([0-9]+/[0-9]+)")


class ReadingForm:
    """The row of the record's table for one label. Its inputs are named as those of that table's first row."""

    def __init__(self, site: RunOnSite, label: str) -> None:
        self._label = label
        self._row = site.readings[label]
        self._grid = replace(reading_grid(site), rows={label: self._row})
        self._in_inches = site.plan.system == "us"

    def read(self, post: QueryDict) -> list[RowChange]:
        """One change, or none."""
        joined = post.copy()
        for key in ELONGATION_KEYS:
            if fraction := post.get(f"0-{key}-fraction"):
                joined[f"0-{key}"] = f"{post.get(f'0-{key}', '')} {fraction}"
        return self._grid.read(joined)[1]

    def shown(
        self, tendon: TendonRecord, seating: Seating, changes: Sequence[RowChange], problems: Sequence[Problem]
    ) -> dict[str, Any]:
        """The elongations of `seating` are the `entries`, in the order of jacking. All else is `folded`."""
        grid = self._grid.shown([self._label], changes, problems)
        cells = {cell["input"].key: self._input(cell, tendon) for cell in grid["rows"][0]["cells"] if cell}
        suffix = "_seated" if seating == "after_seating" else ""
        entries = [cells[end["end"] + suffix] for end in tendon["ends"]]
        folded = [cell for cell in cells.values() if cell not in entries]
        return {
            "entries": entries,
            "folded": folded,
            "unfolded": any(cell["faulty"] or (cell["is_elongation"] and cell["given"]) for cell in folded),
            "unsaved": any(cell["unsaved"] for cell in cells.values()),
            "replaced": [cell for cell in cells.values() if cell["was"]],
            "problems": [message.removeprefix(f"{self._label}, ") for message in grid["problems"]],
            "fractions": SIXTEENTHS if self._in_inches else [],
        }

    def _input(self, cell: dict[str, Any], tendon: TendonRecord) -> dict[str, Any]:
        key = cell["input"].key
        shown = cell | {"is_elongation": key in ELONGATION_KEYS, "given": bool(cell["text"]), "fraction": ""}
        parts = _WITH_FRACTION.fullmatch(cell["text"])
        if self._in_inches and shown["is_elongation"] and parts and parts[2] in SIXTEENTHS:
            shown |= {"text": parts[1] or "", "fraction": parts[2]}
        # Some numeric keyboards have no minus either, and the wedges may take back more than a second jack drew.
        near_zero = [f"{end['end']}_seated" for end in tendon["ends"] if end["after_seating"] < end["anchor_set"]]
        return shown | {"numeric": bool(cell["input"].unit) and key not in near_zero}
