"""Expressions over named symbols.

A term is evaluated as it is built, on one number or on every station at once. The same term prints its formula and,
at one station, its numbers, so that the sheet and the result cannot disagree.
"""

import operator
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from losses.arrays import Values
from losses.units.kinds import Kind, System, numeral
from losses.units.quantities import unit_of

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
Operand: TypeAlias = "Term | float"


class View(NamedTuple):
    """How a term is printed: at which station, and with numbers to so many figures (0 for the symbols' names)."""

    system: System
    station: int
    digits: int = 0

    def pick(self, values: Values) -> Any:
        return values[self.station] if isinstance(values, np.ndarray) and values.ndim else values


class Term:
    __slots__ = ("value",)
    __array_ufunc__ = None  # so that a NumPy number on the left defers to the term
    value: Values

    def write(self, view: View) -> tuple[str, int]:
        """The text of the term, and how tightly it binds."""
        raise NotImplementedError

    def as_printed(self, view: View) -> float:
        """What a checker gets from the rounded numbers of `write`."""
        return self.value

    def bare_units(self, view: View) -> list[str]:
        """The unit of each bare number that is printed."""
        return []

    def __add__(self, other: Operand) -> "Term":
        if isinstance(other, Call) and other.name == "-":
            return self - other.arguments[0]
        return self if other is ZERO else term(other) if self is ZERO else Operation("+", self, term(other))

    def __sub__(self, other: Operand) -> "Term":
        return self if other is ZERO else -term(other) if self is ZERO else Operation("-", self, term(other))

    def __mul__(self, other: Operand) -> "Term":
        if isinstance(other, Operation) and other.is_reciprocal:
            return self / other.right
        return ZERO if self is ZERO or other is ZERO else Operation("*", self, term(other))

    def __truediv__(self, other: Operand) -> "Term":
        return ZERO if self is ZERO else Operation("/", self, term(other))

    def __pow__(self, other: Operand) -> "Term":
        return Operation("**", self, term(other))

    def __radd__(self, other: float) -> "Term":
        return term(other) + self

    def __rsub__(self, other: float) -> "Term":
        return term(other) - self

    def __rmul__(self, other: float) -> "Term":
        return term(other) * self

    def __rtruediv__(self, other: float) -> "Term":
        return term(other) / self

    def __rpow__(self, other: float) -> "Term":
        return term(other) ** self

    def __neg__(self) -> "Term":
        return ZERO if self is ZERO else Call("-", operator.neg, operator.neg, self)


class Constant(Term):
    __slots__ = ()

    def __init__(self, value: float) -> None:
        self.value = float(value)

    def write(self, view: View) -> tuple[str, int]:
        return _signed(numeral(self.value, 10)), _ATOM


#: An effect that this member does not have. It drops out of sums and products, and so of the printed formula.
ZERO: Term = Constant(0)


class Unit(Term):
    """One of a unit: what turns the bare numbers of an empirical formula into a quantity."""

    __slots__ = ("unit",)

    def __init__(self, unit: str) -> None:
        self.unit, self.value = unit, unit_of(unit)[0]

    def write(self, view: View) -> tuple[str, int]:
        return f"(1 {self.unit})", _ATOM


class Symbol(Term):
    """A named value. `Working` makes these, so that each has its line on the sheet."""

    __slots__ = ("_rounded", "kind", "name")

    def __init__(self, name: str, value: Values, kind: Kind) -> None:
        self.name, self.value, self.kind = name, value, kind
        self._rounded: dict[View, str] = {}

    def number(self, view: View) -> str:
        if (text := self._rounded.get(view)) is None:
            text = self._rounded[view] = self.kind.number(float(view.pick(self.value)), view.system, view.digits)
        return text

    def write(self, view: View) -> tuple[str, int]:
        if not view.digits:
            return self.name, _ATOM
        unit = self.kind.unit(view.system).removeprefix("1")
        return f"({self.number(view)} {unit})" if unit else _signed(self.number(view)), _ATOM

    def as_printed(self, view: View) -> float:
        return float(self.number(view)) * self.kind.size(view.system)

    def bare(self, unit: str) -> "Bare":
        """The number of `unit` in this value, for an empirical formula."""
        return Bare(self, unit)


