"""Devanagari in a printed drawing.

WeasyPrint sets the text of an SVG letter by letter, which tears apart a script whose letters join and change places.
Such a label is set here instead, and goes into the drawing as a picture.
"""

import html
import io
import math
import re
from base64 import b64encode

_LABEL = re.compile(r'<text x="([-\d.]+)" y="([-\d.]+)" text-anchor="(\w+)" fill="([^"]+)">([^<]*)</text>')
_DEVANAGARI = re.compile("([\u0900-\u097f][\u0900-\u097f\u200c\u200d]*)")
_FONTS = ("LiberationSans-Regular.ttf", "Lohit-Devanagari.ttf")
_PIXELS = 8  # to a unit of the drawing: some 750 to the inch on paper
_BEFORE_ANCHOR = {"start": 0.0, "middle": 0.5, "end": 1.0}


def with_joined_letters(drawing: str, size: float) -> str:
    if not _DEVANAGARI.search(drawing):
        return drawing
    return _LABEL.sub(lambda label: (_DEVANAGARI.search(label[5]) and _picture(label, size)) or label[0], drawing)


def _picture(label: re.Match[str], size: float) -> str | None:
    """None on a machine without the fonts."""
    from PIL import Image, ImageDraw, ImageFont

    try:
        fonts = [ImageFont.truetype(name, size * _PIXELS) for name in _FONTS]
    except OSError:
        return None
    x, y, anchor, colour, text = label.groups()
    pieces = [(piece, fonts[index % 2]) for index, piece in enumerate(_DEVANAGARI.split(html.unescape(text)))]
    length = sum(font.getlength(piece) for piece, font in pieces) / _PIXELS
    margin, above, height = 2, math.ceil(1.3 * size), math.ceil(2 * size)
    width = math.ceil(length) + 2 * margin
    picture = Image.new("RGBA", (width * _PIXELS, height * _PIXELS))
    pen, place = ImageDraw.Draw(picture), float(margin * _PIXELS)
    for piece, font in pieces:
        pen.text((place, above * _PIXELS), piece, colour, font, anchor="ls")
        place += font.getlength(piece)
    picture.save(file := io.BytesIO(), "PNG")
    left = float(x) - _BEFORE_ANCHOR[anchor] * length - margin
    return (
        f'<image x="{left:.1f}" y="{float(y) - above:.1f}" width="{width}" height="{height}" '
        f'href="data:image/png;base64,{b64encode(file.getvalue()).decode()}"/>'
    )
