"""Supports, loads and ages that put the member through other stages than those of its real life."""

from losses.document.member import Document
from losses.materials.deck_concrete import composite_age
from losses.units.kinds import AGE, POSITION
from losses.validation.advice.wording import load_name, named
from losses.validation.reader import Reading
from losses.working.record import Working

#: Both overhangs together, as a share of the length. It takes 1 % off the moment of self weight at midspan.
_NEGLIGIBLE_OVERHANG = 0.005


def advise(reading: Reading, work: Working) -> None:
    document = reading.document
    if not all(tendon.post_tensioned for tendon in document.tendons):
        _supports_at_release(document, work)
    _loads_before_the_deck(document, work)
    transfer = document.ages.transfer
    if transfer is not None and all((tendon.age or 0) > transfer * (1 + 1e-9) for tendon in document.tendons):
        work.warn(
            "late-stressing",
            "Transfer means the first stressing, but every tendon has a later age. "
            "Give the age of the first stressing as the age at transfer.",
        )


def _supports_at_release(document: Document, work: Working) -> None:
    supports = document.final_supports
    span = supports[-1] - supports[0]
    if len(supports) > 2:
        work.warn(
            "pretensioned-continuous",
            "The pretensioned member is taken as one piece that rests on all its supports from transfer. "
            "If it is a row of girders made continuous later, calculate each girder as a member of its own.",
        )
    elif span < (1 - _NEGLIGIBLE_OVERHANG) * document.length:
        work.warn(
            "release-span",
            f"At release a pretensioned member lifts off the bed and rests on its ends, "
            f"{work.show(document.length, POSITION)} apart. Here it rests on its supports, "
            f"{work.show(span, POSITION)} apart, from the start. "
            "For the stresses and the camber at release, calculate it also with the supports left empty.",
        )


def _loads_before_the_deck(document: Document, work: Working) -> None:
    if not document.deck:
        return
    loads = enumerate(document.loads)
    if ageless := [load_name(load, index) for index, load in loads if load.kind == "permanent" and load.age is None]:
        work.warn(
            "load-before-deck",
            f"{named('Load', ageless)}: with no age, a permanent load acts on the bare member from transfer, before "
            f"the deck is cast. Give its age: {work.show(composite_age(document.deck), AGE)} or more for a load "
            "that the composite section carries.",
        )
