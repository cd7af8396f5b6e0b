"""Zia, Preston, Scott and Workman, Estimating Prestress Losses (ACI-ASCE Committee 423, 1979).

For members of normal design: f'c of 4000 psi or more, concrete of 115 pcf or more, and 350 to 1750 psi in the
precompressed tensile zone under full dead load.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from pydantic import StrictBool

from losses.arrays import ratio
from losses.codes.aci.aci_318 import ACI_318, modulus_inputs
from losses.document.fields import Number, field, value
from losses.document.member import Document
from losses.materials.concrete import CYLINDER_TO_CUBE
from losses.methods.common.given_back import on_each_section, prestress_given_back
from losses.methods.common.sliding import as_felt_by
from losses.methods.method import DEFLECTION_INPUTS, Method
from losses.methods.options import Options
from losses.response.outcome import Outcome, State, TendonLoss, after_transfer, final_stress
from losses.result.types import Fibre
from losses.staging.member import Member
from losses.staging.prestress import compression_from, prestress_of, tension_from
from losses.staging.shortening import LaterLosses, Shortening, later_part
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.units.kinds import NUMBER, STRESS
from losses.units.quantities import unit_of
from losses.working.curves import rows_used
from losses.working.terms import ZERO, Symbol, Term, View, greatest, least, total

ZIA = "Zia et al."
PSI = unit_of("psi")[0]
PCF = unit_of("pcf")[0]

#: Table 1: Ksh by days from the end of moist curing to stressing.
TABLE_1 = {1: 0.92, 3: 0.85, 5: 0.80, 7: 0.77, 10: 0.73, 20: 0.64, 30: 0.58, 60: 0.45}
#: Table 2: Kre in psi and J, by grade.
TABLE_2 = {
    "stress-relieved": {270: (20000, 0.15), 250: (18500, 0.14), 240: (17600, 0.13), 235: (17600, 0.13)},
    "low-relaxation": {270: (5000, 0.040), 250: (4630, 0.037), 240: (4400, 0.035), 235: (4400, 0.035)},
    "bar": {145: (6000, 0.05), 160: (6000, 0.05)},
}
#: Table 3: 100 C, from fpi / fpu = 0.60 up in steps of 0.01.
TABLE_3_STRESS_RELIEVED = (49, 53, 58, 63, 68, 73, 78, 83, 89, 94, 100, 109, 118, 127, 136, 145)
TABLE_3_OTHERS = (33, 37, 41, 45, 49, 53, 57, 61, 66, 70, 75, 80, 85, 90, 95, 100, 105, 111, 116, 122, 128)
#: The Commentary's factors by humidity, which may stand in for 1.5 - 0.015 RH.
HUMIDITY_FACTORS = {40: 1.43, 50: 1.29, 60: 1.14, 70: 1.00, 80: 0.86, 90: 0.43, 100: 0.0}
#: The maximum loss in psi, in normal and in lightweight concrete.
MAXIMUM_LOSS = {"stress-relieved-strand": (50000, 55000), "low-relaxation-strand": (40000, 45000)}
FACTORS = {
    "K_cir": "Factor on the initial prestress",
    "K_es": "Elastic shortening factor",
    "K_cr": "Creep factor",
    "K_sh": "Shrinkage factor",
}


class Aci423Options(Options):
    kes: float | None = value(
        Number(0, 0.5),
        "Kes",
        "For post-tensioned tendons: 0.5 for many stressed in turn, 0 for all at once. Left empty: 0.5.",
        typical="0 to 0.5",
    )
    limit_total: StrictBool = field(
        "Apply the maximum loss", "Cap the loss at the Commentary's 40 to 55 ksi.", default=False, advanced=True
    )
    humidity_table: StrictBool = field(
        "Tabulated humidity factor",
        "Use the Commentary's table of factors in place of 1.5 - 0.015 RH.",
        default=False,
        advanced=True,
    )


class ConcreteLosses(NamedTuple):
    """The losses that follow the concrete's strain, and the part of ES that tendons of a later age cause."""

    es: Symbol
    cr: Symbol
    sh: Symbol
    later: Term
    by_age: LaterLosses


