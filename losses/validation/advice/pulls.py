"""A second jack or a further pull that is too low to raise the tendon's force."""

import math
from collections.abc import Iterator
from functools import partial

from losses.geometry.tendons import Layout, jacking_stress, second_jacking_stress
from losses.tendons.jacking import wobble_of
from losses.units.kinds import AGE, STRESS
from losses.validation.advice.wording import warn_of_tendons
from losses.validation.reader import Reading
from losses.working.record import Working

#: The second jack's stress over that which the first leaves at its end, below which it gains next to nothing.
_LEAST_SECOND_JACK = 1.02
#: A further pull over the greatest before it. Each loses its own set, so it wins back only the losses in between.
_LEAST_FURTHER_PULL = 0.9


def advise(reading: Reading, work: Working) -> None:
    for faults in (_second_jack, _further_pulls):
        warn_of_tendons(reading.layouts, work, "low-pull", partial(faults, work))


def _second_jack(work: Working, layout: Layout) -> Iterator[str]:
    tendon = layout.tendon
    first = jacking_stress(tendon)
    second = second_jacking_stress(tendon)
    if second >= first:
        return
    line = layout.profile
    reached = first * math.exp(-tendon.friction.mu * line.angle[-1] - wobble_of(tendon.friction) * line.s[-1])
    if second < _LEAST_SECOND_JACK * reached:
        yield (
            f"the second jack pulls to {work.show(second, STRESS)}, but the first already brings that end to "
            f"{work.show(reached, STRESS)}, so the second adds little or nothing. Raise it, or jack from one end."
        )


def _further_pulls(work: Working, layout: Layout) -> Iterator[str]:
    tendon = layout.tendon
    before = min(jacking_stress(tendon), second_jacking_stress(tendon))
    for pull in tendon.restressing:
        stress = jacking_stress(tendon, pull)
        if stress < _LEAST_FURTHER_PULL * before:
            yield (
                f"the pull at {work.show(pull.age, AGE)} goes to {work.show(stress, STRESS)}, well below the "
                f"{work.show(before, STRESS)} of an earlier one, so it adds little or nothing. "
                "Give the whole stress or force at the jack, and not the rise; or remove this pull."
            )
        before = max(before, stress)
