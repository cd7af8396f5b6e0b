"""A value against its limit, at the station where it is worst."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from losses.arrays import Mask
from losses.required_inputs import Missing
from losses.result.types import CheckKind, Sense
from losses.staging.member import Member
from losses.units import kinds
from losses.words import capitalised
from losses.working.record import Placement, Working
from losses.working.restating import lines_behind, placed
from losses.working.terms import Symbol, greatest

#: The share of a limit by which round-off may exceed it.
ROUND_OFF = 1e-9


class Limit(NamedTuple):
    """A limit as the working has it. That of tension in the concrete is negative, as the stress is."""

    symbol: Symbol
    clause: str


@dataclass(frozen=True)
class Check:
    name: str
    #: When it governs.
    stage: str
    kind: CheckKind
    found: Symbol
    allowed: Limit
    #: The draft that holds the lines of both.
    work: Working
    station: int
    x: float
    #: Whether the limit is the most or the least that is allowed.
    sense: Sense = "max"
    #: The tendon that is checked, by its place in the list.
    tendon: int | None = None

    @property
    def quantity(self) -> kinds.Kind:
        return self.found.kind

    @cached_property
    def value(self) -> float:
        """A tension is given by its size."""
        return self._at_station(self.found)

    @cached_property
    def limit(self) -> float:
        return self._at_station(self.allowed.symbol)

    def _at_station(self, symbol: Symbol) -> float:
        value = float(symbol.value[self.station] if np.ndim(symbol.value) else symbol.value)
        return -value if self.kind == "tension" else value

    @property
    def excess(self) -> float:
        return self.value - self.limit if self.sense == "max" else self.limit - self.value

    @property
    def passed(self) -> bool:
        return self.excess <= ROUND_OFF * max(abs(self.limit), 1)

    @property
    def utilisation(self) -> float | None:
        over, under = (self.value, self.limit) if self.sense == "max" else (self.limit, self.value)
        return over / under if under > 0 else None

    @property
    def severity(self) -> float:
        """The utilisation where there is one. It orders checks, and passes 1 where a check fails."""
        if (utilisation := self.utilisation) is not None:
            return utilisation
        return 1 + self.excess if self.sense == "max" else math.inf


def worst_station(
    member: Member, found: Symbol, allowed: Limit, kind: CheckKind, where: Mask | None = None, sense: Sense = "max"
) -> tuple[int, float]:
    """The index and the position of the station of the greatest utilisation."""
    value, limit = member.along(found), member.along(allowed.symbol)
    if sense == "min":
        severity = limit - value
    elif limit.all():
        severity = value / limit
    else:
        severity = limit - value if kind == "tension" else value - limit
    station = member.grid.peak(severity, where)
    return station, float(member.grid.x[station])


def worst(checks: Iterable[Check]) -> Check:
    """The check nearest to its limit, or furthest beyond it. Of equals, the first."""
    return max(checks, key=lambda check: (not check.passed, round(check.severity, 7)))


def failed_or_nearest(checks: list[Check]) -> list[Check]:
    """Each that fails, or else the one nearest to its limit."""
    return [check for check in checks if not check.passed] or ([worst(checks)] if checks else [])


def print_working(member: Member, check: Check, place: int) -> None:
    """Put a check's lines on the sheet, at its own station."""
    work = member.work
    found, limit = check.found, check.allowed.symbol
    lines = lines_behind(work, [found, limit], check.station, check.work.lines)
    if check.utilisation is not None:
        last = work.draft()
        share = found / limit if check.sense == "max" else limit / found
        # A fibre that stays in compression uses none of its limit of tension.
        last.formula(
            "U", "Utilisation", share if check.utilisation >= 0 else greatest(share, 0), kinds.NUMBER, "Definition"
        )
        lines += last.lines
    # Lines that hold everywhere, such as those of the cover, can stand at the check's own position.
    x = check.x if all(line.everywhere for line in lines) else None
    work.lines += placed(lines, check.name, Placement("checks", check.station, place, x), check.tendon)


class Omissions:
    """The checks of the code that could not be made, by their reason."""

    def __init__(self) -> None:
        self._names: dict[str, dict[str, None]] = {}
        self._inputs: dict[str, None] = {}

    def add(self, name: str, reason: str) -> None:
        self._names.setdefault(reason, {})[name] = None

    def for_want_of(self, name: str, missing: Missing) -> None:
        self.add(name, f"for want of {missing.words} ({missing.path})")
        self._inputs[f"{missing.words} ({missing.path})"] = None

    def sentences(self) -> list[str]:
        listed = (("; ".join(names), reason) for reason, names in self._names.items())
        return [f"{capitalised(names)}: not checked, {reason}." for names, reason in listed]

    def warn(self, work: Working) -> None:
        for wanted in self._inputs:
            work.warn("skipped", f"Checks of the code are left out, for want of {wanted}. Give it.")
