"""The lines of a DXF drawing, in mm, joined end to end."""

import io
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from losses.units.quantities import unit_of
from projects.errors import Refusal
from projects.spreadsheets.options import DRAWING_UNITS, ImportOptions

Point = tuple[float, float]

GAP = 0.1  # mm: ends closer than this meet
_BINARY = b"AutoCAD Binary DXF"
_START = re.compile(rb"^\s{0,9}0\s{1,20}SECTION\s", re.MULTILINE)
_UNIT_CODES = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_LINES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"}
_OPAQUE = {"INSERT": "block", "REGION": "region", "3DSOLID": "solid", "MLINE": "multiline"}
_SAGITTA = 2e-4  # of the radius: a circle loses under 0.03 % of its area
_MAX_PIECES = 5000
_MAX_POINTS = 100_000


@dataclass(frozen=True)
class DrawnLine:
    points: list[Point]
    #: Of a circular arc, positive if it runs anticlockwise. Other curves have only their points.
    radius: float = 0.0

    def reversed(self) -> "DrawnLine":
        return DrawnLine(self.points[::-1], -self.radius)


@dataclass
class Drawing:
    chains: list[list[DrawnLine]]
    scale: float  # mm in one unit of the drawing
    unit: str
    notes: list[str] = field(default_factory=list)

    def place(self, point: Point) -> str:
        return f"X = {point[0] / self.scale:.8g}, Y = {point[1] / self.scale:.8g}"


def is_drawing(data: bytes | str) -> bool:
    if isinstance(data, bytes) and re.match(rb"AC10\d\d\0", data):
        raise Refusal("file", "This is a DWG drawing. Save it as DXF.")
    return isinstance(data, bytes) and (
        data.startswith(_BINARY) or bool(_START.search(data[:2000].lstrip(b"\xef\xbb\xbf")))
    )


def read_drawing(data: bytes, options: ImportOptions) -> Drawing:
    try:
        document = _load(data)
        entities = _on_layers(document, options.layers)
        drawing = _scaled(_UNIT_CODES.get(document.header.get("$INSUNITS", 0), ""), options.drawing_unit)
        pieces: list[DrawnLine] = []
        count = 0
        for entity in entities:
            for piece in _pieces(entity, drawing.scale):
                pieces.append(piece)
                count += len(piece.points)
                if len(pieces) > _MAX_PIECES or count > _MAX_POINTS:
                    raise Refusal("layers", "The drawing has too many lines. Put what is wanted on a layer of its own.")
        drawing.chains = _chains(pieces, drawing)
    except Refusal:
        raise
    except Exception as error:  # ezdxf passes on whatever a damaged entity raises
        raise Refusal("file", "This drawing is damaged, or is not DXF. Save it again as DXF.") from error
    return drawing


def _load(data: bytes) -> Any:
    from ezdxf import recover  # slow to import, and seldom needed
    from ezdxf.document import Drawing as Document
    from ezdxf.lldxf.tagger import binary_tags_loader

    if data.startswith(_BINARY):
        document = Document.load(binary_tags_loader(data))
    else:
        if not data.rstrip(b"\x1a\0 \r\n").endswith(b"EOF"):
            raise ValueError("cut short")
        data = data.removeprefix(b"\xef\xbb\xbf")
        _require_numbers(data)
        document, audit = recover.read(io.BytesIO(data))
        if audit.has_errors:
            raise ValueError("beyond repair")
    if b"$INSUNITS" not in data:  # ezdxf would fill in metres
        document.header["$INSUNITS"] = 0
    return document


def _require_numbers(data: bytes) -> None:
    """ezdxf would mend a number that it cannot read, and take 1,5 as 1."""
    from ezdxf.lldxf.types import tag_type
    from ezdxf.recover import bytes_loader

    among_lines = False
    for code, value in bytes_loader(io.BytesIO(data)):
        if (code, value.strip()) in ((2, b"ENTITIES"), (0, b"ENDSEC")):
            among_lines = code == 2
        elif among_lines and tag_type(code) is not str:
            try:
                float(value)
            except ValueError:
                remedy = "Save it again as DXF, with a point as the decimal sign."
                raise Refusal(
                    "file", f"The drawing has {value[:40].decode('latin-1')!a} for a number. {remedy}"
                ) from None


