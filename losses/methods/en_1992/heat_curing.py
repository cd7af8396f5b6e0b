"""EN 1992-1-1:2004 10.3 and 10.5.2: the working of a cycle of heat curing, for steel in the bed."""

from losses.codes.en1992 import CODE
from losses.codes.en1992.concrete import ALPHA_C
from losses.codes.en1992.heat_curing import AMBIENT, Cycle, delta_sigma_theta, t_eq
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AGE, NUMBER, STRESS
from losses.working.record import Table, Working
from losses.working.terms import ZERO, Symbol, Term


def equivalent_time(work: Working, cycle: Cycle) -> Term:
    """What the heat adds to the time of relaxation."""
    warm = [(days, celsius - AMBIENT) for days, celsius in cycle if celsius > AMBIENT]
    if not warm:
        return ZERO
    table = Table([("Time", AGE), ("T − 20, in °C", NUMBER)], warm)
    heat = work.numeric("S_T", "Sum of (T − 20) × time", sum(days * rise for days, rise in warm), AGE, "Sum", table)
    time = t_eq(_max_temperature(work, cycle), heat)
    return work.formula("t_eq", "Equivalent time of the heat", time, AGE, f"{CODE} eq. 10.2")


def thermal_loss(tendon: StressedTendon, cycle: Cycle, initial_temperature: float | None) -> Symbol:
    work = tendon.work
    title = "Temperature of the concrete before heating, in °C"
    if initial_temperature is None:
        work.default(f"The temperature before heating is not given, and is taken as {AMBIENT:g} °C.")
        T_0 = work.lookup("T_0", title, AMBIENT, NUMBER, "Default")
    else:
        T_0 = work.given("T_0", title, initial_temperature)
    alpha_c = work.lookup("alpha_c", "Thermal expansion of concrete, per K", ALPHA_C, NUMBER, f"{CODE} 3.1.3")
    loss = delta_sigma_theta(tendon.modulus, alpha_c, _max_temperature(work, cycle), T_0)
    return work.formula("Delta_f_pH", "Loss by heat curing", loss, STRESS, f"{CODE} eq. 10.3")


def _max_temperature(work: Working, cycle: Cycle) -> Symbol:
    return work.given("T_max", "Greatest temperature of the concrete, in °C", max(celsius for _, celsius in cycle))
