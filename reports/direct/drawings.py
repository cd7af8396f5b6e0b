"""The SVG that reports/common/svg.py writes, as a box in the units of its viewBox."""

import re
from base64 import b64decode
from collections.abc import Mapping
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError, fromstring

from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import parse_path

from reports.direct.boxes import Box, Shape, Text, colour_of
from reports.direct.errors import Unsupported
from reports.direct.fonts import Face, shape

SVG = "http://www.w3.org/2000/svg"
_PAINT = {"fill", "fill-rule", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin"}
_ROOT = {"viewBox", "width", "height", "preserveAspectRatio", "class", "role", "aria-label", "font-family", "font-size"}
_ATTRIBUTES = {
    f"{{{SVG}}}svg": _PAINT | _ROOT,
    f"{{{SVG}}}path": _PAINT | {"d"},
    f"{{{SVG}}}circle": _PAINT | {"cx", "cy", "r"},
    f"{{{SVG}}}text": {"x", "y", "transform", "text-anchor", "fill"},
}
_BEFORE_ANCHOR = {"start": 0.0, "middle": 0.5, "end": 1.0}
_JOINS = {"miter": 0, "round": 1, "bevel": 2}
_UPWARD = re.compile(r"translate\((\S+) (\S+)\) rotate\(-90\)")
_POLYLINES = re.compile(r"(?:[ML]-?\d+\.\d+ -?\d+\.\d+z?)+")
_POINT = re.compile(r"([ML])([^MLz]+)")


def read_svg(address: str) -> Element:
    kind, _, data = address.partition(",")
    if kind not in ("data:image/svg+xml", "data:image/svg+xml;base64"):
        raise Unsupported("an image that is no drawing")
    try:
        return fromstring(b64decode(data) if kind.endswith("base64") else unquote(data))
    except (ParseError, ValueError) as error:
        raise Unsupported("a damaged drawing") from error


def set_drawing(svg: Element) -> Box:
    for element in svg.iter():
        if element.tag not in _ATTRIBUTES or element.attrib.keys() - _ATTRIBUTES[element.tag]:
            raise Unsupported(f"{element.tag} with {', '.join(element.attrib)}")
    try:
        _, _, width, height = map(float, svg.attrib["viewBox"].split())
        box = Box(width, height)
        for element in svg:
            attributes = svg.attrib | element.attrib
            if len(element):
                raise Unsupported("nested elements in a drawing")
            if element.tag.endswith("text"):
                box.parts.append(_label(element.text or "", attributes))
            else:
                box.parts.append((0, 0, _shape(attributes)))
    except (KeyError, ValueError) as error:
        raise Unsupported(f"{error} in a drawing") from error
    return box


def _label(text: str, attributes: Mapping[str, str]) -> tuple[float, float, Text]:
    size = float(attributes["font-size"])
    shaped = shape(re.sub("[ \t\n]+", " ", text).strip(" "), Face(attributes["font-family"].partition(",")[0]))
    before = _BEFORE_ANCHOR[attributes["text-anchor"]] * shaped.width * size
    colour = colour_of(attributes["fill"])
    if turned := _UPWARD.fullmatch(attributes.get("transform", "")):
        return float(turned[1]), float(turned[2]) + before, Text(shaped, size, colour, upward=True)
    if "transform" in attributes:
        raise Unsupported(attributes["transform"])
    return float(attributes["x"]) - before, float(attributes["y"]), Text(shaped, size, colour)


def _shape(attributes: Mapping[str, str]) -> Shape:
    fill = attributes.get("fill", "black")
    stroke = attributes.get("stroke", "none")
    width = float(attributes.get("stroke-width", 1))
    is_stroked = stroke != "none" and width > 0
    state = ""
    painting = "n"
    alpha = 1.0
    if is_stroked:
        join = _JOINS[attributes.get("stroke-linejoin", "miter")]
        dashes = " ".join(f"{float(length):.2f}" for length in attributes.get("stroke-dasharray", "").split())
        state = f"{colour_of(stroke).rgb} RG {width:.2f} w {join} j [{dashes}] 0 d "
        painting = "S"
    if fill != "none":
        rgb, alpha = colour_of(fill)
        state += f"{rgb} rg "
        painting = ("B" if is_stroked else "f") + ("*" if attributes.get("fill-rule") == "evenodd" else "")
    return Shape(f"{state}{_path(attributes.get('d') or _circle(attributes))}{painting}", alpha)


def _circle(attributes: Mapping[str, str]) -> str:
    x, y, r = (float(attributes[name]) for name in ("cx", "cy", "r"))
    return f"M{x - r} {y}a{r} {r} 0 1 0 {2 * r} 0a{r} {r} 0 1 0 {-2 * r} 0z"


def _path(data: str) -> str:
    if _POLYLINES.fullmatch(data):
        # Curves and hatching hold nearly all the points, and need only their words turned round.
        return _POINT.sub(r"\2 \1 ", data).lower().replace("z", "h ")
    pen = _Pen()
    parse_path(data, pen)
    return "".join(pen.operators)


class _Pen(BasePen):
    def __init__(self) -> None:
        super().__init__()
        self.operators: list[str] = []

    def _add(self, operator: str, *points: tuple[float, float]) -> None:
        self.operators += [*(f"{x:.2f} {y:.2f} " for x, y in points), f"{operator} "]

    def _moveTo(self, point: tuple[float, float]) -> None:
        self._add("m", point)

    def _lineTo(self, point: tuple[float, float]) -> None:
        self._add("l", point)

    def _curveToOne(self, *points: tuple[float, float]) -> None:
        self._add("c", *points)

    def _closePath(self) -> None:
        self._add("h")
