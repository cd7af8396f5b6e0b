"""The method of ACI Committee 209 (1971), after Branson, in the form of eq. 23 of Tadros, Ghali and Dilger (1975)."""

import numpy as np

from losses.codes.aci.aci_318 import ACI_318
from losses.codes.tadros1975 import SOURCE, TGD, equations
from losses.methods.common.single_step import USES, SectionAfterTransfer, required_inputs
from losses.methods.method import Method
from losses.methods.options import Options
from losses.response.outcome import Outcome
from losses.staging.member import Member
from losses.units.kinds import STRESS
from losses.working.terms import Choice, total

EQ_23 = f"{TGD} eq. 23"


def run(member: Member, options: Options) -> Outcome:
    work = member.work
    section = SectionAfterTransfer(member)
    first = section.first
    section.heading("Losses over time")
    relaxation = equations.BRANSON_RELAXATION * section.lr
    free = section.free_shrinkage
    shrinkage = section.where_steel_acts(equations.restrained_by_steel(free, first.xi), free)
    shrinkage = work.formula("SH", "Loss by shrinkage", shrinkage, STRESS, EQ_23)
    free_creep = work.formula("CR_0", "Loss by creep, if the force stayed", first.free_creep, STRESS, EQ_23)
    if section.later:
        name, title = "L_0", "Loss after transfer, without the permanent loads"
    else:
        name, title = "L_t", "Loss after transfer"
    # The mean force has no meaning in steel that the losses leave slack, and the equation has a pole there.
    taut = section.fso.value > (shrinkage + relaxation).value + np.abs(free_creep.value)
    loss = equations.L_branson(shrinkage, relaxation, free_creep, section.fso)
    loss = Choice(taut, loss, shrinkage + relaxation + free_creep)
    loss = work.formula(name, title, loss, STRESS, EQ_23, "Solved for the loss.")
    creep = Choice(taut, equations.creep_branson(free_creep, loss, section.fso), free_creep) + section.creep_of_loads()
    parts = {
        "shrinkage": shrinkage,
        "creep": work.formula("CR", "Loss by creep", creep, STRESS, EQ_23),
        **section.elastic_gain(),
    }
    if section.later:
        work.formula("L_t", "Loss after transfer", total([*parts.values(), relaxation]), STRESS, "Sum")
    return section.outcome(parts, equations.BRANSON_RELAXATION, "eq. 23")


METHOD = Method(
    name="aci-209",
    title="ACI 209 (Branson)",
    source=f"ACI Committee 209 (SP-27, 1971), as eq. 23 of {SOURCE}",
    summary="One equation: creep under the mean force, shrinkage held back by the steel, and 3/4 of the relaxation.",
    belongs_to="aci-318",
    run=run,
    code=lambda options: ACI_318,
    uses=USES,
    required_inputs=required_inputs,
    refinement=2,
)
