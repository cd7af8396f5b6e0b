"""Lines and text at full size in a DXF file."""

import io
import re
from collections.abc import Iterable, Mapping
from typing import Any

from ezdxf import units, zoom
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new

from losses.units.kinds import LENGTH, System

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f]+")
_CODES = re.compile(r"(?<=%)(?=[%<])|(?<=\\)(?=[UM]\+)|(?<=\^)(?=\S)", re.IGNORECASE)


class DxfCanvas:
    """Takes mm, whatever it is drawn in. `layers` has the colour of each layer."""

    def __init__(self, system: System, letter: float, layers: Mapping[str, int]) -> None:
        self.document = new("R2013", units=units.MM if system == "si" else units.IN)
        self.document.styles.add("TENDONBOOK", font="arial.ttf")
        for name, colour in layers.items():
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
