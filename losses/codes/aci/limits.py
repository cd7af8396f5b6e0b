"""ACI 318-19: the limits of stress. They come from public summaries, not from the code book."""

from collections.abc import Iterator
from dataclasses import dataclass

from losses.codes.limits import ConcreteLimit, LimitConditions, Limits, SteelStage
from losses.document.checking import MemberClass
from losses.materials.rule import Rule
from losses.materials.strength import ConcreteAtAge
from losses.tendons.tendon import StressedTendon
from losses.working.record import Working
from losses.working.terms import Choice, Operand, Symbol, Term, Unit, least, sqrt

CODE = "ACI 318-19"
#: The tension in service as the factor on √f'c in psi, and its clause.
SERVICE_TENSION: dict[MemberClass, tuple[float, str]] = {
    "U": (7.5, "24.5.2, class U"),
    "T": (12, "24.5.2, class T"),
    "two-way-slab": (6, "8.3.4"),
}


def root_fc(factor: Operand, f_c: Symbol) -> Term:
    """The stress factor × √f'c, with f'c in psi."""
    return factor * sqrt(f_c.bare("psi")) * Unit("psi")


def _clause(number: str, standing: str = "second-hand") -> str:
    return f"{CODE} {number}, {standing}"


@dataclass(frozen=True)
class Aci318Limits(Limits):
    member_class: MemberClass = "U"
    class_is_given: bool = False

    check_code = "aci-318"

    @property
    def title(self) -> str:
        return CODE

    def steel(self, stage: SteelStage, tendon: StressedTendon, work: Working) -> Rule | None:
        if stage == "jack":
            return Rule(least(0.94 * tendon.yield_strength, 0.80 * tendon.strength), _clause("table 20.3.2.5.1"))
        if stage == "anchorage":
            return Rule(0.70 * tendon.strength, _clause("table 20.3.2.5.1"))
        return None

    def concrete(self, limit: ConcreteLimit, concrete: ConcreteAtAge, conditions: LimitConditions) -> Rule:
        ends = conditions.simple_ends
        match limit:
            case "transfer_compression":
                return Rule(Choice(ends, 0.70, 0.60) * concrete.strength, _clause("24.5.3"))
            case "transfer_tension":
                return Rule(root_fc(Choice(ends, 6, 3), concrete.strength), _clause("24.5.3"))
            case "permanent_compression":
                return Rule(0.45 * concrete.strength, _clause("24.5.4"))
            case "service_compression":
                return Rule(0.60 * concrete.strength, _clause("24.5.4"))
            case "service_tension":
                factor, number = SERVICE_TENSION[self.member_class]
                return Rule(root_fc(factor, concrete.strength), _clause(number))

    def least_precompression(self) -> Rule | None:
        if self.member_class != "two-way-slab":
            return None
        return Rule(125 * Unit("psi"), _clause("8.6.2.1", "unconfirmed"))

    def state_choices(self, conditions: LimitConditions, work: Working) -> None:
        if not self.class_is_given:
            work.default("The member class is U, the default. A strip of a two-way slab has a lower limit of tension.")
        work.assume("No bonded steel is counted on to carry the tension at transfer.")

    def not_made(self, conditions: LimitConditions) -> Iterator[str]:
        yield "The greatest jacking force that the makers of the steel and the anchorages allow: it is not given."
        if self.member_class == "T":
            yield "The deflection of a cracked member of class T: the section is taken as uncracked."
