"""A tendon as it lies in the member: its line, its steel area, and where it is bonded."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from losses.document import steel_sizes
from losses.document.tendon import Tendon
from losses.errors import refusal
from losses.geometry.profiles import TOUCHING, Profile
from losses.geometry.sections import Shape
from losses.result.types import End
from losses.units.kinds import POSITION, System

TRANSFER_DIAMETERS = 60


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
    def duct(self) -> float | None:
        return self.tendon.duct_diameter if self.tendon.post_tensioned else None


def size_of(tendon: Tendon) -> steel_sizes.Size | None:
    return steel_sizes.find(tendon.size, tendon.steel.kind, tendon.steel.strength) if tendon.size else None


def steel_area(tendon: Tendon) -> float:
    """Of one of the tendon's `number`."""
    size = None if tendon.area else size_of(tendon)
    return size.area * (tendon.count or 0) if size else tendon.area or 0.0


def jacking_stress(tendon: Tendon) -> float:
    if tendon.jacking_stress is None:
        return (tendon.jacking_force or 0.0) / steel_area(tendon)
    return tendon.jacking_stress * (tendon.steel.strength if tendon.jacking_stress.is_fraction else 1.0)


def lay_out(tendon: Tendon, index: int, shape: Shape) -> Layout:
    return Layout(tendon, index, Profile(tendon.profile, shape.gross.centroid, f"tendons[{index}].profile"))


def require_inside(layout: Layout, shape: Shape, system: System) -> None:
    """Refuse a tendon that leaves the concrete. One with no z stands for all at its height, wherever the webs are."""
    line = layout.profile
    outside = too_high_or_low = (line.y < TOUCHING) | (line.y > shape.depth - TOUCHING)
    if line.has_z and shape.outline is not None:
        outside = outside | ~shapely.intersects_xy(shape.polygon, line.z, line.y)
    if outside.any():
        typed = [index for index, (x, _, _) in enumerate(line.points) if outside[np.abs(line.x - x).argmin()]]
        x = line.points[typed[0]][0] if typed else line.x[outside].mean()
        point = typed[0] if typed else sum(place[0] < x for place in line.points)
        key = "y" if layout.tendon.profile[point].e is None else "e"
        if line.has_z and not too_high_or_low.any():
            key = "z"
        where = POSITION.show(x, system)
        raise refusal(
            f"{layout.path}.profile[{point}].{key}",
            f"The tendon is outside the concrete near x = {where}. Move this point or ease its curve.",
        )


def least_cover(layout: Layout, shape: Shape) -> tuple[float, float]:
    """The least distance from the duct to a face of the concrete, and its x."""
    line = layout.profile
    radius = (layout.duct or 0.0) / 2
    if line.has_z and shape.outline is not None:
        gap = shapely.shortest_line(shapely.LineString(np.column_stack([line.z, line.y])), shape.polygon.boundary)
        z, y = gap.coords[0]
        return gap.length - radius, float(line.x[np.argmin(np.hypot(line.z - z, line.y - y).round(6))])
    distance = np.minimum(line.y, shape.depth - line.y)
    nearest = int(np.argmax(distance <= distance.min() + 1e-9))
    cover, x = min(
        [(float(distance[nearest]), float(line.x[nearest])), *_to_the_sides(line, shape)],
        key=lambda pair: round(pair[0], 6),
    )
    return cover - radius, x


def _to_the_sides(line: Profile, shape: Shape) -> Iterator[tuple[float, float]]:
    """The most room that a tendon with no z has to the sides, and its x, wherever the width may be least."""
    if shape.outline is None:
        return
    low, high = float(line.y.min()), float(line.y.max())
    corners = np.unique(shapely.get_coordinates(shape.polygon)[:, 1])
    beside = np.concatenate([corners - TOUCHING, corners + TOUCHING])
    for y in (low, high, *beside[(beside > low) & (beside < high)].tolist()):
        if widths := [right - left for left, right in shape.widths_at(y)]:
            yield max(widths) / 2, float(line.x[np.abs(line.y - y).round(6).argmin()])


def outer_radius(layout: Layout) -> float:
    return layout.duct / 2 if layout.duct else math.sqrt(steel_area(layout.tendon) / math.pi)
