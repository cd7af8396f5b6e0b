"""The creep and shrinkage of EN 1992-1-1:2023, applied to one concrete."""

from functools import cached_property

from losses.codes.en1992.concrete import beta_cc
from losses.codes.en1992_2023 import clause, equations
from losses.codes.mc2010 import equations as mc2010
from losses.codes.mc2010.model import Mc2010Model
from losses.working.terms import Symbol, Term, least

SOURCE = clause("Annex B")


class En2023Model(Mc2010Model):
    title = "EN 1992-1-1:2023"
    creep_reference = shrinkage_reference = temperature_reference = modulus_reference = SOURCE
    tangent_modulus = False
    min_humidity = equations.MIN_HUMIDITY
    mean_strengths = equations.MEAN_STRENGTHS

    def modulus_growth(self, days: Term) -> Term:
        s_C = equations.s_C(self.concrete.cement_class, self.concrete.strength.value)
        return equations.beta_E(least(beta_cc(s_C, days), 1))

    @cached_property
    def _drying_shrinkage_factors(self) -> tuple[Symbol, Symbol]:
        RH = self.concrete.humidity
        alpha_ds1 = mc2010.ALPHA_DS1[self.concrete.cement_class]
        RH_eq = self._line("RH_eq", "Internal humidity, in percent", mc2010.RH_s(self.f_cm))
        beta_RH = self._line("beta_RH", "Factor for humidity on the shrinkage", equations.beta_RH(RH, RH_eq))
        strain = mc2010.epsilon_cds0(alpha_ds1, equations.ALPHA_DS2, self.f_cm)
        return self._line("epsilon_cds", "Notional drying shrinkage", strain), beta_RH
