"""Calculating variants of one member, within a limit of work, and reading each at one station."""

import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from losses.calculation import calculate
from losses.document import measures
from losses.document.fields import Measure
from losses.errors import InputError, Problem, refusal
from losses.geometry.profiles import TOUCHING
from losses.result.build import FORMAT
from losses.units import kinds
from losses.units.quantities import Quantity
from losses.validation import read

Json = Mapping[str, Any]

MOST_CALCULATIONS = 80
MOST_SECONDS = 40
PLACES = {"governing": "at the governing station", "least": "where the force is least"}
_ABOUT = ("engine_version", "name", "method", "method_title", "unit_system", "units")
_KEPT = (*_ABOUT, "loss_names", "checks", "warnings")


class _OutOfTime(Exception):
    pass


@dataclass(frozen=True)
class Trial:
    """One calculation: `figures` at the station and part of its `result`, or the `problems` that refused it."""

    figures: dict[str, Any]
    result: dict[str, Any]
    problems: list[Problem]

    @property
    def force(self) -> float:
        return float("-inf") if self.problems else float(self.figures["final_force"])


def argument(name: str, measure: Measure, given: Any, cure: str = "") -> Quantity:
    try:
        return measure(given)
    except ValueError as error:
        raise refusal(name, f"{error} {cure}".strip()) from None


class Trials:
    """`document` is the member with the station among its own. `own` is its calculation, which must succeed."""

    def __init__(self, document: Any, at: Any) -> None:
        self.reading = read(document)
        self.system = self.reading.document.units
        self.document: dict[str, Any] = document
        self.count, self._deadline = 0, time.monotonic() + MOST_SECONDS
        self._at = at
        self._x: float | None = None
        if not (isinstance(at, str) and at in PLACES):
            self._add_station(at)
        self.own = self.run(self.document)
        if self.own.problems:
            raise InputError(self.own.problems)

    def _add_station(self, at: Any) -> None:
        member = self.reading.document
        x = argument("at", measures.POSITION, at, 'Or give "governing" or "least".')
        if x > member.length + TOUCHING:
            length = kinds.POSITION.show(member.length, self.system)
            raise refusal("at", f"This is beyond the member's end. Give {length} or less.")
        self._x = x / kinds.POSITION.size(self.system)
        if all(abs(x - known) > TOUCHING for known in member.report_at):
            self.document = self.document | {"report_at": [*(self.document.get("report_at") or []), at]}

    def run(self, document: Json) -> Trial:
        """No samples are drawn. Raises an InputError only when the limit of work is passed."""
        self.count += 1
        if self.count > MOST_CALCULATIONS:
            raise refusal("", f"This needs more than {MOST_CALCULATIONS} calculations. Ask a narrower question.")
        method = {key: value for key, value in document["method"].items() if key != "uncertainty"}
        try:
            self._watch(0, "")
            result = calculate({**document, "method": method}, progress=self._watch).to_dict()
            figures = _figures(result, self._station(result))
        except InputError as error:
            return Trial({}, {}, error.problems)
        except _OutOfTime:
            cure = "Use fewer points, time steps or tendons, or a quicker method."
            raise refusal("", f"This takes more than the {MOST_SECONDS} s that one request may. {cure}") from None
        return Trial(figures, {key: result[key] for key in _KEPT}, [])

    def heading(self) -> dict[str, Any]:
        """The keys with which every answer starts."""
        at = self._at if self._x is None else "station"
        return {"format": FORMAT, **{key: self.own.result[key] for key in _ABOUT}, "at": at, "calculations": self.count}

    def where(self, trial: Trial) -> str:
        place = f"x = {kinds.numeral(trial.figures['x'])} {kinds.POSITION.unit(self.system)}"
        return f"{PLACES[self._at]}, {place}" if self._x is None else f"at {place}"

    def _watch(self, fraction: float, words: str) -> None:
        if time.monotonic() > self._deadline:
            raise _OutOfTime

    def _station(self, result: Json) -> int:
        """At a jump, the side with less force."""
        combined = result["combined"]
        if self._at == "governing":
            return int(result["governing"]["index"])
        if self._x is None:
            among = sorted({index for tendon in result["tendons"] for index in _developed(tendon["area"])})
        else:
            near = 2 * TOUCHING / kinds.POSITION.size(result["unit_system"])
            there = [index for index, x in enumerate(result["x"]) if abs(x - self._x) <= near]
            among = [index for index in there if combined["stress"]["jacking"][index]]
        if not among:
            raise refusal("at", "No tendon reaches this station. Choose one within a tendon's length.")
        return min(among, key=combined["force"]["final"].__getitem__)


def _developed(areas: list[float | None]) -> list[int]:
    """Outside the transfer lengths, at whose ends the force is nil whatever the design."""
    whole = max(area or 0 for area in areas)
    return [index for index, area in enumerate(areas) if area and area >= whole * (1 - 1e-6)]


def _figures(result: Json, at: int) -> dict[str, Any]:
    combined = result["combined"]
    jacking, total = combined["stress"]["jacking"][at], combined["losses"]["total"][at]
    return {
        "x": result["x"][at],
        "jacking": jacking,
        "losses": {part: combined["losses"][part][at] for part in result["loss_names"]},
        "total": total,
        "percent": round(100 * total / jacking, 9),
        "final_stress": combined["stress"]["final"][at],
        "final_force": combined["force"]["final"][at],
    }
