"""IS 1343: the limits of stress, for a member of type 2. Every value is unconfirmed."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from losses.codes.limits import ConcreteLimit, LimitConditions, Limits, SteelStage
from losses.materials.rule import Rule
from losses.materials.strength import ConcreteAtAge
from losses.tendons.tendon import StressedTendon
from losses.working.curves import Curve
from losses.working.record import Working
from losses.working.terms import Unit, term

#: The share of the cube strength that is allowed in flexural compression, by the cube strength in MPa.
COMPRESSION = {
    "post-tensioned": {30.0: 0.54, 60.0: 0.37},
    "pretensioned": {30.0: 0.50, 60.0: 0.44},
    "zone I": {30.0: 0.41, 60.0: 0.35},
    "zone II": {30.0: 0.34, 60.0: 0.27},
}
#: The share of that which is allowed in direct compression.
DIRECT_COMPRESSION = 0.8
TYPE_2_TENSION = 3.0  # MPa


@dataclass(frozen=True)
class Is1343Limits(Limits):
    #: The code with its year.
    edition: str
    #: The greatest stress at the jack, over the tensile strength.
    jacking_ratio: float

    check_code = "is-1343"

    @property
    def title(self) -> str:
        return self.edition

    def _clause(self, what: str) -> str:
        return f"{self.edition}, {what}, unconfirmed"

    def steel(self, stage: SteelStage, tendon: StressedTendon, work: Working) -> Rule | None:
        return (
            Rule(self.jacking_ratio * tendon.strength, self._clause("initial prestress")) if stage == "jack" else None
        )

    def concrete(self, limit: ConcreteLimit, concrete: ConcreteAtAge, conditions: LimitConditions) -> Rule:
        match limit:
            case "transfer_compression":
                return self._compression(concrete, "k_ci", _stricter_system(concrete, conditions))
            case "permanent_compression":
                return self._compression(concrete, "k_cp", "zone I")
            case "service_compression":
                return self._compression(concrete, "k_cs", "zone II")
            case "transfer_tension" | "service_tension":
                return Rule(TYPE_2_TENSION * Unit("MPa"), self._clause("type 2"))

    def _compression(self, concrete: ConcreteAtAge, name: str, case: str) -> Rule:
        subject = f"The graph of allowed compression in {self.edition} ({case})"
        graph = Curve(
            self._clause(case), "the cube strength in MPa", COMPRESSION[case], open_below=True, subject=subject
        )
        title = f"Share of the strength that is allowed, {case}"
        share = graph.read(concrete.work, name, title, concrete.properties.cube_strength)
        return Rule(share * concrete.cube_strength, graph.reference)

    def direct_compression(self) -> Rule:
        return Rule(term(DIRECT_COMPRESSION), self._clause("direct compression"))

    def state_choices(self, conditions: LimitConditions, work: Working) -> None:
        work.assume("The member is of type 2: it may have tension, but no visible crack.")
        work.assume("In service both fibres are held to zone II, where load raises the compression.")

    def not_covered(self, conditions: LimitConditions) -> Iterator[tuple[str, str]]:
        if conditions.lightweight:
            yield "the tension of lightweight concrete", "since the limit is that of normal-weight concrete"

    def not_made(self, conditions: LimitConditions) -> Iterator[str]:
        yield "The limits of a member of type 1 (no tension) or type 3 (cracked): it is checked as type 2."


def _stricter_system(concrete: ConcreteAtAge, conditions: LimitConditions) -> str:
    """Of a member with both systems, the one that is allowed the less compression at transfer."""
    systems = sorted(
        {"pretensioned" if system == "pretensioned" else "post-tensioned" for system in conditions.systems}
    )
    grade = concrete.properties.cube_strength.value
    return min(systems, key=lambda name: np.interp(grade, list(COMPRESSION[name]), list(COMPRESSION[name].values())))
