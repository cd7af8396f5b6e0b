"""The moduli of IS 1343, applied to a concrete. Every value here is marked as unconfirmed."""

from dataclasses import dataclass

from losses.codes.aci import aci_209_model
from losses.codes.code import CheckChoices, Code
from losses.codes.is1343.concrete import E_c, f_cr
from losses.codes.is1343.limits import Is1343Limits
from losses.codes.is1343.model import Model1980, Model2012
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.materials.rule import Rule
from losses.working.terms import Symbol


@dataclass
class Is1343(Code):
    title: str
    modulus_factor: float
    #: The greatest stress at the jack, over the tensile strength.
    jacking_ratio: float
    model_class: type[Model]

    check_code = "is-1343"

    def clause(self, what: str = "") -> str:
        return ", ".join(filter(None, (self.title, what, "unconfirmed")))

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        return Rule(E_c(self.modulus_factor, concrete.cube_strength.bare("MPa")), self.clause())

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return Rule(E_c(self.modulus_factor, concrete.cube_strength_at_transfer.bare("MPa")), self.clause())

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        return aci_209_model.strength_gain(concrete, age)

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        return Rule(f_cr(concrete.cube_strength.bare("MPa")), self.clause())

    def model(self, concrete: ConcreteProperties) -> Model:
        return self.model_class(concrete)

    def limits(self, choices: CheckChoices) -> Is1343Limits:
        return Is1343Limits(self.title, self.jacking_ratio)


IS_1343 = {
    1980: Is1343("IS 1343:1980", modulus_factor=5700, jacking_ratio=0.80, model_class=Model1980),
    2012: Is1343("IS 1343:2012", modulus_factor=5000, jacking_ratio=0.76, model_class=Model2012),
}
