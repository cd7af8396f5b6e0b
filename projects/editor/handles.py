"""The points of the tendons that can be moved in the elevation, each with the input that it writes to."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple, NotRequired, TypedDict

from losses.geometry.drape import key_of_point
from losses.result.geometry import Geometry, TendonGeometry
from losses.units.kinds import LENGTH, POSITION, Kind, System
from losses.units.quantities import parse
from projects.editor.parsing import ParsedForm
from reports.common.notation import trimmed
from reports.common.side_view import SideView
from reports.common.silhouette import points_of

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
    """Where the height of a point is typed. An eccentricity or a depth grows as the point goes down."""

    path: str
    text: Any
    grows_upward: bool = True


def handles_of(parsed: ParsedForm, geometry: Geometry, view: SideView, system: System) -> list[Handle]:
    """A tendon of a shared layout has none, since the form has no input for it."""
    pairs = list(_typed_and_drawn(parsed.document, geometry))
    if sum(len(drawn["points"]) for _, _, drawn in pairs) > MAX_HANDLES:
        return []
    handles = []
    for index, typed, drawn in pairs:
        for point in range(len(drawn["points"])):
            with suppress(LookupError, TypeError, ValueError):  # this point is being retyped
                handles.append(_handle(parsed.names, f"tendons[{index}]", typed, drawn, point, view, system))
    return handles


def _typed_and_drawn(document: dict[str, Any], geometry: Geometry) -> Iterator[tuple[int, Any, TendonGeometry]]:
    """The drawing leaves out a tendon that cannot be read. The others are then known by their names."""
    typed = document.get("tendons", [])
    names = [tendon.get("name") or f"T{index + 1}" for index, tendon in enumerate(typed)]
    for place, drawn in enumerate(geometry["tendons"]):
        if len(typed) == len(geometry["tendons"]):
            yield place, typed[place], drawn
        elif names.count(drawn["name"]) == 1:
            yield names.index(drawn["name"]), typed[names.index(drawn["name"])], drawn


def _handle(
    names: dict[str, str], path: str, typed: Any, drawn: TendonGeometry, point: int, view: SideView, system: System
) -> Handle:
    x, level = points_of(drawn)[point]
    height = _height_of(path, typed, point, len(drawn["points"]))
    name = names.get(height.path) or names[height.path.rpartition(".")[0]]  # a row of strands has no input `y`
    sense = 1 if height.grows_upward else -1
    value = _number(height.text, LENGTH, system)
    limits = sorted(value + sense * (limit - level) for limit in _room(drawn, x, view))
    handle: Handle = {
        "id": f"{path}.{point}",
        "tendon": drawn["name"],
        "label": f"{drawn['name']}, point at x = {trimmed(x)} {POSITION.unit(system)}",
        "left": view.across(x),
        "top": view.up(level),
        "upright": {
            "input": name,
            "value": value,
            "least": limits[0],
            "greatest": limits[1],
            "step": _HEIGHT_STEP[system],
            "unit": LENGTH.unit(system),
            "pace": sense * (view.up(1) - view.up(0)),
        },
    }
    x_input = names.get(f"{path}.profile[{point}].x", "")
    if 0 < point < len(drawn["points"]) - 1 and x_input.endswith(".x") and not typed.get("drape"):
        step = _POSITION_STEP[system]
        handle["along"] = {
            "input": x_input,
            "value": x,
            "least": drawn["points"][point - 1][0] + step,
            "greatest": drawn["points"][point + 1][0] - step,
            "step": step,
            "unit": POSITION.unit(system),
            "pace": view.across(1) - view.across(0),
        }
    return handle


def _height_of(path: str, typed: Any, point: int, count: int) -> _Height:
    if drape := typed.get("drape"):
        key = key_of_point(point, count)
        if not isinstance(drape[key], list):
            return _Height(f"{path}.drape.{key}[0]", drape[key])
        place = min(point, 1) if key == "ends" else (point - 1) // 2
        return _Height(f"{path}.drape.{key}[{place}]", drape[key][place])
    given = typed["profile"][point]
    [key] = (key for key in ("y", "e", "d") if key in given)
    return _Height(f"{path}.profile[{point}].{key}", given[key], grows_upward=key == "y")


def _room(tendon: TendonGeometry, x: float, view: SideView) -> tuple[float, float]:
    """The lowest and the highest level for a point: within the concrete, or for an external tendon a depth below it."""
    soffit = view.shape.soffit_at(x)
    top = view.shape.top_at(x)
    if tendon["system"] == "external":
        return soffit - (top - soffit), top
    radius = max((tendon["diameter"] or 0.0) / 2, 0.001 * (top - soffit))
    return soffit + radius, top - radius


def _number(text: Any, kind: Kind, system: System) -> float:
    return round(parse(text) / kind.size(system), 6)
