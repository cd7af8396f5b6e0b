"""Elastic shortening by compatibility of strain, with its working."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from losses.arrays import Values
from losses.staging.actions import Action, over_supports
from losses.staging.elastic import ElasticStressing, ShorteningCause, stress_elastically
from losses.staging.member import Member
from losses.staging.prestress import tendon_resultant
from losses.staging.schedule import Stage
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.record import Table
from losses.working.terms import ZERO, Symbol, Term

HOW = "Compatibility"
MAX_CAUSES = 12


NO_MILD_STEEL = Action("Mild steel")
#: By the age of each later stressing, what it takes from one tendon.
LaterLosses: TypeAlias = Mapping[float, Values]


@dataclass(frozen=True)
class Shortening:
    """The loss of each tendon, and what the mild steel does to the concrete, at transfer and once all is stressed."""

    losses: dict[StressedTendon, Term]
    #: The part of each loss that is caused by tendons of a later age than the tendon's own.
    later: dict[StressedTendon, Term]
    #: That part, divided among those ages.
    by_age: Mapping[StressedTendon, LaterLosses]
    #: What acts on the concrete at transfer besides the tendons and the loads: as a rule, the mild steel alone.
    rebar_at_transfer: Action = NO_MILD_STEEL
    rebar: Action = NO_MILD_STEEL

    @classmethod
    def at_once(cls, losses: dict[StressedTendon, Term]) -> "Shortening":
        """Losses that each tendon has in full once the tendons of its own age are stressed."""
        return cls(losses, dict.fromkeys(losses, ZERO), {tendon: {} for tendon in losses})


def later_part(member: Member, by_age: LaterLosses, how: str) -> Term:
    """Record the part of a tendon's loss that tendons of a later age cause."""
    if not by_age:
        return ZERO
    table = Table([("Stressing at", kinds.AGE), ("Loss", kinds.STRESS)], list(by_age.items()))
    title = "Its part from tendons of a later age"
    value = sum(by_age.values())
    return member.work.numeric("Delta_f_pES2", title, value, kinds.STRESS, how, table if len(by_age) > 1 else None)


def elastic_shortening(member: Member, before: Sequence[Term] | None = None) -> Shortening:
    """`before` holds each tendon's stress just before transfer, where that is less than its stress after set."""
    work = member.work
    stresses = dict(zip(member.tendons, before or [tendon.after_set for tendon in member.tendons], strict=True))
    solved = stress_elastically(member, [stress.value for stress in stresses.values()])
    released = not any(tendon.post_tensioned for tendon in member.tendons)
    stress_at = _at_release(member, solved, stresses) if released else None
    losses: dict[StressedTendon, Term] = {}
    later: dict[StressedTendon, Term] = dict.fromkeys(member.tendons, ZERO)
    by_age = {tendon: _later_losses(tendon, causes) for tendon, causes in solved.causes.items()}
    for tendon, causes in solved.causes.items():
        tendon.heading("elastic shortening")
        title = "Loss by elastic shortening"
        if not causes:
            note = "No tendon is stressed after this one."
            losses[tendon] = work.lookup("Delta_f_pES", title, 0.0, kinds.STRESS, HOW, note)
            continue
        n = modular_ratio(member, tendon)
        stress = stress_at(tendon) if stress_at else _solved_stress(member, causes)
        losses[tendon] = work.formula("Delta_f_pES", title, n * stress, kinds.STRESS, HOW)
        later[tendon] = later_part(member, by_age[tendon], HOW)
    if not released:
        work.assume(
            "Post-tensioned tendons slide until all of their age are stressed, so that each loses the mean concrete "
            "strain along it. Self weight comes on with the first. The modulus is that at transfer throughout."
        )
    first = _rebar(member, "0", "at transfer", solved.first_strain, member.schedule.after_first_stressing)
    whole = first
    if len(member.schedule.stressings) > 1:
        whole = _rebar(
            member, "1", "after the last stressing", solved.last_strain, member.schedule.after_last_stressing
        )
    return Shortening(losses, later, by_age, first, whole)


def _later_losses(tendon: StressedTendon, causes: Sequence[ShorteningCause]) -> LaterLosses:
    losses: dict[float, Values] = {}
    for cause in causes:
        if (age := cause.event.age) is not None and tendon.layout.index not in cause.event.tendons:
            losses[age] = losses.get(age, 0.0) + cause.strain * tendon.modulus.value
    return losses


def modular_ratio(member: Member, tendon: StressedTendon) -> Symbol:
    ratio = tendon.modulus / member.modulus_at_transfer
    return member.work.formula("n_i", "Modular ratio at transfer", ratio, kinds.NUMBER, "Definition")


def names(member: Member, tendons: Sequence[int]) -> str:
    """Some tendons in a few words, for a table."""
    if len(tendons) < 4:
        return ", ".join(member.tendons[index].name for index in tendons)
    return f"{member.tendons[tendons[0]].name} and {len(tendons) - 1} more"


