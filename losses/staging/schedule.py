"""The member's one list of events, and what stands and acts after each of them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate
from typing import TypeVar

from losses.arrays import Array
from losses.document.member import Document
from losses.geometry.tendons import Layout
from losses.materials.deck_concrete import composite_age
from losses.staging.events import (
    DECK_WEIGHT,
    SELF_WEIGHT,
    AddSupport,
    ApplyLoads,
    CloseJoint,
    Cut,
    Event,
    Grout,
    MakeComposite,
    RemoveSupport,
    Stress,
)
from losses.staging.stressing_order import shares_stressed_later, stressings
from losses.structure.supports import Support

E = TypeVar("E", bound=Event)


@dataclass(frozen=True)
class Stage:
    """What stands and what acts, between two events."""

    supports: tuple[Support, ...]
    #: The positions of the joints that are still open.
    joints: tuple[float, ...] = ()
    #: Whether the deck acts with the member.
    composite: bool = False
    #: The tendons that carry force, and those that cannot slide. Pretensioned steel is bonded before its release.
    stressed: tuple[int, ...] = ()
    bonded: tuple[int, ...] = ()
    loads: tuple[str, ...] = ()

    def after(self, event: Event) -> "Stage":
        match event:
            case AddSupport():
                return replace(self, supports=(*self.supports, event.support))
            case RemoveSupport():
                return replace(self, supports=tuple(each for each in self.supports if each != event.support))
            case CloseJoint():
                return replace(self, joints=tuple(x for x in self.joints if x != event.at))
            case MakeComposite():
                return replace(self, composite=True)
            case Stress():
                return replace(self, stressed=self.stressed + event.tendons, loads=self.loads + event.loads)
            case Grout():
                return replace(self, bonded=self.bonded + event.tendons)
            case Cut():
                stressed = tuple(tendon for tendon in self.stressed if tendon not in event.tendons)
                bonded = tuple(tendon for tendon in self.bonded if tendon not in event.tendons)
                return replace(self, stressed=stressed, bonded=bonded)
            case ApplyLoads():
                return replace(self, loads=self.loads + event.loads)
        return self


class Schedule:
    """Events in the order in which they happen, from the stage in which the member is cast."""

    def __init__(self, as_cast: Stage, events: Iterable[Event]) -> None:
        self.as_cast = as_cast
        self.events = list(events)
        #: One more than the events: the stage before the first, and that after each.
        self.stages = list(accumulate(self.events, Stage.after, initial=as_cast))
        self._places = {id(event): place for place, event in enumerate(self.events)}

    def before(self, event: Event) -> Stage:
        return self.stages[self._places[id(event)]]

    def after(self, event: Event) -> Stage:
        return self.stages[self._places[id(event)] + 1]

    def at(self, age: float) -> Stage:
        """The stage once everything of that age has happened."""
        return self.stages[sum(event.age is None or event.age <= age for event in self.events)]

    @property
    def final(self) -> Stage:
        return self.stages[-1]

    @property
    def steps(self) -> int:
        """The number of solutions that the stepper makes for all events."""
        return sum(event.steps for event in self.events)

    def of_kind(self, kind: type[E]) -> list[E]:
        return [event for event in self.events if isinstance(event, kind)]

    @cached_property
    def stressings(self) -> list[Stress]:
        return self.of_kind(Stress)

    @cached_property
    def loadings(self) -> list[ApplyLoads]:
        """The events of the superimposed permanent loads, the deck's weight among them."""
        return [event for event in self.of_kind(ApplyLoads) if SELF_WEIGHT not in event.loads]

    @cached_property
    def stressing_of(self) -> dict[int, Stress]:
        """The event in which each tendon is stressed."""
        return {tendon: event for event in self.stressings for tendon in event.tendons}

    @cached_property
    def loading_of(self) -> dict[str, Event]:
        """The event in which each permanent load comes on."""
        loading = [event for event in self.events if isinstance(event, Stress | ApplyLoads)]
        return {path: event for event in loading for path in event.loads}

    @cached_property
    def shares_stressed_later(self) -> Array:
        return shares_stressed_later(self.stressings)

    @property
    def stressed_after_transfer(self) -> bool:
        """Whether some tendon is stressed at a later age than transfer."""
        return self.stressings[-1].age is not None

    @property
    def after_first_stressing(self) -> Stage:
        return self.after(self.stressings[0])

    @property
    def after_last_stressing(self) -> Stage:
        return self.after(self.stressings[-1])

    @property
    def before_deck(self) -> Stage:
        """The stage just before the deck is cast."""
        return self.before(self.loading_of[DECK_WEIGHT])

    @property
    def after_deck(self) -> Stage:
        """The stage with the wet deck and the other loads of its age."""
        return self.after(self.loading_of[DECK_WEIGHT])

    @property
    def before_composite(self) -> Stage:
        """The last stage in which the member acts without its deck."""
        return self.before(self.of_kind(MakeComposite)[0])

    @property
    def loaded_after_deck(self) -> ApplyLoads | None:
        """The last permanent loads, if they come later than the deck."""
        last = self.loadings[-1]
        return None if DECK_WEIGHT in last.loads else last


def in_order(events: Iterable[Event]) -> list[Event]:
    """By age, transfer first, and within one age by rank."""
    return sorted(events, key=lambda event: (event.age is not None, event.age or 0.0, event.rank))


def schedule_of(document: Document, layouts: Sequence[Layout]) -> Schedule:
    positions = document.final_supports
    as_cast = Stage(
        supports=tuple(Support(min(x, document.length)) for x in positions),
        bonded=tuple(layout.index for layout in layouts if not layout.tendon.post_tensioned),
    )
    events = [*_stressing_events(document, layouts), *_loading_events(document)]
    if document.deck:
        events.append(MakeComposite(composite_age(document.deck)))
    return Schedule(as_cast, in_order(events))


def load_path(index: int) -> str:
    return f"loads[{index}]"


def _stressing_events(document: Document, layouts: Sequence[Layout]) -> Iterator[Event]:
    """Self weight comes on at transfer, with the first turn. Tendons are grouted once all of their age are stressed."""
    events = stressings(layouts, document.ages.transfer)
    if events[0].age is None:
        events[0] = replace(events[0], loads=(SELF_WEIGHT,))
    else:
        yield ApplyLoads(None, (SELF_WEIGHT,))
    for event in events:
        yield event
        if grouted := tuple(index for index in event.tendons if layouts[index].tendon.system == "bonded"):
            yield Grout(event.age, grouted)


def _loading_events(document: Document) -> Iterator[ApplyLoads]:
    by_age: dict[float | None, list[str]] = {}
    if document.deck:
        by_age[document.deck.age] = [DECK_WEIGHT]
    for index, load in enumerate(document.loads):
        if load.kind == "permanent":
            age = None if load.age == document.ages.transfer else load.age
            by_age.setdefault(age, []).append(load_path(index))
    return (ApplyLoads(age, tuple(paths)) for age, paths in by_age.items())
