"""The member with its stations, section, events, loads and stressed tendons: what a method starts from."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from losses.arrays import TOUCHING, Array, Mask, ratio
from losses.errors import InputError, Problem, refusal
from losses.materials.concrete import ConcreteProperties
from losses.materials.creep_and_shrinkage import CreepAndShrinkage
from losses.materials.deck_concrete import DeckConcrete
from losses.staging.actions import Loads
from losses.staging.definition import MemberDefinition
from losses.staging.schedule import Stage, schedule_of
from losses.staging.stations import grid_of
from losses.structure.beam import Beam
from losses.structure.cross_section import Composite, net_properties, non_composite_section
from losses.structure.fields import stiffness_of
from losses.structure.statics import Structure
from losses.tendons.jacking import Jack, JackingResult
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.record import Working
from losses.working.terms import Symbol, Term

#: Moments that differ by less than this share count as equal.
TIE = 1e-6


class Member:
    """Its values are symbols, whose lines go into `work` as they are first found."""

    def __init__(self, definition: MemberDefinition, work: Working, refinement: int = 1) -> None:
        self.definition = definition
        self.document = document = definition.document
        self.code = definition.code
        self.limits = definition.limits
        self.work = work
        self.schedule = schedule_of(document, definition.layouts)
        #: The positions of the supports on which the member ends up.
        self.supports = sorted(support.at for support in self.schedule.final.supports)
        jacked = _jack(definition)
        self.grid = grid_of(definition, self.supports, jacked, refinement)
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

        self._beams: dict[object, Beam] = {}
        #: The member on its final supports.
        self.beam = self.beam_at(self.schedule.final)
        self.structure = self.beam.structure

        work.heading("Loads")
        self.loads = Loads(document, self.schedule, self.beam_at, self.concrete, self.deck)
        self.tendons = [
            StressedTendon(work, self.grid, self.section, shape.soffit, layout, ends, definition.uniform_set)
            for layout, ends in zip(definition.layouts, jacked, strict=True)
        ]
        #: The stations at which some tendon carries force.
        self.prestressed: Mask = np.any([tendon.present for tendon in self.tendons], axis=0)
        #: The tendons that the losses have left with no force somewhere.
        self.slack: set[StressedTendon] = set()

    def beam_at(self, stage: Stage) -> Beam:
        """The non-composite section, at the modulus of transfer, on the supports and joints of a stage."""
        key = stage.supports, stage.joints
        if key not in self._beams:
            modulus = self.modulus_at_transfer.value
            on_axis = np.zeros(len(self.grid))
            stiffness = modulus * stiffness_of(self.section.area.value, on_axis, self.section.inertia.value)
            self._beams[key] = Beam(Structure(self.grid, self.axis, stage.supports, stage.joints), stiffness)
        return self._beams[key]

    def stressed_in(self, stage: Stage) -> list[StressedTendon]:
        """The tendons that carry force in a stage, in the document's order."""
        return [self.tendons[index] for index in sorted(stage.stressed)]

    def stressed_after(self, stage: Stage) -> list[StressedTendon]:
        """The tendons that carry no force yet in a stage, in the document's order."""
        stressed = set(stage.stressed)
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

    @cached_property
    def shares(self) -> Array:
        """Each tendon's share of the steel at each station. At a bonded end, strands count before they have force."""
        areas = np.array([tendon.areas + 1e-12 * tendon.full_area.value * tendon.present for tendon in self.tendons])
        return ratio(areas, areas.sum(axis=0))

    @cached_property
    def steel_area(self) -> Symbol:
        """Of all tendons, where the member is `prestressed`."""
        if len(self.tendons) == 1:
            return self.tendons[0].area
        area = sum(tendon.areas for tendon in self.tendons)
        return self.work.numeric("A_ps", "Steel area of all tendons", area, kinds.AREA, "Sum")

    @cached_property
    def eccentricity(self) -> Symbol:
        """Of the centroid of all tendons."""
        return self.weighted("e_p", "Eccentricity of all tendons", [t.e for t in self.tendons], kinds.LENGTH)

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
        """The stretches within one depth of the supports of a simple span, if those are near its ends."""
        if self.structure.continuous:
            return []
        length = self.document.length
        left, right = self.supports[0], self.supports[-1]
        first, last = self.definition.sections.depth(np.array([left, right]), np.array([1, -1])).tolist()
        zones = [(left - first, min(left + first, 2 * first)), (max(right - last, length - 2 * last), right + last)]
        return [(start, end) for start, end in zones if start <= end]

    @cached_property
    def simple_ends(self) -> Mask:
        """The stations of the `end_zones`, where codes allow more at transfer."""
        x = self.grid.x
        inside = np.zeros(len(x), dtype=bool)
        for start, end in self.end_zones:
            inside |= (x >= start - TOUCHING) & (x <= end + TOUCHING)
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
        start, end = max(pairwise(self.supports), key=lambda span: round(span[1] - span[0], 3))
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
