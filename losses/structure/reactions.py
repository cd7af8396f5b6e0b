"""Every reaction that the member has at any stage, so that those of different stages can be added."""

from collections.abc import Iterable, Sequence

import numpy as np

from losses.arrays import Array, Mask
from losses.structure.grid import Grid
from losses.structure.loading import Loading
from losses.structure.supports import Direction, Reaction, Support


class AllReactions:
    """A value for each of them is an array with the reactions along its last axis."""

    def __init__(self, grid: Grid, axis: Array, supports: Sequence[Support]) -> None:
        """`axis` holds the height of the member's axis at each station, above one straight line."""
        self.grid = grid
        self.supports = supports
        self.reactions = [reaction for support in supports for reaction in support.reactions]
        self._places = {reaction: place for place, reaction in enumerate(self.reactions)}
        units = [reaction.unit_loading(grid, axis) for reaction in self.reactions]
        self.units = Loading(np.array([u.section_forces for u in units]), np.array([u.resultant for u in units]))

    def __len__(self) -> int:
        return len(self.reactions)

    def places(self, reactions: Iterable[Reaction]) -> list[int]:
        return [self._places[reaction] for reaction in reactions]

    def of_supports(self, supports: Iterable[Support]) -> Mask:
        chosen = np.zeros(len(self), dtype=bool)
        chosen[self.places(reaction for support in supports for reaction in support.reactions)] = True
        return chosen

    def loading(self, values: Array) -> Loading:
        """The forces with which these reactions act on the member."""
        forces = self.units.section_forces
        section_forces = (values @ forces.reshape(len(forces), -1)).reshape(*values.shape[:-1], *forces.shape[1:])
        return Loading(section_forces, values @ self.units.resultant)

    def by_support(self, values: Array, direction: Direction) -> Array | None:
        """One value for each support, which is 0 where it is free. None if all are free in that direction."""
        places = [place for place, reaction in enumerate(self.reactions) if reaction.direction == direction]
        if not places:
            return None
        listed = np.zeros((*values.shape[:-1], len(self.supports)))
        listed[..., [self.reactions[place].support.index for place in places]] = values[..., places]
        return listed
