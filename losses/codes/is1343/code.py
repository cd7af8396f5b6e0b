"""The moduli and the stress limits of IS 1343, applied to a concrete and a tendon.

Every value here is marked as unconfirmed. The member is taken as type 2.
"""

from dataclasses import dataclass

from losses.codes.aci import aci_209_model
from losses.codes.code import Code, ConcreteStage, LimitConditions, SteelStage
from losses.codes.is1343.concrete import E_c, f_cr
from losses.codes.is1343.model import Model1980, Model2012
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.materials.rule import Rule
from losses.tendons.tendon import StressedTendon
from losses.working.curves import Curve
from losses.working.terms import Symbol, Unit

#: The share of the cube strength that is allowed in flexural compression, by the cube strength in MPa.
COMPRESSION = {
    "post-tensioned": {30.0: 0.54, 60.0: 0.37},
    "pretensioned": {30.0: 0.50, 60.0: 0.44},
    "zone I": {30.0: 0.41, 60.0: 0.35},
    "zone II": {30.0: 0.34, 60.0: 0.27},
}
TYPE_2_TENSION = 3.0  # MPa


@dataclass
class Is1343(Code):
    title: str
    modulus_factor: float
    #: The greatest stress at the jack, over the tensile strength.
    jacking_ratio: float
    model_class: type[Model]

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

    def steel_limit(self, stage: SteelStage, tendon: StressedTendon) -> Rule | None:
        return Rule(self.jacking_ratio * tendon.strength, self.clause()) if stage == "jack" else None

    def concrete_limit(
        self, stage: ConcreteStage, concrete: ConcreteProperties, conditions: LimitConditions
    ) -> Rule | None:
        match stage:
            case "transfer_compression":
                system = "pretensioned" if "pretensioned" in conditions.systems else "post-tensioned"
                return self._compression(concrete, "k_ci", system, concrete.cube_strength_at_transfer)
            case "permanent_compression":
                return self._compression(concrete, "k_cp", "zone I", concrete.cube_strength)
            case "service_compression":
                concrete.work.assume("In service both fibres are held to zone II, where load raises the compression.")
                return self._compression(concrete, "k_cs", "zone II", concrete.cube_strength)
            case "transfer_tension" | "service_tension":
                concrete.work.assume("The member is of type 2: it may have tension, but no visible crack.")
                return Rule(TYPE_2_TENSION * Unit("MPa"), self.clause("type 2"))

    def _compression(self, concrete: ConcreteProperties, name: str, case: str, strength: Symbol) -> Rule:
        subject = f"The graph of allowed compression in {self.title} ({case})"
        graph = Curve(
            self.clause(case), "the cube strength in MPa", COMPRESSION[case], open_below=True, subject=subject
        )
        title = f"Share of the strength that is allowed, {case}"
        return Rule(graph.read(concrete.work, name, title, concrete.cube_strength) * strength, graph.reference)


IS_1343 = {
    1980: Is1343("IS 1343:1980", modulus_factor=5700, jacking_ratio=0.80, model_class=Model1980),
    2012: Is1343("IS 1343:2012", modulus_factor=5000, jacking_ratio=0.76, model_class=Model2012),
}
