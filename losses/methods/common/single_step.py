"""The start of the three methods in Tadros, Ghali and Dilger (1975) that reach the final age in one step.

It is the section after transfer in the paper's terms, with all tendons as one, and the loads that come on later.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from losses.arrays import Mask
from losses.codes.tadros1975 import TGD, equations
from losses.document.member import Document
from losses.methods.common.given_back import on_each_section, prestress_given_back
from losses.methods.common.relaxation import in_bed, intrinsic
from losses.methods.method import DEFLECTION_INPUTS
from losses.methods.options import Options
from losses.response.outcome import Outcome, after_transfer, final_stress
from losses.staging.actions import Action
from losses.staging.events import LastingAction
from losses.staging.member import Member
from losses.staging.prestress import prestress_of
from losses.staging.shortening import elastic_shortening
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AREA, FORCE, NUMBER, STRESS
from losses.working.terms import ZERO, Choice, Operand, Symbol, Term, total

GIVEN = {"given.creep_coefficient", "given.shrinkage", "given.relaxation"}
USES = frozenset({*DEFLECTION_INPUTS, *GIVEN, "rebar", "tendons.bed_time"})
LOSS_NAMES = {"recovery": "Recovery", "elastic_gain": "Elastic gain from loads"}
#: The symbol and the name of each part, as an unbonded tendon has it.
MEANS = {
    "creep": ("CR_m", "creep"),
    "shrinkage": ("SH_m", "shrinkage"),
    "relaxation": ("RE_m", "relaxation"),
    "recovery": ("RC_m", "recovery"),
    "elastic_gain": ("EG_m", "the loads' elastic strain"),
}


@dataclass(frozen=True)
class SustainedStress:
    """A sustained concrete stress `fco` at the steel, with the constants of the age at which it comes on."""

    #: What ends its symbols.
    suffix: str
    modulus: Symbol
    n: Symbol
    xi: Symbol
    nu: Symbol
    fco: Symbol
    load: Action

    @property
    def free_creep(self) -> Term:
        return equations.free_creep(self.nu, self.n, self.fco)


class SectionAfterTransfer:
    def __init__(self, member: Member) -> None:
        self.member = member
        self.work = member.work
        self._transfer()
        self._materials()
        self._steel()
        self.first = self._first()
        self._given_back = prestress_given_back(member, list(self.stress.items()))
        self.later = [self._later(f"q{place}", event) for place, event in enumerate(member.schedule.loadings, 1)]
        self._state_limits()

    def heading(self, title: str, where: Mask | bool = True) -> None:
        self.work.heading(title, self.member.prestressed & where)

    @property
    def free_shrinkage(self) -> Term:
        return equations.free_shrinkage(self.s, self.es)

    def where_steel_acts(self, by_steel: Term, without: Operand = 0) -> Term:
        """A term with ξ in it, and its limit where strands have no force yet."""
        return by_steel if self.has_steel.all() else Choice(self.has_steel, by_steel, without)

    def _transfer(self) -> None:
        member = self.member
        self.bed: dict[StressedTendon, Term] = dict.fromkeys(member.tendons, ZERO)
        before: list[Term] = [tendon.after_set for tendon in member.tendons]
        for place, tendon in enumerate(member.tendons):
            if tendon.post_tensioned:
                continue
            if member.document.given.relaxation is not None and tendon.input.bed_time is None:
                self.work.assume("Strands with no time in the bed have their jacking stress just before release.")
                continue
            tendon.heading("in the bed")
            self.bed[tendon] = in_bed(member, tendon)
            left = tendon.after_set - self.bed[tendon]
            before[place] = self.work.formula("f_pi", "Stress before release", left, STRESS, "Definition")
        self.shortening = elastic_shortening(member, before)
        self.stress: dict[StressedTendon, Term] = {}
        self.relaxation: dict[StressedTendon, Symbol] = {}
        for tendon, lost in self.shortening.losses.items():
            tendon.heading("after transfer")
            self.stress[tendon] = after_transfer(member, tendon, self.bed[tendon], lost)
            self.relaxation[tendon] = intrinsic(member, tendon, self.stress[tendon])

    def _materials(self) -> None:
        self.work.heading("Creep and shrinkage of the concrete")
        self.nu = self.member.creep_and_shrinkage.creep
        self.s = self.member.creep_and_shrinkage.shrinkage
        for action in self.member.loads.permanent:
            self.member.creep_and_shrinkage.creep_from(action.age)

    def _steel(self) -> None:
        member = self.member
        work = self.work
        section = self.member.section
        tendons = self.member.tendons
        self.heading("Section after transfer")
        self.has_steel: Mask = np.any([tendon.areas > 0 for tendon in tendons], axis=0)
        self.area = member.steel_area
        self.e = member.eccentricity
        self.es = self.of_all("E_pm", "Modulus of all steel", [tendon.modulus for tendon in tendons])
        self.fso = self.of_all("f_so", "Stress of all steel after transfer", list(self.stress.values()))
        self.lr = self.of_all("L_rm", "Intrinsic relaxation of all steel", list(self.relaxation.values()))
        gyration = section.inertia / section.area
        self.r2 = work.formula("r_2", "Square of the radius of gyration", gyration, AREA, "Definition")
        self.alpha = work.formula(
            "alpha", "Eccentricity factor", equations.alpha(self.e, self.r2), NUMBER, f"{TGD} eq. 5"
        )

    def of_all(self, name: str, title: str, values: list[Term]) -> Term:
        """A stress of each tendon, as that of the one tendon that stands for them."""
        if len(values) == 1:
            return values[0]
        alike = all(np.ndim(each.value) == 0 and each.value == values[0].value for each in values)
        value = values[0].value if alike else self.member.mean(values)
        return self.work.numeric(name, title, value, STRESS, "Mean by steel area")

    def _constants(self, title: str, suffix: str, modulus: Symbol) -> tuple[Symbol, Symbol]:
        work = self.work
        end = f"_{suffix}" if suffix else ""
        n = work.formula(f"n{end}", "Modular ratio", equations.n(self.es, modulus), NUMBER, f"{TGD} eq. 3")
        self.heading(title, self.has_steel)
        ratio = equations.xi(self.member.section.area, self.alpha, n, self.area)
        xi = work.formula(f"xi{end}", "Steel area parameter", ratio, NUMBER, f"{TGD} eq. 6")
        self.heading(title)
        return n, xi

    def _first(self) -> SustainedStress:
        member = self.member
        work = self.work
        bars = self.shortening.rebar
        modulus = self.member.modulus_at_transfer
        title = "Section after transfer"
        n, xi = self._constants(title, "", modulus)
        work.heading(title)
        self.prestress = prestress_of(member, "o", "after transfer", list(self.stress.items()))
        self.heading(title)
        load = Action("", member.loads.self_weight.moment + bars.moment, member.loads.self_weight.axial + bars.axial)
        moment = load.moment + self.prestress.secondary
        axial = load.axial + self.prestress.thrust
        stress = equations.f_co(self.alpha, self.prestress.force, axial, moment, self.e, self.r2, member.section.area)
        fco = work.formula("f_co", "Concrete stress at the steel after transfer", stress, STRESS, f"{TGD} eq. 4")
        return SustainedStress("", modulus, n, xi, self.nu, fco, load)

    def _later(self, suffix: str, event: LastingAction) -> SustainedStress:
        member = self.member
        work = self.work
        age = event.age
        when = "just after transfer" if age is None else f"at {age:g} d"
        title = f"Permanent loads {when}"
        work.heading(title)
        released = [action for action in self._given_back if action.stage is member.schedule.after(event)]
        loads = [*member.loads.superimposed(event.loads), *on_each_section(member, suffix, released)]
        load = member.loads.sum(suffix, f"the loads {when}", loads)
        modulus = member.modulus_at_transfer if age is None else member.concrete.modulus
        self.heading(title)
        n, xi = (self.first.n, self.first.xi) if age is None else self._constants(title, suffix, modulus)
        stress = equations.f_co(self.alpha, ZERO, load.axial, load.moment, self.e, self.r2, member.section.area)
        fco = self._with_steel(suffix, stress, xi)
        return SustainedStress(suffix, modulus, n, xi, member.creep_and_shrinkage.creep_from(age), fco, load)

    def _with_steel(self, suffix: str, stress: Term, xi: Symbol) -> Symbol:
        """The stress of later loads. On a transformed section the steel has already taken its share of them."""
        work = self.work
        if self.member.definition.transformed_section:
            return work.formula(f"f_co{suffix}", "Their concrete stress at the steel", stress, STRESS, f"{TGD} eq. 4")
        title = "Their stress in plain concrete at the steel"
        fci = work.formula(f"f_ci{suffix}", title, stress, STRESS, f"{TGD} eq. 15")
        shared = self.where_steel_acts(equations.restrained_by_steel(fci, xi), fci)
        return work.formula(f"f_co{suffix}", "The same, once the steel has its share", shared, STRESS, f"{TGD} eq. 14")

    def _state_limits(self) -> None:
        member = self.member
        work = self.work
        work.assume(f"The creep coefficient ν of {TGD} is written φ here, and their shrinkage s is written ε_sh.")
        if len(member.tendons) > 1:
            work.assume("For creep and shrinkage all tendons count as one, at their centroid. Each relaxes by itself.")
        if self.later:
            work.assume(
                "Permanent loads are superposed, each with the creep of its age. Those later than transfer meet the "
                "28-day modulus. Their elastic change of the steel stress is counted."
            )
        if member.structure.continuous:
            work.assume("The losses use the secondary moment at transfer. Its later change does not act back on them.")
        if any(tendon.unbonded for tendon in member.tendons):
            done = "An unbonded tendon is given the mean along it of the losses of bonded steel."
            work.warn("outside-range", f"The equations of {TGD} are for bonded steel. {done}")
        if member.schedule.stressed_after_transfer:
            done = "Creep and shrinkage are counted as if all were stressed at transfer, which overstates them."
            work.warn("outside-range", f"This method has one age of stressing, but some tendons are later. {done}")
        if member.document.rebar:
            left_out = "Its restraint of creep and shrinkage is left out."
            work.warn("ignored-rebar", f"Mild steel counts only in the elastic shortening. {left_out}")

    def creep_of_loads(self) -> Term:
        return total(stress.free_creep for stress in self.later)

    def elastic_gain(self) -> dict[str, Term]:
        """The part for the instantaneous change under permanent loads, if there are any."""
        if not self.later:
            return {}
        loss = total(stress.n * stress.fco for stress in self.later)
        title = "Elastic loss from permanent loads"
        return {"elastic_gain": self.work.formula("EG", title, loss, STRESS, f"{TGD} eq. 14", "A gain is negative.")}

    def fictitious_force(self, stress: SustainedStress) -> Term:
        """What the steel gains as a load comes on. A load on a transformed section is already less by that."""
        if self.member.definition.transformed_section:
            return ZERO
        force = self.where_steel_acts(-(self.area * stress.n * stress.fco))
        name, title = f"P_o{stress.suffix}", f"Force that the steel gains from {stress.load.name}"
        return self.evened_out(self.work.formula(name, title, force, FORCE, f"{TGD} eq. 13"))

    def evened_out(self, effect: Symbol) -> Symbol:
        """An effect of a change of steel force, with that change evened out along each unbonded tendon."""
        member = self.member
        if all(not tendon.unbonded for tendon in member.tendons):
            return effect
        each = np.where(self.has_steel, effect.value / self.area.value, 0)
        value = sum(t.areas * (t.mean(each) if t.unbonded else each) for t in member.tendons)
        title = "The same, evened out along unbonded steel"
        return self.work.numeric(f"{effect.name}u", title, value, effect.kind, "Simpson's rule")

    def outcome(self, shared: Mapping[str, Term], reduction: Term | None, equation: str) -> Outcome:
        """`shared` are the parts of all steel as one. Each tendon's own relaxation is multiplied by `reduction`."""
        losses = []
        for tendon, lost in self.shortening.losses.items():
            tendon.heading("total loss")
            relaxed: Term = self.relaxation[tendon]
            if reduction is not None:
                relaxed = self.work.formula(
                    "RE", "Loss by relaxation", reduction * relaxed, STRESS, f"{TGD} {equation}"
                )
            parts = {"creep": shared["creep"], "shrinkage": shared["shrinkage"], "relaxation": relaxed, **shared}
            if tendon.unbonded:
                parts = {key: self._mean(tendon, key, part) for key, part in parts.items()}
            if self.bed[tendon] is not ZERO:
                whole = self.bed[tendon] + parts["relaxation"]
                title = "Loss by relaxation, with that in the bed"
                parts["relaxation"] = self.work.formula("RE_t", title, whole, STRESS, "Sum")
            parts = {"elastic_shortening": lost, **parts}
            losses.append(final_stress(self.member, tendon, self.stress[tendon], parts, self.bed[tendon]))
        return Outcome(losses, LOSS_NAMES, self.shortening)

    @staticmethod
    def _mean(tendon: StressedTendon, key: str, part: Term) -> Term:
        name, words = MEANS[key]
        return tendon.averaged(name, f"Mean loss by {words} along the tendon", part) if np.ndim(part.value) else part


def _is_loaded_later(document: Document) -> bool:
    later = any(load.kind == "permanent" and load.age not in (None, document.ages.transfer) for load in document.loads)
    return later or any(support.until_age or support.settlement_age for support in document.supports or [])


def required_inputs(document: Document, options: Options) -> Iterator[str]:
    given = document.given
    ages = ("ages.transfer", "ages.final")
    if given.creep_coefficient is None or given.shrinkage is None or _is_loaded_later(document):
        yield from ("humidity", "section.volume_to_surface", *ages)
    if given.shrinkage is None:
        yield "ages.curing_ends"
    if given.relaxation is None:
        yield from ages
