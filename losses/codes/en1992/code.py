"""The strengths and moduli of EN 1992-1-1:2004, applied to a concrete."""

from dataclasses import dataclass

from losses.codes.code import CheckChoices, Code
from losses.codes.en1992 import CODE
from losses.codes.en1992 import concrete as equations
from losses.codes.en1992.heat_curing import Cycle
from losses.codes.en1992.limits import En1992Limits, tensile_strength
from losses.codes.en1992.maturity import MaturingModel, mean_strength
from losses.codes.en1992.model import En1992Model
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model, age_in_days
from losses.materials.rule import Rule
from losses.required_inputs import Missing
from losses.units.kinds import NUMBER
from losses.working.terms import Symbol, Term, least

#: A derived strength below this, in MPa, is no basis for a stress limit.
MIN_STRENGTH = 3.0


@dataclass(frozen=True)
class En1992(Code):
    aggregate: equations.Aggregate = "quartzite"
    #: As `MaturingModel` takes them.
    temperature: float | None = None
    maturity: float | None = None
    cycle: Cycle = ()

    title = "EN 1992-1-1:2004"
    check_code = "en-1992"

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        E_cm = equations.E_cm(mean_strength(concrete))
        return self.for_aggregate(concrete, E_cm, f"{CODE} table 3.1", f"{CODE} 3.1.3")

    def warn_if_lightweight(self, concrete: ConcreteProperties) -> None:
        if concrete.input.kind != "normal":
            concrete.work.warn(
                "outside-range",
                f"The modulus of {self.title} is that of normal-weight concrete. "
                f"It is too high for lightweight concrete: give the moduli{concrete.whose}.",
            )

    def for_aggregate(self, concrete: ConcreteProperties, modulus: Term, clause: str, factor_clause: str) -> Rule:
        self.warn_if_lightweight(concrete)
        if (factor := equations.AGGREGATE_FACTORS[self.aggregate]) != 1:
            alpha_E = concrete.work.lookup("alpha_E", f"Factor for {self.aggregate}", factor, NUMBER, factor_clause)
            modulus = alpha_E * modulus
        return Rule(modulus, f"{clause}, {self.aggregate} aggregate")

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return Rule(equations.beta_E(self.beta_cc_at_transfer(concrete)) * concrete.modulus, f"{CODE} 3.1.3")

    def cement_coefficient(self, concrete: ConcreteProperties) -> float:
        """s of eq. 3.2."""
        return equations.S[concrete.cement_class]

    def beta_cc_at_transfer(self, concrete: ConcreteProperties) -> Term:
        """fcm(t) / fcm: from the strength at transfer where that is given, or else from the age."""
        if concrete.input.gives("strength_at_transfer"):
            return equations.f_cm(concrete.strength_at_transfer) / mean_strength(concrete)
        return self._beta_cc(concrete, concrete.transfer)

    def _adjusted_age(self, concrete: ConcreteProperties, age: Symbol) -> Symbol:
        """Heat curing changes the member's age at transfer."""
        heated = (self.cycle or self.maturity) and not concrete.is_deck and age is concrete.transfer
        if heated and isinstance(concrete.model, MaturingModel):
            return concrete.model.t_0T or age
        return age

    def _beta_cc(self, concrete: ConcreteProperties, age: Symbol) -> Term:
        """Eq. 3.2, which 10.3 limits to 1 after heat curing."""
        t = self._adjusted_age(concrete, age)
        beta_cc = equations.beta_cc(self.cement_coefficient(concrete), age_in_days(t))
        return beta_cc if t is age else least(beta_cc, 1)

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        f_ck_t = equations.f_ck_t(self._beta_cc(concrete, age), mean_strength(concrete))
        if f_ck_t.value < MIN_STRENGTH:
            raise Missing(f"{concrete.path}.strength_at_transfer", "the strength at transfer")
        if self._adjusted_age(concrete, age).value <= 3:
            concrete.work.warn(
                "outside-range",
                f"{CODE} asks for tests of the strength at an age of 3 days or less. "
                f"Its formula is used: give the strength at transfer{concrete.whose}.",
            )
        return Rule(f_ck_t / concrete.strength, f"{CODE} 3.1.2")

    def strength_growth(self, concrete: ConcreteProperties, age: Symbol) -> Term:
        return self._beta_cc(concrete, age)

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        """The mean axial tensile strength, with no gain for a shallow section."""
        return tensile_strength(concrete)

    def model(self, concrete: ConcreteProperties) -> Model:
        return En1992Model(concrete, True, self.temperature, self.maturity, self.cycle)

    def limits(self, choices: CheckChoices) -> En1992Limits:
        return En1992Limits(choices.national, choices.document.exposure)
