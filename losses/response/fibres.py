"""The stresses in the fibres of the member and its deck."""

from collections.abc import Sequence

from losses.result.types import Fibre
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import Prestress
from losses.units import kinds
from losses.working.terms import ZERO, Term, total

#: The letter of each fibre in a symbol, and its name.
FIBRES: dict[Fibre, tuple[str, str]] = {
    "top": ("t", "top"),
    "bottom": ("b", "bottom"),
    "deck_top": ("dt", "top of the deck"),
    "deck_bottom": ("db", "underside of the deck"),
}
MEMBER_FIBRES: tuple[Fibre, ...] = ("bottom", "top")
DECK_FIBRES: tuple[Fibre, ...] = ("deck_top", "deck_bottom")


def recorded(member: Member, suffix: str, when: str, stresses: dict[Fibre, Term]) -> dict[Fibre, Term]:
    """Put the stress of each fibre on the sheet."""
    lines: dict[Fibre, Term] = {}
    for fibre, stress in stresses.items():
        (letter, name), how = FIBRES[fibre], "Elastic section"
        title = f"Concrete stress at the {name} {when}"
        lines[fibre] = (
            ZERO if stress is ZERO else member.work.formula(f"f_{letter}{suffix}", title, stress, kinds.STRESS, how)
        )
    return lines


def fibres_under(member: Member, prestress: Prestress | None, actions: Sequence[Action]) -> dict[Fibre, Term]:
    """The stresses from prestress on the member alone, and from actions on whichever section carries them."""
    own = [action for action in actions if not action.composite]
    force, moment = total(action.axial for action in own), total(action.moment for action in own)
    if prestress:
        force, moment = prestress.axial + force, prestress.moment + moment
    stresses = member.section.fibres(force, moment)
    if member.deck:
        later = [action for action in actions if action.composite]
        added = member.deck.fibres(total(a.axial for a in later), total(a.moment for a in later))
        stresses = {fibre: stresses.get(fibre, ZERO) + stress for fibre, stress in added.items()}
    return stresses
