"""The creep and shrinkage that the refined estimate needs, before and after the deck or erection."""

from losses.codes.aashto import clause
from losses.codes.aashto.concrete import epsilon_sh, psi
from losses.codes.aashto.model import ARTICLE, AashtoModel
from losses.codes.aashto.prestress import P_ds
from losses.errors import refusal
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import age_in_days, days_between
from losses.methods.aashto.options import RefinedOptions
from losses.staging.events import ApplyLoads, Cut
from losses.staging.member import Member
from losses.structure.cross_section import Composite
from losses.units import kinds
from losses.units.kinds import AGE, NUMBER
from losses.working.terms import ZERO, Symbol, Term

NO_DECK = clause("5.9.3.4.4", "unconfirmed")


def article(part: str) -> str:
    """A part of the article on the refined estimate."""
    return clause(f"5.9.3.4.{part}")


def model_of(concrete: ConcreteProperties) -> AashtoModel:
    assert isinstance(concrete.model, AashtoModel)
    return concrete.model


class Periods:
    """Post-tensioning with no deck has one period, which is the article's second."""

    def __init__(self, member: Member, options: RefinedOptions) -> None:
        self.member = member
        self.options = options
        self.work = member.work
        concrete = member.concrete
        self.single = not member.deck and all(tendon.post_tensioned for tendon in member.tendons)
        self.event = "the deck" if member.deck else "erection"
        work = self.work
        event = self.event
        work.heading("Creep and shrinkage")
        work.assume("Shrinkage counts from transfer, with no factor for early drying.")
        start = concrete.transfer
        end = concrete.final
        self.age = self._dividing_age()
        model = model_of(concrete)
        creep = model.ultimate_creep
        shrinkage = model.ultimate_shrinkage

        def line(name: str, title: str, of: Term) -> Symbol:
            return work.formula(name, title, of, NUMBER, ARTICLE)

        def period(suffix: str, words: str, since: Symbol, until: Symbol) -> tuple[Symbol, Symbol]:
            time = line(f"k_t{suffix}", f"Time factor, {words}", model.k_td(days_between(until, since)))
            return time, line(f"psi_{suffix}", f"Creep coefficient, {words}", psi(creep, time, age_in_days(since)))

        time, self.creep = period("if", "transfer to final", start, end)
        whole = line("epsilon_bif", "Shrinkage, transfer to final", epsilon_sh(shrinkage, time))
        self.early_creep: Term = ZERO
        self.early_shrinkage: Term = ZERO
        self.late_shrinkage: Term = whole
        if not self.single:
            time, self.early_creep = period("id", f"transfer to {event}", start, self.age)
            self.early_shrinkage = line("epsilon_bid", f"Shrinkage, transfer to {event}", epsilon_sh(shrinkage, time))
            self.late_shrinkage = line("epsilon_bdf", f"Shrinkage, {event} to final", whole - self.early_shrinkage)
        #: The creep coefficient of a stress that comes on at the dividing age.
        self.late_creep = period("df", f"{event} to final", self.age, end)[1]

    def _dividing_age(self) -> Symbol:
        member = self.member
        work = self.work
        typed = self.options.erection_age
        title = "Age at erection"
        start = member.concrete.transfer.value
        end = member.concrete.final.value
        if member.deck:
            if typed is not None:
                work.warn("ignored", "The age at erection is not used: the casting of the deck ends the first period.")
            return work.given("t_d", "Age when the deck is cast", member.deck.cast, AGE)
        last_cut = max((event.age or start for event in member.schedule.of_kind(Cut)), default=start)
        if typed is not None:
            if not start <= typed <= end:
                cure = f"Give an age from transfer to the final age, {start:g} to {end:g} d."
                raise refusal("method.erection_age", f"Erection lies outside the member's history. {cure}")
            if typed < last_cut:
                why = "The first period must last until the temporary tendons are cut."
                raise refusal("method.erection_age", f"{why} Give an age of {last_cut:g} d or more.")
            return work.given("t_d", title, typed, AGE)
        age, what = self._first_change(start, end)
        if last_cut > age:
            age, what = last_cut, "the last cutting of temporary tendons"
        if age > start or not self.single:
            work.default(f"The age at erection is not given, and is taken as that of {what}, {age:g} d.")
        return work.lookup("t_d", title, age, AGE, NO_DECK, f"That of {what}.")

    def _first_change(self, start: float, end: float) -> tuple[float, str]:
        """A load goes before an earlier change of supports, such as that from the bed to storage."""
        events = [event for event in self.member.schedule.loadings if event.age is not None]
        loads = [event for event in events if isinstance(event, ApplyLoads)]
        if not events:
            return start, "transfer"
        what = "the first permanent load after transfer" if loads else "the first change of the supports"
        return min((loads or events)[0].age or start, end), what

    def deck_force(self, deck: Composite) -> Term:
        """The tension that would hold the shrinking deck at its length, eased by its creep."""
        work = self.work
        concrete = deck.concrete
        share = self.options.deck_shrinkage
        if not share:
            work.assume("The deck's shrinkage is left out, as asked: both its gain and its tension in the girder.")
            return ZERO
        work.heading("Deck shrinkage")
        model = model_of(concrete)
        creep = model.ultimate_creep
        shrinkage = model.ultimate_shrinkage
        days = model.k_td(days_between(self.member.concrete.final, self.age))
        time = work.formula("k_tdd", "Time factor of the deck, casting to final", days, NUMBER, ARTICLE)
        psi_d = work.formula("psi_d", "Creep coefficient of the deck, loaded at 1 day", creep * time, NUMBER, ARTICLE)
        strain: Term = work.formula(
            "epsilon_ddf", "Shrinkage of the deck", epsilon_sh(shrinkage, time), NUMBER, ARTICLE
        )
        if share != 1:
            strain = work.given("k_ss", "Share of it that is counted", share) * strain
        work.assume(
            "The deck's shrinkage bends the girder down. That is normally a gain in the steel (a negative loss), and "
            "its tension in the girder is in the concrete stresses."
        )
        force = P_ds(strain, deck.area, concrete.modulus, psi_d)
        return work.formula("P_ds", "Force of the deck's shrinkage", force, kinds.FORCE, article("3d"))
