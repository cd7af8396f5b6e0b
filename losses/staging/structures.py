"""The member as a structure at each stage, and the reactions that pass from one stage to the next."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from losses.arrays import Array, Values
from losses.materials.concrete import ConcreteProperties
from losses.staging.actions import Action
from losses.staging.events import RemoveSupports
from losses.staging.schedule import Schedule, Stage
from losses.structure.beam import Beam
from losses.structure.cross_section import Composite, CrossSection
from losses.structure.fields import stiffness_of
from losses.structure.loading import Loading
from losses.structure.reactions import AllReactions
from losses.structure.statics import Structure
from losses.structure.supports import FIXED


class Stack(NamedTuple):
    """Several actions, with a row for each."""

    moments: Array
    axials: Array
    reactions: Array


class Structures:
    """Elastic, on the concrete alone. Reactions are arrays in the order of `reactions`, and moments are sagging."""

    def __init__(
        self,
        schedule: Schedule,
        reactions: AllReactions,
        section: CrossSection,
        concrete: ConcreteProperties,
        deck: Composite | None,
        stiffness_matters: bool,
    ) -> None:
        """`stiffness_matters` is false for a prism, whose moments are the same with a deck as without."""
        self.schedule = schedule
        self.reactions = reactions
        self._section = section
        self._concrete = concrete
        self._deck = deck
        #: Whether some support yields or settles, so that the reactions depend on the modulus.
        self.has_springs = any(reaction.flexibility != FIXED for reaction in reactions.reactions)
        self._modulus_matters = self.has_springs or bool(schedule.settlements)
        #: Whether supports can put an axial force into the member.
        self.held_lengthwise = sum(reaction.direction == "horizontal" for reaction in reactions.reactions) > 1
        self._deck_matters = stiffness_matters or self._modulus_matters or self.held_lengthwise
        self._structures: dict[object, Structure] = {}
        self._beams: dict[object, Beam] = {}
        #: For each removal, the places of the reactions that go, and the change that a unit of each makes.
        self._given_back: dict[object, tuple[Values, Array]] = {}

    def at(self, stage: Stage) -> Structure:
        key = stage.supports, stage.joints
        if key not in self._structures:
            self._structures[key] = Structure(self.reactions, stage.supports, stage.joints)
        return self._structures[key]

    def beam(self, stage: Stage, mature: bool = False) -> Beam:
        """The section that acts in a stage, at the modulus of transfer or, if `mature`, that of 28 days."""
        structure = self.at(stage)
        composite = stage.composite and self._deck_matters
        mature = mature and self._modulus_matters
        key = structure, composite, mature
        if key not in self._beams:
            modulus = self._concrete.modulus if mature else self._concrete.modulus_at_transfer
            self._beams[key] = Beam(structure, modulus.value * self.geometry(composite), self.lever(composite))
        return self._beams[key]

    def section(self, composite: bool) -> CrossSection:
        return self._deck.section if self._deck and composite else self._section

    def lever(self, composite: bool) -> Values:
        """The height of a section's centroid above the member's own."""
        return self.section(composite).centroid.value - self._section.centroid.value

    def geometry(self, composite: bool) -> Array:
        """A section's stiffness at a modulus of one."""
        section = self.section(composite)
        e = np.zeros(len(self.reactions.grid)) - self.lever(composite)
        return stiffness_of(section.area.value, e, section.inertia.value)

    def carrying(self, beam: Beam, loading: Loading, imposed: Array | float = 0.0) -> Array:
        """The reactions of a loading, and of a movement that is imposed on the beam's supports."""
        return self.spread(beam.structure, beam.reactions(loading, imposed))

    def holding(self, stage: Stage, moment: Array, axial: Values = 0.0) -> Array:
        """The reactions that restrain section forces such as those of prestress, on the section of that stage."""
        beam = self.beam(stage)
        return self.spread(beam.structure, beam.holding(moment, axial))

    def stack(self, groups: Sequence[Sequence[Action]]) -> Stack:
        """The sum of each group of actions."""
        stations, every = np.zeros(len(self.reactions.grid)), np.zeros(len(self.reactions))
        return Stack(
            np.array([sum((action.moment.value for action in group), stations) for group in groups]),
            np.array([sum((action.axial.value for action in group), stations) for group in groups]),
            np.array([sum((action.reactions for action in group), every) for group in groups]),
        )

    def as_if_applied_on(self, stage: Stage, actions: Stack) -> Array:
        """For each action, the reactions that it would have had in addition, had it come on in that stage."""
        beam = self.beam(stage, mature=True)
        held = beam.holding(actions.moments, actions.axials, actions.reactions[:, beam.structure.places])
        return self.spread(beam.structure, held)

    def spread(self, structure: Structure, values: Array) -> Array:
        """A structure's own reactions, among all of them."""
        spread = np.zeros((*values.shape[:-1], len(self.reactions)))
        spread[..., structure.places] = values
        return spread

    def forces(self, reactions: Array, composite: bool = False, loading: Loading | None = None) -> tuple[Array, Array]:
        """The axial compression and the moment about a section's centroid, from reactions and their loading."""
        section_forces = self.reactions.loading(reactions).section_forces
        if loading is not None:
            section_forces = section_forces + loading.section_forces
        axial = section_forces[..., 0, :]
        return axial, -section_forces[..., 1, :] - axial * self.lever(composite)

    def given_back(self, event: RemoveSupports, reactions: Array, beam: Beam | None = None) -> Array:
        """The change of the reactions as supports leave: theirs go, and the structure that is left takes them."""
        key = event.loads, beam
        if key not in self._given_back:
            places = np.flatnonzero(self.reactions.of_supports(event.supports))
            gone = -np.eye(len(self.reactions))[places]
            beam = beam or self.beam(self.schedule.after(event), mature=event.age is not None)
            self._given_back[key] = places, gone + self.carrying(beam, self.reactions.loading(gone))
        places, of_units = self._given_back[key]
        return np.asarray(reactions[..., places] @ of_units)

    def removals(self, since: Stage, until: Stage) -> Sequence[RemoveSupports]:
        return self.schedule.removals[since.removals : until.removals]

    def released(self, reactions: Array, since: Stage, until: Stage) -> dict[bool, Array]:
        """The change of the reactions between two stages, by whether the composite section carries it."""
        changes: dict[bool, Array] = {}
        for event in self.removals(since, until):
            if (change := self.given_back(event, reactions)).any():
                composite = self.schedule.after(event).composite
                changes[composite] = changes.get(composite, 0.0) + change
                reactions = reactions + change
        return changes
