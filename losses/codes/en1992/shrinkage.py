"""EN 1992-1-1:2004 3.1.4(6) and Annex B.2: drying and autogenous shrinkage.

Ages are in days, h0 in mm, strengths in MPa and RH in percent. Shortening is positive.
"""

from losses.working.terms import Term, exp, greatest, sqrt

#: Table 3.3: kh, by the notional size h0.
K_H = {100.0: 1.0, 200.0: 0.85, 300.0: 0.75, 500.0: 0.70}
#: Eq. B.11, by cement class.
ALPHA_DS1 = {"S": 3, "N": 4, "R": 6}
ALPHA_DS2 = {"S": 0.13, "N": 0.12, "R": 0.11}


def epsilon_cs(epsilon_cd: Term, epsilon_ca: Term) -> Term:
    """Eq. 3.8: the total shrinkage."""
    return epsilon_cd + epsilon_ca


def epsilon_cd(k_h: Term, epsilon_cd0: Term, beta_ds: Term) -> Term:
    """Eq. 3.9: the drying shrinkage."""
    return k_h * epsilon_cd0 * beta_ds


def beta_ds(t: Term, t_s: Term, h_0: Term) -> Term:
    """Eq. 3.10: the development of drying shrinkage, from the end of curing."""
    drying_time = greatest(t - t_s, 0)
    return drying_time / (drying_time + 0.04 * h_0**1.5)


def epsilon_ca(epsilon_ca_inf: Term, beta_as: Term) -> Term:
    """Eq. 3.11: the autogenous shrinkage."""
    return epsilon_ca_inf * beta_as


def epsilon_ca_inf(f_ck: Term) -> Term:
    """Eq. 3.12: the final autogenous shrinkage, which is not taken below zero."""
    excess = f_ck - 10
    return 2.5e-6 * (excess if excess.value >= 0 else greatest(excess, 0))


def beta_as(t: Term) -> Term:
    """Eq. 3.13: the development of autogenous shrinkage, from casting."""
    return 1 - exp(-0.2 * sqrt(t))


def epsilon_cd0(alpha_ds1: Term, alpha_ds2: float, f_cm: Term, beta_RH: Term) -> Term:
    """Eq. B.11: the basic drying shrinkage."""
    return 0.85e-6 * (220 + 110 * alpha_ds1) * exp(-alpha_ds2 * f_cm / 10) * beta_RH


def beta_RH(RH: Term) -> Term:
    """Eq. B.12: the effect of humidity."""
    return 1.55 * (1 - (RH / 100) ** 3)
