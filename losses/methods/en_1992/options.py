"""The options of the EN 1992-1-1 method, and the code that they make."""

from functools import partial
from typing import Annotated, Literal

from annotated_types import Len
from pydantic import StrictBool

from losses.codes.en1992.code import En1992
from losses.codes.en1992.concrete import Aggregate
from losses.codes.en1992_2023.code import En2023
from losses.document.fields import Measure, Number, cell, field, value
from losses.methods.common.relaxation_fields import relaxation_class_field, rho_1000_field
from losses.methods.options import Options, j_field
from losses.units import kinds

_Period = tuple[
    Annotated[float, *cell(Measure(kinds.AGE, "0.001 d", "28 d"), "Time", "How long this step lasts.", "1 to 12 h")],
    Annotated[
        float, *cell(Measure(kinds.TEMPERATURE, "0 C", "90 C"), "Temperature", "During this step.", "20 to 70 C")
    ],
]


class En1992Options(Options):
    edition: Literal[2004, 2023] = field(
        "Edition of the materials",
        "2023 changes the gain of strength, the modulus, creep, shrinkage and relaxation. They are known second-hand.",
        default=2004,
    )
    relaxation_class: int | None = relaxation_class_field()
    rho_1000: float | None = rho_1000_field()
    j: float | None = j_field()
    aggregate: Aggregate = field(
        "Aggregate",
        "It scales the default modulus of the 2004 edition.",
        default="quartzite",
        offered={"edition": [2004]},
        advanced=True,
    )
    modulus_factor: float | None = value(
        Number(5000, 13000),
        "kE",
        "It scales the default modulus of the 2023 edition. Left empty: 9500.",
        typical="9500",
        offered={"edition": [2023]},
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


def code_of(options: En1992Options) -> En1992:
    edition = partial(En2023, modulus_factor=options.modulus_factor) if options.edition == 2023 else En1992
    return edition(
        options.aggregate,
        temperature=options.temperature,
        maturity=options.maturity_at_transfer,
        cycle=tuple(options.heat_curing or ()),
    )
