"""Dimensioned drawings of the section and the elevation, as inline SVG. Any part of the geometry may be missing."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from losses.result.geometry import Geometry, SectionGeometry, TendonGeometry
from losses.result.types import Units
from reports.common import svg
from reports.common.notation import counted, trimmed, unit_text
from reports.drawings.captions import draw_caption
from reports.drawings.dimensions import LABEL_HEIGHT, draw_dimensions
from reports.drawings.elevation import dimensioned_elevation, side_view_of
from reports.drawings.strands import STEEL, draw_strand, is_debonded

Outline = Sequence[Sequence[float]]

MAX_LEVELS = 7  # an outline with more, such as a curved one, gets its overall depth alone


def section_svg(geometry: Geometry | None, units: Units, width: float = 440) -> str:
    """The section at `geometry["cut"]`. For another position, take the geometry of `losses.preview(document, at)`."""
    if not geometry or not (section := geometry["section"]):
        return _placeholder("The section is drawn here once its dimensions are complete.", width)
    depth = section["depth"]
    outline = section["outline"] or _rectangle(-depth / 4, depth / 4, depth)
    voids = section["voids"]
    deck = _deck_outline(geometry)
    height = max(y for _, y in (*outline, *deck))
    zs, ys = zip(*outline, *deck, *_external_extent(geometry, depth), strict=True)
    scale = min((width - 196) / ((max(zs) - min(zs)) or depth), 190 / (max(ys) - min(ys)))
    half = scale * (max(zs) - min(zs)) / 2
    across = svg.Scale(min(zs), max(zs), width / 2 - 18 - half, width / 2 - 18 + half)
    up = svg.Scale(min(ys), max(ys), 30 + scale * (max(ys) - min(ys)), 30)

    def shape(points: Outline) -> str:
        return svg.through(((across(z), up(y)) for z, y in points), closed=True)

    canvas = svg.Canvas()
    canvas.path(shape(deck), fill=svg.DECK)
    if section["outline"]:
        canvas.path("".join(map(shape, [outline, *voids])), width=1.2, fill=svg.CONCRETE)
        _widths(canvas, outline, voids, deck, across, up)
    else:
        canvas.path(shape(outline), svg.RULE, fill=svg.CONCRETE, dash=(4, 3))
        canvas.text(width / 2 - 18, 20, "Given by its properties: the width is not to scale")
    # Within a taper the dimensions are not round numbers, and five figures would not fit.
    _depths(canvas, outline, voids, height, across.start, up, 4 if "elevation" in geometry else 5)
    _steel_and_centroid(canvas, geometry, section, outline, across, up, scale)
    caption = f"Dimensions and heights above the soffit ({unit_text(units['length'])})"
    if geometry["cut"] is not None and (geometry["tendons"] or "elevation" in geometry):
        caption = f"At x = {trimmed(geometry['cut'])} {units['position']}. {caption}"
    level = up.start + 46
    canvas.text(width / 2, level, caption)
    if any(_is_placed_to_suit(tendon) for tendon in geometry["tendons"]):
        level = draw_caption(canvas, "An external tendon with no z is placed to suit the drawing.", width, level)
    return canvas.svg(width, level + 6, "Cross-section")


def elevation_svg(geometry: Geometry | None, units: Units, width: float = 700) -> str:
    """The member from the side, with every support, joint and tendon that it has at any age."""
    if not geometry or not geometry["length"]:
        return _placeholder("The elevation is drawn here once the member has a length.", width)
    return dimensioned_elevation(side_view_of(geometry, width), geometry, units)


def _placeholder(message: str, width: float) -> str:
    canvas = svg.Canvas()
    canvas.path(svg.rectangle(1, 1, width - 1, 99), svg.RULE, dash=(4, 4))
    canvas.text(width / 2, 54, message)
    return canvas.svg(width, 100, message)


def _deck_outline(geometry: Geometry) -> Outline:
    return geometry["deck"]["outline"] if geometry["deck"] else []


def _external_extent(geometry: Geometry, depth: float) -> Outline:
    """The corners of a box round each external tendon."""
    return [
        (z + side * reach, y + side * reach)
        for tendon in geometry["tendons"]
        if tendon["system"] == "external"
        for reach in [max((tendon["diameter"] or 0) / 2, 0.02 * depth)]
        for z, y in tendon["marks"]
        for side in (-1, 1)
    ]


def _is_placed_to_suit(tendon: TendonGeometry) -> bool:
    return tendon["system"] == "external" and not any(tendon["z"]) and any(z for z, _ in tendon["marks"])


def _rectangle(left: float, right: float, depth: float) -> Outline:
    return [(left, 0), (right, 0), (right, depth), (left, depth)]


def _edges(outline: Outline, level: float) -> list[float]:
    return sorted({round(z, 6) for z, y in outline if abs(y - level) < 1e-6})


def _widths(
    canvas: svg.Canvas, outline: Outline, voids: Sequence[Outline], deck: Outline, across: svg.Scale, up: svg.Scale
) -> None:
    overall = [side(z for z, _ in (*outline, *deck)) for side in (min, max)]
    draw_dimensions(canvas, overall, across, up.end - 12)
    sides = {round(side(z for z, _ in void), 6) for void in voids for side in (min, max)}
    soffit = sorted({*_edges(outline, 0), *(sides if len(sides) <= 4 else ())})
    if 2 <= len(soffit) <= 8 and (len(soffit) > 2 or soffit[-1] - soffit[0] < 0.999 * (overall[1] - overall[0])):
        draw_dimensions(canvas, soffit, across, up.start + 18)


def _depths(
    canvas: svg.Canvas,
    outline: Outline,
    voids: Sequence[Outline],
    height: float,
    left: float,
    up: svg.Scale,
    figures: int,
) -> None:
    extremes = [side(y for _, y in void) for void in voids for side in (min, max)]
    levels = sorted({round(y, 6) for y in (*(y for _, y in outline), *extremes)})
    overall = [levels[0], levels[-1]]
    chain = sorted({*(levels if len(levels) <= MAX_LEVELS else overall), round(height, 6)})
    if len(chain) > 2:
        draw_dimensions(canvas, chain, up, left - 12, vertical=True, figures=figures)
        left -= 42
    draw_dimensions(canvas, overall, up, left - 14, vertical=True, figures=figures)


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
            labels[f"{_kind(tendon)} at {trimmed(y, 4)}"] = y
    labels |= {f"{counted(count, 'strand')} at {trimmed(y, 4)}": y for y, count in counts.items()}
    last = up.start + 2 * LABEL_HEIGHT
    leaders = []
    for label, y in sorted(labels.items(), key=lambda item: item[1]):
        place = min(up(y), last - LABEL_HEIGHT)
        if up(y) - place <= 3 * LABEL_HEIGHT and place > LABEL_HEIGHT / 2:
            last = place
            leaders.append((across.end + 6, up(y), across.end + 16, place))
            canvas.text(across.end + 19, place + 4, label, "start", svg.INK)
    canvas.path(svg.segments(leaders), svg.MUTED, 0.7)


def _kind(tendon: TendonGeometry) -> str:
    if "removed_age" in tendon:
        return "temporary"
    return "external" if tendon["system"] == "external" else "tendon"


def _inside(outline: Outline, section: SectionGeometry, level: float) -> Iterable[tuple[float, float]]:
    """The stretches of a level that lie in concrete."""
    crossings = sorted(
        z0 + (z1 - z0) * (level - y0) / (y1 - y0)
        for ring in [outline, *section["voids"]]
        for (z0, y0), (z1, y1) in pairwise([*ring, ring[0]])
        if (y0 <= level) != (y1 <= level)
    )
    return zip(crossings[::2], crossings[1::2], strict=False)
