"""The dimensioned elevation. Its lengths and its heights are to different scales."""

from losses.result.geometry import Geometry
from losses.result.types import Units
from reports.common import svg
from reports.common.notation import shorten
from reports.common.side_view import SideView
from reports.common.silhouette import silhouette_of, supports_of
from reports.drawings.captions import days, draw_caption, some_of
from reports.drawings.dimensions import draw_dimensions, is_legible
from reports.drawings.strands import is_debonded
from reports.drawings.structure_labels import CLEARANCE, label_depths, label_structure
from reports.drawings.tendon_labels import label_tendons
from reports.drawings.tendon_lines import draw_tendon

LEFT_MARGIN = 46
RIGHT_MARGIN = 30
_TOP = 26
_FOOT = 150
#: Where the mean span is narrower than this, the member is drawn less deep and without the heights and depths.
_NARROW_SPAN = 34
_SHALLOW_FOOT = 86


def side_view_of(geometry: Geometry, width: float, left: float = LEFT_MARGIN) -> SideView:
    """An empty canvas, and where the member will lie on it."""
    shape = silhouette_of(geometry)
    across = svg.Scale(0, shape.length, left, width - RIGHT_MARGIN)
    headroom = CLEARANCE if "elevation" in geometry else 0
    foot = _SHALLOW_FOOT if _is_crowded(geometry, across) else _FOOT
    up = svg.Scale(*shape.extent(geometry["tendons"]), foot + headroom, _TOP + headroom)
    return SideView(svg.Canvas(), shape, across, up)


def _is_crowded(geometry: Geometry, across: svg.Scale) -> bool:
    return (across.end - across.start) / max(len(geometry["supports"]) - 1, 1) < _NARROW_SPAN


def dimensioned_elevation(view: SideView, geometry: Geometry, units: Units, brief: bool = False) -> str:
    """The `brief` one dimensions only the spans, and its caption has only what is special to the member."""
    canvas, shape, across, up = view.canvas, view.shape, view.across, view.up
    width = across.end + RIGHT_MARGIN
    tendons = geometry["tendons"]
    changes = geometry["elevation"]["changes"] if "elevation" in geometry else []
    crowded = _is_crowded(geometry, across)

    view.deck()
    view.concrete(width=1.2)
    uprights = ([(x, shape.soffit_at(x)), (x, shape.top_at(x))] for x in ([] if crowded else changes))
    canvas.path("".join(map(view.through, uprights)), svg.RULE, 0.6)
    if changes:  # those lines hide the outline at a step
        canvas.path(view.through(shape.outline, closed=True), width=1.2)
    if geometry["section"]:
        canvas.path(view.through(shape.axis), svg.RULE, 0.7, dash=svg.CENTRE_LINE)
        draw_dimensions(canvas, [shape.soffit[0], shape.top[0]], up, 16, vertical=True)
    if (cut := geometry["cut"]) is not None and (tendons or "elevation" in geometry):
        at = across(cut)
        canvas.path(svg.segments([(at, 12, at, up.start + 4)]), svg.MUTED, 0.7, dash=(2, 2))
        canvas.text(at, 9, "Section")
    struts = shape.struts(tendons)
    view.struts(struts)
    for tendon in tendons:
        draw_tendon(view, tendon)
    view.joints((joint["x"] for joint in geometry.get("joints", [])), 3.5)
    foot = view.supports(supports_of(geometry))
    if any(y < shape.soffit_at(x) and up(y) > up.start - 8 for x, _, y in struts):
        foot = max(foot, up.start + 17)  # for the height under a strut
    if crowded:
        key = " The spans are too many for the heights to be written in: the inputs list them."
    else:
        label_depths(view, changes)
        key = label_tendons(view, tendons)
    level, notes = label_structure(view, geometry, units, foot, width)

    level = _lengths(view, geometry, changes, max(level - 5, up.start + 4), brief)
    caption = ("" if brief else _caption(geometry, units)) + notes + key
    level = draw_caption(canvas, caption.strip(), width, level + 9 if caption else level)
    return canvas.svg(width, level + 6, "Elevation")


def _lengths(view: SideView, geometry: Geometry, changes: list[float], level: float, brief: bool) -> float:
    """Draws the chains of dimensions, the finest first, and returns the level of the last."""
    final = geometry["supports"]
    points = [x for tendon in geometry["tendons"] for x, _ in tendon["points"]]
    others = [item["x"] for item in (*supports_of(geometry), *geometry.get("joints", []))]
    places: list[list[float]] = [[*points, *final], [*changes, *final], others, final, []]
    if brief:
        places = [final]
    chains = [sorted({round(x, 6) for x in (0, view.shape.length, *xs)}) for xs in places]
    for index, chain in enumerate(chains):
        if chain not in chains[index + 1 :] and is_legible(chain, view.across):
            level += 22
            draw_dimensions(view.canvas, chain, view.across, level)
    return level


def _caption(geometry: Geometry, units: Units) -> str:
    tendons = geometry["tendons"]
    soffit = "local soffit" if "elevation" in geometry and any(geometry["elevation"]["soffit"]) else "soffit"
    caption = f"Lengths ({units['position']}) and heights above the {soffit} ({units['length']})"
    caption += " are to different scales."
    if "plan" in geometry:
        caption += " The member is drawn straightened, with lengths along its centre line."
    if any(tendon["jacks"] for tendon in tendons if tendon["system"] != "pretensioned"):
        caption += " An arrow marks a jack."
    if any(is_debonded(tendon) for tendon in tendons):
        caption += " Dashed steel is debonded."
    if any(tendon["system"] == "external" for tendon in tendons):
        caption += " A double line is an external tendon."
    if any(tendon.get("deviators") for tendon in tendons):
        caption += " A diamond marks a deviator."
    removed = [f"{shorten(t['name'], 20)} until {days(t['removed_age'])}" for t in tendons if "removed_age" in t]
    if removed:
        caption += f" A heavy chain line is temporary steel: {some_of(removed)}."
    return caption
