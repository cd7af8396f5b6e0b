"""The tendons' profiles as a DXF drawing: an elevation of each at full size, with its support heights under it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from losses.arrays import Array
from losses.geometry.tendons import Layout
from losses.units.kinds import LENGTH, System
from losses.validation.reader import Reading
from projects.exports.dxf_canvas import DxfCanvas
from projects.exports.supports import Supports, supports_of

_LAYERS = {"CONCRETE": 8, "TENDON": 1, "SUPPORTS": 3, "HEIGHTS": 7, "NOTES": 7}  # with their colours
_CHORD = 50.0  # mm along a curve: on a radius of 3 m the line is then 0.1 mm from it
_HAUNCH_CHORDS = 100  # a haunch 4 m deep is then 0.1 mm from its line
_ROW = 8  # the height of a row of figures, in letters
_MEASURED = (
    "Every height is measured vertically from the soffit: the lowest face of the section.",
    "TENDON is to the line of the calculation, the centroid of the steel.",
    "DUCT UNDERSIDE takes the duct as centred on that line. Nothing is allowed for strands lying off its centre.",
)


def profile_dxf(reading: Reading, system: System, spacing: float, title: Sequence[str]) -> bytes:
    """In mm or inches. The first tendon's soffit at x = 0 is at y = 0, and the others are drawn below it."""
    letter = min(spacing / 5, reading.document.length / 150)
    has_external = any(layout.external for layout in reading.layouts)
    drawing = DxfCanvas(system, letter, _LAYERS | ({"DEVIATORS": 5} if has_external else {}))
    outline = _outline(reading)
    datum = foot = 0.0
    for index, supports in enumerate(supports_of(reading.layouts, reading.sections, spacing)):
        levels = [*(y for _, y in outline), *(supports.soffit + supports.centre).tolist()]
        if index:
            datum = foot - max(levels) - 7 * letter
        else:
            for row, note in enumerate(reversed([*title, *_notes(drawing, reading, system, spacing)])):
                drawing.text("NOTES", note, 0, max(levels) + (6 + 1.8 * row) * letter)
        drawing.line("CONCRETE", [(x, datum + y) for x, y in outline], close=True)
        _tendon(drawing, supports, datum)
        if supports.layout.external:
            _deviators(drawing, reading, supports, datum)
        else:
            _chairs(drawing, supports, datum)
        drawing.text("NOTES", _heading(drawing, supports.layout), 0, datum + max(levels) + letter)
        foot = _heights(drawing, supports, datum, datum + min(levels))
    return drawing.file()


def _notes(drawing: DxfCanvas, reading: Reading, system: System, spacing: float) -> Iterator[str]:
    """How the figures are measured. A note on a feature is there only if the member has it."""
    external = [layout.external for layout in reading.layouts]
    places = "x = 0 is the left end of the member."
    if not all(external):
        places = f"Supports every {drawing.figure(spacing)} from x = 0, the left end of the member, "
        places += "and at each point of a profile."
    yield f"All figures in {LENGTH.unit(system)}. {places}"
    yield from _MEASURED
    if reading.sections.level_face == "top" and len({shape.depth for shape in reading.sections.shapes}) > 1:
        yield "The soffit is not level. Each height is from the soffit at its own x, and on both sides of a step."
        yield "SOFFIT LEVEL is the height of that soffit above the soffit at x = 0."
    if any(external):
        yield "An external tendon has no supports: its figures are at its anchors and deviators."
        yield "A negative height is below the soffit."
    if reading.plan:
        yield "The member is curved in plan and drawn straightened: x runs along its centre line, not along the tendon."
        yield "z is measured along the radius. It is positive to the right, looking the way that x runs."
        for arc in reading.plan.arcs:
            start, end, radius = map(drawing.figure, (arc.start, arc.to, abs(arc.radius)))
            yield f"From x = {start} to {end}: radius {radius}, turning {'right' if arc.radius > 0 else 'left'}."


def _outline(reading: Reading) -> list[tuple[float, float]]:
    """The soffit from left to right, and the top back again."""
    sections = reading.sections
    stations = [(0.0, 1.0), (reading.document.length, -1.0)]
    if not sections.prismatic:
        stations = []
        for stretch in sections.stretches:
            curved = stretch.curve.startswith("parabola") and stretch.first.depth != stretch.last.depth
            ends = np.linspace(stretch.start, stretch.end, _HAUNCH_CHORDS + 1 if curved else 2).tolist()
            stations += [(ends[0], 1.0), *((x, -1.0) for x in ends[1:])]
    x, side = np.array(stations).T
    soffit = sections.soffit(x, side)
    faces = np.column_stack([np.r_[x, x[::-1]], np.r_[soffit, (soffit + sections.depth(x, side))[::-1]]])
    return [(x, y) for (x, y), _ in groupby(faces.round(9).tolist())]


