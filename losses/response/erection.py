"""A member that gets a deck, for a method with no history: the prestress at each stage and the section it acts on."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from losses.arrays import Array, Values
from losses.errors import refusal
from losses.response.after_deck import restrained_by_period
from losses.response.before_deck import StressBeforeDeck
from losses.response.elastic import as_action
from losses.response.fibres import fibres_under, recorded
from losses.response.instants import DECK_STAGES, DeckStageKey
from losses.response.outcome import AtDeck, DeckStage, Outcome, State, on_concrete
from losses.response.tendon_actions import given_back, recorded_sum
from losses.response.timing import Timing
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import THRUST, Prestress, prestress_of, record_secondary_moment, tendon_resultant
from losses.staging.schedule import Stage
from losses.structure.cross_section import Composite
from losses.units.kinds import FORCE, SECTION_MOMENT, STRESS
from losses.working.terms import ZERO, Symbol, Term, total


class Erection:
    """The loss until the deck is cast acts on the member alone, and the rest on the composite section."""

    def __init__(
        self,
        member: Member,
        deck: Composite,
        outcome: Outcome,
        timing: Timing,
        rebar_at: Callable[[Stage], list[Action]],
    ) -> None:
        self.member, self.deck, self.outcome, self.work = member, deck, outcome, member.work
        self.timing = timing
        self._rebar_at = rebar_at
        schedule = member.schedule
        if late := member.stressed_after(schedule.before_composite):
            cure = "Stress it before the deck acts, or choose a method that follows the member through time."
            raise refusal(f"{late[0].layout.path}.age", f"This method cannot stress a composite section. {cure}")
        if late := [
            member.tendons[index] for index in schedule.final.cut if index not in schedule.before_composite.cut
        ]:
            cure = "Remove it before the deck acts, or choose a method that follows the member through time."
            raise refusal(f"{late[0].layout.path}.removed_age", f"This method cannot cut a composite section. {cure}")
        self.at_deck = outcome.at_deck or self._estimate()
        self.work.heading(f"Concrete stresses {DECK_STAGES['before_deck']}")
        self.before = self._prestress("D1", DECK_STAGES["before_deck"], self.at_deck.before, schedule.before_deck)
        self.stages: dict[DeckStageKey, DeckStage] = {
            "before_deck": self._non_composite_stage("before_deck", "D1", self.before, schedule.before_deck)
        }
        self.work.heading(f"Concrete stresses {DECK_STAGES['after_deck']}")
        after = self.at_deck.after
        self.after = (
            self._prestress("D2", DECK_STAGES["after_deck"], after, schedule.after_deck) if after else self.before
        )
        self.stages["after_deck"] = self._non_composite_stage("after_deck", "D2", self.after, schedule.after_deck)
        #: All that the member takes alone, with any tendon that is stressed while the deck hardens.
        self.at_hardening = self.after
        cast, hardened = schedule.after_deck, schedule.before_composite
        if (cast.stressed, cast.removals) != (hardened.stressed, hardened.removals):
            self.at_hardening = self._prestress(
                "h", "as the deck hardens", after or self.at_deck.before, schedule.before_composite
            )
        #: What acts on the composite section besides the loads. `final` finds it.
        self.later = Action("Later loss", composite=True)
        self.later_restraint: Term = ZERO
        self._unrestrained: tuple[Array, Values] | None = None
        self._loaded()

    def _estimate(self) -> AtDeck:
        losses = self.outcome.tendons
        if not self.outcome.creeps:
            return AtDeck([loss.final for loss in losses])
        estimate = StressBeforeDeck(self.member, self.deck, self.timing)
        stresses: list[Term] = []
        for loss in losses:
            loss.tendon.heading("stress before the deck")
            title = "Stress just before the deck is cast"
            stresses.append(self.work.formula("f_pD1", title, estimate.stress(loss), STRESS, "Estimate"))
        return AtDeck(stresses)

    def _prestress(self, suffix: str, when: str, stresses: Sequence[Term], stage: Stage) -> Prestress:
        stressed = [(tendon, stresses[tendon.layout.index]) for tendon in self.member.stressed_in(stage)]
        return prestress_of(self.member, suffix, when, stressed, stage) if stressed else Prestress(ZERO, ZERO, ZERO)

    def _non_composite_stage(self, key: DeckStageKey, suffix: str, prestress: Prestress, stage: Stage) -> DeckStage:
        member = self.member
        loads = member.loads
        when = DECK_STAGES[key]
        on = [action for action in loads.superimposed(stage.loads) if not action.composite]
        actions = [loads.self_weight, loads.sum(f"by{suffix}", "the loads by then", on), *self._rebar_at(stage)]
        return DeckStage(
            self.deck.cast, prestress.force, recorded(member, suffix, when, fibres_under(member, prestress, actions))
        )

    @cached_property
    def _permanent(self) -> list[Action]:
        loads = self.member.loads
        final = self.member.schedule.final
        released = self.given_back(final)
        if released:
            released = [recorded_sum(self.work, "Pr", "the prestress that supports give back", released)]
        return [loads.self_weight, loads.on_non_composite, loads.on_composite, *self._rebar_at(final), *released]

    def given_back(self, stage: Stage) -> list[Action]:
        """What the supports that leave the composite section give back of the prestress."""
        held = as_action(self.at_hardening, stage=self.member.schedule.before_composite)
        return list(given_back(self.member, [held], "the prestress that supports give back", stage))

    def _loaded(self) -> None:
        member, when = self.member, DECK_STAGES["after_loads"]
        if last := member.schedule.loaded_after_deck:
            self.work.heading(f"Concrete stresses {when}")
            self.work.assume("Just after the later permanent loads, the prestress is taken as at the deck's casting.")
            fibres = recorded(member, "D3", when, fibres_under(member, self.at_hardening, self._permanent))
            self.stages["after_loads"] = DeckStage(last.age, self.at_hardening.force, fibres)

    @cached_property
    def effective(self) -> tuple[Term, Term]:
        """The final force, and its moment about the non-composite centroid."""
        return tendon_resultant(
            self.member,
            "e",
            "after losses",
            [(loss.tendon, on_concrete(self.member, loss)) for loss in self.outcome.tendons],
        )

    @cached_property
    def later_loss(self) -> tuple[Term, Term]:
        """The force that is lost after casting, and its sagging moment about the non-composite centroid."""
        (force, primary), how = self.effective, "Definition"
        if not self.outcome.creeps:
            return ZERO, ZERO
        return (
            self.work.formula(
                "Delta_P", "Force lost after the deck is cast", self.at_hardening.force - force, FORCE, how
            ),
            self.work.formula(
                "Delta_M", "Moment from that loss", primary - self.at_hardening.primary, SECTION_MOMENT, how
            ),
        )

    def later_before(self, age: float) -> Action:
        """The same in full, where the structure that stands just before an age takes all that is left of it."""
        if self._unrestrained is None or not self.member.schedule.changes_structure:
            return self.later
        moment, axial = self._unrestrained
        reactions = sum(each.reactions for each in restrained_by_period(self.timing, moment, axial, age))
        thrust, sagging = self.member.structures.forces(np.asarray(reactions), composite=True)
        whole = Symbol("M", moment + sagging, SECTION_MOMENT), Symbol("N", axial + thrust, FORCE)
        return Action(self.later.name, *whole, composite=True, reactions=reactions)

    def final(self, redistributed: Sequence[Action]) -> State:
        member, work, deck, held = self.member, self.work, self.deck, self.at_deck.shrinkage_force
        (lost, eased), centroid = self.later_loss, deck.section.centroid
        axial, moment = (
            held - lost,
            eased + lost * (centroid - deck.non_composite.centroid) + held * (deck.centroid - centroid),
        )
        secondary = self.at_hardening.secondary
        reactions: Values = 0.0
        if moment is not ZERO:
            cause = "that loss" if held is ZERO else "that loss and the deck's shrinkage"
            title = f"Moment on the composite section from {cause}"
            moment = work.formula("M_later", title, moment, SECTION_MOMENT, "Statics")
            self._unrestrained = member.along(moment), axial.value
            if member.structure.continuous:
                reactions = sum(each.reactions for each in restrained_by_period(self.timing, *self._unrestrained))
                thrust, sagging = member.structures.forces(reactions, composite=True)
                if member.structures.held_lengthwise:
                    axial += work.numeric("N_slater", THRUST, thrust, FORCE, "Continuous beam")
                restraint = record_secondary_moment(member, "later", sagging)
                moment += restraint
                self.later_restraint = restraint
                secondary = work.formula("M_se", "Final secondary moment", secondary + restraint, SECTION_MOMENT, "Sum")
            left_out = "the deck's shrinkage and " if held is ZERO else ""
            work.assume(
                "The loss before the deck is cast acts on the member alone, and the rest on the composite section. "
                f"The stresses leave out {left_out}the stress that creep moves between member and deck."
            )
        self.later = Action(
            "Later loss and the deck's shrinkage" if held is not ZERO else "Later loss",
            moment,
            axial,
            composite=True,
            reactions=reactions,
        )
        stresses = fibres_under(member, self.at_hardening, [*self._permanent, self.later, *redistributed])
        for face in deck.faces:
            stresses[face] -= held / deck.area
        secondary += total(action.moment for action in (*self.given_back(member.schedule.final), *redistributed))
        return State(recorded(member, "e", "after losses", stresses), secondary)
