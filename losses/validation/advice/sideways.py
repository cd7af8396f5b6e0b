"""Sections and prestress that bend the member sideways, which the calculation leaves out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from losses.arrays import Array, Mask
from losses.document.member import Document
from losses.document.tendon import Tendon
from losses.geometry.section_changes import Sections
from losses.geometry.sections import Shape
from losses.geometry.tendons import Layout, steel_area
from losses.units.kinds import AGE, LENGTH, POSITION, STRENGTH
from losses.validation.advice.life import greatest_jacking_stress, stressing_age
from losses.validation.advice.shape import is_ring
from losses.validation.reader import Reading
from losses.working.record import Working

#: In MPa. About a tenth of the tensile strength of concrete.
_NEGLIGIBLE_STRESS = 0.3
#: As a share of the greatest stress of bending.
_NEGLIGIBLE_ERROR = 0.05
_STATIONS = 200
_LEVELS = 101
#: A taper is taken as this many steps.
_CUTS_A_TAPER = 4


@dataclass(frozen=True)
class _Outline:
    """An outline about its centroid, with z sideways and y upward."""

    centre: float
    #: The corners.
    z: Array
    y: Array
    #: The integrals of z², y² and y z over the area.
    zz: float
    yy: float
    yz: float

    @property
    def error_of_plane_bending(self) -> float:
        """The greatest stress that is missed under a vertical moment, over the greatest that is calculated."""
        plane = self.y / self.yy
        free = (self.zz * self.y - self.yz * self.z) / (self.yy * self.zz - self.yz**2)
        return float(np.abs(free - plane).max() / np.abs(plane).max())

    @property
    def stress_per_sideways_moment(self) -> float:
        return float(np.abs(self.yy * self.z - self.yz * self.y).max() / (self.yy * self.zz - self.yz**2))


@dataclass(frozen=True)
class _Cut:
    """One section, and the stations that it stands for."""

    stations: Mask
    shape: Shape
    outline: _Outline
    faces: Array | None


def advise(reading: Reading, work: Working) -> None:
    document = reading.document
    sections = (document.section, *(change.section for change in document.section_changes))
    drawn = any(section.shape == "polygon" for section in sections)
    # A closed ring cannot bend sideways under a moment that is the same all round.
    if is_ring(reading) or not (drawn or any(layout.profile.has_z for layout in reading.layouts)):
        return
    error = max(_outline(shape).error_of_plane_bending for shape in reading.sections.shapes)
    if error > _NEGLIGIBLE_ERROR:
        work.warn(
            "sideways-bending",
            "The section is unsymmetrical, so it also bends sideways under vertical moments. That is not calculated, "
            f"and changes the stress at a corner by up to {100 * error:.0f} % of the greatest "
            "stress of bending. Unless a slab holds the member sideways, check its corners for biaxial bending.",
        )
    _unbalanced_prestress(reading, work)


def _cuts(sections: Sections, x: Array) -> Iterator[_Cut]:
    places = np.searchsorted(sections.breaks, x)
    for place in np.unique(places):
        stretch = sections.stretches[place]
        tapers = stretch.first is not stretch.last
        shares = np.round(stretch.share(x) * _CUTS_A_TAPER) / _CUTS_A_TAPER if tapers else np.zeros_like(x)
        for share in np.unique(shares[places == place]):
            shape = stretch.shape(float(share))
            yield _Cut((places == place) & (shares == share), shape, _outline(shape), _faces(shape))


def _outline(shape: Shape) -> _Outline:
    """A section that is given by its properties is taken as the rectangle of its area and depth."""
    corners = shape.outline
    if corners is None:
        half = float(shape.gross.area) / shape.depth / 2
        corners = np.array([(-half, 0), (half, 0), (half, shape.depth), (-half, shape.depth)])
    area, first_z, first_y, zz, yy, yz = _integrals(corners) - sum(_integrals(void) for void in shape.voids)
    z = first_z / area
    y = first_y / area
    return _Outline(z, corners[:, 0] - z, corners[:, 1] - y, zz - area * z**2, yy - area * y**2, yz - area * y * z)


def _integrals(ring: Array) -> Array:
    """The integrals of 1, z, y, z², y² and y z over a polygon, by Green's theorem."""
    z, y = ring.T
    z_next, y_next = np.roll(ring, -1, axis=0).T
    terms = [
        np.full(len(ring), 1 / 2),
        (z + z_next) / 6,
        (y + y_next) / 6,
        (z**2 + z * z_next + z_next**2) / 12,
        (y**2 + y * y_next + y_next**2) / 12,
        (z * y_next + 2 * z * y + 2 * z_next * y_next + z_next * y) / 24,
    ]
    integrals = np.array(terms) @ (z * y_next - z_next * y)
    return np.asarray(integrals * np.sign(integrals[0]))


