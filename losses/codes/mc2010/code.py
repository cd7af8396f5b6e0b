"""The moduli of the fib Model Code 2010, applied to a concrete. Strengths and limits are those of EN 1992-1-1."""

from losses.codes.en1992.code import En1992
from losses.codes.en1992.maturity import mean_strength
from losses.codes.mc2010 import equations
from losses.codes.mc2010.model import MODULUS_SOURCE, Mc2010Model, cement_coefficient
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.materials.rule import Rule


class Mc2010(En1992):
    title = "fib Model Code 2010"

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        E_ci = equations.E_ci(mean_strength(concrete).bare("MPa"))
        return self.for_aggregate(concrete, E_ci, MODULUS_SOURCE, MODULUS_SOURCE)

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return Rule(equations.beta_E(self.beta_cc_at_transfer(concrete)) * concrete.modulus, MODULUS_SOURCE)

    def cement_coefficient(self, concrete: ConcreteProperties) -> float:
        return cement_coefficient(concrete)

    def model(self, concrete: ConcreteProperties) -> Model:
        return Mc2010Model(concrete)
