"""EN 1992-1-1:2004 5.10.4 to 5.10.6: the losses in the bed, the elastic loss, and eq. 5.46 over time.

For uncracked members of normal-weight concrete, C12 to C90, at a humidity of 40 % or more.
"""

from collections.abc import Iterator
from dataclasses import replace

from losses.codes.en1992 import CODE
from losses.codes.en1992.creep import MAX_TEMPERATURE
from losses.codes.en1992.relaxation import FINAL_HOURS, MAX_STEEL_TEMPERATURE, En1992Relaxation
from losses.codes.en1992_2023.relaxation import En2023Relaxation
from losses.document.member import Document
from losses.errors import refusal
from losses.materials.laws import RelaxationLaw
from losses.methods.common.given_back import on_each_section, prestress_given_back
from losses.methods.common.relaxation import given_relaxation
from losses.methods.en_1992 import deck, heat_curing, non_linear, transfer
from losses.methods.en_1992.long_term import EQ_5_46, LongTermLoss, Period, stiffness_ratio
from losses.methods.en_1992.options import En1992Options, code_of
from losses.methods.method import DEFLECTION_INPUTS, Method
from losses.response.outcome import AtDeck, Outcome, after_transfer, final_stress
from losses.staging.member import Member
from losses.staging.prestress import Prestress, compression_from, prestress_of, tension_from
from losses.staging.schedule import Stage
from losses.structure.cross_section import Composite
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AGE, STRESS
from losses.working.terms import ZERO, Choice, Symbol, Term, least, total

LOSS_NAMES = {"heat_curing": "Heat curing"}


