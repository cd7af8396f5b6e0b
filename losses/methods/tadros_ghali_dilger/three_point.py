"""The paper's shortcut: each span and overhang is known by its two ends and its middle."""

from itertools import pairwise

import numpy as np

from losses.arrays import TOUCHING, Array
from losses.codes.tadros1975 import TGD, equations
from losses.errors import refusal
from losses.staging.member import Member
from losses.units.kinds import CURVATURE, FORCE, LENGTH, NUMBER, POSITION, Kind
from losses.working.record import Table
from losses.working.terms import Symbol, Term, total

PLACES = ("left end", "middle", "right end")


class ThreePoint:
    def __init__(self, member: Member) -> None:
        self.member = member
        self.work = member.work
        self.grid = member.grid
        tendons = member.tendons
        self.spans = list(pairwise(member.grid.tenths[::10]))
        self._anchored = np.all([t.areas >= t.full_area.value * (1 - 1e-9) for t in tendons], axis=0)
        throughout = all(tendon.present.all() for tendon in tendons) and self._anchored.any()
        if not throughout or len(member.schedule.stressings) > 1:
            fault = "The three-point formulas need tendons of one age that carry force from end to end."
            raise refusal("method.integration", f'{fault} Choose "stations".')
        if not member.definition.sections.prismatic:
            fault = "The three-point formulas need one section from end to end."
            raise refusal("method.integration", f'{fault} Choose "stations".')
        if not self._anchored.all():
            self.work.assume("The three-point formulas take the values of an end from just beyond its transfer length.")

    def _three(self, values: Array, start: float, end: float) -> list[float]:
        """At a support, the value on the span's side; at a jump in the middle, the mean of both sides."""
        inside = self.grid.between(start, end) & self._anchored
        usable = inside if inside.any() else self._anchored
        distances = [np.where(usable, np.abs(self.grid.x - x), np.inf) for x in (start, (start + end) / 2, end)]
        return [float(values[distance <= distance.min() + TOUCHING].mean()) for distance in distances]

    def _recorded(self, name: str, what: str, values: list[float], kind: Kind, span: int) -> list[Symbol]:
        suffix, which = self._suffixes(span)
        return [
            self.work.numeric(f"{name}_{suffix}{point}", f"{what} at the {place}{which}", value, kind, "Step 3, there")
            for point, place, value in zip("lmr", PLACES, values, strict=True)
        ]

    def _suffixes(self, span: int) -> tuple[str, str]:
        return (str(span + 1), f" of length {span + 1}") if len(self.spans) > 1 else ("", "")

    def _length(self, span: int) -> Symbol:
        start, end = self.spans[span]
        suffix, _ = self._suffixes(span)
        title = f"Length from x = {self.work.show(start, POSITION)} to {self.work.show(end, POSITION)}"
        return self.work.numeric(f"l_s{suffix}", title, end - start, LENGTH, "Geometry")

    def constant_force(self, force: Term) -> Symbol:
        rows = [(start, end, *self._three(self.member.along(force), start, end)) for start, end in self.spans]
        mean = sum((end - start) * (left + 2 * middle + right) / 4 for start, end, left, middle, right in rows)
        table = Table([("From", POSITION), ("To", POSITION), *((place.capitalize(), FORCE) for place in PLACES)], rows)
        title = "Force after transfer, taken as constant"
        note = "The mean of that at the ends and that at the middle."
        return self.work.numeric("P_om", title, mean / self.grid.x[-1], FORCE, f"{TGD} example 2", table, note)

    def parabolas(self, values: Array) -> Array:
        curve = np.zeros(len(self.grid))
        for start, end in self.spans:
            left, middle, right = self._three(values, start, end)
            inside = self.grid.between(start, end)
            u = (self.grid.x[inside] - start) / (end - start)
            curve[inside] = left * (1 - u) * (1 - 2 * u) + middle * 4 * u * (1 - u) + right * u * (2 * u - 1)
        return curve

    def midspan_deflections(self, curvature: Array) -> None:
        """Record eq. 19 for each span between supports, from a curvature that is a parabola in each."""
        supports = self.member.supports
        for span, (start, end) in enumerate(self.spans):
            if start < supports[0] - TOUCHING or end > supports[-1] + TOUCHING:
                continue
            inside = np.flatnonzero(self.grid.between(start, end))
            suffix, which = self._suffixes(span)
            stations = inside[0], self.grid.index((start + end) / 2), inside[-1]
            three = [float(curvature[station]) for station in stations]
            left, middle, right = self._recorded("kappa", "Curvature from the loss", three, CURVATURE, span)
            sag = equations.delta_pl(self._length(span), left, middle, right)
            title = f"Deflection from the loss at the middle{which}"
            self.work.formula(f"delta_plm{suffix}", title, sag, LENGTH, f"{TGD} eq. 19")

    def shortening(self, strain: Array) -> Symbol:
        lengths = []
        for span in range(len(self.spans)):
            left, middle, right = self._recorded(
                "epsilon", "Axial strain", self._three(strain, *self.spans[span]), NUMBER, span
            )
            lengths.append(equations.delta_l(self._length(span), left, middle, right))
        return self.work.formula("u_f", "Final shortening of the member", total(lengths), LENGTH, f"{TGD} eq. 21")
