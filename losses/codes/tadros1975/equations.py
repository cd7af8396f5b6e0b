"""The equations of Tadros, Ghali and Dilger (1975), for an uncracked section with one layer of bonded steel.

ν is the creep coefficient, s the free shrinkage and Lr the intrinsic relaxation, each from transfer. Compression and
losses are positive, and e is positive below the centroid. Eq. 1 is in `losses.codes.magura`.

The loss of eq. 9, L = s Es + ψ Lr + (ν - μ) n fco, is taken in four parts. Eq. 2 is the plain sum s Es + Lr + ν n fco.
"""

from losses.working.terms import Constant, Term

#: Eq. 23: the share of the intrinsic relaxation that counts.
BRANSON_RELAXATION = Constant(0.75)


def free_shrinkage(s: Term, E_s: Term) -> Term:
    """Eq. 2 and 9: the term of shrinkage."""
    return s * E_s


def free_creep(nu: Term, n: Term, f_co: Term) -> Term:
    """Eq. 2 and 9: the term of creep."""
    return nu * n * f_co


def n(E_s: Term, E_c: Term) -> Term:
    """Eq. 3: the modular ratio."""
    return E_s / E_c


def f_co(alpha: Term, P_o: Term, N: Term, M: Term, e: Term, r_2: Term, A_c: Term) -> Term:
    """Eq. 4: the concrete stress at the steel. With Pi for Po it is fci of eq. 15."""
    return (alpha * P_o + N - M * e / r_2) / A_c


def alpha(e: Term, r_2: Term) -> Term:
    """Eq. 5: the eccentricity factor. r_2 is the square of the radius of gyration."""
    return 1 + e**2 / r_2


def xi(A_c: Term, alpha: Term, n: Term, A_ps: Term) -> Term:
    """Eq. 6: the steel area parameter."""
    return A_c / (alpha * n * A_ps)


def omega(shrinkage: Term, psi: Term, L_r: Term, n: Term, f_co: Term) -> Term:
    """Eq. 7: the shrinkage-relaxation parameter. `shrinkage` is s Es."""
    return (shrinkage + psi * L_r) / (n * f_co)


def k_r(nu: Term, xi: Term) -> Term:
    """Eq. 8: the factor on ω."""
    k = 1 + 0.6 * nu
    return k / (k + xi)


def mu(mu_0: Term, k_r: Term, omega: Term) -> Term:
    """Eq. 8: the recovery parameter."""
    return mu_0 + k_r * omega


def mu_0_outside_table(nu: Term, xi: Term) -> Term:
    """Not in the paper: the factor of eq. 8, applied to creep where table 1 does not reach."""
    k = 1 + 0.6 * nu
    return nu * k / (k + xi)


def recovery(of_creep: Term, k_r: Term, shrinkage: Term, psi: Term, L_r: Term) -> Term:
    """Eq. 9: the term -μ n fco, with eq. 7 and 8 multiplied in, so that fco may be zero. `of_creep` is μ0 n fco."""
    return -(of_creep + k_r * (shrinkage + psi * L_r))


def L(shrinkage: Term, psi: Term, L_r: Term, creep: Term, recovery: Term) -> Term:
    """Eq. 9: the loss after transfer."""
    return shrinkage + psi * L_r + creep + recovery


def Omega(L: Term, L_r: Term, f_so: Term) -> Term:
    """Eq. 10: the entry to table 2."""
    return (L - L_r) / f_so


def crept_strain(force: Term, A_c: Term, E_c: Term, nu: Term) -> Term:
    """Eq. 11: the axial strain of a sustained force, with its creep."""
    return force / (A_c * E_c) * (1 + nu)


def epsilon_pl(recovery: Term, alpha: Term, E_s: Term) -> Term:
    """Eq. 11: the last term, μ fco / (α Ec), which is the axial strain that the loss gives back."""
    return -(recovery / (alpha * E_s))


def epsilon(s: Term, crept_strain: Term, epsilon_pl: Term) -> Term:
    """Eq. 11: the final axial strain."""
    return s + crept_strain - epsilon_pl


def restrained_by_steel(free: Term, xi: Term) -> Term:
    """Eq. 14 and 23: what is left of a stress or a strain of plain concrete once the steel has its share."""
    return free / (1 + 1 / xi)


def phi_mp(M: Term, E_c: Term, I_c: Term, nu: Term) -> Term:
    """Eq. 16: the curvature of a sustained moment, with its creep."""
    return M / (E_c * I_c) * (1 + nu)


def phi_pl(epsilon_pl: Term, e: Term, r_2: Term) -> Term:
    """Eq. 17: the curvature from the loss."""
    return epsilon_pl * e / r_2


def delta_mp(delta_o: Term, nu: Term) -> Term:
    """Eq. 18: the final deflection without the loss."""
    return delta_o * (1 + nu)


def delta_pl(length: Term, phi_1: Term, phi_2: Term, phi_3: Term) -> Term:
    """Eq. 19: the deflection at midspan from the loss, by the curvatures at the ends and the middle."""
    return length**2 / 96 * (phi_1 + 10 * phi_2 + phi_3)


def delta_l(length: Term, epsilon_1: Term, epsilon_2: Term, epsilon_3: Term) -> Term:
    """Eq. 21: the shortening, by the axial strains at the ends and the middle."""
    return length / 6 * (epsilon_1 + 4 * epsilon_2 + epsilon_3)


def L_branson(shrinkage: Term, relaxation: Term, free_creep: Term, f_so: Term) -> Term:
    """Eq. 23, L = s Es / (1 + 1 / ξ) + 0.75 Lr + ν (1 - L / 2 fso) n fco, solved for L."""
    return (shrinkage + relaxation + free_creep) / (1 + free_creep / (2 * f_so))


def creep_branson(free_creep: Term, L: Term, f_so: Term) -> Term:
    """Eq. 23: the term of creep, under the mean force."""
    return free_creep * (1 - L / (2 * f_so))
