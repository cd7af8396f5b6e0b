"""AASHTO LRFD 5.9.3, second-hand: the losses of prestress.

The approximate estimate is for standard precast pretensioned members of normal-weight concrete, 4 to 10 ksi. The
refined one is for 4 to 15 ksi. Its ages are ti at transfer, td when the deck is cast and tf at the end.

Every term is signed as a loss, so that a gain is negative. Concrete compression is positive, and e is positive below
the centroid. n_i is Ep / Eci and n is Ep / Ec.
"""

from losses.codes.aashto.concrete import KSI
from losses.working.terms import Term, greatest, log10

#: 5.9.3.3: ΔfpR in ksi, by whether the steel is of low relaxation.
DELTA_F_PR = {True: 2.4, False: 10.0}
#: 5.9.3.4.2c: KL of the article and K'L of the commentary, by whether the steel is of low relaxation.
K_L = {"article": {True: 30, False: 7}, "commentary": {True: 45, False: 10}}


# 5.9.3.2.3: elastic shortening


def es_prestress(P: Term, e: Term, A_g: Term, I_g: Term) -> Term:
    """5.9.3.2.3a: the term of the prestress in the closed form, for a force P = Aps fpbt at the steel's centroid."""
    return P * (I_g + e**2 * A_g)


def es_prestress_off_centroid(P: Term, M_p: Term, e: Term, A_g: Term, I_g: Term) -> Term:
    """The same term for strands at unequal stresses, whose force has the sagging moment Mp about the centroid."""
    return P * I_g - M_p * e * A_g


def es_denominator(A_ps: Term, e: Term, A_g: Term, I_g: Term, E_ci: Term, E_p: Term) -> Term:
    """5.9.3.2.3a: the denominator of the closed form."""
    return A_ps * (I_g + e**2 * A_g) + A_g * I_g * E_ci / E_p


def delta_f_pES_pretensioned(es_prestress: Term, e: Term, M_g: Term, A_g: Term, es_denominator: Term) -> Term:
    """5.9.3.2.3a: Ep / Eci fcgp, solved in closed form."""
    return (es_prestress - e * M_g * A_g) / es_denominator


def j(N: Term) -> Term:
    """5.9.3.2.3b: of N equal tendons that are stressed in turn, the mean share that comes after one of them."""
    return (N - 1) / (2 * N)


def delta_f_pES_post_tensioned(j: Term, E_p: Term, E_ci: Term, f_cgp: Term) -> Term:
    """5.9.3.2.3b: the mean loss of tendons that are stressed in turn."""
    return j * E_p / E_ci * f_cgp


# 5.9.3.3: the approximate estimate, ΔfpLT = 10 fpi Aps / Ag γh γst + 12 γh γst + ΔfpR


def approximate_creep(f_pi: Term, A_ps: Term, A_g: Term, gamma_h: Term, gamma_st: Term) -> Term:
    """5.9.3.3: the first term of ΔfpLT. fpi is the stress just before transfer."""
    return 10 * f_pi * A_ps / A_g * gamma_h * gamma_st


def approximate_shrinkage(gamma_h: Term, gamma_st: Term) -> Term:
    """5.9.3.3: the second term of ΔfpLT."""
    return 12 * gamma_h * gamma_st * KSI


def gamma_h(H: Term) -> Term:
    """5.9.3.3: the factor for humidity, in percent."""
    return 1.7 - 0.01 * H


def gamma_st(f_ci: Term) -> Term:
    """5.9.3.3: the factor for the strength at transfer, in ksi."""
    return 5 / (1 + f_ci)


# 5.9.3.4: the refined estimate, ΔfpLT = (SR + CR + R1) + (SD + CD + R2 + SS)


def delta_f_pSR(epsilon_bid: Term, E_p: Term, K_id: Term) -> Term:
    """5.9.3.4.2a: shrinkage from transfer to the deck."""
    return epsilon_bid * E_p * K_id


def K(n_i: Term, A_ps: Term, A: Term, inertia: Term, e: Term, psi_if: Term) -> Term:
    """5.9.3.4.2a and 3a: Kid on the girder's section, and Kdf on the composite one. Both take Eci and ψ(tf, ti)."""
    return 1 / (1 + n_i * A_ps / A * (1 + A * e**2 / inertia) * (1 + 0.7 * psi_if))


def K_at_level(n_i: Term, A_ps: Term, A: Term, inertia: Term, e_ps: Term, e: Term, psi_if: Term) -> Term:
    """Kid at the eccentricity e, where the steel that restrains the concrete has its centroid at e_ps."""
    return 1 / (1 + n_i * A_ps / A * (1 + A * e_ps * e / inertia) * (1 + 0.7 * psi_if))


def delta_f_pCR(n_i: Term, f_cgp: Term, psi_id: Term, K_id: Term) -> Term:
    """5.9.3.4.2b: creep from transfer to the deck."""
    return n_i * f_cgp * psi_id * K_id


def delta_f_pR1(f_pt: Term, K_L: Term, f_py: Term) -> Term:
    """5.9.3.4.2c: relaxation from transfer to the deck. By 5.9.3.4.3c, ΔfpR2 equals it."""
    return f_pt / K_L * greatest(f_pt / f_py - 0.55, 0)


def delta_f_pR1_commentary(
    f_pt: Term, K_L: Term, f_py: Term, t_d: Term, t_i: Term, delta_f_pSR: Term, delta_f_pCR: Term, K_id: Term
) -> Term:
    """C5.9.3.4.2c: the same with K'L, the ages in days, and the easing by creep and shrinkage."""
    time = log10(24 * t_d) / log10(24 * t_i)
    return delta_f_pR1(f_pt, K_L, f_py) * time * greatest(1 - 3 * (delta_f_pSR + delta_f_pCR) / f_pt, 0) * K_id


def delta_f_pSD(epsilon_bdf: Term, E_p: Term, K_df: Term) -> Term:
    """5.9.3.4.3a: shrinkage from the deck to the end."""
    return epsilon_bdf * E_p * K_df


def delta_f_pCD(
    n_i: Term, f_cgp: Term, psi_if: Term, psi_id: Term, n: Term, delta_f_cd: Term, psi_df: Term, K_df: Term
) -> Term:
    """5.9.3.4.3b: creep from the deck to the end. It may be negative."""
    return n_i * f_cgp * (psi_if - psi_id) * K_df + n * delta_f_cd * psi_df * K_df


def delta_f_cd_of_loss(delta_f_pid: Term, A_ps: Term, A_g: Term, I_g: Term, e: Term) -> Term:
    """5.9.3.4.3b: the part of Δfcd that comes from the loss of the first period."""
    return -delta_f_pid * A_ps * (1 / A_g + e**2 / I_g)


def delta_f_pSS(n: Term, delta_f_cdf: Term, K_df: Term, psi_df: Term) -> Term:
    """5.9.3.4.3d: the deck's shrinkage, which is normally a gain."""
    return n * delta_f_cdf * K_df * (1 + 0.7 * psi_df)


def P_ds(epsilon_ddf: Term, A_d: Term, E_cd: Term, psi_d: Term) -> Term:
    """5.9.3.4.3d: the force of the deck's shrinkage, whose stress on the composite section is Δfcdf."""
    return epsilon_ddf * A_d * E_cd / (1 + 0.7 * psi_d)
