"""Cross-sections: the outline of each shape, and its properties."""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import shapely

from losses.arrays import Array, Values
from losses.document import girders
from losses.document.section import Section
from losses.errors import refusal
from losses.units.quantities import INCH

Points = Sequence[tuple[float, float]]
_CIRCLE_SIDES = 96
_TURN = 2 * np.pi / _CIRCLE_SIDES
_RADIUS = np.sqrt(_TURN / np.sin(_TURN)) / 2  # in diameters, of the polygon that has the circle's area


@dataclass(frozen=True)
class Properties:
    """Each is one number, or one a station where ducts are deducted."""

    area: Values
    inertia: Values
    centroid: Values

    def plus(self, area: Values, y: Values, inertia: Values = 0.0) -> "Properties":
        """With another area whose centroid lies at the height y; a negative one is a hole."""
        whole = self.area + area
        centroid = (self.area * self.centroid + area * y) / whole
        shifts = self.area * (self.centroid - centroid) ** 2 + area * (y - centroid) ** 2
        return Properties(whole, self.inertia + inertia + shifts, centroid)


@dataclass(frozen=True)
class Shape:
    gross: Properties
    depth: float
    top_width: float | None
    #: Corners [z, y], with the soffit at y = 0. None for a section given by its properties.
    outline: Array | None = None
    voids: list[Array] = field(default_factory=list)
    #: The outline and the voids with every corner of the shape, though two may fall on each other.
    rings: list[Array] = field(default_factory=list)
    #: Volume over surface, if it is typed.
    volume_to_surface: float | None = None

    @cached_property
    def polygon(self) -> shapely.Polygon:
        polygon = shapely.Polygon(self.outline, self.voids)
        shapely.prepare(polygon)
        return polygon

    @cached_property
    def perimeter(self) -> float | None:
        """Of the outline and the voids."""
        return None if self.outline is None else float(perimeter_of(self.rings))

    @property
    def width(self) -> float:
        """Overall. Of a section that is given by its properties, the least that it can be."""
        if self.outline is None:
            return max(self.gross.area / self.depth, self.top_width or 0.0)
        return float(np.ptp(self.outline[:, 0]))

    def widths_at(self, y: float) -> list[tuple[float, float]]:
        """The stretches of z that are concrete at a height."""
        if self.outline is None:
            return []
        if y not in self._widths:
            self._widths[y] = _merged([*self._cut(y, operator.le), *self._cut(y, operator.lt)])
        return list(self._widths[y])

    def _cut(self, y: float, below: Callable[[float, float], bool]) -> Iterator[tuple[float, float]]:
        """The concrete just above a height or just under it, by whether a corner at that height counts as below."""
        crossings = sorted(
            z + (z_next - z) * (y - level) / (level_next - level)
            for z, level, z_next, level_next in self._edges
            if below(level, y) != below(level_next, y)
        )
        return zip(crossings[::2], crossings[1::2], strict=True)

    @cached_property
    def _edges(self) -> list[list[float]]:
        return [edge for ring in self.rings for edge in np.hstack([ring, following(ring)]).tolist()]

    @cached_property
    def _widths(self) -> dict[float, list[tuple[float, float]]]:
        """The heights that were cut so far. Many tendons lie at the same few."""
        return {}


