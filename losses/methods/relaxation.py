"""Intrinsic relaxation of prestressing steel: as the engineer gives it, or by the law of Magura, Sozen and Siess.

The law is eq. 1 of Tadros, Ghali and Dilger (1975), for stress-relieved steel at 0.6 fpy or more. Its divisor for
low-relaxation steel is known second-hand.
"""

from typing import TYPE_CHECKING

import numpy as np

from losses.units.kinds import AGE, NUMBER, POSITION, STRESS
from losses.working.record import Table, Working
from losses.working.terms import ZERO, Operand, Symbol, Term, greatest, log10

if TYPE_CHECKING:
    from losses.staging.member import Member
    from losses.tendons.tendon import StressedTendon

MAGURA = "Magura et al."
#: By whether the steel is of low relaxation.
DIVISORS = {False: 10, True: 40}
#: The share of the yield strength below which steel does not relax, and that from which the law was fitted.
THRESHOLD, FITTED_FROM = 0.55, 0.60


def magura(stress: Term, yield_strength: Term, divisor: Operand, end: Symbol, start: Symbol | None = None) -> Term:
    """The loss at constant length between two times since stressing. Nothing relaxes in the first hour."""
    hours = greatest(24 * end.bare("d"), 1)
    if start is not None:
        hours = hours / greatest(24 * start.bare("d"), 1)
    return stress / divisor * greatest(stress / yield_strength - THRESHOLD, 0) * log10(hours)


def divisor_of(tendon: "StressedTendon") -> Symbol:
    work, low = tendon.work, tendon.low_relaxation
    if tendon.input.steel.kind == "bar":
        work.warn(
            "outside-range", "Magura's law is for wire and strand. Bars are taken to relax like stress-relieved wire."
        )
    title = f"Divisor in Magura's law, {'low-relaxation' if low else 'stress-relieved'} steel"
    return work.lookup("K_r", title, DIVISORS[low], NUMBER, f"{MAGURA}, second-hand" if low else MAGURA)


def warn_below_fit(work: Working, tendon: "StressedTendon") -> None:
    starts = f"The stress in {tendon.name} is below {FITTED_FROM} fpy, where Magura's law starts"
    work.warn("outside-range", f"{starts}. It is used there too, and gives no relaxation below {THRESHOLD} fpy.")


def bed_time(member: "Member", tendon: "StressedTendon") -> Symbol:
    """Of pretensioned steel, from jacking to release."""
    work, title = member.work, "Time from jacking to release"
    if tendon.input.bed_time is not None:
        return work.given("t_b", title, tendon.input.bed_time, AGE)
    work.warn("default", "The time in the bed is not given, and is taken as the age at transfer.")
    return work.formula("t_b", title, member.concrete.transfer, AGE, "Default")


def in_bed(member: "Member", tendon: "StressedTendon", name: str = "Delta_f_pR0") -> Term:
    """The loss before release, by Magura's law."""
    if tendon.post_tensioned:
        return ZERO
    loss = magura(tendon.jacking, tendon.yield_strength, divisor_of(tendon), bed_time(member, tendon))
    return member.work.formula(name, "Relaxation in the bed", loss, STRESS, MAGURA)


def given_relaxation(member: "Member", stress: Term, name: str = "L_r") -> Symbol | None:
    """From transfer to the final age; None if it is not given. A fraction multiplies `stress`."""
    work, given, title = member.work, member.document.given.relaxation, "Intrinsic relaxation"
    if given is None:
        return None
    if isinstance(given, list):
        x, losses = np.array(given, dtype=float).T
        table = Table([("x", POSITION), ("Relaxation", STRESS)], list(zip(x, losses, strict=True)))
        along = np.interp(member.grid.x, x, losses)
        return work.numeric(name, title, along, STRESS, "Input", table, "Given along the member, and interpolated.")
    if given.is_fraction:
        fraction = work.given("rho_r", f"{title}, as a fraction of the initial stress", float(given))
        return work.formula(name, title, fraction * stress, STRESS, "Definition")
    return work.given(name, title, float(given), STRESS)


def intrinsic(member: "Member", tendon: "StressedTendon", stress: Term, name: str = "L_r") -> Symbol:
    """Of a tendon held at `stress` from transfer, or from its own later stressing, to the final age."""
    if (given := given_relaxation(member, stress, name)) is not None:
        return given
    work, start = member.work, None if tendon.post_tensioned else bed_time(member, tendon)
    lasted = member.concrete.final - member.age(member.age_of(tendon), "Age at stressing")
    end = work.formula("t_n", "Time from jacking to the final age", lasted + (start or ZERO), AGE, "Definition")
    if member.along(stress / tendon.yield_strength)[tendon.present].min() < FITTED_FROM:
        warn_below_fit(work, tendon)
    loss = magura(stress, tendon.yield_strength, divisor_of(tendon), end, start)
    return work.formula(name, "Intrinsic relaxation, by Magura's law", loss, STRESS, MAGURA)
