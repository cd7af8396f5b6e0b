"""A curved member laid on the canvas, and the marks and labels that follow its centre line."""

import cmath
import math
from collections.abc import Iterable, Sequence

import numpy as np

from losses.result.geometry import ArcGeometry, PlanGeometry, TendonGeometry
from losses.result.types import Units
from reports.common import svg
from reports.common.notation import shorten, trimmed
from reports.drawings.dimensions import LABEL_HEIGHT
from reports.drawings.strands import STEEL
from reports.drawings.tendon_lines import draw_line

_MAX_HEIGHT = 300
_SIDE_MARGIN = 52
_MARGIN = 34
#: How far the line of a support or a station stands out from the edge.
_TICK = 5


class PlanView:
    """Places on the canvas are complex numbers."""

    def __init__(self, plan: PlanGeometry, tendons: Sequence[Sequence[Sequence[float]]], width: float) -> None:
        self.canvas = svg.Canvas()
        self.plan = plan
        self.width = width
        self.turn = _turn(plan)
        lines = (*plan["edges"], plan["centre_line"], *tendons)
        points = np.array([complex(*point) for line in lines for point in line]) * self.turn
        wide, high = float(np.ptp(points.real)), float(np.ptp(points.imag))
        self.scale = min((width - 2 * _SIDE_MARGIN) / wide, _MAX_HEIGHT / high)
        self.height = self.scale * high + 2 * _MARGIN
        middle = complex(points.real.min() + wide / 2, points.imag.min() + high / 2)
        self.origin = complex(width, self.height) / 2 - self.scale * middle
        self.taken: list[tuple[complex, float]] = []

    def place(self, point: Sequence[float]) -> complex:
        return self.origin + self.scale * self.turn * complex(*point)

    def through(self, points: Iterable[Sequence[float]]) -> str:
        return _through(map(self.place, points))

    def section(self, x: float) -> tuple[complex, complex, complex, complex]:
        """The centre at x, the edges on the -z and the +z side, and the direction of +z."""
        plan = self.plan
        centre, left, right = (
            self.place([float(np.interp(x, plan["x"], values)) for values in zip(*line, strict=True)])
            for line in (plan["centre_line"], *plan["edges"])
        )
        return centre, left, right, 1j * self.turn * cmath.exp(1j * np.interp(x, plan["x"], plan["heading"]))

    def tendon(self, tendon: TendonGeometry) -> None:
        """Its line, with a square at each end and a diamond at each deviator."""
        points = [(at.real, at.imag) for at in map(self.place, tendon.get("plan", []))]
        draw_line(self.canvas, tendon, svg.through(points), 1.2)
        for x, y in (*points[:1], *points[-1:]):
            self.canvas.path(svg.rectangle(x - 1.5, y - 1.5, x + 1.5, y + 1.5), STEEL, fill=STEEL)
        if tendon.get("deviators"):
            self.canvas.path(svg.markers("diamond", points[1:-1]), fill=svg.INK)

    def cross_line(self, x: float, width: float, dash: Sequence[float] = ()) -> None:
        _, left, right, across = self.section(x)
        self.canvas.path(_through([left - _TICK * across, right + _TICK * across]), width=width, dash=dash)

    def stations(self, positions: Sequence[float]) -> None:
        """Writes each outside the curve, while there is room. Both ends of a ring share one label."""
        length = self.plan["x"][-1]
        closed = abs(self.section(0)[0] - self.section(length)[0]) < 2
        for x in dict.fromkeys(positions):
            label = trimmed(x)
            if x == 0:
                label = f"x = 0 and {trimmed(length)}" if closed else "x = 0"
            _, left, right, across = self.section(x)
            nearest = min(self.plan["arcs"], key=lambda arc: max(arc["start"] - x, x - arc["end"]))
            edge, outward = (left, -across) if nearest["radius"] > 0 else (right, across)
            self._write(edge + (_TICK + 2) * outward, outward, label)

    def radius(self, arc: ArcGeometry, units: Units) -> bool:
        """An arrow from the side of the centre to the centre line, with the radius. False if there is no room."""
        turned = math.degrees((arc["end"] - arc["start"]) / abs(arc["radius"]))
        label = f"R = {trimmed(abs(arc['radius']))} {units['position']}, {trimmed(turned, 3)}°"
        for share in (0.42, 0.58, 0.3, 0.7):
            centre, left, right, across = self.section(arc["start"] + share * (arc["end"] - arc["start"]))
            edge, inward = (right, across) if arc["radius"] > 0 else (left, -across)
            tail = edge + 14 * inward
            if self._write(tail + 2 * inward, inward, label):
                self._arrow(tail, centre)
                return True
        return False

    def name(self, tendon: TendonGeometry, share: float) -> None:
        """Writes a tendon's name beyond the nearer edge, with a leader to the point at this share of its length."""
        line = np.array([self.place(point) for point in tendon.get("plan", [])])
        if not len(line):
            return
        run = np.append(0, np.cumsum(np.abs(np.diff(line))))
        for along in (share, share + 0.05, share - 0.05):
            point = complex(np.interp(along * run[-1], run, line))
            _, left, right, across = self.section(tendon["x"][0] + along * (tendon["x"][-1] - tendon["x"][0]))
            edge, outward = (left, -across) if abs(point - left) <= abs(point - right) else (right, across)
            end = point + (max(((edge - point) / outward).real, 0) + 10) * outward
            if self._write(end + 2 * outward, outward, shorten(tendon["name"], 14), STEEL):
                self.canvas.path(_through([point, end]), STEEL, 0.6)
                self.canvas.circle(point.real, point.imag, 1.2, STEEL, STEEL)
                return

    def axes(self, level: float) -> None:
        """The directions of x and z at the left end."""
        origin = complex(34, level - 18)
        for label, direction in (("x", self.turn), ("+z", 1j * self.turn)):
            self._arrow(origin, origin + 15 * direction)
            at = origin + 23 * direction
            self.canvas.text(at.real, at.imag + 3, label)

    def _arrow(self, tail: complex, tip: complex) -> None:
        back = 5 * (tail - tip) / abs(tail - tip)
        self.canvas.path(_through([tail, tip]), width=0.7)
        self.canvas.path(
            _through([tip, tip + back * (1 + 0.35j), tip + back * (1 - 0.35j)]) + "z", width=0.5, fill=svg.INK
        )

    def _write(self, start: complex, direction: complex, label: str, colour: str = svg.INK) -> bool:
        """Writes the label just beyond `start`, unless another is there."""
        half = svg.text_width(label) / 2 + 1
        reach = 1 / max(abs(direction.real) / half, abs(direction.imag) / (LABEL_HEIGHT / 2 + 2))
        at = start + reach * direction
        at = complex(min(max(at.real, half), self.width - half), at.imag)
        if any(abs((at - o).real) < half + room + 2 and abs((at - o).imag) < LABEL_HEIGHT for o, room in self.taken):
            return False
        self.taken.append((at, half))
        self.canvas.text(at.real, at.imag + 4, label, colour=colour)
        return True


def outline_within(plan: PlanGeometry, left: float, top: float, right: float, bottom: float) -> str:
    """Path data of the member's edges alone, true to scale in the middle of a box."""
    first, second = plan["edges"]
    points = np.array([complex(*point) for point in (*first, *reversed(second))]) * _turn(plan)
    size = complex(np.ptp(points.real), np.ptp(points.imag))
    scale = min((right - left) / size.real, (bottom - top) / size.imag)
    middle = complex(points.real.min(), points.imag.min()) + size / 2
    return _through(complex(left + right, top + bottom) / 2 + scale * (points - middle)) + "z"


def _turn(plan: PlanGeometry) -> complex:
    """The rotation that lays the chord level. A ring has none, and starts at its top or its foot."""
    chord = complex(*plan["centre_line"][-1])
    return abs(chord) / chord if abs(chord) > 0.01 * plan["x"][-1] else 1 + 0j


def _through(places: Iterable[complex]) -> str:
    return svg.through((place.real, place.imag) for place in places)
