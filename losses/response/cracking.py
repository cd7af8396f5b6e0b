"""The moment that cracks the section, and how far the service moment is from it."""

from dataclasses import dataclass

import numpy as np

from losses.arrays import TOUCHING
from losses.required_inputs import optional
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
        return _cracking(member, states)
    return Cracking()


def _cracking(member: Member, states: States) -> Cracking:
    work, loads, rupture, final = member.work, member.loads, member.concrete.rupture, states.final.fibres
    section, how = member.deck.section if member.deck else member.section, "Elastic section"
    dead = loads.self_weight.moment + loads.on_non_composite.moment + loads.on_composite.moment
    if transformed := loads.transformed_in_service:
        section = transformed.as_section()
        dead = work.numeric("M_G", "Moment from all permanent loads", loads.dead_moment, kinds.SECTION_MOMENT, "Sum")
    # A live axial tension uses up some of the stress that the moment would otherwise have to overcome.
    reserve: Term = rupture
    if loads.live_pull.any():
        pull = loads.live_pull if np.ptp(loads.live_pull) else float(loads.live_pull[0])
        reserve += (
            work.numeric("N_lt", "Axial force of the live loads that pull", pull, kinds.FORCE, "Sum") / section.area
        )
    moment = dead + (reserve + final["bottom"]) * section.inertia / section.centroid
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
        moment = dead - (reserve + final["top"]) * section.inertia / section.top
        hogging = work.formula("M_crh", "Moment that cracks the top", moment, kinds.SECTION_MOMENT, how)
        others = np.where(hogs, hogging.value / least, np.inf)
        top = others < ratios
        ratios, service, cracks = (
            np.minimum(ratios, others),
            np.where(top, least, service),
            np.where(top, hogging.value, cracks),
        )
    if not np.isfinite(ratios[member.grid.shown]).any():
        return Cracking(sagging)
    station = member.grid.peak(-ratios, np.isfinite(ratios))
    where, how = f"at x = {work.show(member.grid.x[station], kinds.POSITION)}", "Least ratio"
    resisted = work.numeric("M_crx", f"Cracking moment {where}", cracks[station], kinds.SECTION_MOMENT, how)
    applied = work.numeric("M_sx", f"Worst service moment {where}", service[station], kinds.SECTION_MOMENT, how)
    factor = work.formula("F_cr", "Least factor against cracking", resisted / applied, kinds.NUMBER, "Definition")
    return Cracking(sagging, float(factor.value))
