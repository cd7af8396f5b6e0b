"""The instants at which the concrete is checked: before and after each event, on entering service, and in the end."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal, TypeAlias

from losses.materials.model import STANDARD_AGE
from losses.staging.events import (
    DECK_WEIGHT,
    SELF_WEIGHT,
    AddSupport,
    ApplyLoads,
    CloseJoint,
    Cut,
    Event,
    InstantLoading,
    RemoveSupports,
    ReplaceSupports,
    Settle,
    Stress,
)
from losses.staging.member import Member
from losses.staging.schedule import Schedule, Stage

DeckStageKey: TypeAlias = Literal["before_deck", "after_deck", "after_loads"]
#: The stages between release and the final age, of a member with a deck.
DECK_STAGES: dict[DeckStageKey, str] = {
    "before_deck": "just before the deck is cast",
    "after_deck": "just after the deck is cast",
    "after_loads": "after the later permanent loads",
}
AT_RELEASE = "at release, before the jacks"
AT_TRANSFER = "at transfer"
AFTER_LAST_STRESSING = "after the last stressing"
#: The two stages of the final age.
SUSTAINED = "under permanent load"
IN_SERVICE = "in service"
#: In days. A member that stands this long between two events is in use, and no longer being built.
LONG_STANDING = 365.0
_CHANGES: dict[type[Event], str] = {
    Cut: "the removal of tendons",
    RemoveSupports: "the removal of supports",
    ReplaceSupports: "the change of supports",
    Settle: "the settlement",
}


@dataclass(frozen=True)
class Instant:
    #: In words that can follow "Concrete tension".
    name: str
    #: In days. None for transfer or the final age, where the document does not give it.
    age: float | None
    stage: Stage
    #: From it, `StageLimits` decides whether the limits of transfer apply, or those of service.
    role: Literal["stressing", "between", "final"]
    #: The event that it comes just before or just after.
    event: Event | None = None
    before: bool = False
    #: Whether the live loads act.
    live: bool = False
    #: Whether it ends a long time without events, so that the limits on sustained stress apply.
    long_standing: bool = False


def around_events(member: Member, schedule: Schedule) -> Iterator[Instant]:
    """The instant after each event that strains the member, and that before it if time has passed.

    An age at which supports only arrive or joints only close has one instant. A finished member that has stood for long
    is in use, so it also has one under live load before the next event.
    """
    transfer = member.document.ages.transfer
    shown = (event for event in schedule.events if isinstance(event, InstantLoading | AddSupport | CloseJoint))
    earlier: list[float | None] = []
    for age, of_age in groupby(shown, lambda event: transfer if event.age is None else event.age):
        events = list(of_age)
        loadings = [event for event in events if isinstance(event, InstantLoading)]
        long = bool(earlier) and (age or 0.0) - (earlier[-1] or 0.0) >= LONG_STANDING
        when = AT_TRANSFER if age is None or age == transfer else f"at {days(age)}"
        if not loadings:
            name = f"as {_arrivals(events)} {when}"
            yield Instant(name, age, schedule.after(events[-1]), "between", events[-1], long_standing=long)
        elif earlier:
            old = schedule.before(events[0])
            stage = replace(schedule.before(loadings[0]), supports=old.supports, joints=old.joints)
            name = _names(schedule, loadings[0], when)[0]
            before = Instant(name, age, stage, "between", loadings[0], before=True, long_standing=long)
            yield before
            if long and member.loads.live_moments.size and is_finished(member, before):
                yield replace(before, name=f"under live load {name}", live=True, long_standing=False)
        role: Literal["stressing", "between"] = "between"
        for event in loadings:
            # What is removed on the day of a stressing belongs to that work, and keeps its limits.
            if not isinstance(event, Cut | RemoveSupports):
                role = "stressing" if isinstance(event, Stress) else "between"
            yield Instant(_names(schedule, event, when)[1], age, schedule.after(event), role, event)
        earlier.append(age)


def is_finished(member: Member, instant: Instant) -> bool:
    """Whether the member has its final supports, joints and deck, and no tendon is still to be stressed."""
    stage, final = instant.stage, member.schedule.final
    built = (stage.supports, stage.joints, stage.composite) == (final.supports, final.joints, final.composite)
    return built and (member.schedule.stressings[-1].age or 0.0) < (instant.age or 0.0)


def service_age(member: Member) -> float | None:
    """The earliest age at which the live loads are taken to act. None if there are none, or none before the end.

    By then every event is over, and every concrete has its 28-day strength.
    """
    ages = [STANDARD_AGE, member.document.ages.transfer, *(event.age for event in member.schedule.events)]
    if member.deck:
        ages.append(member.deck.cast + STANDARD_AGE)
    age = max(filter(None, ages))
    final = member.document.ages.final
    return age if member.loads.live_moments.size and (final is None or age < final) else None


def in_service_at(member: Member, age: float) -> Instant:
    return Instant(f"under live load at {days(age)}", age, member.schedule.final, "between", live=True)


def final_instant(member: Member) -> Instant:
    return Instant(IN_SERVICE, member.document.ages.final, member.schedule.final, "final", live=True)


def days(age: float) -> str:
    return f"{age:.0f} d" if age >= 1000 else f"{age:.4g} d"


def _arrivals(events: Sequence[Event]) -> str:
    supports = sum(isinstance(event, AddSupport) for event in events)
    counts = (
        (supports, "support arrives", "supports arrive"),
        (len(events) - supports, "joint closes", "joints close"),
    )
    return " and ".join(f"the {one if count == 1 else several}" for count, one, several in counts if count)


def _names(schedule: Schedule, event: Event, when: str) -> tuple[str, str]:
    """The names of the instants before an event and after it."""
    if what := _CHANGES.get(type(event)):
        return f"before {what} {when}", f"after {what} {when}"
    if isinstance(event, Stress):
        before = f"before the stressing {when}"
        if event is schedule.stressings[0]:
            return before, AT_TRANSFER
        return before, AFTER_LAST_STRESSING if event is schedule.stressings[-1] else f"after the stressing {when}"
    assert isinstance(event, ApplyLoads), f"{event} has no words for the sheet."
    if DECK_WEIGHT in event.loads:
        return DECK_STAGES["before_deck"], DECK_STAGES["after_deck"]
    if SELF_WEIGHT in event.loads:
        return "", "under self weight alone"
    return f"before the loads {when}", f"after the loads {when}"
