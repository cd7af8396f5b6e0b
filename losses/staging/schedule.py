"""The member's one list of events, and what stands and acts after each of them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate
from typing import TypeVar

from losses.arrays import TOUCHING, Array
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
    LastingAction,
    MakeComposite,
    RemoveSupports,
    ReplaceSupports,
    Settle,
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
    cut: tuple[int, ...] = ()
    loads: tuple[str, ...] = ()
    #: How many times supports have left.
    removals: int = 0

    @property
    def progress(self) -> int:
        """It rises with every load, first pull, cut, and support that leaves or settles."""
        return len(self.loads) + len(self.stressed) + 2 * len(self.cut)

    def after(self, event: Event) -> "Stage":
        match event:
            case AddSupport():
                return replace(self, supports=(*self.supports, event.support))
            case RemoveSupports():
                left = tuple(each for each in self.supports if each not in event.supports)
                return replace(self, supports=left, loads=self.loads + event.loads, removals=self.removals + 1)
            case CloseJoint():
                return replace(self, joints=tuple(x for x in self.joints if x != event.at))
            case MakeComposite():
                return replace(self, composite=True)
            case Stress():
                return replace(self, stressed=self.stressed + event.first_pulled, loads=self.loads + event.loads)
            case Grout():
                return replace(self, bonded=self.bonded + event.tendons)
            case Cut():
                stressed = tuple(tendon for tendon in self.stressed if tendon not in event.tendons)
                bonded = tuple(tendon for tendon in self.bonded if tendon not in event.tendons)
                return replace(self, stressed=stressed, bonded=bonded, cut=self.cut + event.tendons)
            case ApplyLoads() | Settle():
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

    def place(self, event: Event) -> int:
        return self._places[id(event)]

    def before(self, event: Event) -> Stage:
        return self.stages[self.place(event)]

    def after(self, event: Event) -> Stage:
        return self.stages[self.place(event) + 1]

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
    def removals(self) -> list[RemoveSupports]:
        return self.of_kind(RemoveSupports)

    @cached_property
    def settlements(self) -> list[Settle]:
        return self.of_kind(Settle)

    @cached_property
    def changes(self) -> list[Event]:
        """Those in which a support arrives, leaves or settles, or a joint closes."""
        return [event for event in self.events if isinstance(event, AddSupport | CloseJoint | RemoveSupports | Settle)]

    @property
    def changes_structure(self) -> bool:
        return bool(self.changes)

    @cached_property
    def loadings(self) -> list[LastingAction]:
        """The events of the superimposed permanent loads, the deck's weight, and supports that leave or settle."""
        return [event for event in self.events if isinstance(event, LastingAction) and SELF_WEIGHT not in event.loads]

    @cached_property
    def stressing_of(self) -> dict[int, Stress]:
        """The event in which each tendon is first stressed."""
        return {tendon: event for event in self.stressings for tendon in event.first_pulled}

    @cached_property
    def loading_of(self) -> dict[str, Event]:
        """The event in which each permanent load comes on."""
        loading = [event for event in self.events if isinstance(event, Stress | LastingAction)]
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
    def loaded_after_deck(self) -> LastingAction | None:
        """The last permanent loads, if they come later than the deck."""
        last = self.loadings[-1]
        return None if DECK_WEIGHT in last.loads else last


def in_order(events: Iterable[Event]) -> list[Event]:
    """By age, transfer first, and within one age by rank."""
    return sorted(events, key=lambda event: (event.age is not None, event.age or 0.0, event.rank))