class En1992Losses:
    def __init__(self, member: Member, options: En1992Options) -> None:
        self.member = member
        self.options = options
        self.work = member.work
        self.concrete = member.concrete
        #: The time that heat curing adds to the relaxation.
        self.t_eq: Term = ZERO
        self.parts: dict[StressedTendon, dict[str, Term]] = {tendon: {} for tendon in member.tendons}
        #: Each tendon's stress after the immediate losses, and that from which it relaxes.
        self.initial: dict[StressedTendon, Term] = {}
        self.held: dict[StressedTendon, Term] = {}
        self.relaxation: dict[StressedTendon, Symbol] = {}
        self.non_linear = non_linear.BY_EDITION[options.edition]
        self._laws: dict[StressedTendon, RelaxationLaw] = {}

    def run(self) -> Outcome:
        member = self.member
        work = self.work
        loads = self.member.loads
        self._review_inputs()
        if self.options.heat_curing and not all(tendon.post_tensioned for tendon in member.tendons):
            work.heading("Heat curing")
            self.t_eq = heat_curing.equivalent_time(work, self.options.heat_curing)
        before = {tendon: self._before_release(tendon) for tendon in member.tendons}
        shortening = transfer.elastic_loss(member, before, self.options.j)
        for tendon, parts in self.parts.items():
            tendon.heading("stress after transfer")
            parts["elastic_shortening"] = shortening.losses[tendon]
            self.initial[tendon] = after_transfer(member, tendon, *parts.values())

        work.heading("Creep and shrinkage")
        sustained = [loads.self_weight, loads.on_non_composite, loads.on_composite, loads.sustained]
        period = Period("", "", member.creep_and_shrinkage.creep, member.creep_and_shrinkage.shrinkage, sustained)
        work.heading("Loss over time: the section", member.prestressed)
        prestress = prestress_of(member, "m0", "after the immediate losses", list(self.initial.items()))
        period = self._with_given_back(period, member.schedule.final)
        stiffness = stiffness_ratio(member)
        long_term = LongTermLoss(member, prestress, stiffness, period, self.non_linear)
        e = member.eccentricity
        early = compression_from(member, prestress, e) - tension_from(member, e, loads.self_weight)
        self.non_linear.review(member, early, long_term.sigma_cQP)
        tendons = []
        for tendon, parts in self.parts.items():
            tendon.heading("loss over time")
            later = long_term.parts(tendon, self._final_relaxation(tendon))
            if "relaxation" in parts:
                whole = parts["relaxation"] + later["relaxation"]
                title = "Loss by relaxation, the bed included"
                later["relaxation"] = work.formula("Delta_f_pRT", title, whole, STRESS, "Sum")
            in_bed = parts.get("relaxation", ZERO)
            tendons.append(final_stress(member, tendon, self.initial[tendon], parts | later, in_bed))
        at_deck = self._at_deck(member.deck, prestress, stiffness) if member.deck else None
        return Outcome(tendons, LOSS_NAMES, shortening, at_deck=at_deck)

    def _with_given_back(self, period: Period, until: Stage) -> Period:
        actions = prestress_given_back(self.member, list(self.initial.items()), until=until)
        return replace(period, loads=[*period.loads, *on_each_section(self.member, period.suffix, actions)])

    def _law(self, tendon: StressedTendon) -> RelaxationLaw:
        if tendon not in self._laws:
            law = En2023Relaxation if self.options.edition == 2023 else En1992Relaxation
            self._laws[tendon] = law(tendon, self.options.relaxation_class, self.options.rho_1000)
        return self._laws[tendon]

    def _before_release(self, tendon: StressedTendon) -> Term:
        if tendon.post_tensioned:
            return tendon.after_set
        tendon.heading("losses in the bed")
        self.parts[tendon] = transfer.in_bed(self.member, tendon, self._law(tendon), self.options, self.t_eq)
        stress = tendon.after_set - total(self.parts[tendon].values())
        return self.work.formula("f_pb", "Stress before release", stress, STRESS, f"{CODE} 5.10.4")

    def _final_relaxation(self, tendon: StressedTendon) -> Symbol:
        stress = self.initial[tendon]
        if tendon.unbonded:
            stress = tendon.averaged("f_p0m", "Mean stress after transfer", stress)
        self.held[tendon] = stress
        given = given_relaxation(self.member, stress, "Delta_sigma_pr")
        self.relaxation[tendon] = self._relaxation(tendon, self.concrete.final, "", "") if given is None else given
        return self.relaxation[tendon]

    def _relaxation(self, tendon: StressedTendon, age: Symbol, suffix: str, until: str) -> Symbol:
        member = self.member
        work = self.work
        law = self._law(tendon)
        time = age - member.stressing_age(tendon)
        longest = work.lookup(
            "t_rmax", "Time of the final relaxation, 500,000 h", FINAL_HOURS / 24, AGE, f"{CODE} 3.3.2"
        )
        time = least(time + (ZERO if tendon.post_tensioned else self.t_eq), longest)
        duration = work.formula(f"t_r{suffix}", f"Time of relaxation{until}", time, AGE, f"{CODE} 3.3.2")
        loss = law.loss(self.held[tendon], duration)
        return work.formula(f"Delta_sigma_pr{suffix}", f"Intrinsic relaxation{until}", loss, STRESS, law.reference)

    def _at_deck(self, composite: Composite, prestress: Prestress, stiffness: Symbol) -> AtDeck:
        member = self.member
        work = self.work
        work.assume(
            "Eq. 5.46 is worked on the non-composite section, with each load's stress from the section that carries "
            "it. The deck's differential shrinkage stresses the concrete, but no gain of prestress is taken from it."
        )
        force = deck.shrinkage_force(member, composite)
        if late := member.stressed_after(member.schedule.before_deck):
            cure = "Stress it before the deck is cast, or choose a method that follows the member through time."
            raise refusal(
                f"{late[0].layout.path}.age", f"Eq. 5.46 cannot take a tendon stressed after the deck. {cure}"
            )
        work.heading("Loss before the deck: the section", member.prestressed)
        cast, period = deck.before_deck(member, composite)
        period = self._with_given_back(period, member.schedule.before_deck)
        long_term = LongTermLoss(member, prestress, stiffness, period, self.non_linear)
        stresses = []
        for tendon in member.tendons:
            tendon.heading("loss before the deck")
            relaxed: Term = self._relaxation(tendon, cast, period.suffix, period.until)
            if member.document.given.relaxation is not None:
                whole = self._relaxation(tendon, self.concrete.final, "f", ", by the law, to the final age")
                relaxed = Choice(whole.value > 0, self.relaxation[tendon] * relaxed / whole, 0)
            stress = self.initial[tendon] - total(long_term.parts(tendon, relaxed).values())
            stresses.append(work.formula("f_pdk", "Stress just before the deck is cast", stress, STRESS, "Definition"))
        return AtDeck(stresses, shrinkage_force=force, holds_only_the_excess=True)

    def _review_inputs(self) -> None:
        member = self.member
        work = self.work
        options = self.options
        cycle = self.options.heat_curing or ()
        if cycle and sum(days for days, _ in cycle) > self.concrete.transfer.value + 1e-6:
            raise refusal("method.heat_curing", "This lasts beyond transfer. Shorten it, or raise the age at transfer.")
        work.assume(
            f"{EQ_5_46} is taken at the centroid of all tendons, with the 28-day modulus and with shrinkage from "
            "transfer. Every sustained load creeps from transfer, and no elastic gain from it is counted."
        )
        work.assume("Relaxation starts anew from the stress after the immediate losses, for at most 500,000 hours.")
        if any(tendon.unbonded for tendon in member.tendons):
            work.assume("An unbonded tendon takes mean stresses over its whole length, as an internal one does.")
        if member.schedule.stressed_after_transfer:
            work.warn(
                "outside-range",
                "Eq. 5.46 has one age at loading. Later tendons take creep and shrinkage from transfer.",
            )
        if member.document.rebar:
            work.warn(
                "ignored-rebar", "Mild steel counts only at the release of pretensioned steel, not in eq. 5.44 or 5.46."
            )
        if member.document.concrete.curing == "steam" and not cycle:
            work.default("No cycle of heat curing is given, so its thermal loss and relaxation are left out.")
        if max((celsius for _, celsius in cycle), default=0) > MAX_TEMPERATURE:
            work.warn("outside-range", f"{CODE} eq. B.10 covers 0 to 80 °C. It is used beyond that.")
        if (options.temperature or 0) > MAX_STEEL_TEMPERATURE:
            work.warn(
                "outside-range",
                f"Above {MAX_STEEL_TEMPERATURE} °C, {CODE} 3.3.2 asks for the relaxation to be verified.",
            )
        unused = ["aggregate" if options.edition == 2023 else "modulus_factor"]
        for name in unused + ([] if cycle else ["initial_temperature", "preheated"]):
            if getattr(options, name) != En1992Options.model_fields[name].default:
                work.warn("ignored-input", f"method.{name} has no effect with these options.")
        if options.edition == 2023:
            work.assume(
                "The gain of strength, the modulus, creep, shrinkage and relaxation follow EN 1992-1-1:2023. "
                "The equations of loss, heat curing and the limits are those of 2004."
            )


