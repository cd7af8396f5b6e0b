"""The camber of a member with a deck, for a method that has no deflection of its own.

Until the deck acts, each action's elastic deflection grows with its creep. The creep and shrinkage that are left are
held, and the forces that hold them are let go on the composite section with age-adjusted moduli.
"""

import numpy as np

from losses.response.after_deck import restrained_by_period
from losses.response.elastic import (
    AGEING_COEFFICIENT,
    Elastic,
    Means,
    as_action,
    by_age,
    elastic,
    modulus_for,
    named,
    undone,
)
from losses.response.erection import Erection
from losses.response.growth import Growth, TimedMovement
from losses.response.instants import DECK_STAGES
from losses.response.outcome import Movement
from losses.response.states import States
from losses.staging.actions import Action
from losses.staging.prestress import Prestress, record_secondary_moment
from losses.staging.schedule import Stage
from losses.units.kinds import AREA, CURVATURE, FORCE, INERTIA, LENGTH, NUMBER, SECTION_MOMENT, STRESS
from losses.working.terms import ZERO, Symbol, Term, total

HOW = "Age-adjusted modulus"


def _change(name: str, to: Prestress, start: Prestress, age: float | None, stage: Stage) -> Action:
    reactions = to.reactions - start.reactions
    return Action(name, to.moment - start.moment, to.axial - start.axial, age, stage=stage, reactions=reactions)


