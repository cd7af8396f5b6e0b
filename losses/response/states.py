"""Stresses in the concrete at transfer, after losses and in service."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from losses.response.elastic import as_action
from losses.response.erection import Erection
from losses.response.fibres import FIBRES, fibres_under, recorded
from losses.response.outcome import Outcome, State, TendonLoss, on_concrete
from losses.response.redistribution import Redistribution
from losses.response.tendon_actions import given_back, of_tendons, recorded_sum
from losses.response.timing import Timing
from losses.result.types import Fibre
from losses.staging.actions import Action
from losses.staging.events import Cut, Stress
from losses.staging.member import Member
from losses.staging.prestress import Prestress, prestress_of
from losses.staging.schedule import Stage
from losses.units import kinds
from losses.working.record import IN_APPENDIX
from losses.working.terms import ZERO, Term, total


@dataclass(frozen=True)
class Stressing:
    """The prestress of the tendons of one age, at their stress after transfer."""

    age: float | None
    prestress: Prestress


class States:
    def __init__(self, member: Member, outcome: Outcome) -> None:
        self.member, self.outcome, self.work = member, outcome, member.work
        self.timing = outcome.timing or Timing(member)
        self._rebar: dict[int, list[Action]] = {}
        self.work.heading("Concrete stresses at transfer")
        self.transfer = outcome.transfer or self._transfer()
        #: Just after the last tendons are stressed, if that is later than transfer. The shims follow from it.
        self.last_stressing = outcome.last_stressing
        if len(member.schedule.stressings) > 1 and not outcome.transfer:
            self.last_stressing = self._last_stressing()
        staged = member.deck and not outcome.final
        self.erection = (
            Erection(member, member.deck, outcome, self.timing, self.rebar_at) if member.deck and staged else None
        )
        #: Those between transfer and the final age, of a member with a deck.
        self.deck_stages = self.erection.stages if self.erection else outcome.deck_stages
        #: The estimate of what creep moves once the structure has changed, and its final actions.
        self.redistribution: Redistribution | None = None
        self.redistributed: list[Action] = []
        if outcome.creeps and member.schedule.changes_structure and not outcome.final:
            self._redistribute()
        self.work.heading("Concrete stresses after losses")
        self.final = outcome.final or self._final()
        self.work.heading("Concrete stresses in service")
        self.service = self.least = self.greatest = self.final.fibres
        if member.loads.live_moments.size:
            self._serve()

    @cached_property
    def stressings(self) -> list[Stressing]:
        member = self.member
        first, *later = member.schedule.stressings
        shortening = self.outcome.shortening
        # The loss that tendons of a later age cause is still to come at transfer.
        stresses = [
            (loss.tendon, loss.after_transfer + (shortening.later[loss.tendon] if shortening else ZERO))
            for loss in self._losses(first)
        ]
        found = [Stressing(first.age, prestress_of(member, "0", "after transfer", stresses))]
        for place, event in enumerate(later, 1):
            stresses = [(loss.tendon, loss.after_transfer) for loss in self._losses(event)]
            when = f"of the tendons stressed at {event.age:g} d"
            found.append(Stressing(event.age, prestress_of(member, f"0{place}", when, stresses)))
        return found

    def _losses(self, event: Stress) -> list[TendonLoss]:
        return [self.outcome.tendons[index] for index in sorted(event.tendons)]

    @cached_property
    def effective(self) -> Prestress:
        member = self.member
        stresses = [(loss.tendon, on_concrete(member, loss)) for loss in self.outcome.tendons]
        return prestress_of(member, "e", "after losses", stresses, member.schedule.final)

    @cached_property
    def first_actions(self) -> list[Action]:
        """The prestress at transfer, and the mild steel's share of it. Both meet the modulus at transfer."""
        first, shortening = self.stressings[0], self.outcome.shortening
        prestress = as_action(first.prestress, None, self.member.schedule.after_first_stressing)
        return [prestress, *([shortening.rebar_at_transfer] if shortening else [])]

    @cached_property
    def changes_of_prestress(self) -> list[Action]:
        """What later stressings and cuts add, and what supports give back of it all as they leave."""
        member, schedule = self.member, self.member.schedule
        later = zip(schedule.stressings[1:], self.stressings[1:], strict=True)
        actions = [as_action(stressing.prestress, event.age, schedule.after(event)) for event, stressing in later]
        let_go = [-loss.before_removal.value for loss in self.outcome.tendons]
        for event in schedule.of_kind(Cut):
            actions.append(of_tendons(member, "cut tendons", event.tendons, let_go, event.age, schedule.after(event)))
        actions += given_back(member, [*self.first_actions, *actions], "the prestress that supports give back")
        return [
            recorded_sum(self.work, f"P{place}c", action.name, [action]) if action.name != "later tendons" else action
            for place, action in enumerate(actions, 1)
        ]

    def rebar_at(self, stage: Stage) -> list[Action]:
        """What the mild steel does to the concrete once all is stressed, on the supports of a stage."""
        if not (shortening := self.outcome.shortening):
            return []
        if stage.removals not in self._rebar:
            released = given_back(self.member, [shortening.rebar], "Mild steel", stage)
            self._rebar[stage.removals] = [
                recorded_sum(
                    self.work, f"rr{stage.removals}{place}", "the supports' release of the mild steel", [action]
                )
                for place, action in enumerate(released, 1)
            ]
        return [shortening.rebar, *self._rebar[stage.removals]]

    def _redistribute(self) -> None:
        """Under a deck, creep acts on the prestress as the deck hardens: the later loss has a restraint of its own."""
        self.work.heading("Redistribution by creep")
        stresses = [on_concrete(self.member, loss) for loss in self.outcome.tendons]
        if self.erection:
            stresses = list(self.erection.at_deck.after or self.erection.at_deck.before)
        self.redistribution = Redistribution(self.member, self.timing, [stress.value for stress in stresses])
        self.redistributed = self.redistribution.recorded()

    def _transfer(self) -> State:
        member, shortening, prestress = self.member, self.outcome.shortening, self.stressings[0].prestress
        actions = [member.loads.self_weight, *([shortening.rebar_at_transfer] if shortening else [])]
        stresses = fibres_under(member, prestress, actions)
        return State(recorded(member, "0", "at transfer", stresses), prestress.secondary)

    def _last_stressing(self) -> State:
        member, when = self.member, "after the last stressing"
        stage = member.schedule.after_last_stressing
        self.work.heading(f"Concrete stresses {when}, with no loss over time", placement=IN_APPENDIX)
        prestress = prestress_of(
            member,
            "1",
            when,
            [
                (loss.tendon, loss.after_transfer)
                for loss in self.outcome.tendons
                if loss.tendon.layout.index in stage.stressed
            ],
            stage,
        )
        earlier = member.loads.superimposed(stage.loads)
        actions = [
            member.loads.self_weight,
            member.loads.sum("sd1", "the loads by then", earlier),
            *self.rebar_at(stage),
        ]
        return State(recorded(member, "1", when, fibres_under(member, prestress, actions)), prestress.secondary)

    def _final(self) -> State:
        member, loads = self.member, self.member.loads
        if self.erection:
            return self.erection.final(self.redistributed)
        actions = [loads.self_weight, loads.on_non_composite, loads.on_composite, *self.rebar_at(member.schedule.final)]
        stresses = fibres_under(member, self.effective, [*actions, *self.redistributed])
        secondary = self.effective.secondary + total(action.moment for action in self.redistributed)
        return State(recorded(member, "e", "after losses", stresses), secondary)

    def _serve(self) -> None:
        member, loads, final = self.member, self.member.loads, self.final.fibres
        added = fibres_under(member, None, [loads.live])
        self.service = recorded(member, "s", "in service", {fibre: final[fibre] + added[fibre] for fibre in final})
        pieces = fibres_under(member, None, [loads.live_pieces])
        self.least, self.greatest = dict(final), dict(final)
        for fibre, piece in pieces.items():
            for envelope, name, pick in ((self.least, "min", np.minimum), (self.greatest, "max", np.maximum)):
                worst = pick(piece.value, 0).sum(axis=0)
                if np.allclose(worst, added[fibre].value, rtol=0, atol=1e-9):
                    envelope[fibre] = self.service[fibre]
                elif np.abs(worst).max() > 1e-9:
                    envelope[fibre] = self._worst(fibre, name, piece)

    def _worst(self, fibre: Fibre, name: str, pieces: Term) -> Term:
        """The stress with only those pieces of live load that push it one way."""
        member, loads, (letter, words) = self.member, self.member.loads, FIBRES[fibre]
        on = pieces.value > 0 if name == "max" else pieces.value < 0
        which, suffix = "greatest" if name == "max" else "least", f"{letter}{name}"
        title, how = f"from the live loads that give the {which} stress at the {words}", "Span by span"
        moment = self.work.numeric(
            f"M_l{suffix}", f"Moment {title}", (loads.live_moments * on).sum(axis=0), kinds.SECTION_MOMENT, how
        )
        axial: Term = ZERO
        if loads.live_axials.any():
            axial = self.work.numeric(
                f"N_l{suffix}", f"Force {title}", (loads.live_axials * on).sum(axis=0), kinds.FORCE, how
            )
        added = fibres_under(member, None, [Action("", moment, axial, composite=loads.live.composite)])[fibre]
        return recorded(member, name, f"in service, {which}", {fibre: self.final.fibres[fibre] + added})[fibre]
