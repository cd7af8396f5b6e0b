"""Calculating variants of one member, within a limit of work, and reading each at one station."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from losses.arrays import TOUCHING
from losses.calculation import calculate
from losses.document import measures
from losses.document.fields import Measure
from losses.errors import InputError, Problem, problem, refusal
from losses.job import Progress, unwatched
from losses.result.types import (
    FORMAT,
    AlongTendon,
    CheckResult,
    MemberResult,
    ResultWarning,
    Source,
    TendonResult,
    Verdict,
)
from losses.size import size_of
from losses.staging.member import TIE
from losses.studies.design.types import DesignHeading, Place, StationFigures
from losses.studies.memory import release_memory
from losses.studies.totals import totals_at, value_at
from losses.units import kinds
from losses.units.quantities import Quantity
from losses.validation import read
from losses.workload import workload_of

MAX_CALCULATIONS = 80
MAX_SECONDS = 40
PLACES = {"governing": "at the governing station", "least": "where the force is least"}


class _OutOfTime(Exception):
    """Stops a calculation. It is no InputError, which the engine might take for a fault of the member."""


class _TooMuchWork(InputError):
    """Refuses the whole question, where any other InputError refuses one trial."""

    def __init__(self, message: str) -> None:
        super().__init__([problem("", message)])


@dataclass(frozen=True)
class Trial:
    """One calculation: its `figures` at the station and what else a design aid reads, or the `problems` with it."""

    figures: StationFigures | None = None
    problems: list[Problem] = field(default_factory=list)
    loss_names: dict[str, str] = field(default_factory=dict)
    checks: list[CheckResult] = field(default_factory=list)
    warnings: list[ResultWarning] = field(default_factory=list)
    defaults: list[str] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)
    verdict: Verdict | None = None
    #: The figures where the final force is least.
    least: StationFigures | None = None

    @property
    def force(self) -> float:
        return self.figures["final_force"] if self.figures else float("-inf")

    def require_figures(self) -> StationFigures:
        """Raises an InputError if the member was refused."""
        if self.figures is None:
            raise InputError(self.problems)
        return self.figures


def argument(name: str, measure: Measure, given: Any, advice: str = "") -> Quantity:
    try:
        return measure(given)
    except ValueError as error:
        raise refusal(name, f"{error} {advice}".strip()) from None


class Trials:
    """`document` is the member with the station among its own. `own` is its calculation, which must succeed.

    `progress` is told of each calculation, as a share of the number that is `expected`.
    `limit` takes the place of MAX_CALCULATIONS.
    """

    def __init__(
        self, document: Any, at: Any, expected: int, progress: Progress | None = None, limit: int | None = None
    ) -> None:
        self._limit = limit or MAX_CALCULATIONS
        self._expected = expected
        self._progress = progress or unwatched
        self.reading = read(document)
        self.system = self.reading.document.units
        self.document: dict[str, Any] = document
        self.count = 0
        self._deadline = time.monotonic() + MAX_SECONDS
        self._at = at
        self._x: float | None = None
        if not (isinstance(at, str) and at in PLACES):
            self._add_station(at)
        result = self._calculate(self.document)
        self.own = self._read(result)
        self._heading = self._heading_of(result)

    def _add_station(self, at: Any) -> None:
        member = self.reading.document
        x = argument("at", measures.POSITION, at, 'Or give "governing" or "least".')
        if x > member.length + TOUCHING:
            length = kinds.POSITION.show(member.length, self.system)
            raise refusal("at", f"This is beyond the member's end. Give {length} or less.")
        self._x = x / kinds.POSITION.size(self.system)
        if all(abs(x - known) > TOUCHING for known in member.report_at):
            self.document = self.document | {"report_at": [*(self.document.get("report_at") or []), at]}

    def run(self, document: Mapping[str, Any]) -> Trial:
        """Raises an InputError only when the limit of work is passed."""
        try:
            return self._read(self._calculate(document))
        except _TooMuchWork:
            raise
        except InputError as error:
            return Trial(problems=error.problems)

    def has_room(self) -> bool:
        """Whether work that the answer can do without may go on. A third of each limit is kept for the rest."""
        return 3 * self.count < 2 * self._limit and self._deadline - time.monotonic() > MAX_SECONDS / 3

    def heading(self) -> DesignHeading:
        """The keys with which every answer starts."""
        return self._heading | {"calculations": self.count}

    def _heading_of(self, result: MemberResult) -> DesignHeading:
        place: Place = self._at if self._x is None else "station"
        return {
            "format": FORMAT,
            "engine_version": result["engine_version"],
            "name": result["name"],
            "method": result["method"],
            "method_title": result["method_title"],
            "unit_system": result["unit_system"],
            "units": result["units"],
            "at": place,
            "calculations": self.count,
        }

    def where(self, figures: StationFigures) -> str:
        place = self.position(figures)
        return f"{PLACES[self._at]}, {place}" if self._x is None else f"at {place}"

    def position(self, figures: StationFigures) -> str:
        return f"x = {kinds.numeral(figures['x'])} {kinds.POSITION.unit(self.system)}"

    def _calculate(self, document: Mapping[str, Any]) -> MemberResult:
        """The member's result, with no samples drawn."""
        self.count += 1
        if self.count > self._limit:
            raise _TooMuchWork(f"This needs more than {self._limit} calculations. Ask a narrower question.")
        self._progress((self.count - 1) / max(self._expected, self.count), f"Calculation {self.count}")
        method = {key: value for key, value in document["method"].items() if key != "uncertainty"}
        variant = {**document, "method": method}
        release_memory(workload_of(size_of(variant)))
        try:
            self._watch(0, "")
            return calculate(variant, progress=self._watch).to_dict()
        except _OutOfTime:
            advice = "Use fewer points, time steps or tendons, or a quicker method."
            raise _TooMuchWork(f"This takes more than the {MAX_SECONDS} s that one request may. {advice}") from None

    def _read(self, result: MemberResult) -> Trial:
        return Trial(
            figures=_figures(result, self._station(result)),
            loss_names=result["loss_names"],
            checks=result["checks"],
            warnings=result["warnings"],
            defaults=result["defaults"],
            sources=result["sources"],
            verdict=result["verdict"],
            least=_figures(result, _least_force(result)),
        )

    def _watch(self, fraction: float, words: str) -> None:
        if time.monotonic() > self._deadline:
            raise _OutOfTime

    def _station(self, result: MemberResult) -> int:
        """The index of the station at which the figures are read. At a jump, it is the side with less force."""
        combined = result["combined"]
        if self._at == "governing":
            return min(_as_loaded_as_the_governing(result), key=combined["force"]["final"].__getitem__)
        if self._x is None:
            return _least_force(result)
        near = 2 * TOUCHING / kinds.POSITION.size(result["unit_system"])
        there = [index for index, x in enumerate(result["x"]) if abs(x - self._x) <= near]
        among = [index for index in there if combined["stress"]["jacking"][index]]
        if not among:
            raise refusal("at", "No tendon reaches this station. Choose one within a tendon's length.")
        among = [i for i in among if any(tendon["stress"]["jacking"][i] for tendon in _lasting(result))]
        if not among:
            raise refusal("at", "Only temporary tendons reach this station. Choose one within a tendon that stays.")
        return min(among, key=combined["force"]["final"].__getitem__)


