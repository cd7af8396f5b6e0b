"""What a source's module is written in: examples, their figures, and where each figure stands in a result."""

import re
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import StrEnum
from typing import Any

from losses.result.types import MemberResult
from losses.units.quantities import unit_of

Document = dict[str, Any]


class Standing(StrEnum):
    """Where the value that ours is held against comes from."""

    PUBLISHED = "published"
    MEASURED = "measured"
    SECOND_HAND = "second-hand"
    CLOSED_FORM = "closed form"
    INDEPENDENT = "independent program"


@dataclass(frozen=True)
class Run:
    """A calculated member. Stations are in the result's unit of position, m or ft."""

    data: MemberResult

    def at(self, path: str, x: float | None = None, unit: str | None = None) -> float:
        """The value at a path, or a sum such as ``a.b + c[0].d - e``; in `unit`, or else in the result's."""
        terms = re.findall(r"([+-]?)\s*([\w.\[\]]+)", path)
        value = sum(self._value(term, x) * (-1 if sign == "-" else 1) for sign, term in terms)
        return value if unit is None else _converted(value, self._unit(terms[0][1], unit), unit)

    def step(self, symbol: str, x: float | None = None, tendon: int | None = None, unit: str | None = None) -> float:
        """The value of a line of the working: at the governing station, or at an `x` of ``report_at``."""
        where = self.data["governing"]["x"] if x is None else x
        found = [
            step
            for step in self.data["steps"]
            if step["symbol"] == symbol
            and (step["everywhere"] or abs(step["x"] - where) < 1e-4)
            and (tendon is None or not step["tendons"] or tendon in step["tendons"])
        ]
        if len({step["value"] for step in found}) != 1:
            raise LookupError(f"The working has {len(found)} lines for {symbol} at x = {where:g}.")
        return found[0]["value"] if unit is None else _converted(found[0]["value"], found[0]["unit"], unit)

    def _value(self, path: str, x: float | None) -> float:
        value: Any = self.data
        for key in re.findall(r"\w+", path):
            value = value[int(key) if key.isdigit() else key]
        if isinstance(value, list):
            value = value[self._station(x)]
        return float(value)

    def _station(self, x: float | None) -> int:
        if x is None:
            return self.data["governing"]["index"]
        for index, station in enumerate(self.data["x"]):
            if abs(station - x) < 1e-4:
                return index
        raise LookupError(f"The result has no station at x = {x:g}.")

    def _unit(self, path: str, wanted: str) -> str:
        """The result has one unit for each dimension, but for lengths, which it gives in two."""
        units = self.data["units"]
        dimension = unit_of(wanted)[1]
        if dimension == unit_of("m")[1]:
            return units["position"] if re.search(r"set_length|\bx$", path) else units["length"]
        return next((unit for unit in map(str, units.values()) if unit_of(unit)[1] == dimension), "")


def _converted(value: float, given: str, wanted: str) -> float:
    if given == wanted:
        return float(value)
    (size, dimension), (other, expected) = (unit_of(u.replace("²", "2").replace("·", "*")) for u in (given, wanted))
    if dimension != expected:
        raise LookupError(f'A value in "{given}" cannot be given in "{wanted}".')
    return value * size / other


@dataclass(frozen=True)
class At:
    """A path into the result, at a station (the governing one by default), converted to the figure's unit."""

    path: str
    x: float | None = None
    times: float = 1


@dataclass(frozen=True)
class Step:
    """A symbol of the working, converted to the figure's unit."""

    symbol: str
    x: float | None = None
    tendon: int | None = None
    times: float = 1


@dataclass(frozen=True)
class Figure:
    """One number of a source. `printed` and `corrected` are text, so that "5.70" keeps its last place."""

    label: str
    read: At | Step | Callable[[Run], float]  # a function answers in `unit`
    unit: str
    printed: str
    _: KW_ONLY
    tolerance: float | None = None  # absolute; half a unit of the last place if left out
    corrected: str | None = None  # where the source errs: ours is held against this, and `note` says why
    note: str = ""
    standing: Standing = Standing.PUBLISHED
    member: Document | None = None  # in place of the example's

    def __post_init__(self) -> None:
        if self.corrected is not None and not self.note:
            raise ValueError(f"{self.label}: a corrected value needs a note.")
        if self.standing is Standing.MEASURED and self.tolerance is None:
            raise ValueError(f"{self.label}: a measured value needs its band as the tolerance.")

    def ours(self, run: Run) -> float:
        match self.read:
            case At(path, x, times):
                return run.at(path, x, self.unit) * times
            case Step(symbol, x, tendon, times):
                return run.step(symbol, x, tendon, self.unit) * times
        return float(self.read(run))


@dataclass(frozen=True, eq=False)
class Example:
    title: str
    member: Document
    figures: Sequence[Figure]
    note: str = ""  # what was assumed to make a member of it, and the reason for any wider tolerance

    @property
    def documents(self) -> list[Document]:
        """Each member that a figure is read from, once."""
        used = [figure.member or self.member for figure in self.figures]
        return [document for n, document in enumerate(used) if document not in used[:n]]


@dataclass(frozen=True)
class Source:
    key: str
    title: str  # short, for a heading
    citation: str
    examples: Sequence[Example]
    note: str = ""

    @property
    def named(self) -> dict[str, Example]:
        return {f"{self.key}-{n}": example for n, example in enumerate(self.examples, 1)}
