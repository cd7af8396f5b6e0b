"""Shrinkage, relaxation and creep, each as if it acted alone: eq. 2 of Tadros, Ghali and Dilger (1975)."""

from losses.codes.aci_318 import ACI_318
from losses.methods.method import Method
from losses.methods.options import Options
from losses.methods.outcome import Outcome
from losses.methods.single_step.section import SOURCE, TGD, USES, Section, needs
from losses.staging.member import Member
from losses.units.kinds import STRESS
from losses.working.terms import total


def run(member: Member, options: Options) -> Outcome:
    section, work, equation = Section(member), member.work, f"{TGD} eq. 2"
    work.warn(
        "overestimate",
        "The plain sum ignores that each loss eases the others, so it overstates the loss after transfer: "
        f"by 37 % in the example of {TGD}",
    )
    section.heading("Losses over time")
    creep = section.first.nu * section.first.n * section.first.fco + section.creep_of_loads()
    parts = {
        "shrinkage": work.formula("SH", "Loss by shrinkage", section.s * section.es, STRESS, equation),
        "creep": work.formula("CR", "Loss by creep", creep, STRESS, equation),
        **section.elastic_gain(),
    }
    work.formula("L_t", "Loss after transfer", total([*parts.values(), section.lr]), STRESS, equation)
    return section.outcome(parts, None, "eq. 2")


METHOD = Method(
    name="sum-of-parts",
    title="Sum of parts",
    source=f"Eq. 2 of {SOURCE}",
    summary="Free shrinkage, free creep and intrinsic relaxation, simply added. A high estimate, for a quick check.",
    run=run,
    code=lambda options: ACI_318,
    uses=USES,
    needs=needs,
    refinement=2,
)
