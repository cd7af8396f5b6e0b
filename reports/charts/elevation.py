"""A chart with the member's elevation drawn under it."""

from collections.abc import Sequence

from losses.result.types import MemberResult
from reports.charts.chart import Axis, Chart, Elevation, Pen, Series
from reports.common.member import length_of, section_of


def along_member(
    result: MemberResult, key: str, title: str, y: Axis, series: Sequence[Series], tendon: int | None = None
) -> Chart:
    """A chart over the member's elevation. Its group is the first word of its key."""
    along = Axis("Distance from the left end", result["units"]["position"])
    below = _elevation(result, tendon)
    return Chart(key, title, key.split("-")[0], along, y, series, below, result["governing"]["x"], tendon)


def _elevation(result: MemberResult, only: int | None) -> Elevation:
    geometry = result["geometry"]
    section = section_of(result)
    drawn = geometry["tendons"] if only is None else geometry["tendons"][only : only + 1]
    tendons = [Series(tendon["name"], tendon["x"], tendon["y"], Pen("#12263a", 1.2)) for tendon in drawn]
    height = Axis("y", result["units"]["length"])
    return Elevation(height, length_of(result), section["depth"], section["centroid"], geometry["supports"], tendons)
