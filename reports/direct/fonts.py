"""The fonts of the printed documents: which of them has a letter, and how wide a text is."""

import unicodedata
from functools import cache, lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from fontTools.ttLib import TTFont
from PIL import ImageFont

from reports.direct.errors import Unsupported

_LIBERATION = ("-Regular", "-Italic", "-Bold", "-BoldItalic")
#: For each family, its files and those that stand in for a missing letter: plain, italic, bold and bold italic.
_FILES = {
    "Liberation Sans": (
        [f"LiberationSans{face}" for face in _LIBERATION],
        [f"DejaVuSansCondensed{face}" for face in ("", "-Oblique", "-Bold", "-BoldOblique")],
    ),
    "Liberation Serif": (
        [f"LiberationSerif{face}" for face in _LIBERATION],
        [f"DejaVuSerifCondensed{face}" for face in ("", "-Italic", "-Bold", "-BoldItalic")],
    ),
}
#: A font may lack these spaces. Each is as wide as a share of the em, or as another character.
_SPACES: dict[str, float | str] = {"\u2002": 1 / 2, "\u2003": 1.0, "\u2007": "0", "\u2008": ".", "\u2009": 1 / 5}


class Font:
    """One TrueType file. Its measures are in ems."""

    def __init__(self, name: str, path: str) -> None:
        self.name = name
        self.file = TTFont(path)
        self.em: int = self.file["head"].unitsPerEm
        self.ascent: float = self.file["hhea"].ascent / self.em
        self.descent: float = -self.file["hhea"].descent / self.em
        self.glyphs = {chr(code): glyph for code, glyph in self.file.getBestCmap().items() if _stands_alone(code)}
        metrics = self.file["hmtx"].metrics
        self.advances: dict[str, float] = {letter: metrics[glyph][0] / self.em for letter, glyph in self.glyphs.items()}
        for space, width in _SPACES.items():
            self.glyphs[space] = self.glyphs[" "]
            self.advances[space] = self.advances[width] if isinstance(width, str) else width
        self.x_height: float = self.file["glyf"][self.glyphs["x"]].yMax / self.em
        self._pairs = self.file["kern"].kernTables[0].kernTable if "kern" in self.file else {}

    def kerning(self, text: str) -> list[float]:
        """What is added between each letter and the next."""
        return [self._pairs.get(pair, 0) / self.em for pair in pairwise(map(self.glyphs.get, text))]


class Face(NamedTuple):
    family: str
    bold: bool = False
    italic: bool = False
    kerned: bool = True

    def font(self, stand_in: bool = False) -> Font:
        if self.family not in _FILES:
            raise Unsupported(f"the font {self.family}")
        name = _FILES[self.family][stand_in][2 * self.bold + self.italic]
        if font := _load(name):
            return font
        raise Unsupported(f"the font {name}, which is not installed")


class Run(NamedTuple):
    """Text in one font. `shown` is the operand of the PDF's TJ, in which a letter's code is its code point."""

    font: Font
    text: str
    shown: str


class Shaped(NamedTuple):
    """`width` is in ems."""

    width: float
    runs: tuple[Run, ...]


@lru_cache(maxsize=4096)
def shape(text: str, face: Face) -> Shaped:
    own = face.font()
    width = 0.0
    runs = []
    for is_own, letters in groupby(text, own.glyphs.__contains__):
        part = "".join(letters)
        font = own if is_own else face.font(stand_in=True)
        if not font.glyphs.keys() >= set(part):
            raise Unsupported(f"a letter of {part!r}")
        kerning = font.kerning(part) if face.kerned else []
        width += sum(map(font.advances.__getitem__, part)) + sum(kerning)
        runs.append(Run(font, part, _shown(part, kerning)))
    return Shaped(width, tuple(runs))


def _shown(text: str, kerning: list[float]) -> str:
    shown = ""
    start = 0
    for end, added in enumerate(kerning, 1):
        if added:
            shown += f"<{text[start:end].encode('utf-16-be').hex()}>{-1000 * added:.0f}"
            start = end
    return f"[{shown}<{text[start:].encode('utf-16-be').hex()}>]"


def _stands_alone(code: int) -> bool:
    """Marks, controls and letters that run from right to left need Pango."""
    letter = chr(code)
    return (
        code <= 0xFFFF
        and unicodedata.category(letter) not in ("Mn", "Mc", "Me", "Cc", "Cf", "Co", "Cn", "Zl", "Zp")
        and unicodedata.bidirectional(letter) not in ("R", "AL", "AN")
    )


@cache
def _load(name: str) -> Font | None:
    try:
        # Pillow looks through the system's folders of fonts.
        return Font(name, str(ImageFont.truetype(f"{name}.ttf").path))
    except OSError:
        return None
