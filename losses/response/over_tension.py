"""The extra jacking stress for each tendon in its turn, so that all end alike (Lin and Burns, example 4-2).

A tendon is given n times the mean concrete stress along it from the tendons that are jacked after it. This follows
the order of stressing whatever the method, since many methods give only one average loss for all tendons.
"""

from dataclasses import replace

import numpy as np

from losses.arrays import Array
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.record import IN_APPENDIX, Table

MAX_ROWS = 24


def in_turn(member: Member) -> dict[StressedTendon, Array]:
    """For each post-tensioned tendon, a value for each of its `number`, in the order of jacking.

    There is none if a tendon is restressed, since a further pull makes up for the shortening itself.
    """
    if any(tendon.input.restressing for tendon in member.tendons):
        return {}
    in_order = [turn for event in member.schedule.stressings for group in event.groups for turn in group.turns]
    turns = [[member.tendons[index] for index in turn] for turn in in_order if member.tendons[turn[0]].post_tensioned]
    tendons = [tendon for tendon in member.tendons if tendon.post_tensioned]
    if len(turns) < 2:
        return {tendon: np.zeros(1) for tendon in tendons}
    places, influence = {tendon: place for place, tendon in enumerate(tendons)}, _influence(member, tendons)
    waiting = np.array([tendon.number for tendon in tendons])
    extra: dict[StressedTendon, list[float]] = {tendon: [] for tendon in tendons}
    rows = []
    for turn, jacked in enumerate(turns, 1):
        waiting[[places[tendon] for tendon in jacked]] -= 1
        for tendon in jacked:
            stress, n = influence[places[tendon]] @ waiting, tendon.modulus.value / member.modulus_at_transfer.value
            extra[tendon].append(n * stress)
            which = len(extra[tendon])
            if len(turns) <= MAX_ROWS or which in (1, tendon.number):
                name = f"{tendon.name}, {which} of {tendon.number}" if tendon.number > 1 else tendon.name
                rows.append((str(turn), name, stress, n, n * stress, tendon.jacking.value + n * stress))
    _record(member, rows, max(map(max, extra.values())), len(rows) < sum(map(len, turns)))
    return {tendon: np.array(values) for tendon, values in extra.items()}


def _influence(member: Member, tendons: list[StressedTendon]) -> Array:
    """The mean concrete stress along each tendon (rows) from jacking and seating one of each (columns)."""
    section, e = member.section, np.array([tendon.e.value for tendon in tendons])
    force = np.array([tendon.areas * tendon.after_set.value / tendon.number for tendon in tendons])
    hogging = force * e
    for event in member.schedule.stressings:
        rows = [place for place, tendon in enumerate(tendons) if tendon.layout.index in event.tendons]
        if rows:
            beam = member.beam_at(replace(member.schedule.after(event), composite=False))
            thrust, secondary = beam.restraint_forces(-hogging[rows], force[rows])
            force[rows] += thrust
            hogging[rows] -= secondary
    mean = np.array([tendon.weights / tendon.weights.sum() for tendon in tendons])
    return mean @ (force / section.area.value).T + (mean * e) @ (hogging / section.inertia.value).T


def _record(member: Member, rows: list[tuple[str, str, float, float, float, float]], most: float, cut: bool) -> None:
    columns = [("Turn", None), ("Tendon", None), ("Concrete stress", kinds.STRESS), ("n", kinds.NUMBER)]
    table = Table([*columns, ("Over-tension", kinds.STRESS), ("Jack to", kinds.STRESS)], rows)
    note = (
        "Each is the modular ratio n times the mean concrete stress along it from the tendons of later turns, "
        "whatever the method. "
        "The losses and checks do not count on it: check a raised jacking stress against its limit."
    )
    if cut:
        note += " The first and last of each tendon are listed."
    member.work.heading("Over-tension in the order of stressing", placement=IN_APPENDIX)
    member.work.numeric(
        "Delta_f_pOmax", "Greatest over-tension", most, kinds.STRESS, "Lin and Burns example 4-2", table, note
    )
