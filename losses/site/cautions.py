"""What is missing from a tendon's set-up, or doubtful in what is expected of it. Each follows the tendon's name."""

from collections.abc import Iterator

from losses.site.expected import ExpectedTendon
from losses.site.plan import PhysicalPull, Plan
from losses.units.kinds import FORCE, STRESS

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
