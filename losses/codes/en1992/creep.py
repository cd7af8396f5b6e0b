"""EN 1992-1-1:2004 3.1.4 and Annex B.1: the creep coefficient.

For classes C12 to C90 and a humidity of 40 % or more. Ages are in days, h0 in mm, fcm in MPa, RH in percent and
temperatures in °C.
"""

from losses.working.terms import Choice, Operand, Term, exp, least, sqrt, term

#: 3.1.4(4): creep is linear up to this share of fck(t0).
LINEAR_CREEP = 0.45
#: Eq. B.9: the exponent α, by cement class.
ALPHA = {"S": -1, "N": 0, "R": 1}
#: Eq. B.10 holds up to this temperature.
MAX_TEMPERATURE = 80


def phi_nl(phi: Term, k_sigma: Term, linear: float = LINEAR_CREEP) -> Term:
    """Eq. 3.7: non-linear creep, where the stress over the strength at loading is above the `linear` share."""
    return Choice(k_sigma.value > linear, phi * exp(1.5 * (k_sigma - linear)), phi)


def phi(phi_0: Term, beta_c: Term) -> Term:
    """Eq. B.1: the creep coefficient φ(t, t0)."""
    return phi_0 * beta_c


def phi_0(phi_RH: Term, beta_fcm: Term, beta_t0: Term) -> Term:
    """Eq. B.2: the notional creep coefficient."""
    return phi_RH * beta_fcm * beta_t0


def phi_RH(RH: Term, h_0: Term, strength_ratio: Term | None) -> Term:
    """Eq. B.3: the effect of humidity. `strength_ratio` is 35 / fcm, or None where fcm is 35 MPa or less."""
    drying = (1 - RH / 100) / (0.1 * h_0 ** (term(1) / 3))
    if strength_ratio is None:
        return 1 + drying
    return (1 + drying * alpha_1(strength_ratio)) * alpha_2(strength_ratio)


def beta_fcm(f_cm: Term) -> Term:
    """Eq. B.4: the effect of strength."""
    return 16.8 / sqrt(f_cm)


def beta_t0(t_0: Term) -> Term:
    """Eq. B.5: the effect of the age at loading."""
    return 1 / (0.1 + t_0**0.2)


def h_0(volume_to_surface: Term) -> Term:
    """Eq. B.6: the notional size 2 Ac / u."""
    return 2 * volume_to_surface


def beta_c(duration: Term, beta_H: Term) -> Term:
    """Eq. B.7: the development of creep, over the duration t - t0."""
    return (duration / (beta_H + duration)) ** 0.3


def beta_H(RH: Term, h_0: Term, strength_ratio: Term | None) -> Term:
    """Eq. B.8: the time constant, in days. `strength_ratio` is as in `phi_RH`."""
    drying = 1.5 * (1 + (0.012 * RH) ** 18) * h_0
    if strength_ratio is None:
        return least(drying + 250, 1500)
    return least(drying + 250 * alpha_3(strength_ratio), 1500 * alpha_3(strength_ratio))


def alpha_1(strength_ratio: Term) -> Term:
    """Eq. B.8c."""
    return strength_ratio**0.7


def alpha_2(strength_ratio: Term) -> Term:
    """Eq. B.8c."""
    return strength_ratio**0.2


def alpha_3(strength_ratio: Term) -> Term:
    """Eq. B.8c."""
    return strength_ratio**0.5


def t_0_adjusted(t_0T: Term, alpha: int) -> Term:
    """Eq. B.9: the age at loading, adjusted for the cement, before its floor of 0.5 days. α is -1, 0 or 1."""
    if alpha == 0:
        return t_0T
    factor = 9 / (2 + t_0T**1.2) + 1
    return t_0T * factor if alpha > 0 else t_0T / factor


def maturity_rate(T: Operand) -> Term:
    """Eq. B.10: what one day at the temperature T adds to the temperature-adjusted age tT."""
    return exp(13.65 - 4000 / (273 + term(T)))
