"""The member with its stations, section, loads and stressed tendons: what a method starts from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from losses.arrays import Array, Mask, ratio
from losses.errors import InputError, Problem, refusal
from losses.geometry.profiles import TOUCHING
from losses.job import Job
from losses.materials.concrete import ConcreteProperties
from losses.materials.creep_and_shrinkage import CreepAndShrinkage
from losses.materials.deck_concrete import DeckConcrete
from losses.structure.beam import Beam
from losses.structure.cross_section import Composite, bare_section, net_properties
from losses.structure.grid import Grid
from losses.structure.loads import Action, Loads, over_supports
from losses.tendons.jacking import Jack, Jacked
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.record import Table, Working
from losses.working.terms import ZERO, Symbol, Term

if TYPE_CHECKING:
    from losses.validation import Reading


@dataclass(frozen=True)
class Prestress:
    """What tendons do to the section: a compression, a hogging moment, and the sagging moment of the supports."""

    force: Term
    primary: Term
    secondary: Term

    @property
    def hogging(self) -> Term:
        return self.primary - self.secondary


class Member:
    def __init__(self, reading: "Reading", work: Working, refinement: int = 1, job: Job | None = None) -> None:
        self.job = job or Job()
        document, shape, options = reading.document, reading.shape, reading.options
        self.reading, self.document, self.shape, self.work = reading, document, shape, work
        self.code = reading.method.code(options)
        self.supports = [min(x, document.length) for x in document.supports or (0.0, document.length)]
        uniform_set = options.anchor_set_model == "uniform"
        jacked = _jack(reading, uniform_set)
        self.grid = _grid(reading, self.supports, jacked, refinement)

        work.heading("Section and concrete")
        net = net_properties(document, shape, reading.layouts, self.grid) if options.net_section else None
        if net and (np.min(net.area) <= 0 or np.min(net.inertia) <= 0):
            raise refusal("method.net_section", "The ducts and the steel leave no concrete. Check their sizes.")
        self.section = bare_section(work, document, shape, net)
        self.concrete = ConcreteProperties(work.member_wide(), self.code, document, shape, document.concrete)
        self.creep_and_shrinkage = CreepAndShrinkage(self.concrete, frozenset(reading.method.uses))
        self.beam = Beam(self.grid, self.supports, self.section.inertia.value)
        self.modulus_at_transfer = self.concrete.modulus_at_transfer
        self.deck = None
        if document.deck:
            work.heading("Composite section")
            self.deck = Composite(self.section, self.concrete, DeckConcrete(self.concrete, document.deck))
        work.heading("Loads")
        self.loads = Loads(document, self.beam, self.concrete, self.deck)
        self.tendons = [
            StressedTendon(work, self.grid, self.section, layout, ends, uniform_set)
            for layout, ends in zip(reading.layouts, jacked, strict=True)
        ]
        #: The stations at which some tendon carries force.
        self.prestressed: Mask = np.any([tendon.present for tendon in self.tendons], axis=0)

    def age_of(self, tendon: StressedTendon) -> float | None:
        """The age at which a tendon is stressed; None for transfer."""
        age = tendon.input.age if tendon.post_tensioned else None
        return None if age == self.document.ages.transfer else age

    def age(self, age: float | None, title: str = "Age at loading") -> Symbol:
        """The age of an action or a tendon, on the sheet."""
        return self.concrete.transfer if age is None else self.work.given("t_1", title, age, kinds.AGE)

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

    def prestress(self, suffix: str, when: str, stresses: Sequence[tuple[StressedTendon, Term]]) -> Prestress:
        """Record the force and the moments of these tendons at these stresses."""
        force, primary = self.resultant(suffix, when, stresses)
        return Prestress(force, primary, self.secondary(suffix, primary))

    def resultant(self, suffix: str, when: str, stresses: Sequence[tuple[StressedTendon, Term]]) -> tuple[Term, Term]:
        work, moment_kind = self.work, kinds.SECTION_MOMENT
        titles = f"Prestressing force {when}", "Moment of that force about the centroid"
        if len(self.tendons) == 1 and stresses[0][0].present.all():
            tendon, stress = stresses[0]
            force = work.formula(f"P_{suffix}", titles[0], tendon.area * stress, kinds.FORCE, "Definition")
            primary = work.formula(f"M_p{suffix}", titles[1], force * tendon.e, moment_kind, "Definition")
        else:
            forces = [(tendon, stress.value, tendon.areas * stress.value) for tendon, stress in stresses]
            rows = [(t.name, t.areas, f * t.present, p, t.e.value * t.present, p * t.e.value) for t, f, p in forces]
            columns = [("Tendon", None), ("Area", kinds.AREA), ("Stress", kinds.STRESS), ("Force", kinds.FORCE)]
            table = Table([*columns, ("e", kinds.LENGTH), ("Force × e", moment_kind)], rows)
            force = work.numeric(f"P_{suffix}", titles[0], sum(row[3] for row in rows), kinds.FORCE, "Sum", table)
            primary = work.numeric(f"M_p{suffix}", titles[1], sum(row[5] for row in rows), moment_kind, "Sum above")
        return force, primary

    def secondary(self, suffix: str, hogging: Term) -> Term:
        if not self.beam.continuous:
            return ZERO
        moment = self.beam.restraint(-self.along(hogging))
        table, how = over_supports(self.beam, moment), "Continuous beam"
        return self.work.numeric(f"M_s{suffix}", "Secondary moment", moment, kinds.SECTION_MOMENT, how, table)

    def compression(self, prestress: Prestress, e: Term) -> Term:
        """The concrete stress from prestress, at an eccentricity."""
        return prestress.force / self.section.area + prestress.hogging * e / self.section.inertia

    def tension(self, e: Term, *actions: Action) -> Term:
        """The concrete tension from loads, at an eccentricity below the bare member's centroid."""
        stress: Term = ZERO
        for action in actions:
            deck = self.deck if action.composite else None
            section, below = (deck.section, deck.eccentricity(e)) if deck else (self.section, e)
            stress = stress + action.moment * below / section.inertia - action.axial / section.area
        return stress

    @cached_property
    def simple_ends(self) -> Mask:
        """The stations within one depth of the ends of a simple span, where codes allow more at transfer."""
        x, reach = self.grid.x, self.shape.depth + TOUCHING
        near = (np.abs(x - self.supports[0]) <= reach) | (np.abs(x - self.supports[-1]) <= reach)
        return near & ((x <= 2 * reach) | (x >= x[-1] - 2 * reach)) & (not self.beam.continuous)

    @cached_property
    def governing(self) -> tuple[int, str]:
        """The station at which the working is shown first, and why."""
        least, greatest = (self.loads.dead_moment + live for live in self.loads.live_range)
        moment, carried = np.maximum(-least, greatest), np.any([t.areas > 0 for t in self.tendons], axis=0)
        if np.max(moment * carried) > 1:
            return self.grid.peak(moment, carried), "the greatest service moment"
        start, end = max(pairwise(self.supports), key=lambda span: round(span[1] - span[0], 3))
        return self.grid.peak(-np.abs(self.grid.x - (start + end) / 2), carried), "the station nearest midspan"


