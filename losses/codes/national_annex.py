"""EN 1992-1-1:2004 5.10.2, 5.10.3, 5.10.9 and 7.2: the values that a National Annex may set."""

from dataclasses import dataclass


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
