"""Stresses in the concrete at transfer, after losses and in service."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from losses.response.erection import Erection
from losses.response.fibres import FIBRES, fibres_under, recorded
from losses.response.outcome import Outcome, State, TendonLoss
from losses.result.types import Fibre
from losses.staging.actions import Action
from losses.staging.events import Stress
from losses.staging.member import Member
from losses.staging.prestress import Prestress, prestress_of
from losses.units import kinds
from losses.working.record import IN_APPENDIX
from losses.working.terms import ZERO, Term


@dataclass(frozen=True)
class Stressing:
    """The prestress of the tendons of one age, at their stress after transfer."""

    age: float | None
    prestress: Prestress


class States:
    def __init__(self, member: Member, outcome: Outcome) -> None:
        self.member, self.outcome, self.work = member, outcome, member.work
        self.work.heading("Concrete stresses at transfer")
        self.transfer = outcome.transfer or self._transfer()
        #: Just after the last tendons are stressed, if that is later than transfer. The shims follow from it.
        self.last_stressing = outcome.last_stressing
        if len(member.schedule.stressings) > 1 and not outcome.transfer:
            self.last_stressing = self._last_stressing()
        staged = member.deck and not outcome.final
        self.erection = Erection(member, member.deck, outcome, self.rebar) if member.deck and staged else None
        #: Those between transfer and the final age, of a member with a deck.
        self.deck_stages = self.erection.stages if self.erection else outcome.deck_stages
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
        return prestress_of(
            self.member, "e", "after losses", [(loss.tendon, loss.final) for loss in self.outcome.tendons]
        )

    @property
    def rebar(self) -> list[Action]:
        return [self.outcome.shortening.rebar] if self.outcome.shortening else []

    def _transfer(self) -> State:
        member, shortening, prestress = self.member, self.outcome.shortening, self.stressings[0].prestress
        actions = [member.loads.self_weight, *([shortening.rebar_at_transfer] if shortening else [])]
        stresses = fibres_under(member, prestress, actions)
        return State(recorded(member, "0", "at transfer", stresses), prestress.secondary)

    def _last_stressing(self) -> State:
        member, when = self.member, "after the last stressing"
        self.work.heading(f"Concrete stresses {when}, with no loss over time", placement=IN_APPENDIX)
        prestress = prestress_of(
            member, "1", when, [(loss.tendon, loss.after_transfer) for loss in self.outcome.tendons]
        )
        earlier = member.loads.superimposed(member.schedule.after_last_stressing.loads)
        actions = [member.loads.self_weight, member.loads.sum("sd1", "the loads by then", earlier), *self.rebar]
        return State(recorded(member, "1", when, fibres_under(member, prestress, actions)), prestress.secondary)

    def _final(self) -> State:
        member, loads = self.member, self.member.loads
        if self.erection:
            return self.erection.final()
        actions = [loads.self_weight, loads.on_non_composite, loads.on_composite, *self.rebar]
        stresses = fibres_under(member, self.effective, actions)
        return State(recorded(member, "e", "after losses", stresses), self.effective.secondary)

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
