"""AASHTO LRFD 5.9.2: the limits of stress, for members that are not built in segments."""

from collections.abc import Iterator
from dataclasses import dataclass

from losses.codes.aashto import LATEST_EDITION, clause
from losses.codes.aashto import concrete as equations
from losses.codes.aashto.concrete import KSI
from losses.codes.limits import ConcreteLimit, LimitConditions, Limits, SteelStage
from losses.materials.concrete import ConcreteProperties
from losses.materials.rule import Rule
from losses.materials.strength import ConcreteAtAge
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER
from losses.working.record import Working
from losses.working.terms import ZERO, Choice, Symbol, Term, least, sqrt

#: 5.9.2.3: the tension in service, as the factor on λ √f'c and its cap in ksi, by the risk of corrosion.
SERVICE_TENSION = {"moderate": (0.19, 0.6), "severe": (0.0948, 0.3)}
EDITIONS = {2014: "7th", 2020: "9th"}


def root_fc(factor: float, concrete: ConcreteProperties, f_c: Symbol) -> Term:
    """The number of ksi in factor × λ √f'c. Only lightweight concrete has a line for λ."""
    if concrete.input.kind == "normal":
        return factor * sqrt(f_c.bare("ksi"))
    lamda = equations.lamda(concrete.unit_weight_for_modulus.bare("pcf"))
    lamda = concrete.formula("lamda", "Factor for lightweight concrete", lamda, NUMBER, clause("5.4.2"))
    return factor * lamda * sqrt(f_c.bare("ksi"))


@dataclass(frozen=True)
class AashtoLimits(Limits):
    #: The year of the edition or interims.
    edition: int = LATEST_EDITION
    severe_corrosion: bool = False
    #: None if it is not given.
    service_iii_factor: float | None = None

    check_code = "aashto"

    @property
    def title(self) -> str:
        return f"AASHTO LRFD, {EDITIONS[self.edition]} edition ({self.edition})"

    def steel(self, stage: SteelStage, tendon: StressedTendon, work: Working) -> Rule | None:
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

    def concrete(self, limit: ConcreteLimit, concrete: ConcreteAtAge, conditions: LimitConditions) -> Rule:
        article = clause("5.9.2.3")
        match limit:
            case "transfer_compression":
                return Rule((0.65 if self.edition >= 2016 else 0.60) * concrete.strength, article)
            case "transfer_tension":
                return Rule(least(root_fc(0.0948, concrete.properties, concrete.strength), 0.2) * KSI, article)
            case "permanent_compression":
                return Rule(0.45 * concrete.strength, article)
            case "service_compression":
                return Rule(0.60 * concrete.strength, article)
            case "service_tension":
                if set(conditions.systems) == {"unbonded"}:
                    return Rule(ZERO, clause("5.9.2.3, unbonded tendons"))
                corrosion = "severe" if self.severe_corrosion else "moderate"
                factor, cap = SERVICE_TENSION[corrosion]
                tension = least(root_fc(factor, concrete.properties, concrete.strength), cap) * KSI
                if conditions.unbonded_alone.any():
                    tension = Choice(conditions.unbonded_alone, ZERO, tension)
                return Rule(tension, clause(f"5.9.2.3, {corrosion} corrosion"))

    def live_factor_for_tension(self) -> float:
        return self.service_iii_factor or 1.0

    def state_choices(self, conditions: LimitConditions, work: Working) -> None:
        if self.service_iii_factor is None:
            work.default("The Service III factor is not given, so tension is checked under the live loads as typed.")
        if not self.severe_corrosion and set(conditions.systems) != {"unbonded"}:
            work.default("The risk of corrosion is moderate, the default. A severe one halves the tension in service.")
        work.assume("No bonded steel is counted on to carry the tension at transfer.")
        work.assume("Webs and flanges are not slender enough to lower the limit of compression.")

    def not_made(self, conditions: LimitConditions) -> Iterator[str]:
        yield "The principal tension in the webs: it needs the shear force."
        yield "Compression under the fatigue load with half the permanent stress: it needs the fatigue load."
