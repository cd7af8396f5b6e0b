"""The value of one cell, given what the rest of its table shows about the decimal mark."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Any

from losses.units.numerals import read_number
from losses.units.quantities import MAX_TEXT_LENGTH, parse
from projects.spreadsheets.columns import ColumnSpec, half_width, normalised_name
from projects.spreadsheets.grids import DateCell, NumberCell, UnreadableCell

_NUMERAL = re.compile(r"([-+]? ?[.,]?\d(?:[\d.,]|[ '’]\d{3}(?!\d))*(?:[eE][-+]?\d+)?) ?(.*)")
_TWO_WAYS = re.compile(r"[-+]? ?[1-9]\d{0,2}([.,])\d{3}")
_FRACTION = re.compile(r"[-+]?(\d+[ -])?\d+[/⁄]\d+|[-+]?\d* ?[¼-¾⅐-⅞]")
_ACCOUNTING = re.compile(r"\(([\d.,][\d., ]*)\)")
_MARKS = {"point": ".", "comma": ","}
_SIGNS = str.maketrans("−–", "--")
_CAPITALS = {
    unit.lower(): unit
    for unit in ("N", "daN", "kN", "MN", "Nmm", "Nm", "kNm", "MNm", "Pa", "kPa", "MPa", "GPa", "C", "F")
}
_FLAGS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


class AmbiguousCell(ValueError):
    """The cell can be read once `option` is chosen."""

    def __init__(self, option: str, message: str) -> None:
        super().__init__(message)
        self.option = option


class CellParser:
    def __init__(self, numerals: Iterable[str], separator: str, decimal: str) -> None:
        self.notes: dict[str, str] = {}
        self.chosen = _MARKS.get(decimal, "")
        self.separator = separator
        self.shown = {mark: text for text in numerals if (mark := _decimal_mark(text))}

    def value(self, text: str, column: ColumnSpec, unit: str) -> Any:
        """Text, a choice's value, a number, or a quantity's text with its unit. Raises ValueError."""
        if column.kind == "date" and isinstance(text, DateCell) and text.day:
            return text.day
        if isinstance(text, UnreadableCell):
            raise ValueError(text)
        if column.kind in ("text", "date"):
            return re.sub("^'(?=[-=+@])", "", text)  # the mark that keeps a name in a CSV file from being a formula
        if column.kind == "choice":
            return _choice(text, column)
        if len(text) > MAX_TEXT_LENGTH:
            raise ValueError(f'"{text[:20]}…" is too long for a number. Give one value in each cell.')
        number, own = self._parts(text)
        if column.kind == "number":
            return _number(text, number, own or unit, column)
        if not own and number:
            if column.fraction and unit != "%" and abs(read_number(number)) <= 1:
                return read_number(number)
            if not unit:
                remedy = f'Write it in the heading, as in "{column.heading("si")}", or choose the units.'
                raise AmbiguousCell("units", f'"{text}" has no unit. {remedy}')
        whole = f"{number} {_as_usually_spelt(own or unit)}".strip()
        quantity = parse(whole)
        if quantity.dimension != column.dimension and not column.fraction:
            units = " or ".join(dict.fromkeys(column.units.values()))
            raise ValueError(f'"{whole}" is in the wrong kind of unit. Use one such as {units}.')
        return float(quantity) if quantity.is_fraction else whole

    def _parts(self, text: str) -> tuple[str, str]:
        """The numeral with a decimal point, and the unit. Text of another form is all left to the second."""
        if isinstance(text, NumberCell):
            return text.partition(" ")[::2]
        text = _plain(text)
        if _FRACTION.fullmatch(text):
            spaced = re.sub("(?<=[0-9])([¼-¾⅐-⅞])", r" \1", text)
            return unicodedata.normalize("NFKC", spaced).replace("⁄", "/"), ""
        parts = _NUMERAL.fullmatch(text)
        if not parts or re.match(r"[\d¼-¾⅐-⅞]|[/⁄-]\d|['’′].*\d", parts[2]):
            return "", text
        numeral = re.sub("['’]", " ", parts[1])
        if two_ways := _TWO_WAYS.fullmatch(numeral):
            numeral = self._disambiguated(numeral, two_ways[1])
        elif self.chosen and _decimal_mark(numeral) not in ("", self.chosen):
            raise AmbiguousCell(
                "decimal", f'"{text}" does not have the decimal mark that was chosen. Correct one of them.'
            )
        value = read_number(numeral)
        if not math.isfinite(value):
            raise ValueError(f'"{text}" is too large.')
        return f"{value + 0.0:.15g}", parts[2]

    def _disambiguated(self, numeral: str, mark: str) -> str:
        whole = numeral.replace(mark, "")
        decimal = numeral.replace(mark, ".")
        short = decimal.rstrip("0").rstrip(".")
        if self.chosen:
            return decimal if mark == self.chosen else whole
        if set(self.shown) == {mark}:
            if mark == ",":
                note = f'"{numeral}" is read as {short}, since "{self.shown[mark]}" has a decimal comma.'
                self.notes.setdefault(mark, note)
            return decimal
        if mark == "." and not self.shown and self.separator != ";":
            if self.separator != ",":
                self.notes.setdefault(mark, f'"{numeral}" is read as {short}, not as {whole}.')
            return decimal
        other = self.shown.get("," if mark == "." else ".", "")
        if len(self.shown) == 1 and (mark in other or self.separator == mark):
            self.notes.setdefault(mark, f'"{numeral}" is read as {whole}, going by the decimal mark of "{other}".')
            return whole
        remedy = "Choose the decimal mark, or write the one that you mean."
        raise AmbiguousCell("decimal", f'"{numeral}" could mean {whole} or {short}. {remedy}')


def _as_usually_spelt(unit: str) -> str:
    return re.sub("[A-Za-z]+", lambda word: _CAPITALS.get(word[0].lower(), word[0].lower()), unit)


def _plain(text: str) -> str:
    text = half_width(text).translate(_SIGNS)
    return f"-{negative[1]}" if (negative := _ACCOUNTING.fullmatch(text)) else text


def _decimal_mark(text: str) -> str:
    """The decimal mark that a numeral proves its writer to use, if any."""
    parts = (
        None if isinstance(text, NumberCell | UnreadableCell) else _NUMERAL.fullmatch(_plain(text[:MAX_TEXT_LENGTH]))
    )
    marks = re.findall("[.,]", parts[1]) if parts and not _TWO_WAYS.fullmatch(parts[1]) else []
    if len(marks) > 1 and len(set(marks)) == 1:
        return "." if marks[0] == "," else ","
    return marks[-1] if marks else ""


def _number(text: str, number: str, unit: str, column: ColumnSpec) -> float:
    if not number or unit not in ("", "%"):
        raise ValueError(
            f'"{text}" is not a plain number. Write it like 12 or 0.5, with no unit here or in the heading.'
        )
    value = read_number(number) / (100 if unit and "%" not in column.title else 1)
    return int(value) if value.is_integer() else value


def _choice(text: str, column: ColumnSpec) -> Any:
    by_name = {normalised_name(name): value for value, label in column.choices.items() for name in (label, str(value))}
    by_name |= {normalised_name(name): value for name, value in column.choice_aliases.items()}
    if all(isinstance(value, bool) for value in column.choices):
        by_name |= _FLAGS
    if normalised_name(text) not in by_name:
        offered = ", ".join(str(value).lower() if isinstance(value, bool) else str(value) for value in column.choices)
        raise ValueError(f'"{text[:60]}" is not known here. Use one of: {offered}.')
    return by_name[normalised_name(text)]
