"""The creep and shrinkage of EN 1992-1-1:2004, applied to one concrete."""

from functools import cached_property

from losses.codes.en1992 import CODE, creep, shrinkage
from losses.codes.en1992.concrete import E_c, S, beta_cc, beta_E
from losses.codes.en1992.maturity import MaturingModel
from losses.materials.model import days_between
from losses.units.kinds import NUMBER, STRESS
from losses.working.curves import Curve
from losses.working.terms import Symbol, Term

TABLE_3_3 = Curve(f"{CODE} table 3.3", "the notional size in mm", shrinkage.K_H, open_above=True)


class En1992Model(MaturingModel):
    title = "EN 1992-1-1:2004"
    creep_reference = f"{CODE} Annex B.1"
    shrinkage_reference = f"{CODE} 3.1.4(6)"
    modulus_reference = f"{CODE} 3.1.3"
    temperature_reference = f"{CODE} eq. B.10"
    temperature_range = (0, 40)

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        phi_RH, beta_fcm, beta_H = self._creep_factors
        phi_0 = creep.phi_0(phi_RH, beta_fcm, creep.beta_t0(self.t_0(loaded)))
        return creep.phi(phi_0, creep.beta_c(days_between(age, loaded), beta_H))

    def shrinkage(self, age: Symbol) -> Term:
        return shrinkage.epsilon_cs(self.drying_shrinkage(age), self.autogenous_shrinkage(age))

    def drying_shrinkage(self, age: Symbol) -> Term:
        k_h, epsilon_cd0 = self._drying_factors
        return shrinkage.epsilon_cd(k_h, epsilon_cd0, self._beta_ds(age))

    def autogenous_shrinkage(self, age: Symbol) -> Term:
        return shrinkage.epsilon_ca(self._epsilon_ca_inf, shrinkage.beta_as(age.bare("d")))

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        final = self.concrete.final
        beta_ds = self._beta_ds(final) - self._beta_ds(since)
        beta_as = shrinkage.beta_as(final.bare("d")) - shrinkage.beta_as(since.bare("d"))
        drying = shrinkage.epsilon_cd(*self._drying_factors, beta_ds)
        autogenous = shrinkage.epsilon_ca(self._epsilon_ca_inf, beta_as)
        span = f"from {since.value:g} to {final.value:g} d"
        return shrinkage.epsilon_cs(
            self._line("Delta_epsilon_cd", f"Drying shrinkage {span}", drying, "3.1.4(6)"),
            self._line("Delta_epsilon_ca", f"Autogenous shrinkage {span}", autogenous, "3.1.4(6)"),
        )

    def modulus_growth(self, days: Term) -> Term:
        return beta_E(beta_cc(S[self.concrete.cement_class], days))

    def creep_modulus(self, loaded: Symbol) -> Term:
        return self._tangent_modulus if self.aging_modulus else self.concrete.modulus

    @cached_property
    def _tangent_modulus(self) -> Symbol:
        title = "Tangent modulus at 28 days, for the creep"
        return self.concrete.formula("E_ct", title, E_c(self.concrete.modulus), STRESS, f"{CODE} 3.1.4(2)")

    def _line(self, name: str, title: str, of: Term, clause: str = "Annex B.1") -> Symbol:
        return self.concrete.formula(name, title, of, NUMBER, f"{CODE} {clause}")

    @cached_property
    def _creep_factors(self) -> tuple[Symbol, Symbol, Symbol]:
        """φRH, β(fcm) and βH."""
        RH = self.check_humidity(40)
        h_0 = self.h_0
        f_cm = self.f_cm
        if not 12 - 1e-9 <= self.concrete.strength.value <= 90 + 1e-9:
            self.warn_outside("cylinder strengths of 12 to 90 MPa")
        self.check_loading_age(1)
        self.check_normal_weight()
        ratio = self._line("alpha_cm", "Strength ratio", 35 / f_cm) if f_cm.value > 35 else None
        return (
            self._line("phi_RH", "Factor for humidity on the creep", creep.phi_RH(RH, h_0, ratio)),
            self._line("beta_cm", "Factor for strength on the creep", creep.beta_fcm(f_cm)),
            self._line("beta_H", "Time constant, in days, of the creep", creep.beta_H(RH, h_0, ratio)),
        )

    def _beta_ds(self, age: Symbol) -> Term:
        return shrinkage.beta_ds(age.bare("d"), self.concrete.curing_ends.bare("d"), self.h_0)

    @cached_property
    def _epsilon_ca_inf(self) -> Symbol:
        strain = shrinkage.epsilon_ca_inf(self.concrete.strength.bare("MPa"))
        return self._line("epsilon_ca", "Final autogenous shrinkage", strain, "3.1.4(6)")

    @cached_property
    def _drying_factors(self) -> tuple[Symbol, Symbol]:
        """kh and εcd,0."""
        concrete = self.concrete
        cement = concrete.cement_class
        title = "Factor for humidity on the shrinkage"
        beta_RH = self._line("beta_RH", title, shrinkage.beta_RH(concrete.humidity), "Annex B.2")
        title = f"Factor for class {cement} cement"
        alpha_ds1 = concrete.lookup("alpha_ds1", title, shrinkage.ALPHA_DS1[cement], NUMBER, f"{CODE} Annex B.2")
        strain = shrinkage.epsilon_cd0(alpha_ds1, shrinkage.ALPHA_DS2[cement], self.f_cm, beta_RH)
        epsilon_cd0 = self._line("epsilon_cd0", "Basic drying shrinkage", strain, "eq. B.11")
        title = f"Factor for size on the shrinkage{concrete.whose}"
        return TABLE_3_3.read(concrete.work, concrete.name("k_h"), title, self.h_0), epsilon_cd0
