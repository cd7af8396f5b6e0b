"""EN 1992-1-1:2004 5.10.2, 5.10.3 and 7.2: the limits of stress that a National Annex may set."""

from dataclasses import dataclass

from losses.working.terms import Operand, Term, least


@dataclass(frozen=True)
class NationalValues:
    """Shares of a strength. The defaults are the recommended values."""

    #: Eq. 5.41: of fpk and of fp0.1k, at the jack.
    k1: float = 0.8
    k2: float = 0.9
    #: 5.10.2.1: of fp0.1k. It replaces eq. 5.41, where overstressing is allowed.
    k3: float | None = None
    #: 5.10.2.2: of fck(t), for pretensioned members. It may be raised to 0.7 on tests or experience.
    k6: float = 0.6
    #: Eq. 5.43: of fpk and of fp0.1k, after transfer.
    k7: float = 0.75
    k8: float = 0.85
    #: 7.2(2): of fck, under the characteristic loads.
    k1_service: float = 0.6
    #: 7.2(3): of fck, under the quasi-permanent loads.
    k2_service: float = 0.45
    #: 7.2(5): of fpk, in service.
    k5_service: float = 0.75
    #: 5.10.9: of the mean prestress. None stands for the recommended value, which depends on the tendon.
    r_inf: float | None = None
    r_sup: float | None = None


RECOMMENDED = NationalValues()
RECOMMENDED_K3 = 0.95


def sigma_p_max(k_1: Term, k_2: Term, f_pk: Term, f_p01k: Term) -> Term:
    """Eq. 5.41: the greatest stress at the jack."""
    return least(k_1 * f_pk, k_2 * f_p01k)


def sigma_c_max(f_ck_t: Term, k_6: Operand = 0.6) -> Term:
    """Eq. 5.42: the greatest compression of the concrete at transfer."""
    return k_6 * f_ck_t


def sigma_pm0(k_7: Term, k_8: Term, f_pk: Term, f_p01k: Term) -> Term:
    """Eq. 5.43: the greatest stress in the tendon just after anchoring or transfer."""
    return least(k_7 * f_pk, k_8 * f_p01k)
