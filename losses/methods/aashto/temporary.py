"""Temporary tendons: what they lose until they are cut, and what their cutting does to the tendons that stay.

The code has no rule for them. The equations of the first period are applied at their own level, as PGSuper does.
"""

from collections.abc import Iterator

from losses.arrays import ratio
from losses.codes.aashto import prestress as equations
from losses.codes.aashto.concrete import epsilon_sh, psi
from losses.codes.aashto.model import ARTICLE
from losses.document.member import Document
from losses.errors import refusal
from losses.materials.model import age_in_days, days_between
from losses.methods.aashto.periods import article, model_of
from losses.methods.aashto.relaxation import CommentaryTerms, RelaxationFormula, relaxation
from losses.methods.aashto.transfer import Transfer
from losses.response.outcome import TendonLoss
from losses.staging.events import Cut
from losses.staging.member import Member
from losses.staging.prestress import Prestress, compression_from, prestress_of
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AGE, AREA, LENGTH, NUMBER, STRESS
from losses.working.terms import ZERO, Symbol, Term, total


def required_inputs(document: Document) -> Iterator[str]:
    if any(tendon.removed_age is not None for tendon in document.tendons):
        yield from ("humidity", "section.volume_to_surface", "ages.transfer", "ages.final")


def refuse_what_is_not_covered(member: Member) -> None:
    last_stressing = member.schedule.stressings[-1].age
    for tendon in member.tendons:
        if (age := tendon.input.removed_age) is None:
            continue
        path = f"{tendon.layout.path}.removed_age"
        other = "or use the time-step method"
        if member.deck and age > member.deck.cast:
            why = "The AASHTO estimates need every temporary tendon cut by the time the deck is cast."
            raise refusal(path, f"{why} Give an age up to {member.deck.cast:g} d, {other}.")
        if last_stressing is not None and age < last_stressing:
            why = "The AASHTO estimates need every tendon stressed before the first is cut."
            raise refusal(path, f"{why} Give an age of {last_stressing:g} d or more, {other}.")
        structure = member.structures.at(member.schedule.at(age))
        if structure.continuous and structure is not member.structures.at(member.stage_of(tendon)):
            why = "The AASHTO estimates cannot cut a tendon once the supports or joints that restrain it have changed."
            raise refusal(path, f"{why} Cut it before that change, {other}.")


