"""The member's events with steps of time between them, from transfer to the final age."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np

from losses.arrays import Array, Mask
from losses.staging.events import ApplyLoads, Event, MakeComposite, Wait
from losses.staging.member import Member
from losses.staging.schedule import Schedule


def timeline(member: Member, steps: int) -> Schedule:
    """Steps are even in log(1 + days since the last event). Each interval between events has at least one."""
    final = member.concrete.final.value
    by_age = {age or 0.0: list(events) for age, events in groupby(_dated(member), lambda event: event.age)}
    starts = list(by_age)
    lengths = np.log1p(np.diff([*starts, final]))
    bounds = np.round(steps * np.cumsum(lengths) / (lengths.sum() or 1))
    counts = np.maximum(np.diff(bounds, prepend=0), 1).astype(int)

    events: list[Event] = []
    for start, end, length, count in zip(starts, [*starts[1:], final], lengths, counts, strict=True):
        events += by_age[start]
        if end > start:
            events.append(Wait(start, np.append(start + np.expm1(length * np.arange(count) / count), end)))
    return Schedule(member.schedule.as_cast, events)


def step_ages(schedule: Schedule) -> tuple[Array, Array]:
    """The age at the start and at the end of each step. They are the same for an event."""
    bounds = [
        event.ages if isinstance(event, Wait) else np.full(event.steps + 1, event.age) for event in schedule.events
    ]
    return np.concatenate([ages[:-1] for ages in bounds]), np.concatenate([ages[1:] for ages in bounds])


def composite_steps(schedule: Schedule) -> Mask:
    """Whether the deck acts in each step."""
    acts = [schedule.after(event).composite for event in schedule.events]
    return np.repeat(acts, [event.steps for event in schedule.events])


def _dated(member: Member) -> Iterator[Event]:
    """The events up to the final age, each with its age in days.

    A deck that is cast on the day of transfer comes on in one step with the loads of that day.
    """
    transfer = member.concrete.transfer.value
    final = member.concrete.final.value
    at_transfer = [
        event for event in member.schedule.loadings if isinstance(event, ApplyLoads) and event.age in (None, transfer)
    ]
    for event in member.schedule.events:
        if event.age is not None and event.age > final and isinstance(event, MakeComposite):
            continue
        if event not in at_transfer:
            yield replace(event, age=transfer if event.age is None else min(max(event.age, transfer), final))
        elif event is at_transfer[-1]:
            yield ApplyLoads(transfer, tuple(path for loading in at_transfer for path in loading.loads))
