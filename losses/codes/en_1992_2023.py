"""The modulus, creep and shrinkage of EN 1992-1-1:2023, known second-hand. All else is the 2004 edition's."""

from dataclasses import dataclass

from losses.codes.code import Rule
from losses.codes.en_1992 import MPA, En1992
from losses.materials import maturity
from losses.materials.concrete import ConcreteProperties
from losses.materials.en_1992_2023 import En2023Model
from losses.materials.model import Model
from losses.units.kinds import NUMBER
from losses.working.terms import term

SOURCE = "EN 1992-1-1:2023, second-hand"


@dataclass(frozen=True)
class En2023(En1992):
    #: kE, which takes the place of the factor for the aggregate.
    modulus_factor: float | None = None

    title = "EN 1992-1-1:2004, with the materials of 2023"

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        self.warn_if_lightweight(concrete)
        work, title = concrete.work, "Factor for the aggregate"
        if self.modulus_factor is None:
            factor = work.lookup("k_E", title, 9500, NUMBER, SOURCE)
        else:
            factor = work.given("k_E", title, self.modulus_factor)
        return Rule(factor * maturity.mean_strength(concrete).bare("MPa") ** (term(1) / 3) * MPA, SOURCE)

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return Rule(
            self.mean_gain_at_transfer(concrete) ** (term(1) / 3) * concrete.modulus, f"{SOURCE}, with fcm at transfer"
        )

    def model(self, concrete: ConcreteProperties) -> Model:
        return En2023Model(concrete, True, self.temperature, self.maturity, self.cycle)
