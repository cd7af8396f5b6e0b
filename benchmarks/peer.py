"""The continuous member in OpenSees, with its TDConcrete material. In N, mm and days.

OpenSees keeps one model in a process. It is imported on first use, since only the benchmarks may need it.
"""

from importlib import import_module
from typing import Any, NamedTuple

import numpy as np

from losses.arrays import Array

SPAN, WIDTH, DEPTH = 20_000.0, 400.0, 1000.0
MODULUS, CREEP, SHRINKAGE, SHRINKAGE_DAYS = 32_000.0, 2.0, 500e-6, 35.0
CREEP_EXPONENT, CREEP_DAYS, REFERENCE_AGE = 0.6, 10.0, 28.0
STEEL_MODULUS, STEEL_AREA, STEEL_Y, JACKING = 195_000.0, 1800.0, 200.0, 1400.0
CURED, TRANSFER, FINISHED, FINAL = 7.0, 14.0, 90.0, 10_000.0
WEIGHT, FINISHES = 10.0, 12.0
_CONCRETE, _UNSTRESSED, _TENDON = 1, 2, 3


class Factors(NamedTuple):
    creep: float = 1.0
    shrinkage: float = 1.0
    modulus: float = 1.0


class Finals(NamedTuple):
    """At each station. A deflection is downward."""

    loss: Array
    deflection: Array


NOMINAL = Factors()


def analyse(steps: int, factors: Factors = NOMINAL, elements: int = 20, pace: float = 1.0) -> Finals:
    """`elements` is for each span. Steps are even in log(1 + days since the last load / `pace`)."""
    ops = new_model(factors)
    section(ops, 1, DEPTH, DEPTH / 2, DEPTH - STEEL_Y)
    members = _beam(ops, elements)
    start_analysis(ops)
    early = max(round(0.4 * steps), 1)
    stages = [(WEIGHT, TRANSFER, FINISHED, early), (FINISHES, FINISHED, FINAL, steps - early)]
    for pattern, (load, start, end, count) in enumerate(stages, 1):
        ops.pattern("Plain", pattern, 1)
        ops.eleLoad("-ele", *members, "-type", "-beamUniform", -load)
        follow(ops, start, end, count, pace)
    sections = [(1, 1), *((member, 3) for member in members)]
    losses = [loss(ops, member, point, STEEL_Y - DEPTH / 2) for member, point in sections]
    return Finals(np.array(losses), -np.array([ops.nodeDisp(node, 2) for node in [0, *members]]))


def converged(steps: int, factors: Factors = NOMINAL, elements: int = 20) -> Finals:
    """Extrapolated from `steps` and twice as many, since TDConcrete's error falls in proportion to the step."""
    coarse, fine = (np.array(analyse(count, factors, elements)) for count in (steps, 2 * steps))
    return Finals(*(2 * fine - coarse))


def new_model(factors: Factors = NOMINAL) -> Any:
    """OpenSees at the age of transfer, with the materials and nothing else."""
    ops = import_module("openseespy.opensees")
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    never_cracks = (-1e3, 1e3, MODULUS * factors.modulus, 0.4)
    # What is left of the shrinkage at transfer follows the same hyperbola, with a longer half-time.
    half_time = SHRINKAGE_DAYS + TRANSFER - CURED
    shrinks = (TRANSFER, -SHRINKAGE * factors.shrinkage * SHRINKAGE_DAYS / half_time, half_time)
    creeps = (REFERENCE_AGE, CREEP * factors.creep, CREEP_EXPONENT, CREEP_DAYS)
    ops.setTime(TRANSFER)
    ops.uniaxialMaterial("TDConcrete", _CONCRETE, *never_cracks, *shrinks, *creeps, 0.0)
    ops.uniaxialMaterial("Elastic", _UNSTRESSED, STEEL_MODULUS)
    ops.uniaxialMaterial("InitStrainMaterial", _TENDON, _UNSTRESSED, JACKING / STEEL_MODULUS)
    return ops


def section(ops: Any, tag: int, depth: float, axis: float, steel: float) -> None:
    """A rectangle with its tendon. `axis` and `steel` are the depths of the element's axis and of the tendon.

    Two concrete fibres at the Gauss points are exact for a linear stress, and the fastest that OpenSees can be.
    """
    ops.section("Fiber", tag, "-noCentroid")
    for y in (-depth / 12**0.5, depth / 12**0.5):
        ops.fiber(axis - depth / 2 + y, 0.0, WIDTH * depth / 2, _CONCRETE)
    ops.fiber(axis - steel, 0.0, STEEL_AREA, _TENDON)


def start_analysis(ops: Any) -> None:
    ops.timeSeries("Constant", 1)
    ops.system("BandSPD")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 0.0)
    # A test on displacements passes before creep has entered the step, and gives a wrong answer.
    ops.test("NormUnbalance", 1.0, 10)
    ops.algorithm("Newton")
    ops.analysis("Static")


def follow(ops: Any, start: float, end: float, steps: int, pace: float = 1.0) -> None:
    """Solves for what has just changed, and then steps to the age `end`."""
    for place in range(steps + 1):
        ops.setCreep(int(place > 0))
        ops.setTime(start + pace * ((1 + (end - start) / pace) ** (place / steps) - 1))
        if ops.analyze(1):
            raise RuntimeError(f"OpenSees found no equilibrium at {ops.getTime():g} d.")


def loss(ops: Any, element: int, point: int, y: float) -> float:
    """The loss at an element's integration point, of the tendon that lies `y` above its axis."""
    stress: float = ops.eleResponse(element, "section", str(point), "fiber", str(y), "0", str(_TENDON), "stress")[0]
    return JACKING - stress


def _beam(ops: Any, elements: int) -> range:
    """Gives the elements' tags."""
    members = range(1, 2 * elements + 1)
    for node in [0, *members]:
        ops.node(node, node * SPAN / elements, 0.0)
    for support in range(3):
        ops.fix(support * elements, int(support == 0), 1, 0)
    ops.geomTransf("Linear", 1)
    ops.beamIntegration("Lobatto", 1, 1, 3)
    for member in members:
        ops.element("forceBeamColumn", member, member - 1, member, 1, 1)
    return members
