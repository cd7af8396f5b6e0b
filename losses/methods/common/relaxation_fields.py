"""The fields of EN 1992 relaxation, for each method that offers that law."""

from typing import Any, Unpack

from losses.document.fields import Hints, Number, value


def relaxation_class_field(**hints: Unpack[Hints]) -> Any:
    words = "Left empty: 1 for stress-relieved wire and strand, 2 for low relaxation, 3 for bars."
    usual: Hints = {"typical": "2", "advanced": True}
    return value(Number(1, 3, whole=True), "Relaxation class", words, **(usual | hints))


def rho_1000_field(**hints: Unpack[Hints]) -> Any:
    words = "In percent, from the certificate. Left empty: the code's, in 2004 8, 2.5 or 4 for class 1, 2 or 3."
    usual: Hints = {"typical": "2.5"}
    return value(Number(0.1, 20), "Relaxation at 1000 h", words, **(usual | hints))