class Camber:
    def __init__(self, states: States, erection: Erection, released: TimedMovement) -> None:
        self.member, self.work, self.erection, self.deck = states.member, states.work, erection, erection.deck
        self.creeps, self.released = states.outcome.creeps, released.moved
        self._mean = Means(self.member)
        member, schedule = self.member, self.member.schedule
        cast = self.deck.cast
        before_deck = schedule.before_deck

        def is_early(action: Action) -> bool:
            return not action.composite and action.stage is not None and action.stage.progress <= before_deck.progress

        self.parts = [released]
        for place, (age, actions) in enumerate(by_age(member, []), 1):
            self._add(str(place), named(actions), age, actions, early=is_early(actions[0]))
        #: The deflection at casting, by which screeds are set, is that of these loads alone. The elastic gain of
        #: prestress, which eases it a little, counts from then on.
        self._loads_at_casting = [p for p in self.parts if p.age == cast and not (p.early or p.composite)]
        changes = list(filter(is_early, states.changes_of_prestress))
        for place, action in enumerate(changes, 1):
            self._add(f"T{place}", action.name, action.age, [action])
        if self.creeps or changes:
            now = [as_action(erection.before, stage=before_deck), *states.rebar_at(before_deck)]
            actions = [*now, *map(undone, (*states.first_actions, *changes))]
            self._add("L", "the loss before the deck", released.age, actions, gradual=True)
        for suffix, name, to, since, age, stage in (
            ("G", "the elastic gain at casting", erection.after, erection.before, cast, schedule.after_deck),
            (
                "H",
                "the change of prestress as the deck hardens",
                erection.at_hardening,
                erection.after,
                self.deck.age,
                schedule.before_composite,
            ),
        ):
            if to is not since:
                self._add(suffix, name, age, [_change(name, to, since, age, stage)], early=False)
        for place, action in enumerate(erection.given_back(schedule.final), 1):
            self._add(f"R{place}", action.name, action.age, [action], early=False)
        self.growth = Growth(member, erection.timing, self.parts, self.creeps)

    def _add(self, suffix: str, what: str, age: float | None, actions: list[Action], **kind: bool) -> None:
        self.parts.append(TimedMovement(age, actions, elastic(self.member, suffix, what, actions), **kind))

    def _creep(self, part: TimedMovement, until: float | None = None) -> Term:
        """The coefficient at an age; None for the final one."""
        if not (self.creeps and part.creeps):
            return ZERO
        creep = self._mean(self.member.creep_and_shrinkage.creep_from(part.age))
        creep = creep if until is None else creep * self._mean(self.erection.timing.creep(part.age, until))
        return AGEING_COEFFICIENT * creep if part.gradual else creep

    def _grown(self, name: str, parts: list[TimedMovement], until: float) -> Term:
        """Each movement with its creep: on the member alone to an age, on the composite section to the end."""
        pairs = [(getattr(part.moved, name), self._creep(part, None if part.composite else until)) for part in parts]
        return total(moved if creep is ZERO else moved * (1 + creep) for moved, creep in pairs)

    def movement(self) -> Movement:
        work, deck, how = self.work, self.deck, "Creep multipliers" if self.creeps else "Sum"
        grown = self._grown("deflection", [part for part in self.parts if part.early], deck.cast)
        grown += self.growth.recorded_corrections("1", deck.cast)
        before = work.formula("delta_D1", f"Deflection {DECK_STAGES['before_deck']}", grown, LENGTH, how)
        wet = total(part.moved.deflection for part in self._loads_at_casting)
        after = work.formula("delta_D2", f"Deflection {DECK_STAGES['after_deck']}", before + wet, LENGTH, "Sum")
        deflection, shortening = (self._grown(name, self.parts, deck.age) for name in ("deflection", "shortening"))
        deflection += self.growth.recorded_corrections("", np.inf)
        if self.creeps:
            shrinkage, length = self.member.creep_and_shrinkage.shrinkage, self.member.loads.length
            shrunk = self.erection.timing.shrinkage(None, deck.age)
            later = self._restrained(shrinkage * (1 - shrunk))
            deflection += later.deflection
            shortening += later.shortening + self._mean(shrinkage) * self._mean(shrunk) * length
            work.assume(
                f"Camber is an estimate, timed by {self.erection.timing.source}. Until the deck acts, each action's "
                f"elastic deflection is multiplied by 1 + φ for its age, and that of the loss by 1 + "
                f"{AGEING_COEFFICIENT} φ. The member's later creep, shrinkage and loss, and the deck's shrinkage, "
                "bend the composite section at age-adjusted moduli. Loads on that section creep with the member's φ, "
                "its creep coefficient."
            )
        return Movement(
            self.released.deflection,
            work.formula("delta_f", "Final deflection", deflection, LENGTH, how),
            work.formula("u_f", "Final shortening of the member", shortening, LENGTH, how),
            {"before_deck": before, "after_deck": after},
        )

    def _restrained(self, shrinkage: Term) -> Elastic:
        """The movement after the deck acts, from the member's free creep and shrinkage and from the deck's."""
        member, work, deck = self.member, self.work, self.deck
        girder = deck.non_composite
        work.heading("Camber after the deck acts")
        own, slab, held = self._moduli()
        ratio = work.formula("n_a", "Ratio of the age-adjusted moduli", slab / own, NUMBER, HOW)
        area = work.formula("A_a", "Age-adjusted composite area", girder.area + ratio * deck.area, AREA, HOW)
        rise = ratio * deck.area * (deck.centroid - girder.centroid) / area
        rise = work.formula("e_a", "Its centroid above the member's", rise, LENGTH, HOW)
        arm = work.formula(
            "e_ad", "The deck's centroid above that", deck.centroid - girder.centroid - rise, LENGTH, HOW
        )
        inertia = girder.inertia + girder.area * rise**2 + ratio * (deck.inertia + deck.area * arm**2)
        inertia = work.formula("I_a", "Its second moment of area", inertia, INERTIA, HOW)

        strain, curvature = shrinkage, total([])
        for place, part in enumerate((part for part in self.parts if part.creeps and not part.composite), 1):
            left = self._creep(part) - self._creep(part, deck.age)
            what = "the loss" if part.gradual else "transfer" if place == 1 else named(part.actions)
            left = work.formula(f"Delta_phi_{place}", f"Creep still to come, from {what}", left, NUMBER, "Definition")
            modulus = modulus_for(member, part.actions[0])
            strain += total(action.axial for action in part.actions) * left / (modulus * girder.area)
            curvature += total(action.moment for action in part.actions) * left / (modulus * girder.inertia)
        strain = work.formula("epsilon_a", "The member's shortening, if it were free of the deck", strain, NUMBER, HOW)
        curvature = work.formula("kappa_a", "Its sagging curvature, if it were free", curvature, CURVATURE, HOW)
        lost, eased = self.erection.later_loss
        force = own * girder.area * strain - lost
        force = work.formula("N_a", "Force that holds it, less the later loss", force, FORCE, HOW)
        moment = own * girder.inertia * curvature + eased - force * rise + held * arm
        moment = work.formula("M_a", "Moment let go on the composite section", moment, SECTION_MOMENT, HOW)

        rigidity, free = member.along(own * inertia), member.along(moment)
        bent, sag = np.zeros((2, len(member.grid)))
        for stage, share, reactions in restrained_by_period(self.erection.timing, free, 0.0):
            curved = (share * free + member.structures.forces(reactions, composite=True)[1]) / rigidity
            bent += curved
            sag += member.structures.at(stage).deflection(curved)
        if member.structure.continuous:
            record_secondary_moment(member, "a", bent * rigidity - free)
        note = f"That moment and its secondary, over {own.name} {inertia.name}, integrated twice along the member."
        title = "Deflection from the moment that is let go on the composite section"
        deflection = work.numeric("delta_Ma", title, sag, LENGTH, "Integral", note=note)
        shortened = member.grid.weights @ (member.along((force + held) / (own * area)) - bent * rise.value)
        title = "Shortening at the member's centroid after the deck acts"
        note = "The composite section's strain at that level, from that force and moment, integrated along the member."
        return Elastic(deflection, work.numeric("u_a", title, float(shortened), LENGTH, "Integral", note=note))

    def _moduli(self) -> tuple[Symbol, Symbol, Term]:
        """Age-adjusted, of the member and of the deck; and the force that holds the deck against its shrinkage."""
        work, deck, concrete, held = self.work, self.deck, self.deck.concrete, self.erection.at_deck.shrinkage_force
        adjusted = self.member.concrete.modulus / (
            1 + AGEING_COEFFICIENT * self.member.creep_and_shrinkage.creep_from(deck.age)
        )
        own = work.formula("E_a", "Age-adjusted modulus", adjusted, STRESS, HOW)
        if deck.age >= self.member.concrete.final.value:
            return own, concrete.modulus, held
        model = concrete.model
        creep = concrete.formula(
            "phi_a", "Creep coefficient", model.final_creep(concrete.transfer), NUMBER, model.creep_reference
        )
        slab = concrete.formula(
            "E_a", "Age-adjusted modulus", concrete.modulus / (1 + AGEING_COEFFICIENT * creep), STRESS, HOW
        )
        if held is ZERO or self.erection.at_deck.holds_only_the_excess:
            strain = model.final_shrinkage(concrete.transfer, False)
            strain = concrete.formula("epsilon_a", "Free shrinkage", strain, NUMBER, model.shrinkage_reference)
            held = work.formula("N_ad", "Force that holds the deck", slab * deck.area * strain, FORCE, HOW)
        return own, slab, held
