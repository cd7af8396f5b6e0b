"""The method of ACI Committee 209 (1971), after Branson, in the form of eq. 23 of Tadros, Ghali and Dilger (1975)."""

from losses.codes.aci_318 import ACI_318
from losses.methods.method import Method
from losses.methods.options import Options
from losses.methods.outcome import Outcome
from losses.methods.single_step.section import SOURCE, TGD, USES, Section, needs
from losses.staging.member import Member
from losses.units.kinds import STRESS
from losses.working.terms import Constant, total

RELAXATION_FACTOR = Constant(0.75)


def run(member: Member, options: Options) -> Outcome:
    section, work, equation = Section(member), member.work, f"{TGD} eq. 23"
    first, relaxed = section.first, RELAXATION_FACTOR * section.lr
    section.heading("Losses over time")
    free = section.s * section.es
    held = section.restrained(free / (1 + 1 / first.xi), free)
    shrinkage = work.formula("SH", "Loss by shrinkage", held, STRESS, equation)
    crept = work.formula("CR_0", "Loss by creep, if the force stayed", first.nu * first.n * first.fco, STRESS, equation)
    solved = (shrinkage + relaxed + crept) / (1 + crept / (2 * section.fso))
    title = "Loss after transfer" + ", without the permanent loads" * bool(section.later)
    loss = work.formula("L_0" if section.later else "L_t", title, solved, STRESS, equation, "Solved for the loss.")
    creep = crept * (1 - loss / (2 * section.fso)) + section.creep_of_loads()
    parts = {
        "shrinkage": shrinkage,
        "creep": work.formula("CR", "Loss by creep", creep, STRESS, equation),
        **section.elastic_gain(),
    }
    if section.later:
        work.formula("L_t", "Loss after transfer", total([*parts.values(), relaxed]), STRESS, "Sum")
    return section.outcome(parts, RELAXATION_FACTOR, "eq. 23")


METHOD = Method(
    name="aci-209",
    title="ACI 209 (Branson)",
    source=f"ACI Committee 209 (SP-27, 1971), as eq. 23 of {SOURCE}",
    summary="One equation: creep under the mean force, shrinkage held back by the steel, and 3/4 of the relaxation.",
    run=run,
    code=lambda options: ACI_318,
    uses=USES,
    needs=needs,
    refinement=2,
)
