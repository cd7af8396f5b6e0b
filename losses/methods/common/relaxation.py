"""The intrinsic relaxation of a tendon, for any method: as the engineer gives it, or by Magura's law."""

import numpy as np

from losses.codes import magura
from losses.codes.magura import MAGURA
from losses.materials.laws import tension_only
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AGE, POSITION, STRESS
from losses.working.record import Table
from losses.working.terms import ZERO, Symbol, Term, least


def bed_time(member: Member, tendon: StressedTendon) -> Symbol:
    """Record the time from jacking to release of pretensioned steel."""
    work = member.work
    title = "Time from jacking to release"
    if tendon.input.bed_time is not None:
        return work.given("t_b", title, tendon.input.bed_time, AGE)
    work.default("The time in the bed is not given, and is taken as the age at transfer.")
    return work.formula("t_b", title, member.concrete.transfer, AGE, "Default")


def in_bed(member: Member, tendon: StressedTendon, name: str = "Delta_f_pR0") -> Term:
    """The loss before release, by Magura's law."""
    if tendon.post_tensioned:
        return ZERO
    loss = magura.L_r(tendon.jacking, tendon.yield_strength, magura.divisor_of(tendon), bed_time(member, tendon))
    return member.work.formula(name, "Relaxation in the bed", loss, STRESS, MAGURA)


def given_relaxation(member: Member, stress: Term, name: str = "L_r") -> Symbol | None:
    """The given relaxation from transfer to the final age, or None. A fraction multiplies `stress`."""
    work = member.work
    given = member.document.given.relaxation
    title = "Intrinsic relaxation"
    if given is None:
        return None
    held = tension_only(stress)
    if isinstance(given, list):
        x, losses = np.array(given, dtype=float).T
        table = Table([("x", POSITION), ("Relaxation", STRESS)], list(zip(x, losses, strict=True)))
        along = np.interp(member.grid.x, x, losses)
        loss = work.numeric(name, title, along, STRESS, "Input", table, "Given along the member, and interpolated.")
    elif given.is_fraction:
        fraction = work.given("rho_r", f"{title}, as a fraction of the initial stress", float(given))
        return work.formula(name, title, fraction * held, STRESS, "Definition")
    else:
        loss = work.given(name, title, float(given), STRESS)
    if not np.any((loss.value > held.value) & (True if work.where is None else work.where)):
        return loss
    return work.formula(
        f"{name}c", f"{title}, no more than the steel's stress", least(loss, held), STRESS, "Definition"
    )


def intrinsic(member: Member, tendon: StressedTendon, stress: Term, name: str = "L_r") -> Symbol:
    """The relaxation of a tendon held at `stress` from transfer, or from its own later stressing, to the final age."""
    if (given := given_relaxation(member, stress, name)) is not None:
        return given
    work = member.work
    start = None if tendon.post_tensioned else bed_time(member, tendon)
    duration = member.concrete.final - member.stressing_age(tendon)
    end = work.formula("t_n", "Time from jacking to the final age", duration + (start or ZERO), AGE, "Definition")
    if member.along(stress / tendon.yield_strength)[tendon.present].min() < magura.FITTED_FROM:
        magura.warn_below_fit(tendon)
    loss = magura.L_r(stress, tendon.yield_strength, magura.divisor_of(tendon), end, start)
    return work.formula(name, "Intrinsic relaxation, by Magura's law", loss, STRESS, MAGURA)
