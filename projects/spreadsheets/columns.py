"""The columns that a table may have, and how their headings are recognised."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from losses.units.quantities import Dimension, parse

_BRACKETED = re.compile(r"(.*?) ?[(\[]([^()\[\]]*)[)\]][ *:]*")
_MAX_HEADING_LENGTH = 120
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


@dataclass(frozen=True)
class ColumnSpec:
    key: str
    title: str
    kind: Literal["text", "number", "quantity", "choice", "date"] = "text"
    #: Of a quantity, by system: {"si": "mm", "us": "in"}. The templates use them.
    units: Mapping[str, str] = field(default_factory=dict)
    aliases: Sequence[str] = ()
    #: The table must have this column, and each row a value in it.
    required: bool = False
    #: The label of each value.
    choices: Mapping[Any, str] = field(default_factory=dict)
    #: A bare number up to 1 is a fraction, and a unit of another kind is left to the engine.
    fraction: bool = False
    #: Further labels that are accepted, each with its value.
    choice_aliases: Mapping[str, Any] = field(default_factory=dict)

    def heading(self, system: str) -> str:
        return f"{self.title} ({self.units[system]})" if self.units else self.title

    @property
    def dimension(self) -> Dimension:
        return parse(f"1 {self.units['si']}").dimension


def normalised_name(text: str) -> str:
    """A name without its letter case, spaces and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text).casefold()))


def half_width(text: str) -> str:
    """With ordinary digits, letters and brackets for the full-width ones of East Asian keyboards."""
    return text.translate(_FULL_WIDTH)


def is_unit(text: str) -> bool:
    if not text or (text[0].isdigit() and not text.startswith("1/")):
        return False
    try:
        parse(f"1 {text}")
    except ValueError:
        return False
    return True


class Headings:
    """Finds the column and the unit in `x (m)`, `X [m]`, `x, m`, `x_m` and `x in m`."""

    def __init__(self, columns: Sequence[ColumnSpec]) -> None:
        self.by_name = {normalised_name(name): column for column in columns for name in column.aliases}
        self.by_name |= {normalised_name(column.key): column for column in columns if not column.key.isdecimal()}
        self.by_name |= {normalised_name(column.title): column for column in columns}
        self.by_name.pop("", None)

    def find(self, heading: str) -> tuple[ColumnSpec, str] | None:
        if len(heading) > _MAX_HEADING_LENGTH:
            return None
        heading = half_width(heading)
        if (parts := _BRACKETED.fullmatch(heading)) and (column := self.by_name.get(normalised_name(parts[1]))):
            unit = parts[2].strip()
            return column, unit if column.kind in ("quantity", "number") and unit not in ("-", "–") else ""
        for gap in re.finditer(r" in (?=\S)|[ _,/:]+", heading, re.IGNORECASE):
            column = self.by_name.get(normalised_name(heading[: gap.start()]))
            unit = heading[gap.end() :]
            if column and column.kind in ("quantity", "number") and is_unit(unit):
                return column, unit
        column = self.by_name.get(normalised_name(heading))
        return (column, "") if column else None
