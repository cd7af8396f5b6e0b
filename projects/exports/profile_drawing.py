"""The tendons' profiles as a DXF drawing: an elevation of each at full size, with its support heights under it."""

import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from ezdxf import units, zoom
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new

from losses.units.kinds import LENGTH, System
from losses.validation.reader import Reading
from projects.exports.supports import Supports, supports_of

_LAYERS = {"CONCRETE": 8, "TENDON": 1, "SUPPORTS": 3, "HEIGHTS": 7, "NOTES": 7}  # with their colours
_CHORD = 50.0  # mm along a curve: on a radius of 3 m the line is then 0.1 mm from it
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f]+")
_CODES = re.compile(r"(?<=%)(?=[%<])|(?<=\\)(?=[UM]\+)|(?<=\^)(?=\S)", re.IGNORECASE)
_ROW = 8  # the height of a row of figures, in letters
_MEASURED = (
    "Every height is measured vertically from the soffit: the lowest face of the section.",
    "TENDON is to the line of the calculation, the centroid of the steel.",
    "DUCT UNDERSIDE takes the duct as centred on that line. Nothing is allowed for strands lying off its centre.",
)


def profile_dxf(reading: Reading, system: System, spacing: float, title: Sequence[str]) -> bytes:
    """In mm or inches. The first tendon's soffit is at y = 0, and the others are drawn below it."""
    drawing = _Drawing(system, letter=min(spacing / 5, reading.document.length / 150))
    depth = reading.shape.depth
    letter = drawing.letter
    notes = [*title, f"All figures in {LENGTH.unit(system)}. Supports every {drawing.figure(spacing)} from x = 0, the "]
    notes[-1] += "left end of the member, and at each point of a profile."
    for row, note in enumerate(reversed([*notes, *_MEASURED])):
        drawing.text("NOTES", note, 0, depth + (6 + 1.8 * row) * letter)
    soffit = 0.0
    for supports in supports_of(reading.layouts, spacing):
        _elevation(drawing, reading, supports, soffit)
        soffit = _heights(drawing, supports, soffit) - depth - 7 * letter
    return drawing.file()


class _Drawing:
    """Takes mm, whatever it is drawn in."""

    def __init__(self, system: System, letter: float) -> None:
        self.document = new("R2013", units=units.MM if system == "si" else units.IN)
        self.document.styles.add("TENDONBOOK", font="arial.ttf")
        for name, colour in _LAYERS.items():
            self.document.layers.add(name, color=colour)
        self.space = self.document.modelspace()
        self.letter = letter
        self.unit = LENGTH.size(system)
        self.decimals = 0 if system == "si" else 2

    def figure(self, size: float) -> str:
        """Noise is dropped first, or the two halves of a symmetric profile could round apart."""
        return f"{round(round(size / self.unit, 6), self.decimals) + 0.0:.{self.decimals}f}"

    def line(self, layer: str, points: Iterable[tuple[Any, Any]], *, close: bool = False) -> None:
        scaled = [(x / self.unit, y / self.unit) for x, y in points]
        self.space.add_lwpolyline(scaled, close=close, dxfattribs={"layer": layer})

    def text(self, layer: str, words: str, x: float, y: float, align: str = "LEFT", rotation: float = 0) -> None:
        """A space breaks up what CAD would take for a code, such as %%c."""
        plain = _CODES.sub(" ", _CONTROLS.sub(" ", words))[:250]
        style = {"layer": layer, "style": "TENDONBOOK"}
        text = self.space.add_text(plain, height=self.letter / self.unit, rotation=rotation, dxfattribs=style)
        text.set_placement((x / self.unit, y / self.unit), align=TextEntityAlignment[align])

    def file(self) -> bytes:
        zoom.objects(self.space, self.space.query("LWPOLYLINE"), factor=1.4)
        file = io.StringIO()
        self.document.write(file)
        return file.getvalue().encode()


def _elevation(drawing: _Drawing, reading: Reading, supports: Supports, soffit: float) -> None:
    layout = supports.layout
    length = reading.document.length
    top = soffit + reading.shape.depth
    line = layout.profile
    drawing.line("CONCRETE", [(0, soffit), (length, soffit), (length, top), (0, top)], close=True)
    x = np.unique(np.r_[np.arange(line.start, line.end, _CHORD), line.joints, supports.x].round(6))
    drawing.line("TENDON", zip(x, soffit + line.at(x)[0], strict=True))
    seat = supports.centre if supports.underside is None else supports.underside
    for place, height in zip(supports.x, seat, strict=True):
        drawing.line("SUPPORTS", [(place, soffit), (place, soffit + height)])
    duct = f", duct {drawing.figure(layout.duct)} outside diameter" if layout.duct else ""
    missing = ", no duct diameter given" if layout.tendon.post_tensioned and not duct else ""
    drawing.text("NOTES", f"Tendon {layout.name} ({layout.tendon.number} off{duct}{missing})", 0, top + drawing.letter)


def _heights(drawing: _Drawing, supports: Supports, soffit: float) -> float:
    """Draws the rows of figures, and returns the level of their foot."""
    letter = drawing.letter
    rows = {"x": supports.x, "TENDON": supports.centre, "DUCT UNDERSIDE": supports.underside}
    rows["z, ACROSS"] = supports.z if supports.layout.profile.has_z else None
    places = supports.x.copy()
    for index in range(1, len(places)):  # figures that would overlap stand aside
        places[index] = max(places[index], places[index - 1] + 1.4 * letter)
    for x, place in zip(supports.x, places, strict=True):
        drawing.line("HEIGHTS", [(x, soffit), (place, soffit - 2 * letter)])
    level = soffit - 2 * letter
    for label, values in rows.items():
        if values is not None:
            middle = level - _ROW * letter / 2
            level = level - _ROW * letter
            drawing.text("NOTES", label, -2 * letter, middle, "MIDDLE_RIGHT")
            drawing.line("HEIGHTS", [(-16 * letter, level), (places[-1] + letter, level)])
            for place, value in zip(places, values, strict=True):
                drawing.text("HEIGHTS", drawing.figure(value), place, middle, "MIDDLE_CENTER", 90)
    return level
