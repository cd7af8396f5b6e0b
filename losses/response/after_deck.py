"""How the supports restrain what comes on gradually once the deck acts, such as the later loss and its shrinkage."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from losses.arrays import Array, Values
from losses.response.timing import Timing
from losses.staging.schedule import Stage


class Restrained(NamedTuple):
    """A share of the section forces on one structure, with its reactions. A removal of supports has no share."""

    stage: Stage
    share: float
    reactions: Array


def restrained_by_period(timing: Timing, moment: Array, axial: Values, before: float = np.inf) -> Iterator[Restrained]:
    """Each structure takes the share of its own time, which is that of the creep of a stress of the deck's age.

    The structure that stands just `before` an age takes all that is left.
    """
    member = timing.member
    structures, deck = member.structures, member.deck
    assert deck is not None
    if not any(deck.age < (event.age or 0.0) for event in member.schedule.changes):
        yield Restrained(member.schedule.final, 1.0, structures.holding(member.schedule.final, moment, axial))
        return
    periods = [
        period for period in timing.periods if period.end > deck.age and period.start < max(before, deck.age + 1e-9)
    ]
    carried, done, since = np.zeros(len(structures.reactions)), 0.0, periods[0].stage
    for period in periods:
        for event in structures.removals(since, period.stage):
            change = structures.given_back(event, carried)
            carried = carried + change
            yield Restrained(member.schedule.after(event), 0.0, change)
        since = replace(period.stage, composite=True)
        share = (1.0 if period is periods[-1] else timing.mean_share(deck.age, period.end, np.inf)) - done
        held = share * structures.holding(since, moment, axial)
        carried, done = carried + held, done + share
        yield Restrained(since, share, held)