def _as_loaded_as_the_governing(result: MemberResult) -> list[int]:
    """The governing station, and those with the same service moment.

    The sheet chooses among them by the force after set, and another may be left with less in the end.
    """
    governing = result["governing"]["index"]
    moments = result["moments"]
    permanent = np.array(moments["permanent"])
    service = np.maximum(-(permanent + moments["live_min"]), permanent + moments["live_max"])
    equal = np.abs(service - service[governing]) < TIE * service[governing]
    return [governing, *(index for index in _prestressed(result) if equal[index])]


def _least_force(result: MemberResult) -> int:
    return min(_prestressed(result), key=result["combined"]["force"]["final"].__getitem__)


def _prestressed(result: MemberResult) -> list[int]:
    return sorted({index for tendon in _lasting(result) for index in _developed(tendon["area"])})


def _lasting(result: MemberResult) -> list[TendonResult]:
    """The tendons that stay; or all, if none does."""
    return [tendon for tendon in result["tendons"] if "removed_age" not in tendon] or result["tendons"]


def _developed(areas: AlongTendon) -> list[int]:
    """The stations outside the transfer lengths, at whose ends the force is nil whatever the design."""
    whole = max(area or 0 for area in areas)
    return [index for index, area in enumerate(areas) if area and area >= whole * (1 - 1e-6)]


def _figures(result: MemberResult, station: int) -> StationFigures:
    combined = result["combined"]
    totals = totals_at(combined, station)
    return {
        "x": result["x"][station],
        "jacking": totals["jacking"],
        "losses": {part: value_at(combined["losses"][part], station) for part in result["loss_names"]},
        **totals,
    }
