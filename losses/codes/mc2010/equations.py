"""fib Model Code 2010 5.1: the modulus, creep and shrinkage. The equations and their numbers are known second-hand.

For a mean strength of 20 to 130 MPa, a humidity of 40 % or more, 5 to 30 °C, loading at a day or later, and a stress of
up to 0.4 fcm at loading. Basic creep grows with the logarithm of time, and has no final value.

Ages are in days, h in mm, fcm in MPa and RH in percent. Shrinkage is positive here, and negative in the Model Code.
The gain of strength (eq. 5.1-51) and the adjusted age t0 (eq. 5.1-73 and 5.1-85) are those of EN 1992-1-1.
"""

from losses.working.terms import Choice, Term, Unit, exp, least, ln, sqrt, term

#: Above this mean strength every cement hardens like a rapid one.
RAPID_ABOVE = 60
#: Eq. 5.1-78 and 5.1-80, by cement class.
ALPHA_BS = {"S": 800, "N": 700, "R": 600}
ALPHA_DS1 = {"S": 3, "N": 4, "R": 6}
ALPHA_DS2 = {"S": 0.013, "N": 0.012, "R": 0.012}


def E_ci(f_cm: Term) -> Term:
    """Eq. 5.1-21: the tangent modulus at 28 days, for quartzite."""
    return 21500 * (f_cm / 10) ** (term(1) / 3) * Unit("MPa")


def beta_E(beta_cc: Term) -> Term:
    """Eq. 5.1-57: Eci(t) / Eci, from fcm(t) / fcm."""
    return sqrt(beta_cc)


def phi_bc(beta_bc_fcm: Term, t_0: Term, duration: Term) -> Term:
    """Eq. 5.1-64: basic creep over the duration t - t0. The logarithm is βbc(t, t0) of eq. 5.1-66."""
    return beta_bc_fcm * ln((30 / t_0 + 0.035) ** 2 * duration + 1)


def beta_bc_fcm(f_cm: Term) -> Term:
    """Eq. 5.1-65: the effect of strength on basic creep."""
    return 1.8 / f_cm**0.7


def phi_dc(beta_dc_fcm: Term, beta_dc_RH: Term, t_0: Term, beta_dc_t: Term) -> Term:
    """Eq. 5.1-67: drying creep. The divisor is 1 / βdc(t0) of eq. 5.1-70."""
    return beta_dc_fcm * beta_dc_RH / (0.1 + t_0**0.2) * beta_dc_t


def beta_dc_fcm(f_cm: Term) -> Term:
    """Eq. 5.1-68: the effect of strength on drying creep."""
    return 412 / f_cm**1.4


def beta_dc_RH(RH: Term, h: Term) -> Term:
    """Eq. 5.1-69: the effect of humidity on drying creep."""
    return (1 - RH / 100) / (0.1 * h / 100) ** (term(1) / 3)


def beta_dc_t(duration: Term, beta_h: Term, t_0: Term) -> Term:
    """Eq. 5.1-71a: the development of drying creep, over the duration t - t0."""
    return (duration / (beta_h + duration)) ** gamma_t0(t_0)


def gamma_t0(t_0: Term) -> Term:
    """Eq. 5.1-71b: the exponent of that development."""
    return 1 / (2.3 + 3.5 / sqrt(t_0))


def beta_h(h: Term, alpha_fcm: Term) -> Term:
    """Eq. 5.1-71c: the time constant, in days."""
    return least(1.5 * h + 250 * alpha_fcm, 1500 * alpha_fcm)


def alpha_fcm(f_cm: Term) -> Term:
    """Eq. 5.1-71d: the effect of strength on the time constant."""
    return sqrt(35 / f_cm)


def epsilon_cbs(epsilon_cbs0: Term, t: Term) -> Term:
    """Eq. 5.1-76: basic shrinkage. The bracket is βbs(t) of eq. 5.1-79."""
    return epsilon_cbs0 * (1 - exp(-0.2 * sqrt(t)))


def epsilon_cds(epsilon_cds0: Term, beta_RH: Term, beta_ds: Term) -> Term:
    """Eq. 5.1-77: drying shrinkage."""
    return epsilon_cds0 * beta_RH * beta_ds


def epsilon_cbs0(alpha_bs: float, f_cm: Term) -> Term:
    """Eq. 5.1-78: the notional basic shrinkage."""
    return alpha_bs * (f_cm / (60 + f_cm)) ** 2.5 * 1e-6


def epsilon_cds0(alpha_ds1: float, alpha_ds2: float, f_cm: Term) -> Term:
    """Eq. 5.1-80: the notional drying shrinkage."""
    return (220 + term(110) * alpha_ds1) * exp(-alpha_ds2 * f_cm) * 1e-6


def beta_RH(RH: Term, RH_s: Term) -> Term:
    """Eq. 5.1-81: the effect of humidity on drying shrinkage. From RH_s up the concrete swells."""
    return Choice(RH.value < RH_s.value, 1.55 * (1 - (RH / 100) ** 3), -0.25)


def beta_ds(duration: Term, h: Term) -> Term:
    """Eq. 5.1-82: the development of drying shrinkage, over the duration t - ts."""
    return sqrt(duration / (0.035 * h**2 + duration))


def RH_s(f_cm: Term) -> Term:
    """99 βs1, with βs1 of eq. 5.1-83: the humidity from which the concrete swells."""
    return 99 * least((35 / f_cm) ** 0.1, 1)
