"""Dimensioned drawings of the section and the elevation, as inline SVG. Any part of the geometry may be missing."""

import textwrap
from collections.abc import Iterable, Sequence
from itertools import pairwise

from losses.result.types import Geometry, SectionGeometry, TendonGeometry, Units
from reports.common import svg
from reports.common.notation import counted, trimmed, unit_text
from reports.drawings.dimensions import LABEL_HEIGHT, draw_dimensions, is_legible
from reports.drawings.strands import STEEL, draw_strand, is_debonded
from reports.drawings.tendon_labels import height_at, label_tendons

Outline = Sequence[Sequence[float]]

DECK = "#dde2e8"
MAX_LEVELS = 7  # an outline with more, such as a curved one, gets its overall depth alone


def section_svg(geometry: Geometry | None, units: Units, width: float = 440) -> str:
    if not geometry or not (section := geometry["section"]):
        return _placeholder("The section is drawn here once its dimensions are complete.", width)
    depth = section["depth"]
    outline = section["outline"] or _rectangle(-depth / 4, depth / 4, depth)
    voids = section["voids"]
    deck = _deck_outline(geometry)
    zs, ys = zip(*outline, *deck, strict=True)
    scale = min((width - 196) / ((max(zs) - min(zs)) or depth), 190 / max(ys))
    half = scale * (max(zs) - min(zs)) / 2
    across = svg.Scale(min(zs), max(zs), width / 2 - 18 - half, width / 2 - 18 + half)
    up = svg.Scale(0, max(ys), 30 + scale * max(ys), 30)

    def shape(points: Outline) -> str:
        return svg.through(((across(z), up(y)) for z, y in points), closed=True)

    canvas = svg.Canvas()
    canvas.path(shape(deck), fill=DECK)
    if section["outline"]:
        canvas.path("".join(map(shape, [outline, *voids])), width=1.2, fill=svg.CONCRETE)
        _widths(canvas, outline, voids, across, up)
    else:
        canvas.path(shape(outline), svg.RULE, fill=svg.CONCRETE, dash=(4, 3))
        canvas.text(width / 2 - 18, 20, "Given by its properties: the width is not to scale")
    _depths(canvas, outline, voids, max(ys), across.start, up)
    _steel_and_centroid(canvas, geometry, section, outline, across, up, scale)
    caption = f"Dimensions and heights above the soffit ({unit_text(units['length'])})"
    if geometry["cut"] is not None and geometry["tendons"]:
        caption = f"At x = {trimmed(geometry['cut'])} {units['position']}. {caption}"
    canvas.text(width / 2, up(0) + 46, caption)
    return canvas.svg(width, up(0) + 52, "Cross-section")


