"""The strand pattern of a pretensioned member, at the cut and at its left end, as inline SVG."""

from collections.abc import Mapping
from typing import Any

from reports.common import svg
from reports.common.notation import trimmed

Geometry = Mapping[str, Any]

STEEL = "#1d5fb4"
_TALLEST = 215


def is_debonded(tendon: Geometry) -> bool:
    bonded, x = tendon.get("bonded"), tendon["x"]
    if tendon.get("system") != "pretensioned" or not bonded or not x:
        return False
    return bool(bonded[0] > x[0] + 1e-6 or bonded[1] < x[-1] - 1e-6)


def strand(canvas: svg.Canvas, x: float, y: float, radius: float, harped: bool, debonded: bool) -> None:
    """Told apart by shape and fill, not by colour."""
    fill = "#fff" if debonded else STEEL
    if harped:
        r = 1.1 * radius
        canvas.path(
            svg.through([(x - r, y + 0.8 * r), (x + r, y + 0.8 * r), (x, y - r)], closed=True), STEEL, 0.7, fill
        )
    else:
        canvas.circle(x, y, radius - 0.2, fill, STEEL)


def strands_svg(geometry: Geometry | None, units: Mapping[str, str], width: float = 440) -> str:
    """Empty unless strands are counted in a section with an outline."""
    section = (geometry or {}).get("section") or {}
    groups = [tendon for tendon in (geometry or {}).get("tendons") or [] if tendon.get("strands")]
    if not geometry or not groups or not section.get("outline") or geometry.get("cut") is None:
        return ""
    zs, depth = [z for z, _ in section["outline"]], section["depth"]
    breadth, middle = max(zs) - min(zs), (max(zs) + min(zs)) / 2
    stacked = breadth > 1.6 * depth
    scale = min((width - 20 if stacked else width / 2 - 30) / breadth, _TALLEST / depth)
    radius = min(max(scale * (0.75 if units["length"] == "in" else 19), 1.8), 3.4)
    canvas, soffit = svg.Canvas(), 0.0
    views = (("end_marks", "Left end"), ("marks", f"At x = {trimmed(geometry['cut'])} {units['position']}"))
    for index, (key, title) in enumerate(views):
        centre = width / 2 if stacked else width * (0.27 + 0.46 * index)
        soffit = (scale * depth + 22) * (1 + index * stacked)
        across = svg.Scale(middle, middle + 1, centre, centre + scale)
        up = svg.Scale(0, 1, soffit, soffit - scale)
        rings = [section["outline"], *(section.get("voids") or [])]
        outline = "".join(svg.through(((across(z), up(y)) for z, y in ring), closed=True) for ring in rings)
        canvas.path(outline, width=1.2, fill=svg.CONCRETE)
        canvas.text(centre, up(depth) - 6, title, colour=svg.INK)
        for group in groups:
            for z, y in group[key]:
                strand(canvas, across(z), up(y), radius, group["harped"], is_debonded(group))
    level = _key(canvas, groups, width, soffit + 18)
    canvas.text(width / 2, level + 15, "Each group is laid out about its given height, to suit the drawing.")
    return canvas.svg(width, level + 21, "Strand pattern")


def _key(canvas: svg.Canvas, groups: list[Geometry], width: float, level: float) -> float:
    """Each symbol with its count, three to a line. Returns the level of the last line."""
    counts: dict[tuple[bool, bool], int] = {}
    for group in groups:
        kind = (group["harped"], is_debonded(group))
        counts[kind] = counts.get(kind, 0) + group["strands"]
    kinds = sorted(counts)
    for start in range(0, len(kinds), 3):
        line = kinds[start : start + 3]
        level += 14 * bool(start)
        for place, (harped, debonded) in enumerate(line):
            label = f"{counts[harped, debonded]} {'harped' if harped else 'straight'}{', debonded' * debonded}"
            left = width * (place + 0.5) / len(line) - svg.text_width(label) / 2
            strand(canvas, left - 3, level - 3.5, 3.4, harped, debonded)
            canvas.text(left + 5, level, label, "start", svg.INK)
    return level
