"""Tadros, Ghali and Dilger (PCI Journal, 1975): the loss with recovery of the concrete and reduced relaxation.

For uncracked members with no deck. Its tables cover ν up to 4, ξ from 5 to 50, β from 0.5 to 0.8 and Ω from 0 to 0.5.
"""

from dataclasses import replace
from typing import Literal

import numpy as np

from losses.arrays import Array, Mask
from losses.codes.aci.aci_318 import ACI_318
from losses.codes.tadros1975 import SOURCE, TGD, equations
from losses.codes.tadros1975.tables import TABLE_1, TABLE_2, converged_psi
from losses.document.fields import field
from losses.methods.common.single_step import USES, SectionAfterTransfer, SustainedStress, required_inputs
from losses.methods.method import Method
from losses.methods.options import Options
from losses.methods.tadros_ghali_dilger.deformation import Deformation
from losses.response.outcome import Outcome
from losses.staging.member import Member
from losses.units.kinds import NUMBER, STRESS
from losses.working.record import Table
from losses.working.terms import ZERO, Choice, Symbol, Term, View, total

#: The iteration of ψ that the sheet shows.
FIRST_GUESS = 0.7
TOLERANCE = 5e-5
MAX_ROUNDS = 8


class TadrosOptions(Options):
    integration: Literal["stations", "three-point"] = field(
        "Deflection and shortening",
        "Integrate along the member, or use the paper's formulas from the ends and the middle of each span.",
        default="stations",
        labels={"stations": "By stations", "three-point": "Three-point formulas"},
    )


