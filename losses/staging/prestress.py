"""The lines of the working for tendons at given stresses: their force, their moments and the concrete's stress."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from losses.arrays import Array, Values
from losses.staging.actions import Action, over_supports
from losses.staging.member import Member
from losses.staging.schedule import Stage
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AREA, FORCE, LENGTH, SECTION_MOMENT, STRESS
from losses.working.record import Table
from losses.working.terms import ZERO, Symbol, Term

TendonStresses: TypeAlias = Sequence[tuple[StressedTendon, Term]]
#: How the moment of tendons follows from a table of force × e. A force below the centroid hogs.
MINUS_THE_SUM = "Minus the sum above"
THRUST = "Axial force that the supports add"


@dataclass(frozen=True)
class Prestress:
    """What tendons do to the section: a compression, its own moment, and that of the supports. Both are sagging."""

    force: Term
    primary: Term
    secondary: Term
    #: The compression that the supports add. It is negative where columns take some of the force.
    thrust: Term = ZERO
    reactions: Values = 0.0

    @property
    def axial(self) -> Term:
        """The compression that reaches the concrete."""
        return self.force + self.thrust

    @property
    def moment(self) -> Term:
        return self.primary + self.secondary


def prestress_of(
    member: Member, suffix: str, when: str, stresses: TendonStresses, stage: Stage | None = None
) -> Prestress:
    """Record the force and the moments of these tendons at these stresses.

    Each acts on the structure on which it is stressed. The supports that have left by the `stage`, and before a deck
    acts, have given back their share. By default that is the stage in which the last of these tendons is stressed.
    """
    force, primary = tendon_resultant(member, suffix, when, stresses)
    stage = stage or max((member.stage_of(tendon) for tendon, _ in stresses), key=lambda each: each.progress)
    reactions = reactions_of_tendons(member, forces_at(stresses), stage).get(False)
    return restrained(member, suffix, force, primary, reactions, stage)


def restrained(
    member: Member, suffix: str, force: Term, primary: Term, reactions: Array | None, stage: Stage
) -> Prestress:
    """Record what these reactions add to a prestress. There are none on a structure that is determinate."""
    if reactions is None:
        return Prestress(force, primary, ZERO)
    axial, moment = member.structures.forces(reactions)
    thrust: Term = ZERO
    if member.structures.held_lengthwise:
        thrust = member.work.numeric(f"N_s{suffix}", THRUST, axial, FORCE, "Continuous beam")
    return Prestress(force, primary, record_secondary_moment(member, suffix, moment, stage), thrust, reactions)


def forces_at(stresses: TendonStresses) -> list[tuple[StressedTendon, Array]]:
    """Each tendon with its force, which is nil where it does not reach."""
    return [(tendon, tendon.areas * np.where(tendon.present, stress.value, 0)) for tendon, stress in stresses]


def reactions_of_tendons(
    member: Member, forces: Sequence[tuple[StressedTendon, Array]], stage: Stage
) -> dict[bool, Array]:
    """The reactions that these tendon forces cause by a stage, by whether the composite section carries them."""
    structures = member.structures
    by_stressing: dict[object, list[tuple[StressedTendon, Array]]] = {}
    for tendon, force in forces:
        if key := member.restrained_on[tendon.layout.index]:
            by_stressing.setdefault(key, []).append((tendon, force))
    reactions: dict[bool, Array] = {}
    for together in by_stressing.values():
        origin = member.stage_of(together[0][0])
        lever = structures.lever(origin.composite)
        sagging = -np.sum([force * (tendon.e.value + lever) for tendon, force in together], axis=0)
        held = structures.holding(origin, sagging, sum(force for _, force in together))
        for composite, added in ((origin.composite, held), *structures.released(held, origin, stage).items()):
            reactions[composite] = reactions.get(composite, 0.0) + added
    return reactions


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


def record_secondary_moment(member: Member, suffix: str, moment: Array, stage: Stage | None = None) -> Symbol:
    table = over_supports(member.structures.at(stage or member.schedule.final), moment)
    return member.work.numeric(f"M_s{suffix}", "Secondary moment", moment, SECTION_MOMENT, "Continuous beam", table)


def compression_from(member: Member, prestress: Prestress, e: Term) -> Term:
    """The concrete stress from prestress, at an eccentricity."""
    return prestress.axial / member.section.area - prestress.moment * e / member.section.inertia


def tension_from(member: Member, e: Term, *actions: Action) -> Term:
    """The concrete tension from loads, at an eccentricity below the centroid of the non-composite section."""
    stress: Term = ZERO
    for action in actions:
        deck = member.deck if action.composite else None
        section, below = (deck.section, deck.eccentricity(e)) if deck else (member.section, e)
        stress = stress + action.moment * below / section.inertia - action.axial / section.area
    return stress
