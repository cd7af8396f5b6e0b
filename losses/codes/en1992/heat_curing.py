"""EN 1992-1-1:2004 10.3 and 10.5.2: what heat curing does to steel in the bed. Temperatures are in °C."""

from collections.abc import Sequence

from losses.working.terms import Term, greatest

#: From casting on: each period's days, and the concrete's temperature in it.
Cycle = Sequence[tuple[float, float]]
#: The temperature at which the laws of relaxation and of maturity need no adjustment.
AMBIENT = 20.0


def t_eq(T_max: Term, heat: Term) -> Term:
    """Eq. 10.2: the time that the heat adds to the relaxation. `heat` is the sum of (T - 20) Δt."""
    return 1.14 ** (T_max - AMBIENT) / (T_max - AMBIENT) * heat


def delta_sigma_theta(E_p: Term, alpha_c: Term, T_max: Term, T_0: Term) -> Term:
    """Eq. 10.3, over the steel's area: the thermal loss, which is not taken below zero."""
    rise = T_max - T_0
    return 0.5 * E_p * alpha_c * (rise if rise.value >= 0 else greatest(rise, 0))
