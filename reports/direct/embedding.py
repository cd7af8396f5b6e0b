"""A font as PDF objects, with only the letters that were used (ISO 32000-1, 9.7 and 9.10.3)."""

import hashlib
import struct
from collections.abc import Iterable, Sequence
from io import BytesIO
from itertools import accumulate

import pydyf
from fontTools.ttLib.sfnt import SFNTWriter
from fontTools.ttLib.tables._g_l_y_f import Glyph

from reports.direct.fonts import Font

_SYMBOLIC = 4
_MAX_PAIRS = 100  # in one block of a CMap


def embed(pdf: pydyf.PDF, font: Font, used: Iterable[str]) -> bytes:
    """Gives the font's reference. A letter's CID is its code point."""

    def added(entry: pydyf.Object) -> bytes:
        pdf.add_object(entry)
        return entry.reference

    def stream(data: bytes, **extra: int) -> bytes:
        return added(pydyf.Stream([data], extra, compress=True))

    letters = sorted(used)
    tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256("".join(letters).encode()).digest()[:6])
    name = f"/{tag}+{font.name}"
    head = font.file["head"]
    program = _subset(font, letters)
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": name,
        "Flags": _SYMBOLIC,
        "FontBBox": pydyf.Array(1000 * edge // font.em for edge in (head.xMin, head.yMin, head.xMax, head.yMax)),
        "ItalicAngle": font.file["post"].italicAngle,
        "Ascent": round(1000 * font.ascent),
        "Descent": round(-1000 * font.descent),
        "CapHeight": round(1000 * font.ascent),
        "StemV": 80,
        "FontFile2": stream(program, Length1=len(program)),
    }
    glyphs = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": name,
        "CIDSystemInfo": "<</Registry (Adobe)/Ordering (Identity)/Supplement 0>>",
        "FontDescriptor": added(pydyf.Dictionary(descriptor)),
        "W": pydyf.Array(f"{ord(letter)} [{1000 * font.advances[letter]:.2f}]" for letter in letters),
        "CIDToGIDMap": stream(_glyph_numbers(font, letters)),
    }
    composite = {
        "Type": "/Font",
        "Subtype": "/Type0",
        "BaseFont": name,
        "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([added(pydyf.Dictionary(glyphs))]),
        "ToUnicode": stream(_to_unicode(letters)),
    }
    return added(pydyf.Dictionary(composite))


def _glyph_numbers(font: Font, letters: Sequence[str]) -> bytes:
    numbers = bytearray(2 * ord(letters[-1]) + 2)
    for letter in letters:
        struct.pack_into(">H", numbers, 2 * ord(letter), font.file.getGlyphID(font.glyphs[letter]))
    return bytes(numbers)


def _to_unicode(letters: Sequence[str]) -> bytes:
    """Every kind of space reads as a plain one, so that a search for "45 MPa" finds it."""
    pairs = [f"<{ord(letter):04x}> <{ord(' ' if letter.isspace() else letter):04x}>" for letter in letters]
    lines = [
        "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap",
        "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def",
        "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def",
        "1 begincodespacerange\n<0000> <ffff>\nendcodespacerange",
    ]
    for start in range(0, len(pairs), _MAX_PAIRS):
        block = pairs[start : start + _MAX_PAIRS]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    lines.append("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend")
    return "\n".join(lines).encode()


def _subset(font: Font, letters: Sequence[str]) -> bytes:
    """The font with every other glyph left empty. fontTools' own subsetter would add a third to a sheet's time."""
    outlines = _outlines(font, [".notdef", *(font.glyphs[letter] for letter in letters)])
    count = max(outlines) + 1
    glyphs = [b""] * count
    metrics = bytearray(4 * count)
    for number, outline in outlines.items():
        glyphs[number] = outline + bytes(-len(outline) % 4)
        struct.pack_into(">Hh", metrics, 4 * number, *font.file["hmtx"][font.file.getGlyphName(number)])
    tables = {tag: bytearray(font.file.reader[tag]) for tag in ("head", "hhea", "maxp")}
    struct.pack_into(">H", tables["head"], 50, 1)  # indexToLocFormat: long offsets
    struct.pack_into(">H", tables["hhea"], 34, count)  # numberOfHMetrics
    struct.pack_into(">H", tables["maxp"], 4, count)  # numGlyphs
    tables["hmtx"] = metrics
    tables["loca"] = bytearray(struct.pack(f">{count + 1}L", 0, *accumulate(map(len, glyphs))))
    tables["glyf"] = bytearray().join(glyphs)
    file = BytesIO()
    writer = SFNTWriter(file, len(tables), font.file.sfntVersion)
    for tag, table in tables.items():
        writer[tag] = bytes(table)
    writer.close()
    return file.getvalue()


def _outlines(font: Font, names: list[str]) -> dict[int, bytes]:
    """By number, these glyphs and those that they are made of, without their hints."""
    data = font.file.reader["glyf"]
    offsets = font.file["loca"]
    outlines = {}
    while names:
        number = font.file.getGlyphID(names.pop())
        if number not in outlines:
            glyph = Glyph(data[offsets[number] : offsets[number + 1]])
            glyph.trim(remove_hinting=True)
            outlines[number] = bytes(getattr(glyph, "data", b""))
            names += glyph.getComponentNames(font.file["glyf"])
    return outlines
