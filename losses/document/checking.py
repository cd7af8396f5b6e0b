"""The fields of a document that say how the member is checked."""

from typing import Any, Literal, TypeAlias

from losses.document.fields import Measure, Number, field, value
from losses.units import kinds

MemberClass: TypeAlias = Literal["U", "T", "two-way-slab"]
Exposure: TypeAlias = Literal["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"]


def check_code_field() -> Any:
    return field(
        "Code for the checks",
        "The one code whose limits of stress apply. Left empty: that of the method, or of its material model.",
        labels={"aci-318": "ACI 318-19", "aashto": "AASHTO LRFD", "en-1992": "EN 1992-1-1:2004", "is-1343": "IS 1343"},
    )


def member_class_field() -> Any:
    return field(
        "Member class",
        "It sets the tension that is allowed in service: 7.5, 12 or 6 √f'c in psi.",
        default="U",
        check_codes=["aci-318"],
        labels={"U": "U, uncracked", "T": "T, transition", "two-way-slab": "Two-way slab"},
    )


def exposure_field() -> Any:
    return field(
        "Exposure class",
        "It says whether decompression is checked, and under which loads. Left empty: XC3.",
        check_codes=["en-1992"],
    )


def service_iii_factor_field() -> Any:
    return value(
        Number(0.5, 1.5),
        "Service III factor",
        "The factor on the live loads, for the check of tension alone. Left empty: 1.",
        typical="0.8 or 1",
        check_codes=["aashto"],
    )


def cover_field() -> Any:
    return value(
        Measure(kinds.LENGTH, "1 mm", "500 mm"),
        "Required cover",
        "To each duct or strand, as durability, bond and fire require. Left empty: 15 mm, which only catches slips.",
        typical=("25 to 75 mm", "1 to 3 in"),
    )
