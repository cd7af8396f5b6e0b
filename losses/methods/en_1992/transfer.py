"""EN 1992-1-1:2004 5.10.4 and 5.10.5: the losses in the bed, and the elastic loss."""

from collections.abc import Mapping

from losses.codes.en1992 import CODE
from losses.materials.laws import RelaxationLaw
from losses.methods.common.relaxation import bed_time
from losses.methods.en_1992 import heat_curing
from losses.methods.en_1992.options import En1992Options
from losses.staging.elastic import stress_elastically
from losses.staging.member import Member
from losses.staging.shortening import Shortening, elastic_shortening
from losses.staging.successive import successive_shortening
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AGE, STRESS
from losses.working.terms import ZERO, Term


def in_bed(
    member: Member, tendon: StressedTendon, law: RelaxationLaw, options: En1992Options, t_eq: Term
) -> dict[str, Term]:
    """The parts of a pretensioned tendon's loss before release. `t_eq` is the equivalent time of the heat curing."""
    work = member.work
    time = bed_time(member, tendon)
    if t_eq is not ZERO:
        time = work.formula("t_be", "Time of relaxation in the bed", time + t_eq, AGE, f"{CODE} 10.3")
    loss = law.loss(tendon.jacking, time)
    parts: dict[str, Term] = {
        "relaxation": work.formula("Delta_f_pR0", "Relaxation in the bed", loss, STRESS, law.reference)
    }
    if options.heat_curing and options.preheated:
        work.assume(f"The strands are preheated, and have no thermal loss ({CODE} 10.5.2).")
    elif options.heat_curing:
        parts["heat_curing"] = heat_curing.thermal_loss(tendon, options.heat_curing, options.initial_temperature)
    return parts


def elastic_loss(member: Member, before: Mapping[StressedTendon, Term], j: float | None) -> Shortening:
    """Release is solved by compatibility, from the stresses `before` it. Post-tensioning follows eq. 5.44."""
    jacked = [tendon.post_tensioned for tendon in member.tendons]
    reference = f"{CODE} eq. 5.44"
    if not any(jacked):
        return elastic_shortening(member, list(before.values()))
    if all(jacked):
        return successive_shortening(member, reference, j=j)
    released = [0.0 if tendon.post_tensioned else stress.value for tendon, stress in before.items()]
    solved = stress_elastically(member, released)

    def at_release(tendon: StressedTendon) -> Term:
        stress = solved.causes[tendon][0].strain * member.modulus_at_transfer.value
        return member.work.numeric(
            "f_cs", "Concrete stress at the tendon after release", stress, STRESS, "Compatibility"
        )

    return successive_shortening(member, reference, at_release, j)
