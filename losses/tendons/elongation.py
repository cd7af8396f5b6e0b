"""The working of a tendon's elongation at each jack, whole and from the datum."""

import numpy as np

from losses.result.types import End
from losses.tendons.jacking import JackingResult
from losses.tendons.placed_tendon import PlacedTendon
from losses.units import kinds
from losses.working.record import Table
from losses.working.terms import Symbol, Term

MAX_TABLE_ROWS = 25


def in_the_bed(tendon: PlacedTendon) -> tuple[Symbol, Symbol]:
    """The whole elongation, and that from the datum."""
    extension = tendon.jacking * tendon.length / tendon.modulus
    note = "The jack draws more than this, since the bed is longer than the member."
    title = "Extension of the steel within the member"
    whole = tendon.work.formula("Delta_L", title, extension, kinds.LENGTH, "Hooke's law", note)
    if not tendon.input.datum:
        return whole, whole
    return whole, _from_datum(tendon, "That extension from the datum", whole, whole * tendon.datum / tendon.jacking)


def at_jack(tendon: PlacedTendon, jacked: JackingResult, end: End, jacking: Symbol | None) -> tuple[Symbol, Symbol]:
    """The whole elongation, and that from the datum. `jacking` is given for a jack that draws slack steel."""
    work = tendon.work
    record = jacked.ends[end]
    length = tendon.length
    letter = end[0].upper()
    first = end == tendon.layout.jacks[0]
    table = _stress_table(tendon, jacked) if first else None
    title = f"Rise of stress under the {end} jack, as a mean over the whole tendon"
    rise = work.numeric(f"f_m{letter}", title, record.drawn / length.value, kinds.STRESS, "Integral", table)
    title = f"Elongation at the {end} jack, before seating"
    whole = work.formula(f"Delta_L_{letter}", title, rise * length / tendon.modulus, kinds.LENGTH, "Hooke's law")
    if not record.drawn_at_datum:
        return whole, whole
    title = f"Elongation from the datum at the {end} end"
    if jacking:
        return whole, _from_datum(tendon, title, whole, whole * tendon.datum / jacking)
    value = record.drawn_at_datum / tendon.modulus.value
    before = work.numeric("Delta_L_0", "Elongation up to the datum", value, kinds.LENGTH, "Integral")
    return whole, _from_datum(tendon, title, whole, before)


def _from_datum(tendon: PlacedTendon, title: str, whole: Symbol, before: Term) -> Symbol:
    return tendon.work.formula(f"{whole.name}d", title, whole - before, kinds.LENGTH, "Lin and Burns eq. 4-24")


def _stress_table(tendon: PlacedTendon, jacked: JackingResult) -> Table:
    line = tendon.layout.profile
    x = np.array([point[0] for point in line.points])
    if len(x) > MAX_TABLE_ROWS or len(x) < 5:
        x = np.linspace(line.start, line.end, 5 if len(x) < 5 else MAX_TABLE_ROWS)
    values = line.sample(x, np.zeros_like(x), line.s, line.angle, jacked.after_friction, jacked.after_set)
    columns = [("x", kinds.POSITION), ("s from the left", kinds.POSITION), ("θ from the left", kinds.NUMBER)]
    columns += [("After friction", kinds.STRESS), ("After set", kinds.STRESS)]
    return Table(columns, list(zip(x, *values, strict=True)))