def elevation_svg(geometry: Geometry | None, units: Units, width: float = 700) -> str:
    if not geometry or not (length := geometry["length"]):
        return _placeholder("The elevation is drawn here once the member has a length.", width)
    section = geometry["section"]
    tendons = geometry["tendons"]
    highest = max((y for tendon in tendons for y in tendon["y"]), default=0)
    depth = section["depth"] if section else (1.15 * highest or 1.0)
    height = max((y for _, y in _deck_outline(geometry)), default=depth)
    across = svg.Scale(0, length, 46, width - 30)
    up = svg.Scale(0, height, 150, 26)
    canvas = svg.Canvas()
    if height > depth:
        canvas.path(svg.rectangle(across.start, up(height), across.end, up(depth)), fill=DECK)
    canvas.path(svg.rectangle(across.start, up(depth), across.end, up(0)), width=1.2, fill=svg.CONCRETE)
    if section:
        level = up(section["centroid"])
        canvas.path(svg.segments([(across.start, level, across.end, level)]), svg.RULE, 0.7, dash=svg.CENTRE_LINE)
        draw_dimensions(canvas, [0, depth], up, 16, vertical=True)
    if geometry["cut"] is not None and tendons:
        at = across(geometry["cut"])
        canvas.path(svg.segments([(at, 12, at, up(0) + 4)]), svg.MUTED, 0.7, dash=(2, 2))
        canvas.text(at, 9, "Section")
    for tendon in tendons:
        _tendon(canvas, tendon, across, up)
    key = label_tendons(canvas, tendons, across, up)
    supports = geometry["supports"]
    canvas.path(svg.supports(map(across, supports), up(0)), fill="#fff")

    level = up(0) + 4
    points = {x for tendon in tendons for x, _ in tendon["points"]}
    chains = [sorted({0, length, *xs}) for xs in ({*points, *supports}, supports, [])]
    for index, chain in enumerate(chains):
        if chain not in chains[index + 1 :] and is_legible(chain, across):
            level += 22
            draw_dimensions(canvas, chain, across, level)
    caption = f"Lengths ({units['position']}) and heights above the soffit ({units['length']}) are to different scales."
    if any(tendon["jacks"] for tendon in tendons if tendon["system"] != "pretensioned"):
        caption += " An arrow marks a jack."
    if any(is_debonded(tendon) for tendon in tendons):
        caption += " Dashed steel is debonded."
    caption += key
    level += 9
    for line in textwrap.wrap(caption, int(width / (0.86 * svg.text_width("n")))):
        level += 13
        canvas.text(width / 2, level, line)
    return canvas.svg(width, level + 6, "Elevation")


def _placeholder(message: str, width: float) -> str:
    canvas = svg.Canvas()
    canvas.path(svg.rectangle(1, 1, width - 1, 99), svg.RULE, dash=(4, 4))
    canvas.text(width / 2, 54, message)
    return canvas.svg(width, 100, message)


def _deck_outline(geometry: Geometry) -> Outline:
    return geometry["deck"]["outline"] if geometry["deck"] else []


def _rectangle(left: float, right: float, depth: float) -> Outline:
    return [(left, 0), (right, 0), (right, depth), (left, depth)]


def _edges(outline: Outline, level: float) -> list[float]:
    return sorted({round(z, 6) for z, y in outline if abs(y - level) < 1e-6})


def _widths(canvas: svg.Canvas, outline: Outline, voids: Sequence[Outline], across: svg.Scale, up: svg.Scale) -> None:
    overall = [across.low, across.high]
    draw_dimensions(canvas, overall, across, up.end - 12)
    sides = {round(side(z for z, _ in void), 6) for void in voids for side in (min, max)}
    soffit = sorted({*_edges(outline, 0), *(sides if len(sides) <= 4 else ())})
    if 2 <= len(soffit) <= 8 and (len(soffit) > 2 or soffit[-1] - soffit[0] < 0.999 * (across.high - across.low)):
        draw_dimensions(canvas, soffit, across, up(0) + 18)


def _depths(
    canvas: svg.Canvas, outline: Outline, voids: Sequence[Outline], height: float, left: float, up: svg.Scale
) -> None:
    extremes = [side(y for _, y in void) for void in voids for side in (min, max)]
    levels = sorted({round(y, 6) for y in (*(y for _, y in outline), *extremes)})
    overall = [levels[0], levels[-1]]
    chain = sorted({*(levels if len(levels) <= MAX_LEVELS else overall), round(height, 6)})
    if len(chain) > 2:
        draw_dimensions(canvas, chain, up, left - 12, vertical=True)
        left -= 42
    draw_dimensions(canvas, overall, up, left - 14, vertical=True)


