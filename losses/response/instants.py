"""The instants at which the concrete is checked: before and after each event, on entering service, and in the end."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias

from losses.materials.model import STANDARD_AGE
from losses.staging.events import DECK_WEIGHT, SELF_WEIGHT, ApplyLoads, Event, InstantLoading, Stress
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
    """The instant after each event that strains the member, and that before it if time has passed."""
    events = schedule.of_kind(InstantLoading)
    ages = [member.document.ages.transfer if event.age is None else event.age for event in events]
    for place, (event, age) in enumerate(zip(events, ages, strict=True)):
        name_before, name_after = _names(member, schedule, event, age)
        if place and age != ages[place - 1]:
            long = (age or 0.0) - (ages[place - 1] or 0.0) >= LONG_STANDING
            yield Instant(name_before, age, schedule.before(event), "between", event, before=True, long_standing=long)
        role: Literal["stressing", "between"] = "stressing" if isinstance(event, Stress) else "between"
        yield Instant(name_after, age, schedule.after(event), role, event)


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


def _names(member: Member, schedule: Schedule, event: Event, age: float | None) -> tuple[str, str]:
    """The names of the instants before an event and after it."""
    when = AT_TRANSFER if age is None or age == member.document.ages.transfer else f"at {days(age)}"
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
