"""A tendon as it lies in the member: its line, its steel area, and where it is bonded."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from losses.arrays import TOUCHING, Array
from losses.document import steel_sizes
from losses.document.tendon import Restressing, Tendon
from losses.errors import refusal
from losses.geometry.alignment import Alignment
from losses.geometry.clearance import room_across, room_around
from losses.geometry.drape import key_of_point
from losses.geometry.profiles import Profile
from losses.geometry.section_changes import Sections, Stretch
from losses.geometry.sections import Shape
from losses.result.types import End
from losses.units.kinds import POSITION, System
from losses.units.quantities import Quantity

TRANSFER_DIAMETERS = 60
#: Where the section varies, the most corners that are tried for one tendon. Beyond that, some nodes are left out.
_MAX_CORNERS = 100_000


@dataclass(frozen=True)
class Layout:
    tendon: Tendon
    index: int
    profile: Profile

    @property
    def path(self) -> str:
        return f"tendons[{self.index}]"

    @property
    def name(self) -> str:
        return self.tendon.__dict__.get("name") or f"T{self.index + 1}"

    @property
    def bonded(self) -> tuple[float, float]:
        """The stretch over which the tendon carries force."""
        if self.tendon.post_tensioned:
            return self.profile.start, self.profile.end
        return self.profile.start + self.tendon.debond.left, self.profile.end - self.tendon.debond.right

    @property
    def transfer_length(self) -> float:
        if self.tendon.post_tensioned:
            return 0.0
        if self.tendon.transfer_length is None:
            return TRANSFER_DIAMETERS * (self.tendon.size or 0.0)
        return self.tendon.transfer_length

    @property
    def jacks(self) -> list[End]:
        """The live ends, in the order in which they are jacked."""
        if not self.tendon.post_tensioned:
            return []
        first: End = "right" if self.tendon.jacking.startswith("right") else "left"
        if self.tendon.jacking == first:
            return [first]
        return [first, "right" if first == "left" else "left"]

    @property
    def pulls(self) -> int:
        """How many turns of the jack it takes: one for each of its `number`. Pretensioned steel is released at once."""
        return self.tendon.number if self.tendon.post_tensioned else 1

    @property
    def external(self) -> bool:
        return self.tendon.system == "external"

    @property
    def duct(self) -> float | None:
        return self.tendon.duct_diameter if self.tendon.post_tensioned else None


def size_of(tendon: Tendon) -> steel_sizes.Size | None:
    return steel_sizes.find(tendon.size, tendon.steel.kind, tendon.steel.strength) if tendon.size else None


def steel_area(tendon: Tendon) -> float:
    """Of one of the tendon's `number`."""
    size = None if tendon.area else size_of(tendon)
    return size.area * (tendon.count or 0) if size else tendon.area or 0.0


def jacking_stress(tendon: Tendon, pull: Restressing | None = None) -> float:
    """At the first end in the first pull, or at every end in a further one."""
    return _stress(tendon, (pull or tendon).jacking_stress, (pull or tendon).jacking_force)


def second_jacking_stress(tendon: Tendon) -> float:
    """At the later end in the first pull."""
    if tendon.second_jacking_stress is None and tendon.second_jacking_force is None:
        return jacking_stress(tendon)
    return _stress(tendon, tendon.second_jacking_stress, tendon.second_jacking_force)


def jacking_stresses(layout: Layout, pull: int = 0) -> dict[End, float]:
    """At each jack, in their order. The first pull is 0."""
    tendon = layout.tendon
    if pull:
        return dict.fromkeys(layout.jacks, jacking_stress(tendon, tendon.restressing[pull - 1]))
    return dict(zip(layout.jacks, (jacking_stress(tendon), second_jacking_stress(tendon)), strict=False))


def _stress(tendon: Tendon, stress: Quantity | None, force: float | None) -> float:
    if stress is None:
        return (force or 0.0) / steel_area(tendon)
    return stress * (tendon.steel.strength if stress.is_fraction else 1.0)


def lay_out(tendon: Tendon, index: int, sections: Sections, plan: Alignment) -> Layout:
    path = f"tendons[{index}].profile"
    return Layout(tendon, index, Profile(tendon.profile, sections, plan, path, chords=tendon.system == "external"))


def path_of_point(layout: Layout, index: int, key: str = "") -> str:
    """The field from which a point of the profile has its height, or else its `key`."""
    tendon = layout.tendon
    if tendon.drape:
        return f"{layout.path}.drape.{key_of_point(index, len(tendon.profile))}"
    key = key or next(name for name in ("y", "e", "d") if getattr(tendon.profile[index], name) is not None)
    return f"{layout.path}.profile[{index}].{key}"


