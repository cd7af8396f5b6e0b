"""A reading against what was expected."""

from dataclasses import dataclass
from functools import cached_property

from losses.geometry.tendons import steel_area
from losses.result.types import End
from losses.site.entries import SiteReading
from losses.site.expected import ExpectedTendon
from losses.tendons.measured import Explanation, explain

DEFAULT_TOLERANCE_PERCENT = 7.0
# In binary, 107 / 100 - 1 is a little over 0.07.
_NOISE = 1e-12


@dataclass(frozen=True)
class Verdict:
    """The measured elongation of a tendon against the expected one, for both ends together."""

    tendon: ExpectedTendon
    uniform_set: bool
    seated: bool
    measured: float
    expected: float
    tolerance: float

    @property
    def deviation(self) -> float:
        return self.measured / self.expected - 1

    @property
    def passed(self) -> bool:
        return abs(self.deviation) <= self.tolerance + _NOISE

    @cached_property
    def explanation(self) -> Explanation | None:
        """The whole difference is laid on the tendon: the strand in the jack and the set are as planned.

        None in a further pull, whose elongation also depends on the losses before it.
        """
        if self.tendon.loss_before is not None:
            return None
        stretch = sum(end.stretch for end in self.tendon.ends.values()) + self.measured - self.expected
        return explain(self.tendon.layout, self.uniform_set, stretch)

    @property
    def least_force(self) -> float | None:
        found = self.explanation
        return found.least_stress * steel_area(self.tendon.layout.tendon) if found else None


def expected_elongation(tendon: ExpectedTendon, seated: bool) -> float:
    return sum(end.after_seating if seated else end.before_seating for end in tendon.ends.values())


def judge(tendon: ExpectedTendon, uniform_set: bool, reading: SiteReading, tolerance: float) -> Verdict | None:
    """Before seating if every live end was read then, else after. None until one of the two is complete."""
    for seated in (False, True):
        read = [getattr(reading, f"{end}_seated" if seated else end) for end in tendon.ends]
        if None not in read and expected_elongation(tendon, seated) > 0:
            return Verdict(tendon, uniform_set, seated, sum(read), expected_elongation(tendon, seated), tolerance)
    return None


def measured_set(tendon: ExpectedTendon, reading: SiteReading, end: End) -> float | None:
    before, after = getattr(reading, end), getattr(reading, f"{end}_seated")
    return None if before is None or after is None else float(before - tendon.ends[end].in_jack - after)
