"""The options that every method takes."""

from typing import Any, Literal

from pydantic import StrictBool

from losses.document.fields import Number, field, text, value
from losses.document.part import Part
from losses.methods.national import National, national_field


class Options(Part):
    name: str = text("Method", "The method's name.", required=True)
    anchor_set_model: Literal["reverse-friction", "uniform"] = field(
        "Anchor set model",
        "Whether friction holds the set near the jack, or it spreads over the whole tendon.",
        default="reverse-friction",
        advanced=True,
        labels={"reverse-friction": "Reverse friction", "uniform": "Uniform: set x E / length"},
    )
    net_section: StrictBool = field(
        "Net section", "Deduct ducts and steel from the concrete.", default=False, advanced=True
    )
    transformed_section: StrictBool = field(
        "Transformed section",
        "Bonded tendons and mild steel help to carry the loads that come after they bond.",
        default=False,
        advanced=True,
    )
    severe_corrosion: StrictBool = field(
        "Severe corrosion",
        "Halve the tension that AASHTO LRFD allows in service.",
        default=False,
        advanced=True,
        check_codes=["aashto"],
    )
    national: National = national_field()


def j_field() -> Any:
    return value(
        Number(0, 0.5),
        "Share stressed later, j",
        "For a strip of a floor whose other tendons shorten it too: 0.5 for many stressed in turn. "
        "Left empty: from the number of tendons and their order.",
        typical="0 to 0.5",
        advanced=True,
    )
