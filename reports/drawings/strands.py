"""The strand pattern of a pretensioned member, at the cut and at its left end, as inline SVG."""

from typing import Literal

from losses.result.geometry import Geometry, SectionGeometry, TendonGeometry
from losses.result.types import Units
from reports.common import svg
from reports.common.notation import trimmed

STEEL = "#1d5fb4"
_MAX_HEIGHT = 215


def is_debonded(tendon: TendonGeometry) -> bool:
    if tendon["system"] != "pretensioned":
        return False
    start, end = tendon["bonded"]
    return start > tendon["x"][0] + 1e-6 or end < tendon["x"][-1] - 1e-6


def draw_strand(canvas: svg.Canvas, x: float, y: float, radius: float, harped: bool, debonded: bool) -> None:
    """Draw one strand. Its kinds differ in shape and fill, so that a photocopy keeps them apart."""
    fill = "#fff" if debonded else STEEL
    if harped:
        r = 1.1 * radius
        canvas.path(
            svg.through([(x - r, y + 0.8 * r), (x + r, y + 0.8 * r), (x, y - r)], closed=True), STEEL, 0.7, fill
        )
    else:
        canvas.circle(x, y, radius - 0.2, fill, STEEL)


def strands_svg(geometry: Geometry | None, units: Units, width: float = 440) -> str:
    """Empty unless strands are counted in a section with an outline."""
    if not geometry:
        return ""
    section = geometry["section"]
    groups = [
        tendon for tendon in geometry["tendons"] if tendon.get("strands") and (tendon["marks"] or tendon["end_marks"])
    ]
    if not groups or not section or not section["outline"] or geometry["cut"] is None:
        return ""
    end = geometry.get("end_section", section)
    views: list[tuple[Literal["end_marks", "marks"], str, SectionGeometry]] = [
        ("end_marks", "Left end", end),
        ("marks", f"At x = {trimmed(geometry['cut'])} {units['position']}", section),
    ]
    zs = [z for z, _ in (*section["outline"], *(end["outline"] or ()))]
    depth = max(section["depth"], end["depth"])
    breadth = max(zs) - min(zs)
    middle = (max(zs) + min(zs)) / 2
    stacked = breadth > 1.6 * depth
    scale = min((width - 20 if stacked else width / 2 - 30) / breadth, _MAX_HEIGHT / depth)
    radius = min(max(scale * (0.75 if units["length"] == "in" else 19), 1.8), 3.4)
    canvas = svg.Canvas()
    soffit = 0.0
    for index, (key, title, shown) in enumerate(views):
        centre = width / 2 if stacked else width * (0.27 + 0.46 * index)
        soffit = (scale * depth + 22) * (index + 1 if stacked else 1)
        across = svg.Scale(middle, middle + 1, centre, centre + scale)
        up = svg.Scale(0, 1, soffit, soffit - scale)
        rings = [shown["outline"] or [], *shown["voids"]]
        outline = "".join(svg.through(((across(z), up(y)) for z, y in ring), closed=True) for ring in rings)
        canvas.path(outline, width=1.2, fill=svg.CONCRETE)
        canvas.text(centre, up(shown["depth"]) - 6, title, colour=svg.INK)
        for group in groups:
            for z, y in group[key]:
                draw_strand(canvas, across(z), up(y), radius, group["harped"], is_debonded(group))
    level = _key(canvas, groups, width, soffit + 18)
    canvas.text(width / 2, level + 15, "Each group is laid out about its given height, to suit the drawing.")
    return canvas.svg(width, level + 21, "Strand pattern")


def _key(canvas: svg.Canvas, groups: list[TendonGeometry], width: float, level: float) -> float:
    """Each symbol with its count, three to a line. Returns the level of the last line."""
    counts: dict[tuple[bool, bool], int] = {}
    for group in groups:
        kind = (group["harped"], is_debonded(group))
        counts[kind] = counts.get(kind, 0) + group["strands"]
    kinds = sorted(counts)
    for start in range(0, len(kinds), 3):
        line = kinds[start : start + 3]
        if start:
            level += 14
        for place, (harped, debonded) in enumerate(line):
            label = f"{counts[harped, debonded]} {'harped' if harped else 'straight'}"
            if debonded:
                label += ", debonded"
            left = width * (place + 0.5) / len(line) - svg.text_width(label) / 2
            draw_strand(canvas, left - 3, level - 3.5, 3.4, harped, debonded)
            canvas.text(left + 5, level, label, "start", svg.INK)
    return level
