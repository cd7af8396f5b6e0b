"""Article 5.9.3.4: the refined estimate, in two periods that meet at the casting of the deck."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from losses.codes.aashto import SOURCE
from losses.codes.aashto import prestress as equations
from losses.codes.aashto.code import check_strength
from losses.document.member import Document
from losses.errors import refusal
from losses.methods.aashto import temporary
from losses.methods.aashto.elastic import PRETENSIONED
from losses.methods.aashto.equivalent_tendon import LOSS_NAMES, EquivalentTendon
from losses.methods.aashto.options import COVERS, USES, RefinedOptions, code_of
from losses.methods.aashto.periods import Periods, article
from losses.methods.aashto.relaxation import CommentaryTerms, relaxation
from losses.methods.aashto.transfer import Transfer
from losses.methods.method import Method
from losses.response.after_deck import restrained_by_period
from losses.response.outcome import AtDeck, Outcome, TendonLoss
from losses.response.tendon_actions import of_reactions, recorded_sum
from losses.response.timing import Timing
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import THRUST, forces_at, reactions_of_tendons, tension_from
from losses.structure.cross_section import CrossSection
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.units.kinds import NUMBER, STRESS
from losses.working.terms import ZERO, Symbol, Term, total

#: Each term that follows the concrete's strain: its title and its article.
TERMS = {
    "SR": ("Loss by shrinkage, first period", "2a"),
    "CR": ("Loss by creep, first period", "2b"),
    "SD": ("Loss by shrinkage, second period", "3a"),
    "CD": ("Loss by creep, second period", "3b"),
    "SS": ("Loss by deck shrinkage", "3d"),
}


class RefinedLosses:
    def __init__(self, member: Member, options: RefinedOptions) -> None:
        self.member = member
        self.options = options
        self.work = member.work
        self.concrete = member.concrete
        self.steel = EquivalentTendon(member)
        self.terms: dict[str, Term] = dict.fromkeys(TERMS, ZERO)
        self.deck_force: Term = ZERO
        self.timing = Timing(member)

    def run(self) -> Outcome:
        member = self.member
        work = self.work
        steel = self.steel
        self._check_range()
        self.transfer = Transfer(member, self.options.bed_relaxation)
        _ = self.transfer.prestress
        stress = self.transfer.concrete_stress(member.eccentricity)
        self.fcgp = work.formula("f_cgp", "Concrete stress at the steel after transfer", stress, STRESS, PRETENSIONED)
        self.n_i = work.formula(
            "n_i", "Modular ratio at transfer", steel.modulus / member.modulus_at_transfer, NUMBER, "Definition"
        )
        self.periods = Periods(member, self.options)
        self._check_relaxation_formula()
        self.temporary = temporary.TemporaryTendons(member, self.transfer, self.options.relaxation_formula)
        self._second_period(self._first_period())
        self.gains = steel.gains(self.options.elastic_gains, self.transfer)
        self.shared = None
        if len(member.tendons) > 1 and steel.all_lose_alike:
            steel.heading("Creep and shrinkage of both periods")
            self.shared = self._creep_and_shrinkage(self.terms)
        losses, before, after = zip(*map(self._tendon, member.tendons), strict=True)
        at_deck = AtDeck(before, after if self.options.elastic_gains else None, self.deck_force)
        shortening = self.transfer.shortening
        return Outcome(
            list(losses), LOSS_NAMES, shortening, at_deck=at_deck if member.deck else None, timing=self.timing
        )

    def _term(self, name: str, loss: Term) -> None:
        title, part = TERMS[name]
        note = "A gain is negative." if name in ("CD", "SS") else ""
        self.terms[name] = self.work.formula(f"Delta_f_p{name}", title, loss, STRESS, article(part), note)

    def _restraint(self, name: str, section: CrossSection, e: Term, part: str) -> Symbol:
        factor = equations.K(self.n_i, self.member.steel_area, section.area, section.inertia, e, self.periods.creep)
        if self.temporary.tendons and name == "K_id":
            factor = self.temporary.restraint(self.n_i, e)
        return self.work.formula(name, "Factor for the restraint of the steel", factor, NUMBER, article(part))

    def _first_period(self) -> Term:
        """Record the first period, and return its loss as the mean of all the steel."""
        member = self.member
        periods = self.periods
        terms = self.terms
        title = "Relaxation" if periods.single else f"First period: transfer to {periods.event}"
        self.steel.heading(title)
        self.kid: Term = ZERO
        if not periods.single:
            self.kid = self._restraint("K_id", member.section, member.eccentricity, "2a")
            self._term("SR", equations.delta_f_pSR(periods.early_shrinkage, self.steel.modulus, self.kid))
            self._term("CR", equations.delta_f_pCR(self.n_i, self.fcgp, periods.early_creep, self.kid))
        self.relaxation = {tendon: self._relaxation(tendon) for tendon in member.tendons}
        if periods.single:
            return ZERO
        if len(member.tendons) > 1:
            self.steel.heading("Whole loss of the first period")
        relaxed = self.steel.mean("Delta_f_pR1m", "Relaxation of all the steel", self.relaxation.__getitem__)
        lost = terms["SR"] + terms["CR"] + relaxed
        return self.work.formula("Delta_f_pid", "Loss in the first period", lost, STRESS, article("1"))

    def _relaxation(self, tendon: StressedTendon) -> Symbol:
        work = self.work
        if tendon.temporary:
            return self.temporary.relaxation[tendon]
        if len(self.member.tendons) > 1:
            tendon.heading("relaxation")
        terms = None
        if self.options.relaxation_formula == "commentary":
            terms = CommentaryTerms(self.periods.age, self.terms["SR"], self.terms["CR"], self.kid)
        loss, reference = relaxation(self.member, tendon, self.transfer.after(tendon), terms)
        if self.periods.single:
            return work.formula("Delta_f_pR2", "Loss by relaxation, second period", loss, STRESS, article("5"))
        return work.formula("Delta_f_pR1", "Loss by relaxation, first period", loss, STRESS, reference)

    def _second_period(self, lost: Term) -> None:
        member = self.member
        work = self.work
        periods = self.periods
        deck = member.deck
        e = member.eccentricity
        self.steel.heading(f"Second period: {'stressing' if periods.single else periods.event} to final")
        section = member.section
        epc = e
        if deck:
            title = "Eccentricity on the composite section"
            section = deck.section
            epc = work.formula("e_pc", title, deck.eccentricity(e), kinds.LENGTH, "Geometry")
        kdf = self._restraint("K_df", section, epc, "3a")
        self._term("SD", equations.delta_f_pSD(periods.late_shrinkage, self.steel.modulus, kdf))
        n = self.steel.modulus / self.concrete.modulus
        delta_f_cd = self._delta_f_cd(lost, epc)
        creep = equations.delta_f_pCD(
            self.n_i, self.fcgp, periods.creep, periods.early_creep, n, delta_f_cd, periods.late_creep, kdf
        )
        self._term("CD", creep)
        if not deck or (force := periods.deck_force(deck)) is ZERO:
            return
        self.deck_force = force
        self.steel.heading("Deck shrinkage")
        title = "Deck's centroid above the composite one"
        moment = force * work.formula("e_d", title, deck.centroid - section.centroid, kinds.LENGTH, "Geometry")
        if member.structure.continuous:
            title = "Restraint of the supports on it"
            reactions = sum(
                each.reactions for each in restrained_by_period(self.timing, member.along(moment), force.value)
            )
            thrust, held = member.structures.forces(np.asarray(reactions), composite=True)
            moment = moment + work.numeric("M_dsr", title, held, kinds.SECTION_MOMENT, "Continuous beam")
            if member.structures.held_lengthwise:
                force = force + work.numeric("N_dsr", THRUST, thrust, kinds.FORCE, "Continuous beam")
        title = "Concrete stress at the steel from deck shrinkage"
        stress = work.formula("Delta_f_cdf", title, section.stress(force, moment, epc), STRESS, article("3d"))
        self._term("SS", equations.delta_f_pSS(n, stress, kdf, periods.late_creep))

    def _delta_f_cd(self, lost: Term, epc: Term) -> Term:
        """The change of concrete stress at the steel, from the first period's loss and the later permanent loads."""
        member = self.member
        loads = self.member.loads
        e = self.member.eccentricity
        section = self.member.section
        stress = equations.delta_f_cd_of_loss(lost, member.steel_area, section.area, section.inertia, e)
        stress = stress - tension_from(member, e, *self._restraint_of(lost), *self.transfer.all_given_back)
        stress = stress - self.temporary.stress_taken_away(e)
        stress = stress + section.stress(loads.on_non_composite.axial, loads.on_non_composite.moment, e)
        if member.deck:
            stress = stress + member.deck.section.stress(loads.on_composite.axial, loads.on_composite.moment, epc)
        if loads.permanent:
            self.work.assume(f"In the losses, superimposed permanent loads creep from {self.periods.age.value:g} d.")
        if stress is ZERO:
            return ZERO
        title = "Change of concrete stress at the steel from earlier losses and added loads"
        return self.work.formula("Delta_f_cd", title, stress, STRESS, article("3b"))

    def _restraint_of(self, lost: Term) -> list[Action]:
        """The change of the supports' restraint by the first period's loss, on each section that carries some."""
        member = self.member
        if lost is ZERO:
            return []
        staying = [tendon for tendon in member.tendons if not tendon.temporary]
        forces = forces_at([(tendon, -lost) for tendon in staying])
        actions = []
        for composite, reactions in reactions_of_tendons(member, forces, member.schedule.final).items():
            action = of_reactions(member, "", reactions, None, replace(member.schedule.final, composite=composite))
            suffix, where = ("sidc", ", on the composite section") if composite else ("sid", "")
            actions.append(recorded_sum(self.work, suffix, f"the supports' restraint of that loss{where}", [action]))
        return actions

    def _both_periods(self, name: str, title: str, early: Term, late: Term) -> Term:
        return late if early is ZERO else self.work.formula(name, f"{title}, both periods", early + late, STRESS, "Sum")

    def _creep_and_shrinkage(self, terms: Mapping[str, Term]) -> dict[str, Term]:
        return {
            "creep": self._both_periods("Delta_f_pC", "Loss by creep", terms["CR"], terms["CD"]),
            "shrinkage": self._both_periods("Delta_f_pS", "Loss by shrinkage", terms["SR"], terms["SD"]),
        }

    def _tendon(self, tendon: StressedTendon) -> tuple[TendonLoss, Term, Term]:
        """A tendon's losses, and its stress just before and just after the deck is cast."""
        member = self.member
        work = self.work
        share = self.steel.share
        whole = article("1")
        if tendon.temporary:
            return self.temporary.losses[tendon], ZERO, ZERO
        tendon.heading("losses")
        own = {name: share(tendon, f"Delta_f_p{name}", TERMS[name][0], loss) for name, loss in self.terms.items()}
        first: Term = ZERO
        second = self.relaxation[tendon]
        if not self.periods.single:
            first = second
            second = work.formula("Delta_f_pR2", "Loss by relaxation, second period", first, STRESS, article("3c"))
        parts = {
            **(self.shared or self._creep_and_shrinkage(own)),
            "relaxation": self._both_periods("Delta_f_pR", "Loss by relaxation", first, second),
        }
        if member.deck:
            parts["deck_shrinkage"] = own["SS"]
        work.formula("Delta_f_pLT", "Long-term loss", total(parts.values()), STRESS, whole)
        parts |= self.temporary.effect_on(tendon)
        gains = self.gains
        if self.options.elastic_gains:
            early = share(tendon, "Delta_f_pED", "Elastic change on the non-composite section", gains.non_composite)
            late = share(tendon, "Delta_f_pEC", "Elastic change on the composite section", gains.composite)
            parts["elastic_gain"] = early + late
        before = after = self.transfer.after(tendon)
        if member.deck:
            left = before - own["SR"] - own["CR"] - first - parts.get("cutting", ZERO)
            before, after = self.steel.around_deck(tendon, left, gains, whole)
        return self.transfer.with_later(tendon, parts), before, after

    def _check_relaxation_formula(self) -> None:
        early = self.periods.single or self.concrete.transfer.value < 0.5
        if self.options.relaxation_formula == "commentary" and early:
            why = "The commentary's formula needs a first period that starts at 0.5 d or later."
            raise refusal("method.relaxation_formula", f"{why} Choose the article's.")

    def _check_range(self) -> None:
        member = self.member
        work = self.work
        temporary.refuse_what_is_not_covered(member)
        check_strength(self.concrete, "refined", 15)
        if self.concrete.input.kind != "normal":
            why = "was fitted to normal-weight concrete. No factor for light weight is applied"
            work.warn("outside-range", f"The refined estimate of AASHTO LRFD {why}.")
        transformed = member.definition.transformed_section
        if (self.options.elastic_gains or transformed) and member.loads.live_moments.size:
            rule = "With refined losses and elastic gains, Service III takes 1.0 of the live load, not 0.8"
            rule += " (AASHTO LRFD table 3.4.1-4, known second-hand)"
            if member.limits.live_factor_for_tension() < 1:
                other = "use the gross section, without gains" if transformed else "turn the gains off"
                work.warn("elastic-gains", f"{rule}. Raise the Service III factor, or {other}.")
            else:
                work.assume(f"{rule}. The live loads are taken to be typed in full.")
        jacked = [tendon for tendon in member.tendons if tendon.post_tensioned]
        for tendon in jacked:
            if (age := member.age_of(tendon)) is None:
                continue
            if member.deck and age >= member.deck.cast:
                why = "The refined estimate needs every tendon stressed before the deck is cast."
                raise refusal(f"{tendon.layout.path}.age", f"{why} Give an earlier age, or use the time-step method.")
            late = "Its creep and shrinkage count from transfer, which overstates them. The time-step method follows it"
            work.warn("outside-range", f"{tendon.name} is stressed after transfer. {late}.")
        rule = "AASHTO LRFD 5.9.3.4.5"
        if len(jacked) == len(member.tendons) and not member.deck:
            work.assume(
                f"Post-tensioning has no first period ({rule}): the second runs from stressing, and relaxation "
                "is R2 alone. The member is not built in segments."
            )
        elif jacked:
            work.assume(
                f"The first period is kept for post-tensioned tendons, though {rule} drops it: they are stressed "
                "before it, and lose during it. The member is not built in segments."
            )


def required_inputs(document: Document, options: RefinedOptions) -> Iterator[str]:
    yield from ("humidity", "section.volume_to_surface", "ages.transfer", "ages.final")
    if document.deck and options.deck_shrinkage and not document.deck.concrete.gives("strength_at_transfer"):
        yield "deck.concrete.strength"


METHOD = Method(
    name="aashto-refined",
    title="AASHTO LRFD refined",
    source=f"{SOURCE}, articles 5.4.2.3, 5.9.3.2 and 5.9.3.4",
    summary="Creep, shrinkage and relaxation before and after the deck, with its shrinkage. For bridge girders.",
    belongs_to="aashto",
    run=lambda member, options: RefinedLosses(member, options).run(),
    code=code_of,
    options=RefinedOptions,
    uses=USES,
    covers=COVERS,
    required_inputs=required_inputs,
)
