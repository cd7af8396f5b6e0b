"""Small elevations of the member at the stages of its construction, as inline SVG."""

from collections.abc import Sequence

from losses.result.types import ConstructionStage, MemberResult
from reports.common import svg
from reports.common.notation import shorten
from reports.common.side_view import SideView
from reports.common.silhouette import line_of, silhouette_of, supports_of
from reports.drawings.captions import LINE_HEIGHT, days, wrapped
from reports.drawings.tendon_lines import draw_line

_MARGIN = 22
_MAX_COLUMNS = 3
_MIN_CELL = 200
#: The width of a span, where the strip can give it that much.
_MIN_SPAN = 42
_MAX_TITLE_LINES = 3


def changing_stages(result: MemberResult) -> list[int]:
    """The indices in `result["stages"]` of the first stage, and of each at which the drawing changes."""
    states = [_state(stage) for stage in result.get("stages", [])]
    return [index for index, state in enumerate(states) if not index or state != states[index - 1]]


def stage_strip(result: MemberResult, width: float = 700) -> list[str]:
    """The changing stages with their names and ages, as one drawing for each row, so that a page can break between two.

    The list is empty where nothing changes after transfer, and for a run that has no `stages`.
    """
    indices = changing_stages(result)
    if len(indices) < 2:
        return []
    spans = len({0.0, result["geometry"]["length"], *(support["x"] for support in supports_of(result["geometry"]))}) - 1
    cell = max(_MIN_CELL, spans * _MIN_SPAN + 2 * _MARGIN)
    columns = max(1, min(int(width // cell), _MAX_COLUMNS, len(indices)))
    return [
        _row(result, indices[start : start + columns], width, width / columns, 30)
        for start in range(0, len(indices), columns)
    ]


def stage_svg(result: MemberResult, index: int, width: float = 700) -> str:
    """The entry `index` of `result["stages"]` with its name and age. Every stage's drawing has the same size."""
    return _row(result, [index], width, width, 56)


def _state(stage: ConstructionStage) -> tuple[object, ...]:
    return stage["supports"], stage["open_joints"], stage["tendons"], stage["composite"]


def _title(stage: ConstructionStage) -> str:
    name = stage["name"]
    return name[:1].upper() + name[1:] if stage["age"] is None else f"{days(stage['age'])}: {name}"


def _row(result: MemberResult, indices: Sequence[int], width: float, cell: float, height: float) -> str:
    canvas = svg.Canvas()
    stages = [result["stages"][index] for index in indices]
    titles = [wrapped(_title(stage), cell - 16) for stage in stages]
    top = LINE_HEIGHT * min(max(map(len, titles)), _MAX_TITLE_LINES) + 10
    shape = silhouette_of(result["geometry"])
    up = svg.Scale(*shape.extent(result["geometry"]["tendons"]), top + height, top)
    for place, (stage, lines) in enumerate(zip(stages, titles, strict=True)):
        left = place * cell
        if len(lines) > _MAX_TITLE_LINES:
            lines[_MAX_TITLE_LINES - 1 :] = [shorten(" ".join(lines[_MAX_TITLE_LINES - 1 :]), len(lines[0]))]
        for row, line in enumerate(lines):
            canvas.text(left + cell / 2, LINE_HEIGHT * (row + 1) - 2, line, colour=svg.INK)
        across = svg.Scale(0, shape.length, left + _MARGIN, left + cell - _MARGIN)
        _stage(SideView(canvas, shape, across, up), result, stage)
    # Every support is allowed for, so that the size does not change from stage to stage.
    foot = SideView(svg.Canvas(), shape, across, up).supports(supports_of(result["geometry"]))
    return canvas.svg(width, foot + 10, "; ".join(map(_title, stages)))


def _stage(view: SideView, result: MemberResult, stage: ConstructionStage) -> None:
    geometry = result["geometry"]
    if stage["composite"]:
        view.deck(0.8)
    view.concrete()
    tendons = [geometry["tendons"][index] for index in stage["tendons"]]
    view.struts(view.shape.struts(tendons), 1.4)
    for tendon in tendons:
        draw_line(view.canvas, tendon, view.through(line_of(tendon)), 1.2)
    joints = [joint["x"] for joint in geometry.get("joints", [])]
    view.joints(x for index, x in enumerate(joints) if index not in stage["open_joints"])
    view.joints((joints[index] for index in stage["open_joints"]), 2.8)
    supports = supports_of(geometry)
    view.supports([supports[index] for index in stage["supports"]])
