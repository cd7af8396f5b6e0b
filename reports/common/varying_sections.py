"""The sections along a member that is no prism. The result has only one of them, so the document gives the rest."""

from dataclasses import dataclass
from itertools import groupby
from typing import Any

from losses.errors import InputError
from losses.geometry.drawing import geometry
from losses.geometry.sections import Shape
from losses.result.geometry import Geometry
from losses.result.types import MemberResult
from losses.units.kinds import POSITION
from losses.validation import read
from reports.common.printed_stations import ROUNDING, printed_stations

MAX_DRAWN = 4


@dataclass(frozen=True)
class Reach:
    """A length over which the section stays the same, or one station of a taper. Positions are in the result's unit."""

    start: float
    end: float
    #: It is -1 if the section is that on the left of a step.
    side: int
    shape: Shape


class VaryingSections:
    def __init__(self, document: Any, result: MemberResult) -> None:
        self.result = result
        self.reading = read(document)
        self.unit = POSITION.size(result["unit_system"])
        self.changes = [0.0, *result["geometry"]["elevation"]["changes"], result["x"][-1]]
        self.reaches = self._reaches()

    def _reaches(self) -> list[Reach]:
        """At the stations that tables print, and at each change."""
        x = self.result["x"]
        printed = {x[station] for station in printed_stations(self.result)}
        positions = sorted({*self.changes, *(at for at in printed if not self._is_change(at))})
        places = [(at, side) for at in positions for side in (-1, 1)][1:-1]
        cuts = [Reach(at, at, side, self.reading.sections.at(self._exact(at), side)) for at, side in places]
        runs = [list(run) for _, run in groupby(cuts, key=lambda cut: _likeness(cut.shape))]
        return [Reach(run[0].start, run[-1].end, run[0].side, run[0].shape) for run in runs]

    def _is_change(self, position: float) -> bool:
        return any(abs(position - change) <= ROUNDING for change in self.changes)

    def _exact(self, position: float) -> float:
        """In mm. A rounded position may lie on the wrong side of a step."""
        x = position * self.unit
        nearest = min(self.reading.sections.breaks, key=lambda at: abs(at - x), default=x)
        return nearest if abs(nearest - x) <= ROUNDING * self.unit else x

    def others(self) -> list[Geometry]:
        """The sections that the document names, but for the one that the result has. Of many, the most unlike."""
        governing = self.result["governing"]
        x = self.result["x"]
        is_left_side = x[governing["index"] + 1 :][:1] == [governing["x"]]
        shown = [self.reading.sections.at(self._exact(governing["x"]), -1 if is_left_side else 1)]
        named = [reach for reach in self.reaches if self._is_change(reach.start) or self._is_change(reach.end)]
        chosen: list[Reach] = []
        while len(chosen) < MAX_DRAWN:
            named = [reach for reach in named if _likeness(reach.shape) not in map(_likeness, shown)]
            if not named:
                break
            chosen.append(max(named, key=lambda r: min(abs(r.shape.gross.area - s.gross.area) for s in shown)))
            shown.append(chosen[-1].shape)
        return [self._drawn(reach) for reach in sorted(chosen, key=lambda reach: reach.start)]

    def _drawn(self, reach: Reach) -> Geometry:
        reading = self.reading
        cut = self._exact((reach.start + reach.end) / 2)
        system = self.result["unit_system"]
        return geometry(reading.document, reading.sections, reading.plan, reading.layouts, system, cut, reach.side)


def varying_sections(document: Any, result: MemberResult) -> VaryingSections | None:
    """None for a prism, and for a stored run whose document this version no longer reads."""
    if "elevation" not in result["geometry"]:
        return None
    try:
        return VaryingSections(document, result)
    except InputError:
        return None


def _likeness(shape: Shape) -> str:
    gross = shape.gross
    return " ".join(f"{value:.7g}" for value in (shape.depth, gross.area, gross.centroid, gross.inertia))
