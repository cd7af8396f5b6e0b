"""What can happen to a member as it is built and used.

A tendon is named by its index in the document, and a load by its path there.
"""

from dataclasses import dataclass
from typing import ClassVar, TypeAlias

import numpy as np

from losses.arrays import Array
from losses.structure.statics import Structure
from losses.structure.supports import Support

SELF_WEIGHT = "self_weight"
DECK_WEIGHT = "deck"

#: The tendons of which one each is jacked at the same time.
Turn: TypeAlias = tuple[int, ...]


@dataclass(frozen=True)
class Event:
    #: In days. None stands for transfer, whose age a document need not give.
    age: float | None

    #: Events of one age happen in the order of their ranks.
    rank: ClassVar[float]

    @property
    def steps(self) -> int:
        """The number of solutions that the stepper makes for it. An event that moves nothing needs none."""
        return 0


@dataclass(frozen=True)
class InstantLoading(Event):
    """An event that strains the member at once: one step of no duration."""

    @property
    def steps(self) -> int:
        return 1


@dataclass(frozen=True)
class AddSupport(Event):
    """A support arrives, and touches the member without force."""

    support: Support
    rank = 0


@dataclass(frozen=True)
class CloseJoint(Event):
    """A hinge becomes solid."""

    at: float
    rank = 0


@dataclass(frozen=True)
class MakeComposite(Event):
    """The deck has hardened, and starts to act with the member."""

    rank = 0


@dataclass(frozen=True)
class Group:
    """Tendons that share a place in the order of stressing. A `number` of identical tendons takes as many turns."""

    turns: tuple[Turn, ...]

    @property
    def tendons(self) -> Turn:
        return self.turns[0]


@dataclass(frozen=True)
class Stress(InstantLoading):
    """The tendons of one age are stressed, group by group. `loads` come on with the first turn."""

    groups: tuple[Group, ...]
    loads: tuple[str, ...] = ()
    #: Those of its tendons that have been pulled before.
    again: tuple[int, ...] = ()
    rank = 1

    @property
    def tendons(self) -> tuple[int, ...]:
        return tuple(tendon for group in self.groups for tendon in group.tendons)

    @property
    def first_pulled(self) -> tuple[int, ...]:
        return tuple(tendon for tendon in self.tendons if tendon not in self.again)


@dataclass(frozen=True)
class Grout(Event):
    """Tendons stop sliding, and follow the strain of the concrete at each station."""

    tendons: tuple[int, ...]
    rank = 2


@dataclass(frozen=True)
class Cut(InstantLoading):
    """Tendons are cut or let down, and give back their force."""

    tendons: tuple[int, ...]
    rank = 3


@dataclass(frozen=True)
class RemoveSupports(InstantLoading):
    """Supports leave, and give back all that they carried. `loads` names that action."""

    supports: tuple[Support, ...]
    loads: tuple[str, ...] = ()
    rank: ClassVar[float] = 4


@dataclass(frozen=True)
class ReplaceSupports(RemoveSupports):
    """Supports leave as soon as others have arrived at the same positions."""

    rank = 0.5


@dataclass(frozen=True)
class Settle(InstantLoading):
    """Supports move down, each by its own distance. `loads` names that action."""

    settlements: tuple[tuple[Support, float], ...]
    loads: tuple[str, ...] = ()
    rank = 5

    def imposed_on(self, structure: Structure) -> Array:
        """The movement in the direction of each of a structure's reactions."""
        imposed = np.zeros(len(structure.reactions))
        for support, settlement in self.settlements:
            imposed[structure.reactions.index(support.reactions[0])] = -settlement
        return imposed


@dataclass(frozen=True)
class ApplyLoads(InstantLoading):
    """Permanent loads come on."""

    loads: tuple[str, ...]
    rank = 6


@dataclass(frozen=True, eq=False)
class Wait(Event):
    """Time passes, in steps between these ages."""

    ages: Array
    rank = 7

    @property
    def steps(self) -> int:
        return len(self.ages) - 1


#: An event that puts a lasting action on the member.
LastingAction: TypeAlias = ApplyLoads | RemoveSupports | Settle
