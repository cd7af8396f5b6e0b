"""A tendon in an elevation. Its kinds differ in their line, so that a photocopy keeps them apart."""

from losses.result.geometry import TendonGeometry
from reports.common import svg
from reports.common.side_view import SideView
from reports.common.silhouette import level_at, line_of, points_of
from reports.drawings.strands import STEEL, is_debonded

TEMPORARY = (8, 3, 1.5, 3)


def draw_line(canvas: svg.Canvas, tendon: TendonGeometry, data: str, width: float) -> None:
    """An external tendon is a double line, and a temporary one a chain line."""
    dash = TEMPORARY if "removed_age" in tendon else ()
    if tendon["system"] == "external":
        canvas.path(data, STEEL, 2 * width, dash=dash)
        canvas.path(data, "#fff", 0.7 * width)
    else:
        canvas.path(data, STEEL, width, dash=dash)


def draw_tendon(view: SideView, tendon: TendonGeometry) -> None:
    """With its sleeves, its anchors and jacks, and the points of its profile."""
    canvas, across, up = view.canvas, view.across, view.up
    path = solid = line_of(tendon)
    if not path:
        return
    if is_debonded(tendon):
        start, end = tendon["bonded"]
        first, last = ((x, level_at(tendon, x)) for x in (start, end))
        sleeves = [*((x, y) for x, y in path if x < start), first], [last, *((x, y) for x, y in path if x > end)]
        canvas.path("".join(map(view.through, sleeves)), STEEL, 1.2, dash=(3, 3))
        solid = [first, *((x, y) for x, y in path if start < x < end), last]
    draw_line(canvas, tendon, view.through(solid), 1.6)
    if tendon["system"] != "pretensioned":
        for side, (x, y), outward in (("left", path[0], -1), ("right", path[-1], 1)):
            data = f"M{across(x):.1f} {up(y) - 4:.1f}v8"
            if side in tendon["jacks"]:
                data += f"m0 -4h{13 * outward}v-2.5l{6 * outward} 2.5l{-6 * outward} 2.5v-2.5"
            canvas.path(data, STEEL, 1.6)
    dots = [(across(x), up(y)) for x, y in points_of(tendon)]
    canvas.path("".join(f"M{x - 1.5:.1f} {y - 1.5:.1f}h3v3h-3z" for x, y in dots), STEEL, 1, "#fff")
    if tendon.get("deviators"):
        canvas.path(svg.markers("diamond", dots[1:-1]), fill=svg.INK)
