"""The building blocks of the schema. Each field carries its dimension, range and help, once."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypedDict, Unpack

from pydantic import Field, PlainValidator, WithJsonSchema

from losses.units.kinds import NUMBER, Kind
from losses.units.quantities import MAX_TEXT_LENGTH, Quantity, parse

Table = list[tuple[float, float]]
MAX_ROWS = 2000
MAX_SPANS = 200
#: What is typed for a stiffness that is infinite.
FIXED = "fixed"
#: Among a field's `offered`: the member's method, the code of that method or that of its checks. "" is none yet.
CODE = "code"
MAX_NAME_LENGTH = 200
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Hints(TypedDict, total=False):
    default: Any
    #: The key in the document, where Python cannot use it as a name.
    key: str
    #: Must be given; with `when`, whenever the field applies.
    required: bool
    #: The field applies only while these sibling fields have one of these values.
    when: Mapping[str, Sequence[Any]]
    #: Only the methods that list the field in their `uses` read it.
    per_method: bool
    #: The field applies only to a member that is checked to one of these codes.
    check_codes: Sequence[str]
    #: A form offers the empty field only for these values of a sibling. `CODE` may stand in place of a sibling.
    offered: Mapping[str, Sequence[Any]]
    advanced: bool
    #: One text, or one for SI and one for US units.
    typical: str | tuple[str, str]
    suggestions: Sequence[str]
    labels: Mapping[Any, str]


def _by_system(typical: str | tuple[str, str]) -> dict[str, str]:
    si, us = (typical, typical) if isinstance(typical, str) else typical
    return {"si": si, "us": us}


def field(title: str, description: str, *metadata: Any, **hints: Unpack[Hints]) -> Any:
    """A field whose annotation says all about its values: a choice, a flag, a list or a nested part."""
    extra: dict[str, Any] = {}
    if "when" in hints:
        extra["x-when"] = {key: list(values) for key, values in hints["when"].items()}
        if hints.get("required"):
            extra["x-required"] = True
    if typical := hints.get("typical"):
        extra["x-typical"] = _by_system(typical)
    if hints.get("per_method"):
        extra["x-methods"] = []
    if "check_codes" in hints:
        extra["x-check-codes"] = list(hints["check_codes"])
    if "offered" in hints:
        extra["x-offered"] = {key: list(values) for key, values in hints["offered"].items()}
    if hints.get("advanced"):
        extra["x-advanced"] = True
    if "suggestions" in hints:
        extra["x-suggestions"] = list(hints["suggestions"])
    if "labels" in hints:
        extra["x-labels"] = {str(key): label for key, label in hints["labels"].items()}
    default = ... if hints.get("required") and "when" not in hints else hints.get("default")
    options: dict[str, Any] = {"default_factory" if callable(default) else "default": default}
    if "key" in hints:
        options["alias"] = hints["key"]
    info = Field(title=title, description=description, json_schema_extra=extra, **options)
    info.metadata.extend(metadata)
    return info


@dataclass(frozen=True)
class Measure:
    """A kind of quantity with its limits, which lie far outside real members and catch slips of unit."""

    kind: Kind
    least: str
    most: str
    #: Whether a bare number up to 1 may stand for a fraction.
    fraction: bool = False
    #: Another kind that is accepted too. The reader of the field checks its size.
    other: Kind | None = None

    def __call__(self, value: Any) -> Quantity:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError(f"Give a number with its unit, as text. {self._units}")
        try:
            read = parse(value) if isinstance(value, str) else Quantity(_finite(value))
        except ValueError as error:
            raise ValueError(f"{error} {self._units}") from None
        if read.is_fraction and self.fraction:
            if not 0 <= read <= 1:
                raise ValueError(f"A bare number is a fraction, from 0 to 1. For a {self.kind.name}, add its unit.")
        elif read.is_fraction:
            raise ValueError(f"{value} has no unit. {self._units}")
        elif self.other and read.dimension == self.other.dimension:
            if read < 0:
                raise ValueError("This cannot be negative.")
        elif read.dimension != self.kind.dimension:
            raise ValueError(f'"{value}" is not in a unit of {self.kind.name}. {self._units}')
        elif not parse(self.least) - 1e-15 <= read <= parse(self.most) * (1 + 1e-12):
            raise ValueError(f'"{value}" must lie between {self.least} and {self.most}. Check the number and its unit.')
        # Ages are compared, so "19.2 h" and "0.8 d" must be one number.
        return Quantity(round(read, 9), read.dimension) if self.kind.si == "d" else read

    @property
    def _typed_units(self) -> dict[str, str]:
        units = {"si": self.kind.si, "us": self.kind.us}
        return {
            key: unit.replace("lbf/ft**3", "pcf").replace("**", "").removeprefix("1") for key, unit in units.items()
        }

    @property
    def _units(self) -> str:
        return f"Use a unit such as {' or '.join(dict.fromkeys(self._typed_units.values()))}."

    def schema(self) -> dict[str, Any]:
        schema: dict[str, Any] = {"type": "string", "maxLength": MAX_TEXT_LENGTH, "x-units": self._typed_units}
        return schema | {"type": ["string", "number"], "x-fraction": True} if self.fraction else schema


@dataclass(frozen=True)
class Number:
    """A dimensionless value with its limits."""

    least: float
    most: float
    whole: bool = False
    kind = NUMBER

    def __call__(self, value: Any) -> float:
        what = "a whole number" if self.whole else "a number"
        cure = f"Give {what} from {self.least:g} to {self.most:g}"
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise ValueError(f"{cure}, with no unit or quotes.")
        if not self.least <= value <= self.most or (self.whole and value != int(value)):
            raise ValueError(f"{cure}.")
        return int(value) if self.whole else float(value)

    def schema(self) -> dict[str, Any]:
        return {"type": "integer" if self.whole else "number", "minimum": self.least, "maximum": self.most}


def _finite(value: float) -> float:
    if not -1e300 < value < 1e300:  # NaN fails both comparisons
        raise ValueError("This is not a finite number.")
    return float(value)


def value(reader: Measure | Number, title: str, description: str, **hints: Unpack[Hints]) -> Any:
    """A field that holds one quantity or number."""
    return field(title, description, PlainValidator(reader.__call__), WithJsonSchema(reader.schema()), **hints)


def cell(
    reader: Measure | Number, title: str, description: str, typical: str | tuple[str, str]
) -> tuple[PlainValidator, WithJsonSchema]:
    """The metadata of one quantity or number, for use in a list or a table."""
    texts = {"title": title, "description": description, "x-typical": _by_system(typical)}
    return PlainValidator(reader.__call__), WithJsonSchema(reader.schema() | texts)


def value_or_table(
    reader: Measure, columns: Sequence[tuple[PlainValidator, WithJsonSchema]], *texts: str, **hints: Unpack[Hints]
) -> Any:
    """A field that holds one quantity, or a table of two columns, each a `cell`."""
    first, second = (validator.func for validator, _ in columns)
    row: list[Any] = [column.json_schema for _, column in columns]

    def read(given: Any) -> Quantity | Table:
        if not isinstance(given, list):
            return reader(given)
        if not 2 <= len(given) <= MAX_ROWS or any(not isinstance(row, list) or len(row) != 2 for row in given):
            raise ValueError(f"A table has 2 to {MAX_ROWS} rows, each [{row[0]['title']}, {row[1]['title']}].")
        return [(first(a), second(b)) for a, b in given]  # type: ignore[call-arg]

    items = {"type": "array", "prefixItems": row, "minItems": 2, "maxItems": 2}
    table = {"type": "array", "items": items, "maxItems": MAX_ROWS}
    schema = reader.schema() | {"type": ["string", "number", "array"], "x-table": table, "items": items}
    return field(texts[0], texts[1], PlainValidator(read), WithJsonSchema(schema), **hints)


def value_or_list(reader: Measure, most: int, title: str, description: str, **hints: Unpack[Hints]) -> Any:
    """A field that holds one quantity for all spans or supports, or a list with one for each."""

    def read(given: Any) -> Quantity | list[Quantity]:
        if not isinstance(given, list):
            return reader(given)
        if len(given) > most:
            raise ValueError(f"There are too many entries. Give at most {most}.")
        return [reader(each) for each in given]

    schema = reader.schema() | {"type": ["string", "array"], "items": reader.schema(), "maxItems": most}
    return field(title, description, PlainValidator(read), WithJsonSchema(schema | {"x-one-or-each": True}), **hints)


def stiffness(reader: Measure, title: str, description: str, **hints: Unpack[Hints]) -> Any:
    """A field that holds a quantity, or the word "fixed", which is read as infinity."""
    return value_or_word(reader, FIXED, math.inf, title, description, **hints)


def value_or_word(
    reader: Measure, word: str, meaning: float, title: str, description: str, **hints: Unpack[Hints]
) -> Any:
    """A field that holds a quantity, or a word that is read as `meaning`."""

    def read(given: Any) -> float:
        if isinstance(given, str) and given.strip().lower() == word:
            return meaning
        try:
            return reader(given)
        except ValueError as error:
            raise ValueError(f'{error} Or give "{word}".') from None

    schema = WithJsonSchema(reader.schema() | {"x-words": [word]})
    return field(title, description, PlainValidator(read), schema, **hints)


def text(title: str, description: str, check: Callable[[str], object] | None = None, **hints: Unpack[Hints]) -> Any:
    """A field that holds a name. `check` raises a ValueError for one that is not allowed."""

    def read(given: Any) -> str:
        if not isinstance(given, str) or len(given) > MAX_NAME_LENGTH:
            raise ValueError(f"Give text of at most {MAX_NAME_LENGTH} characters.")
        if _UNPRINTABLE.search(given):
            raise ValueError("This text holds a character that cannot be printed. Type it again.")
        if check:
            check(given)
        return given

    schema = WithJsonSchema({"type": "string", "maxLength": MAX_NAME_LENGTH})
    return field(title, description, PlainValidator(read), schema, **hints)
