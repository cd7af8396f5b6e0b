"""The moduli (5.4.2) and the stress limits (5.9.2) of AASHTO LRFD, applied to a concrete and a tendon."""

from dataclasses import dataclass

from losses.codes.aashto import LATEST_EDITION, clause
from losses.codes.aashto import concrete as equations
from losses.codes.aashto.concrete import KSI
from losses.codes.aashto.model import AashtoModel
from losses.codes.aci import aci_209_model
from losses.codes.code import Code, ConcreteStage, LimitConditions, SteelStage
from losses.materials.concrete import CYLINDER_TO_CUBE, ConcreteProperties
from losses.materials.rule import Rule
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER
from losses.working.terms import Symbol, Term, least, sqrt

#: 5.9.2.3: the tension in service, as the factor on λ √f'c and its cap in ksi, by the risk of corrosion.
SERVICE_TENSION = {"moderate": (0.19, 0.6), "severe": (0.0948, 0.3)}


def check_strength(concrete: ConcreteProperties, estimate: str, max_ksi: int) -> None:
    """Warn of a strength that an estimate of the loss does not cover."""
    typed = concrete.input
    strength = typed.strength or CYLINDER_TO_CUBE * (typed.cube_strength or 0)
    if strength and not 3.999 <= strength / KSI.value <= max_ksi + 0.001:
        covers = f"covers strengths of 4 to {max_ksi} ksi (28 to {max_ksi * KSI.value:.0f} MPa)"
        concrete.work.warn("outside-range", f"The {estimate} estimate of AASHTO LRFD {covers}. It is used beyond that.")


def _root_fc(factor: float, concrete: ConcreteProperties, f_c: Symbol) -> Term:
    """The number of ksi in factor × λ √f'c. Only lightweight concrete has a line for λ."""
    if concrete.input.kind == "normal":
        return factor * sqrt(f_c.bare("ksi"))
    lamda = equations.lamda(concrete.unit_weight.bare("pcf"))
    lamda = concrete.formula("lamda", "Factor for lightweight concrete", lamda, NUMBER, clause("5.4.2"))
    return factor * lamda * sqrt(f_c.bare("ksi"))


@dataclass(frozen=True)
class Aashto(Code):
    #: The year of the edition or interims.
    edition: int = LATEST_EDITION
    #: K1.
    aggregate_factor: float = 1.0
    severe_corrosion: bool = False
    #: Whether shrinkage counts from transfer, as in the estimates of loss.
    from_transfer: bool = False

    title = "AASHTO LRFD"
    modulus_needs_weight = True

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength)

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength_at_transfer)

    def _modulus(self, concrete: ConcreteProperties, strength: Symbol) -> Rule:
        w_c = concrete.unit_weight.bare("kcf")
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
        return Rule(_root_fc(0.24, concrete, concrete.strength) * KSI, clause("5.4.2.6", "unconfirmed"))

    def model(self, concrete: ConcreteProperties) -> AashtoModel:
        return AashtoModel(concrete, edition=self.edition, from_transfer=self.from_transfer)

    def steel_limit(self, stage: SteelStage, tendon: StressedTendon) -> Rule | None:
        article = clause("5.9.2.2", "unconfirmed" if tendon.input.steel.kind == "bar" else "second-hand")
        match stage:
            case "jack" if tendon.post_tensioned:
                return Rule(0.90 * tendon.yield_strength, article)
            case "jack":
                return Rule((0.75 if tendon.low_relaxation else 0.70) * tendon.strength, article)
            case "anchorage":
                return Rule(0.70 * tendon.strength, article)
            case "seated":
                return Rule((0.74 if tendon.low_relaxation else 0.70) * tendon.strength, article)
            case "final":
                return Rule(0.80 * tendon.yield_strength, article)
        return None

    def concrete_limit(
        self, stage: ConcreteStage, concrete: ConcreteProperties, conditions: LimitConditions
    ) -> Rule | None:
        work = concrete.work
        article = clause("5.9.2.3")
        match stage:
            case "transfer_compression":
                return Rule((0.65 if self.edition >= 2016 else 0.60) * concrete.strength_at_transfer, article)
            case "transfer_tension":
                work.assume("No bonded steel is counted on to carry the tension at transfer.")
                return Rule(least(_root_fc(0.0948, concrete, concrete.strength_at_transfer), 0.2) * KSI, article)
            case "permanent_compression":
                return Rule(0.45 * concrete.strength, article)
            case "service_compression":
                work.assume("Webs and flanges are not slender enough to lower the limit of compression.")
                return Rule(0.60 * concrete.strength, article)
            case "service_tension":
                work.assume("Tension in service is checked under the live loads as typed, with no Service III factor.")
                if set(conditions.systems) == {"unbonded"}:
                    return Rule(0 * KSI, clause("5.9.2.3, unbonded tendons", "unconfirmed"))
                corrosion = "severe" if self.severe_corrosion else "moderate"
                factor, cap = SERVICE_TENSION[corrosion]
                limit = least(_root_fc(factor, concrete, concrete.strength), cap) * KSI
                return Rule(limit, clause(f"5.9.2.3, {corrosion} corrosion"))


AASHTO = Aashto()
