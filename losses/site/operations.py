"""The work that the site must keep in order with the stressing, as the calculation assumes it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from losses.document.member import Document
from losses.geometry.tendons import Layout
from losses.site.types import Action, Operation
from losses.staging.events import (
    DECK_WEIGHT,
    AddSupport,
    ApplyLoads,
    CloseJoint,
    Cut,
    Event,
    Grout,
    MakeComposite,
    RemoveSupports,
    Settle,
    Stress,
)
from losses.staging.schedule import Schedule, load_path
from losses.units.kinds import AGE, LENGTH, POSITION
from losses.words import in_series

_Sentences = Iterator[tuple[Action, str]]


class Operations:
    """`names` are those by which the schedule knows the post-tensioned tendons."""

    def __init__(self, document: Document, layouts: Sequence[Layout], names: Mapping[int, str]) -> None:
        self._document = document
        self._layouts = layouts
        self._names = {layout.index: layout.name for layout in layouts} | dict(names)

    def in_order(self, schedule: Schedule, steps_of: Mapping[Stress, int]) -> list[Operation]:
        """`steps_of` has the number of the schedule's steps in each stressing."""
        found: list[Operation] = []
        step = 0

        def add(age: float | None, sentences: Iterable[tuple[Action, str]]) -> None:
            age = self._document.ages.transfer if age is None else age
            found.extend({"after_step": step, "age": age, "action": key, "text": text} for key, text in sentences)

        add(None, self._as_cast(schedule))
        for (age, _), alike in groupby(schedule.events, lambda event: (event.age, type(event))):
            events = list(alike)
            if isinstance(stressing := events[0], Stress):
                add(age, self._release(stressing))
                step += steps_of[stressing]
                add(age, self._kept_for_later(stressing))
            else:
                add(age, self._other(events))
        return found

    def _as_cast(self, schedule: Schedule) -> _Sentences:
        typed = self._document.all_supports
        if temporary := [each.at for each in schedule.as_cast.supports if typed[each.index].until_age is not None]:
            yield "add-support", f"Have {self._at('temporary support', temporary)} in place."

    def _release(self, event: Stress) -> _Sentences:
        if strands := [index for index in event.tendons if not self._layouts[index].tendon.post_tensioned]:
            yield "release", f"Release the pretensioned strands of {self._tendons(strands)}."

    def _kept_for_later(self, event: Stress) -> _Sentences:
        waiting: dict[tuple[float, bool], list[int]] = {}
        for index in event.tendons:
            tendon = self._layouts[index].tendon
            if later := [pull.age for pull in tendon.restressing if event.age is None or pull.age > event.age]:
                waiting.setdefault((later[0], tendon.system == "bonded"), []).append(index)
        for (age, bonded), tendons in sorted(waiting.items()):
            verbs = "grout or cut the tails of" if bonded else "cut the tails of"
            again = f"{AGE.number(age, self._document.units)} days"
            yield "keep-open", f"Do not {verbs} {self._tendons(tendons)}: a further pull follows at {again}."

    def _other(self, events: Sequence[Event]) -> _Sentences:
        """Of events of one kind and one age."""
        match event := events[0]:
            case AddSupport():
                places = [each.support.at for each in events if isinstance(each, AddSupport)]
                yield "add-support", f"Set {self._at('support', places)} to touch the member, without lifting it."
            case CloseJoint():
                places = [each.at for each in events if isinstance(each, CloseJoint)]
                yield "close-joint", f"Have {self._at('joint', places)} closed and hardened."
            case MakeComposite():
                yield "harden-deck", "The deck must have hardened."
            case Grout():
                yield "grout", f"Grout {self._tendons(event.tendons)}, once the record is accepted."
            case Cut():
                yield from self._removal(event)
            case RemoveSupports():
                yield "remove-support", f"Strike {self._at('support', [each.at for each in event.supports])}."
            case Settle():
                yield from self._lifting(event)
            case ApplyLoads():
                yield from self._loads(event)

    def _removal(self, event: Cut) -> _Sentences:
        if strands := [index for index in event.tendons if not self._layouts[index].tendon.post_tensioned]:
            yield "remove-tendon", f"Cut the temporary strands of {self._tendons(strands)}."
        if others := [index for index in event.tendons if index not in strands]:
            yield "remove-tendon", f"Let down {self._tendons(others)}."

    def _lifting(self, event: Settle) -> _Sentences:
        """A support that goes down is taken to settle by itself."""
        for support, settlement in event.settlements:
            if settlement < 0:
                lift = LENGTH.show(-settlement, self._document.units)
                yield "lift-support", f"Jack up {self._at('support', [support.at])} by {lift}."

    def _loads(self, event: ApplyLoads) -> _Sentences:
        if DECK_WEIGHT in event.loads:
            yield "cast-deck", "Cast the deck."
        loads = enumerate(self._document.loads)
        if names := [load.name or str(index + 1) for index, load in loads if load_path(index) in event.loads]:
            yield "load", f"Apply the permanent load{'s' if len(names) > 1 else ''} {_listed(names)}, and no sooner."

    def _tendons(self, indices: Iterable[int]) -> str:
        return _listed([self._names[index] for index in indices])

    def _at(self, noun: str, positions: Sequence[float]) -> str:
        system = self._document.units
        places = _listed([POSITION.number(x, system, 5) for x in sorted(positions)])
        return f"the {noun}{'s' if len(positions) > 1 else ''} at x = {places} {POSITION.unit(system)}"


def _listed(words: Sequence[str]) -> str:
    if any("," in word for word in words):
        return "; ".join(words)
    return in_series(words)
