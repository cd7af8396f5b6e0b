"""A jack's calibration: the gauge pressure that gives a force."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, get_args

import numpy as np
from annotated_types import Len

from losses.document.fields import Measure, field, value
from losses.document.part import Part
from losses.errors import InputError, problem
from losses.site.types import GaugeUnit
from losses.units import kinds

PRESSURE = kinds.Kind("pressure", "bar", "psi")
GAUGE_UNITS = get_args(GaugeUnit)
MAX_POINTS = 50


class Point(Part):
    force: float = value(Measure(kinds.FORCE, "0 kN", "100 MN"), "Force", "On the load cell.", required=True)
    pressure: float = value(Measure(PRESSURE, "0 bar", "3000 bar"), "Pressure", "On the gauge.", required=True)


class Calibration(Part):
    """A table of force against pressure, or a ram area."""

    gauge_unit: GaugeUnit = field("Gauge unit", "As on the dial.", required=True)
    points: Annotated[list[Point], Len(2, MAX_POINTS)] | None = field("Points", "From the certificate, rising.")
    ram_area: float | None = value(Measure(kinds.AREA, "100 mm2", "2 m2"), "Ram area", "In place of the points.")
    strand_length: float = value(
        Measure(kinds.LENGTH, "0 mm", "5 m"), "Strand inside the jack", "From anchorage to grips.", required=True
    )
    single_strand: bool = field("Single strand", "The jack pulls one strand at a time.", default=False)

    def pressure(self, force: float) -> float | None:
        """None outside the table, which is never extended."""
        if self.points is None:
            return force / self.ram_area if self.ram_area else None
        forces = [point.force for point in self.points]
        if not forces[0] * (1 - 1e-9) <= force <= forces[-1] * (1 + 1e-9):
            return None
        return float(np.interp(force, forces, [point.pressure for point in self.points]))


@dataclass(frozen=True, eq=False)
class SiteJack:
    name: str
    calibration: Calibration


def read_calibration(data: Any) -> Calibration:
    """Raises an InputError."""
    calibration, problems = Calibration.read(data)
    if problems:
        raise InputError(problems)
    if (calibration.points is None) == (calibration.ram_area is None):
        problems.append(problem("ram_area", "Give either a table of force against pressure, or a ram area."))
    for index, (before, point) in enumerate(pairwise(calibration.points or []), 1):
        problems += [
            problem(f"points[{index}].{key}", f"Each {key} must be greater than the one before. Check the order.")
            for key in ("force", "pressure")
            if getattr(point, key) <= getattr(before, key)
        ]
    if problems:
        raise InputError(problems)
    return calibration
