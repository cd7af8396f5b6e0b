"""EN 1992-1-1:2023: the modulus, and Annex B. Known from public summaries and programs, not from the code book.

Creep (B.5) is that of the fib Model Code 2010. So is shrinkage (B.6), but for what is here. The classes S, N and R
stand for CS, CN and CR, and the national factors on shrinkage are 1. fcm is in MPa and RH in percent.
"""

from losses.working.terms import Term, Unit, term

#: The usual factor for the aggregate.
K_E = 9500
#: B.6: the same for every class of cement.
ALPHA_DS2 = 0.012
#: B.3(3): the least humidity, and the range of fcm.
MIN_HUMIDITY = 20
MEAN_STRENGTHS = (20, 108)
#: Table B.2: sC by class, for fck up to 35 MPa, between, and from 60 MPa.
S_C = {"S": (0.6, 0.5, 0.4), "N": (0.5, 0.4, 0.3), "R": (0.3, 0.2, 0.1)}
#: Eq. B.19: the shares of fcm(t0) between which creep is non-linear.
LINEAR_CREEP = 0.40
MAX_CREEP_STRESS = 0.60


def s_C(strength_class: str, f_ck: float) -> float:
    """Table B.2: the coefficient in βcc, which up to 28 days has the form of 2004 and after them is 1 (eq. B.2)."""
    low, middle, high = S_C[strength_class]
    if f_ck <= 35 + 1e-9:
        return low
    return middle if f_ck < 60 - 1e-9 else high


def E_cm(k_E: Term, f_cm: Term) -> Term:
    """The secant modulus at 28 days."""
    return k_E * f_cm ** (term(1) / 3) * Unit("MPa")


def beta_E(beta_cc: Term) -> Term:
    """Eq. B.4: Ecm(t) / Ecm, from fcm(t) / fcm."""
    return beta_cc ** (term(1) / 3)


def beta_RH(RH: Term, RH_eq: Term) -> Term:
    """Eq. B.29 to B.31: the effect of humidity on drying shrinkage. Concrete swells above RHeq, and more in water."""
    if RH.value <= RH_eq.value:
        return 1.55 * (1 - (RH / RH_eq) ** 3)
    swelling = 1.55 * (1 - (RH / RH_eq) ** 2)
    return swelling if RH.value < 100 else swelling - 0.25
