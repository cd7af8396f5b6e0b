"""A composite deck, which eq. 5.46 does not know: the period before its casting, and its own shrinkage."""

from losses.methods.eurocode.long_term import Period
from losses.staging.member import Member
from losses.structure.cross_section import Composite
from losses.units.kinds import AGE, FORCE, NUMBER
from losses.working.terms import Symbol, Term


def before_deck(member: Member, deck: Composite) -> tuple[Symbol, Period]:
    """The age at casting, and what acts until then."""
    work, mix, until = member.work, member.mix, " before the deck"
    cast, model = work.given("t_d", "Age at the casting of the deck", deck.cast, AGE), mix.model
    creep, reference = model.creep(cast, mix.transfer), model.creep_reference
    given = member.document.given
    if given.creep_coefficient is not None or given.specific_creep is not None:
        whole = work.formula("phi_m", "Modelled creep coefficient", model.final_creep(mix.transfer), NUMBER, reference)
        creep, reference = member.supply.creep * creep / whole, f"Given, scaled by {reference}"
    phi = work.formula("phi_b", f"Creep coefficient{until}", creep, NUMBER, reference)
    early = [action for action in member.loads.permanent if (action.age or 0) < deck.cast]
    loads = [member.loads.self_weight, member.loads.sum("sdb", "the loads before the deck", early)]
    return cast, Period("b", until, phi, _shrinkage_until(member, cast, "b", until), loads)


def _shrinkage_until(member: Member, age: Symbol, mark: str, until: str) -> Symbol:
    work, mix, reference = member.work, member.mix, member.mix.model.shrinkage_reference
    title = f"Shrinkage from casting to {age.value:g} d"
    then = work.formula(f"epsilon_cs{mark}", title, mix.model.shrinkage(age), NUMBER, reference)
    title = f"Shrinkage from casting to {mix.transfer.value:g} d"
    strain = then - work.formula("epsilon_csi", title, mix.model.shrinkage(mix.transfer), NUMBER, reference)
    if member.document.given.shrinkage is not None and (whole := mix.model.final_shrinkage(mix.transfer, False)).value:
        strain, reference = member.supply.shrinkage * strain / whole, f"Given, scaled by {reference}"
    return work.formula(f"epsilon_sh{mark}", f"Shrinkage strain{until}", strain, NUMBER, reference)


def shrinkage_force(member: Member, deck: Composite) -> Term:
    """The tension that holds the deck to the shrinkage of the member, eased by the deck's creep."""
    work, mix, model, how = member.work, deck.mix, deck.mix.model, "Age-adjusted modulus, not a rule of the code"
    work.heading("Differential shrinkage of the deck")
    acts = work.given("t_c", "Age at which the deck starts to act", deck.age, AGE)
    girder = member.supply.shrinkage - _shrinkage_until(member, acts, "c", " before the deck acts")
    own = mix.formula(
        "epsilon_sh", "Shrinkage", model.final_shrinkage(mix.transfer, False), NUMBER, model.shrinkage_reference
    )
    excess = work.formula("epsilon_dif", "Its excess over the member's", own - girder, NUMBER, "Definition")
    phi = mix.formula("phi", "Creep coefficient", model.final_creep(mix.transfer), NUMBER, model.creep_reference)
    force = excess * deck.area * mix.modulus / (1 + 0.8 * phi)
    return work.formula("P_dif", "Force that restrains that excess", force, FORCE, how)
