"""IS 1343, editions of 1980 and 2012: moduli and stress limits, from the cube strength.

The standard was not at hand, so every value here is marked as unconfirmed. The member is taken as type 2.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from losses.codes.code import Code, ConcreteStage, Rule, SteelStage
from losses.materials import aci_209
from losses.materials.concrete import ConcreteProperties
from losses.materials.is_1343 import Edition1980, Edition2012
from losses.materials.model import Model
from losses.working.curves import Curve
from losses.working.terms import Symbol, Term, Unit, sqrt

if TYPE_CHECKING:
    from losses.staging.member import Member
    from losses.tendons.tendon import StressedTendon

#: The share of the cube strength that is allowed in flexural compression, for grades M30 and M60.
COMPRESSION = {
    "post-tensioned": (0.54, 0.37),
    "pretensioned": (0.50, 0.44),
    "zone I": (0.41, 0.35),
    "zone II": (0.34, 0.27),
}
TYPE_2_TENSION = 3.0  # MPa


def _root(factor: float, strength: Symbol) -> Term:
    return factor * sqrt(strength.bare("MPa")) * Unit("MPa")


@dataclass
class Is1343(Code):
    title: str
    modulus_factor: float
    #: The greatest stress at the jack, over the tensile strength.
    jacking_ratio: float
    materials: type[Model]

    def clause(self, what: str = "") -> str:
        return ", ".join(filter(None, (self.title, what, "unconfirmed")))

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        return Rule(_root(self.modulus_factor, concrete.cube_strength), self.clause())

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return Rule(_root(self.modulus_factor, concrete.cube_strength_at_transfer), self.clause())

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        return aci_209.strength_gain(concrete, age)

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        return Rule(_root(0.7, concrete.cube_strength), self.clause())

    def model(self, concrete: ConcreteProperties) -> Model:
        return self.materials(concrete)

    def steel_limit(self, stage: SteelStage, tendon: "StressedTendon") -> Rule | None:
        return Rule(self.jacking_ratio * tendon.strength, self.clause()) if stage == "jack" else None

    def concrete_limit(self, stage: ConcreteStage, member: "Member") -> Rule | None:
        concrete = member.concrete
        match stage:
            case "transfer_compression":
                system = "post-tensioned" if all(t.post_tensioned for t in member.tendons) else "pretensioned"
                return self._compression(concrete, "k_ci", system, concrete.cube_strength_at_transfer)
            case "permanent_compression":
                return self._compression(concrete, "k_cp", "zone I", concrete.cube_strength)
            case "service_compression":
                member.work.assume("In service both fibres are held to zone II, where load raises the compression.")
                return self._compression(concrete, "k_cs", "zone II", concrete.cube_strength)
            case "transfer_tension" | "service_tension":
                member.work.assume("The member is of type 2: it may have tension, but no visible crack.")
                return Rule(TYPE_2_TENSION * Unit("MPa"), self.clause("type 2"))

    def _compression(self, concrete: ConcreteProperties, name: str, case: str, strength: Symbol) -> Rule:
        rows = dict(zip((30.0, 60.0), COMPRESSION[case], strict=True))
        subject = f"The graph of allowed compression in {self.title} ({case})"
        graph = Curve(self.clause(case), "the cube strength in MPa", rows, open_below=True, subject=subject)
        share = graph.read(
            concrete.work, name, f"Share of the strength that is allowed, {case}", concrete.cube_strength
        )
        return Rule(share * strength, graph.reference)


IS_1343 = {
    1980: Is1343("IS 1343:1980", 5700, 0.80, Edition1980),
    2012: Is1343("IS 1343:2012", 5000, 0.76, Edition2012),
}