class RecoveryLosses:
    def __init__(self, member: Member, options: TadrosOptions) -> None:
        self.member = member
        self.options = options
        self.work = member.work
        self.section = SectionAfterTransfer(member)

    def run(self) -> Outcome:
        work = self.work
        section = self.section
        first = self.section.first
        section.heading("Step 1: creep, shrinkage and the recovery parameter")
        creep = first.free_creep + section.creep_of_loads()
        self.parts: dict[str, Term] = {
            "creep": work.formula("CR", "Loss by free creep", creep, STRESS, f"{TGD} eq. 9"),
            "shrinkage": work.formula("SH", "Loss by free shrinkage", section.free_shrinkage, STRESS, f"{TGD} eq. 9"),
            **section.elastic_gain(),
        }
        self.mu0 = self._mu0(first)
        later = total(self._mu0(stress) * stress.n * stress.fco for stress in section.later)
        self.of_creep = self.mu0 * first.n * first.fco + later
        title = "Share of shrinkage and relaxation that is recovered"
        k_r = section.where_steel_acts(equations.k_r(first.nu, first.xi))
        self.k_r = work.formula("k_r", title, k_r, NUMBER, f"{TGD} eq. 8")

        step = "Step 2: reduced relaxation, and the loss"
        section.heading(step)
        strength = section.of_all("f_pum", "Tensile strength of all steel", [t.strength for t in self.member.tendons])
        self.beta = work.formula("beta", "Stress ratio", section.fso / strength, NUMBER, f"{TGD} table 2")
        psi = self._iterate()
        note = "Eq. 7 is multiplied into eq. 8, so that this holds where the concrete has no stress."
        recovery = work.formula("RC", "Recovery", self._recovery(psi), STRESS, f"{TGD} eq. 7 to 9", note)
        loss = work.formula("L_t", "Loss after transfer", self._loss(psi, recovery), STRESS, f"{TGD} eq. 9")
        omega = work.formula("Omega", "Entry to table 2", self._omega(loss), NUMBER, f"{TGD} eq. 10")
        self._confirm(omega)
        section.heading(step, np.abs(self.member.along(first.fco)) > 1e-3)
        self._papers_parameters(psi)

        deformation = Deformation(section, recovery)
        movement = deformation.movement(self.options.integration == "three-point")
        outcome = section.outcome(self.parts | {"recovery": recovery}, psi, "eq. 9")
        return replace(outcome, movement=movement, extra=deformation.extras())

    def _mu0(self, stress: SustainedStress) -> Symbol:
        section = self.section
        work = self.work
        nu = stress.nu
        xi = stress.xi
        if stress.suffix and xi is section.first.xi and nu is section.first.nu:
            return self.mu0
        within = (xi.value >= 5 - 1e-9) & (xi.value <= 50 + 1e-9) & (nu.value <= 4)
        title = "Recovery parameter for creep alone"
        heading = "Step 1: creep, shrinkage and the recovery parameter"
        if stress.suffix:
            title += f", of {stress.load.name}"
        section.heading(heading, within)

        def cells(view: View) -> str:
            return TABLE_1.cells(float(view.pick(nu.value)), float(view.pick(xi.value)))

        name = f"mu_0{stress.suffix}"
        value = TABLE_1.read(nu.value, xi.value)
        tabled = work.lookup(name, title, value, NUMBER, f"{TGD} table 1", cells)
        section.heading(heading, ~within)
        beyond = section.where_steel_acts(equations.mu_0_outside_table(nu, xi))
        note = "Outside table 1: the share of eq. 8, applied to creep."
        mu0 = work.formula(name, title, Choice(within, tabled, beyond), NUMBER, f"After {TGD} eq. 8", note)
        section.heading(heading)
        if (~within & self._anchored()).any():
            outside = (
                f"Table 1 of {TGD} covers ξ from 5 to 50 and creep coefficients up to 4, and this member leaves it"
            )
            work.warn("outside-table", f"{outside}. There μ0 is taken as φ k / (k + ξ), with k = 1 + 0.6 φ.")
        return mu0

    def _anchored(self) -> Mask:
        """The stations outside transfer lengths, in which ξ always runs off to infinity."""
        return np.any([tendon.areas >= tendon.full_area.value * (1 - 1e-9) for tendon in self.member.tendons], axis=0)

    def _recovery(self, psi: Term) -> Term:
        return equations.recovery(self.of_creep, self.k_r, self.parts["shrinkage"], psi, self.section.lr)

    def _loss(self, psi: Term, recovery: Term) -> Term:
        parts = self.parts
        loss = equations.L(parts["shrinkage"], psi, self.section.lr, parts["creep"], recovery)
        return loss + parts.get("elastic_gain", ZERO)

    def _omega(self, loss: Term) -> Term:
        """Between tendons, and in slack steel, there is no stress to relax."""
        stress = self.section.fso
        return Choice(stress.value > 0, equations.Omega(loss, self.section.lr, stress), 0)

    def _round(self, guess: Array | float) -> tuple[Array, Array, Array]:
        """The recovery, the loss and Ω that follow from a ψ."""
        psi = Symbol("psi", guess, NUMBER)
        along = self.member.along
        recovery = self._recovery(psi)
        loss = self._loss(psi, recovery)
        return along(recovery), along(loss), along(self._omega(loss))

    def _iterate(self) -> Symbol:
        beta = self.member.along(self.beta)
        there = self.member.prestressed
        rows = []
        guess = np.full(len(beta), FIRST_GUESS)
        for count in range(1, MAX_ROUNDS + 1):
            recovery, loss, omega = self._round(guess)
            read = TABLE_2.read(omega, beta)
            rows.append((str(count), guess, recovery, loss, omega, read))
            if np.abs(read - guess)[there].max() < TOLERANCE:
                break
            guess = read
        # At a low stress the rounds can swing for ever, so the value that they seek is solved for.
        psi = converged_psi(beta, self._round(0.0)[2], self._round(1.0)[2])
        rows.append(("Settled", psi, *self._round(psi), psi))
        columns = [("Round", None), ("ψ assumed", NUMBER), ("Recovery", STRESS), ("Loss", STRESS), ("Ω", NUMBER)]
        table = Table([*columns, ("ψ from table 2", NUMBER)], rows)
        note = "Each round works the lines that follow."
        return self.work.numeric("psi", "Relaxation reduction factor", psi, NUMBER, "Iteration", table, note)

    def _confirm(self, entry: Symbol) -> None:
        work = self.work
        there = self.member.prestressed
        omega = self.member.along(entry)
        beta = self.member.along(self.beta)

        def cells(view: View) -> str:
            return TABLE_2.cells(float(view.pick(omega)), float(view.pick(beta)))

        title = "The table's factor, which equals that assumed"
        work.lookup("psi_t", title, TABLE_2.read(omega, beta), NUMBER, f"{TGD} table 2", cells)
        relaxes = there & (self.member.along(self.section.lr) > 0)
        for name, values, low, high in (("β", beta[relaxes], 0.5, 0.8), ("Ω", omega[relaxes], 0.0, 0.5)):
            if values.size and (values.min() < low - 1e-9 or values.max() > high + 1e-9):
                found = values.min() if values.min() < low - 1e-9 else values.max()
                outside = f"{name} reaches {found:.3g}, outside table 2 of {TGD} ({low:g} to {high:g})"
                work.warn("outside-table", f"{outside}. The nearest entry is used.")

    def _papers_parameters(self, psi: Symbol) -> None:
        first = self.section.first
        work = self.work
        ratio = equations.omega(self.parts["shrinkage"], psi, self.section.lr, first.n, first.fco)
        omega = work.formula("omega", "Shrinkage-relaxation parameter", ratio, NUMBER, f"{TGD} eq. 7")
        work.formula("mu_r", "Recovery parameter", equations.mu(self.mu0, self.k_r, omega), NUMBER, f"{TGD} eq. 8")


METHOD = Method(
    name="tadros-ghali-dilger",
    title="Recovery method (Tadros et al.)",
    source=SOURCE,
    summary="Creep, shrinkage and relaxation as they ease each other, with camber and shortening. For any age.",
    run=lambda member, options: RecoveryLosses(member, options).run(),
    code=lambda options: ACI_318,
    options=TadrosOptions,
    uses=USES,
    # Its strains and curvatures are integrated on one structure, whose supports neither yield nor hold it.
    covers={"transformed section"},
    required_inputs=required_inputs,
    refinement=6,
)
