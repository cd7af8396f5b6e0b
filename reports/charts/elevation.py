"""A chart with the member's elevation drawn under it."""

from collections.abc import Sequence
from dataclasses import replace

from losses.result.types import MemberResult
from reports.charts.chart import Axis, Chart, Elevation, Pen, Series
from reports.common.silhouette import final_supports_of, levels_of, silhouette_of

_TENDON = Pen("#12263a", 1.2)
_TEMPORARY = replace(_TENDON, dash=(8, 3, 1.5, 3))


def along_member(
    result: MemberResult, key: str, title: str, y: Axis, series: Sequence[Series], tendon: int | None = None
) -> Chart:
    """A chart over the member's elevation. Its group is the first word of its key."""
    along = Axis("Distance from the left end", result["units"]["position"])
    below = _elevation(result, tendon)
    return Chart(key, title, key.split("-")[0], along, y, series, below, result["governing"]["x"], tendon)


def _elevation(result: MemberResult, only: int | None) -> Elevation:
    """The member on its final supports, without its deck."""
    geometry = result["geometry"]
    shape = replace(silhouette_of(geometry), deck=0.0)
    drawn = geometry["tendons"] if only is None else geometry["tendons"][only : only + 1]
    joints = geometry.get("joints", [])
    return Elevation(
        Axis("Level" if any(shape.soffit) else "y", result["units"]["length"]),
        shape,
        *shape.extent(drawn),
        supports=final_supports_of(geometry),
        tendons=[
            Series(tendon["name"], tendon["x"], levels_of(tendon), _TEMPORARY if "removed_age" in tendon else _TENDON)
            for tendon in drawn
        ],
        heights=[tendon["y"] for tendon in drawn],
        struts=shape.struts(drawn),
        joints=[joint["x"] for joint in joints if joint["until_age"] is not None],
        hinges=[joint["x"] for joint in joints if joint["until_age"] is None],
    )
