"""Article 5.9.3.2.3: elastic shortening."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from losses.arrays import TOUCHING, Array, ratio
from losses.codes.aashto import clause
from losses.codes.aashto import prestress as equations
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import (
    THRUST,
    compression_from,
    prestress_of,
    restrained,
    tendon_resultant,
    tension_from,
)
from losses.staging.shortening import NO_MILD_STEEL, Shortening
from losses.staging.successive import successive_shortening
from losses.structure.fields import stiffness_of
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.units.kinds import NUMBER, SECTION_MOMENT, STRESS
from losses.working.terms import ZERO, Symbol, Term

PRETENSIONED = clause("5.9.3.2.3a")
POST_TENSIONED = clause("5.9.3.2.3b")
NAME = "Delta_f_pES"
TITLE = "Loss by elastic shortening"


def elastic_shortening(member: Member, before: Mapping[StressedTendon, Symbol]) -> Shortening:
    """`before` holds each tendon's stress just before transfer."""
    strands = [tendon for tendon in member.tendons if not tendon.post_tensioned]
    extents = {(tendon.layout.bonded, tendon.temporary) for tendon in member.tendons}
    if not strands and len(member.schedule.stressings) == len(extents) == 1:
        return Shortening.at_once(_in_turn(member))
    if len(strands) < len(member.tendons):
        member.work.assume(
            "The tendons differ in system, age or extent, which (N − 1) / 2N does not cover. Each loses the strain "
            "that later ones cause."
        )
    if not strands:
        return successive_shortening(member, POST_TENSIONED)
    release = Release(member, {tendon: before[tendon] for tendon in strands})
    if release.alone:
        return Shortening.at_once(dict.fromkeys(strands, release.loss))
    shortening = successive_shortening(member, POST_TENSIONED if release.mixed else PRETENSIONED, release.stress_at)
    return replace(shortening, rebar_at_transfer=release.at_one_centroid)


class Release:
    """The closed form takes the pretensioned steel as one tendon. Each group then has the stress of its own level."""

    def __init__(self, member: Member, before: Mapping[StressedTendon, Symbol]) -> None:
        self.member = member
        self.work = member.work
        self.strands = strands = list(before)
        self.where = np.any([tendon.present for tendon in strands], axis=0)
        self.mixed = len(strands) < len(member.tendons)
        #: Whether the strands are the steel of `member.steel_area`, which leaves out temporary tendons.
        self.all_steel = not self.mixed and not any(tendon.temporary for tendon in strands)
        work = member.work
        section = member.section
        work.heading("Elastic shortening", self.where)
        if self.all_steel:
            area = member.steel_area
            e = member.eccentricity
        else:
            area = work.numeric("A_pr", "Pretensioned steel", sum(t.areas for t in strands), kinds.AREA, "Sum")
            e = self._mean("e_pr", "Its eccentricity", [tendon.e for tendon in strands])
        self.modulus = self._mean("E_pr", "Modulus of the pretensioned steel", [t.modulus for t in strands])
        if len({stress.value for stress in before.values()}) == 1:
            force = area * self._mean("f_pbt", "Its stress before transfer", list(before.values()))
            primary = -force * e
            of_prestress = equations.es_prestress(force, e, section.area, section.inertia)
        else:
            force, primary = tendon_resultant(member, "bt", "before transfer", list(before.items()))
            of_prestress = equations.es_prestress_off_centroid(force, primary, e, section.area, section.inertia)
        stiffness = equations.es_denominator(
            area, e, section.area, section.inertia, member.modulus_at_transfer, self.modulus
        )
        moment = member.loads.self_weight.moment
        self.stage = member.schedule.after_first_stressing
        if member.structures.at(self.stage).continuous:
            self._warn_of_continuity()
            held = restrained(member, "r", force, primary, self._reactions(force, primary, area, e), self.stage)
            moment = moment + held.secondary
            of_prestress = of_prestress + (member.loads.self_weight.axial + held.thrust) * section.inertia
        closed = equations.delta_f_pES_pretensioned(of_prestress, e, moment, section.area, stiffness)
        #: Whether the closed form is the loss of every tendon.
        self.alone = not self.mixed and all(self._alike(each, strands[0]) for each in strands)
        name, title = (NAME, TITLE) if self.alone else ("Delta_f_pESr", "Loss at the centroid of the strands")
        self.loss = work.formula(name, title, closed, STRESS, PRETENSIONED, "In closed form: no iteration is needed.")
        if self.alone:
            return
        self.e = e
        stress = self.loss * member.modulus_at_transfer / self.modulus
        self.stress = work.formula("f_cgr", "Concrete stress there after release", stress, STRESS, PRETENSIONED)
        self.net_moment: Term = ZERO
        self.at_one_centroid = NO_MILD_STEEL
        if not all(np.array_equal(each.e.value, strands[0].e.value) for each in strands):
            net = primary + area * self.loss * e + moment
            self.net_moment = work.formula("M_net", "Net moment after release", net, SECTION_MOMENT, "Statics")
            self.at_one_centroid = self._at_one_centroid()

    def _warn_of_continuity(self) -> None:
        if len(self.stage.supports) > 2 and not self.stage.joints:
            why = "The member is taken as continuous from transfer, not as a row of girders made continuous later."
            self.work.warn("outside-range", f"{why} If it is such a row, give its joints.")

    @staticmethod
    def _alike(one: StressedTendon, other: StressedTendon) -> bool:
        return one.modulus.value == other.modulus.value and np.array_equal(one.e.value, other.e.value)

    def _at_level(self, tendon: StressedTendon) -> Term:
        return self.stress - self.net_moment * (tendon.e - self.e) / self.member.section.inertia

    def stress_at(self, tendon: StressedTendon) -> Symbol:
        title = "Concrete stress at this group after release"
        return self.work.formula("f_cs", title, self._at_level(tendon), STRESS, PRETENSIONED)

    def _at_one_centroid(self) -> Action:
        """With it, the concrete's stresses at transfer are those of the closed form, from which the groups lose."""
        member = self.member
        moment = np.zeros(len(member.grid))
        for tendon in self.strands:
            loss = tendon.modulus / member.modulus_at_transfer * self._at_level(tendon)
            moment -= np.where(tendon.present, tendon.areas * (loss * (tendon.e - self.e)).value, 0)
        reactions = member.structures.holding(self.stage, moment)
        thrust, restraint = member.structures.forces(reactions)
        title = "Moment that puts the groups' losses at their centroid"
        note = (
            "The closed form has the whole loss there, and so do the stresses at transfer. "
            "It is minus the sum of each group's area × loss × distance below that centroid."
        )
        if member.structures.at(self.stage).continuous or self.mixed:
            # Its restraint reaches beyond the strands, and so do the stresses that it enters.
            self.work.heading("Elastic shortening")
        bent = self.work.numeric("M_cg", title, moment + restraint, SECTION_MOMENT, "Sum", note=note)
        axial: Term = ZERO
        if member.structures.held_lengthwise:
            axial = self.work.numeric("N_cg", THRUST, thrust, kinds.FORCE, "Continuous beam")
        return Action("Strands as one", bent, axial, stage=self.stage, reactions=reactions)

    def _reactions(self, force: Term, primary: Term, area: Term, e: Term) -> Array:
        """Those that restrain the release, which the closed form needs. They are found with the steel bonded."""
        member = self.member

        def along_strands(values: Term) -> Array:
            return np.where(self.where, values.value, 0.0)

        steel = stiffness_of(along_strands(self.modulus * area), along_strands(e))
        weight = member.loads.self_weight
        sagging = member.along(weight.moment) + along_strands(primary)
        axial = member.along(weight.axial) + along_strands(force)
        beam = member.beam_at(self.stage).stiffened(steel)
        added = beam.holding(sagging, axial, weight.reactions[beam.structure.places])
        return member.structures.spread(beam.structure, added)

    def _mean(self, name: str, title: str, values: list[Symbol]) -> Symbol:
        if all(np.array_equal(value.value, values[0].value) for value in values) and not self.mixed:
            return values[0]
        areas = np.array([tendon.areas + 1e-12 * tendon.full_area.value * tendon.present for tendon in self.strands])
        each = np.array([np.where(t.present, value.value, 0) for t, value in zip(self.strands, values, strict=True)])
        mean = np.where(self.where, ratio((areas * each).sum(axis=0), areas.sum(axis=0)), values[0].value)
        return self.work.numeric(name, title, mean, values[0].kind, "Mean by steel area")


