"""Elastic shortening as IS 1343 and EN 1992 eq. 5.44 take it: n times the concrete stress that later tendons cause.

The stress is that of the prestress alone, on the concrete section. Steel that is already anchored adds no stiffness.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from losses.arrays import Array, Values
from losses.staging.member import Member
from losses.staging.prestress import MINUS_THE_SUM, compression_from, reactions_of_tendons, restrained
from losses.staging.shortening import MAX_CAUSES, LaterLosses, Shortening, later_part, modular_ratio
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.record import Table
from losses.working.terms import ZERO, Term


class Cause(NamedTuple):
    """A tendon, and the share of its force that comes on once another is anchored."""

    tendon: StressedTendon
    share: float
    #: The age at which it is stressed, if that is later than the other's.
    later_age: float | None

    @property
    def force(self) -> Array:
        return self.share * self.tendon.areas * self.tendon.after_set.value


def successive_shortening(
    member: Member, reference: str, at_release: Callable[[StressedTendon], Term] | None = None, j: float | None = None
) -> Shortening:
    """`at_release` records the concrete stress that release causes at a pretensioned tendon.

    `j` is the share of the tendons of its own age that follows each post-tensioned one, in place of their order.
    """
    work, title = member.work, "Loss by elastic shortening"
    losses: dict[StressedTendon, Term] = {}
    later: dict[StressedTendon, Term] = dict.fromkeys(member.tendons, ZERO)
    by_age: dict[StressedTendon, LaterLosses] = {tendon: {} for tendon in member.tendons}
    for tendon, causes in _causes(member, j).items():
        tendon.heading("elastic shortening")
        stress = at_release(tendon) if at_release and not tendon.post_tensioned else ZERO
        if causes:
            stress = stress + _stress(member, tendon, causes, reference, j)
        if stress is ZERO:
            note = "No tendon is stressed after this one."
            losses[tendon] = work.lookup("Delta_f_pES", title, 0.0, kinds.STRESS, reference, note)
            continue
        n = modular_ratio(member, tendon)
        losses[tendon] = work.formula("Delta_f_pES", title, n * stress, kinds.STRESS, reference)
        by_age[tendon] = {
            age: n.value * _unrecorded_stress(member, tendon, [cause for cause in causes if cause.later_age == age])
            for age in dict.fromkeys(cause.later_age for cause in causes)
            if age is not None
        }
        later[tendon] = later_part(member, by_age[tendon], "As above, with those alone")
    if any(tendon.post_tensioned for tendon in member.tendons):
        work.assume(
            "A post-tensioned tendon loses the modular ratio times the mean, along it, of the concrete stress that "
            "later tendons cause at its level. The modulus is that at transfer throughout."
        )
    return Shortening(losses, later, by_age)


def _causes(member: Member, j: float | None) -> dict[StressedTendon, list[Cause]]:
    schedule = member.schedule
    jacked = [index for index in schedule.stressing_of if member.tendons[index].post_tensioned]
    causes = {}
    for held, tendon in enumerate(member.tendons):
        shares = schedule.shares_stressed_later[held].tolist()
        own_age = member.age_of(tendon)
        ages = {other: schedule.stressing_of[other].age for other in jacked}
        if j is not None and tendon.post_tensioned:
            shares = [j if ages.get(other, -1.0) == own_age else share for other, share in enumerate(shares)]
        causes[tendon] = [
            Cause(member.tendons[other], shares[other], None if ages[other] == own_age else ages[other])
            for other in jacked
            if shares[other]
        ]
    return causes


def _stress(member: Member, tendon: StressedTendon, causes: list[Cause], reference: str, j: float | None) -> Term:
    work, titles = member.work, ("Force of the tendons stressed later", "Its moment about the centroid")
    if [cause.tendon for cause in causes] == [tendon]:
        if j is None:
            number = work.given("N", "Number of tendons", tendon.number)
            title = "Mean share of them that is stressed later"
            share = work.formula("j", title, (number - 1) / (2 * number), kinds.NUMBER, reference)
        else:
            share = work.given("j", "Mean share of the prestress that comes later", j)
        force = work.formula("P_lt", titles[0], share * tendon.area * tendon.after_set, kinds.FORCE, "Definition")
        primary = work.formula("M_plt", titles[1], -force * tendon.e, kinds.SECTION_MOMENT, "Definition")
    else:
        note = ""
        if j is not None and tendon.post_tensioned:
            note = f"Of the tendons that are stressed at this one's age, the given share of {j:g} comes later."
        elif any(cause.share < 1 for cause in causes):
            note = "Of N tendons that are stressed in turn with this one, a share of (N − 1) / 2N comes later."
        forces, moments = _resultant(causes)
        force = work.numeric("P_lt", titles[0], forces, kinds.FORCE, "Sum", _table(causes), note)
        primary = work.numeric("M_plt", titles[1], -moments, kinds.SECTION_MOMENT, MINUS_THE_SUM)
    stage = member.stage_of(causes[-1].tendon)
    stress = compression_from(member, restrained(member, "lt", force, primary, _held(member, causes), stage), tendon.e)
    stress = work.formula("f_clt", "Concrete stress that they cause at this tendon", stress, kinds.STRESS, reference)
    return tendon.averaged("f_cltm", "Its mean along the tendon", stress) if tendon.post_tensioned else stress


def _unrecorded_stress(member: Member, tendon: StressedTendon, causes: list[Cause]) -> Values:
    force, hogging = _resultant(causes)
    if (reactions := _held(member, causes)) is not None:
        thrust, secondary = member.structures.forces(reactions)
        force, hogging = force + thrust, hogging - secondary
    stress = force / member.section.area.value + hogging * tendon.e.value / member.section.inertia.value
    return tendon.mean(stress) if tendon.post_tensioned else stress


def _held(member: Member, causes: list[Cause]) -> Array | None:
    """The reactions of each, on the structure on which it is stressed."""
    forces = [(cause.tendon, cause.force) for cause in causes]
    return reactions_of_tendons(member, forces, member.schedule.as_cast).get(False)


def _resultant(causes: list[Cause]) -> tuple[Array, Array]:
    forces = np.array([cause.force for cause in causes])
    return forces.sum(axis=0), (forces * [cause.tendon.e.value for cause in causes]).sum(axis=0)


def _table(causes: list[Cause]) -> Table:
    named = causes if len(causes) <= MAX_CAUSES else causes[: MAX_CAUSES - 1]
    rows = [(cause.tendon.name, cause.share, *_resultant([cause])) for cause in named]
    if others := causes[len(named) :]:
        force, moment = _resultant(others)
        rows.append(("All others", float(np.mean([cause.share for cause in others])), force, moment))
    columns = [("Share", kinds.NUMBER), ("Share × force after set", kinds.FORCE), ("× its e", kinds.SECTION_MOMENT)]
    return Table([("Tendon", None), *columns], rows)