def _unbalanced_prestress(reading: Reading, work: Working) -> None:
    """The jacking forces are summed after the work of each age. The turns of one day need not balance."""
    document = reading.document
    x = (np.arange(_STATIONS) + 0.5) * document.length / _STATIONS
    cuts = list(_cuts(reading.sections, x))
    stress_per_moment = sum(cut.stations * cut.outline.stress_per_sideways_moment for cut in cuts)
    soffit = reading.sections.soffit(x)
    areas = np.array([_steel_along(layout, x) for layout in reading.layouts])
    offsets = np.array([_offset(layout, x, soffit, cuts) for layout in reading.layouts])
    # Anchorages that are staggered by less than the depth act as a pair.
    stagger = min(max(cut.shape.depth for cut in cuts), document.length / 4)
    ages = _ages_of_change(document)
    found = []
    for age in ages:
        forces = np.array([[_stress_at(document, tendon, age)] for tendon in document.tendons]) * areas
        moment = np.abs((forces * offsets).sum(axis=0))
        stress = moment * stress_per_moment
        if np.mean(stress > _NEGLIGIBLE_STRESS) * document.length > stagger:
            worst = int(np.argmax(stress.round(6)))
            found.append((age, stress[worst], x[worst], moment[worst] / forces[:, worst].sum()))
    if not found:
        return
    age, greatest, at, offset = max(found, key=lambda each: each[1])
    when = "The"
    if age != ages[-1]:
        following = ages[ages.index(age) + 1]
        change = "removal" if any(tendon.removed_age == following for tendon in document.tendons) else "stressing"
        when = f"Until the {change} at {work.show(following, AGE)}, the"
    size = ""
    if reading.sections.at(at).outline is not None:
        size = f", and adds up to ±{STRENGTH.show(greatest, work.system, 2)} at the sides"
    work.warn(
        "sideways-bending",
        f"{when} prestress lies {LENGTH.show(offset, work.system, 3)} to one side of the centroid near x = "
        f"{POSITION.show(at, work.system, 2)}, so it bends the member sideways. That is not calculated{size}. "
        "Balance the tendons about the centroid, or check the corners for biaxial bending.",
    )


def _steel_along(layout: Layout, x: Array) -> Array:
    start, end = layout.bonded
    return np.where((start <= x) & (x < end), steel_area(layout.tendon) * layout.tendon.number, 0.0)


def _ages_of_change(document: Document) -> list[float]:
    """When a tendon is stressed, pulled again or removed."""
    ages = {stressing_age(document, tendon) for tendon in document.tendons}
    ages |= {pull.age for tendon in document.tendons for pull in tendon.restressing}
    return sorted(ages | {tendon.removed_age for tendon in document.tendons if tendon.removed_age is not None})


def _stress_at(document: Document, tendon: Tendon, age: float) -> float:
    removed = tendon.removed_age is not None and tendon.removed_age <= age
    return 0.0 if removed or age < stressing_age(document, tendon) else greatest_jacking_stress(tendon, age)


def _faces(shape: Shape) -> Array | None:
    """Rows of heights, and of the least and the greatest z of the concrete at each."""
    if shape.outline is None:
        return None
    heights = (np.arange(_LEVELS) + 0.5) * shape.depth / _LEVELS
    z, y = shape.outline.T
    z_next, y_next = np.roll(shape.outline, -1, axis=0).T
    level = heights[:, None]
    crosses = (y <= level) != (y_next <= level)
    at = z + (z_next - z) * (level - y) / np.where(y_next == y, 1.0, y_next - y)
    return np.array([heights, np.where(crosses, at, np.inf).min(axis=1), np.where(crosses, at, -np.inf).max(axis=1)])


def _offset(layout: Layout, x: Array, soffit: Array, cuts: Sequence[_Cut]) -> Array:
    """Sideways from the centroid. A tendon with no z lies as near to it as the concrete at its height allows."""
    y, z = layout.profile.at(x)
    offset = np.zeros_like(x)
    for cut in cuts:
        here = cut.stations
        centre = cut.outline.centre
        if layout.profile.has_z:
            offset[here] = z[here] - centre
        elif cut.faces is not None and not layout.external:
            heights, left, right = cut.faces
            height = (y - soffit)[here]
            offset[here] = np.clip(centre, np.interp(height, heights, left), np.interp(height, heights, right)) - centre
    return offset
