"""A small SVG canvas. It uses attributes only, so a drawing needs no style sheet and passes any content policy."""

import math
from base64 import b64encode
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reports.common.lettering import with_joined_letters
from reports.common.notation import escape

Point = tuple[float, float]

INK = "#12263a"
MUTED = "#4b5563"
RULE = "#8b95a1"
GRID = "#e3e6ea"
CONCRETE = "#eceff2"
DECK = "#dde2e8"
BAND = "#dbe4ef"
CENTRE_LINE = (9, 3, 2, 3)
FONT_SIZE = 11
_MARKERS = {
    "circle": "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0z",
    "square": "m-2.7 -2.7h5.4v5.4h-5.4z",
    "diamond": "m0 -3.8l3.8 3.8l-3.8 3.8l-3.8 -3.8z",
    "triangle-up": "m0 -3.8l3.6 6.4h-7.2z",
    "triangle-down": "m0 3.8l3.6 -6.4h-7.2z",
}


@dataclass(frozen=True)
class Scale:
    """Maps the values low..high to the canvas positions start..end."""

    low: float
    high: float
    start: float
    end: float
    log: bool = False

    def __call__(self, value: float) -> float:
        low, high = self.low, self.high
        if self.log:
            value, low, high = math.log(value), math.log(low), math.log(high)
        return self.start + (value - low) / ((high - low) or 1.0) * (self.end - self.start)


def text_width(text: str) -> float:
    """An estimate, for keeping labels apart."""
    return 0.56 * FONT_SIZE * len(text)


def through(points: Iterable[Point | None], closed: bool = False) -> str:
    """Path data through points; None lifts the pen."""
    parts, command = [], "M"
    for point in points:
        if point is not None:
            parts.append(f"{command}{point[0]:.1f} {point[1]:.1f}")
        command = "M" if point is None else "L"
    return "".join(parts) + ("z" if closed and parts else "")


def segments(lines: Iterable[tuple[float, float, float, float]]) -> str:
    return "".join(through([(x0, y0), (x1, y1)]) for x0, y0, x1, y1 in lines)


def rectangle(x0: float, y0: float, x1: float, y1: float) -> str:
    return through([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], closed=True)


def markers(shape: str, points: Iterable[Point]) -> str:
    return "".join(f"M{x:.1f} {y:.1f}{_MARKERS[shape]}" for x, y in points)


def as_image(drawing: str) -> str:
    """An image prints faster than inline SVG, whose every element would go through the style sheet."""
    return f"data:image/svg+xml;base64,{b64encode(with_joined_letters(drawing, FONT_SIZE).encode()).decode()}"


class Canvas:
    def __init__(self) -> None:
        self._parts: list[str] = []

    def path(
        self, data: str, stroke: str = INK, width: float = 1.0, fill: str = "none", dash: Sequence[float] = ()
    ) -> None:
        if data:
            dashes = f' stroke-dasharray="{" ".join(f"{length:g}" for length in dash)}"' if dash else ""
            self._parts.append(f'<path d="{data}" stroke="{stroke}" stroke-width="{width:g}" fill="{fill}"{dashes}/>')

    def circle(self, x: float, y: float, radius: float, fill: str, stroke: str = INK) -> None:
        self._parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{fill}" stroke="{stroke}"/>')

    def text(
        self, x: float, y: float, text: str, anchor: str = "middle", colour: str = MUTED, upward: bool = False
    ) -> None:
        place = f'transform="translate({x:.1f} {y:.1f}) rotate(-90)"' if upward else f'x="{x:.1f}" y="{y:.1f}"'
        self._parts.append(f'<text {place} text-anchor="{anchor}" fill="{colour}">{escape(text)}</text>')

    def label(self, x: float, y: float, text: str, colour: str = INK) -> None:
        """Centred text on a white ground. A label that a line runs through can be misread."""
        half = text_width(text) / 2
        self.path(rectangle(x - half, y - 9, x + half, y + 1), "none", fill="#fff")
        self.text(x, y, text, colour=colour)

    def svg(self, width: float, height: float, label: str) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" width="{width:.0f}" '
            f'height="{height:.0f}" class="drawing" role="img" aria-label="{escape(label)}" fill-rule="evenodd" '
            f'stroke-linejoin="round" font-family="Liberation Sans, Arial, sans-serif" font-size="{FONT_SIZE}">'
            f"{''.join(self._parts)}</svg>"
        )
