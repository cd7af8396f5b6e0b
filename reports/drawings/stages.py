"""Small elevations of the member at the stages of its construction, as inline SVG."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from losses.result.geometry import Geometry
from losses.result.types import MemberResult
from reports.common import svg
from reports.common.notation import shorten
from reports.common.side_view import SideView
from reports.common.silhouette import line_of, silhouette_of, supports_of
from reports.common.stages import stage_title
from reports.drawings.captions import LINE_HEIGHT, days, draw_caption, wrapped
from reports.drawings.stage_states import StageState, state_of
from reports.drawings.strands import STEEL
from reports.drawings.tendon_lines import draw_line

_MARGIN = 16
_MAX_COLUMNS = 3
_MIN_CELL = 200
#: The width of a span, where the strip can give it that much.
_MIN_SPAN = 42
#: A narrower cell has two lines for its title.
_WIDE_CELL = 450
_STRIP_DEPTH = 30
_MAX_DEPTH = 56


@dataclass(frozen=True)
class _Cell:
    title: str
    state: StageState
    #: The tendons that are stressed at this stage.
    stressed: Sequence[int]


def stage_strip(result: MemberResult, width: float = 700) -> list[str]:
    """The first stage and each at which something changes, with their names and ages.

    There is one drawing for each row, so that a page can break between two. The list is empty where nothing changes
    after transfer, and for a run that has no `stages`.
    """
    cells = _changing(result)
    if len(cells) < 2:
        return []
    geometry = result["geometry"]
    spans = len({0.0, geometry["length"], *(support["x"] for support in supports_of(geometry))}) - 1
    fitting = int(width // max(_MIN_CELL, spans * _MIN_SPAN + 2 * _MARGIN))
    columns = max(1, min(fitting, 2 if len(cells) in (2, 4) else _MAX_COLUMNS))
    rows = [cells[start : start + columns] for start in range(0, len(cells), columns)]
    key = _key(geometry, cells)
    return [_row(geometry, row, width, columns, _STRIP_DEPTH, key if row is rows[-1] else "") for row in rows]


def stage_svg(result: MemberResult, index: int, width: float = 700) -> str:
    """The entry `index` of `result["stages"]` with its name and age. Every stage's drawing has the same size."""
    cell = _cell(result, index, state_of(result, index - 1) if index else None)
    return _row(result["geometry"], [cell], width, 1, min(_MAX_DEPTH, width / 5), "")


def _cell(result: MemberResult, index: int, before: StageState | None) -> _Cell:
    state = state_of(result, index)
    stressed = [tendon for tendon, pulls in state.pulls.items() if not before or pulls > before.pulls.get(tendon, 0)]
    stage = result["stages"][index]
    # A very large member lists only some stages, so a tendon may be new at one that is no stressing.
    if not re.match("at transfer|after .*stressing", stage["name"]):
        stressed = []
    title = re.sub(r"(?<=\d) d\b", "\u00a0d", stage_title(stage))
    return _Cell(title, state, stressed)


def _changing(result: MemberResult) -> list[_Cell]:
    cells: list[_Cell] = []
    for index in range(len(result.get("stages", []))):
        before = cells[-1].state if cells else None
        cell = _cell(result, index, before)
        if cell.state == before:
            continue
        # The deck hardens between two stages, so the name and the age of the next one would mislead.
        if before and cell.state == replace(before, deck="acting"):
            cell = replace(cell, title=f"The deck acts from {days(result['composite']['acts_from'])}")
        cells.append(cell)
    return cells


def _key(geometry: Geometry, cells: Sequence[_Cell]) -> str:
    """A sentence for each symbol that the strip uses."""
    jacked = any(geometry["tendons"][index]["jacks"] for cell in cells for index in cell.stressed)
    sentences = {
        "A braced tower is a temporary support.": len(supports_of(geometry)) > len(geometry["supports"]),
        "A circle is a hinge.": any(cell.state.open_joints for cell in cells),
        "A dashed deck is only a load.": any(cell.state.deck == "wet" for cell in cells),
        "An arrow at an anchor marks a new pull.": jacked,
        "An arrow at a support shows that it has moved.": any(cell.state.settled for cell in cells),
    }
    return " ".join(sentence for sentence, is_used in sentences.items() if is_used)


def _row(geometry: Geometry, cells: Sequence[_Cell], width: float, columns: int, depth: float, key: str) -> str:
    canvas = svg.Canvas()
    room = width / columns
    line_count = 1 if room >= _WIDE_CELL else 2
    top = LINE_HEIGHT * line_count + 6
    shape = silhouette_of(geometry)
    up = svg.Scale(*shape.extent(geometry["tendons"]), top + depth, top)
    for place, cell in enumerate(cells):
        left = place * room
        lines = wrapped(cell.title, room - 8)
        if len(lines) > line_count:
            lines[line_count - 1 :] = [shorten(" ".join(lines[line_count - 1 :]), len(lines[0]))]
        for row, line in enumerate(reversed(lines)):
            canvas.text(left + room / 2, top - 8 - LINE_HEIGHT * row, line, colour=svg.INK)
        across = svg.Scale(0, shape.length, left + _MARGIN, left + room - _MARGIN)
        _draw(SideView(canvas, shape, across, up), geometry, cell)
    # Every support is allowed for, so that the size does not change from stage to stage.
    foot = SideView(svg.Canvas(), shape, across, up).supports(supports_of(geometry))
    foot = draw_caption(canvas, key, width, foot + 4)
    return canvas.svg(width, foot + 5, "; ".join(cell.title for cell in cells))


def _draw(view: SideView, geometry: Geometry, cell: _Cell) -> None:
    state = cell.state
    if state.deck == "acting":
        view.canvas.path(view.through(view.shape.deck_outline, closed=True), width=0.8, fill=svg.RULE)
    elif state.deck == "wet":
        view.canvas.path(view.through(view.shape.deck_outline, closed=True), width=0.8, dash=(3, 2))
    view.concrete()
    tendons = [geometry["tendons"][index] for index in state.pulls]
    view.struts(view.shape.struts(tendons), 1.4)
    for tendon in tendons:
        draw_line(view.canvas, tendon, view.through(line_of(tendon)), 1.2)
    for tendon in (geometry["tendons"][index] for index in cell.stressed):
        line = line_of(tendon)
        for end in tendon["jacks"]:
            (x, y), outward = (line[0], -1) if end == "left" else (line[-1], 1)
            _arrow(view.canvas, complex(view.across(x), view.up(y)), outward, STEEL)
    joints = [joint["x"] for joint in geometry.get("joints", [])]
    view.joints(x for index, x in enumerate(joints) if index not in state.open_joints)
    view.joints((joints[index] for index in state.open_joints), 2.8)
    supports = supports_of(geometry)
    view.supports([supports[index] for index in state.supports])
    for support in (supports[index] for index in state.settled):
        beside = complex(view.across(support["x"]) - 10, view.up(view.shape.soffit_at(support["x"])) + 8)
        way = 1j if (support["settlement"] or 0) > 0 else -1j
        _arrow(view.canvas, beside - 6 * way, way, svg.INK)


def _arrow(canvas: svg.Canvas, tail: complex, way: complex, colour: str) -> None:
    points = (tail + way * step for step in (0, 7, 7 + 2.2j, 12, 7 - 2.2j, 7))
    canvas.path(svg.through((point.real, point.imag) for point in points), colour, 1.1, colour)