def required_inputs(document: Document, options: En1992Options) -> Iterator[str]:
    given = document.given
    yield from ("ages.transfer", "ages.final")
    modelled = given.shrinkage is None or (given.creep_coefficient is None and given.specific_creep is None)
    if modelled or document.deck:
        yield from ("humidity", "section.volume_to_surface", "concrete.strength")
    if given.shrinkage is None or document.deck:
        yield "ages.curing_ends"
    if document.deck:
        yield "deck.concrete.strength"


METHOD = Method(
    name="en-1992",
    title="EN 1992-1-1 (Eurocode 2)",
    source="EN 1992-1-1:2004, 5.10.4 to 5.10.6, with 3.1.4, 3.3.2, 10.3 and Annex B",
    summary="Eq. 5.46, with the code's creep, shrinkage and relaxation. For buildings and bridges to the Eurocodes.",
    belongs_to="en-1992",
    run=lambda member, options: En1992Losses(member, options).run(),
    code=code_of,
    options=En1992Options,
    uses={
        *DEFLECTION_INPUTS,
        "deck",
        "deck.concrete.curing",
        "deck.concrete.cement_class",
        "rebar",
        "tendons.bed_time",
        "given.creep_coefficient",
        "given.specific_creep",
        "given.shrinkage",
        "given.relaxation",
    },
    required_inputs=required_inputs,
    refinement=2,
)
