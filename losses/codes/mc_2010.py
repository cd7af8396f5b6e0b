"""fib Model Code 2010: moduli, known second-hand. Strengths and stress limits are those of EN 1992-1-1."""

from losses.codes.code import Rule
from losses.codes.en_1992 import MPA, En1992
from losses.materials import maturity, mc_2010
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.working.terms import sqrt, term


class Mc2010(En1992):
    title = "fib Model Code 2010"

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        """The tangent modulus Eci."""
        value = 21500 * (maturity.mean_strength(concrete).bare("MPa") / 10) ** (term(1) / 3) * MPA
        return self.for_aggregate(concrete, value, mc_2010.MODULUS_SOURCE, mc_2010.MODULUS_SOURCE)

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return Rule(sqrt(self.mean_gain_at_transfer(concrete)) * concrete.modulus, mc_2010.MODULUS_SOURCE)

    def hardening(self, concrete: ConcreteProperties) -> float:
        return mc_2010.hardening(concrete)

    def model(self, concrete: ConcreteProperties) -> Model:
        return mc_2010.ModelCode2010(concrete)
