"""A member's section, elevation and any curve in plan. They carry no lettering, which would be too small to read."""

from losses.result.geometry import Geometry, Points, SectionGeometry
from reports.common import svg
from reports.common.side_view import SideView
from reports.common.silhouette import line_of, silhouette_of, supports_of
from reports.drawings.plan_view import outline_within
from reports.drawings.strands import STEEL
from reports.drawings.tendon_lines import draw_line

_WIDTH = 570
_TOP = 6
_BOTTOM = 116
_SECTION_WIDTH = 170


def thumbnail_svg(geometry: Geometry) -> str:
    """Empty unless the member has a section and a length."""
    section = geometry["section"]
    if not section or not geometry["length"]:
        return ""
    canvas = svg.Canvas()
    deck = geometry["deck"]["outline"] if geometry["deck"] else []
    _section(canvas, geometry, section, deck)
    _elevation(canvas, geometry)
    return canvas.svg(_WIDTH, _BOTTOM + 12, "Section and elevation")


def _section(canvas: svg.Canvas, geometry: Geometry, section: SectionGeometry, deck: Points) -> None:
    quarter = section["depth"] / 4
    unknown = [[-quarter, 0], [quarter, 0], [quarter, 4 * quarter], [-quarter, 4 * quarter]]
    outline = section["outline"] or unknown
    marks = [mark for tendon in geometry["tendons"] for mark in tendon["marks"]]
    zs, ys = zip(*outline, *deck, *marks, strict=True)
    height = max(ys) - min(ys)
    scale = min(_SECTION_WIDTH / (max(zs) - min(zs)), (_BOTTOM - _TOP) / height)

    def place(z: float, y: float) -> svg.Point:
        across = 2 + _SECTION_WIDTH / 2 + scale * (z - (max(zs) + min(zs)) / 2)
        return across, (_TOP + _BOTTOM) / 2 - scale * (y - min(ys) - height / 2)

    def shapes(*rings: Points) -> str:
        return "".join(svg.through((place(z, y) for z, y in ring), closed=True) for ring in rings)

    canvas.path(shapes(deck), fill=svg.DECK)
    dash = (4, 3) if outline is unknown else ()
    canvas.path(shapes(outline, *section["voids"]), fill=svg.CONCRETE, dash=dash)
    for tendon in geometry["tendons"]:
        for z, y in tendon["marks"]:
            canvas.circle(*place(z, y), 1 if tendon.get("strands") else 2, STEEL, STEEL)


def _elevation(canvas: svg.Canvas, geometry: Geometry) -> None:
    shape = silhouette_of(geometry)
    tendons = geometry["tendons"]
    across = svg.Scale(0, shape.length, _SECTION_WIDTH + 40, _WIDTH - 10)
    foot, top = _BOTTOM - 15, _TOP + 15
    if plan := geometry.get("plan"):
        foot, top = _TOP + 48, _TOP
        canvas.path(outline_within(plan, across.start, foot + 16, across.end, _BOTTOM + 10), fill=svg.CONCRETE)
    view = SideView(canvas, shape, across, svg.Scale(*shape.extent(tendons), foot, top))
    view.deck()
    view.concrete()
    view.struts(shape.struts(tendons))
    for tendon in tendons:
        draw_line(canvas, tendon, view.through(line_of(tendon)), 1.5)
    view.joints((joint["x"] for joint in geometry.get("joints", [])), 3.5)
    view.supports(supports_of(geometry))
