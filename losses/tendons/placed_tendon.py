"""A tendon at the member's stations, with its steel, its eccentricity and its jacking stress."""

import math
from functools import cached_property

import numpy as np

from losses.arrays import Array, Mask, Values
from losses.geometry.tendons import Layout, size_of
from losses.structure.cross_section import CrossSection
from losses.structure.grid import Grid
from losses.tendons.jacking import datum_stress
from losses.units import kinds
from losses.units.quantities import Quantity
from losses.working.record import WITH_LOSSES, Placement, Table, Working
from losses.working.terms import Symbol, Term, least

YIELD_RATIOS = {True: 0.90, False: 0.85}  # by whether the steel is of low relaxation
TEXTBOOK_FIGURES = "textbook figures"


class PlacedTendon:
    """Values run over all stations; they mean something where the tendon is `present`."""

    def __init__(self, work: Working, grid: Grid, section: CrossSection, soffit: Values, layout: Layout) -> None:
        self.work = work
        self.grid = grid
        self.layout = layout
        self.input = layout.tendon
        self.name = layout.name
        self.system = self.input.system
        self.post_tensioned = self.input.post_tensioned
        self.unbonded = self.input.unbonded
        #: Whether it is cut or let down before the final age.
        self.temporary = self.input.removed_age is not None
        self.number = self.input.number
        self.low_relaxation = self.input.steel.kind.startswith("low")
        self.present = grid.between(*layout.bonded)
        self.weights = grid.weights_between(*layout.bonded)
        #: Its height above the soffit of each station.
        self.y: Array = layout.profile.at(grid.x)[0] - soffit

        self.heading("stressing")
        self.modulus = work.given("E_p", "Modulus of the steel", self.input.steel.modulus, kinds.STRESS)
        self.strength = work.given("f_pu", "Tensile strength of the steel", self.input.steel.strength, kinds.STRESS)
        one = self._area_of_one()
        #: The steel area of all `number` tendons.
        self.full_area = one
        if self.number > 1:
            number = work.given("N", "Number of tendons", self.number)
            self.full_area = work.formula("A_p", "Steel area", number * one, kinds.AREA, "Definition")
        self._area_of_each = one
        self.jacking = self._jacking("", "", self.input.jacking_stress, self.input.jacking_force)
        #: The steel that carries force at each station: `area` for formulas, `areas` with zeros where it is absent.
        self.area = self._effective_area()
        self.areas: Array = self.area.value * self.present
        self.e = work.numeric("e", "Eccentricity", section.centroid.value - self.y, kinds.LENGTH, "Profile")

    def heading(self, title: str, placement: Placement = WITH_LOSSES) -> None:
        self.work.heading(f"{self.name}: {title}", self.present, self.layout.index, placement)

    def mean(self, values: Values) -> float:
        """The mean of a value along the tendon."""
        return float(np.sum(self.weights * values) / self.weights.sum())

    def means(self, rows: Array) -> Array:
        """The mean of each row along the tendon."""
        return rows @ self.weights / self.weights.sum()

    def averaged(self, name: str, title: str, of: Term, kind: kinds.Kind = kinds.STRESS) -> Symbol:
        """Record the mean of a value along the tendon, with the values at its tenth points."""
        label, scale = kind.unit(self.work.system).replace("**", "") or "Value", 1.0
        if kind is kinds.NUMBER and np.abs(of.value).max() < 0.01:
            label, scale = "× 10⁶", 1e6
        table = self.tenths({label: of.value * scale}, kind)
        note = "Over every station. The tenth points alone give it roughly."
        return self.work.numeric(name, title, self.mean(of.value), kind, "Simpson's rule", table, note)

    def tenths(self, rows: dict[str, Values], kind: kinds.Kind = kinds.STRESS, figures: int = 4) -> Table:
        """Values at the tendon's tenth points. The greatest has `figures`. Each row's label names its unit."""
        at = np.linspace(*self.layout.bonded, 11)
        x = self.grid.x[self.present]
        size = kind.size(self.work.system)
        shown = np.array([np.interp(at, x, (row * self.present)[self.present]) for row in rows.values()]) / size
        shown = shown.round(figures - 1 - math.floor(math.log10(np.nan_to_num(np.abs(shown).max()) or 1)))
        cells = [(label, *row) for label, row in zip(rows, shown * size, strict=True)]
        return Table([("Along the tendon", None), *((f"{tenth / 10:g}", kind) for tenth in range(11))], cells, True)

    @cached_property
    def developed(self) -> Mask:
        """The stations beyond the transfer length. Inside it a strand has not reached the stress that is reported."""
        return self.areas >= self.areas.max() * (1 - 1e-9)

    @cached_property
    def yield_strength(self) -> Symbol:
        title = "Yield strength"
        typed = self.input.steel.yield_strength
        ratio = YIELD_RATIOS[self.low_relaxation]
        if typed is not None:
            return self.work.given("f_py", title, typed, kinds.STRESS)
        kind = self.input.steel.kind.replace("-strand", " strand").replace("-wire", " wire")
        self.work.default(f"The yield strength of the {kind} is not given, and is taken as {ratio:.2f} fpu.")
        return self.work.formula("f_py", title, ratio * self.strength, kinds.STRESS, "Default")

    def _area_of_one(self) -> Symbol:
        work = self.work
        size = None if self.input.area else size_of(self.input)
        name, title = ("A_p", "Steel area") if self.number == 1 else ("A_p1", "Steel area of one tendon")
        if size is None:
            return work.given(name, title, self.input.area, kinds.AREA)
        # A standard is cited as the reference. Any other source is only a remark.
        reference, note = (size.source, "") if size.source.startswith("ASTM") else ("Catalogue", size.source)
        each = work.lookup("a_p", f"Area of one {size.name} {size.family}", size.area, kinds.AREA, reference, note)
        count = work.given("n_p", f"Number of {size.family}s", self.input.count)
        return work.formula(name, title, count * each, kinds.AREA, "Definition")

    def _jacking(self, suffix: str, where: str, stress: Quantity | None, force: float | None) -> Symbol:
        work = self.work
        name, title = f"f_pj{suffix}", f"Jacking stress{where}"
        if stress is None:
            typed = work.given(f"P_j1{suffix}", f"Jacking force{where}", force, kinds.FORCE)
            return work.formula(name, title, typed / self._area_of_each, kinds.STRESS, "Definition")
        if stress.is_fraction:
            return work.formula(name, title, float(stress) * self.strength, kinds.STRESS, "Input")
        return work.given(name, title, float(stress), kinds.STRESS)

    def _effective_area(self) -> Symbol:
        work = self.work
        length = self.layout.transfer_length
        start, end = self.layout.bonded
        if not self.post_tensioned and self.input.transfer_length is None:
            taken = "60 diameters" if length else "zero, so that the whole force acts at the very ends"
            work.default(f"The transfer length is not given, and is taken as {taken}.")
        if not length:
            return self.full_area
        record = work.given if self.input.transfer_length else self._default_length
        transfer = record("l_t", "Transfer length", length, kinds.LENGTH)
        bonded = np.maximum(np.minimum(self.grid.x - start, end - self.grid.x), 0)
        distance = work.numeric("l_b", "Bonded length to the nearer end", bonded, kinds.LENGTH, "Profile")
        area = self.full_area * least(distance / transfer, 1)
        return work.formula("A_pe", "Steel area that is effective here", area, kinds.AREA, "Linear transfer")

    def _default_length(self, name: str, title: str, value: float, kind: kinds.Kind) -> Symbol:
        return self.work.lookup(name, title, value, kind, "60 diameters")

    @cached_property
    def length(self) -> Symbol:
        return self.work.numeric("L_p", "Length of the tendon", self.layout.profile.s[-1], kinds.POSITION, "Profile")

    @cached_property
    def datum(self) -> Symbol:
        typed = self.input.datum
        note = ""
        if typed and typed.is_fraction:
            note = f"{float(typed):g} of the jacking stress."
        elif typed and not typed.dimension.length:
            note = f"{self.work.show(typed, kinds.FORCE)} over the steel area of one tendon."
        return self.work.given("f_pd", "Stress at the datum", datum_stress(self.layout), kinds.STRESS, note)
