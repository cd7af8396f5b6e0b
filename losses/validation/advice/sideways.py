"""Sections and prestress that bend the member sideways, which the calculation leaves out."""

from dataclasses import dataclass

import numpy as np

from losses.arrays import Array
from losses.geometry.sections import Shape
from losses.geometry.tendons import Layout, jacking_stress, steel_area
from losses.staging.stressing_order import stressings
from losses.units.kinds import AGE, LENGTH, POSITION, STRENGTH
from losses.validation.reader import Reading
from losses.working.record import Working

#: In MPa. About a tenth of the tensile strength of concrete.
_NEGLIGIBLE_STRESS = 0.3
#: As a share of the greatest stress of bending.
_NEGLIGIBLE_ERROR = 0.05
_STATIONS = 200
_LEVELS = 101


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


def advise(reading: Reading, work: Working) -> None:
    drawn = reading.document.section.shape == "polygon"
    if not drawn and not any(layout.profile.has_z for layout in reading.layouts):
        return
    outline = _outline(reading.shape)
    if outline.error_of_plane_bending > _NEGLIGIBLE_ERROR:
        work.warn(
            "sideways-bending",
            "The section is unsymmetrical, so it also bends sideways under vertical moments. That is not calculated, "
            f"and changes the stress at a corner by up to {100 * outline.error_of_plane_bending:.0f} % of the greatest "
            "stress of bending. Unless a slab holds the member sideways, check its corners for biaxial bending.",
        )
    _unbalanced_prestress(reading, outline, work)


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


def _unbalanced_prestress(reading: Reading, outline: _Outline, work: Working) -> None:
    """The jacking forces are summed after the stressing of each age. The turns of one day need not balance."""
    length = reading.document.length
    x = (np.arange(_STATIONS) + 0.5) * length / _STATIONS
    faces = _faces(reading.shape)
    force = np.zeros(_STATIONS)
    moment = np.zeros(_STATIONS)
    events = stressings(reading.layouts, reading.document.ages.transfer)
    found = []
    for event in events:
        for layout in (reading.layouts[index] for index in event.tendons):
            start, end = layout.bonded
            tendon = layout.tendon
            pull = jacking_stress(tendon) * steel_area(tendon) * tendon.number * ((start <= x) & (x < end))
            force += pull
            moment += pull * _offset(layout, x, outline.centre, faces)
        stress = np.abs(moment) * outline.stress_per_sideways_moment
        # Anchorages that are staggered by less than the depth act as a pair.
        if np.mean(stress > _NEGLIGIBLE_STRESS) * length > min(reading.shape.depth, length / 4):
            worst = int(np.argmax(stress.round(6)))
            found.append((event, stress[worst], x[worst], abs(moment[worst]) / force[worst]))
    if not found:
        return
    event, greatest, at, offset = max(found, key=lambda each: each[1])
    if event is not events[-1]:
        following = events[events.index(event) + 1]
        when = f"Until the stressing at {work.show(following.age or 0.0, AGE)}, the"
    else:
        when = "The"
    size = (
        ""
        if reading.shape.outline is None
        else f", and adds up to ±{STRENGTH.show(greatest, work.system, 2)} at the sides"
    )
    work.warn(
        "sideways-bending",
        f"{when} prestress lies {LENGTH.show(offset, work.system, 3)} to one side of the centroid near x = "
        f"{POSITION.show(at, work.system, 2)}, so it bends the member sideways. That is not calculated{size}. "
        "Balance the tendons about the centroid, or check the corners for biaxial bending.",
    )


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


def _offset(layout: Layout, x: Array, centre: float, faces: Array | None) -> Array:
    """Sideways from the centroid. A tendon with no z lies as near to it as the concrete at its height allows."""
    y, z = layout.profile.at(x)
    if layout.profile.has_z:
        return z - centre
    if faces is None:
        return np.zeros_like(x)
    heights, left, right = faces
    return np.asarray(np.clip(centre, np.interp(y, heights, left), np.interp(y, heights, right)) - centre)
