"""The options that every method takes."""

from typing import Literal

from pydantic import StrictBool

from losses.document.fields import field, text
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
