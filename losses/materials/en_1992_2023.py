"""EN 1992-1-1:2023 Annex B: creep and shrinkage. Known from public summaries and programs, not from the code book.

Creep is that of the fib Model Code 2010. Drying shrinkage differs from it in two constants. The classes S, N and R
stand for CS, CN and CR, and the national factors on shrinkage are 1.
"""

from functools import cached_property

from losses.materials.mc_2010 import SHRINKAGE, ModelCode2010
from losses.working.terms import Term, exp, least, term

SOURCE = "EN 1992-1-1:2023 Annex B, second-hand"


class En2023Model(ModelCode2010):
    title = "EN 1992-1-1:2023"
    creep_reference = shrinkage_reference = temperature_reference = modulus_reference = SOURCE
    tangent_modulus = False

    @cached_property
    def _drying_shrinkage(self) -> Term:
        humidity, first = self.concrete.humidity, SHRINKAGE[self.concrete.cement_class][1]
        balanced = self._line("RH_eq", "Internal humidity, in percent", 99 * least((35 / self.strength) ** 0.1, 1))
        if swells := humidity.value > balanced.value:
            self.outside(f"drying below {balanced.value:.1f} % humidity", "The swelling above that is unconfirmed")
        dryness = 1.55 * (1 - (humidity / balanced) ** (2 if swells else 3))
        dryness = self._line("beta_RH", "Factor for humidity on the shrinkage", dryness)
        notional = (220 + term(110) * first) * exp(-0.012 * self.strength) * 1e-6
        return self._line("epsilon_cds", "Notional drying shrinkage", notional) * dryness
