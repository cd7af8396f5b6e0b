"""The computed style of an element, for the properties that our tables use. Lengths are CSS pixels."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from reports.direct.boxes import Colour, colour_of
from reports.direct.errors import Unsupported
from reports.direct.fonts import Face

SIDES = ("top", "right", "bottom", "left")
#: Longhand properties, each with the words of its value.
Declarations = Mapping[str, tuple[str, ...]]

_PIXELS = {"px": 1.0, "pt": 96 / 72, "mm": 96 / 25.4}
_LENGTH = re.compile(r"(-?[\d.]+)([a-z%]*)")
#: The keywords that are understood. The first is the initial one.
_KEYWORDS = {
    "display": ("inline", "inline-block", "block", "table"),
    "box-sizing": ("content-box", "border-box"),
    "table-layout": ("auto", "fixed"),
    "border-collapse": ("separate",),
    "break-inside": ("auto", "avoid"),
    "break-after": ("auto", "avoid"),
    "break-before": ("auto", "avoid"),
    "font-weight": ("normal", "bold"),
    "font-style": ("normal", "italic"),
    "font-kerning": ("auto", "none"),
    "text-align": ("left", "center", "right"),
    "text-decoration": ("none",),
    "text-transform": ("none", "uppercase"),
    "white-space": ("normal", "nowrap", "pre"),
    "overflow-wrap": ("normal", "break-word"),
    "object-fit": ("fill", "contain"),
    "position": ("static", "running(title-block)"),
}
_INHERITED = {"font-weight", "font-style", "font-kerning", "font-family", "line-height", "color", "border-spacing"}
_INHERITED |= {"text-align", "text-transform", "white-space", "overflow-wrap"}
_KNOWN = {*_KEYWORDS, *_INHERITED, "font-size", "text-indent", "vertical-align", "width", "height"}
_KNOWN |= {"background", "border-radius"}
_KNOWN |= {f"{edge}-{side}" for edge in ("margin", "padding") for side in SIDES}
_KNOWN |= {f"border-{side}-{part}" for side in SIDES for part in ("width", "style", "color")}


class Edges(NamedTuple):
    top: float
    right: float
    bottom: float
    left: float


class Style:
    def __init__(self, own: Declarations, parent: "Style | None") -> None:
        if unknown := own.keys() - _KNOWN:
            raise Unsupported(", ".join(sorted(unknown)))
        above: Declarations = parent.declared if parent else {}
        self.declared: Declarations = {name: above[name] for name in _INHERITED & above.keys()} | {
            name: above.get(name, ()) if words == ("inherit",) else words for name, words in own.items()
        }
        self.keyword = {name: self.word(name, allowed[0]) for name, allowed in _KEYWORDS.items()}
        for name, keyword in self.keyword.items():
            if keyword not in _KEYWORDS[name]:
                raise Unsupported(f"{name}: {keyword}")
        self.display = self.keyword["display"]
        self.vertical_align = self.word("vertical-align", "baseline")
        self.colour = _opaque(self.word("color", "black"))
        self._set_font(own, parent)
        inherited_indent = parent.indent if parent else 0.0
        self.indent: float = self.length(self.word("text-indent")) if "text-indent" in own else inherited_indent
        self._set_edges()

    def _set_font(self, own: Declarations, parent: "Style | None") -> None:
        self.face = Face(
            self.word("font-family").strip('"'),
            self.keyword["font-weight"] == "bold",
            self.keyword["font-style"] == "italic",
            self.keyword["font-kerning"] != "none",
        )
        font = self.face.font()
        self.size: float = parent.size if parent else 16.0
        if "font-size" in own:
            self.size = self.length(self.word("font-size"), self.size)
        if not re.fullmatch(r"[\d.]+", line_height := self.word("line-height", "normal")):
            raise Unsupported(f"line-height: {line_height}")
        #: How far a line of this text reaches above and below its baseline.
        self.above = self.size * (float(line_height) + font.ascent - font.descent) / 2
        self.below = self.size * float(line_height) - self.above

    def _set_edges(self) -> None:
        styles = [self.word(f"border-{side}-style", "none") for side in SIDES]
        if set(styles) - {"none", "solid"}:
            raise Unsupported("a border that is not solid")
        widths = [self.length(self.word(f"border-{side}-width", "3px")) for side in SIDES]
        self.border = Edges(*(width if style == "solid" else 0 for width, style in zip(widths, styles, strict=True)))
        self.border_colours = [self.colour_in(f"border-{side}-color") for side in SIDES]
        self.margin = Edges(*(self.length(self.word(f"margin-{side}", "0")) for side in SIDES))
        padding = [self.length(self.word(f"padding-{side}", "0")) for side in SIDES]
        #: From the outside of the border to the content.
        self.inset = Edges(*map(sum, zip(self.border, padding, strict=True)))
        self.background = tuple(word for word in self.declared.get("background", ()) if word != "none")
        self.is_decorated = bool(self.background) or any(self.border)

    def word(self, name: str, initial: str = "") -> str:
        words = self.declared.get(name)
        return words[0] if words else initial

    def colour_in(self, name: str) -> Colour:
        return _opaque(word) if (word := self.word(name)) else self.colour

    def length(self, text: str, whole: float | None = None) -> float:
        """`whole` is what a percentage refers to."""
        match = _LENGTH.fullmatch(text)
        if match and match[2] == "em":
            return float(match[1]) * self.size
        if match and match[2] == "ch":
            return float(match[1]) * self.size * self.face.font().advances["0"]
        if match and match[2] == "%" and whole is not None:
            return float(match[1]) * whole / 100
        return absolute_length(text)

    def width(self, available: float) -> float | None:
        """That of the content, if the style gives one."""
        return self._content("width", available, self.inset.left + self.inset.right)

    def room(self, available: float) -> float:
        """The width of a block's content."""
        width = self.width(available)
        return available - self.sides if width is None else width

    def height(self) -> float | None:
        return self._content("height", None, self.inset.top + self.inset.bottom)

    @property
    def sides(self) -> float:
        return self.margin.left + self.inset.left + self.inset.right + self.margin.right

    def _content(self, name: str, whole: float | None, insets: float) -> float | None:
        if (text := self.word(name, "auto")) == "auto":
            return None
        return max(0.0, self.length(text, whole) - (insets if self.keyword["box-sizing"] == "border-box" else 0))


def absolute_length(text: str) -> float:
    if text == "0":
        return 0.0
    match = _LENGTH.fullmatch(text)
    if not match or match[2] not in _PIXELS:
        raise Unsupported(f"the length {text}")
    return float(match[1]) * _PIXELS[match[2]]


def _opaque(text: str) -> Colour:
    colour = colour_of(text)
    if colour.alpha < 1:
        raise Unsupported(f"the colour {text}")
    return colour
