"""Supports, and the reactions that each can give."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from losses.arrays import Array
from losses.structure.grid import Grid
from losses.structure.loading import Loading, couple, horizontal_load, point_load

#: The flexibilities of a rigid restraint and of no restraint. That of a spring is one over its stiffness.
FIXED = 0.0
FREE = math.inf

Direction = Literal["vertical", "rotational", "horizontal"]


@dataclass(frozen=True)
class Support:
    """A position, and a flexibility in each direction. The default is a sliding bearing."""

    at: float
    vertical: float = FIXED
    rotational: float = FREE
    horizontal: float = FREE
    #: Its place in the document's list.
    index: int = 0

    @property
    def reactions(self) -> list["Reaction"]:
        """Every support gives a vertical reaction. It gives the others unless it is free in their directions."""
        held = [Reaction(self, "vertical", self.vertical)]
        if self.rotational != FREE:
            held.append(Reaction(self, "rotational", self.rotational))
        if self.horizontal != FREE:
            held.append(Reaction(self, "horizontal", self.horizontal))
        return held


class Reaction(NamedTuple):
    """One force of a support on the member. It is positive upward, clockwise or to the right."""

    support: Support
    direction: Direction
    flexibility: float

    def unit_loading(self, grid: Grid, axis: Array) -> Loading:
        match self.direction:
            case "vertical":
                return point_load(grid, -1.0, self.support.at)
            case "rotational":
                return couple(grid, 1.0, self.support.at)
            case "horizontal":
                return horizontal_load(grid, axis, 1.0, self.support.at)
