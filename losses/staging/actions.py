"""What a load or any other cause does to the sections."""

from dataclasses import dataclass, field

import numpy as np

from losses.arrays import Array, Values
from losses.staging.schedule import Stage
from losses.structure.statics import Structure
from losses.units import kinds
from losses.working.record import Table
from losses.working.terms import ZERO, Term


@dataclass(frozen=True)
class Action:
    """A sagging moment and an axial compression on the concrete, the restraint of the supports included."""

    name: str
    moment: Term = ZERO
    axial: Term = ZERO
    #: The age at which it comes on; None for transfer.
    age: float | None = None
    #: Whether it acts on the section with its deck.
    composite: bool = False
    #: The stage on whose structure it comes on, if that need not be the final one; and the reactions that it adds.
    stage: Stage | None = field(default=None, compare=False)
    reactions: Values = field(default=0.0, compare=False)
    #: The movement that it imposes on that structure's supports.
    imposed: Values = field(default=0.0, compare=False)
    #: The whole action, where bonded steel takes a share of it.
    with_steel: "Action | None" = field(default=None, compare=False)

    @property
    def whole(self) -> "Action":
        return self.with_steel or self


def over_supports(structure: Structure, moment: Array) -> Table | None:
    """The solved moments at the supports, from which statics gives all others. A column has one on either side."""
    if not structure.continuous:
        return None
    grid, rows = structure.grid, []
    for place, (support, station) in enumerate(zip(structure.supports, structure.support_stations, strict=True)):
        if len(support.reactions) > 1:
            sides = np.flatnonzero(grid.x == grid.x[station])
            rows += [(grid.x[side], "left" if grid.side[side] < 0 else "right", moment[side]) for side in sides]
        elif 0 < place < len(structure.supports) - 1:
            rows.append((grid.x[station], "", moment[station]))
    at, moments = ("Support at", kinds.POSITION), ("Moment", kinds.SECTION_MOMENT)
    if any(side for _, side, _ in rows):
        return Table([at, ("Side", None), moments], rows)
    return Table([at, moments], [(x, value) for x, _, value in rows])
