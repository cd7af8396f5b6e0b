"""EN 1992-1-1:2004 10.3 and 10.5.2: what a cycle of heat curing does to the concrete and to steel in the bed."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from losses.units.kinds import AGE, NUMBER, STRESS
from losses.working.record import Table, Working
from losses.working.terms import ZERO, Symbol, Term, greatest

if TYPE_CHECKING:
    from losses.materials.concrete import ConcreteProperties
    from losses.tendons.tendon import StressedTendon

CODE = "EN 1992-1-1"
#: From casting on: each period's days, and the concrete's temperature in °C.
Cycle = Sequence[tuple[float, float]]
AMBIENT = 20.0


def pace(celsius: float) -> float:
    """Days of maturity in a day, eq. B.10."""
    return math.exp(13.65 - 4000 / (273 + celsius))


def maturity(concrete: "ConcreteProperties", cycle: Cycle, ambient: float | None) -> Symbol:
    """The adjusted age at transfer. The time after the cycle is adjusted only if `ambient` is given."""
    rows = [(f"Period {place}", days, celsius, pace(celsius)) for place, (days, celsius) in enumerate(cycle, 1)]
    if (rest := concrete.transfer.value - sum(days for days, _ in cycle)) > 1e-9:
        rows.append(("Until transfer", rest, *((AMBIENT, 1.0) if ambient is None else (ambient, pace(ambient)))))
    columns = [("Period", None), ("Time", AGE), ("T, in °C", NUMBER), ("exp(13.65 − 4000 / (273 + T))", NUMBER)]
    table, age = Table(columns, rows), sum(days * factor for _, days, _, factor in rows)
    return concrete.work.numeric("t_0T", "Temperature-adjusted age at transfer", age, AGE, f"{CODE} eq. B.10", table)


def _hottest(work: Working, cycle: Cycle) -> Symbol:
    return work.given("T_max", "Greatest temperature of the concrete, in °C", max(celsius for _, celsius in cycle))


def equivalent_time(work: Working, cycle: Cycle) -> Term:
    """What the heat adds to the time of relaxation."""
    warm = [(days, celsius - AMBIENT) for days, celsius in cycle if celsius > AMBIENT]
    if not warm:
        return ZERO
    table = Table([("Time", AGE), ("T − 20, in °C", NUMBER)], warm)
    heat = work.numeric("S_T", "Sum of (T − 20) × time", sum(days * rise for days, rise in warm), AGE, "Sum", table)
    rise = _hottest(work, cycle) - AMBIENT
    return work.formula("t_eq", "Equivalent time of the heat", 1.14**rise / rise * heat, AGE, f"{CODE} eq. 10.2")


def thermal_loss(tendon: "StressedTendon", cycle: Cycle, initial: float | None) -> Symbol:
    work, title = tendon.work, "Temperature of the concrete before heating, in °C"
    if initial is None:
        work.warn("default", f"The temperature before heating is not given, and is taken as {AMBIENT:g} °C.")
        start = work.lookup("T_0", title, AMBIENT, NUMBER, "Default")
    else:
        start = work.given("T_0", title, initial)
    alpha = work.lookup("alpha_c", "Thermal expansion of concrete, per K", 10e-6, NUMBER, f"{CODE} 3.1.3")
    rise = _hottest(work, cycle) - start
    loss = 0.5 * tendon.modulus * alpha * (rise if rise.value >= 0 else greatest(rise, 0))
    return work.formula("Delta_f_pH", "Loss by heat curing", loss, STRESS, f"{CODE} eq. 10.3")
