"""The creep and shrinkage of AASHTO LRFD 5.4.2.3, applied to one concrete."""

from functools import cached_property

from losses.codes.aashto import LATEST_EDITION, clause
from losses.codes.aashto import concrete as equations
from losses.codes.aashto.concrete import EARLY_DRYING_FACTOR, MAX_KSI, MIN_CURING_DAYS
from losses.codes.aci.aci_209_model import strength_ratio
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model, age_in_days, days_between
from losses.units.kinds import NUMBER, STRENGTH
from losses.units.quantities import PSI
from losses.working.terms import Symbol, Term, least

ARTICLE = clause("5.4.2.3")


class AashtoModel(Model):
    """With `from_transfer`, shrinkage counts from transfer and has no factor for early drying."""

    title = "AASHTO LRFD"
    creep_reference = shrinkage_reference = ARTICLE
    modulus_reference = "Strength by ACI 209R-92, modulus by AASHTO LRFD 5.4.2.4, second-hand"

    def __init__(
        self,
        concrete: ConcreteProperties,
        aging_modulus: bool = True,
        edition: int = LATEST_EDITION,
        from_transfer: bool = False,
    ) -> None:
        super().__init__(concrete, aging_modulus)
        self.edition = edition
        self.from_transfer = from_transfer

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        return equations.psi(self.ultimate_creep, self.k_td(days_between(age, loaded)), age_in_days(loaded))

    def shrinkage(self, age: Symbol) -> Term:
        start = self.concrete.transfer if self.from_transfer else self.concrete.curing_ends
        return equations.epsilon_sh(self.ultimate_shrinkage, self.k_td(days_between(age, start)))

    def modulus_growth(self, days: Term) -> Term:
        return equations.beta_E(strength_ratio(self.concrete, days), self.edition)

    def k_td(self, days: Term) -> Term:
        """The factor for time, of a duration."""
        return equations.k_td(days, self._half_time)

    @cached_property
    def ultimate_creep(self) -> Symbol:
        if not (self.from_transfer and self.concrete.is_deck):
            self.check_loading_age(1)
        k_hc = self._line("k_hc", "Factor for humidity on the creep", equations.k_hc(self.concrete.humidity))
        psi_u = equations.psi_u(self._k_s, k_hc, self._k_f)
        return self._line("psi_u", "Ultimate creep coefficient for loading at 1 day", psi_u)

    @cached_property
    def ultimate_shrinkage(self) -> Symbol:
        k_hs = self._line("k_hs", "Factor for humidity on the shrinkage", equations.k_hs(self.concrete.humidity))
        strain = equations.epsilon_shu(self._k_s, k_hs, self._k_f)
        if self._dries_early():
            note = f"Drying starts before {MIN_CURING_DAYS} days of curing."
            strain *= self.concrete.lookup(
                "k_ed", "Factor for early drying", EARLY_DRYING_FACTOR, NUMBER, ARTICLE, note
            )
        return self._line("epsilon_shu", "Ultimate shrinkage", strain)

    def _dries_early(self) -> bool:
        concrete = self.concrete
        if self.from_transfer or concrete.curing_ends.value >= MIN_CURING_DAYS:
            return False
        precast = not concrete.is_deck and not all(tendon.post_tensioned for tendon in concrete.document.tendons)
        if precast or concrete.curing == "steam":
            concrete.work.assume(
                f"{self.title} asks for 20 % more shrinkage where drying starts before {MIN_CURING_DAYS} days. "
                "It is not applied to precast or steam-cured concrete."
            )
            return False
        return True

    def _line(self, name: str, title: str, of: Term) -> Symbol:
        return self.concrete.formula(name, title, of, NUMBER, ARTICLE)

    @cached_property
    def _f_ci(self) -> Term:
        """The strength at first loading, in ksi. It holds for every later loading too."""
        concrete = self.concrete
        if concrete.is_deck and not concrete.input.gives("strength_at_transfer"):
            f_ci = concrete.formula(
                "fprime_ce", "Strength at first loading", 0.80 * concrete.strength, STRENGTH, ARTICLE
            )
        else:
            f_ci = concrete.strength_at_transfer
        if max(f_ci.value, concrete.input.strength or 0) > MAX_KSI * 1000 * PSI * (1 + 1e-9):
            outcome = f"Its formulas are used beyond that, with at most {MAX_KSI} ksi in the time factor"
            self.warn_outside(f"strengths up to {MAX_KSI} ksi (103 MPa)", outcome)
        return f_ci.bare("ksi")

    @cached_property
    def _k_s(self) -> Symbol:
        return self._line("k_s", "Factor for size", equations.k_s(self.concrete.volume_to_surface.bare("in")))

    @cached_property
    def _k_f(self) -> Symbol:
        return self._line("k_f", "Factor for strength", equations.k_f(self._f_ci))

    @cached_property
    def _half_time(self) -> Symbol:
        f_ci = self._f_ci if self._f_ci.value <= MAX_KSI else least(self._f_ci, MAX_KSI)
        return self._line("d_td", "Days to half the creep and shrinkage", equations.half_time(f_ci, self.edition))
