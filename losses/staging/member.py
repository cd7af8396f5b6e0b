"""The member with its stations, section, events, loads and stressed tendons: what a method starts from."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from losses.arrays import TOUCHING, Array, Mask, Values, ratio
from losses.errors import InputError, Problem, refusal
from losses.materials.concrete import ConcreteProperties
from losses.materials.creep_and_shrinkage import CreepAndShrinkage
from losses.materials.deck_concrete import DeckConcrete
from losses.staging.definition import MemberDefinition
from losses.staging.loads import Loads
from losses.staging.schedule import Stage, schedule_of
from losses.staging.stations import grid_of
from losses.staging.structures import Structures
from losses.staging.supports import supports_of
from losses.staging.transformed import TransformedSections
from losses.structure.beam import Beam
from losses.structure.cross_section import Composite, net_properties, non_composite_section
from losses.structure.reactions import AllReactions
from losses.structure.statics import Structure
from losses.structure.supports import FREE
from losses.tendons.jacking import Jack, JackingResult
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.record import Working
from losses.working.terms import Symbol, Term

#: Moments that differ by less than this share count as equal.
TIE = 1e-6


class Member:
    """Its values are symbols, whose lines go into `work` as they are first found."""

    transformed: TransformedSections | None = None

    def __init__(self, definition: MemberDefinition, work: Working, refinement: int = 1) -> None:
        self.definition = definition
        self.document = document = definition.document
        self.code = definition.code
        self.limits = definition.limits
        self.work = work
        #: The positions of the supports on which the member ends up.
        self.supports = document.final_supports
        jacked = _jack(definition)
        self.grid = grid_of(definition, jacked, refinement)
        self.shape = shape = definition.sections.along(self.grid.x, self.grid.side)

        work.heading("Section and concrete")
        net = net_properties(document, shape, definition.layouts, self.grid) if definition.net_section else None
        if net and (np.min(net.area) <= 0 or np.min(net.inertia) <= 0):
            raise refusal("method.net_section", "The ducts and the steel leave no concrete. Check their sizes.")
        self.section = non_composite_section(work, document, shape, net)
        #: The height of that section's centroid at each station. Eccentricities and section forces refer to it.
        self.axis = self.along(self.section.centroid)
        self.concrete = ConcreteProperties(work.member_wide(), self.code, document, shape, document.concrete)
        self.creep_and_shrinkage = CreepAndShrinkage(self.concrete, frozenset(definition.uses))
        self.modulus_at_transfer = self.concrete.modulus_at_transfer
        self.deck = None
        if document.deck:
            work.heading("Composite section")
            self.deck = Composite(self.section, self.concrete, DeckConcrete(self.concrete, document.deck))

        supports = supports_of(document, self.concrete)
        self.schedule = schedule_of(document, definition.layouts, supports)
        reactions = AllReactions(self.grid, self.axis + shape.soffit, supports)
        varies = not definition.sections.prismatic
        self.structures = Structures(self.schedule, reactions, self.section, self.concrete, self.deck, varies)
        #: The member on its final supports.
        self.beam = self.beam_at(self.schedule.final)
        self.structure = self.beam.structure

        if definition.transformed_section:
            # The loads then need the steel, so its lines come first.
            self.tendons = self._stressed(jacked)
            self.transformed = TransformedSections(work, document, shape, self.structures, self.tendons)
        work.heading("Loads")
        self.loads = Loads(document, self.structures, self.concrete, self.deck, self.transformed)
        if not definition.transformed_section:
            self.tendons = self._stressed(jacked)
        #: The stations at which some tendon carries force.
        self.prestressed: Mask = np.any([tendon.present for tendon in self.tendons], axis=0)
        #: The tendons that the losses have left with no force somewhere.
        self.slack: set[StressedTendon] = set()

    def _stressed(self, jacked: Sequence[JackingResult | None]) -> list[StressedTendon]:
        definition = self.definition
        return [
            StressedTendon(self.work, self.grid, self.section, self.shape.soffit, layout, ends, definition.uniform_set)
            for layout, ends in zip(definition.layouts, jacked, strict=True)
        ]

    def beam_at(self, stage: Stage) -> Beam:
        """The concrete that acts in a stage, at the modulus of transfer, on its supports and joints."""
        return self.structures.beam(stage)

    def stage_of(self, tendon: StressedTendon) -> Stage:
        """The stage just after a tendon is first stressed."""
        return self.schedule.after(self.schedule.stressing_of[tendon.layout.index])

    @cached_property
    def restrained_on(self) -> list[object]:
        """For each tendon, a key that is the same for all that meet the same restraint; None where there is none."""
        keys: dict[int, object] = {}
        for event in self.schedule.stressings:
            stage = self.schedule.after(event)
            key = (
                (self.beam_at(stage), stage.composite, stage.removals) if self.structures.at(stage).continuous else None
            )
            keys |= dict.fromkeys(event.first_pulled, key)
        return [keys[index] for index in range(len(self.tendons))]

    def stressed_in(self, stage: Stage) -> list[StressedTendon]:
        """The tendons that carry force in a stage, in the document's order."""
        return [self.tendons[index] for index in sorted(stage.stressed)]

    def stressed_after(self, stage: Stage) -> list[StressedTendon]:
        """The tendons that are still to be stressed in a stage, in the document's order."""
        stressed = {*stage.stressed, *stage.cut}
        return [tendon for index, tendon in enumerate(self.tendons) if index not in stressed]

    def age_of(self, tendon: StressedTendon) -> float | None:
        """The age at which a tendon is stressed; None for transfer."""
        return self.schedule.stressing_of[tendon.layout.index].age

    def stressing_age(self, tendon: StressedTendon) -> Symbol:
        """That age, on the sheet."""
        age = self.age_of(tendon)
        return self.concrete.transfer if age is None else self.work.given("t_1", "Age at stressing", age, kinds.AGE)

    def along(self, values: Term) -> Array:
        return values.value if getattr(values.value, "ndim", 0) else np.full(len(self.grid), values.value)

    def lengthwise(self, values: Values) -> Values:
        """The mean along the member, of a number or of each row."""
        return values @ self.grid.weights / self.document.length if np.ndim(values) else values

    @cached_property
    def shares(self) -> Array:
        """Each tendon's share of the steel at each station. At a bonded end, strands count before they have force."""
        areas = np.array([tendon.areas + 1e-12 * tendon.full_area.value * tendon.present for tendon in self.tendons])
        areas *= self._counted
        return ratio(areas, areas.sum(axis=0))

    @cached_property
    def _counted(self) -> Mask:
        """For each tendon, where it counts among all the steel: a temporary one only where no other reaches."""
        lasting = np.any([tendon.present & (not tendon.temporary) for tendon in self.tendons], axis=0)
        return np.array([~(lasting & tendon.temporary) for tendon in self.tendons])

    @cached_property
    def steel_area(self) -> Symbol:
        """Of all tendons that stay, where the member is `prestressed`."""
        if len(self.tendons) == 1:
            return self.tendons[0].area
        area = np.sum([tendon.areas for tendon in self.tendons] * self._counted, axis=0)
        return self.work.numeric("A_ps", f"Steel area of {self._all}", area, kinds.AREA, "Sum")

    @cached_property
    def eccentricity(self) -> Symbol:
        """Of the centroid of all tendons."""
        return self.weighted("e_p", f"Eccentricity of {self._all}", [t.e for t in self.tendons], kinds.LENGTH)

    @property
    def _all(self) -> str:
        return "the tendons that stay" if any(tendon.temporary for tendon in self.tendons) else "all tendons"

    def weighted(self, name: str, title: str, values: Sequence[Symbol], kind: kinds.Kind = kinds.STRESS) -> Symbol:
        """One value for each tendon, as their mean by area."""
        if len(self.tendons) == 1:
            return values[0]
        return self.work.numeric(name, title, self.mean(values), kind, "Mean by steel area")

    def mean(self, values: Sequence[Term]) -> Array:
        shared = zip(self.shares, values, strict=True)
        return np.sum([np.where(share > 0, share * value.value, 0) for share, value in shared], axis=0)

    @cached_property
    def end_zones(self) -> list[tuple[float, float]]:
        """The stretches within one depth of the supports of a simple span, if those are near its ends.

        Each piece between open joints is such a span. A zone must be one at every stressing.
        """
        stages = {self.structures.at(self.schedule.after(event)): None for event in self.schedule.stressings}
        first, *others = map(self._end_zones_of, stages)
        return [zone for zone in first if all(zone in zones for zones in others)]

    def _end_zones_of(self, structure: Structure) -> list[tuple[float, float]]:
        zones = []
        for start, end in pairwise([0.0, *structure.joints, self.document.length]):
            held = [support for support in structure.supports if start - TOUCHING <= support.at <= end + TOUCHING]
            if len(held) != 2 or any(support.rotational != FREE for support in held):
                continue
            left, right = (support.at for support in held)
            first, last = self.definition.sections.depth(np.array([left, right]), np.array([1, -1])).tolist()
            zones.append((max(left - first, start), min(left + first, start + 2 * first)))
            zones.append((max(right - last, end - 2 * last), min(right + last, end)))
        return [(start, end) for start, end in zones if start <= end]

    @cached_property
    def simple_ends(self) -> Mask:
        """The stations of the `end_zones`, where codes allow more at transfer."""
        x, side = self.grid.x, self.grid.side
        joints = {joint.at for joint in self.document.joints}
        inside = np.zeros(len(x), dtype=bool)
        for start, end in self.end_zones:
            # The far side of a joint belongs to the next girder.
            beyond = (start in joints) & (x < start + TOUCHING) & (side < 0)
            beyond |= (end in joints) & (x > end - TOUCHING) & (side > 0)
            inside |= (x >= start - TOUCHING) & (x <= end + TOUCHING) & ~beyond
        return inside

    @cached_property
    def governing(self) -> tuple[int, str]:
        """The station at which the working is shown first, and why."""
        least, greatest = (self.loads.dead_moment + live for live in self.loads.live_range)
        moment, carried = np.maximum(-least, greatest), np.any([t.areas > 0 for t in self.tendons], axis=0)
        if np.max(moment * carried) > 1:
            # Of equally loaded stations, that with the least force governs.
            tied = carried & (moment >= moment[self.grid.peak(moment, carried)] * (1 - TIE))
            force = sum(tendon.areas * tendon.after_set.value for tendon in self.tendons)
            return self.grid.peak(-force, tied), "the greatest service moment"
        spans = list(pairwise(self.supports))
        start, end = max(spans or [(0.0, self.document.length)], key=lambda span: round(span[1] - span[0], 3))
        return self.grid.peak(-np.abs(self.grid.x - (start + end) / 2), carried), "the station nearest midspan"


def _jack(definition: MemberDefinition) -> list[JackingResult | None]:
    jacked: list[JackingResult | None] = []
    problems: list[Problem] = []
    for layout in definition.layouts:
        try:
            jacked.append(Jack(layout, definition.uniform_set).run() if layout.tendon.post_tensioned else None)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return jacked
