"""What is doubtful about a reading. A remark never changes whether the tendon passes."""

from collections.abc import Iterator

from losses.result.types import End
from losses.site.entries import SiteReading
from losses.site.expected import ExpectedTendon
from losses.site.verdict import Verdict, expected_elongation, measured_set
from losses.tendons.measured import share_tolerance
from losses.units.kinds import LENGTH, System

#: As a share of the scheduled pressure.
GAUGE_TOLERANCE = 0.02
#: How far the set may exceed the planned one: a share of it, and at least a length in mm.
SET_TOLERANCE = 0.5
LEAST_SET_TOLERANCE = 3.0
#: In mm. With no jack chosen, the set that is found includes about this much stretch of the strand inside the jack.
UNKNOWN_STRETCH_IN_JACK = 5.0


def remarks(
    expected: ExpectedTendon, reading: SiteReading, verdict: Verdict | None, begun: bool, system: System
) -> Iterator[str]:
    if begun and not verdict:
        yield "Not judged until every live end is read, all before seating or all after."
        if expected_elongation(expected, seated=True) <= 0:
            yield "No elongation is expected after seating, so only that before seating can be judged."
    if verdict and expected.loss_before is not None:
        if not verdict.passed:
            yield (
                "This may come from friction, or from another loss since the pull before than was calculated. "
                "Compare the force at lift-off with the schedule's."
            )
    elif verdict and not verdict.explanation and abs(verdict.deviation) > 1e-9:
        yield "No amount of friction explains this. Check the reading, the datum, the steel and the jack."
    if verdict and len(expected.ends) == 2:
        yield from _shares(expected, reading, verdict, system)
    for end in expected.ends:
        yield from _gauge(expected, reading, end)
        yield from _set(expected, reading, end, system)


def _shares(expected: ExpectedTendon, reading: SiteReading, verdict: Verdict, system: System) -> Iterator[str]:
    """The expected elongations are scaled to the measured sum, since the rule already judges that."""
    read = [getattr(reading, f"{name}_seated" if verdict.seated else name) for name in expected.ends]
    planned = [end.after_seating if verdict.seated else end.before_seating for end in expected.ends.values()]
    share = planned[0] * verdict.measured / verdict.expected
    allowed = share_tolerance(verdict.measured)
    if abs(read[0] - share) <= allowed:
        return
    ends = ", and ".join(
        f"the {name} end gave {_length(measured, system)} for an expected {_length(wanted, system)}"
        for name, measured, wanted in zip(expected.ends, read, planned, strict=True)
    )
    if abs(read[1] - share) <= allowed:
        cause = "The readings fit the other way round: check whether they, or the order of the jacks, were swapped."
    else:
        cause = "Check for a blocked duct, and whether the ends were jacked in the scheduled sequence."
    yield f"The ends do not share the elongation as expected: {ends}. {cause}"


def _gauge(expected: ExpectedTendon, reading: SiteReading, end: End) -> Iterator[str]:
    gauge = getattr(reading, f"{end}_gauge")
    scheduled = expected.ends[end].pressure
    if gauge is not None and scheduled and abs(off := gauge / scheduled - 1) > GAUGE_TOLERANCE:
        yield (
            f"The {end} gauge read {100 * abs(off):.1f} % {'over' if off > 0 else 'under'} the schedule. "
            "The figures here assume the scheduled force."
        )


def _set(expected: ExpectedTendon, reading: SiteReading, end: End, system: System) -> Iterator[str]:
    found = measured_set(expected, reading, end)
    if found is None:
        return
    planned = expected.ends[end].anchor_set
    allowed = max(SET_TOLERANCE * planned, LEAST_SET_TOLERANCE)
    if expected.ends[end].jack is None:
        allowed += UNKNOWN_STRETCH_IN_JACK
    if found < 0:
        yield f"The {end} readings give a set below zero. Check them, and the strand inside the jack."
    elif found > planned + allowed:
        yield (
            f"The {end} readings give a set of {_length(found, system)}, for {_length(planned, system)} planned. "
            "That leaves less force than is shown here. Check the wedges, and the force by a lift-off test."
        )


def _length(value: float, system: System) -> str:
    """With the decimals of the record's tables."""
    return f"{value / LENGTH.size(system):z.{2 if system == 'us' else 1}f} {LENGTH.unit(system)}"
