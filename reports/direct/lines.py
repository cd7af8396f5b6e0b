"""Text and inline boxes, broken into lines and set on their baselines (CSS 2.1, 9.4.2 and 10.8)."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from reports.direct.boxes import Box, Overlay, Text
from reports.direct.errors import Unsupported
from reports.direct.fonts import shape
from reports.direct.styles import Style

#: The text of a piece that is a box, such as a fraction.
BOX = "\ufffc"
_SPACES = " \u2002\u2003\u2009"
_GLUE = "\u00a0\u2007"
#: Where a line may break: the rules of Unicode's annex 14 that our text meets.
_BREAK = re.compile(
    rf"(?:(?<=[{_SPACES}])|(?<=[-/])(?=[^\W\d])|(?<=\u2013)|(?<={BOX})(?![{_GLUE}-])|(?<=[^{_GLUE}(\[])(?={BOX}))"
    rf"(?=[^{_SPACES})\]}},.;:!?/])"
)
_WHITE_SPACE = re.compile("[ \t\n]+")
_SHARE_BEFORE = {"left": 0.0, "center": 0.5, "right": 1.0}
_ROUNDING = 1e-6


class Setting(NamedTuple):
    """How an inline element stands in its line: its rise above the baseline, and the room that it needs around that."""

    style: Style
    rise: float
    above: float
    below: float
    link: str | None = None

    @classmethod
    def of_block(cls, style: Style) -> "Setting":
        return cls(style, 0.0, style.above, style.below)

    def inside(self, style: Style, above: float, below: float, link: str | None = None) -> "Setting":
        """That of a child which reaches so far above and below its own baseline."""
        rise = self.rise
        if style.vertical_align == "middle":
            rise += (self.style.face.font().x_height * self.style.size + below - above) / 2
        elif style.vertical_align != "baseline":
            rise += style.length(style.vertical_align)
        return Setting(style, rise, max(self.above, above + rise), max(self.below, below - rise), link or self.link)


class Piece(NamedTuple):
    text: str
    setting: Setting
    width: float
    box: Box | None = None


class Paragraph:
    """The inline content between two blocks."""

    def __init__(self, style: Style) -> None:
        self._style = style
        #: The pieces between forced breaks.
        self._lines: list[list[Piece]] = [[]]

    def add_text(self, text: str, setting: Setting) -> None:
        keyword = setting.style.keyword
        if keyword["text-transform"] == "uppercase":
            text = text.upper()
        if keyword["white-space"] == "pre":
            *whole, text = text.split("\n")
            for line in whole:
                self._lines[-1].append(_piece(line, setting))
                self.add_break()
        else:
            text = _WHITE_SPACE.sub(" ", text)
            if not self._lines[-1] or self._lines[-1][-1].text.endswith(" "):
                text = text.lstrip(" ")
        if text:
            self._lines[-1].append(_piece(text, setting))

    def add_box(self, box: Box, style: Style, parent: Setting) -> None:
        baseline = box.height if box.baseline is None else box.baseline
        setting = parent.inside(style, baseline, box.height - baseline)
        # Whether a line may break beside the box depends on the text around it.
        setting = setting._replace(style=parent.style, rise=setting.rise + baseline)
        self._lines[-1].append(Piece(BOX, setting, box.width, box))

    def add_break(self) -> None:
        self._lines.append([])

    def natural_width(self) -> float:
        return max(self._style.indent * (index == 0) + _width(line) for index, line in enumerate(self._lines))

    def set(self, width: float) -> Box:
        box = Box(width)
        indent = self._style.indent
        for pieces in self._lines if self._lines[-1] else self._lines[:-1]:
            fits = indent + _width(pieces) <= width + _ROUNDING
            for line in [pieces] if fits else _wrapped(pieces, width - indent, width):
                self._add_line(box, _trimmed(line), indent)
                indent = 0.0
        return box

    def _add_line(self, box: Box, pieces: Sequence[Piece], indent: float) -> None:
        above = self._style.above
        below = self._style.below
        spare = box.width - indent
        for piece in pieces:
            above = max(above, piece.setting.above)
            below = max(below, piece.setting.below)
            spare -= piece.width
        x = indent + _SHARE_BEFORE[self._style.keyword["text-align"]] * max(0.0, spare)
        box.baseline = box.height + above
        for text, setting, width, inner in pieces:
            style = setting.style
            part = inner or Text(shape(text, style.face), style.size, style.colour)
            box.parts.append((x, box.baseline - setting.rise, part))
            if setting.link:
                box.parts.append((x, box.height, Overlay(Element("a", href=setting.link), width, above + below)))
            x += width
        box.height += above + below


def _piece(text: str, setting: Setting) -> Piece:
    return Piece(text, setting, shape(text, setting.style.face).width * setting.style.size)


def _trimmed(pieces: list[Piece]) -> list[Piece]:
    """Without the space at the end of a line."""
    if pieces and pieces[-1].text.endswith(" ") and pieces[-1].setting.style.keyword["white-space"] != "pre":
        return [*pieces[:-1], _piece(pieces[-1].text[:-1], pieces[-1].setting)]
    return pieces


def _width(pieces: list[Piece]) -> float:
    return sum([piece.width for piece in _trimmed(pieces)])


def _wrapped(pieces: Sequence[Piece], first_width: float, width: float) -> Iterator[list[Piece]]:
    line: list[Piece] = []
    room = first_width
    for word in _words(pieces):
        longer = _joined(line, word)
        if line and _width(longer) > room + _ROUNDING:
            yield line
            longer = word
            room = width
        line = longer
        if _width(line) > room + _ROUNDING and not _may_overrun(line):
            raise Unsupported(f"{''.join(piece.text for piece in line)!r}, which is wider than its line")
    yield line


def _joined(line: list[Piece], word: list[Piece]) -> list[Piece]:
    """Text that was one piece is one again, so that it is kerned and found as a whole."""
    if line and line[-1].setting is word[0].setting and not word[0].box:
        return [*line[:-1], _piece(line[-1].text + word[0].text, word[0].setting), *word[1:]]
    return line + word


def _may_overrun(word: Sequence[Piece]) -> bool:
    """A browser would not break this word either."""
    return all(
        piece.setting.style.keyword["white-space"] != "normal"
        or (piece.setting.style.keyword["overflow-wrap"] == "normal" and piece.text.strip().isalnum())
        for piece in word
    )


def _words(pieces: Sequence[Piece]) -> Iterator[list[Piece]]:
    """What lies between two places at which a line may break."""
    word: list[Piece] = []
    for piece in pieces:
        wraps = piece.setting.style.keyword["white-space"] == "normal"
        may_break = word and (wraps or word[-1].setting.style.keyword["white-space"] == "normal")
        if may_break and _BREAK.match(word[-1].text[-1:] + piece.text[:1], 1):
            yield word
            word = []
        *whole, rest = _BREAK.split(piece.text) if wraps else [piece.text]
        for text in whole:
            yield [*word, _piece(text, piece.setting)]
            word = []
        word.append(_piece(rest, piece.setting) if whole else piece)
    yield word
