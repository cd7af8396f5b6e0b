"""AASHTO LRFD: moduli and stress limits of members that are not built in segments.

They come from public implementations, not from the code book. Clauses are numbered as from the 8th edition (2017).
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from losses.codes.code import Code, ConcreteStage, Rule, SteelStage
from losses.materials import aci_209
from losses.materials.aashto import LATEST_EDITION, REVISED, AashtoModel
from losses.materials.concrete import CYLINDER_TO_CUBE, ConcreteProperties
from losses.units.kinds import NUMBER
from losses.working.terms import Symbol, Term, Unit, greatest, least, sqrt, term

if TYPE_CHECKING:
    from losses.staging.member import Member
    from losses.tendons.tendon import StressedTendon

KSI = Unit("ksi")
SOURCE = "AASHTO LRFD Bridge Design Specifications, known second-hand and numbered as from the 8th edition (2017)"


def clause(number: str, standing: str = "second-hand") -> str:
    return f"AASHTO LRFD {number}, {standing}"


def check_strength(concrete: ConcreteProperties, estimate: str, most_ksi: int) -> None:
    typed = concrete.input
    strength = typed.strength or CYLINDER_TO_CUBE * (typed.cube_strength or 0)
    if strength and not 3.999 <= strength / KSI.value <= most_ksi + 0.001:
        covers = f"covers strengths of 4 to {most_ksi} ksi (28 to {most_ksi * KSI.value:.0f} MPa)"
        concrete.work.warn("outside-range", f"The {estimate} estimate of AASHTO LRFD {covers}. It is used beyond that.")


def _root(factor: float, concrete: ConcreteProperties, strength: Symbol) -> Term:
    """With the factor for the concrete's density."""
    if concrete.input.kind == "normal":
        return factor * sqrt(strength.bare("ksi"))
    density = least(greatest(7.5 * concrete.unit_weight.bare("pcf") / 1000, 0.75), 1)
    light = concrete.formula("lamda", "Factor for lightweight concrete", density, NUMBER, clause("5.4.2"))
    return factor * light * sqrt(strength.bare("ksi"))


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
        weight, ksi = concrete.unit_weight.bare("kcf"), strength.bare("ksi")
        if not 0.090 - 1e-9 <= weight.value <= 0.155 + 1e-9:
            covers = f"The modulus of {self.title} covers unit weights of 90 to 155 pcf (14.1 to 24.3 kN/m3)"
            concrete.work.warn(
                "outside-range", f"{covers}. It is used beyond that: give the moduli{concrete.whose} if known."
            )
        factor = term(120000 if self.edition >= REVISED else 33000)
        if self.aggregate_factor != 1:
            factor *= concrete.work.given("K_1", "Factor for the aggregate", self.aggregate_factor)
        value = factor * weight**2 * ksi**0.33 if self.edition >= REVISED else factor * weight**1.5 * sqrt(ksi)
        return Rule(value * KSI, clause("5.4.2.4"))

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        return aci_209.strength_gain(concrete, age)

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        return Rule(_root(0.24, concrete, concrete.strength) * KSI, clause("5.4.2.6", "unconfirmed"))

    def model(self, concrete: ConcreteProperties) -> AashtoModel:
        return AashtoModel(concrete, edition=self.edition, from_transfer=self.from_transfer)

    def steel_limit(self, stage: SteelStage, tendon: "StressedTendon") -> Rule | None:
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

    def concrete_limit(self, stage: ConcreteStage, member: "Member") -> Rule | None:
        concrete, article = member.concrete, clause("5.9.2.3")
        match stage:
            case "transfer_compression":
                return Rule((0.65 if self.edition >= 2016 else 0.60) * concrete.strength_at_transfer, article)
            case "transfer_tension":
                member.work.assume("No bonded steel is counted on to carry the tension at transfer.")
                return Rule(least(_root(0.0948, concrete, concrete.strength_at_transfer), 0.2) * KSI, article)
            case "permanent_compression":
                return Rule(0.45 * concrete.strength, article)
            case "service_compression":
                member.work.assume("Webs and flanges are not slender enough to lower the limit of compression.")
                return Rule(0.60 * concrete.strength, article)
            case "service_tension":
                return self._service_tension(member)

    def _service_tension(self, member: "Member") -> Rule:
        member.work.assume("Tension in service is checked under the live loads as typed, with no Service III factor.")
        if all(tendon.system == "unbonded" for tendon in member.tendons):
            return Rule(0 * KSI, clause("5.9.2.3, unbonded tendons", "unconfirmed"))
        factor, most, exposure = (0.0948, 0.3, "severe") if self.severe_corrosion else (0.19, 0.6, "moderate")
        limit = least(_root(factor, member.concrete, member.concrete.strength), most) * KSI
        return Rule(limit, clause(f"5.9.2.3, {exposure} corrosion"))


AASHTO = Aashto()
