"""What the examples from other programs' tests share."""

from functools import partial
from typing import Any

from losses.verification.example import Document, Figure, Standing

computed = partial(Figure, standing=Standing.INDEPENDENT)
closed_form = partial(Figure, standing=Standing.CLOSED_FORM)

STRAND_270 = {"kind": "low-relaxation-strand", "strength": "270 ksi", "modulus": "28500 ksi"}
FRICTIONLESS = {"friction": {"mu": 0, "wobble": "0 /m"}, "anchor_set": "0 mm"}
RIGID_BLOCK = "The test is of a material alone. A concrete block of 30 by 30 m stands for a rigid one."


def steel(strength: int, modulus: float, kind: str = "low-relaxation-strand") -> dict[str, str]:
    """In MPa and GPa."""
    return {"kind": kind, "strength": f"{strength} MPa", "modulus": f"{modulus} GPa"}


def straight(length: float, e: float = 0) -> list[dict[str, str]]:
    """A profile, with the length in m and the eccentricity in mm."""
    return [{"x": f"{x} m", "e": f"{e} mm"} for x in (0, length)]


def elastic_concrete(strength: int, modulus: int) -> dict[str, str]:
    """A concrete that is the same at transfer as later, in MPa."""
    late = {"strength": f"{strength} MPa", "modulus": f"{modulus} MPa"}
    return late | {f"{key}_at_transfer": value for key, value in late.items()}


def member(name: str, method: dict[str, Any], **parts: Any) -> Document:
    return {"format": 1, "name": name, "units": "si", "method": method, **parts}


def rigid_block(
    name: str,
    method: dict[str, Any],
    ages: tuple[float, float, float],
    volume_to_surface: str | None = None,
    tendon: dict[str, Any] | None = None,
    **parts: Any,
) -> Document:
    """One straight tendon of 10 m. The ages are those of the end of curing, of transfer and of the result, in days."""
    section = {"shape": "rectangle", "width": "30 m", "depth": "30 m"}
    if volume_to_surface:
        section["volume_to_surface"] = volume_to_surface
    usual = {"system": "bonded", "steel": steel(1860, 200), "area": "1000 mm2", "jacking_stress": "1300 MPa"}
    return member(
        name,
        method,
        length="10 m",
        section=section,
        self_weight="0 kN/m",
        ages={key: f"{age} d" for key, age in zip(("curing_ends", "transfer", "final"), ages, strict=True)},
        tendons=[{**usual, **FRICTIONLESS, "profile": straight(10), **(tendon or {})}],
        **parts,
    )