def _merged(stretches: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    merged: list[tuple[float, float]] = []
    for left, right in sorted(stretches):
        if merged and left <= merged[-1][1] + 1e-9:
            merged[-1] = merged[-1][0], max(merged[-1][1], right)
        elif right > left:
            merged.append((left, right))
    return merged


def shape_of(section: Section) -> Shape:
    """The shape that a section describes. Dimensions that cannot go together raise an InputError."""
    shape = _shape(section)
    size = getattr(section, "volume_to_surface", None)
    if size == math.inf:
        message = "Half the depth holds only for a rectangle. Give a length, or leave this out."
        _require(section.shape == "rectangle", "volume_to_surface", message)
        size = section.depth / 2
    return replace(shape, volume_to_surface=size)


def _shape(section: Section) -> Shape:
    match section.shape:
        case "properties":
            return _from_properties(section)
        case "polygon":
            return _polygon(section)
        case "standard":
            return _standard(girders.find(section.name))
        case "rectangle":
            return from_outline(_rectangle(section.width, 0, section.depth))
        case "voided-slab":
            return _voided_slab(section)
    _require(section.flange_thickness < section.depth, "flange_thickness", "The flange must be thinner than the depth.")
    _require(section.web_width <= section.flange_width, "web_width", "The web cannot be wider than the top flange.")
    return {"tee": _tee, "i": _i, "double-tee": _double_tee, "box": _box}[section.shape](section)


def _standard(girder: girders.Girder) -> Shape:
    right = [(z * INCH, y * INCH) for z, y in girder.half]
    voids = [_circle(z * INCH, girder.depth * INCH / 2, diameter * INCH) for z, diameter in girder.voids]
    return from_outline([*right, *((-z, y) for z, y in reversed(right))], voids)


def _circle(z: float, y: float, diameter: float) -> Points:
    turn, radius = np.arange(_CIRCLE_SIDES) * _TURN, diameter * _RADIUS
    return list(zip(z + radius * np.cos(turn), y + radius * np.sin(turn), strict=True))


def as_drawn(void: Array, shape: str) -> Array:
    """A round void at its stated diameter, which the polygon of equal area slightly exceeds."""
    if shape not in ("standard", "voided-slab"):
        return void
    centre = void.mean(axis=0)
    return np.asarray(centre + (void - centre) / (2 * _RADIUS))


def _require(holds: bool, key: str, message: str) -> None:
    if not holds:
        raise refusal(f"section.{key}", message)


def _stacked(levels: Iterable[tuple[float, float]]) -> Points:
    """A symmetric outline from (height, width), soffit first."""
    right = [(width / 2, y) for y, width in levels]
    return [*right, *((-z, y) for z, y in reversed(right))]


def _rectangle(width: float, bottom: float, top: float) -> Points:
    return _stacked([(bottom, width), (top, width)])


def _top_flange(section: Section, web_starts: float) -> list[tuple[float, float]]:
    under = section.depth - section.flange_thickness
    web_ends = under - (section.top_taper or 0)
    _require(web_ends > web_starts, "depth", "The flanges and tapers leave no web. Deepen the section, or thin them.")
    return [(web_ends, section.web_width), (under, section.flange_width), (section.depth, section.flange_width)]


def _tee(section: Section) -> Shape:
    return from_outline(_stacked([(0, section.web_width_at_soffit or section.web_width), *_top_flange(section, 0)]))


def _i(section: Section) -> Shape:
    width, thickness = section.bottom_flange_width, section.bottom_flange_thickness
    _require(section.web_width <= width, "web_width", "The web cannot be wider than the bottom flange.")
    web_starts = thickness + (section.bottom_taper or 0)
    bottom = [(0.0, width), (thickness, width), (web_starts, section.web_width)]
    return from_outline(_stacked([*bottom, *_top_flange(section, web_starts)]))


def _double_tee(section: Section) -> Shape:
    centre, edge, under = section.web_spacing / 2, section.flange_width / 2, section.depth - section.flange_thickness
    top, bottom = section.web_width / 2, (section.web_width_at_soffit or section.web_width) / 2
    fits = max(top, bottom) < centre <= edge - top
    _require(fits, "web_spacing", "The webs must stand apart and under the flange. Change their spacing.")
    right = [(centre - top, under), (centre - bottom, 0), (centre + bottom, 0), (centre + top, under)]
    right += [(edge, under), (edge, section.depth)]
    return from_outline([*right, *((-z, y) for z, y in reversed(right))])


def _box(section: Section) -> Shape:
    under, floor = section.depth - section.flange_thickness, section.bottom_flange_thickness
    _require(2 * section.web_width < section.width, "web_width", "The two webs fill the width. Make them thinner.")
    _require(floor < under, "bottom_flange_thickness", "The two flanges fill the depth. Make them thinner.")
    _require(
        section.flange_width >= section.width, "flange_width", "The top flange must be as wide as the box or more."
    )
    levels = [(0, section.width), (under, section.width), (under, section.flange_width)]
    void = _rectangle(section.width - 2 * section.web_width, floor, under)
    return from_outline(_stacked([*levels, (section.depth, section.flange_width)]), [void])


def _voided_slab(section: Section) -> Shape:
    count, diameter = section.void_count, section.void_diameter
    spacing = section.void_spacing or diameter + (section.width - count * diameter) / (count + 1)
    height = section.void_height or section.depth / 2
    radius = diameter * _RADIUS
    across = (count == 1 or spacing > 2 * radius) and (count - 1) * spacing + 2 * radius < section.width
    _require(across, "void_diameter", "The voids touch each other or the sides. Use smaller or fewer voids.")
    _require(radius < height < section.depth - radius, "void_diameter", "The voids cut the top or the soffit.")
    centres = (np.arange(count) - (count - 1) / 2) * spacing
    voids = [_circle(z, height, diameter) for z in centres]
    return from_outline(_rectangle(section.width, 0, section.depth), voids)


def _polygon(section: Section) -> Shape:
    outline = shapely.Polygon(section.points)
    simple = outline.is_valid and outline.area > 1
    _require(simple, "points", "The outline crosses itself or has no area. List its corners in order round the edge.")
    at_soffit = abs(outline.bounds[1]) < 1e-6
    _require(at_soffit, "points", "y is measured from the soffit, so the lowest corner must have y = 0.")
    fit = shapely.Polygon(section.points, section.voids).is_valid
    _require(fit, "voids", "A void crosses itself, another void or the outline. Keep each apart and inside.")
    return from_outline(section.points, section.voids)


def _from_properties(section: Section) -> Shape:
    _require(section.centroid < section.depth, "centroid", "The centroid must lie below the top. Give its height.")
    possible = section.inertia < section.area * section.centroid * (section.depth - section.centroid)
    _require(possible, "inertia", "No section of this area and depth is so stiff. Check the numbers and their units.")
    return Shape(Properties(section.area, section.inertia, section.centroid), section.depth, section.top_width)


def from_outline(points: Points | Array, voids: Sequence[Points | Array] = ()) -> Shape:
    rings = [np.array(ring, dtype=float) for ring in (points, *voids)]
    corners = rings[0]
    outline = corners[np.append(True, (corners[1:] != corners[:-1]).any(axis=1))]
    depth = float(outline[:, 1].max())
    return Shape(properties_of(rings), depth, float(top_width_of(outline)), outline, rings[1:], rings)


def properties_of(rings: Sequence[Array]) -> Properties:
    """Of an outline less its voids. Here and below, a ring may have a leading axis of stations."""
    area, first, second = _moments_of_area(rings[0]) - sum(_moments_of_area(void) for void in rings[1:])
    return Properties(area, second - first**2 / area, first / area)


def following(ring: Array) -> Array:
    """The next corner of each."""
    return np.concatenate([ring[..., 1:, :], ring[..., :1, :]], axis=-2)


def top_width_of(outline: Array) -> Values:
    edges = following(outline) - outline
    y = outline[..., 1]
    along_the_top = np.minimum(y, y + edges[..., 1]) > y.max(axis=-1, keepdims=True) - 1e-6
    return (np.abs(edges[..., 0]) * along_the_top).sum(axis=-1)


def perimeter_of(rings: Sequence[Array]) -> Values:
    edges = (following(ring) - ring for ring in rings)
    return sum(np.hypot(edge[..., 0], edge[..., 1]).sum(axis=-1) for edge in edges)


def _moments_of_area(ring: Array) -> Array:
    """Area, and its first and second moments about the soffit, by Green's theorem."""
    ahead = following(ring)
    z, y, z_next, y_next = ring[..., 0], ring[..., 1], ahead[..., 0], ahead[..., 1]
    cross, both = z * y_next - z_next * y, y + y_next
    moments = np.array([cross / 2, cross * both / 6, cross * (both**2 - y * y_next) / 12]).sum(axis=-1)
    return np.asarray(moments * np.sign(moments[0]))
