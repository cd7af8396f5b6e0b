"""The options with which a National Annex changes the checks of EN 1992-1-1."""

from dataclasses import fields

from losses.codes.national_annex import RECOMMENDED, NationalValues
from losses.document.fields import Number, field, value
from losses.document.part import Part


def _share(title: str, of: str, recommended: float) -> float:
    words = f"A share of {of}. Left empty: the recommended {recommended:g}."
    share: float = value(Number(0.2, 1), title, words, typical=f"{recommended:g}", default=recommended, advanced=True)
    return share


class National(Part):
    """The stress limits that a National Annex may set."""

    k1: float = _share("k1, at the jack", "fpk, in eq. 5.41", RECOMMENDED.k1)
    k2: float = _share("k2, at the jack", "fp0.1k, in eq. 5.41", RECOMMENDED.k2)
    k3: float | None = value(
        Number(0.2, 1),
        "k3, overstress",
        "A share of fp0.1k that replaces eq. 5.41, where the jack's force is measured to 5 %. Left empty: not allowed.",
        typical="0.95",
        advanced=True,
    )
    k6: float = value(
        Number(0.2, 1),
        "k6, at release",
        "A share of fck(t), for a pretensioned member where tests or experience justify it. Left empty: 0.6.",
        typical="0.7",
        default=RECOMMENDED.k6,
        advanced=True,
    )
    k7: float = _share("k7, after transfer", "fpk, in eq. 5.43", RECOMMENDED.k7)
    k8: float = _share("k8, after transfer", "fp0.1k, in eq. 5.43", RECOMMENDED.k8)
    k1_service: float = _share("k1, in service", "fck under all loads, in 7.2(2)", RECOMMENDED.k1_service)
    k2_service: float = _share("k2, in service", "fck under sustained loads, in 7.2(3)", RECOMMENDED.k2_service)
    k5_service: float = _share("k5, in service", "fpk, in 7.2(5)", RECOMMENDED.k5_service)
    r_inf: float | None = value(
        Number(0.5, 1),
        "r_inf, lower prestress",
        "The factor of 5.10.9. Left empty: 0.90 for bonded post-tensioned tendons, and 0.95 for others.",
        typical="0.9 to 1",
        advanced=True,
    )
    r_sup: float | None = value(
        Number(1, 1.5),
        "r_sup, upper prestress",
        "The factor of 5.10.9. Left empty: 1.10 for bonded post-tensioned tendons, and 1.05 for others.",
        typical="1 to 1.1",
        advanced=True,
    )

    @property
    def values(self) -> NationalValues:
        return NationalValues(**{item.name: getattr(self, item.name) for item in fields(NationalValues)})


def national_field() -> National:
    words = "Its stress limits, for a member that is checked to EN 1992-1-1."
    national: National = field("National Annex", words, default=National, advanced=True, check_codes=["en-1992"])
    return national
