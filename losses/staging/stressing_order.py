"""The order in which tendons are stressed. The calculation and the schedule for the site both follow it."""

from collections.abc import Iterable, Sequence
from itertools import groupby

import numpy as np

from losses.arrays import Array
from losses.geometry.tendons import Layout
from losses.staging.events import Group, Stress


def stressings(layouts: Iterable[Layout], transfer: float | None) -> list[Stress]:
    """One event for each age, the earliest first.

    Pretensioned steel is released first, all at once. Post-tensioned tendons follow by their `order`, or else by their
    place in the document. A further pull takes its tendon's place in that order.
    """

    def order(layout: Layout) -> int:
        if not layout.tendon.post_tensioned:
            return -1
        return layout.index + 1 if layout.tendon.order is None else layout.tendon.order

    by_age: dict[float | None, list[tuple[Layout, bool]]] = {}
    for layout in layouts:
        tendon = layout.tendon
        first = tendon.age if tendon.post_tensioned else None
        by_age.setdefault(None if first == transfer else first, []).append((layout, False))
        for pull in tendon.restressing:
            by_age.setdefault(pull.age, []).append((layout, True))
    events = []
    for age in sorted(by_age, key=lambda age: (age is not None, age or 0.0)):
        in_order = sorted((layout for layout, _ in by_age[age]), key=order)
        groups = tuple(_group(together) for _, together in groupby(in_order, order))
        events.append(Stress(age, groups, again=tuple(layout.index for layout, again in by_age[age] if again)))
    return events


def _group(layouts: Iterable[Layout]) -> Group:
    """One of each tendon's `number` is jacked in each turn."""
    pulls = {layout.index: layout.pulls for layout in layouts}
    turns = range(max(pulls.values()))
    return Group(tuple(tuple(tendon for tendon, count in pulls.items() if count > turn) for turn in turns))


def shares_stressed_later(events: Sequence[Stress]) -> Array:
    """For each tendon (row), the share of each tendon (column) that is stressed once it is anchored.

    For a `number` of identical tendons it is their mean, so that N of them have (N - 1) / 2N of their own.
    """
    turns = [turn for event in events for group in event.groups for turn in group.turns]
    jacked = np.zeros((len(turns), 1 + max(map(max, turns))))
    for row, turn in zip(jacked, turns, strict=True):
        row[list(turn)] = 1
    pulls = jacked.sum(axis=0)
    still_to_come = pulls - jacked.cumsum(axis=0)
    return jacked.T @ still_to_come / np.outer(pulls, pulls)
