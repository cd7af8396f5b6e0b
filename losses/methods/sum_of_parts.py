"""Shrinkage, relaxation and creep, each as if it acted alone: eq. 2 of Tadros, Ghali and Dilger (1975)."""

from losses.codes.aci.aci_318 import ACI_318
from losses.codes.tadros1975 import SOURCE, TGD
from losses.methods.common.single_step import USES, SectionAfterTransfer, required_inputs
from losses.methods.method import Method
from losses.methods.options import Options
from losses.response.outcome import Outcome
from losses.staging.member import Member
from losses.units.kinds import STRESS
from losses.working.terms import total

EQ_2 = f"{TGD} eq. 2"


def run(member: Member, options: Options) -> Outcome:
    work = member.work
    section = SectionAfterTransfer(member)
    work.assume(
        "The plain sum ignores that each loss eases the others, so it overstates the loss after transfer: "
        f"by 37 % in the example of {TGD}",
    )
    section.heading("Losses over time")
    creep = section.first.free_creep + section.creep_of_loads()
    parts = {
        "shrinkage": work.formula("SH", "Loss by shrinkage", section.free_shrinkage, STRESS, EQ_2),
        "creep": work.formula("CR", "Loss by creep", creep, STRESS, EQ_2),
        **section.elastic_gain(),
    }
    work.formula("L_t", "Loss after transfer", total([*parts.values(), section.lr]), STRESS, EQ_2)
    return section.outcome(parts, None, "eq. 2")


METHOD = Method(
    name="sum-of-parts",
    title="Sum of parts",
    source=f"Eq. 2 of {SOURCE}",
    summary="Free shrinkage, free creep and intrinsic relaxation, simply added. A high estimate, for a quick check.",
    run=run,
    code=lambda options: ACI_318,
    uses=USES,
    required_inputs=required_inputs,
    refinement=2,
)