def _scaled(declared: str, chosen: str) -> Drawing:
    if not (unit := chosen or declared):
        raise Refusal("drawing_unit", "The drawing does not say that it is in mm, cm, m, in or ft. Choose its unit.")
    why = "as chosen" if chosen else "as its file says"
    if declared not in ("", unit):
        why += f", although its file says {DRAWING_UNITS[declared].lower()}"
    return Drawing([], unit_of(unit)[0], unit, [f"The drawing is read in {DRAWING_UNITS[unit].lower()}, {why}."])


def _on_layers(document: Any, chosen: str) -> list[Any]:
    hidden = {layer.dxf.name.casefold() for layer in document.layers if layer.is_off() or layer.is_frozen()}
    drawn = [e for e in document.modelspace() if e.dxftype() in {*_LINES, *_OPAQUE} and not e.dxf.invisible]
    layers = {entity.dxf.layer.casefold(): entity.dxf.layer for entity in drawn}
    wanted = {name.strip().casefold() for name in chosen.split(",") if name.strip()} or set(layers) - hidden
    if not layers:
        raise Refusal("file", "The drawing's model space holds no lines. Draw with lines, arcs or polylines.")
    if not wanted or wanted - set(layers) or (len(wanted) > 1 and not chosen.strip(", ")):
        names = ", ".join(sorted(layers.values())[:50])
        raise Refusal("layers", f"The drawing has lines on these layers: {names}. Name those to read.")
    entities = [entity for entity in drawn if entity.dxf.layer.casefold() in wanted]
    for entity in entities:
        if what := _OPAQUE.get(entity.dxftype()):
            raise Refusal("file", f"Layer {entity.dxf.layer} holds a {what}. Explode it, or move it to another layer.")
    return entities


def _pieces(entity: Any, scale: float) -> Iterator[DrawnLine]:
    kind = entity.dxftype()
    radius = 0.0
    if kind in ("LWPOLYLINE", "POLYLINE"):
        for part in entity.virtual_entities():
            yield from _pieces(part, scale)
        return
    if kind == "LINE":
        vertices = [entity.dxf.start, entity.dxf.end]
    elif kind in ("ARC", "CIRCLE"):
        sweep = (entity.dxf.end_angle - entity.dxf.start_angle) % 360 or 360 if kind == "ARC" else 360
        start = entity.dxf.start_angle if kind == "ARC" else 0
        steps = 4 * math.ceil(math.radians(sweep) / math.sqrt(8 * _SAGITTA) / 4)
        vertices = list(entity.vertices(start + sweep * step / steps for step in range(steps + 1)))
        radius = math.copysign(entity.dxf.radius * scale, entity.dxf.extrusion.z)  # mirrored, it runs clockwise
    elif kind == "ELLIPSE":
        vertices = list(entity.vertices(entity.params(161)))
    else:
        vertices = list(entity.construction_tool().approximate(200))
    if not all(abs(value) * scale < 1e12 for vertex in vertices for value in vertex.xyz):
        raise ValueError("not a place")
    if any(abs(vertex.z - vertices[0].z) * scale > GAP for vertex in vertices):
        raise Refusal("file", f"A line on layer {entity.dxf.layer} leaves the X-Y plane. Draw it flat, in that plane.")
    points = [(vertex.x * scale, vertex.y * scale) for vertex in vertices]
    if any(math.dist(point, points[0]) > GAP for point in points):
        yield DrawnLine(points, radius)


def _chains(pieces: list[DrawnLine], drawing: Drawing) -> list[list[DrawnLine]]:
    """Piece n has the ends 2n and 2n + 1."""
    from scipy.spatial import KDTree  # slow to import, and seldom needed

    if not pieces:
        raise Refusal("file", "The lines of the drawing have no length. Check its unit.")
    ends = [piece.points[side] for piece in pieces for side in (0, -1)]
    _, nearest = KDTree(ends).query(ends, k=3, distance_upper_bound=GAP)
    partner = {}
    for end, found in enumerate(nearest.tolist()):
        others = [other for other in found if other not in (end, len(ends))]
        if len(others) > 1:
            remedy = "Delete the spare or doubled line, or move it to another layer."
            raise Refusal("file", f"More than two lines meet at {drawing.place(ends[end])}. {remedy}")
        if others:
            partner[end] = others[0]
    chains = []
    used = set()
    for first in sorted(range(len(ends)), key=lambda end: end in partner):  # from the free ends first
        chain = []
        at = first
        while at >= 0 and at // 2 not in used:
            used.add(at // 2)
            chain.append(pieces[at // 2].reversed() if at % 2 else pieces[at // 2])
            at = partner.get(at ^ 1, -1)
        if chain:
            chains.append(chain)
    return chains
