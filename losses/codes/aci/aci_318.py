"""ACI 318: moduli and stress limits.

The modulus and the modulus of rupture are those of a published calculation to ACI 318-11. The limits come from public
summaries of ACI 318-19, not from the code book, and their clauses say so. Strength gain, creep and shrinkage are those
of ACI 209R-92.
"""

from losses.codes.aci import aci_209_model
from losses.codes.code import Code, ConcreteStage, LimitConditions, SteelStage
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.materials.rule import Rule
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER
from losses.working.terms import Choice, Operand, Symbol, Term, Unit, least, sqrt

#: λ of ACI 318-11 8.6.1, unconfirmed.
LIGHTWEIGHT_FACTORS = {"sand-lightweight": 0.85, "all-lightweight": 0.75}


def root_fc(factor: Operand, f_c: Symbol) -> Term:
    """The stress factor × √f'c, with f'c in psi."""
    return factor * sqrt(f_c.bare("psi")) * Unit("psi")


def E_c(w_c: Symbol, f_c: Symbol) -> Term:
    """ACI 318-11 8.5.1: the modulus, with the unit weight in pcf."""
    return root_fc(33 * w_c.bare("pcf") ** 1.5, f_c)


def f_r(lamda: Term | None, f_c: Symbol) -> Term:
    """ACI 318-11 eq. 9-10: the modulus of rupture. Normal-weight concrete has no λ."""
    return root_fc(7.5 if lamda is None else 7.5 * lamda, f_c)


def _clause(number: str) -> str:
    return f"ACI 318-19 {number}, second-hand"


class Aci318(Code):
    title = "ACI 318"
    modulus_needs_weight = True

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength)

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength_at_transfer)

    def _modulus(self, concrete: ConcreteProperties, strength: Symbol) -> Rule:
        return Rule(E_c(concrete.unit_weight, strength), "ACI 318-11 8.5.1, second-hand")

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        return aci_209_model.strength_gain(concrete, age)

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        kind = concrete.input.kind
        lamda = None
        if kind != "normal":
            source = "ACI 318-11 8.6.1, unconfirmed"
            lamda = concrete.lookup("lamda", f"Factor for {kind} concrete", LIGHTWEIGHT_FACTORS[kind], NUMBER, source)
        return Rule(f_r(lamda, concrete.strength), "ACI 318-11 eq. 9-10, second-hand")

    def model(self, concrete: ConcreteProperties) -> Model:
        return aci_209_model.Aci209Model(concrete)

    def steel_limit(self, stage: SteelStage, tendon: StressedTendon) -> Rule | None:
        if stage == "jack":
            return Rule(least(0.94 * tendon.yield_strength, 0.80 * tendon.strength), _clause("table 20.3.2.5.1"))
        if stage == "anchorage":
            return Rule(0.70 * tendon.strength, _clause("table 20.3.2.5.1"))
        if stage == "transfer":
            return Rule(least(0.82 * tendon.yield_strength, 0.74 * tendon.strength), "ACI 318-08 18.5.1, unconfirmed")
        return None

    def concrete_limit(
        self, stage: ConcreteStage, concrete: ConcreteProperties, conditions: LimitConditions
    ) -> Rule | None:
        ends = conditions.simple_ends
        match stage:
            case "transfer_compression":
                return Rule(Choice(ends, 0.70, 0.60) * concrete.strength_at_transfer, _clause("24.5.3"))
            case "transfer_tension":
                return Rule(root_fc(Choice(ends, 6, 3), concrete.strength_at_transfer), _clause("24.5.3"))
            case "permanent_compression":
                return Rule(0.45 * concrete.strength, _clause("24.5.4"))
            case "service_compression":
                return Rule(0.60 * concrete.strength, _clause("24.5.4"))
            case "service_tension":
                return Rule(root_fc(7.5, concrete.strength), _clause("24.5.2, class U"))


ACI_318 = Aci318()
