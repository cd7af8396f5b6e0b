"""What a restressed tendon has lost before each further pull, recovered from the run's result.

A tendon slides until its last pull, so that loss is one number for its whole length. The result does not state it, but
the pull's elongation rises with it, and so gives it.
"""

from losses.errors import InputError
from losses.geometry.tendons import Layout
from losses.result.types import AlongTendon, Ends, TendonResult
from losses.tendons.jacking import Jack, JackingResult
from losses.units.kinds import LENGTH, STRESS, System

#: They leave the loss within a billionth of the stress.
_HALVINGS = 32


def losses_between_pulls(layout: Layout, uniform_set: bool, result: TendonResult, system: System) -> list[float]:
    """One for each further pull. A gain is negative."""
    pulls = [(pull["elongation"], pull["after_anchor_set"]) for pull in result.get("earlier_pulls", [])]
    pulls.append((result["elongation"], result["stress"]["after_anchor_set"]))
    jacked = Jack(layout, uniform_set).run()
    losses = []
    for pull, (elongation, seated) in enumerate(pulls[1:], 1):
        losses.append(_loss_before(layout, uniform_set, pull, jacked, *_in_engine_units(elongation, seated, system)))
        jacked = pull_again(layout, uniform_set, pull, jacked, losses[-1])
    return losses


def pull_again(layout: Layout, uniform_set: bool, pull: int, before: JackingResult, loss: float) -> JackingResult:
    return Jack(layout, uniform_set, pull=pull, present=before.after_set - loss).run()


def _in_engine_units(elongation: Ends, seated: AlongTendon, system: System) -> tuple[float, float]:
    """The elongation at both ends together, and the least stress after seating."""
    least = min(stress for stress in seated if stress is not None)
    return (elongation["left"] + elongation["right"]) * LENGTH.size(system), least * STRESS.size(system)


def _loss_before(
    layout: Layout, uniform_set: bool, pull: int, before: JackingResult, elongation: float, least_stress: float
) -> float:
    """A pull that is too low to move the tendon tells the loss by the stress that it leaves."""

    def is_too_great(loss: float) -> bool:
        try:
            jacked = pull_again(layout, uniform_set, pull, before, loss)
        except InputError:  # nothing is left to seat
            return True
        drawn = sum(end.drawn for end in jacked.ends.values()) / layout.tendon.steel.modulus
        return drawn > elongation or (not elongation and bool(jacked.after_set.min() < least_stress))

    high = float(before.after_set.max())
    low = -high
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if is_too_great(middle) else (middle, high)
    return low
