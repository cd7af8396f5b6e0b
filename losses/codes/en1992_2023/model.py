"""The creep and shrinkage of EN 1992-1-1:2023, applied to one concrete."""

from functools import cached_property

from losses.codes.en1992_2023 import equations
from losses.codes.mc2010 import equations as mc2010
from losses.codes.mc2010.model import Mc2010Model
from losses.working.terms import Symbol

SOURCE = "EN 1992-1-1:2023 Annex B, second-hand"


class En2023Model(Mc2010Model):
    title = "EN 1992-1-1:2023"
    creep_reference = shrinkage_reference = temperature_reference = modulus_reference = SOURCE
    tangent_modulus = False

    @cached_property
    def _drying_shrinkage_factors(self) -> tuple[Symbol, Symbol]:
        RH = self.concrete.humidity
        alpha_ds1 = mc2010.ALPHA_DS1[self.concrete.cement_class]
        RH_eq = self._line("RH_eq", "Internal humidity, in percent", mc2010.RH_s(self.f_cm))
        if RH.value > RH_eq.value:
            self.warn_outside(f"drying below {RH_eq.value:.1f} % humidity", "The swelling above that is unconfirmed")
        beta_RH = self._line("beta_RH", "Factor for humidity on the shrinkage", equations.beta_RH(RH, RH_eq))
        strain = mc2010.epsilon_cds0(alpha_ds1, equations.ALPHA_DS2, self.f_cm)
        return self._line("epsilon_cds", "Notional drying shrinkage", strain), beta_RH