def _jack(reading: "Reading", uniform_set: bool) -> list[Jacked | None]:
    jacked: list[Jacked | None] = []
    problems: list[Problem] = []
    for layout in reading.layouts:
        try:
            jacked.append(Jack(layout, uniform_set).run() if layout.tendon.post_tensioned else None)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return jacked


def _grid(reading: "Reading", supports: list[float], jacked: list[Jacked | None], refinement: int) -> Grid:
    document = reading.document
    corners, jumps = list(document.report_at), []
    for layout, ends in zip(reading.layouts, jacked, strict=True):
        line, (start, end), ramp = layout.profile, layout.bonded, layout.transfer_length
        corners += [*line.joints, *(ends.corners if ends else ())]
        corners += [min(start + ramp, (start + end) / 2), max(end - ramp, (start + end) / 2)] if ramp else []
        jumps += [line.start, line.end, start, end, *(line.kinks if ends else ())]
    for load in document.loads:
        rows = [x for x, _ in load.moments or ()]
        corners += [*rows, *(x for x in (load.start, load.to, load.at) if x is not None)]
        jumps += _repeated(rows)
    if isinstance(document.given.relaxation, list):
        corners += [x for x, _ in document.given.relaxation]
    overhangs = [x for x in (0.0, document.length) if min(abs(x - support) for support in supports) > TOUCHING]
    return Grid(sorted([*supports, *overhangs]), corners, jumps, refinement)


def _repeated(rows: list[float]) -> Iterator[float]:
    return (x for x, following in pairwise(rows) if following - x < TOUCHING)
