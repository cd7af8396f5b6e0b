"""ACI 318: moduli and stress limits.

The modulus and the modulus of rupture are those of a published calculation to ACI 318-11. The limits come from public
summaries of ACI 318-19, not from the code book, and their clauses say so.
"""

from typing import TYPE_CHECKING

from losses.codes.code import Code, ConcreteStage, Rule, SteelStage
from losses.materials import aci_209
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.units.kinds import NUMBER
from losses.working.terms import Choice, Symbol, Term, Unit, least, sqrt

if TYPE_CHECKING:
    from losses.staging.member import Member
    from losses.tendons.tendon import StressedTendon

LIGHTWEIGHT_FACTORS = {"normal": 1.0, "sand-lightweight": 0.85, "all-lightweight": 0.75}


def _clause(number: str) -> str:
    return f"ACI 318-19 {number}, second-hand"


def _root(factor: Term | float, strength: Symbol) -> Term:
    return factor * sqrt(strength.bare("psi")) * Unit("psi")


class Aci318(Code):
    title = "ACI 318"
    modulus_needs_weight = True

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength)

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength_at_transfer)

    def _modulus(self, concrete: ConcreteProperties, strength: Symbol) -> Rule:
        return Rule(_root(33 * concrete.unit_weight.bare("pcf") ** 1.5, strength), "ACI 318-11 8.5.1, second-hand")

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        return aci_209.strength_gain(concrete, age)

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        kind = concrete.input.kind
        source = "ACI 318-11 8.6.1, unconfirmed"
        factor: Term | float = 7.5
        if kind != "normal":
            factor = 7.5 * concrete.lookup(
                "lamda", f"Factor for {kind} concrete", LIGHTWEIGHT_FACTORS[kind], NUMBER, source
            )
        return Rule(_root(factor, concrete.strength), "ACI 318-11 eq. 9-10, second-hand")

    def model(self, concrete: ConcreteProperties) -> Model:
        return aci_209.Aci209(concrete)

    def steel_limit(self, stage: SteelStage, tendon: "StressedTendon") -> Rule | None:
        if stage == "jack":
            return Rule(least(0.94 * tendon.yield_strength, 0.80 * tendon.strength), _clause("table 20.3.2.5.1"))
        if stage == "anchorage":
            return Rule(0.70 * tendon.strength, _clause("table 20.3.2.5.1"))
        if stage == "transfer":
            return Rule(least(0.82 * tendon.yield_strength, 0.74 * tendon.strength), "ACI 318-08 18.5.1, unconfirmed")
        return None

    def concrete_limit(self, stage: ConcreteStage, member: "Member") -> Rule | None:
        concrete, ends = member.concrete, member.simple_ends
        match stage:
            case "transfer_compression":
                return Rule(Choice(ends, 0.70, 0.60) * concrete.strength_at_transfer, _clause("24.5.3"))
            case "transfer_tension":
                return Rule(_root(Choice(ends, 6, 3), concrete.strength_at_transfer), _clause("24.5.3"))
            case "permanent_compression":
                return Rule(0.45 * concrete.strength, _clause("24.5.4"))
            case "service_compression":
                return Rule(0.60 * concrete.strength, _clause("24.5.4"))
            case "service_tension":
                return Rule(_root(7.5, concrete.strength), _clause("24.5.2, class U"))


ACI_318 = Aci318()
