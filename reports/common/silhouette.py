"""The member from the side, for every drawing and chart. Each height is above the soffit at x = 0."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from losses.result.geometry import Geometry, SupportGeometry, TendonGeometry
from reports.common.printed_stations import ROUNDING
from reports.common.svg import Point


@dataclass(frozen=True)
class Silhouette:
    """The faces at each of `x`, in which a step comes twice."""

    x: Sequence[float]
    top: Sequence[float]
    soffit: Sequence[float]
    centroid: Sequence[float]
    #: The thickness of the deck with its haunch.
    deck: float = 0.0

    @property
    def length(self) -> float:
        return self.x[-1]

    @property
    def outline(self) -> list[Point]:
        return self._between(self.top, self.soffit)

    @property
    def deck_outline(self) -> list[Point]:
        return self._between([y + self.deck for y in self.top], self.top) if self.deck else []

    @property
    def axis(self) -> list[Point]:
        return list(zip(self.x, self.centroid, strict=True))

    def soffit_at(self, x: float) -> float:
        """At a step it is the lower one."""
        return min(self._beside(x, self.soffit))

    def top_at(self, x: float) -> float:
        """At a step it is the higher one."""
        return max(self._beside(x, self.top))

    def centroid_at(self, x: float) -> float:
        return sum(self._beside(x, self.centroid)) / 2

    def extent(self, tendons: Iterable[TendonGeometry]) -> tuple[float, float]:
        """The lowest and the highest level of the concrete, the deck and the external tendons."""
        outside = [y for tendon in tendons if tendon["system"] == "external" for y in levels_of(tendon)]
        return min([*self.soffit, *outside]), max([max(self.top) + self.deck, *outside])

    def struts(self, tendons: Iterable[TendonGeometry]) -> list[tuple[float, float, float]]:
        """For each point of an external tendon above or below the concrete: its x, the face's level and its own."""
        found = []
        for x, y in (point for tendon in tendons if tendon["system"] == "external" for point in points_of(tendon)):
            face = min(max(y, self.soffit_at(x)), self.top_at(x))
            if face != y:
                found.append((x, face, y))
        return found

    def _between(self, upper: Sequence[float], lower: Sequence[float]) -> list[Point]:
        return [*zip(self.x, upper, strict=True), *reversed(list(zip(self.x, lower, strict=True)))]

    def _beside(self, x: float, face: Sequence[float]) -> list[float]:
        beside: list[float] = np.interp([x - ROUNDING, x + ROUNDING], self.x, face).tolist()
        return beside


def silhouette_of(geometry: Geometry) -> Silhouette:
    """The member must have a length. A preview with no section yet gets a depth that holds its tendons."""
    length, section = geometry["length"], geometry["section"]
    assert length is not None, "Only a preview can lack the length."
    highest = max((y for tendon in geometry["tendons"] for y in tendon["y"]), default=0)
    depth = section["depth"] if section else (1.15 * highest or 1.0)
    deck = max(y for _, y in geometry["deck"]["outline"]) - depth if geometry["deck"] else 0.0
    if faces := geometry.get("elevation"):
        return Silhouette(faces["x"], faces["top"], faces["soffit"], faces["centroid"], deck)
    centroid = section["centroid"] if section else depth / 2
    return Silhouette([0, length], [depth] * 2, [0, 0], [centroid] * 2, deck)


def levels_of(tendon: TendonGeometry) -> list[float]:
    """The tendon's level at each of its `x`."""
    return tendon.get("level", tendon["y"])


def level_at(tendon: TendonGeometry, x: float) -> float:
    return float(np.interp(x, tendon["x"], levels_of(tendon)))


def line_of(tendon: TendonGeometry) -> list[Point]:
    return list(zip(tendon["x"], levels_of(tendon), strict=True))


def points_of(tendon: TendonGeometry) -> list[Point]:
    """The points of its profile, each as its x and its level."""
    return [(x, level_at(tendon, x) if "level" in tendon else y) for x, y in tendon["points"]]


def supports_of(geometry: Geometry) -> list[SupportGeometry]:
    """Every support in the document's order, the temporary ones too."""
    return geometry.get("all_supports") or [_bearing(x) for x in geometry["supports"]]


def final_supports_of(geometry: Geometry) -> list[SupportGeometry]:
    return [support for support in supports_of(geometry) if support["until_age"] is None]


def _bearing(x: float) -> SupportGeometry:
    return {
        "x": x,
        "kind": "bearing",
        "rotation": "free",
        "horizontal": "free",
        "vertical": "fixed",
        "columns": [],
        "from_age": None,
        "until_age": None,
        "settlement": None,
        "settlement_age": None,
    }
