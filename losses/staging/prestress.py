"""The lines of the working for tendons at given stresses: their force, their moments and the concrete's stress."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from losses.arrays import Array
from losses.staging.actions import Action, over_supports
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AREA, FORCE, LENGTH, SECTION_MOMENT, STRESS
from losses.working.record import Table
from losses.working.terms import ZERO, Symbol, Term

TendonStresses: TypeAlias = Sequence[tuple[StressedTendon, Term]]
#: How the moment of tendons follows from a table of force × e. A force below the centroid hogs.
MINUS_THE_SUM = "Minus the sum above"


@dataclass(frozen=True)
class Prestress:
    """What tendons do to the section: a compression, its own moment, and that of the supports. Both are sagging."""

    force: Term
    primary: Term
    secondary: Term

    @property
    def moment(self) -> Term:
        return self.primary + self.secondary


def prestress_of(member: Member, suffix: str, when: str, stresses: TendonStresses) -> Prestress:
    """Record the force and the moments of these tendons at these stresses."""
    force, primary = tendon_resultant(member, suffix, when, stresses)
    return Prestress(force, primary, secondary_moment(member, suffix, primary))


def tendon_resultant(member: Member, suffix: str, when: str, stresses: TendonStresses) -> tuple[Term, Term]:
    """Record their force, and its sagging moment about the centroid."""
    work = member.work
    force_title = f"Prestressing force {when}"
    moment_title = "Moment of that force about the centroid"
    if len(member.tendons) == 1 and stresses[0][0].present.all():
        tendon, stress = stresses[0]
        force = work.formula(f"P_{suffix}", force_title, tendon.area * stress, FORCE, "Definition")
        return force, work.formula(f"M_p{suffix}", moment_title, -force * tendon.e, SECTION_MOMENT, "Definition")
    # A stress means nothing where its tendon does not reach, and need not be finite there.
    held = [(tendon, np.where(tendon.present, stress.value, 0)) for tendon, stress in stresses]
    rows = [(t.name, t.areas, f, t.areas * f, t.e.value * t.present, t.areas * f * t.e.value) for t, f in held]
    columns = [("Tendon", None), ("Area", AREA), ("Stress", STRESS), ("Force", FORCE)]
    table = Table([*columns, ("e", LENGTH), ("Force × e", SECTION_MOMENT)], rows)
    force = work.numeric(f"P_{suffix}", force_title, sum(row[3] for row in rows), FORCE, "Sum", table)
    return force, work.numeric(
        f"M_p{suffix}", moment_title, -sum(row[5] for row in rows), SECTION_MOMENT, MINUS_THE_SUM
    )


def secondary_moment(member: Member, suffix: str, primary: Term) -> Term:
    """Record the sagging moment with which the supports restrain a primary moment."""
    if not member.structure.continuous:
        return ZERO
    return record_secondary_moment(member, suffix, member.beam.restraint(member.along(primary)))


def record_secondary_moment(member: Member, suffix: str, moment: Array) -> Symbol:
    table = over_supports(member.structure, moment)
    return member.work.numeric(f"M_s{suffix}", "Secondary moment", moment, SECTION_MOMENT, "Continuous beam", table)


def compression_from(member: Member, prestress: Prestress, e: Term) -> Term:
    """The concrete stress from prestress, at an eccentricity."""
    return prestress.force / member.section.area - prestress.moment * e / member.section.inertia


def tension_from(member: Member, e: Term, *actions: Action) -> Term:
    """The concrete tension from loads, at an eccentricity below the centroid of the non-composite section."""
    stress: Term = ZERO
    for action in actions:
        deck = member.deck if action.composite else None
        section, below = (deck.section, deck.eccentricity(e)) if deck else (member.section, e)
        stress = stress + action.moment * below / section.inertia - action.axial / section.area
    return stress
