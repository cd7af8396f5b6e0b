"""PCI 1975, unconfirmed: the tables, and the losses in one interval from t1 to t.

    CR = UCR SCF MCF (AUC(t) - AUC(t1)) fc        SH = USH SSF (AUS(t) - AUS(t1))

They are losses of steel stress, not strains, and take no account of humidity. Ec is the modulus at 28 days, in ksi.
"""

from losses.materials.laws import tension_only
from losses.working.curves import Curve
from losses.working.terms import ZERO, Term, Unit, greatest, log10

YEAR = 365
#: The ages at which the committee's intervals end, before the last.
INTERVAL_ENDS = (30, YEAR)
#: The divisor in RET, by whether the steel is of low relaxation.
RELAXATION_DIVISORS = {False: 10, True: 45}


def _table(name: str, entry: str, at: tuple[float, ...], values: tuple[float, ...]) -> Curve:
    rows = dict(zip(at, values, strict=True))
    return Curve(f"PCI 1975 table {name}, unconfirmed", entry, rows, subject=f"The table of {name} in PCI 1975")


#: The factors for size, on creep and on shrinkage.
SCF = _table("SCF", "V/S in inches", (1, 2, 3, 4, 5, 6), (1.05, 0.96, 0.87, 0.77, 0.68, 0.68))
SSF = _table("SSF", "V/S in inches", (1, 2, 3, 4, 5, 6), (1.04, 0.96, 0.86, 0.77, 0.69, 0.60))
#: The factor on creep for the age at transfer, after moist curing.
MCF = _table("MCF", "the age in days", (3, 5, 7, 10, 20, 30, 40), (1.14, 1.07, 1.00, 0.96, 0.84, 0.72, 0.60))
#: The shares of the ultimate creep and shrinkage. Both are 1 at the end of life.
AUC = _table(
    "AUC",
    "days after transfer",
    (0, 1, 2, 5, 7, 10, 20, 30, 60, 90, 180, 365),
    (0, 0.08, 0.15, 0.18, 0.23, 0.24, 0.30, 0.35, 0.45, 0.51, 0.61, 0.74),
)
AUS = _table(
    "AUS",
    "days after curing",
    (0, 1, 3, 5, 7, 10, 20, 30, 60, 90, 180, 365),
    (0, 0.08, 0.15, 0.20, 0.22, 0.27, 0.36, 0.42, 0.55, 0.62, 0.68, 0.86),
)


def CR(ultimate: Term, AUC_t: Term, AUC_t1: Term, f_c: Term) -> Term:
    """The loss by creep. `ultimate` is UCR SCF MCF, and fc the concrete stress at the steel at t1."""
    return ultimate * (AUC_t - AUC_t1) * f_c


def UCR(E_c: Term, moist_cured: bool, lightweight: bool) -> Term:
    """The ultimate creep loss for a unit of concrete stress."""
    if not moist_cured:
        return greatest(63 - 20 * E_c / 1000, 11)
    return greatest((76 if lightweight else 95) - 20 * E_c / 1000, 11)


def SH(ultimate: Term, AUS_t: Term, AUS_t1: Term) -> Term:
    """The loss by shrinkage. `ultimate` is USH SSF."""
    return ultimate * (AUS_t - AUS_t1)


def USH(E_c: Term, lightweight: bool) -> Term:
    """The ultimate shrinkage loss."""
    return greatest(41000 - 10 * E_c if lightweight else 27000 - 3 * E_c, 12000) * Unit("psi")


def RET(f_st: Term, f_py: Term, divisor: Term, t_1: Term, t: Term) -> Term:
    """The loss by relaxation, between two numbers of hours since jacking. From ZERO it starts at the first hour."""
    return tension_only(f_st) * log10(t if t_1 is ZERO else t / t_1) / divisor * greatest(f_st / f_py - 0.55, 0.05)
