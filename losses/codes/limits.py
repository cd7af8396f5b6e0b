"""What a code of checks offers: its limits of stress, and the list of those that the program cannot check."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple, TypeAlias

from losses.arrays import Mask
from losses.materials.rule import Rule
from losses.materials.strength import ConcreteAtAge
from losses.result.types import CheckCode
from losses.tendons.tendon import StressedTendon
from losses.working.record import Working

SteelStage: TypeAlias = Literal["jack", "anchorage", "seated", "transfer", "final"]
ConcreteLimit: TypeAlias = Literal[
    "transfer_compression",
    "transfer_tension",
    "permanent_compression",
    "service_compression",
    "service_tension",
]
#: The share of the live loads that acts: none, that which is sustained, that which is frequent, or all.
Combination: TypeAlias = Literal["permanent", "quasi-permanent", "frequent", "characteristic"]


@dataclass(frozen=True)
class LimitConditions:
    """The facts about a member that a limit may depend on."""

    #: The systems of its tendons: "pretensioned", "bonded" or "unbonded".
    systems: Collection[str]
    #: The stations at the ends of a simple span.
    simple_ends: Mask
    #: The stations whose tendons are all unbonded.
    unbonded_alone: Mask
    lightweight: bool


class PrestressFactors(NamedTuple):
    """The lower and the upper value of a tendon's force, as multiples of the mean."""

    lower: float
    upper: float
    clause: str


class Decompression(NamedTuple):
    """Under a combination of loads, the concrete must be compressed to a distance around each bonded tendon."""

    combination: Combination
    distance: float
    clause: str


class Limits:
    """One code and edition, with the choices that it leaves to the engineer.

    A limit puts its own lines, such as a factor from a table, into the `work` that comes with the tendon or concrete.
    """

    check_code: ClassVar[CheckCode]

    @property
    def title(self) -> str:
        """The code and its edition."""
        raise NotImplementedError

    def steel(self, stage: SteelStage, tendon: StressedTendon, work: Working) -> Rule | None:
        """The greatest stress that is allowed in a tendon. None where the code has no limit."""
        raise NotImplementedError

    def concrete(self, limit: ConcreteLimit, concrete: ConcreteAtAge, conditions: LimitConditions) -> Rule:
        """The size of the greatest compression or tension that is allowed in a fibre."""
        raise NotImplementedError

    def not_made(self, conditions: LimitConditions) -> Iterable[str]:
        """A sentence for each further limit on such a member, with the reason why it is not checked."""
        raise NotImplementedError

    def not_covered(self, conditions: LimitConditions) -> Iterable[tuple[str, str]]:
        """Each check that the code asks for and whose limit is not built for such a member, with the reason."""
        return ()

    def state_choices(self, conditions: LimitConditions, work: Working) -> None:
        """Record the defaults and the assumptions that the limits rest on."""

    def direct_compression(self) -> Rule | None:
        """The share of a fibre's limit of compression that is allowed at the centroid. None where the code has none."""
        return None

    def least_precompression(self) -> Rule | None:
        """The least final force of the tendons, over the area of the concrete. None where the code asks for none."""
        return None

    def prestress_factors(self, tendon: StressedTendon) -> PrestressFactors | None:
        """None where the mean force is checked."""
        return None

    def live_factor_for_tension(self) -> float:
        return 1.0

    def decompression(self) -> Decompression | None:
        """None where the code does not ask for it."""
        return None