def _tendon(drawing: DxfCanvas, supports: Supports, datum: float) -> None:
    line = supports.layout.profile
    chords = supports.x if supports.layout.external else np.arange(line.start, line.end, _CHORD)
    x = np.unique(np.r_[chords, line.joints, supports.x].round(6))
    drawing.line("TENDON", zip(x, datum + line.at(x)[0], strict=True))


def _chairs(drawing: DxfCanvas, supports: Supports, datum: float) -> None:
    seat = supports.centre if supports.underside is None else supports.underside
    for x, soffit, height in zip(supports.x, datum + supports.soffit, seat, strict=True):
        drawing.line("SUPPORTS", [(x, soffit), (x, soffit + height)])


def _deviators(drawing: DxfCanvas, reading: Reading, supports: Supports, datum: float) -> None:
    """A diamond at each anchor and deviator, and a strut to each that lies above or below the concrete."""
    size = drawing.letter / 2
    depths = reading.sections.depth(supports.x, supports.side)
    for x, soffit, height, depth in zip(supports.x, datum + supports.soffit, supports.centre, depths, strict=True):
        y = soffit + height
        drawing.line("DEVIATORS", [(x - size, y), (x, y + size), (x + size, y), (x, y - size)], close=True)
        if not 0 <= height <= depth:
            drawing.line("DEVIATORS", [(x, soffit + min(max(height, 0), depth)), (x, y)])


def _heading(drawing: DxfCanvas, layout: Layout) -> str:
    tendon = layout.tendon
    remarks = [f"{tendon.number} off"]
    if layout.external:
        remarks.append("external")
    if layout.duct:
        remarks.append(f"duct {drawing.figure(layout.duct)} outside diameter")
    elif tendon.post_tensioned and not layout.external:
        remarks.append("no duct diameter given")
    if tendon.removed_age is not None:
        remarks.append(f"temporary: removed at {tendon.removed_age:g} d")
    return f"Tendon {layout.name} ({', '.join(remarks)})"


def _rows(drawing: DxfCanvas, supports: Supports) -> dict[str, list[str]]:
    """The label and the cells of each row under an elevation."""
    layout = supports.layout

    def figures(values: Array) -> list[str]:
        return [drawing.figure(value) for value in values]

    rows = {"x": figures(supports.x)}
    if layout.external:
        ends = (layout.profile.start, layout.profile.end)
        rows["POINT"] = ["ANCHOR" if min(abs(x - end) for end in ends) <= 1 else "DEVIATOR" for x in supports.x]
    if supports.side.any():
        rows["SIDE OF STEP"] = [{-1: "LEFT", 0: "", 1: "RIGHT"}[side] for side in supports.side]
    rows["TENDON"] = figures(supports.centre)
    if supports.underside is not None:
        rows["DUCT UNDERSIDE"] = figures(supports.underside)
    if layout.profile.has_z:
        rows["z, ACROSS"] = figures(supports.z)
    if supports.soffit.any():
        rows["SOFFIT LEVEL"] = figures(supports.soffit)
    return rows


def _heights(drawing: DxfCanvas, supports: Supports, datum: float, lowest: float) -> float:
    """Draws the rows of figures below the level `lowest`, and returns the level of their foot."""
    letter = drawing.letter
    places = supports.x.copy()
    for index in range(1, len(places)):  # figures that would overlap stand aside
        places[index] = max(places[index], places[index - 1] + 1.4 * letter)
    level = lowest - 2 * letter
    starts = datum + supports.soffit + np.minimum(supports.centre, 0)
    for x, start, place in zip(supports.x, starts, places, strict=True):
        drawing.line("HEIGHTS", dict.fromkeys([(x, start), (x, lowest), (place, level)]))
    for label, cells in _rows(drawing, supports).items():
        middle = level - _ROW * letter / 2
        level = level - _ROW * letter
        drawing.text("NOTES", label, -2 * letter, middle, "MIDDLE_RIGHT")
        drawing.line("HEIGHTS", [(-16 * letter, level), (places[-1] + letter, level)])
        for place, cell in zip(places, cells, strict=True):
            if cell:
                drawing.text("HEIGHTS", cell, place, middle, "MIDDLE_CENTER", 90)
    return level
