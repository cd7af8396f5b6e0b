"""The plan of a curved member, true to scale, as inline SVG. Seen from above, +z is to the right as x runs on."""

import math
from collections.abc import Sequence

from losses.result.geometry import ArcGeometry, Geometry
from losses.result.types import Units
from reports.common import svg
from reports.common.notation import trimmed
from reports.common.silhouette import supports_of
from reports.drawings.captions import draw_caption, some_of
from reports.drawings.plan_view import PlanView
from reports.drawings.tendon_labels import MAX_NAMED


def plan_svg(geometry: Geometry | None, units: Units, width: float = 700) -> str:
    """The edges, centre line, tendons, supports, stations and radii. Empty for a straight member."""
    if not geometry or not (plan := geometry.get("plan")):
        return ""
    view = PlanView(plan, [tendon.get("plan", []) for tendon in geometry["tendons"]], width)
    canvas = view.canvas
    left, right = plan["edges"]
    canvas.path(view.through([*left, *reversed(right)]) + "z", fill=svg.CONCRETE)
    canvas.path(view.through(plan["centre_line"]), svg.MUTED, 0.7, dash=svg.CENTRE_LINE)
    for tendon in geometry["tendons"]:
        view.tendon(tendon)

    supports = supports_of(geometry)
    for support in supports:
        view.cross_line(support["x"], 2, () if support["until_age"] is None else (3, 2))
    ends = [x for arc in plan["arcs"] for x in (arc["start"], arc["end"])]
    for x in ends:
        view.cross_line(x, 0.7)
    joints = [joint["x"] for joint in geometry.get("joints", [])]
    for x in joints:
        centre = view.section(x)[0]
        canvas.circle(centre.real, centre.imag, 2.5, "#fff")
    view.stations([0.0, plan["x"][-1], *ends, *(support["x"] for support in supports), *joints])
    unlabelled = [arc for arc in plan["arcs"] if not view.radius(arc, units)]

    named = geometry["tendons"] if len(geometry["tendons"]) <= MAX_NAMED else []
    if len({str(tendon.get("plan")) for tendon in named}) > 1:
        for place, tendon in enumerate(named):
            view.name(tendon, 0.15 + 0.7 * (place + 0.5) / len(named))

    level = _scale_bar(canvas, view.scale, units, width, view.height + 4)
    view.axes(level)
    level = draw_caption(canvas, _caption(geometry, units, unlabelled), width, level + 6)
    return canvas.svg(width, level + 6, "Plan")


def _caption(geometry: Geometry, units: Units, unlabelled: Sequence[ArcGeometry]) -> str:
    caption = f"Seen from above, true to scale. Stations ({units['position']}) run along the centre line."
    caption += " A heavy line is a support."
    if any(support["until_age"] is not None for support in supports_of(geometry)):
        caption += " A dashed one is temporary."
    if "joints" in geometry:
        caption += " A circle marks a joint."
    if any(tendon["system"] != "external" and not any(tendon["z"]) for tendon in geometry["tendons"]):
        caption += " A tendon with no z lies on the centre line."
    if (section := geometry["section"]) and not section["outline"]:
        caption += " The section is given by its properties, so its width is only indicated."
    if unlabelled:
        arcs = [f"R {trimmed(abs(arc['radius']))} from {trimmed(arc['start'])}" for arc in unlabelled]
        caption += f" Other radii: {some_of(arcs)}."
    return caption


def _scale_bar(canvas: svg.Canvas, scale: float, units: Units, width: float, level: float) -> float:
    """A round length of at most a fifth of the drawing, at its right. Returns its level."""
    longest = width / 5 / scale
    power = 10.0 ** math.floor(math.log10(longest))
    length = max(power * factor for factor in (1, 2, 5) if power * factor <= longest * (1 + 1e-9))
    right = width - 12
    left = right - length * scale
    canvas.path(svg.through([(left, level - 4), (left, level), (right, level), (right, level - 4)]))
    canvas.text((left + right) / 2, level - 4, f"{trimmed(length)} {units['position']}", colour=svg.INK)
    return level
