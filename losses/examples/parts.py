"""What an example is, and the steel and ducts that the examples share."""

from dataclasses import dataclass
from typing import Any

Json = dict[str, Any]


@dataclass(frozen=True)
class Example:
    title: str
    summary: str
    document: Json


def example(title: str, summary: str, **document: Any) -> Example:
    return Example(title, summary, {"format": 1, "name": title, **document})


STRAND_US = {"kind": "low-relaxation-strand", "strength": "270 ksi", "modulus": "28500 ksi"}
STRAND_SI = {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195000 MPa"}
METAL_DUCT = {"mu": 0.19, "unintended_angle": "0.005 /m"}


def strands(name: str, count: int, *heights: tuple[float, float], **more: Any) -> Json:
    profile = [{"x": f"{x} ft", "y": f"{y} in"} for x, y in heights]
    steel = {"steel": STRAND_US, "size": "0.5 in", "count": count, "jacking_stress": 0.75}
    return {"name": name, "system": "pretensioned", **steel, "profile": profile, **more}
