"""A member's section and elevation in outline. They carry no lettering, which could not be read at this size."""

from losses.result.types import Geometry, Points, SectionGeometry
from reports.common import svg
from reports.drawings.member import DECK
from reports.drawings.strands import STEEL

_WIDTH = 570
_TOP = 6
_BOTTOM = 116
_SECTION_WIDTH = 170


def thumbnail_svg(geometry: Geometry) -> str:
    """Empty unless the member has a section and a length."""
    section = geometry["section"]
    length = geometry["length"]
    if not section or not length:
        return ""
    canvas = svg.Canvas()
    deck = geometry["deck"]["outline"] if geometry["deck"] else []
    height = max((y for _, y in deck), default=section["depth"])
    _section(canvas, geometry, section, deck, height)
    _elevation(canvas, geometry, length, section["depth"], height)
    return canvas.svg(_WIDTH, _BOTTOM + 12, "Section and elevation")


def _section(canvas: svg.Canvas, geometry: Geometry, section: SectionGeometry, deck: Points, height: float) -> None:
    quarter = section["depth"] / 4
    unknown = [[-quarter, 0], [quarter, 0], [quarter, 4 * quarter], [-quarter, 4 * quarter]]
    outline = section["outline"] or unknown
    zs = [z for z, _ in (*outline, *deck)]
    scale = min(_SECTION_WIDTH / (max(zs) - min(zs)), (_BOTTOM - _TOP) / height)

    def place(z: float, y: float) -> svg.Point:
        across = 2 + _SECTION_WIDTH / 2 + scale * (z - (max(zs) + min(zs)) / 2)
        return across, (_TOP + _BOTTOM) / 2 - scale * (y - height / 2)

    def shapes(*rings: Points) -> str:
        return "".join(svg.through((place(z, y) for z, y in ring), closed=True) for ring in rings)

    canvas.path(shapes(deck), fill=DECK)
    dash = (4, 3) if outline is unknown else ()
    canvas.path(shapes(outline, *section["voids"]), fill=svg.CONCRETE, dash=dash)
    for tendon in geometry["tendons"]:
        for z, y in tendon["marks"]:
            canvas.circle(*place(z, y), 1 if tendon.get("strands") else 2, STEEL, STEEL)


def _elevation(canvas: svg.Canvas, geometry: Geometry, length: float, depth: float, height: float) -> None:
    across = svg.Scale(0, length, _SECTION_WIDTH + 40, _WIDTH - 8)
    up = svg.Scale(0, height, _BOTTOM - 15, _TOP + 15)
    for top, fill in ((height, DECK), (depth, svg.CONCRETE)):
        canvas.path(svg.rectangle(across.start, up(top), across.end, up(0)), fill=fill)
    for tendon in geometry["tendons"]:
        canvas.path(svg.through(zip(map(across, tendon["x"]), map(up, tendon["y"]), strict=True)), STEEL, 1.5)
    canvas.path(svg.supports(map(across, geometry["supports"]), up(0)), fill="#fff")
