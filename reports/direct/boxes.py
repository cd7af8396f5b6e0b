"""What is drawn, and where. Lengths are CSS pixels, and y runs down from a box's top left corner."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from tinycss2.color3 import parse_color

from reports.direct.errors import Unsupported
from reports.direct.fonts import Shaped


class Colour(NamedTuple):
    """`rgb` is three operands of the PDF."""

    rgb: str
    alpha: float


class Text(NamedTuple):
    """It is placed by the start of its baseline."""

    shaped: Shaped
    size: float
    colour: Colour
    upward: bool = False


class Shape(NamedTuple):
    """PDF operators, and the opacity of what they fill."""

    operators: str
    alpha: float = 1.0


class Overlay(NamedTuple):
    """An element that WeasyPrint puts on top, in room that is kept for it: a link, a logo or the page's number."""

    element: Element
    width: float
    height: float


@dataclass(slots=True)
class Box:
    """`baseline` is that of its last line, if it has one."""

    width: float
    height: float = 0.0
    baseline: float | None = None
    parts: list[tuple[float, float, "Box | Text | Shape | Overlay"]] = field(default_factory=list)

    def stack(self, box: "Box", x: float = 0.0) -> None:
        """Puts a box under what this one holds."""
        self.parts.append((x, self.height, box))
        if box.baseline is not None:
            self.baseline = self.height + box.baseline
        self.height += box.height

    def flattened(self, left: float = 0.0, top: float = 0.0) -> Iterator[tuple[float, float, Text | Shape | Overlay]]:
        """In the order of drawing, which is that of reading."""
        for x, y, part in self.parts:
            if isinstance(part, Box):
                yield from part.flattened(left + x, top + y)
            else:
                yield left + x, top + y, part


@lru_cache(maxsize=256)
def colour_of(text: str) -> Colour:
    colour = parse_color(text)
    if not isinstance(colour, tuple):
        raise Unsupported(f"the colour {text}")
    red, green, blue, alpha = colour
    return Colour(f"{red:.4f} {green:.4f} {blue:.4f}", alpha)
