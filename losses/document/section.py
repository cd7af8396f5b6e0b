"""The schema of a cross-section."""

import math
from typing import Annotated, Any, Literal

from annotated_types import Len

from losses.document import girders, measures
from losses.document.fields import MAX_ROWS, Measure, Number, cell, field, text, value, value_or_word
from losses.document.part import Part
from losses.units import kinds

Shape = Literal["rectangle", "tee", "i", "double-tee", "box", "voided-slab", "standard", "polygon", "properties"]
_Corner = tuple[
    Annotated[float, *cell(measures.OFFSET, "z", "Sideways, from the centre line.", "half the width, either way")],
    Annotated[float, *cell(measures.OFFSET, "y", "Height above the soffit.", "0 to the depth")],
]
_Ring = Annotated[list[_Corner], Len(3, MAX_ROWS)]
#: What is typed for the V/S of a rectangle that dries only at its top and its soffit. It is read as infinity.
HALF_DEPTH = "half depth"
_FLANGED = ("tee", "i", "double-tee", "box")


def _size(title: str, description: str, typical: tuple[str, str], *shapes: str, required: bool = True) -> Any:
    measure = measures.SIZE if required else measures.SIZE_OR_ZERO
    return value(measure, title, description, typical=typical, when={"shape": shapes}, required=required)


class Section(Part):
    """The concrete cross-section at the left end. It holds along the member until a change of section."""

    shape: Shape = field(
        "Shape",
        "How the section is described.",
        required=True,
        labels={
            "rectangle": "Rectangle or slab strip",
            "tee": "Tee",
            "i": "I",
            "double-tee": "Double tee",
            "box": "Box",
            "voided-slab": "Voided slab",
            "standard": "Standard girder",
            "polygon": "Polygon",
            "properties": "Properties only",
        },
    )
    name: str = text(
        "Girder",
        "A section of the catalogue.",
        girders.find,
        when={"shape": ["standard"]},
        required=True,
        suggestions=list(girders.GIRDERS),
    )
    width: float = _size(
        "Width",
        "Overall width; of a box, over the outer faces of its webs.",
        ("200 to 2000 mm", "8 to 96 in"),
        *("rectangle", "box", "voided-slab"),
    )
    depth: float = _size(
        "Depth",
        "Overall depth, without any deck.",
        ("150 to 3000 mm", "6 to 120 in"),
        *("rectangle", *_FLANGED, "voided-slab", "properties"),
    )
    flange_width: float = _size(
        "Top flange width", "Full width of the top flange.", ("300 to 4000 mm", "12 to 180 in"), *_FLANGED
    )
    flange_thickness: float = _size(
        "Top flange thickness", "Thickness of the top flange at its tip.", ("50 to 300 mm", "2 to 12 in"), *_FLANGED
    )
    web_width: float = _size(
        "Web width", "Width of one web; of a double tee, under the flange.", ("120 to 600 mm", "5 to 24 in"), *_FLANGED
    )
    web_width_at_soffit: float | None = _size(
        "Web width at soffit",
        "For a tapered web. Leave it empty for a web of constant width.",
        ("90 to 200 mm", "3.5 to 8 in"),
        *("tee", "double-tee"),
        required=False,
    )
    web_spacing: float = _size(
        "Web spacing", "Centre to centre of the two webs.", ("1200 to 2300 mm", "48 to 90 in"), "double-tee"
    )
    bottom_flange_width: float = _size(
        "Bottom flange width", "Full width of the bottom flange.", ("400 to 1000 mm", "16 to 40 in"), "i"
    )
    bottom_flange_thickness: float = _size(
        "Bottom flange thickness", "Thickness at its tip.", ("120 to 300 mm", "5 to 12 in"), "i", "box"
    )
    top_taper: float | None = _size(
        "Top taper",
        "Height of the slope from the top flange to the web.",
        ("0 to 150 mm", "0 to 6 in"),
        *("tee", "i"),
        required=False,
    )
    bottom_taper: float | None = _size(
        "Bottom taper",
        "Height of the slope from the web to the bottom flange.",
        ("0 to 250 mm", "0 to 10 in"),
        "i",
        required=False,
    )
    void_count: int = value(
        Number(1, 50, whole=True),
        "Number of voids",
        "Round voids in one row, centred on the width.",
        typical="2 to 8",
        when={"shape": ["voided-slab"]},
        required=True,
    )
    void_diameter: float = _size(
        "Void diameter", "Diameter of each void.", ("100 to 800 mm", "4 to 32 in"), "voided-slab"
    )
    void_spacing: float | None = _size(
        "Void spacing",
        "Centre to centre. Left empty, all ribs are equally wide.",
        ("150 to 1000 mm", "6 to 40 in"),
        "voided-slab",
        required=False,
    )
    void_height: float | None = _size(
        "Void centre height",
        "Above the soffit. Left empty, the voids lie at mid-depth.",
        ("half the depth", "half the depth"),
        "voided-slab",
        required=False,
    )
    points: _Ring = field(
        "Outline",
        "Corners in order, either way round: z from the centre line, y above the soffit.",
        when={"shape": ["polygon"]},
        required=True,
    )
    voids: Annotated[list[_Ring], Len(0, 50)] = field(
        "Voids", "The corners of each void.", when={"shape": ["polygon"]}, default=list
    )
    area: float = value(
        Measure(kinds.AREA, "100 mm2", "1000 m2"),
        "Area",
        "Gross area of the concrete.",
        typical=("1e5 to 5e6 mm2", "150 to 8000 in2"),
        when={"shape": ["properties"]},
        required=True,
    )
    inertia: float = value(
        Measure(kinds.INERTIA, "1000 mm4", "100000 m4"),
        "Second moment of area",
        "Gross, about the horizontal axis through the centroid.",
        typical=("1e9 to 1e12 mm4", "2e3 to 2e6 in4"),
        when={"shape": ["properties"]},
        required=True,
    )
    centroid: float = _size(
        "Centroid height", "Height of the centroid above the soffit.", ("0.4 to 0.75 of the depth",) * 2, "properties"
    )
    top_width: float | None = _size(
        "Top width",
        "Needed only for a deck's haunch.",
        ("300 to 1200 mm", "12 to 48 in"),
        "properties",
        required=False,
    )
    volume_to_surface: float | None = value_or_word(
        Measure(kinds.LENGTH, "1 mm", "10 m"),
        HALF_DEPTH,
        math.inf,
        "Volume / surface",
        f'Area over drying perimeter, or "{HALF_DEPTH}" for a strip of slab, whose cut sides do not dry. '
        "Left empty, it comes from the shape, with the whole perimeter.",
        typical=("30 to 250 mm", "1.2 to 10 in"),
    )
