"""ACI 209R-92: gain of strength, creep and shrinkage. Known from public implementations, not from the report.

It holds for a relative humidity of 40 % or more. Times are in days, lengths in inches, and the humidity, the fine
aggregate and the air in percent. Each γ is a correction factor on creep (c) or on shrinkage (sh).
"""

from typing import NamedTuple

from losses.working.terms import Choice, Term, exp, greatest, sqrt

SOURCE = "ACI 209R-92, second-hand"


class LoadingAge(NamedTuple):
    """The correction of creep for the age at loading t0 is factor × t0 ** -exponent, and 1 up to the standard age."""

    factor: float
    exponent: float
    standard_age: float


#: a and b in the gain of strength, by curing and by whether the cement hardens rapidly (type III).
STRENGTH_GAIN = {
    ("moist", False): (4.0, 0.85),
    ("moist", True): (2.3, 0.92),
    ("steam", False): (1.0, 0.95),
    ("steam", True): (0.70, 0.98),
}
#: The ultimate creep coefficient and shrinkage under standard conditions.
STANDARD_CREEP = 2.35
STANDARD_SHRINKAGE = 780e-6
#: The exponent and the constant of time in creep.
CREEP_EXPONENT = 0.6
CREEP_DAYS = 10
#: f, the days of drying to half the shrinkage, by curing.
SHRINKAGE_DAYS = {"moist": 35, "steam": 55}
LOADING_AGE = {"moist": LoadingAge(1.25, 0.118, 7), "steam": LoadingAge(1.13, 0.094, 3)}
#: γcp, the factor on shrinkage, by the days of moist curing.
GAMMA_CP: dict[float, float] = {1: 1.2, 3: 1.1, 7: 1.0, 14: 0.93, 28: 0.86, 90: 0.75}


def strength_ratio(t: Term, a: float, b: float) -> Term:
    """f'c(t) / f'c(28), at the age t."""
    return t / (a + b * t)


def modulus_ratio(strength_ratio: Term) -> Term:
    """Ec(t) / Ec(28): the modulus goes with the root of the strength."""
    return sqrt(strength_ratio)


def phi(phi_u: Term, t: Term, exponent: Term, days: Term) -> Term:
    """The creep coefficient after the time t under load."""
    power = t**exponent
    return phi_u * power / (days + power)


def epsilon_sh(epsilon_shu: Term, t: Term, f: Term) -> Term:
    """The shrinkage strain after the time t of drying."""
    return epsilon_shu * t / (f + t)


def epsilon_shu(gamma_sh: Term) -> Term:
    """The ultimate shrinkage, from the product of its correction factors."""
    return STANDARD_SHRINKAGE * greatest(gamma_sh, 0.2)


def gamma_c_loading_age(t_0: Term, rule: LoadingAge) -> Term:
    """For loading later than the standard age."""
    return rule.factor * t_0**-rule.exponent


def gamma_c_reference_age(t_0: Term, t_ref: Term, exponent: Term) -> Term:
    """The same power law, for an ultimate creep that is known for loading at the age t_ref."""
    return (t_0 / t_ref) ** -exponent


def gamma_c_humidity(H: Term) -> Term:
    return Choice(H.value > 40, 1.27 - 0.0067 * H, 1)


def gamma_sh_humidity(H: Term) -> Term:
    return Choice(H.value > 80, 3.00 - 0.030 * H, 1.40 - 0.0102 * H)


def gamma_c_size(volume_to_surface: Term) -> Term:
    return 2 * (1 + 1.13 * exp(-0.54 * volume_to_surface)) / 3


def gamma_sh_size(volume_to_surface: Term) -> Term:
    return 1.2 * exp(-0.12 * volume_to_surface)


def gamma_c_slump(slump: Term) -> Term:
    return 0.82 + 0.067 * slump


def gamma_sh_slump(slump: Term) -> Term:
    return 0.89 + 0.041 * slump


def gamma_c_fines(fines: Term) -> Term:
    return 0.88 + 0.0024 * fines


def gamma_sh_fines(fines: Term) -> Term:
    return Choice(fines.value > 50, 0.90 + 0.002 * fines, 0.30 + 0.014 * fines)


def gamma_sh_cement(cement: Term) -> Term:
    """The cement content is in lb/yd³."""
    return 0.75 + 0.00036 * cement


def gamma_c_air(air: Term) -> Term:
    return greatest(0.46 + 0.09 * air, 1)


def gamma_sh_air(air: Term) -> Term:
    return greatest(0.95 + 0.008 * air, 1)