def schedule_of(document: Document, layouts: Sequence[Layout], supports: Sequence[Support]) -> Schedule:
    """`supports` are those of the document, in its order."""
    events = [*_stressing_events(document, layouts), *_loading_events(document)]
    if document.deck:
        events.append(MakeComposite(composite_age(document.deck)))
    busy = {event.age for event in events if isinstance(event, Stress | Cut)}
    standing, changes = _support_events(document, supports, busy)
    joints = [joint for joint in document.joints if joint.until_age is None or _dated(document, joint.until_age)]
    events += [*changes, *(CloseJoint(joint.until_age, joint.at) for joint in joints if joint.until_age is not None)]
    pretensioned = tuple(layout.index for layout in layouts if not layout.tendon.post_tensioned)
    return Schedule(Stage(standing, tuple(joint.at for joint in joints), bonded=pretensioned), in_order(events))


def _dated(document: Document, age: float | None) -> float | None:
    """An age as an event has it: None for transfer."""
    return None if age == document.ages.transfer else age


def _support_events(
    document: Document, supports: Sequence[Support], busy: set[float | None]
) -> tuple[tuple[Support, ...], list[Event]]:
    """The supports at transfer, and the changes to them. `busy` has the ages at which tendons are stressed or cut.

    A support that comes and goes at any other age carries nothing, and is left out.
    """
    standing: list[Support] = []
    arrivals: list[AddSupport] = []
    leaving: list[tuple[float | None, Support]] = []
    settling: dict[float | None, list[tuple[Support, float]]] = {}
    for typed, support in zip(document.all_supports, supports, strict=True):
        arrives, leaves = _dated(document, typed.from_age), _dated(document, typed.until_age)
        if typed.until_age is not None:
            if arrives == leaves and leaves not in busy:
                continue
            leaving.append((leaves, support))
        if arrives is None:
            standing.append(support)
        else:
            arrivals.append(AddSupport(arrives, support))
        if typed.settlement:
            settling.setdefault(_dated(document, typed.settlement_age), []).append((support, typed.settlement))

    removed: dict[tuple[float | None, type[RemoveSupports]], list[Support]] = {}
    for age, support in leaving:
        arriving = (event.support for event in arrivals if event.age == age and event.support != support)
        replaced = any(abs(other.at - support.at) <= TOUCHING for other in arriving)
        removed.setdefault((age, ReplaceSupports if replaced else RemoveSupports), []).append(support)
    events: list[Event] = [*arrivals]
    for (age, kind), gone in removed.items():
        events.append(kind(age, tuple(gone), (f"supports[{gone[0].index}].until_age",)))
    for age, moved in settling.items():
        events.append(Settle(age, tuple(moved), (f"supports[{moved[0][0].index}].settlement",)))
    return tuple(standing), events


def load_path(index: int) -> str:
    return f"loads[{index}]"


def _stressing_events(document: Document, layouts: Sequence[Layout]) -> Iterator[Event]:
    """Self weight comes on at transfer, with the first turn. A tendon is grouted after its last pull."""
    events = stressings(layouts, document.ages.transfer)
    if events[0].age is None:
        events[0] = replace(events[0], loads=(SELF_WEIGHT,))
    else:
        yield ApplyLoads(None, (SELF_WEIGHT,))
    last_pull = {index: event for event in events for index in event.tendons}
    for event in events:
        yield event
        done = (index for index in event.tendons if last_pull[index] is event)
        if grouted := tuple(index for index in done if layouts[index].tendon.system == "bonded"):
            yield Grout(event.age, grouted)
    cut: dict[float | None, list[int]] = {}
    for layout in layouts:
        if layout.tendon.removed_age is not None:
            cut.setdefault(_dated(document, layout.tendon.removed_age), []).append(layout.index)
    yield from (Cut(age, tuple(tendons)) for age, tendons in cut.items())


def _loading_events(document: Document) -> Iterator[ApplyLoads]:
    by_age: dict[float | None, list[str]] = {}
    if document.deck:
        by_age[document.deck.age] = [DECK_WEIGHT]
    for index, load in enumerate(document.loads):
        if load.kind == "permanent":
            by_age.setdefault(_dated(document, load.age), []).append(load_path(index))
    return (ApplyLoads(age, tuple(paths)) for age, paths in by_age.items())
