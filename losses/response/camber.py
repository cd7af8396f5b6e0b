"""The camber of a member with a deck, for a method that has no deflection of its own.

Until the deck acts, each action's elastic deflection grows with its creep. The creep and shrinkage that are left are
held, and the forces that hold them are let go on the composite section with age-adjusted moduli.
"""

from dataclasses import dataclass

from losses.response.elastic import AGEING_COEFFICIENT, Elastic, as_action, by_age, elastic, modulus_for, named
from losses.response.erection import Erection
from losses.response.instants import DECK_STAGES
from losses.response.outcome import Movement
from losses.response.states import States
from losses.staging.actions import Action
from losses.staging.prestress import Prestress, secondary_moment
from losses.units.kinds import AREA, CURVATURE, FORCE, INERTIA, LENGTH, NUMBER, SECTION_MOMENT, STRESS
from losses.working.terms import ZERO, Symbol, Term, total

HOW = "Age-adjusted modulus"


@dataclass(frozen=True)
class TimedMovement:
    """Actions of one age with their elastic movement. `gradual` ones grow from that age."""

    age: float | None
    actions: list[Action]
    moved: Elastic
    gradual: bool = False
    #: Whether it is there just before the deck is cast.
    early: bool = True

    @property
    def composite(self) -> bool:
        return self.actions[0].composite


def _change(name: str, to: Prestress, start: Prestress, age: float | None) -> Action:
    return Action(name, to.moment - start.moment, to.force - start.force, age)


class Camber:
    def __init__(self, states: States, erection: Erection, first: list[Action], released: Elastic) -> None:
        self.member, self.work, self.erection, self.deck = states.member, states.work, erection, erection.deck
        self.creeps, self.released = states.outcome.creeps, released
        member = self.member
        cast = self.deck.cast
        start = states.stressings[0].age
        before_deck = member.schedule.before_deck
        on_before_deck = member.loads.superimposed(before_deck.loads)
        later = zip(member.schedule.stressings[1:], states.stressings[1:], strict=True)
        stressed = [
            as_action(stressing.prestress, stressing.age)
            for event, stressing in later
            if event.tendons[0] in before_deck.stressed
        ]
        self.parts = [TimedMovement(start, [*first, member.loads.self_weight], released)]
        for place, ((age, composite), actions) in enumerate(by_age(member, []).items(), 1):
            # The sustained live load is no event of the schedule, and acts on the composite section.
            early = not composite and actions[0] in on_before_deck
            self._add(str(place), named(actions), age, actions, early=early)
        #: The deflection at casting, by which screeds are set, is that of these loads alone. The elastic gain of
        #: prestress, which eases it a little, counts from then on.
        self._loads_at_casting = [p for p in self.parts if p.age == cast and not (p.early or p.composite)]
        for place, action in enumerate(stressed, 1):
            self._add(f"T{place}", action.name, action.age, [action])
        if self.creeps or stressed:
            undone = [Action("", -action.moment, -action.axial) for action in (*first, *stressed)]
            actions = [as_action(erection.before), *states.rebar, *undone]
            self._add("L", "the loss before the deck", start, actions, gradual=True)
        for suffix, name, to, since, age in (
            ("G", "the elastic gain at casting", erection.after, erection.before, cast),
            ("H", "tendons stressed as the deck hardens", erection.at_hardening, erection.after, self.deck.age),
        ):
            if to is not since:
                self._add(suffix, name, age, [_change(name, to, since, age)], early=False)

    def _add(self, suffix: str, what: str, age: float | None, actions: list[Action], **kind: bool) -> None:
        self.parts.append(TimedMovement(age, actions, elastic(self.member, suffix, what, actions), **kind))

    def _creep(self, part: TimedMovement, until: float | None = None) -> Term:
        """The coefficient at an age; None for the final one."""
        if not self.creeps:
            return ZERO
        creep: Term = self.member.creep_and_shrinkage.creep_from(part.age)
        creep = creep if until is None else creep * self.erection.timing.creep(part.age, until)
        return AGEING_COEFFICIENT * creep if part.gradual else creep

    def _grown(self, name: str, parts: list[TimedMovement], until: float) -> Term:
        """Each movement with its creep: on the member alone to an age, on the composite section to the end."""
        pairs = [(getattr(part.moved, name), self._creep(part, None if part.composite else until)) for part in parts]
        return total(moved if creep is ZERO else moved * (1 + creep) for moved, creep in pairs)

    def movement(self) -> Movement:
        work, deck, how = self.work, self.deck, "Creep multipliers" if self.creeps else "Sum"
        grown = self._grown("deflection", [part for part in self.parts if part.early], deck.cast)
        before = work.formula("delta_D1", f"Deflection {DECK_STAGES['before_deck']}", grown, LENGTH, how)
        wet = total(part.moved.deflection for part in self._loads_at_casting)
        after = work.formula("delta_D2", f"Deflection {DECK_STAGES['after_deck']}", before + wet, LENGTH, "Sum")
        deflection, shortening = (self._grown(name, self.parts, deck.age) for name in ("deflection", "shortening"))
        if self.creeps:
            creep_and_shrinkage, length = self.member.creep_and_shrinkage, self.member.loads.length
            shrunk = self.erection.timing.shrinkage(None, deck.age)
            later = self._restrained(creep_and_shrinkage.shrinkage * (1 - shrunk))
            deflection += later.deflection
            shortening += later.shortening + creep_and_shrinkage.shrinkage * shrunk * length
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
        for place, part in enumerate((part for part in self.parts if not part.composite), 1):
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

        bent = member.along((moment + secondary_moment(member, "a", moment)) / (own * inertia))
        note = f"That moment and its secondary, over {own.name} {inertia.name}, integrated twice along the member."
        title = "Deflection from the moment that is let go on the composite section"
        deflection = work.numeric("delta_Ma", title, member.structure.deflection(bent), LENGTH, "Integral", note=note)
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
        if held is ZERO:
            strain = model.final_shrinkage(concrete.transfer, False)
            strain = concrete.formula("epsilon_a", "Free shrinkage", strain, NUMBER, model.shrinkage_reference)
            held = work.formula("N_ad", "Force that holds the deck", slab * deck.area * strain, FORCE, HOW)
        return own, slab, held
