"""A composite deck, which eq. 5.46 does not know: the period before its casting, and its own shrinkage."""

import numpy as np

from losses.methods.en_1992.long_term import Period
from losses.staging.member import Member
from losses.structure.cross_section import Composite
from losses.units.kinds import AGE, FORCE, NUMBER
from losses.working.terms import Symbol, Term


def before_deck(member: Member, deck: Composite) -> tuple[Symbol, Period]:
    """The age at casting, and what acts until then."""
    work = member.work
    concrete = member.concrete
    until = " before the deck"
    cast = work.given("t_d", "Age at the casting of the deck", deck.cast, AGE)
    model = concrete.model
    creep = model.creep(cast, concrete.transfer)
    reference = model.creep_reference
    given = member.document.given
    if given.creep_coefficient is not None or given.specific_creep is not None:
        whole = work.formula(
            "phi_m", "Modelled creep coefficient", model.final_creep(concrete.transfer), NUMBER, reference
        )
        creep = member.creep_and_shrinkage.creep * creep / whole
        reference = f"Given, scaled by {reference}"
    phi = work.formula("phi_b", f"Creep coefficient{until}", creep, NUMBER, reference)
    early = member.loads.superimposed(member.schedule.before_deck.loads)
    loads = [member.loads.self_weight, member.loads.sum("sdb", "the loads before the deck", early)]
    return cast, Period("b", until, phi, _shrinkage_until(member, cast, "b", until), loads)


def _shrinkage_until(member: Member, age: Symbol, suffix: str, until: str) -> Symbol:
    work = member.work
    concrete = member.concrete
    reference = member.concrete.model.shrinkage_reference
    title = f"Shrinkage from casting to {age.value:g} d"
    then = work.formula(f"epsilon_cs{suffix}", title, concrete.model.shrinkage(age), NUMBER, reference)
    title = f"Shrinkage from casting to {concrete.transfer.value:g} d"
    strain = then - work.formula("epsilon_csi", title, concrete.model.shrinkage(concrete.transfer), NUMBER, reference)
    if member.document.given.shrinkage is not None:
        whole = concrete.model.final_shrinkage(concrete.transfer, False)
        if np.all(whole.value):
            strain = member.creep_and_shrinkage.shrinkage * strain / whole
            reference = f"Given, scaled by {reference}"
    return work.formula(f"epsilon_sh{suffix}", f"Shrinkage strain{until}", strain, NUMBER, reference)


def shrinkage_force(member: Member, deck: Composite) -> Term:
    """The tension that holds the deck to the shrinkage of the member, eased by the deck's creep."""
    work = member.work
    concrete = deck.concrete
    model = concrete.model
    work.heading("Differential shrinkage of the deck")
    acts = work.given("t_c", "Age at which the deck starts to act", deck.age, AGE)
    girder = member.creep_and_shrinkage.shrinkage - _shrinkage_until(member, acts, "c", " before the deck acts")
    own = concrete.formula(
        "epsilon_sh", "Shrinkage", model.final_shrinkage(concrete.transfer, False), NUMBER, model.shrinkage_reference
    )
    excess = work.formula("epsilon_dif", "Its excess over the member's", own - girder, NUMBER, "Definition")
    phi = concrete.formula(
        "phi", "Creep coefficient", model.final_creep(concrete.transfer), NUMBER, model.creep_reference
    )
    force = excess * deck.area * concrete.modulus / (1 + 0.8 * phi)
    return work.formula(
        "P_dif", "Force that restrains that excess", force, FORCE, "Age-adjusted modulus, not a rule of the code"
    )
