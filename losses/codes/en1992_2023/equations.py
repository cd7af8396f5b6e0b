"""EN 1992-1-1:2023: the modulus, and Annex B. Known from public summaries and programs, not from the code book.

Creep (B.5) is that of the fib Model Code 2010. So is shrinkage (B.6), but for what is here. The classes S, N and R
stand for CS, CN and CR, and the national factors on shrinkage are 1. fcm is in MPa and RH in percent.
"""

from losses.working.terms import Term, Unit, term

#: The usual factor for the aggregate.
K_E = 9500
#: B.6: the same for every class of cement.
ALPHA_DS2 = 0.012


def E_cm(k_E: Term, f_cm: Term) -> Term:
    """The secant modulus at 28 days."""
    return k_E * f_cm ** (term(1) / 3) * Unit("MPa")


def beta_E(beta_cc: Term) -> Term:
    """B.4: Ecm(t) / Ecm, from fcm(t) / fcm."""
    return beta_cc ** (term(1) / 3)


def beta_RH(RH: Term, RH_eq: Term) -> Term:
    """B.6: the effect of humidity on drying shrinkage. The swelling above RH_eq is unconfirmed."""
    return 1.55 * (1 - (RH / RH_eq) ** (2 if RH.value > RH_eq.value else 3))