def _in_turn(member: Member) -> dict[StressedTendon, Term]:
    """Each tendon loses by the share of the steel that is stressed after it: (N - 1) / 2N on average."""
    work = member.work
    losses = dict[StressedTendon, Term]()
    areas = np.array([tendon.full_area.value for tendon in member.tendons])
    by_area = member.schedule.shares_stressed_later @ areas / areas.sum()
    shares = dict(zip(member.tendons, by_area.tolist(), strict=True))
    stresses = _jacked_stresses(member) if any(shares.values()) else {}
    for tendon, share in shares.items():
        tendon.heading("elastic shortening")
        if not share:
            losses[tendon] = work.lookup(NAME, TITLE, 0.0, STRESS, POST_TENSIONED, "No tendon is stressed after it.")
            continue
        title = "Share of the steel that is stressed later"
        if len(shares) == 1:
            number = work.given("N", "Number of tendons", tendon.number)
            later = work.formula("j", title, equations.j(number), NUMBER, POST_TENSIONED)
        else:
            note = "Over N equal tendons in turn, its mean is (N − 1) / 2N."
            later = work.numeric("j", title, share, NUMBER, "Order of stressing", note=note)
        loss = equations.delta_f_pES_post_tensioned(
            later, tendon.modulus, member.modulus_at_transfer, stresses["unbonded" if tendon.unbonded else "bonded"]
        )
        losses[tendon] = work.formula(NAME, TITLE, loss, STRESS, POST_TENSIONED)
    return losses


def _jacked_stresses(member: Member) -> dict[str, Symbol]:
    """The concrete stress that the article takes for bonded and for unbonded tendons."""
    work = member.work
    tendons = member.tendons
    found = {}
    work.heading("Elastic shortening", member.prestressed)
    prestress = prestress_of(member, "i", "after set", [(t, t.after_set) for t in tendons])
    e = member.eccentricity
    stress = compression_from(member, prestress, e) - tension_from(member, e, member.loads.self_weight)
    stress = work.formula("f_cgi", "Concrete stress at the steel after set", stress, STRESS, POST_TENSIONED)
    if any(tendon.system == "bonded" for tendon in tendons):
        x = member.grid.x[member.governing[0]]
        value = float(member.along(stress)[member.prestressed & (np.abs(member.grid.x - x) < TOUCHING)].mean())
        note = f"At x = {work.show(x, kinds.POSITION)}; the mean of both sides where it jumps."
        found["bonded"] = work.numeric("f_cgg", "Its governing value", value, STRESS, POST_TENSIONED, note=note)
    if any(tendon.unbonded for tendon in tendons):
        found["unbonded"] = tendons[0].averaged("f_cgm", "Its mean along the tendons", stress)
    return found