class Aci423Losses:
    def __init__(self, member: Member, options: Aci423Options) -> None:
        self.member = member
        self.options = options
        self.work = member.work
        self.concrete = member.concrete
        self.given = member.document.given

    def run(self) -> Outcome:
        member = self.member
        self.work.heading("Concrete stress at the tendons", member.prestressed)
        self.work.assume("Concrete stresses for the losses are taken at the centroid of all tendons at each station.")
        self.work.assume("The losses are those at the end of life. No elastic gain from later loads is counted.")
        if not all(tendon.unbonded for tendon in member.tendons):
            _ = self.fcir, self.fcds
        elif self.given.fcpa is None:
            _ = self.fcir
        if np.ndim(member.shape.depth):
            # Asking for it records it here, so that it is printed wherever any tendon needs it.
            _ = self.concrete.volume_to_surface
        earlier = self._earlier_fcir()
        shared = None
        if len(member.tendons) > 1 and len(set(map(self._what_sets_es_cr_and_sh, member.tendons))) == 1:
            self.work.heading("Losses that are the same in all tendons", member.prestressed)
            shared = self._concrete_losses(member.tendons[0], earlier)
        found: dict[StressedTendon, ConcreteLosses] = {}
        losses = []
        for tendon in member.tendons:
            tendon.heading("losses")
            found[tendon] = shared or self._concrete_losses(tendon, earlier)
            losses.append(self._with_relaxation(tendon, found[tendon]))
        shortening = Shortening(
            losses={tendon: each.es for tendon, each in found.items()},
            later={tendon: each.later for tendon, each in found.items()},
            by_age={tendon: each.by_age for tendon, each in found.items()},
        )
        self._review_concrete()
        return Outcome(losses, {"limit": "Cut to the maximum"}, shortening, review=self.review)

    @cached_property
    def fcir(self) -> Symbol:
        title = "Net concrete stress at the tendons after transfer"
        if self.given.fcir is not None:
            return self.work.given("f_cir", title, self.given.fcir, STRESS)
        return self._fcir("", title, self.member.tendons, self.member.eccentricity)

    def _earlier_fcir(self) -> list[Symbol]:
        """fcir after each stressing but the last, from the tendons that are stressed by then."""
        member = self.member
        found = []
        for place, event in enumerate(member.schedule.stressings[:-1], 1):
            tendons = member.stressed_in(member.schedule.after(event))
            when = "transfer" if event.age is None else f"the stressing at {event.age:g} d"
            self.work.heading(f"Concrete stress after {when}", np.any([each.present for each in tendons], axis=0))
            self.work.assume("Until the last tendons are stressed, ES follows from the fcir of those stressed by then.")
            areas = np.array([member.shares[tendon.layout.index] for tendon in tendons])
            centroid = ratio((areas * [tendon.e.value for tendon in tendons]).sum(axis=0), areas.sum(axis=0))
            title = "Eccentricity of the tendons stressed by then"
            e = self.work.numeric(f"e_pa{place}", title, centroid, kinds.LENGTH, "Mean by steel area")
            found.append(self._fcir(f"a{place}", "Net concrete stress at those tendons", tendons, e))
        return found

    def _fcir(self, stage: str, title: str, stressed: Sequence[StressedTendon], e: Term) -> Symbol:
        """Eq. 2 at the eccentricity e. `stage` ends the symbols."""
        member = self.member
        work = self.work
        commentary = f"{ZIA} Commentary"
        compression = []
        groups = {post: [t for t in stressed if t.post_tensioned == post] for post in (False, True)}
        for post, tendons in groups.items():
            if tendons:
                suffix, which = ("2", " (post-tensioned)") if post and groups[False] else ("", "")
                stresses = [(tendon, tendon.after_set) for tendon in tendons]
                prestress = prestress_of(member, f"i{suffix}{stage}", f"before transfer{which}", stresses)
                stress = compression_from(member, prestress, e)
                what = "Concrete stress at the tendons from prestress"
                fcpi = work.formula(f"f_cpi{suffix}{stage}", what, stress, STRESS, commentary)
                kcir = self._factor(f"K_cir{suffix}", post, 1.0 if post else 0.9, "eq. 2")
                compression.append(kcir * fcpi)
        weight = tension_from(member, e, member.loads.self_weight)
        fg = work.formula(f"f_g{stage}", "Concrete tension at the tendons from self weight", weight, STRESS, commentary)
        return work.formula(f"f_cir{stage}", title, total(compression) - fg, STRESS, f"{ZIA} eq. 2")

    @cached_property
    def fcds(self) -> Term:
        member = self.member
        title = "Concrete tension at the tendons from superimposed permanent loads"
        if self.given.fcds is not None:
            return self.work.given("f_cds", title, self.given.fcds, STRESS)
        if not member.loads.permanent:
            return ZERO
        stresses = [(tendon, tendon.after_set) for tendon in member.tendons]
        released = on_each_section(member, "", prestress_given_back(member, stresses))
        loads = member.loads.on_non_composite, member.loads.on_composite, *released
        stress = tension_from(member, member.eccentricity, *loads)
        return self.work.formula("f_cds", title, stress, STRESS, f"{ZIA} Notation")

    def _what_sets_es_cr_and_sh(self, tendon: StressedTendon) -> object:
        extent = tendon.layout.bonded if tendon.unbonded else None
        return tendon.post_tensioned, tendon.modulus.value, self.member.age_of(tendon), extent

    def _concrete_losses(self, tendon: StressedTendon, earlier: Sequence[Symbol]) -> ConcreteLosses:
        work = self.work
        concrete = self.concrete
        post = tendon.post_tensioned
        unbonded = tendon.unbonded
        fcir = self.fcir if not unbonded or self.given.fcpa is None else ZERO
        at_transfer = sustained = self._fcpa(tendon, fcir) if unbonded else fcir
        if not unbonded:
            sustained = fcir - self.fcds
        a = "A" if unbonded else ""
        kes = self._kes(tendon)
        es = kes * tendon.modulus * at_transfer / concrete.modulus_at_transfer
        es = work.formula("ES", "Loss by elastic shortening", es, STRESS, f"{ZIA} eq. 1{a}")
        by_age = self._divide_by_age(tendon, es, kes, earlier)
        later = later_part(self.member, by_age, "Difference")
        sand = concrete.input.kind == "sand-lightweight"
        note = "Less 20 % for sand-lightweight concrete." if sand else ""
        kcr = self._factor("K_cr", post, (1.6 if post else 2.0) * (0.8 if sand else 1), "eq. 3", note)
        cr = work.formula(
            "CR", "Loss by creep", kcr * tendon.modulus / concrete.modulus * sustained, STRESS, f"{ZIA} eq. 3{a}"
        )
        return ConcreteLosses(es, cr, self._shrinkage(tendon), later, by_age)

    def _with_relaxation(self, tendon: StressedTendon, lost: ConcreteLosses) -> TendonLoss:
        work = self.work
        es, cr, sh = lost.es, lost.cr, lost.sh
        transferred = after_transfer(self.member, tendon, es)
        kre, j = self._table_2(tendon)
        re = self._not_negative((kre - j * (sh + cr + es)) * self._table_3(tendon), "Eq. 5", "relaxation", tendon)
        re = work.formula("RE", "Loss by relaxation", re, STRESS, f"{ZIA} eq. 5")
        parts: dict[str, Term] = {"elastic_shortening": es, "creep": cr, "shrinkage": sh, "relaxation": re}
        if self.options.limit_total:
            parts["limit"] = self._limit(tendon, total(parts.values()))
        return final_stress(self.member, tendon, transferred, parts)

    def _divide_by_age(self, tendon: StressedTendon, es: Symbol, kes: Symbol, earlier: Sequence[Symbol]) -> LaterLosses:
        """Eq. 1 holds after each stressing, so a later one adds the difference."""
        member = self.member
        events = member.schedule.stressings
        own = events.index(member.schedule.stressing_of[tendon.layout.index])
        by_then: list[Term] = []
        for place, fcir in enumerate(earlier[own:], own + 1):
            if tendon.unbonded:
                fcir = tendon.averaged(f"f_cpaa{place}", "Mean concrete stress along the tendon by then", fcir)
            lost = kes * tendon.modulus * fcir / self.concrete.modulus_at_transfer
            title = f"That loss before the stressing at {events[place].age:g} d"
            by_then.append(self.work.formula(f"ES_a{place}", title, lost, STRESS, f"{ZIA} eq. 1"))
        steps = zip(events[own + 1 :], pairwise([*by_then, es]), strict=True)
        return {event.age or 0.0: (after - before).value for event, (before, after) in steps}

    def _factor(self, name: str, post: bool, factor: float, equation: str, note: str = "") -> Symbol:
        title = f"{FACTORS[name.rstrip('2')]}, {'post-tensioned' if post else 'pretensioned'}"
        return self.work.lookup(name, title, factor, NUMBER, f"{ZIA} {equation}", note)

    def _fcpa(self, tendon: StressedTendon, fcir: Term) -> Symbol:
        title = "Mean concrete stress along the tendon"
        if self.given.fcpa is not None:
            return self.work.given("f_cpa", title, self.given.fcpa, STRESS)
        return tendon.averaged("f_cpa", title, fcir)

    def _kes(self, tendon: StressedTendon) -> Symbol:
        if not tendon.post_tensioned:
            return self._factor("K_es", False, 1.0, "eq. 1")
        if self.options.kes is not None:
            return self.work.given("K_es", "Factor for the order of stressing", self.options.kes)
        single = sum(each.number for each in self.member.tendons if each.post_tensioned) == 1
        why = (
            "A single tendon has no elastic loss: 0 is right for it." if single else "It suits many, stressed in turn."
        )
        self.work.default(f"Kes is not given, and is taken as 0.5. {why}")
        return self._factor("K_es", True, 0.5, "eq. 1")

    def _shrinkage(self, tendon: StressedTendon) -> Symbol:
        work = self.work
        concrete = self.concrete
        ksh = self._table_1(tendon) if tendon.post_tensioned else self._factor("K_sh", False, 1.0, "eq. 4")
        size = 1 - 0.06 * as_felt_by(tendon, concrete.volume_to_surface, "volume over surface").bare("in")
        if self.options.humidity_table:
            factor = self._interpolated(
                concrete.humidity.value, HUMIDITY_FACTORS, "The humidity, in percent,", "its table"
            )
            dry = work.lookup("K_RH", "Factor for humidity", factor, NUMBER, f"{ZIA} Commentary")
            loss = 550e-6 * ksh * tendon.modulus * size * dry
            reference = f"{ZIA} Commentary"
        else:
            loss = 8.2e-6 * ksh * tendon.modulus * size * (100 - concrete.humidity)
            reference = f"{ZIA} eq. 4"
        loss = self._not_negative(loss, "Eq. 4", "shrinkage", tendon)
        return work.formula("SH", "Loss by shrinkage", loss, STRESS, reference)

    def _not_negative(self, loss: Term, equation: str, name: str, tendon: StressedTendon) -> Term:
        if self.member.along(loss)[tendon.present].min() >= 0:
            return loss
        self.work.warn("outside-range", f"{equation} of {ZIA} gives a negative {name} loss, so zero is taken.")
        return greatest(loss, 0)

    def _interpolated(self, at: float, rows: dict[int, float], what: str, table: str) -> float:
        if not min(rows) - 1e-9 <= at <= max(rows) + 1e-9:
            outside = f"outside {table} in {ZIA} ({min(rows)} to {max(rows)})"
            self.work.warn("outside-table", f"{what} is {at:.4g}, {outside}. The nearest entry is used.")
        return float(np.interp(at, list(rows), list(rows.values())))

    def _table_1(self, tendon: StressedTendon) -> Symbol:
        waited = self.member.stressing_age(tendon) - self.concrete.curing_ends
        days = self.work.formula("t_d", "Time from the end of curing to stressing", waited, kinds.AGE, "Definition")
        ksh = self._interpolated(days.value, TABLE_1, "The number of days from curing to stressing", "table 1")
        title = "Shrinkage factor for the time to stressing"
        note = rows_used("t_d", float(days.value), TABLE_1)
        return self.work.lookup("K_sh", title, ksh, NUMBER, f"{ZIA} table 1", note)

    def _table_2(self, tendon: StressedTendon) -> tuple[Symbol, Symbol]:
        work = self.work
        family = tendon.input.steel.kind.removesuffix("-strand").removesuffix("-wire")
        rows = TABLE_2[family]
        actual = tendon.strength.value / PSI / 1000
        grade = min(rows, key=lambda each: abs(each - actual))
        if not 0.98 * min(rows) <= actual <= 1.02 * max(rows):
            work.warn("outside-table", f"Table 2 of {ZIA} has no {family} grade {actual:.0f}. Grade {grade} is used.")
        kre, j = rows[grade]
        row = f"Grade {grade}, {family}."
        return (
            work.lookup("K_re", "Basic relaxation", kre * PSI, STRESS, f"{ZIA} table 2", row),
            work.lookup("J", "Factor for the other losses", j, NUMBER, f"{ZIA} table 2", row),
        )

    def _table_3(self, tendon: StressedTendon) -> Symbol:
        work = self.work
        relieved = tendon.input.steel.kind.startswith("stress-relieved")
        column = np.array(TABLE_3_STRESS_RELIEVED if relieved else TABLE_3_OTHERS) / 100
        rows = 0.60 + 0.01 * np.arange(len(column))
        r = work.formula("r", "Stress ratio", tendon.after_set / tendon.strength, NUMBER, f"{ZIA} table 3")
        ratios = self.member.along(r)[tendon.present]
        ends = ""
        for outside, side, end, done in (
            (ratios.min() < rows[0] - 1e-9, "below", rows[0], "its first entry is used"),
            (ratios.max() > rows[-1] + 1e-9, "above", rows[-1], "its last step is extended"),
        ):
            if outside:
                where = f"{side} {end:.2f} fpu, outside table 3 of {ZIA}"
                work.warn("outside-table", f"The initial stress of {tendon.name} goes {where}; there {done}.")
                ends += f" {side.capitalize()} {end:.2f}, {done}."
        c = np.interp(r.value, rows, column) + np.maximum(r.value - rows[-1], 0) * (column[-1] - column[-2]) / 0.01

        def note(view: View) -> str:
            return rows_used("r", float(view.pick(r.value)), dict(zip(rows, column, strict=True))) + ends

        return work.lookup("C", "Factor for the stress ratio", c, NUMBER, f"{ZIA} table 3", note)

    def _limit(self, tendon: StressedTendon, loss: Term) -> Term:
        work = self.work
        maxima = MAXIMUM_LOSS.get(tendon.input.steel.kind)
        if not maxima or self.member.along(tendon.after_set)[tendon.present].max() > 0.83 * tendon.yield_strength.value:
            why = "it holds only for strand that is anchored at 0.83 fpy or less"
            work.warn("limit-not-applied", f"The maximum loss is not applied to {tendon.name}: {why}.")
            return ZERO
        normal, lightweight = maxima
        psi = normal if self.concrete.input.kind == "normal" else lightweight
        maximum = work.lookup("TL_max", "Maximum loss", psi * PSI, STRESS, f"{ZIA} Commentary")
        return work.formula("Delta_f_pL", "Cut to the maximum", least(maximum - loss, 0), STRESS, f"{ZIA} Commentary")

    def _outside(self, what: str) -> None:
        self.work.warn("outside-range", f"Outside the range of {ZIA}: {what}.")

    def _review_concrete(self) -> None:
        typed = self.concrete.input
        if (typed.strength or CYLINDER_TO_CUBE * (typed.cube_strength or np.inf)) < 3999 * PSI:
            self._outside("the concrete's strength is below 4000 psi (27.6 MPa)")
        if (typed.unit_weight_for_modulus or typed.unit_weight or np.inf) < 114.9 * PCF:
            self._outside("the concrete's unit weight is below 115 pcf (18.1 kN/m3)")
        if typed.kind == "all-lightweight":
            self._outside("all-lightweight concrete needs its aggregate's own creep and shrinkage; Kcr is not reduced")

    def review(self, transfer: State, final: State) -> None:
        member = self.member
        station = member.governing[0]
        fibre: Fibre = "top" if member.along(member.loads.self_weight.moment)[station] < 0 else "bottom"
        stress = member.along(final.fibres[fibre])[station]
        if not 350 * PSI <= stress <= 1750 * PSI:
            where = self.work.show(member.grid.x[station], kinds.POSITION)
            found = f"{self.work.show(stress, kinds.STRENGTH)} at x = {where}"
            self._outside(f"under full dead load the {fibre} fibre has {found}, not 350 to 1750 psi (2.41 to 12.1 MPa)")


def required_inputs(document: Document, options: Aci423Options) -> Iterator[str]:
    yield from ("humidity", "section.volume_to_surface")
    if not document.concrete.gives("modulus"):
        yield from modulus_inputs(document)
    if any(tendon.post_tensioned for tendon in document.tendons):
        yield from ("ages.curing_ends", "ages.transfer")


METHOD = Method(
    name="aci-423",
    title="ACI 423 (Zia et al.)",
    source="Zia, Preston, Scott and Workman, Estimating Prestress Losses, Concrete International, June 1979",
    summary="One equation for each loss, as ACI 318 and the PCI Handbook use it. For buildings of normal design.",
    belongs_to="aci-318",
    run=lambda member, options: Aci423Losses(member, options).run(),
    code=lambda options: ACI_318,
    options=Aci423Options,
    uses={*DEFLECTION_INPUTS, "deck", "given.fcir", "given.fcds", "given.fcpa"},
    required_inputs=required_inputs,
)
