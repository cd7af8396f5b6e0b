"""One cell of the table of marks, as suppliers write it: `3 x 8`, `24'-6" + 26'`, `35; 40`, `L+R`."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from losses.tendon_schedule.document import MAX_SPANS
from projects.editor.entries import NUMBER, WITHOUT_UNIT
from projects.members.fields import text_of
from projects.spreadsheets.cells import AmbiguousCell, CellParser
from projects.spreadsheets.columns import half_width, normalised_name
from projects.spreadsheets.grids import NumberCell, UnreadableCell
from projects.tendon_schedules.columns import LISTS, mark_columns

#: A draft keeps a cell that cannot be read as {TYPED: text, "unit": that of its heading}, which the engine refuses.
TYPED = "typed"
#: The form shows these for the stressing ends, as the elongation list does.
END_LETTERS = {"left": "L", "right": "R", "left-then-right": "L, R", "right-then-left": "R, L", "both": "L+R"}

_MAX_CELL_LENGTH = 600
NOTHING = ("-", "–", "—", "n/a")
_SEPARATOR = re.compile(r"(?<!\d[eE])\+|[;|]|, | / ")
_REPEATED = re.compile(r"(\d{1,3}) ?[x×*@] ?(.+)", re.IGNORECASE | re.ASCII)
_LONE_COMMA = re.compile(r"([1-9]\d*),([1-9]\d*)( ?[a-z]+)?", re.IGNORECASE | re.ASCII)
_FEET_SPACE_INCHES = re.compile(r"(\d+) (\d|1[01])", re.ASCII)
_IMPERIAL = re.compile(r"""['"’”′″]|ft|feet|foot|in|yd""", re.IGNORECASE)
_INCH_FRACTION = re.compile(r"(?<![\d./])(\d+)/(2|4|8|16|32)(?![\d./])")
_LAST_UNIT = re.compile(r"[\d.,][\d., /]*([a-z]+)", re.IGNORECASE | re.ASCII)
_BRACKETED = re.compile(r"\((.+)\)")

_END_WORDS = {
    "left": ("l", "left", "lh", "lhs", "start"),
    "right": ("r", "right", "rh", "rhs"),
    "left-then-right": ("lr", "leftright", "lthenr", "leftthenright"),
    "right-then-left": ("rl", "rightleft", "rthenl", "rightthenleft"),
    "both": ("b", "both", "bothtogether", "together", "landr", "randl", "leftandright", "rightandleft"),
}
#: A count of live ends does not say which they are, or in which order they are stressed.
_END_COUNTS = {"left": ("1", "one", "single"), "left-then-right": ("2", "two", "double")}
_ENDS_READ_AS = {
    "left": "one live end, at the left",
    "left-then-right": "two live ends: the left, then the right",
    "both": "both ends jacked together. For one after the other, write L, R",
}


@dataclass(frozen=True)
class Cell:
    key: str
    text: str
    #: Of its bare numbers.
    unit: str


class CellReader:
    """Reads the cells of one table, all of which bear on whether a comma is a decimal mark."""

    def __init__(self, cells: Iterable[Cell], separator: str = "", decimal: str = "") -> None:
        numerals = [numeral for cell in cells for numeral in _sure_numerals(cell)]
        self._parser = CellParser(numerals, separator, decimal)
        # A spreadsheet parts the cells of a file with semicolons where the comma is its decimal mark.
        shown = set(self._parser.shown) | ({","} if separator == ";" else set())
        self._has_decimal_commas = decimal == "comma" if decimal else shown == {","}
        self._notes: dict[str, str] = {}

    @property
    def notes(self) -> list[str]:
        """How what could be read in two ways was read."""
        return [*self._parser.notes.values(), *self._notes.values()]

    def read(self, cell: Cell) -> dict[str, Any]:
        """What the cell gives of a mark. The spans may also give the overhangs. Raises ValueError."""
        if isinstance(cell.text, UnreadableCell):
            raise ValueError(cell.text)
        if not cell.text or (cell.text.lower() in NOTHING and cell.key != "mark"):
            return {}
        if len(cell.text) > _MAX_CELL_LENGTH:
            raise ValueError(f'"{cell.text[:20]}…" is too long. Use at most {_MAX_CELL_LENGTH} characters.')
        if cell.key == "jacking":
            return {"jacking": self._ends(cell.text)}
        if cell.key not in LISTS:
            return {cell.key: self._value(cell.text, cell)}
        parts = self._parts(cell)
        found = self._overhangs(parts, cell) if cell.key == "spans" else {}
        values = self._values(parts, cell)
        return found | {cell.key: values[0] if len(values) == 1 and cell.key != "spans" else values}

    def _value(self, text: str, cell: Cell) -> Any:
        return self._parser.value(text, mark_columns()[cell.key], cell.unit)

    def _ends(self, text: str) -> str:
        word = re.sub("ended|ends?|only", "", normalised_name(re.sub("[+&]", "and", half_width(text))))
        for ends, words in _END_WORDS.items():
            if word in words:
                if word in ("b", "both"):
                    self._notes.setdefault(ends, f'"{text}" is read as {_ENDS_READ_AS[ends]}.')
                return ends
        for ends, words in _END_COUNTS.items():
            if word in words and not re.match(r"(?i)end|\W", text):  # "End 2" names an end, and counts none
                self._notes.setdefault(ends, f'"{text}" is read as {_ENDS_READ_AS[ends]}.')
                return ends
        cure = 'Write L or R for one end, "L, R" for one after the other, or L+R for both together.'
        raise ValueError(f'"{text[:60]}" does not say which ends are stressed. {cure}')

    def _parts(self, cell: Cell) -> list[str]:
        parts = _split(cell)
        if not all(parts):
            raise ValueError(f'"{cell.text[:60]}" has a sign with no value beside it. Write it like {_example(cell)}.')
        if len(parts) == 1 and (comma := _doubtful_comma(cell)) and not self._has_decimal_commas:
            one, two = f"{comma[1]}.{comma[2]}", f"{comma[1]}{_joiner(cell.key)}{comma[2]}"
            raise AmbiguousCell("decimal", f'"{cell.text}" could be one value or two. Write {one}, or {two}.')
        if cell.key == "spans" and cell.unit == "ft" and (pair := _FEET_SPACE_INCHES.fullmatch(cell.text)):
            one, two = f"{pair[1]}'-{pair[2]}\"", f"{pair[1]} + {pair[2]}"
            raise ValueError(f'"{cell.text}" could be one value or two. Write {one}, or {two}.')
        return parts

    def _overhangs(self, parts: list[str], cell: Cell) -> dict[str, Any]:
        """Takes a first or last length in brackets out of the spans, which is how the list prints an overhang."""
        found = {}
        for key, at in (("left_overhang", 0), ("right_overhang", -1)):
            if len(parts) > 1 and (bracketed := _BRACKETED.fullmatch(parts[at])):
                del parts[at]
                found[key] = self._value(bracketed[1].strip(), Cell(key, bracketed[1], _shared_unit(parts, cell)))
        return found

    def _values(self, parts: list[str], cell: Cell) -> list[Any]:
        counted = [(int(found[1]), found[2]) if (found := _REPEATED.fullmatch(part)) else (1, part) for part in parts]
        if any(re.search(r"[x×*@()]", text, re.IGNORECASE) or not count for count, text in counted):
            raise ValueError(f'"{cell.text[:60]}" cannot be read. Write it like {_example(cell)}.')
        if sum(count for count, _ in counted) > MAX_SPANS + 1:
            raise ValueError(f"A mark has at most {MAX_SPANS} spans. In 3 x 8, the number of spans comes first.")
        own = Cell(cell.key, cell.text, _shared_unit([text for _, text in counted], cell))
        for count, text in counted:
            # 8 x 3 is more often three spans of 8 than eight spans of 3.
            if cell.key == "spans" and "@" not in cell.text and text.isdecimal() and 1 < int(text) < count:
                cure = f"Write {count} x {text} {own.unit or 'm'} for {count} spans, or {text} x {count} for {text}."
                raise ValueError(f'"{count} x {text}" could be read either way round. {cure}')
        return [value for count, text in counted for value in [self._value(text, own)] * count]


def text_in_cell(key: str, value: Any, system: str) -> str:
    """What the form shows for a mark's value, sound or not. Numbers in the unit of the column stand bare."""
    if isinstance(value, dict) and isinstance(value.get(TYPED), str):
        return _as_typed(key, value[TYPED], text_of(value.get("unit")), system)
    if key == "jacking":
        return END_LETTERS.get(text_of(value), text_of(value))
    texts = [" ".join(text_of(each).split()) for each in (value if isinstance(value, list) else [value])]
    column = mark_columns()[key]
    if column.units:
        bare = [text.removesuffix(f" {column.units[system]}") for text in texts]
        if all(NUMBER.fullmatch(text) and not (column.fraction and float(text) <= 1) for text in bare):
            texts = bare
    return _joiner(key).join(texts)


def _as_typed(key: str, text: str, unit: str, system: str) -> str:
    """Whoever mends the cell must see it if its numbers came under a heading with another unit."""
    is_foreign = unit not in ("", mark_columns()[key].units.get(system))
    return f"{text} {unit}" if is_foreign and text[-1:].isdigit() else text


def _joiner(key: str) -> str:
    return " + " if key == "spans" else "; "


def _example(cell: Cell) -> str:
    if _IMPERIAL.search(cell.unit):
        return "24 + 26'-6\" or 3 x 26" if cell.key == "spans" else "1.25 or 1.5; 1; 1.5"
    return "7.5 + 8 + 7.5 or 3 x 8" if cell.key == "spans" else "35 or 40; 35; 40"


def _split(cell: Cell) -> list[str]:
    """The values of a list. A comma, a space or a stroke parts them only where it cannot belong to a number."""
    if isinstance(cell.text, NumberCell):
        return [cell.text]
    text = " ".join(half_width(cell.text).split())
    is_imperial = _IMPERIAL.search(f"{text} {cell.unit}")
    if _SEPARATOR.search(text):
        parts = _SEPARATOR.split(text)
    elif "/" in text and not (is_imperial and _has_only_fractions(text)):
        if is_imperial and (text.count("/") == 1 or " " in text):
            raise ValueError(f'"{text[:60]}" could be a fraction or a list. Write it like {_example(cell)}.')
        parts = text.split("/")
    elif text.count(",") > 1 or re.search(r"\.\d+,\d|,\d+\.\d|['\"],", text):
        parts = [text] if re.fullmatch(r"\d{1,2}(,\d{3}\.\d+|\.\d{3},\d+)( ?mm)?", text) else text.split(",")
        if " " in text and len(parts) > 1 and all(NUMBER.fullmatch(p.replace(",", ".")) for p in text.split()):
            parts = text.split()
    elif all(NUMBER.fullmatch(part.replace(",", ".")) for part in text.split()):
        if re.fullmatch(r"\d \d{3}([.,]\d+)?", text):
            return [text]  # 7 500: no height or span is a single millimetre
        parts = text.split()
    else:
        parts = [text]
    return [part.strip() for part in parts]


def _has_only_fractions(text: str) -> bool:
    fractions = [found for found in _INCH_FRACTION.finditer(text) if int(found[1]) < int(found[2])]
    return len(fractions) == text.count("/")


def _doubtful_comma(cell: Cell) -> re.Match[str] | None:
    """`8,8` may be 8.8 or two spans. A height in mm cannot be the 5 of `32,5`."""
    found = None if isinstance(cell.text, NumberCell) else _LONE_COMMA.fullmatch(cell.text)
    return None if found and len(found[2]) == 1 and (found[3] or cell.unit).strip() == "mm" else found


def _sure_numerals(cell: Cell) -> list[str]:
    if cell.key in ("mark", "jacking") or isinstance(cell.text, UnreadableCell) or len(cell.text) > _MAX_CELL_LENGTH:
        return []
    if cell.key not in LISTS:
        return [cell.text]
    try:
        parts = [] if _doubtful_comma(cell) else _split(cell)
    except ValueError:
        return []
    return [found[2] if (found := _REPEATED.fullmatch(part)) else part for part in parts]


def _shared_unit(parts: list[str], cell: Cell) -> str:
    """The unit of a list's bare numbers. One at its end stands for all; one elsewhere leaves them in doubt."""
    with_units = [
        part for part in parts if not WITHOUT_UNIT.fullmatch(part) and not re.fullmatch(r"[\d ¼-¾⅛-⅞]+", part)
    ]
    if len(with_units) in (0, len(parts)):
        return cell.unit
    if with_units == parts[-1:] and (last := _LAST_UNIT.fullmatch(parts[-1])):
        return last[1]
    marks = {"ft": "'|’|′|ft", "in": "^[^'’′]*(\"|”|″|in)$"}.get(cell.unit, rf"\d ?{re.escape(cell.unit)}$")
    if cell.unit and all(re.search(marks, part) for part in with_units):
        return cell.unit
    raise ValueError(f'Some values of "{cell.text[:60]}" have a unit and some have none. Give each its unit.')
