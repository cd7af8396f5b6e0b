"""EN 1992-1-1:2004 5.10.6: the time-dependent loss of prestress, for an uncracked section.

Eq. 5.46 is

    Δσp,c+s+r = (εcs Ep + 0.8 Δσpr + Ep / Ecm φ σc,QP) / (1 + Ep / Ecm Ap / Ac (1 + Ac zcp² / Ic) (1 + 0.8 φ))

Each term of its numerator is divided by itself, so that the loss has named parts. Compression is positive.

The friction of eq. 5.45 and the elastic loss of eq. 5.44 are mechanics that other codes share. They are worked with the
tendons and with the order of stressing.
"""

from losses.working.terms import Term


def alpha_p(n: Term, A_p: Term, A_c: Term, I_c: Term, z_cp: Term) -> Term:
    """Eq. 5.46: the stiffness of the steel over the concrete's, at the tendons. n is Ep / Ecm."""
    return n * A_p / A_c * (1 + A_c * z_cp**2 / I_c)


def denominator(alpha_p: Term, phi: Term) -> Term:
    """Eq. 5.46: the restraint of the steel."""
    return 1 + alpha_p * (1 + 0.8 * phi)


def delta_sigma_s(epsilon_cs: Term, E_p: Term, denominator: Term) -> Term:
    """Eq. 5.46: the part from shrinkage."""
    return epsilon_cs * E_p / denominator


def delta_sigma_r(delta_sigma_pr: Term, denominator: Term) -> Term:
    """Eq. 5.46: the part from relaxation."""
    return 0.8 * delta_sigma_pr / denominator


def delta_sigma_c(E_p: Term, E_cm: Term, phi: Term, sigma_cQP: Term, denominator: Term) -> Term:
    """Eq. 5.46: the part from creep."""
    return E_p / E_cm * phi * sigma_cQP / denominator
