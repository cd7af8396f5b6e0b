"""Empty images that stand in for boxes while WeasyPrint makes the pages, and the painting of the boxes there."""

from collections import defaultdict
from collections.abc import Mapping

import pydyf

from reports.direct.boxes import Box, Shape, Text
from reports.direct.drawings import SVG
from reports.direct.embedding import embed
from reports.direct.fonts import Font

#: A stand-in only moves the pen to this x, and to a y that is its number. That move is then found in the page.
_MARK = -7777
_MOVE = f"{_MARK} ".encode()


class LostStandIn(Exception):
    """WeasyPrint did not draw a stand-in as expected, so its box would be missing from the PDF."""


class Painter:
    def __init__(self) -> None:
        self._operators: list[bytes] = []
        self._letters: defaultdict[Font, set[str]] = defaultdict(set)
        self._alphas: set[float] = set()

    def stand_in(self, box: Box, attributes: Mapping[str, str]) -> str:
        """The address of an SVG with these attributes, in whose units the box will be painted."""
        operators = ["q"]
        for x, y, part in box.flattened():
            if isinstance(part, Text):
                operators.append(self._text(x, y, part))
            elif isinstance(part, Shape):
                operators.append(self._shape(x, y, part))
        self._operators.append("\n".join([*operators, "Q"]).encode())
        root = "".join(f" {name}='{value}'" for name, value in attributes.items())
        return f"data:image/svg+xml,<svg xmlns='{SVG}'{root}><path d='M{_MARK} {len(self._operators) - 1}'/></svg>"

    def paint(self, _document: object, pdf: pydyf.PDF) -> None:
        """WeasyPrint's `finisher`. Each box goes where its stand-in was drawn, which keeps the order of reading."""
        if not self._operators:
            return
        unpainted = set(range(len(self._operators)))
        pages = [_target(pdf, reference) for reference in pdf.page_references]
        for page in pages:
            stream = _target(pdf, page["Contents"]).stream
            for place, operator in enumerate(stream):
                if isinstance(operator, bytes) and operator.startswith(_MOVE):
                    number = int(operator.split()[1])
                    stream[place] = self._operators[number] + b"\n0 0 m"
                    unpainted.discard(number)
        if unpainted:
            raise LostStandIn(f"{len(unpainted)} of {len(self._operators)} were not found.")
        fonts = {font.name: embed(pdf, font, letters) for font, letters in self._letters.items()}
        states = {f"alpha{alpha}": pydyf.Dictionary({"ca": alpha}) for alpha in sorted(self._alphas)}
        for reference in {page["Resources"] for page in pages}:
            resources = _target(pdf, reference)
            _target(pdf, resources["Font"]).update(fonts)
            _target(pdf, resources["ExtGState"]).update(states)

    def _text(self, x: float, y: float, text: Text) -> str:
        shown = ""
        for font, letters, operand in text.shaped.runs:
            self._letters[font].update(letters)
            shown += f"/{font.name} {text.size:.3f} Tf {operand} TJ "
        turn = "0 -1 -1 0" if text.upward else "1 0 0 -1"
        return f"BT {text.colour.rgb} rg {turn} {x:.2f} {y:.2f} Tm {shown}ET"

    def _shape(self, x: float, y: float, shape: Shape) -> str:
        state = ""
        if shape.alpha < 1:
            self._alphas.add(shape.alpha)
            state = f"/alpha{shape.alpha} gs "
        return f"q 1 0 0 1 {x:.2f} {y:.2f} cm {state}{shape.operators} Q"


def _target(pdf: pydyf.PDF, entry: bytes | pydyf.Object) -> pydyf.Object:
    """The object itself, of an entry that may be a reference such as `12 0 R`."""
    return pdf.objects[int(entry.split()[0])] if isinstance(entry, bytes) else entry
