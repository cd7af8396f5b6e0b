"""The heights and names of the tendons in the elevation, kept clear of the tendons and of each other."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from losses.result.geometry import TendonGeometry
from reports.common import svg
from reports.common.notation import shorten, trimmed
from reports.common.side_view import SideView
from reports.common.silhouette import level_at, levels_of, points_of
from reports.drawings.dimensions import LABEL_HEIGHT
from reports.drawings.strands import STEEL

MAX_NAMED = 4
_ALONG = (0.27, 0.73, 0.39, 0.61, 0.12, 0.88, 0.2, 0.8, 0.06, 0.94)


def label_tendons(view: SideView, tendons: Sequence[TendonGeometry]) -> str:
    """A tendon with no clear place for its name gets a letter. Returns the key to those, for the caption."""
    labels = _Labels(view, tendons)
    key = ""
    labels.heights()
    for letter, tendon in zip("abcd", tendons if 1 < len(tendons) <= MAX_NAMED else (), strict=False):
        if tendon["x"] and tendon["name"] and not labels.name(tendon) and labels.tag(tendon, f"({letter})"):
            key += f" ({letter}) is {shorten(tendon['name'], 40)}."
    return key


class _Labels:
    def __init__(self, view: SideView, tendons: Sequence[TendonGeometry]) -> None:
        self.canvas = view.canvas
        self.shape = view.shape
        self.across = view.across
        self.up = view.up
        self.tendons = [tendon for tendon in tendons if tendon["x"]]
        self.taken: list[tuple[float, float, float]] = []

    def heights(self) -> None:
        """Each point's height above the soffit there, written at its level."""
        heights: dict[float, dict[float, str]] = {}
        for tendon in self.tendons:
            for (x, level), (_, height) in zip(points_of(tendon), tendon["points"], strict=True):
                heights.setdefault(x, {})[level] = trimmed(height, 4)
        for x, ys in heights.items():
            for y, above in zip(sorted(ys), [*sorted(ys)[1:], None], strict=True):
                clear = above is None or self.up(y) - self.up(above) > LABEL_HEIGHT + 4
                if y == min(ys) and self._belongs_below(x, y):
                    self._place(self.across(x), self.up(y) + 15, ys[y], svg.INK)
                elif clear:
                    self._place(self.across(x), self.up(y) - 5, ys[y], svg.INK)
                elif y == min(ys):
                    self._place(self.across(x), self.up(y) + 13, ys[y], svg.INK)

    def _belongs_below(self, x: float, level: float) -> bool:
        """Whether a label above this point would hide its strut or another tendon, or run into a depth over the top."""
        if level < self.shape.soffit_at(x):
            return True
        if any(x == at for tendon in self.tendons for at, _ in tendon.get("deviators", [])):
            passing = (level_at(tendon, x) for tendon in self.tendons if tendon["x"][0] <= x <= tendon["x"][-1])
            if any(0.5 < self.up(level) - self.up(other) < LABEL_HEIGHT + 4 for other in passing):
                return True
        return len(self.shape.x) > 2 and 0 <= self.up(level) - self.up(self.shape.top_at(x)) < LABEL_HEIGHT + 3

    def name(self, tendon: TendonGeometry) -> bool:
        """Put the name just above or below its tendon, where no other is as near. False if there is no such place."""
        label = shorten(tendon["name"], 20)
        half = svg.text_width(label) / 2 + 1
        for (x, _), above in product(self._places(tendon), (True, False)):
            x = self._inside(x, half)
            top, bottom = self._band(tendon, x, half)
            y = top - 5 if above else bottom + 13
            others = (self._band(other, x, half) for other in self._beside(tendon, x, half))
            clear = all(high > y + 9 or low < y - 17 for high, low in others)
            fits = self.up.end + LABEL_HEIGHT <= y <= self.up.start - 3 and bottom - top < 2 * LABEL_HEIGHT
            if clear and fits and self._place(x, y, label, STEEL):
                return True
        return False

    def tag(self, tendon: TendonGeometry, label: str) -> bool:
        """Put the label on the tendon, where it is furthest from the others. False if there is no room."""

        def room(place: tuple[float, float]) -> float:
            others = (self._band(other, place[0], 0)[0] for other in self.tendons if other is not tendon)
            return min((abs(y - place[1]) for y in others), default=0)

        return any(self._place(x, y + 4, label, STEEL) for x, y in sorted(self._places(tendon), key=room, reverse=True))

    def _beside(self, tendon: TendonGeometry, x: float, half: float) -> list[TendonGeometry]:
        """The other tendons that reach a label."""
        others = (other for other in self.tendons if other is not tendon)
        return [other for other in others if self.across(other["x"][0]) - half < x < self.across(other["x"][-1]) + half]

    def _places(self, tendon: TendonGeometry) -> list[tuple[float, float]]:
        xs = (tendon["x"][0] + share * (tendon["x"][-1] - tendon["x"][0]) for share in _ALONG)
        return [(self.across(x), self.up(level_at(tendon, x))) for x in xs]

    def _band(self, tendon: TendonGeometry, x: float, half: float) -> tuple[float, float]:
        """The top and the bottom of a tendon over the width of a label, on the canvas."""
        back = svg.Scale(self.across.start, self.across.end, self.across.low, self.across.high)
        ys = np.interp(np.linspace(back(x - half), back(x + half), 15), tendon["x"], levels_of(tendon))
        return self.up(float(ys.max())), self.up(float(ys.min()))

    def _inside(self, x: float, half: float) -> float:
        return min(max(x, self.across.start + half + 2), self.across.end - half - 2)

    def _place(self, x: float, y: float, label: str, colour: str) -> bool:
        half = svg.text_width(label) / 2 + 1
        x = self._inside(x, half)
        if any(abs(x - x0) < half + half0 and abs(y - y0) < LABEL_HEIGHT - 1 for x0, y0, half0 in self.taken):
            return False
        self.taken.append((x, y, half))
        self.canvas.label(x, y, label, colour)
        return True
