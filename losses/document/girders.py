"""The catalogue of standard girders. Dimensions are in inches, as published."""

import re
from dataclasses import dataclass

_PCI_MANUAL = "PCI Bridge Design Manual (2011), appendix B, known second-hand"
_PCI_HANDBOOK = "PCI Design Handbook, untopped; unconfirmed, and producers' forms differ: check against yours"


@dataclass(frozen=True)
class Girder:
    name: str
    source: str
    #: The right half of the outline, from the soffit round to the top: (z, y) of each corner.
    half: tuple[tuple[float, float], ...]
    #: Published area, centroid height and second moment of area, against which the outline is tested.
    published: tuple[float, float, float]
    #: Round voids at mid-depth: (z, diameter).
    voids: tuple[tuple[float, float], ...] = ()

    @property
    def is_confirmed(self) -> bool:
        return self.source != _PCI_HANDBOOK

    @property
    def depth(self) -> float:
        return self.half[-1][1]


def _i_girder(
    name: str,
    depth: float,
    top: tuple[float, ...],
    web: float,
    bottom: tuple[float, float, float],
    published: tuple[float, float, float],
) -> Girder:
    """`top` and `bottom` are a flange's width, thickness and taper to the web.

    A wide top flange has two more: the depth of its upper taper, and the width at which that ends.
    """
    width, thickness, taper = bottom
    levels = [(0.0, width), (thickness, width), (thickness + taper, web)]
    width, thickness, taper, *upper = top
    under = depth - thickness - (upper[0] if upper else 0)
    levels += [
        (under - taper, web),
        *([(under, upper[1])] if upper else []),
        (depth - thickness, width),
        (depth, width),
    ]
    return Girder(name, _PCI_MANUAL, tuple((width / 2, y) for y, width in levels), published)


def _double_tee(
    name: str,
    depth: float,
    flange: tuple[float, float],
    stems: tuple[float, float, float],
    published: tuple[float, float, float],
    source: str = _PCI_MANUAL,
) -> Girder:
    """`flange` is its width and thickness; `stems` their width at the soffit and at the flange, and their spacing."""
    edge, under = flange[0] / 2, depth - flange[1]
    bottom, top, centre = (size / 2 for size in stems)
    stem = ((centre - top, under), (centre - bottom, 0), (centre + bottom, 0), (centre + top, under))
    return Girder(name, source, (*stem, (edge, under), (edge, depth)), published)


def _slab(name: str, width: float, depth: float, voids: dict[float, float], area: float, inertia: float) -> Girder:
    """`voids` gives the diameter at each distance from the centre line. The published figures ignore the keyways."""
    both_sides = {side * z: diameter for z, diameter in voids.items() for side in (-1, 1)}
    half = ((width / 2, 0), (width / 2, depth))
    return Girder(name, _PCI_MANUAL, half, (area, depth / 2, inertia), tuple(sorted(both_sides.items())))


GIRDERS = {
    girder.name: girder
    for girder in (
        _i_girder("AASHTO-I", 28, (12, 4, 3), 6, (16, 5, 5), (276, 12.59, 22750)),
        _i_girder("AASHTO-II", 36, (12, 6, 3), 6, (18, 6, 6), (369, 15.83, 50980)),
        _i_girder("AASHTO-III", 45, (16, 7, 4.5), 7, (22, 7, 7.5), (560, 20.27, 125390)),
        _i_girder("AASHTO-IV", 54, (20, 8, 6), 8, (26, 8, 9), (789, 24.73, 260730)),
        _i_girder("AASHTO-V", 63, (42, 5, 4, 3, 16), 8, (28, 8, 10), (1013, 31.96, 521180)),
        _i_girder("AASHTO-VI", 72, (42, 5, 4, 3, 16), 8, (28, 8, 10), (1085, 36.38, 733320)),
        _i_girder("BT-54", 54, (42, 3.5, 2, 2, 10), 6, (26, 6, 4.5), (659, 27.63, 268077)),
        _i_girder("BT-63", 63, (42, 3.5, 2, 2, 10), 6, (26, 6, 4.5), (713, 32.12, 392638)),
        _i_girder("BT-72", 72, (42, 3.5, 2, 2, 10), 6, (26, 6, 4.5), (767, 36.60, 545894)),
        _double_tee("8DT24", 24, (96, 2), (3.75, 5.75, 48), (401, 17.15, 20985), _PCI_HANDBOOK),
        _double_tee("10DT24", 24, (120, 2), (3.75, 5.75, 60), (449, 17.77, 22469), _PCI_HANDBOOK),
        _double_tee("Bridge-6DT23", 23, (72, 5), (4.5, 6.5, 36), (558, 16.61, 21366)),
        _double_tee("Bridge-8DT27", 27, (96, 5), (3.75, 5.75, 48), (689, 20.64, 32888)),
        _double_tee("Bridge-5DT36", 36, (60, 6), (6, 8, 30), (780, 23.69, 90286)),
        _slab("SII-36", 36, 15, {7.5: 8}, 439, 9725),
        _slab("SIII-36", 36, 18, {7.5: 10}, 491, 16514),
        _slab("SIV-36", 36, 21, {8: 12}, 530, 25747),
        _slab("SII-48", 48, 15, {0: 8, 14: 8}, 569, 12897),
        _slab("SIII-48", 48, 18, {0: 10, 14.5: 10}, 628, 21855),
        _slab("SIV-48", 48, 21, {0: 10, 14: 12}, 703, 34517),
    )
}


def _bare(name: str) -> str:
    return re.sub(r"aashto|type|pci|[^a-z0-9]", "", name.lower())


def find(name: str) -> Girder:
    """The girder of this name, whatever its case and punctuation: "AASHTO Type IV" is "AASHTO-IV"."""
    for girder in GIRDERS.values():
        if _bare(girder.name) == _bare(name):
            return girder
    raise ValueError(f"This girder is not in the catalogue. Choose one of: {', '.join(GIRDERS)}.")
