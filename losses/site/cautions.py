"""What is missing from a tendon's set-up, or doubtful in what is expected of it. Each follows the tendon's name."""

import math
from collections.abc import Iterator

from losses.geometry.tendons import jacking_stress
from losses.site.expected import ExpectedTendon
from losses.site.plan import PhysicalPull, Plan
from losses.site.verdict import expected_elongation
from losses.tendons.jacking import datum_stress
from losses.units.kinds import FORCE, LENGTH, STRESS
from losses.words import in_series

#: The share of an elongation that makes up for losses, from which their usual error of a third takes the whole range.
LARGE_SHARE_OF_LOSSES = 0.2


def of_set_up(plan: Plan, expected: ExpectedTendon) -> Iterator[str]:
    if missing := [key for key in ("area", "modulus") if key not in expected.certified]:
        yield f"no mill certificate gives the {' or '.join(missing)}, so the run's is used."
    if not expected.datum_ratio:
        yield "no datum is given, so elongations count from zero force, with no slack."
    if expected.layout.tendon.measured_elongation:
        yield "the elongation typed in the member itself is not a reading of this record."
    for end in expected.ends.values():
        if end.jack is None:
            yield "no jack is chosen, so there is no gauge pressure and no allowance for strand inside the jack."
        elif (points := end.jack.calibration.points) is None:
            yield f"the pressure of jack {end.jack.name} is force over ram area, which leaves out the jack's friction."
        else:
            span = " to ".join(FORCE.show(point.force, plan.system) for point in (points[0], points[-1]))
            for force, pressure in ((end.force, end.pressure), (end.datum_force, end.datum_pressure)):
                if force and pressure is None:
                    yield (
                        f"{FORCE.show(force, plan.system)} is outside the calibration of jack {end.jack.name} "
                        f"({span}), so no pressure is given. Use a calibration that covers it."
                    )


def against_the_list(
    plan: Plan, physical: PhysicalPull, expected: ExpectedTendon, tolerance_percent: float
) -> Iterator[str]:
    """Where the record judges by other figures than the elongation list, which the crew may have in hand."""
    if (listed := plan.listed(physical.tendon)) is None:
        return
    if tolerance_percent != plan.listed_tolerance:
        yield (
            f"the accepted range is the project's ±{tolerance_percent:g} %, "
            f"and not the elongation list's ±{plan.listed_tolerance:g} %."
        )
    before, after = (
        not math.isclose(expected_elongation(expected, seated) / LENGTH.size(plan.system), target, abs_tol=1e-4)
        for seated, target in (
            (False, listed["before_seating"]["expected"]),
            (True, listed["after_seating"]["expected"]),
        )
    )
    if not before and not after:
        return
    layout = plan.layout(physical.tendon)
    causes = {
        "the mill certificate": after and expected.certified,
        "another datum": not math.isclose(expected.datum_ratio, datum_stress(layout) / jacking_stress(layout.tendon)),
        "the strand inside the jack": any(end.in_jack for end in expected.ends.values()),
    }
    cause = in_series([words for words, holds in causes.items() if holds] or ["a change in the program"])
    which = "the targets differ" if after else "the target before seating differs"
    yield f"{which} from the elongation list's, because of {cause}."


def of_further_pull(plan: Plan, physical: PhysicalPull, expected: ExpectedTendon) -> Iterator[str]:
    if expected.loss_before is None:
        return
    pull = f"pull {physical.pull}"
    stretch = sum(end.stretch for end in expected.ends.values())
    if stretch <= 0:
        yield f"{pull} stays below the force that is already in the tendon, so it will not lift the wedges off."
        return
    if not plan.over_time:
        yield (
            f"the run's method counts no creep, shrinkage or relaxation before {pull}, so its elongation is too small "
            "and its force at lift-off too great. Calculate the member by time-step analysis."
        )
    layout = expected.layout
    made_up = abs(expected.loss_before) * layout.profile.s[-1] / layout.tendon.steel.modulus
    if made_up > LARGE_SHARE_OF_LOSSES * stretch:
        yield (
            f"the elongation of {pull} rests largely on the calculated loss of "
            f"{STRESS.show(expected.loss_before, plan.system, 3)} since the pull before, so it may well lie outside "
            "the accepted range. Read the force at lift-off too, and note it."
        )
