"""The hand formulas for friction and elongation, beside the exact values that the calculation uses."""

import math
from dataclasses import dataclass

import numpy as np

from losses.tendons.jacking import wobble_of
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.record import Table

#: The friction exponent up to which 1 - g is customarily taken for exp(-g); it is then 5.5 % low.
MAX_LINEAR = 0.3


@dataclass(frozen=True)
class FrictionFormulas:
    """For the steel that the first jack draws, before seating."""

    far_stress: dict[str, float]
    elongation: dict[str, float]


def friction_formulas(tendon: StressedTendon) -> FrictionFormulas | None:
    """None for a tendon with no friction, for which all the formulas agree, and for one that is restressed."""
    if tendon.jacked is None or tendon.input.restressing:
        return None
    work = tendon.work
    line = tendon.layout.profile
    friction = tendon.input.friction
    end = tendon.layout.jacks[0]
    length = float(line.s[-1])
    reach = "the far end"
    g = float(friction.mu * line.angle[-1] + wobble_of(friction) * length)
    if g < 1e-9:
        return None
    if tendon.input.jacking == "both":
        g = g / 2
        reach = "where the two friction curves cross"
        length = float(np.interp(tendon.jacked.corners[0], line.x, line.s))
    jacking = tendon.pulls[0].jacks[end].value
    flexibility = length / tendon.modulus.value
    far = {"exact": jacking * math.exp(-g), "linear": max(jacking * (1 - g), 0.0)}
    elongation = {
        "exact": tendon.elongation[end].value,
        "constant_curvature": far["exact"] * flexibility * math.expm1(g) / g,
        "mean_of_ends": (jacking + far["exact"]) / 2 * flexibility,
        "no_friction": jacking * flexibility,
    }

    def row(label: str, values: dict[str, float], key: str, kind: kinds.Kind) -> tuple[str, str, str, str]:
        off = 100 * (values[key] / values["exact"] - 1)
        unbroken = label.replace(" ", "\u00a0")
        difference = f"{round(off, 1) + 0.0:g}"
        return unbroken, work.show(values[key], kind), work.show(values["exact"], kind), difference

    rows = [
        row("f₂ ≈ f₁ (1 − g)", far, "linear", kinds.STRESS),
        row("Eq. 4-26: ΔL ≈ (f₁ − f₂) L / (g E)", elongation, "constant_curvature", kinds.LENGTH),
        row("Eq. 4-27: ΔL ≈ (f₁ + f₂) L / (2 E)", elongation, "mean_of_ends", kinds.LENGTH),
        row("Eq. 4-23: ΔL ≈ f₁ L / E", elongation, "no_friction", kinds.LENGTH),
    ]
    table = Table([(label, None) for label in ("Hand formula", "Gives", "Exact", "Difference, %")], rows)
    note = (
        "For comparison only: f₁ is the jacking stress and f₂ = f₁ exp(−g). "
        f"From the {end} jack to {reach}, g = {kinds.numeral(g)} and L = {work.show(length, kinds.POSITION)}."
    )
    if g > MAX_LINEAR:
        note += f" The linear formula is poor above g = {MAX_LINEAR}."
    work.numeric("f_p2", "Dead-end stress after friction", far["exact"], kinds.STRESS, "Lin and Burns", table, note)
    return FrictionFormulas(far, elongation)