class TemporaryTendons:
    """Making it records their losses. A member that has none gets no line."""

    def __init__(self, member: Member, transfer: Transfer, formula: RelaxationFormula = "article") -> None:
        self.member = member
        self.work = member.work
        self.transfer = transfer
        self.formula = formula
        self.tendons = [tendon for tendon in member.tendons if tendon.temporary]
        #: Each one's loss, with its removal; and its relaxation after transfer.
        self.losses: dict[StressedTendon, TendonLoss] = {}
        self.relaxation: dict[StressedTendon, Symbol] = {}
        #: The prestress that each cutting takes away.
        self._cut: list[Prestress] = []
        if not self.tendons:
            return
        self.work.assume(
            "Until it is cut, a temporary tendon loses by the equations of the refined estimate's first period, at its "
            "own level. Its cutting acts on the member alone, at the 28-day modulus. These are not rules of the code."
        )
        _ = transfer.prestress
        self._all_steel()
        for tendon in self.tendons:
            self._until_cut(tendon)
        self.work.heading("Cutting of the temporary tendons", member.prestressed)
        self._cut = [self._taken_by(event, place) for place, event in enumerate(member.schedule.of_kind(Cut), 1)]

    def _all_steel(self) -> None:
        member = self.member
        work = self.work
        concrete = member.concrete
        work.heading("All steel, until the temporary tendons are cut")
        areas = sum(tendon.areas for tendon in member.tendons)
        moments = sum(tendon.areas * tendon.e.value for tendon in member.tendons)
        self.area = work.numeric("A_pa", "Steel area with the temporary tendons", areas, AREA, "Sum")
        self.e = work.numeric("e_pa", "Its eccentricity", ratio(moments, areas), LENGTH, "Mean by steel area")
        self.model = model_of(concrete)
        _ = self.model.ultimate_shrinkage
        creep = self.model.creep(concrete.final, concrete.transfer)
        self.creep = work.formula("psi_a", "Creep coefficient, transfer to final", creep, NUMBER, ARTICLE)

    def restraint(self, n_i: Term, e: Term) -> Term:
        """Kid at an eccentricity, while all the steel restrains the concrete."""
        section = self.member.section
        return equations.K_at_level(n_i, self.area, section.area, section.inertia, self.e, e, self.creep)

    def _until_cut(self, tendon: StressedTendon) -> None:
        member = self.member
        work = self.work
        start = member.concrete.transfer
        tendon.heading("losses until it is cut")

        def line(name: str, title: str, of: Term, reference: str = ARTICLE) -> Symbol:
            return work.formula(name, title, of, NUMBER, reference)

        def loss(name: str, what: str, of: Term, part: str) -> Symbol:
            lost = work.formula(name, f"Loss by {what}", of, STRESS, article(part))
            if not tendon.unbonded:
                return lost
            return tendon.averaged(f"{name}m", f"Loss by {what}, mean along the tendon", lost)

        age = work.given("t_x", "Age when it is cut", tendon.input.removed_age, AGE)
        time = line("k_tx", "Time factor, transfer to cutting", self.model.k_td(days_between(age, start)))
        crept = psi(self.model.ultimate_creep, time, age_in_days(start))
        crept = line("psi_x", "Creep coefficient, transfer to cutting", crept)
        shrunk = line("epsilon_bix", "Shrinkage, transfer to cutting", epsilon_sh(self.model.ultimate_shrinkage, time))
        n_i = line("n_x", "Modular ratio at transfer", tendon.modulus / member.modulus_at_transfer, "Definition")
        K = line("K_ix", "Factor for the restraint of the steel", self.restraint(n_i, tendon.e), article("2a"))
        title = "Concrete stress at this tendon after transfer"
        f_cgp = work.formula("f_cgx", title, self.transfer.concrete_stress(tendon.e), STRESS, "Elastic section")
        shrinkage = loss("Delta_f_pSRx", "shrinkage", equations.delta_f_pSR(shrunk, tendon.modulus, K), "2a")
        creep = loss("Delta_f_pCRx", "creep", equations.delta_f_pCR(n_i, f_cgp, crept, K), "2b")
        stress = self.transfer.after(tendon)
        terms = CommentaryTerms(age, shrinkage, creep, K) if self.formula == "commentary" else None
        relaxed, reference = relaxation(member, tendon, stress, terms)
        self.relaxation[tendon] = work.formula("Delta_f_pRx", "Loss by relaxation", relaxed, STRESS, reference)
        parts: dict[str, Term] = {"creep": creep, "shrinkage": shrinkage, "relaxation": self.relaxation[tendon]}
        self.losses[tendon] = self.transfer.with_later(tendon, parts)

    def _taken_by(self, event: Cut, place: int) -> Prestress:
        member = self.member
        age = event.age or member.concrete.transfer.value
        stresses = [
            (tendon, self.losses[tendon].before_removal) for tendon in map(member.tendons.__getitem__, event.tendons)
        ]
        return prestress_of(member, f"x{place}", f"that is cut at {age:g} d", stresses, member.schedule.at(age))

    def effect_on(self, tendon: StressedTendon) -> dict[str, Term]:
        """Record the elastic change of a tendon that stays, as a part of its loss."""
        if not self.tendons:
            return {}
        member = self.member
        stress = -total(compression_from(member, prestress, tendon.e) for prestress in self._cut)
        title = "Change of concrete stress at this tendon by the cutting"
        stress = self.work.formula("Delta_f_cx", title, stress, STRESS, "Elastic section")
        if tendon.unbonded:
            stress = tendon.averaged("Delta_f_cxm", "Its mean along the tendon", stress)
        loss = tendon.modulus / member.concrete.modulus * stress
        title = "Elastic loss as the temporary tendons are cut"
        return {"cutting": self.work.formula("Delta_f_px", title, loss, STRESS, "Same strain", "A gain is negative.")}

    def stress_taken_away(self, e: Term) -> Term:
        """The concrete stress that they caused at transfer, all of which is gone once they are cut."""
        if not self.tendons:
            return ZERO
        member = self.member
        stresses = [(tendon, self.transfer.after(tendon)) for tendon in self.tendons]
        when = "of the temporary tendons after transfer"
        prestress = prestress_of(member, "tx", when, stresses, member.schedule.after_last_stressing)
        title = "Concrete stress at the steel that leaves with them"
        return self.work.formula("f_ctx", title, compression_from(member, prestress, e), STRESS, "Elastic section")