def _solved_stress(member: Member, causes: list[ShorteningCause]) -> Symbol:
    rows = [(names(member, cause.jacked), cause.strain * member.modulus_at_transfer.value) for cause in causes]
    shown = rows
    if len(rows) > MAX_CAUSES:
        shown = [*rows[: MAX_CAUSES - 1], ("All others", sum(stress for _, stress in rows[MAX_CAUSES - 1 :]))]
    table = Table([("From stressing", None), ("Concrete stress", kinds.STRESS)], shown)
    title = "Concrete stress at the tendon, added once it is held"
    note = "While it slides, the mean along it. Steel that is already anchored takes its share."
    return member.work.numeric("f_cs", title, sum(stress for _, stress in rows), kinds.STRESS, HOW, table, note)


def _at_release(
    member: Member, solved: ElasticStressing, stresses: dict[StressedTendon, Term]
) -> Callable[[StressedTendon], Symbol]:
    """Where all steel is pretensioned, the transformed section gives the solution in closed form."""
    work, section, how = member.work, member.section, "Transformed section"
    work.heading("Release", member.prestressed)
    force, primary = tendon_resultant(member, "i", "before release", list(stresses.items()))
    added, first, second = _transformed_steel(member)
    area = work.formula("A_t", "Transformed area", section.area + added, kinds.AREA, how)
    shift = work.formula("e_t", "Its centroid below that of the concrete", first / area, kinds.LENGTH, how)
    inertia = work.formula("I_t", "Its second moment", section.inertia + second - area * shift**2, kinds.INERTIA, how)
    structure = member.structures.at(member.schedule.after_first_stressing)
    taken, held = solved.first_restraint
    if member.structures.held_lengthwise:
        force += member.loads.self_weight.axial
        force += work.numeric("N_r", "Axial force that the supports add at release", taken, kinds.FORCE, HOW)
    net = primary + force * shift + member.loads.self_weight.moment
    if structure.continuous:
        title = "Moment that the inner supports add at release"
        net += work.numeric("M_r", title, held, kinds.SECTION_MOMENT, HOW, over_supports(structure, held))
    moment = work.formula("M_t", "Net moment about that centroid", net, kinds.SECTION_MOMENT, how)

    def stress_at(tendon: StressedTendon) -> Symbol:
        stress = force / area - moment * (tendon.e - shift) / inertia
        return work.formula("f_cs", "Concrete stress at the tendon after release", stress, kinds.STRESS, how)

    return stress_at


def _transformed_steel(member: Member) -> tuple[Term, Term, Term]:
    """The sums of n A, n A e and n A e² over all steel."""
    work, modulus, bars = member.work, member.modulus_at_transfer.value, member.document.rebar
    if len(member.tendons) == 1 and not bars:
        tendon = member.tendons[0]
        area = modular_ratio(member, tendon) * tendon.area
        return area, area * tendon.e, area * tendon.e**2
    steel: list[tuple[str, float, Values, Values]]
    steel = [(t.name, t.modulus.value / modulus, t.areas, t.e.value * t.present) for t in member.tendons]
    steel += [
        ("Mild steel", bar.modulus / modulus, bar.area, member.section.centroid.value - bar.height(member.shape.depth))
        for bar in bars
    ]
    table = Table([("Steel", None), ("n", kinds.NUMBER), ("A", kinds.AREA), ("e", kinds.LENGTH)], steel)
    sums = [sum(n * area * e**power for _, n, area, e in steel) for power in range(3)]
    return (
        work.numeric("A_n", "Sum of n A over all steel", sums[0], kinds.AREA, "Sum", table),
        work.numeric("S_n", "Sum of n A e", sums[1], kinds.FIRST_MOMENT, "Sum above"),
        work.numeric("I_n", "Sum of n A e²", sums[2], kinds.INERTIA, "Sum above"),
    )


def _rebar(member: Member, suffix: str, when: str, strain: Values, stage: Stage) -> Action:
    """Compressed bars pull on the concrete."""
    work, rows = member.work, []
    for bar in member.document.rebar:
        e = member.section.centroid.value - bar.height(member.shape.depth)
        stress = bar.modulus * (strain[0] + strain[1] * e)
        rows.append((bar.area, e, stress, bar.area * stress))
    if not rows:
        return NO_MILD_STEEL
    work.heading("Mild steel")
    table = Table([("Area", kinds.AREA), ("e", kinds.LENGTH), ("Stress", kinds.STRESS), ("Force", kinds.FORCE)], rows)
    force = work.numeric(f"N_r{suffix}", f"Compression in it {when}", sum(r[3] for r in rows), kinds.FORCE, HOW, table)
    moment: Values = sum(row[3] * row[1] for row in rows)
    stage = replace(stage, composite=False)
    reactions = member.structures.holding(stage, moment, -force.value)
    thrust, restraint = member.structures.forces(reactions)
    title = "Its moment about the centroid"
    if member.structures.at(stage).continuous:
        title += ", with the supports' restraint"
    bent = work.numeric(f"M_r{suffix}", title, moment + restraint, kinds.SECTION_MOMENT, "Sum above")
    axial = -force
    if member.structures.held_lengthwise:
        axial += work.numeric(f"N_sr{suffix}", "Axial force that the supports add", thrust, kinds.FORCE, HOW)
    return Action("Mild steel", bent, axial, stage=stage, reactions=reactions)