class Bare(Term):
    __slots__ = ("symbol", "unit")

    def __init__(self, symbol: Symbol, unit: str) -> None:
        self.symbol, self.unit = symbol, unit
        self.value = symbol.value / (1.0 if unit == "C" else unit_of(unit)[0])

    def write(self, view: View) -> tuple[str, int]:
        return _signed(numeral(float(view.pick(self.value)), view.digits)) if view.digits else self.symbol.name, _ATOM

    def as_printed(self, view: View) -> float:
        return float(numeral(float(view.pick(self.value)), view.digits))

    def bare_units(self, view: View) -> list[str]:
        return [self.unit]


_OPERATIONS: dict[str, tuple[Callable[[Any, Any], Any], int]] = {
    "+": (operator.add, _SUM),
    "-": (operator.sub, _SUM),
    "*": (operator.mul, _PRODUCT),
    "/": (operator.truediv, _PRODUCT),
    "**": (operator.pow, _POWER),
}


class Operation(Term):
    __slots__ = ("left", "right", "sign")

    def __init__(self, sign: str, left: Term, right: Term) -> None:
        self.sign, self.left, self.right = sign, left, right
        self.value = _OPERATIONS[sign][0](left.value, right.value)

    @property
    def is_reciprocal(self) -> bool:
        return self.sign == "/" and type(self.left) is Constant and self.left.value == 1

    def write(self, view: View) -> tuple[str, int]:
        binding = _OPERATIONS[self.sign][1]
        left = _bracketed(self.left.write(view), binding + (self.sign == "**"))
        right = _bracketed(self.right.write(view), binding + (self.sign not in ("+", "*")))
        if right.startswith("-"):
            right = f"({right})"
        return f"{left}**{right}" if self.sign == "**" else f"{left} {self.sign} {right}", binding

    def as_printed(self, view: View) -> float:
        return _OPERATIONS[self.sign][0](self.left.as_printed(view), self.right.as_printed(view))

    def bare_units(self, view: View) -> list[str]:
        return self.left.bare_units(view) + self.right.bare_units(view)


class Call(Term):
    __slots__ = ("arguments", "name", "on_numbers")

    def __init__(self, name: str, on_arrays: Callable[..., Any], on_numbers: Callable[..., Any], *given: Operand):
        self.name, self.on_numbers, self.arguments = name, on_numbers, [term(item) for item in given]
        self.value = on_arrays(*(item.value for item in self.arguments))

    def write(self, view: View) -> tuple[str, int]:
        if self.name == "-":
            return f"-{_bracketed(self.arguments[0].write(view), _PRODUCT)}", _SUM
        return f"{self.name}({', '.join(item.write(view)[0] for item in self.arguments)})", _ATOM

    def as_printed(self, view: View) -> float:
        return float(self.on_numbers(*(item.as_printed(view) for item in self.arguments)))

    def bare_units(self, view: View) -> list[str]:
        return [unit for item in self.arguments for unit in item.bare_units(view)]


class Choice(Term):
    """One of two terms, station by station. The sheet prints the one that applies."""

    __slots__ = ("condition", "otherwise", "then")

    def __init__(self, condition: Values, then: Operand, otherwise: Operand) -> None:
        self.condition, self.then, self.otherwise = condition, term(then), term(otherwise)
        self.value = np.asarray(np.where(condition, self.then.value, self.otherwise.value))[()]

    def __neg__(self) -> Term:
        return Choice(self.condition, -self.then, -self.otherwise)

    def _chosen(self, view: View) -> Term:
        return self.then if view.pick(self.condition) else self.otherwise

    def write(self, view: View) -> tuple[str, int]:
        return self._chosen(view).write(view)

    def as_printed(self, view: View) -> float:
        return self._chosen(view).as_printed(view)

    def bare_units(self, view: View) -> list[str]:
        return self._chosen(view).bare_units(view)


def _signed(number: str) -> str:
    return f"({number})" if number.startswith("-") else number


def _bracketed(written: tuple[str, int], least_binding: int) -> str:
    return written[0] if written[1] >= least_binding else f"({written[0]})"


def term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else Constant(operand)


def total(terms: Iterable[Term]) -> Term:
    return reduce(operator.add, terms, ZERO)


def sqrt(of: Operand) -> Term:
    return Call("sqrt", np.sqrt, np.sqrt, of)


def exp(of: Operand) -> Term:
    return Call("exp", np.exp, np.exp, of)


def ln(of: Operand) -> Term:
    return Call("ln", np.log, np.log, of)


def log10(of: Operand) -> Term:
    return Call("log10", np.log10, np.log10, of)


def least(first: Operand, second: Operand) -> Term:
    return Call("min", np.minimum, min, first, second)


def greatest(first: Operand, second: Operand) -> Term:
    return Call("max", np.maximum, max, first, second)
