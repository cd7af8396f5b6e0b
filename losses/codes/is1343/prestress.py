"""IS 1343: the losses of prestress, each by itself, as lecture notes on the 1980 edition give them.

For normal-weight concrete under a sustained stress of up to a third of the cube strength.
"""

from losses.working.terms import Term

#: The least cube strength in MPa, unconfirmed.
MIN_GRADE = {"pretensioned": 40, "post-tensioned": 30}
#: 1980, table 4, second-hand: the relaxation at 1000 hours in MPa, by the initial stress over the tensile strength.
RELAXATION_1980 = {0.5: 0.0, 0.6: 35.0, 0.7: 70.0, 0.8: 90.0}
#: 2012, unconfirmed: the same in percent of the initial stress, by whether the steel is of low relaxation.
RELAXATION_2012 = {
    False: {0.5: 0.0, 0.6: 3.0, 0.7: 5.0, 0.8: 8.0},
    True: {0.5: 0.0, 0.6: 1.0, 0.7: 2.5, 0.8: 4.5},
}


def creep_loss(phi: Term, m: Term, f_c: Term) -> Term:
    """The loss by creep, from the modular ratio and the sustained concrete stress at the tendon."""
    return phi * m * f_c


def shrinkage_loss(epsilon_cs: Term, E_p: Term) -> Term:
    """The loss by shrinkage, with no restraint by the steel."""
    return epsilon_cs * E_p


def relaxation_loss_2012(rho_1000: Term, f_pi: Term) -> Term:
    """2012, unconfirmed: the final relaxation is three times that at 1000 hours, which is in percent."""
    return 3 * rho_1000 / 100 * f_pi
