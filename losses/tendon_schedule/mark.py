"""The calculation of one mark: its member's stressing, losses and steel checks, and nothing of its concrete."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from losses.calculation import refinement_of
from losses.response.checks.check import Check, Omissions
from losses.response.checks.steel import steel_checks
from losses.response.converter import UnitConverter
from losses.response.outcome import Outcome
from losses.site.types import AcceptedRange
from losses.staging.member import Member
from losses.tendon_schedule.document import Mark
from losses.tendon_schedule.types import MarkFigures
from losses.tendons.jacking import datum_stress
from losses.units.kinds import FORCE, LENGTH, NUMBER, POSITION, STRESS, Kind
from losses.units.quantities import parse
from losses.validation import Reading, advise, read
from losses.working.record import Working
from losses.working.terms import Symbol, Term, total

WEIGHT = Kind("weight", "kg", "lb")
DENSITY = Kind("weight per volume", "kg/m**3", "lb/ft**3")
STEEL_DENSITY = float(parse("7850 kg/m3"))
CREEP_GAIN = (
    "The concrete at the tendon comes out in tension on average, so creep counts as a gain and the final force may be "
    "too high. Check the precompression, the depth and the spans."
)


@dataclass(frozen=True)
class SolvedMark:
    reading: Reading
    member: Member
    outcome: Outcome
    checks: list[Check]
    #: The limits on the steel that the code has and that could not be checked.
    missing: list[str]
    figures: MarkFigures


def solve(strip: dict[str, Any], mark: Mark, tolerance_percent: float) -> SolvedMark:
    """`strip` is the mark's member. Raises an InputError with that member's paths."""
    reading = read(strip)
    work = Working(reading.document.units)
    advise(reading, work)
    omissions = Omissions()
    with np.errstate(all="ignore"):
        member = Member(reading.definition, work, refinement_of(reading))
        outcome = reading.method.run(member, reading.options)
        checks = list(steel_checks(member, outcome, omissions))
        figures = _figures(member, outcome, mark, tolerance_percent, all(check.passed for check in checks))
    return SolvedMark(reading, member, outcome, checks, omissions.sentences(), figures)


def _figures(member: Member, outcome: Outcome, mark: Mark, tolerance_percent: float, passed: bool) -> MarkFigures:
    """Records the line of each figure in the list."""
    work = member.work
    convert = UnitConverter(work.system, member.grid)
    (loss,) = outcome.tendons
    tendon = loss.tendon
    tendon.heading("the figures of the list")
    jack_force = work.formula("P_j", "Jack force", tendon.area * tendon.jacking, FORCE, "Definition")

    before = {end: tendon.elongation_from_datum[end] for end in tendon.layout.jacks}
    anchor_set = work.given("delta_a", "Anchor set", tendon.input.anchor_set or 0.0, LENGTH)
    after = {
        end: work.formula(
            f"Delta_L_{end[0].upper()}s",
            f"Elongation at the {end} end, after seating",
            drawn - anchor_set,
            LENGTH,
            "Definition",
        )
        for end, drawn in before.items()
    }
    tolerance = work.given("t_L", "Accepted deviation, as a fraction", tolerance_percent / 100)
    before_seating = _accepted(work, convert, list(before.values()), tolerance, "b", "before seating")
    after_seating = _accepted(work, convert, list(after.values()), tolerance, "s", "after seating")

    if tendon.mean(member.along(loss.parts["creep"])) < 0:
        work.warn("creep-gain", CREEP_GAIN)
    stress = tendon.averaged("f_pem", "Mean stress after all losses", loss.final)
    force = work.formula("P_em", "Mean final force of one tendon", tendon.area * stress, FORCE, "Definition")
    title = "Mean precompression that it leaves in the strip"
    precompression = work.formula("f_pcm", title, force / member.section.area, STRESS, "Definition")
    quantity = work.given("N_m", "Quantity", mark.quantity, NUMBER)
    of_mark = work.formula("P_eN", "Mean final force of the mark", quantity * force, FORCE, "Definition")
    density = work.lookup("rho_p", "Density of steel", STEEL_DENSITY, DENSITY, "Usual value")
    steel = quantity * density * tendon.area * tendon.length
    weight = work.formula("W_p", "Weight of the mark's steel", steel, WEIGHT, "Definition")
    return {
        "mark": mark.mark,
        "quantity": mark.quantity,
        "strands": mark.strands,
        "jacking": mark.jacking,
        "length": convert.number(tendon.length, POSITION),
        "jack_force": convert.number(jack_force, FORCE),
        "datum_force": convert.number(tendon.area.value * datum_stress(tendon.layout), FORCE),
        "ends": [
            {
                "end": end,
                "before_seating": convert.number(before[end], LENGTH),
                "after_seating": convert.number(after[end], LENGTH),
            }
            for end in before
        ],
        "before_seating": before_seating,
        "after_seating": after_seating,
        "final_stress": convert.number(stress, STRESS),
        "final_force": convert.number(force, FORCE),
        "final_force_of_mark": convert.number(of_mark, FORCE),
        "least_final_force": convert.number(float(np.min(tendon.areas * loss.final.value)), FORCE),
        "precompression": convert.number(precompression, STRESS),
        "weight": convert.number(weight, WEIGHT),
        "passed": passed,
    }


def _accepted(
    work: Working, convert: UnitConverter, ends: list[Term], tolerance: Symbol, letter: str, when: str
) -> AcceptedRange:
    """As in the stressing record, two live ends are judged by their sum."""
    expected = total(ends)
    if len(ends) > 1:
        expected = work.formula(f"Delta_L_{letter}", f"Sum of both ends, {when}", expected, LENGTH, "Sum")
    if expected.value <= 0:
        return {"expected": convert.number(expected, LENGTH), "least": None, "most": None}
    name, passes = f"Delta_L_{letter}", f"elongation that passes, {when}"
    note = "The list rounds this range inwards."
    least = work.formula(f"{name}min", f"Least {passes}", (1 - tolerance) * expected, LENGTH, "Definition")
    most = work.formula(f"{name}max", f"Greatest {passes}", (1 + tolerance) * expected, LENGTH, "Definition", note)
    return {
        "expected": convert.number(expected, LENGTH),
        "least": convert.number(least, LENGTH),
        "most": convert.number(most, LENGTH),
    }
