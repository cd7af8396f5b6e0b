"""Draws the parts that every elevation has, large or small: concrete, supports, joints and struts."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from losses.result.geometry import SupportGeometry
from reports.common import svg
from reports.common.silhouette import Silhouette
from reports.common.support_symbols import scale_for, symbol_of

#: Two supports that take turns at one position are drawn this far to either side of it.
_ASIDE = 6


@dataclass(frozen=True)
class SideView:
    canvas: svg.Canvas
    shape: Silhouette
    across: svg.Scale
    up: svg.Scale

    def through(self, points: Iterable[svg.Point], closed: bool = False) -> str:
        """Path data through positions and levels."""
        return svg.through(((self.across(x), self.up(y)) for x, y in points), closed)

    def concrete(self, stroke: str = svg.INK, width: float = 1.0) -> None:
        self.canvas.path(self.through(self.shape.outline, closed=True), stroke, width, svg.CONCRETE)

    def deck(self, width: float = 1.0) -> None:
        self.canvas.path(self.through(self.shape.deck_outline, closed=True), width=width, fill=svg.DECK)

    def supports(self, supports: Sequence[SupportGeometry], fill: str = "#fff", width: float = 1.0) -> float:
        """Returns the lowest place on the canvas that they reach."""
        areas, lines, lowest = "", "", self.up.start
        shared = Counter(support["x"] for support in supports)
        scale = scale_for(len(shared), self.across.end - self.across.start)
        for support in supports:
            x = support["x"]
            soffit = self.up(self.shape.soffit_at(x))
            symbol = symbol_of(support, self.shape.length, (soffit - self.up(self.shape.top_at(x))) / scale)
            aside = 0
            if shared[x] > 1 and support["kind"] != "fixed":
                aside = _ASIDE if support["until_age"] is None else -_ASIDE
            symbol = symbol.moved(self.across(x) + scale * aside, soffit, scale)
            areas += "".join(svg.through(area, closed=True) for area in symbol.areas)
            lines += "".join(map(svg.through, symbol.lines))
            lowest = max(lowest, symbol.height)
        self.canvas.path(areas, width=width, fill=fill)
        self.canvas.path(lines, width=0.8)
        return lowest

    def joints(self, positions: Iterable[float], radius: float = 0.0) -> None:
        """A line through the depth at each. With a radius it is open, and has a hinge at the centroid."""
        for x in positions:
            cut = self.through([(x, self.shape.soffit_at(x)), (x, self.shape.top_at(x))])
            self.canvas.path(cut, width=3.4 if radius else 0.8)
            if radius:
                self.canvas.path(cut, "#fff", 1.8)
                self.canvas.circle(self.across(x), self.up(self.shape.centroid_at(x)), radius, "#fff")

    def struts(self, struts: Iterable[tuple[float, float, float]], width: float = 2.0) -> None:
        self.canvas.path("".join(self.through([(x, face), (x, y)]) for x, face, y in struts), width=width)
