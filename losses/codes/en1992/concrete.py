"""EN 1992-1-1:2004 3.1.2 and 3.1.3: the strength and the modulus of concrete, and their gain with age.

For normal-weight concrete of classes C12 to C90. At an age of 3 days or less the code asks for tests of the strength.
"""

from typing import Literal

from losses.working.terms import Symbol, Term, Unit, exp, ln, sqrt, term

Aggregate = Literal["quartzite", "limestone", "sandstone", "basalt"]
MPA = Unit("MPa")

#: Table 3.1: fcm - fck.
DELTA_F = 8 * MPA
#: Eq. 3.2: s, by cement class.
S = {"S": 0.38, "N": 0.25, "R": 0.20}
#: 3.1.3: the factor on the modulus, by aggregate.
AGGREGATE_FACTORS = {"quartzite": 1.0, "limestone": 0.9, "sandstone": 0.7, "basalt": 1.2}
#: 3.1.3: the thermal expansion, per K.
ALPHA_C = 10e-6


def f_cm(f_ck: Term) -> Term:
    """Table 3.1: the mean cylinder strength."""
    return f_ck + DELTA_F


def f_ctm_to_C50(f_ck: Symbol) -> Term:
    """Table 3.1, second-hand: the mean axial tensile strength, up to class C50."""
    return 0.30 * f_ck.bare("MPa") ** (term(2) / 3) * MPA


def f_ctm_above_C50(f_cm: Symbol) -> Term:
    """Table 3.1, second-hand: the mean axial tensile strength, above class C50."""
    return 2.12 * ln(1 + f_cm.bare("MPa") / 10) * MPA


def E_cm(f_cm: Symbol) -> Term:
    """Table 3.1: the secant modulus at 28 days, for quartzite."""
    return 22000 * (f_cm.bare("MPa") / 10) ** 0.3 * MPA


def f_ck_t(beta_cc: Term, f_cm: Term) -> Term:
    """3.1.2, with fcm(t) of eq. 3.1: the characteristic strength before 28 days."""
    return beta_cc * f_cm - DELTA_F


def beta_cc(s: float, t: Term) -> Term:
    """Eq. 3.2: fcm(t) / fcm, at an age in days."""
    return exp(s * (1 - sqrt(28 / t)))


def beta_E(beta_cc: Term) -> Term:
    """Eq. 3.5: Ecm(t) / Ecm, from fcm(t) / fcm."""
    return beta_cc**0.3


def E_c(E_cm: Term) -> Term:
    """3.1.4(2): the tangent modulus, which the creep coefficient refers to."""
    return 1.05 * E_cm
