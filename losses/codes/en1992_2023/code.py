"""The gain of strength and the moduli of EN 1992-1-1:2023, applied to a concrete. The limits are those of 2004."""

from dataclasses import dataclass

from losses.codes.en1992.code import En1992
from losses.codes.en1992.maturity import mean_strength
from losses.codes.en1992_2023 import clause, equations
from losses.codes.en1992_2023.model import En2023Model
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.materials.rule import Rule
from losses.units.kinds import NUMBER
from losses.working.terms import Symbol, Term, least

SOURCE = clause()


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
        return Rule(modulus, clause("eq. B.4"))

    def cement_coefficient(self, concrete: ConcreteProperties) -> float:
        return equations.s_C(concrete.cement_class, concrete.strength.value)

    def _beta_cc(self, concrete: ConcreteProperties, age: Symbol) -> Term:
        """Eq. B.2, by which the strength does not grow after 28 days."""
        beta_cc = super()._beta_cc(concrete, age)
        return beta_cc if beta_cc.value <= 1 else least(beta_cc, 1)

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        return super().strength_gain(concrete, age)._replace(clause=clause("eq. B.2"))

    def model(self, concrete: ConcreteProperties) -> Model:
        return En2023Model(concrete, True, self.temperature, self.maturity, self.cycle)
