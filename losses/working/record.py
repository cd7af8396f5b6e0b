"""The record of a calculation: its lines, assumptions, defaults and warnings, in the order in which they arise."""

import copy
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from losses.arrays import Mask, Values
from losses.result.types import StepKind, StepSection
from losses.units.kinds import NUMBER, Kind, System
from losses.working.terms import Operand, Symbol, Term, View, term

#: A column's label and its kind; no kind for text.
Column: TypeAlias = tuple[str, Kind | None]
Rows: TypeAlias = Iterable[Sequence[Any]]
#: The reference of a value that was typed.
INPUT = "Input"


@dataclass(frozen=True)
class Table:
    """What lies behind a numeric line. A cell may be an array, of which the line's station is printed."""

    columns: Sequence[Column]
    rows: Rows
    #: The rows name their own units, so that the headings do not.
    bare_headings: bool = False


@dataclass(frozen=True)
class Placement:
    """The part of the sheet in which a line stands."""

    section: StepSection = "losses"
    #: The one station at which it is printed. None for the governing station and those of `report_at`.
    station: int | None = None
    #: The check that it works, by its place in the list.
    check: int | None = None
    #: The position that is printed, for lines that belong to a place between two stations.
    x: float | None = None


WITH_LOSSES = Placement()
#: For the figures of the textbooks that no loss or check depends on.
IN_APPENDIX = Placement("appendix")


@dataclass(slots=True)
class Line:
    symbol: Symbol
    title: str
    reference: str
    kind: StepKind
    group: str
    #: The tendon under whose heading the line stands, by its place in the list.
    tendon: int | None
    #: The stations at which the line means something; None for all.
    where: Mask | None
    placement: Placement
    term: Term | None = None
    note: str | Callable[[View], str] = ""
    table: Table | None = None

    @property
    def everywhere(self) -> bool:
        return not getattr(self.symbol.value, "ndim", 0)


@dataclass
class _Heading:
    title: str = ""
    where: Mask | None = None
    tendon: int | None = None
    placement: Placement = WITH_LOSSES


class Working:
    """Each method that makes a symbol also writes its line of the sheet."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.lines: list[Line] = []
        self.warnings: dict[str, str] = {}
        self.defaults: dict[str, None] = {}
        self.assumptions: dict[str, None] = {}
        self._heading = _Heading()
        self._member_wide = False
        self._latest: dict[tuple[int | None, str], Line] = {}

    def heading(
        self, title: str, where: Mask | None = None, tendon: int | None = None, placement: Placement = WITH_LOSSES
    ) -> None:
        """Start a group of lines, which holds only at the stations `where`."""
        self._heading.title, self._heading.where, self._heading.tendon = title, where, tendon
        self._heading.placement = placement

    @property
    def where(self) -> Mask | None:
        return self._heading.where

    def member_wide(self) -> "Working":
        """The same record, for lines that belong to no tendon even when one is the first to need them."""
        view = copy.copy(self)
        view._member_wide = True
        return view

    def draft(self) -> "Working":
        """A record for lines that may never be printed. Its warnings, defaults and assumptions are this one's."""
        draft = copy.copy(self)
        draft.lines = []
        draft._heading = _Heading()
        draft._latest = {}
        return draft

    def formula(self, name: str, title: str, of: Operand, kind: Kind, reference: str, note: str = "") -> Symbol:
        expression = term(of)
        return self._add(name, title, expression.value, kind, reference, "formula", term=expression, note=note)

    def given(
        self, name: str, title: str, value: Values, kind: Kind = NUMBER, note: str = "", reference: str = INPUT
    ) -> Symbol:
        """`reference` names the source of a value that was chosen from a list."""
        return self._add(name, title, value, kind, reference, "given", note=note)

    def lookup(
        self, name: str, title: str, value: Values, kind: Kind, reference: str, note: str | Callable[[View], str] = ""
    ) -> Symbol:
        return self._add(name, title, value, kind, reference, "lookup", note=note)

    def numeric(
        self, name: str, title: str, value: Values, kind: Kind, how: str, table: Table | None = None, note: str = ""
    ) -> Symbol:
        """A value from geometry, an integral or a solved system."""
        return self._add(name, title, value, kind, how, "numeric", table=table, note=note)

    def warn(self, code: str, message: str) -> None:
        """Report something that the engineer should act on."""
        self.warnings.setdefault(message, code)

    def default(self, text: str) -> None:
        """State a value that was taken in place of an input, and that moves the answer."""
        self.defaults[text] = None

    def assume(self, text: str) -> None:
        self.assumptions[text] = None

    def show(self, value: float, kind: Kind) -> str:
        return kind.show(float(value), self.system)

    def _add(
        self, name: str, title: str, value: Values, kind: Kind, reference: str, how: StepKind, **more: Any
    ) -> Symbol:
        heading = self._heading
        tendon = None if self._member_wide else heading.tendon
        symbol = Symbol(name, value, kind)
        line = Line(symbol, title, reference, how, heading.title, tendon, heading.where, heading.placement, **more)
        before = self._latest.get((tendon, name))
        repeated = before and before.everywhere and line.everywhere and not line.table
        if before and repeated and (before.symbol.value, before.title) == (value, title):
            return before.symbol
        self.lines.append(line)
        self._latest[tendon, name] = line
        return line.symbol
