"""The stresses in the fibres of the member and its deck."""

from collections.abc import Sequence

from losses.staging.member import Member, Prestress
from losses.structure.loads import Action
from losses.units import kinds
from losses.working.terms import ZERO, Term, total

#: The letter of each fibre in a symbol, and its name.
FIBRES = {
    "top": ("t", "top"),
    "bottom": ("b", "bottom"),
    "deck_top": ("dt", "top of the deck"),
    "deck_bottom": ("db", "underside of the deck"),
}


def recorded(member: Member, suffix: str, when: str, stresses: dict[str, Term]) -> dict[str, Term]:
    """Put the stress of each fibre on the sheet."""
    lines: dict[str, Term] = {}
    for fibre, stress in stresses.items():
        (letter, name), how = FIBRES[fibre], "Elastic section"
        title = f"Concrete stress at the {name} {when}"
        lines[fibre] = (
            ZERO if stress is ZERO else member.work.formula(f"f_{letter}{suffix}", title, stress, kinds.STRESS, how)
        )
    return lines


def fibres_under(member: Member, prestress: Prestress | None, actions: Sequence[Action]) -> dict[str, Term]:
    """The stresses from prestress on the bare member, and from actions on whichever section carries them."""
    bare = [action for action in actions if not action.composite]
    force, moment = total(action.axial for action in bare), total(action.moment for action in bare)
    if prestress:
        force, moment = prestress.force + force, moment - prestress.hogging
    stresses = member.section.fibres(force, moment)
    if member.deck:
        later = [action for action in actions if action.composite]
        added = member.deck.fibres(total(a.axial for a in later), total(a.moment for a in later))
        stresses = {fibre: stresses.get(fibre, ZERO) + stress for fibre, stress in added.items()}
    return stresses
