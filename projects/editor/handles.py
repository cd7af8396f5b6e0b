"""The points of the tendons that can be moved in the elevation, each with the input that it writes to."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple, NotRequired, TypedDict

from losses.geometry.drape import key_of_point
from losses.result.geometry import Geometry, TendonGeometry
from losses.units.kinds import LENGTH, POSITION, System
from losses.units.quantities import parse
from projects.editor.parsing import ParsedForm
from reports.common.notation import trimmed
from reports.common.side_view import SideView
from reports.common.silhouette import level_at, points_of

#: More than this could not be told apart in the drawing.
MAX_HANDLES = 400
_HEIGHT_STEP = {"si": 5.0, "us": 0.25}
_POSITION_STEP = {"si": 0.1, "us": 0.5}


class Freedom(TypedDict):
    """One way in which a point can move. Its values are in the unit that stands beside its input."""

    input: str
    value: float
    least: float
    greatest: float
    step: float
    unit: str
    #: How far the point moves on the canvas, down or to the right, for one unit more.
    pace: float


class Handle(TypedDict):
    id: str
    tendon: str
    label: str
    #: Its place on the canvas.
    left: float
    top: float
    upright: Freedom
    #: Only an inner point in a table of points has this. Those of a drape follow the spans.
    along: NotRequired[Freedom]


class _Height(NamedTuple):
    """Where the height of a point is typed. An eccentricity, a depth or a sag grows as the point goes down."""

    path: str
    text: Any
    grows_upward: bool = True


def handles_of(parsed: ParsedForm, geometry: Geometry, view: SideView, system: System) -> list[Handle]:
    """A tendon of a shared layout has none, since the form has no input for it."""
    tendons = [_Tendon(*each, parsed.names, view, system) for each in _typed_and_drawn(parsed.document, geometry)]
    if sum(len(tendon.drawn["points"]) for tendon in tendons) > MAX_HANDLES:
        return []
    handles = []
    for tendon in tendons:
        for point in range(len(tendon.drawn["points"])):
            with suppress(LookupError, TypeError, ValueError):  # this point is being retyped
                handles += [*tendon.sag_before(point), tendon.at_point(point)]
    return handles


def _typed_and_drawn(document: dict[str, Any], geometry: Geometry) -> Iterator[tuple[str, Any, TendonGeometry]]:
    """The drawing leaves out a tendon that cannot be read. The others are then known by their names."""
    typed = document.get("tendons", [])
    names = [tendon.get("name") or f"T{index + 1}" for index, tendon in enumerate(typed)]
    for place, drawn in enumerate(geometry["tendons"]):
        if len(typed) == len(geometry["tendons"]):
            yield f"tendons[{place}]", typed[place], drawn
        elif names.count(drawn["name"]) == 1:
            index = names.index(drawn["name"])
            yield f"tendons[{index}]", typed[index], drawn


@dataclass(frozen=True)
class _Tendon:
    path: str
    typed: Any
    drawn: TendonGeometry
    #: The input of each path in the document.
    names: dict[str, str]
    view: SideView
    system: System

    def at_point(self, point: int) -> Handle:
        x, level = points_of(self.drawn)[point]
        handle = self._handle(str(point), x, level, self._height_of(point))
        points = self.drawn["points"]
        x_input = self.names.get(f"{self.path}.profile[{point}].x", "")
        if 0 < point < len(points) - 1 and x_input.endswith(".x") and not self.typed.get("drape"):
            step = _POSITION_STEP[self.system]
            handle["along"] = {
                "input": x_input,
                "value": x,
                "least": points[point - 1][0] + step,
                "greatest": points[point + 1][0] - step,
                "step": step,
                "unit": POSITION.unit(self.system),
                "pace": self.view.across(1) - self.view.across(0),
            }
        return handle

    def sag_before(self, point: int) -> list[Handle]:
        """A parabola that is given by its sag is moved by its middle, which is no point of the table."""
        if not point or self.typed.get("drape") or self.typed["profile"][point].get("curve") != "parabola":
            return []
        x = (self.drawn["points"][point - 1][0] + self.drawn["points"][point][0]) / 2
        sag = _Height(f"{self.path}.profile[{point}].sag", self.typed["profile"][point]["sag"], grows_upward=False)
        return [self._handle(f"{point}.sag", x, level_at(self.drawn, x), sag)]

    def _handle(self, key: str, x: float, level: float, height: _Height) -> Handle:
        view = self.view
        # A row of strands has one input for the whole point.
        name = self.names.get(height.path) or self.names[height.path.rpartition(".")[0]]
        sense = 1 if height.grows_upward else -1
        value = round(parse(height.text) / LENGTH.size(self.system), 6)
        least, greatest = sorted(value + sense * (limit - level) for limit in self._room_at(x))
        return {
            "id": f"{self.path}.{key}",
            "tendon": self.drawn["name"],
            "label": f"{self.drawn['name']}, point at x = {trimmed(x)} {POSITION.unit(self.system)}",
            "left": view.across(x),
            "top": view.up(level),
            "upright": {
                "input": name,
                "value": value,
                "least": least,
                "greatest": greatest,
                "step": _HEIGHT_STEP[self.system],
                "unit": LENGTH.unit(self.system),
                "pace": sense * (view.up(1) - view.up(0)),
            },
        }

    def _height_of(self, point: int) -> _Height:
        if drape := self.typed.get("drape"):
            key = key_of_point(point, len(self.drawn["points"]))
            if not isinstance(drape[key], list):
                return _Height(f"{self.path}.drape.{key}[0]", drape[key])
            place = min(point, 1) if key == "ends" else (point - 1) // 2
            return _Height(f"{self.path}.drape.{key}[{place}]", drape[key][place])
        given = self.typed["profile"][point]
        [key] = (key for key in ("y", "e", "d") if key in given)
        return _Height(f"{self.path}.profile[{point}].{key}", given[key], grows_upward=key == "y")

    def _room_at(self, x: float) -> tuple[float, float]:
        """The lowest and the highest level: within the concrete, or for an external tendon down to a depth below it."""
        soffit = self.view.shape.soffit_at(x)
        top = self.view.shape.top_at(x)
        if self.drawn["system"] == "external":
            return soffit - (top - soffit), top
        radius = max((self.drawn["diameter"] or 0.0) / 2, 0.001 * (top - soffit))
        return soffit + radius, top - radius
