"""The moment that cracks the section, and how far the service moment is from it."""

from dataclasses import dataclass

import numpy as np

from losses.geometry.profiles import TOUCHING
from losses.materials.concrete import ConcreteProperties
from losses.required_inputs import Missing, optional
from losses.response.fibres import FIBRES
from losses.response.outcome import DECK_STAGES
from losses.response.states import States
from losses.staging.member import Member
from losses.units import kinds
from losses.working.terms import Term

#: A moment below this share of the greatest is taken as none, when the factor is sought.
NEGLIGIBLE = 1e-6


@dataclass(frozen=True)
class Cracking:
    moment: Term | None = None
    factor: float | None = None


def cracking(member: Member, states: States) -> Cracking:
    with optional(member.work, "The cracking moment"):
        member.work.heading("Cracking")
        found = _cracking(member, states)
        _warn(member, states)
        _warn_of_deck(member, states)
        return found
    return Cracking()


def _cracking(member: Member, states: States) -> Cracking:
    work, loads, rupture, final = member.work, member.loads, member.concrete.rupture, states.final.fibres
    section, how = member.deck.section if member.deck else member.section, "Elastic section"
    dead = loads.self_weight.moment + loads.on_non_composite.moment + loads.on_composite.moment
    moment = dead + (rupture + final["bottom"]) * section.inertia / section.centroid
    note = "From loads alone; the secondary moment is in the stress." if member.structure.continuous else ""
    sagging = work.formula("M_cr", "Sagging moment that cracks the soffit", moment, kinds.SECTION_MOMENT, how, note)
    least, greatest = (loads.dead_moment + live for live in loads.live_range)
    threshold = max(NEGLIGIBLE * np.max(np.maximum(greatest, -least)), 1.0)
    ratios = np.where(greatest > threshold, sagging.value / greatest, np.inf)
    service, cracks = greatest, member.along(sagging)
    # Where the composite centroid lies in the deck, hogging compresses the member's top.
    hogs = (least < -threshold) & (section.top.value > TOUCHING)
    if hogs.any():
        # Over a support the member's top cracks; a deck is not prestressed, and is left to its reinforcement.
        moment = dead - (rupture + final["top"]) * section.inertia / section.top
        hogging = work.formula("M_crh", "Moment that cracks the top", moment, kinds.SECTION_MOMENT, how)
        others = np.where(hogs, hogging.value / least, np.inf)
        top = others < ratios
        ratios, service, cracks = (
            np.minimum(ratios, others),
            np.where(top, least, service),
            np.where(top, hogging.value, cracks),
        )
    if np.isinf(ratios).all():
        return Cracking(sagging)
    station = member.grid.peak(-ratios, np.isfinite(ratios))
    where, how = f"at x = {work.show(member.grid.x[station], kinds.POSITION)}", "Least ratio"
    resisted = work.numeric("M_crx", f"Cracking moment {where}", cracks[station], kinds.SECTION_MOMENT, how)
    applied = work.numeric("M_sx", f"Worst service moment {where}", service[station], kinds.SECTION_MOMENT, how)
    factor = work.formula("F_cr", "Least factor against cracking", resisted / applied, kinds.NUMBER, "Definition")
    return Cracking(sagging, float(factor.value))


def _share_at_transfer(concrete: ConcreteProperties) -> float:
    """Of the modulus of rupture, which grows with the root of the strength. All of it if that growth is not known."""
    try:
        if concrete.input.strength is None and concrete.input.cube_strength is not None:
            early, late = concrete.cube_strength_at_transfer, concrete.cube_strength
        else:
            late, early = concrete.strength, concrete.strength_at_transfer
    except Missing:
        return 1.0
    return float(min(early.value / late.value, 1) ** 0.5)


def _warn(member: Member, states: States) -> None:
    work, concrete = member.work, member.concrete
    early = concrete.rupture.value * _share_at_transfer(concrete)
    stages = [("at transfer", states.transfer.fibres, early), ("in service", states.least, concrete.rupture.value)]
    if states.last_stressing:
        stages.insert(1, ("after the last stressing", states.last_stressing.fibres, early))
    stages += [(DECK_STAGES[key], stage.fibres, concrete.rupture.value) for key, stage in states.deck_stages.items()]
    for when, fibres, rupture in stages:
        for fibre in ("bottom", "top"):
            tension = -member.along(fibres[fibre])
            station = member.grid.peak(tension)
            if tension[station] > rupture + 1e-9:
                where = work.show(member.grid.x[station], kinds.POSITION)
                work.warn(
                    "cracking",
                    f"The {FIBRES[fibre][1]} cracks {when} at x = {where}: a tension of "
                    f"{work.show(tension[station], kinds.STRESS)} against a modulus of rupture of "
                    f"{work.show(rupture, kinds.STRESS)}. The method assumes an uncracked section.",
                )


def _warn_of_deck(member: Member, states: States) -> None:
    if not member.deck:
        return
    work, tension = member.work, -np.minimum(*(member.along(states.least[face]) for face in member.deck.faces))
    with optional(work, "The test of the deck for cracking"):
        station = member.grid.peak(tension)
        if tension[station] > 1e-9 and tension[station] > (rupture := member.deck.concrete.rupture.value):
            work.warn(
                "cracking",
                f"The deck cracks in service at x = {work.show(member.grid.x[station], kinds.POSITION)}: a tension of "
                f"{work.show(tension[station], kinds.STRESS)} against a modulus of rupture of "
                f"{work.show(rupture, kinds.STRESS)}. The composite section is taken as uncracked.",
            )
