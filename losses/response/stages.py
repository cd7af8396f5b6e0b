"""The member at every instant that is checked.

The time-step method hands in its own stages. For any other method they follow by statics from its losses.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from losses.arrays import Values
from losses.response.fibres import DECK_FIBRES, FIBRES, fibres_under
from losses.response.instants import (
    AT_RELEASE,
    AT_TRANSFER,
    Instant,
    around_events,
    days,
    final_instant,
    in_service_at,
    service_age,
)
from losses.response.outcome import SolvedStage, on_concrete
from losses.response.release import release_before_jacking
from losses.response.stage_state import Explanation, StageState
from losses.response.states import States
from losses.response.tendon_actions import given_back
from losses.staging.actions import Action
from losses.staging.events import DECK_WEIGHT
from losses.staging.member import Member
from losses.staging.schedule import Stage
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import FORCE, NUMBER, SECTION_MOMENT, STRESS
from losses.working.terms import ZERO


def stage_states(member: Member, states: States) -> Iterator[StageState]:
    """In order, the final one last. They come one at a time, since a member may have hundreds."""
    if released := release_before_jacking(member, states.outcome):
        yield _as_solved(member, released)
    if states.outcome.solved_stages is not None:
        yield from (_as_solved(member, solved) for solved in states.outcome.solved_stages)
        return
    instants = list(_with_bounds(member, around_events(member, member.schedule)))
    if states.outcome.creeps and (age := service_age(member)):
        instants.append(in_service_at(member, age))
    yield from map(ByStatics(member, states).state, [*instants, final_instant(member)])


def _with_bounds(member: Member, instants: Iterable[Instant]) -> Iterator[Instant]:
    """Once a deck acts, the loss is checked in full before each event. That goes for supports that only arrive too."""
    for instant in instants:
        if instant.event and not instant.event.steps and member.deck and member.deck.age < (instant.age or 0.0):
            first = next(event for event in member.schedule.changes if event.age == instant.event.age)
            name = f"before the structure changes at {days(instant.age or 0.0)}"
            yield replace(instant, name=name, stage=member.schedule.before(first), before=True)
            instant = replace(instant, long_standing=False)
        yield instant


def _as_solved(member: Member, solved: SolvedStage) -> StageState:
    state = StageState(member, solved.instant, solved.tendon_stresses)
    state.reactions, state.deflection = solved.reactions, solved.deflection
    work, how = state.work, solved.how
    axial = work.numeric("N_cs", "Compression in the member's concrete", solved.axial, FORCE, how)
    moment = work.numeric("M_cs", "Moment in it", solved.moment, SECTION_MOMENT, how)
    fibres = member.section.fibres(axial, moment)
    for fibre, stress in solved.deck_fibres.items():
        letter, name = FIBRES[fibre]
        fibres[fibre] = work.numeric(f"f_{letter}h", f"Stress at the {name}", stress, STRESS, how)
    restrained = bool(member.document.rebar) and solved.instant.name not in (AT_RELEASE, AT_TRANSFER)
    return state.with_fibres(fibres, restrained_by_bars=restrained)


class ByStatics:
    """A method gives each tendon's stress after transfer, in the end, and perhaps at the casting of a deck.

    Between those, the loss is taken to grow as creep does.
    """

    def __init__(self, member: Member, states: States) -> None:
        self.member = member
        self.outcome = states.outcome
        self.erection = states.erection
        self._states = states
        self._shares: dict[tuple[float | None, float, float | None], Values] = {}
        #: The stressed tendons of the last stage, and their stresses. They hold until the next stressing.
        self._elastic: tuple[tuple[int, ...], list[Values]] | None = None

    def state(self, instant: Instant) -> StageState:
        if self.erection and DECK_WEIGHT in instant.stage.loads:
            return self._with_deck(instant)
        if instant.role == "final":
            return self._under(instant, self._final)
        return self._under(instant, *self._estimate(instant))

    def _under(self, instant: Instant, stresses: list[Values], explanation: Explanation | None = None) -> StageState:
        """The member under these stresses in its tendons, and the loads of the instant."""
        state = StageState(self.member, instant, stresses)
        actions = [*state.prestress(state.tendons, explanation), *state.loads(self._further(instant))]
        state.reactions += sum(action.reactions for action in actions)
        return state.with_fibres(fibres_under(self.member, None, actions))

    def _with_deck(self, instant: Instant) -> StageState:
        """After an event the prestress is as at casting. Before the next one, all the later loss has happened.

        The member's true state lies between the two.
        """
        member, erection = self.member, self.erection
        assert erection is not None
        at_casting = [stress.value for stress in erection.at_deck.after or erection.at_deck.before]
        lost = instant.role == "final" or (instant.before and instant.stage.composite)
        if not lost:
            return self._under(instant, at_casting)
        state = StageState(member, instant, self._final)
        state.is_bound = instant.role != "final"
        later = erection.later_before(instant.age or 0.0) if state.is_bound else erection.later
        actions = [*state.prestress_at_casting(at_casting), *state.loads([*self._further(instant), later])]
        state.reactions += sum(action.reactions for action in actions)
        fibres = fibres_under(member, None, actions)
        if (held := erection.at_deck.shrinkage_force) is not ZERO:
            force = state.work.numeric("N_hold", "Force that holds the shrinking deck", held.value, FORCE, "As above")
            for face in DECK_FIBRES:
                fibres[face] -= force / erection.deck.area
        return state.with_fibres(fibres)

    @cached_property
    def _final(self) -> list[Values]:
        return [on_concrete(self.member, loss).value for loss in self.outcome.tendons]

    def _further(self, instant: Instant) -> list[Action]:
        """What acts besides the tendons and the loads."""
        redistribution = self._states.redistribution
        age = None if instant.role == "final" else instant.age
        return [*self._rebar(instant), *(redistribution.at(age, instant.stage) if redistribution else ())]

    def _rebar(self, instant: Instant) -> list[Action]:
        shortening = self.outcome.shortening
        if not shortening or not instant.stage.stressed:
            return []
        early = instant.name == AT_TRANSFER or bool(self.member.stressed_after(instant.stage))
        action = shortening.rebar_at_transfer if early else shortening.rebar
        return [action, *given_back(self.member, [action], action.name, instant.stage)]

    def _estimate(self, instant: Instant) -> tuple[list[Values], Explanation | None]:
        losses = self.outcome.tendons
        ends = [stress.value for stress in self.erection.at_deck.before] if self.erection else list(self._final)
        for loss in losses:
            if loss.tendon.temporary:
                ends[loss.tendon.layout.index] = loss.before_removal.value
        starts = self._without_loss_over_time(instant.stage)
        shares = [self._share(loss.tendon, instant) for loss in losses]
        stresses = [
            start - share * (loss.after_transfer.value - end)
            for loss, start, share, end in zip(losses, starts, shares, ends, strict=True)
        ]
        if all(not np.ndim(share) and share in (0, 1) for share in shares):
            return stresses, None
        whole = "the loss before the deck" if self.erection else "the loss over time"
        note = f"The share of {whole} that is over is that of the creep, by {self._states.timing.source}."
        return stresses, Explanation({("After transfer", STRESS): starts, ("Share", NUMBER): shares}, note)

    def _without_loss_over_time(self, stage: Stage) -> list[Values]:
        """Each tendon's stress after transfer, before the tendons that are not yet stressed take their share."""
        if self._elastic is None or self._elastic[0] != stage.stressed:
            waiting = set(map(self.member.age_of, self.member.stressed_after(stage)))
            shortening = self.outcome.shortening
            stresses = []
            for loss in self.outcome.tendons:
                by_age = shortening.by_age[loss.tendon] if shortening else {}
                stresses.append(loss.after_transfer.value + sum(by_age[age] for age in by_age if age in waiting))
            self._elastic = stage.stressed, stresses
        return self._elastic[1]

    def _share(self, tendon: StressedTendon, instant: Instant) -> Values:
        """Of the loss between a tendon's stressing and the end of the period, the share that is over at an instant.

        Without the age at transfer it is none after an event, and all before the next. The truth lies between the two.
        """
        member, age = self.member, instant.age
        if not self.outcome.creeps or age is None:
            return 0.0
        if self.erection and instant.before and age >= self.erection.deck.cast:
            return 1.0
        if member.document.ages.transfer is None:
            return float(instant.before)
        end = tendon.input.removed_age or (member.deck.cast if member.deck else member.document.ages.final)
        key = member.age_of(tendon), age, end
        if key not in self._shares:
            self._shares[key] = self._states.timing.creep_share(*key)
        return self._shares[key]
