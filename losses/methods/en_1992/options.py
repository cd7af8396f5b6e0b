"""The options of the EN 1992-1-1 method, and the code that they make."""

from dataclasses import fields
from typing import Annotated, Literal

from annotated_types import Len
from pydantic import StrictBool

from losses.codes.en1992.code import En1992
from losses.codes.en1992.concrete import Aggregate
from losses.codes.en1992.limits import RECOMMENDED, NationalValues
from losses.codes.en1992_2023.code import En2023
from losses.document.fields import Measure, Number, cell, field, value
from losses.document.part import Part
from losses.methods.common.relaxation_fields import relaxation_class_field, rho_1000_field
from losses.methods.options import Options
from losses.units import kinds

_Period = tuple[
    Annotated[float, *cell(Measure(kinds.AGE, "0.001 d", "28 d"), "Time", "How long this step lasts.", "1 to 12 h")],
    Annotated[
        float, *cell(Measure(kinds.TEMPERATURE, "0 C", "90 C"), "Temperature", "During this step.", "20 to 70 C")
    ],
]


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
    k2_service: float = _share("k2, in service", "fck under lasting loads, in 7.2(3)", RECOMMENDED.k2_service)
    k5_service: float = _share("k5, in service", "fpk, in 7.2(5)", RECOMMENDED.k5_service)


class En1992Options(Options):
    edition: Literal[2004, 2023] = field(
        "Edition of the materials",
        "2023 changes only creep, shrinkage and the modulus, which are known second-hand.",
        default=2004,
    )
    relaxation_class: int | None = relaxation_class_field()
    rho_1000: float | None = rho_1000_field()
    aggregate: Aggregate = field(
        "Aggregate", "It scales the default modulus of the 2004 edition.", default="quartzite", advanced=True
    )
    modulus_factor: float | None = value(
        Number(5000, 13000),
        "kE",
        "It scales the default modulus of the 2023 edition. Left empty: 9500.",
        typical="9500",
        advanced=True,
    )
    temperature: float | None = value(
        Measure(kinds.TEMPERATURE, "-40 C", "80 C"),
        "Mean temperature",
        "Of the concrete. It adjusts the ages at loading. Left empty, they are not adjusted.",
        typical=("5 to 30 C", "40 to 85 F"),
        advanced=True,
    )
    heat_curing: Annotated[list[_Period], Len(1, 48)] | None = field(
        "Heat curing", "From casting on: each period's time, and the concrete's temperature in it.", advanced=True
    )
    initial_temperature: float | None = value(
        Measure(kinds.TEMPERATURE, "-10 C", "90 C"),
        "Temperature before heating",
        "Of the concrete near the strands. Left empty: 20 °C.",
        typical=("10 to 25 C", "50 to 75 F"),
        advanced=True,
    )
    preheated: StrictBool = field(
        "Preheated strands", "They have no thermal loss in heat curing.", default=False, advanced=True
    )
    maturity_at_transfer: float | None = value(
        Measure(kinds.AGE, "0.5 d", "10000 d"),
        "Maturity at transfer",
        "The temperature-adjusted age at transfer. Left empty: from the heat curing, by eq. B.10.",
        typical="3 to 10 d",
        advanced=True,
    )
    national: National = field("National Annex", "Its stress limits.", default=National, advanced=True)


def code_of(options: En1992Options) -> En1992:
    national = NationalValues(**{item.name: getattr(options.national, item.name) for item in fields(NationalValues)})
    cycle = tuple(options.heat_curing or ())
    shared = options.aggregate, national, options.temperature, options.maturity_at_transfer, cycle
    return En2023(*shared, options.modulus_factor) if options.edition == 2023 else En1992(*shared)
