"""The moduli of EN 1992-1-1:2023, applied to a concrete. Strengths and limits are those of the 2004 edition."""

from dataclasses import dataclass

from losses.codes.en1992.code import En1992
from losses.codes.en1992.maturity import mean_strength
from losses.codes.en1992_2023 import equations
from losses.codes.en1992_2023.model import En2023Model
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.materials.rule import Rule
from losses.units.kinds import NUMBER

SOURCE = "EN 1992-1-1:2023, second-hand"


@dataclass(frozen=True)
class En2023(En1992):
    #: kE, which takes the place of the factor for the aggregate.
    modulus_factor: float | None = None

    title = "EN 1992-1-1:2004, with the materials of 2023"

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        self.warn_if_lightweight(concrete)
        title = "Factor for the aggregate"
        if self.modulus_factor is None:
            k_E = concrete.work.lookup("k_E", title, equations.K_E, NUMBER, SOURCE)
        else:
            k_E = concrete.work.given("k_E", title, self.modulus_factor)
        return Rule(equations.E_cm(k_E, mean_strength(concrete).bare("MPa")), SOURCE)

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        modulus = equations.beta_E(self.beta_cc_at_transfer(concrete)) * concrete.modulus
        return Rule(modulus, f"{SOURCE}, with fcm at transfer")

    def model(self, concrete: ConcreteProperties) -> Model:
        return En2023Model(concrete, True, self.temperature, self.maturity, self.cycle)
