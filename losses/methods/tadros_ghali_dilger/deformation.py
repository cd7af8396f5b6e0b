"""Axial strain, curvature, deflection and shortening: eq. 11, 12 and 16 to 21 of Tadros, Ghali and Dilger."""

import numpy as np

from losses.arrays import Array
from losses.codes.tadros1975 import TGD, equations
from losses.methods.common.single_step import SectionAfterTransfer
from losses.methods.tadros_ghali_dilger.three_point import ThreePoint
from losses.response.outcome import MOVEMENT, Movement
from losses.result.types import MethodExtras
from losses.units.kinds import CURVATURE, LENGTH, NUMBER, POSITION, Kind
from losses.working.record import Table
from losses.working.terms import ZERO, Symbol, Term

MAX_ROWS = 31
#: The share of the greatest deflection by which the three-point formulas may miss without a warning.
CLOSE = 0.05


class Deformation:
    def __init__(self, section: SectionAfterTransfer, recovery: Symbol) -> None:
        self.section = section
        self.member = section.member
        self.work = section.work
        member = self.member
        work = self.work
        first = section.first
        prestress = section.prestress
        area = member.section.area
        inertia = member.section.inertia
        sustained = member.loads.sustained
        work.heading("Step 3: axial strain and curvature")
        #: The curvature of what comes on after transfer, with its creep.
        self.of_loads: Term = equations.phi_mp(sustained.moment, first.modulus, inertia, first.nu)
        axial = prestress.force + first.load.axial + sustained.axial
        strain = equations.crept_strain(axial, area, first.modulus, first.nu)
        for later in section.later:
            force = section.fictitious_force(later)
            strain += equations.crept_strain(force + later.load.axial, area, later.modulus, later.nu)
            bending = later.load.moment - (ZERO if force is ZERO else section.where_steel_acts(force * section.e))
            self.of_loads += equations.phi_mp(bending, later.modulus, inertia, later.nu)
        if sustained.moment is not ZERO or sustained.axial is not ZERO:
            work.assume("The sustained share of live load deflects the member from transfer, but changes no loss.")
        if self.of_loads is not ZERO:
            title = "Curvature from sustained loads, with creep"
            self.of_loads = work.formula("kappa_q", title, self.of_loads, CURVATURE, f"{TGD} eq. 16")

        regained = section.where_steel_acts(equations.epsilon_pl(recovery, section.alpha, section.es))
        title = "Axial strain that the loss gives back"
        note = "The paper's μ f_co / (α E_ci)."
        regained = section.evened_out(work.formula("epsilon_pl", title, regained, NUMBER, f"{TGD} eq. 11", note))
        strain = equations.epsilon(section.s, strain, regained)
        self.strain = work.formula("epsilon", "Final axial strain", strain, NUMBER, f"{TGD} eq. 11")
        initial = (first.load.moment + prestress.moment) / (first.modulus * inertia)
        self.initial = work.formula("kappa_0", "Curvature after transfer", initial, CURVATURE, f"{TGD} eq. 16")
        title = "Final curvature, without the loss"
        crept = self.initial * (1 + first.nu) + self.of_loads
        self.crept = work.formula("kappa_mp", title, crept, CURVATURE, f"{TGD} eq. 16")
        lost = section.where_steel_acts(equations.phi_pl(regained, section.e, section.r2))
        self.lost = work.formula("kappa_pl", "Curvature from the loss", lost, CURVATURE, f"{TGD} eq. 17")
        whole = self.crept + self.lost
        if member.structure.continuous:
            title = "Curvature from the change in secondary moment"
            whole += work.numeric("kappa_s", title, self._restraint(member.along(whole)), CURVATURE, "Continuous beam")
        self.curvature = work.formula("kappa", "Final curvature", whole, CURVATURE, f"{TGD} eq. 12")

    def extras(self) -> MethodExtras:
        """The final axial strain and curvature, as keys of the result."""

        def along(values: Array) -> list[float]:
            return (values[self.member.grid.shown].round(15) + 0.0).tolist()

        curvature = self.curvature.value / CURVATURE.size(self.work.system)
        return {"axial_strain": along(self.strain.value), "curvature": along(curvature)}

    def movement(self, three_point: bool) -> Movement:
        self.work.heading(MOVEMENT)
        return self._by_three_points() if three_point else self._by_stations()

    def _by_stations(self) -> Movement:
        member = self.member
        work = self.work
        twice = "integrated twice along the member"
        first = self._at_first_stressing()
        curvature = member.along(self.curvature)
        strain = member.along(self.strain)
        table = self._table(("At transfer", CURVATURE, first), ("Final", CURVATURE, curvature), ("ε", NUMBER, strain))
        note = f"The curvature at transfer, {twice}. The table has both curvatures and the final axial strain."
        final = f"The final curvature, {twice}."
        axial = "The final axial strain ε, integrated along it."
        sag = self._deflection(first)
        length = float(member.grid.weights @ strain)
        return Movement(
            work.numeric("delta_0", "Deflection at transfer", sag, LENGTH, "Integral", table, note),
            work.numeric("delta_f", "Final deflection", self._deflection(curvature), LENGTH, "Integral", note=final),
            work.numeric("u_f", "Final shortening of the member", length, LENGTH, "Integral", note=axial),
        )

    def _by_three_points(self) -> Movement:
        member = self.member
        work = self.work
        section = self.section
        first = self.section.first
        points = ThreePoint(member)
        rigidity = first.modulus * member.section.inertia
        force = points.constant_force(section.prestress.force)

        def integrated(name: str, title: str, curvature: Term, note: str) -> Symbol:
            value = self._deflection(member.along(curvature))
            return work.numeric(name, title, value, LENGTH, "Integral", note=f"{note}, integrated twice.")

        hogging = f"{force.name} {section.e.name} / (E_ci I)"
        camber = integrated("delta_p", "Elastic deflection from that force", -(force * section.e / rigidity), hogging)
        weight = integrated(
            "delta_g", "Elastic deflection from self weight", first.load.moment / rigidity, "M / (E_ci I)"
        )
        transfer = work.formula("delta_0", "Deflection at transfer", camber + weight, LENGTH, "Sum")
        crept = equations.delta_mp(transfer, first.nu)
        if self.of_loads is not ZERO:
            crept += integrated("delta_q", "Deflection from sustained loads, with creep", self.of_loads, "κ_q")
        crept = work.formula("delta_mp", "Final deflection, without the loss", crept, LENGTH, f"{TGD} eq. 18")
        parabolas = points.parabolas(member.along(self.lost))
        held = parabolas + self._restraint(parabolas)
        points.midspan_deflections(held)
        note = "From the parabola through the three curvatures of each span. At midspan it is eq. 19."
        lost = work.numeric(
            "delta_pl", "Deflection from the loss", self._deflection(held), LENGTH, "Integral", note=note
        )
        final = work.formula("delta_f", "Final deflection", crept + lost, LENGTH, f"{TGD} eq. 20")
        self._compare(member.along(final))
        return Movement(transfer, final, points.shortening(member.along(self.strain)))

    def _compare(self, rough: Array) -> None:
        work = self.work
        grid = self.member.grid
        exact = self._deflection(self.member.along(self.curvature))
        worst = grid.peak(np.abs(rough - exact))
        if abs(rough[worst] - exact[worst]) > CLOSE * np.abs(exact).max() + 1e-6:
            found = (
                f"a final deflection of {work.show(rough[worst], LENGTH)} at x = {work.show(grid.x[worst], POSITION)}"
            )
            better = f"Integration by stations, which is closer, gives {work.show(exact[worst], LENGTH)}"
            work.warn("three-point", f"The three-point formulas give {found}. {better}.")

    def _at_first_stressing(self) -> Array:
        """The curvature before any tendon of a later age is stressed."""
        member = self.member
        shortening = self.section.shortening
        if len(member.schedule.stressings) == 1:
            return member.along(self.initial)
        moment = member.along(member.loads.self_weight.moment + shortening.rebar_at_transfer.moment)
        for tendon in member.stressed_in(member.schedule.after_first_stressing):
            stress = self.section.stress[tendon] + shortening.later[tendon]
            moment = moment - tendon.areas * (stress * tendon.e).value
        curvature = moment / (member.modulus_at_transfer * member.section.inertia).value
        return curvature + self._restraint(curvature)

    def _restraint(self, curvature: Array) -> Array:
        """The curvature that inner supports add, so that the member stays on them."""
        inertia = self.member.along(self.member.section.inertia)
        return self.member.beam.restraint(curvature * inertia) / inertia

    def _deflection(self, curvature: Array) -> Array:
        return self.member.structure.deflection(curvature + self._restraint(curvature))

    def _table(self, *columns: tuple[str, Kind, Array]) -> Table:
        grid = self.member.grid
        stations = [grid.index(x) for x in grid.tenths[:: 1 if len(grid.tenths) <= MAX_ROWS else 5]]
        rows = [(grid.x[station], *(values[station] for _, _, values in columns)) for station in stations]
        return Table([("x", POSITION), *((label, kind) for label, kind, _ in columns)], rows)