def _steel_and_centroid(
    canvas: svg.Canvas,
    geometry: Geometry,
    section: SectionGeometry,
    outline: Outline,
    across: svg.Scale,
    up: svg.Scale,
    scale: float,
) -> None:
    labels: dict[str, float] = {}
    counts: dict[float, int] = {}
    centroid = section["centroid"]
    line = (across.start - 4, up(centroid), across.end + 4, up(centroid))
    canvas.path(svg.segments([line]), svg.MUTED, 0.7, dash=svg.CENTRE_LINE)
    labels[f"centroid at {trimmed(centroid, 4)}"] = centroid
    for layer in geometry["rebar"]:
        y = layer["y"]
        lines = [(across(a) + 2, up(y), across(b) - 2, up(y)) for a, b in _inside(outline, section, y)]
        canvas.path(svg.segments(lines), svg.INK, 2, dash=(2, 4))
        labels[f"bars at {trimmed(y, 4)}"] = y
    for tendon in geometry["tendons"]:
        radius = max(2.2, scale * (tendon["diameter"] or 0) / 2)
        if tendon.get("strands") and (marks := tendon["marks"]):
            for z, y in marks:
                draw_strand(canvas, across(z), up(y), max(1.7, min(radius, 4)), tendon["harped"], is_debonded(tendon))
            height = round(sum(y for _, y in marks) / len(marks), 3)
            counts[height] = counts.get(height, 0) + tendon["strands"]
            continue
        for z, y in tendon["marks"]:
            canvas.circle(across(z), up(y), radius, STEEL if radius < 4 else "#fff", STEEL)
            if radius >= 4:
                canvas.circle(across(z), up(y), radius / 2.5, STEEL, STEEL)
            labels[f"tendon at {trimmed(y, 4)}"] = y
    labels |= {f"{counted(count, 'strand')} at {trimmed(y, 4)}": y for y, count in counts.items()}
    last = up(0) + 2 * LABEL_HEIGHT
    leaders = []
    for label, y in sorted(labels.items(), key=lambda item: item[1]):
        place = min(up(y), last - LABEL_HEIGHT)
        if up(y) - place <= 3 * LABEL_HEIGHT and place > LABEL_HEIGHT / 2:
            last = place
            leaders.append((across.end + 6, up(y), across.end + 16, place))
            canvas.text(across.end + 19, place + 4, label, "start", svg.INK)
    canvas.path(svg.segments(leaders), svg.MUTED, 0.7)


def _inside(outline: Outline, section: SectionGeometry, level: float) -> Iterable[tuple[float, float]]:
    """The stretches of a level that lie in concrete."""
    crossings = sorted(
        z0 + (z1 - z0) * (level - y0) / (y1 - y0)
        for ring in [outline, *section["voids"]]
        for (z0, y0), (z1, y1) in pairwise([*ring, ring[0]])
        if (y0 <= level) != (y1 <= level)
    )
    return zip(crossings[::2], crossings[1::2], strict=False)


def _tendon(canvas: svg.Canvas, tendon: TendonGeometry, across: svg.Scale, up: svg.Scale) -> None:
    path = list(zip(tendon["x"], tendon["y"], strict=True))
    if not path:
        return
    solid = path
    if is_debonded(tendon):
        canvas.path(svg.through((across(x), up(y)) for x, y in path), STEEL, 1.2, dash=(3, 3))
        start, end = tendon["bonded"]
        inner = [(x, y) for x, y in path if start < x < end]
        solid = [(start, height_at(tendon, start)), *inner, (end, height_at(tendon, end))]
    canvas.path(svg.through((across(x), up(y)) for x, y in solid), STEEL, 1.6)
    if tendon["system"] != "pretensioned":
        for side, (x, y), outward in (("left", path[0], -1), ("right", path[-1], 1)):
            data = f"M{across(x):.1f} {up(y) - 4:.1f}v8"
            if side in tendon["jacks"]:
                data += f"m0 -4h{13 * outward}v-2.5l{6 * outward} 2.5l{-6 * outward} 2.5v-2.5"
            canvas.path(data, STEEL, 1.6)
    dots = [(across(x), up(y)) for x, y in tendon["points"]]
    canvas.path("".join(f"M{x - 1.5:.1f} {y - 1.5:.1f}h3v3h-3z" for x, y in dots), STEEL, 1, "#fff")
