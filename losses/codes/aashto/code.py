"""The moduli of AASHTO LRFD (5.4.2), applied to a concrete."""

from dataclasses import dataclass

from losses.codes.aashto import LATEST_EDITION, clause
from losses.codes.aashto import concrete as equations
from losses.codes.aashto.concrete import KSI
from losses.codes.aashto.limits import AashtoLimits, root_fc
from losses.codes.aashto.model import AashtoModel
from losses.codes.aci import aci_209_model
from losses.codes.code import CheckChoices, Code
from losses.materials.concrete import CYLINDER_TO_CUBE, ConcreteProperties
from losses.materials.rule import Rule
from losses.working.terms import Symbol


def check_strength(concrete: ConcreteProperties, estimate: str, max_ksi: int) -> None:
    """Warn of a strength that an estimate of the loss does not cover."""
    typed = concrete.input
    strength = typed.strength or CYLINDER_TO_CUBE * (typed.cube_strength or 0)
    if strength and not 3.999 <= strength / KSI.value <= max_ksi + 0.001:
        covers = f"covers strengths of 4 to {max_ksi} ksi (28 to {max_ksi * KSI.value:.0f} MPa)"
        concrete.work.warn("outside-range", f"The {estimate} estimate of AASHTO LRFD {covers}. It is used beyond that.")


@dataclass(frozen=True)
class Aashto(Code):
    #: The year of the edition or interims.
    edition: int = LATEST_EDITION
    #: K1.
    aggregate_factor: float = 1.0
    #: Whether shrinkage counts from transfer, as in the estimates of loss.
    from_transfer: bool = False

    title = "AASHTO LRFD"
    check_code = "aashto"
    modulus_needs_weight = True

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength)

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength_at_transfer)

    def _modulus(self, concrete: ConcreteProperties, strength: Symbol) -> Rule:
        w_c = concrete.unit_weight_for_modulus.bare("kcf")
        if not 0.090 - 1e-9 <= w_c.value <= 0.155 + 1e-9:
            concrete.work.warn(
                "outside-range",
                f"The modulus of {self.title} covers unit weights of 90 to 155 pcf (14.1 to 24.3 kN/m3). "
                f"It is used beyond that: give the moduli{concrete.whose} if known.",
            )
        K_1 = None
        if self.aggregate_factor != 1:
            K_1 = concrete.work.given("K_1", "Factor for the aggregate", self.aggregate_factor)
        return Rule(equations.E_c(K_1, w_c, strength.bare("ksi"), self.edition), clause("5.4.2.4"))

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        return aci_209_model.strength_gain(concrete, age)

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        return Rule(root_fc(0.24, concrete, concrete.strength) * KSI, clause("5.4.2.6"))

    def model(self, concrete: ConcreteProperties) -> AashtoModel:
        return AashtoModel(concrete, edition=self.edition, from_transfer=self.from_transfer)

    def limits(self, choices: CheckChoices) -> AashtoLimits:
        return AashtoLimits(self.edition, choices.severe_corrosion, choices.document.service_iii_factor)


AASHTO = Aashto()
