"""The background and the border of a box."""

from functools import lru_cache

from reports.direct.boxes import Box, Shape
from reports.direct.drawings import read_svg, set_drawing
from reports.direct.errors import Unsupported
from reports.direct.styles import Edges, Style

#: How far from a corner the control points of a quarter ellipse lie, as a share of its radius.
_CONTROL = 0.4477


def framed(content: Box, style: Style, height: float | None = None, drop: float = 0.0) -> Box:
    """With its padding, border and margin. The content stands `drop` below the top of a `height` that is given."""
    margin = style.margin
    inset = style.inset
    width = inset.left + content.width + inset.right
    height = inset.top + (content.height if height is None else height) + inset.bottom
    top = margin.top + inset.top + drop
    box = Box(margin.left + width + margin.right, margin.top + height + margin.bottom)
    if content.baseline is not None:
        box.baseline = top + content.baseline
    if style.is_decorated:
        box.parts.append((margin.left, margin.top, decoration(style, width, height)))
    box.parts.append((margin.left + inset.left, top, content))
    return box


def decoration(style: Style, width: float, height: float) -> Shape:
    if "border-radius" in style.declared:
        return Shape(_rounded_border(style, width, height))
    operators = _background(style, width, height) if style.background else ""
    top, right, bottom, left = style.border
    between = width - left - right
    sides = [
        (left, 0, between, top),
        (width - right, 0, right, height),
        (left, height - bottom, between, bottom),
        (0, 0, left, height),
    ]
    for thickness, colour, side in zip(style.border, style.border_colours, sides, strict=True):
        if thickness:
            operators += f"{colour.rgb} rg {_rectangle(*side)}f "
    return Shape(operators)


def _background(style: Style, width: float, height: float) -> str:
    match style.background:
        case (_,):
            return f"{style.colour_in('background').rgb} rg {_rectangle(0, 0, width, height)}f "
        case (url, "0", "0", "/", across, down, "no-repeat") if url.startswith('url("') and not any(style.border):
            size = style.length(across, width), style.length(down, height)
            drawing, operators = _stretchable(url[5:-2])
            scale = f"{size[0] / drawing.width:.4f} 0 0 {size[1] / drawing.height:.4f} 0 0 cm"
            return f"q {_rectangle(0, 0, *size)}W n {scale} {operators} Q "
    raise Unsupported(f"background: {' '.join(style.background)}")


@lru_cache(maxsize=4)
def _stretchable(address: str) -> tuple[Box, str]:
    """A background of plain shapes, such as the sign of a root."""
    svg = read_svg(address)
    drawing = set_drawing(svg)
    shapes = [part.operators for _, _, part in drawing.parts if isinstance(part, Shape) and part.alpha == 1]
    if svg.get("preserveAspectRatio") != "none" or len(shapes) < len(drawing.parts):
        raise Unsupported("a background image")
    return drawing, " ".join(shapes)


def _rounded_border(style: Style, width: float, height: float) -> str:
    radii = style.declared["border-radius"]
    if style.background or len(set(style.border_colours)) > 1 or radii[1:-1] != (("/",) if len(radii) > 1 else ()):
        raise Unsupported("a rounded box of this kind")
    across = style.length(radii[0], width)
    down = style.length(radii[-1], height)
    scale = 1 / max(1.0, 2 * across / width, 2 * down / height)
    across *= scale
    down *= scale
    border = style.border
    outer = _rounded(Edges(0, width, height, 0), across, down)
    inside = Edges(border.top, width - border.right, height - border.bottom, border.left)
    inner = _rounded(inside, max(0.0, across - border.left), max(0.0, down - border.top))
    # Between two brackets the outlines coincide, and a viewer would show a hairline there.
    ends = _rectangle(0, 0, across, height) + _rectangle(width - across, 0, across, height)
    clip = "" if border.top else f"{ends}W n "
    return f"{clip}{style.border_colours[0].rgb} rg {outer}{inner}f*"


def _rounded(edges: Edges, across: float, down: float) -> str:
    top, right, bottom, left = edges
    x = _CONTROL * across
    y = _CONTROL * down
    steps = (
        ("m", left + across, top),
        ("l", right - across, top),
        ("c", right - x, top, right, top + y, right, top + down),
        ("l", right, bottom - down),
        ("c", right, bottom - y, right - x, bottom, right - across, bottom),
        ("l", left + across, bottom),
        ("c", left + x, bottom, left, bottom - y, left, bottom - down),
        ("l", left, top + down),
        ("c", left, top + y, left + x, top, left + across, top),
    )
    return "".join("".join([f"{number:.2f} " for number in step[1:]]) + f"{step[0]} " for step in steps)


def _rectangle(x: float, y: float, width: float, height: float) -> str:
    return f"{x:.2f} {y:.2f} {width:.2f} {height:.2f} re "
