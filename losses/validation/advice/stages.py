"""Supports, loads and ages that put the member through other stages than those of its real life."""

from collections.abc import Sequence
from itertools import pairwise

from losses.arrays import TOUCHING
from losses.document.member import AFTER_DECK, DeckAge, Document
from losses.materials.deck_concrete import composite_age
from losses.units.kinds import AGE, POSITION
from losses.validation.advice.life import Span, hinges_at, supports_at, transfer_age
from losses.validation.advice.wording import load_name, named
from losses.validation.reader import Reading
from losses.working.record import Working

#: Both overhangs together, as a share of the length. It takes 1 % off the moment of self weight at midspan.
_NEGLIGIBLE_OVERHANG = 0.005


def advise(reading: Reading, work: Working) -> None:
    document = reading.document
    if not all(tendon.post_tensioned for tendon in document.tendons):
        _supports_at_release(reading, work)
    _ages_of_loads(document, work)
    transfer = document.ages.transfer
    if transfer is not None and all((tendon.age or 0) > transfer * (1 + 1e-9) for tendon in document.tendons):
        work.warn(
            "late-stressing",
            "Transfer means the first stressing, but every tendon has a later age. "
            "Give the age of the first stressing as the age at transfer.",
        )


def _supports_at_release(reading: Reading, work: Working) -> None:
    """Each length between the joints that are open at release is a girder of its own."""
    document = reading.document
    release = transfer_age(document)
    strands = [layout.profile for layout in reading.layouts if not layout.tendon.post_tensioned]
    standing = supports_at(document, release)
    girders = [Span(*ends) for ends in pairwise([0.0, *hinges_at(document, release), document.length])]
    continuous = []
    short = []
    for girder in girders:
        if not any(girder.start < (line.start + line.end) / 2 < girder.end for line in strands):
            continue
        supports = [x for x in standing if girder.start - TOUCHING <= x <= girder.end + TOUCHING]
        span = supports[-1] - supports[0] if supports else 0.0
        if len(supports) > 2:
            continuous.append(girder)
        elif span < (1 - _NEGLIGIBLE_OVERHANG) * girder.length:
            short.append((girder, span))
    if continuous:
        work.warn(
            "pretensioned-continuous",
            f"The pretensioned {_girder_name(continuous[0], girders, work)} is taken as one piece that rests on more "
            "than two supports from release. If it is a row of girders made continuous later, give each girder its own "
            "strands, and enter joints between them with the age at which they close. "
            "If a support comes later, as a prop or a bearing does, give it an age of arrival after transfer.",
        )
    if short:
        girder, span = short[0]
        rests = f"on supports {work.show(span, POSITION)} apart" if span else "on fewer than two supports"
        others = f" So do {len(short) - 1} more." if len(short) > 2 else " So does one more." if len(short) > 1 else ""
        work.warn(
            "release-span",
            f"At release a pretensioned member lifts off the bed and rests on its ends, "
            f"{work.show(girder.length, POSITION)} apart. Here the {_girder_name(girder, girders, work)} rests {rests} "
            f"from the start.{others} For the stresses and the camber at release, add a support at each end that "
            "leaves after transfer, and let the bearings arrive at that age.",
        )


def _girder_name(girder: Span, girders: Sequence[Span], work: Working) -> str:
    if len(girders) == 1:
        return "member"
    return f"girder from x = {work.show(girder.start, POSITION)} to {work.show(girder.end, POSITION)}"


def _ages_of_loads(document: Document, work: Working) -> None:
    ages = [(load_name(load, index), load.age) for index, load in enumerate(document.loads) if load.kind == "permanent"]
    ageless = [name for name, age in ages if age is None]
    if not document.deck:
        if ageless:
            work.default(f"{named('Load', ageless)}: with no age, a permanent load comes on just after transfer.")
        return
    acts = composite_age(document.deck)
    shown = work.show(acts, AGE)
    cure = f'Give its age: "{AFTER_DECK}", or {shown} or more, for a load that the composite section carries.'
    if ageless:
        fault = "with no age, a permanent load acts on the bare member from transfer, before the deck is cast."
        work.warn("load-before-deck", f"{named('Load', ageless)}: {fault} {cure}")
    if early := [name for name, age in ages if age and document.deck.age < age < acts]:
        fault = "at this age the deck is cast but does not act yet, so the bare member carries the load."
        work.warn("load-before-deck", f"{named('Load', early)}: {fault} {cure}")
    if following := [name for name, age in ages if isinstance(age, DeckAge)]:
        work.assume(f"{named('Load', following)}: the composite section carries it from {shown}, when the deck acts.")
