"""What every design code offers: the properties of a concrete, and the limits of stress."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from losses.arrays import Mask
from losses.materials.concrete import ConcreteCode, ConcreteProperties
from losses.materials.rule import Rule
from losses.tendons.tendon import StressedTendon

SteelStage = Literal["jack", "anchorage", "seated", "transfer", "final"]
ConcreteStage = Literal[
    "transfer_compression",
    "transfer_tension",
    "permanent_compression",
    "service_compression",
    "service_tension",
]


@dataclass(frozen=True)
class LimitConditions:
    """The facts about a member that a limit of concrete stress may depend on."""

    #: The systems of its tendons: "pretensioned", "bonded" or "unbonded".
    systems: Collection[str]
    #: The stations at the ends of a simple span.
    simple_ends: Mask
    #: Whether a share of some live load is sustained.
    sustained_live_load: bool


class Code(ConcreteCode):
    title: str
    modulus_needs_weight = False

    def steel_limit(self, stage: SteelStage, tendon: StressedTendon) -> Rule | None:
        """The greatest stress that is allowed in a tendon. None where the code has no limit."""
        raise NotImplementedError

    def concrete_limit(
        self, stage: ConcreteStage, concrete: ConcreteProperties, conditions: LimitConditions
    ) -> Rule | None:
        """The size of the greatest compression or tension that is allowed. None where the code has no limit."""
        raise NotImplementedError
