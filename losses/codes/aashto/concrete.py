"""AASHTO LRFD 5.4.2, second-hand: creep, shrinkage, the modulus and the modulus of rupture.

Creep and shrinkage hold for a specified strength of up to 15 ksi, and the modulus for 90 to 155 pcf. Strengths are in
ksi, V/S in inches, H in percent and times in days.
"""

from losses.working.terms import Term, Unit, greatest, least, sqrt, term

KSI = Unit("ksi")
#: The year of the interims that changed the time factor and the modulus.
REVISED = 2015
MAX_KSI = 15
#: 5.4.2.3: concrete that dries before this many days of curing shrinks more, by the factor that follows.
MIN_CURING_DAYS = 5
EARLY_DRYING_FACTOR = 1.2


def psi(psi_u: Term, k_td: Term, t_i: Term) -> Term:
    """5.4.2.3: the creep coefficient ψ(t, ti), for loading at the age ti."""
    return psi_u * k_td * t_i**-0.118


def psi_u(k_s: Term, k_hc: Term, k_f: Term) -> Term:
    """5.4.2.3: the factors of ψ that do not depend on time."""
    return 1.9 * k_s * k_hc * k_f


def k_s(volume_to_surface: Term) -> Term:
    """5.4.2.3: the factor for size."""
    return greatest(1.45 - 0.13 * volume_to_surface, 1)


def k_hc(H: Term) -> Term:
    """5.4.2.3: the factor for humidity on creep."""
    return 1.56 - 0.008 * H


def k_f(f_ci: Term) -> Term:
    """5.4.2.3: the factor for strength."""
    return 5 / (1 + f_ci)


def k_td(t: Term, half_time: Term) -> Term:
    """5.4.2.3: the factor for time. t is a duration, not an age."""
    return t / (half_time + t)


def half_time(f_ci: Term, edition: int) -> Term:
    """5.4.2.3: the constant in the divisor of ktd, which is the time to half the creep and shrinkage."""
    if edition >= REVISED:
        return 12 * (100 - 4 * f_ci) / (f_ci + 20)
    return 61 - 4 * f_ci


def epsilon_sh(epsilon_shu: Term, k_td: Term) -> Term:
    """5.4.2.3: the shrinkage strain."""
    return epsilon_shu * k_td


def epsilon_shu(k_s: Term, k_hs: Term, k_f: Term) -> Term:
    """5.4.2.3: the factors of εsh that do not depend on time."""
    return 0.48e-3 * k_s * k_hs * k_f


def k_hs(H: Term) -> Term:
    """5.4.2.3: the factor for humidity on shrinkage."""
    return 2.00 - 0.014 * H


def E_c(K_1: Term | None, w_c: Term, f_c: Term, edition: int) -> Term:
    """5.4.2.4: the modulus, with the unit weight in kcf. K1 is None for the usual aggregate."""
    factor = term(120000 if edition >= REVISED else 33000)
    if K_1 is not None:
        factor = factor * K_1
    if edition >= REVISED:
        return factor * w_c**2 * f_c**0.33 * KSI
    return factor * w_c**1.5 * sqrt(f_c) * KSI


def beta_E(strength_ratio: Term, edition: int) -> Term:
    """5.4.2.4: the ratio of two moduli, from that of the strengths."""
    return strength_ratio ** (0.33 if edition >= REVISED else 0.5)


def lamda(w_c: Term) -> Term:
    """5.4.2: λ, the factor for lightweight concrete, with the unit weight in pcf."""
    return least(greatest(7.5 * w_c / 1000, 0.75), 1)