def require_inside(layout: Layout, sections: Sections, system: System) -> None:
    """Refuse a tendon that leaves the concrete. One with no z stands for all at its height, wherever the webs are."""
    line = layout.profile
    height = line.height
    too_high_or_low = (height < TOUCHING) | (height > line.depth - TOUCHING)
    outside = too_high_or_low.copy()
    if line.has_z:
        for stretch, nodes in _stretches_passed(line, sections):
            z, y = line.z[nodes], height[nodes]
            if stretch.first is stretch.last:
                outside[nodes] |= ~shapely.intersects_xy(stretch.first.polygon, z, y)
            else:
                outside[nodes] |= room_around(stretch.rings(stretch.share(line.x[nodes])), z, y) < 0
    if outside.any():
        typed = [index for index, (x, _, _) in enumerate(line.points) if outside[np.abs(line.x - x).argmin()]]
        beyond = line.x[outside]
        x = line.points[typed[0]][0] if typed else beyond[(len(beyond) - 1) // 2]
        point = typed[0] if typed else sum(place[0] < x for place in line.points)
        where = POSITION.show(x, system)
        raise refusal(
            path_of_point(layout, point, "" if too_high_or_low.any() else "z"),
            f"The tendon is outside the concrete near x = {where}. Move this point or ease its curve.",
        )


def _stretches_passed(line: Profile, sections: Sections) -> Iterator[tuple[Stretch, NDArray[np.intp]]]:
    """Each stretch with an outline that the line passes, and its nodes there."""
    places = np.searchsorted(sections.breaks, line.x + np.where(line.side < 0, -2, 2) * TOUCHING)
    for place in sorted(set(places[line.side < 0].tolist())):
        stretch, nodes = sections.stretches[place], np.flatnonzero(places == place)
        if stretch.first is not stretch.last:
            stride = 1 + len(line.x) * sum(map(len, stretch.first.rings)) // _MAX_CORNERS
            nodes = np.append(nodes[:-1:stride], nodes[-1])
        if stretch.first.rings:
            yield stretch, nodes


def least_cover(layout: Layout, sections: Sections) -> tuple[float, float]:
    """The least distance from the duct to a face of the concrete, and its x."""
    line = layout.profile
    distance = np.minimum(line.height, line.depth - line.height)
    nearest = int(np.argmax(distance <= distance.min() + 1e-9))
    covers = [(float(distance[nearest]), float(line.x[nearest]))]
    for stretch, nodes in _stretches_passed(line, sections):
        x, y, z, shape = line.x[nodes], line.height[nodes], line.z[nodes], stretch.first
        if shape is stretch.last:
            covers += [_to_the_outline(x, y, z, shape)] if line.has_z else _to_the_sides(x, y, shape)
            continue
        rings = stretch.rings(stretch.share(x))
        room = room_around(rings, z, y) if line.has_z else room_across(rings, y)
        covers.append((float(room.min()), float(x[room.round(6).argmin()])))
    cover, where = min(covers, key=lambda pair: round(pair[0], 6))
    return cover - (layout.duct or 0.0) / 2, where


def _to_the_outline(x: Array, y: Array, z: Array, shape: Shape) -> tuple[float, float]:
    points = np.column_stack([z, y])
    line = shapely.LineString(points) if len(x) > 1 else shapely.Point(points[0])
    gap = shapely.shortest_line(line, shape.polygon.boundary)
    nearest_z, nearest_y = gap.coords[0]
    return gap.length, float(x[np.argmin(np.hypot(z - nearest_z, y - nearest_y).round(6))])


def _to_the_sides(x: Array, heights: Array, shape: Shape) -> Iterator[tuple[float, float]]:
    """The most room that a tendon with no z has to the sides, and its x, wherever the width may be least."""
    low, high = float(heights.min()), float(heights.max())
    corners = sorted({y for ring in shape.rings for y in ring[:, 1].tolist()})
    beside = (corner + side for side in (-TOUCHING, TOUCHING) for corner in corners)
    for y in dict.fromkeys([low, high, *(level for level in beside if low < level < high)]):
        if widths := [right - left for left, right in shape.widths_at(y)]:
            yield max(widths) / 2, float(x[np.abs(heights - y).round(6).argmin()])


def outer_radius(layout: Layout) -> float:
    return layout.duct / 2 if layout.duct else math.sqrt(steel_area(layout.tendon) / math.pi)
