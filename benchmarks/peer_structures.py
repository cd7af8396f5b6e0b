"""A girder made continuous and a tapered frame in OpenSees. In N, mm and days.

Both have the spans, the materials and the loads of `peer`, and its force-based elements with three points each.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from benchmarks import peer
from benchmarks.peer import DEPTH, FINAL, FINISHED, FINISHES, SPAN, STEEL_Y, TRANSFER, WEIGHT
from losses.arrays import Array

JOINED = 60.0
#: The frame's depth over each column. Its top is level.
DEPTHS = (800.0, 1400.0, 800.0)
#: The points of the frame's tendon: x, and the depth below the top.
TENDON = ((0.0, 400.0), (0.4 * SPAN, 850.0), (SPAN, 250.0), (1.6 * SPAN, 850.0), (2 * SPAN, 400.0))
#: The rotational and the horizontal stiffness of each column.
COLUMNS = ((1.5e11, 2e4), (3e11, 4e4), (2.5e11, 3e4))
#: A closed joint is a rotational spring, about 200,000 times as stiff as a span.
_SOLID = 1e16
_SPRING = 1000


class Finals(NamedTuple):
    """With the signs of a result. The loss and the deflection are at each station, and the rest at each support."""

    loss: Array
    deflection: Array
    reactions: Array
    #: The girder's moment at its joint, or the moment of each column on the frame.
    moments: Array
    horizontal_reactions: Array


def made_continuous(steps: int, elements: int = 20) -> Finals:
    """Two girders that share the middle support, and are joined there at the age `JOINED`."""
    ops = peer.new_model()
    peer.section(ops, 1, DEPTH, DEPTH / 2, DEPTH - STEEL_Y)
    ops.geomTransf("Linear", 1)
    ops.beamIntegration("Lobatto", 1, 1, 3)
    girders = [range(first, first + elements + 1) for first in (0, elements + 1)]
    for span, nodes in enumerate(girders):
        for place, node in enumerate(nodes):
            ops.node(node, SPAN * (span + place / elements), 0.0)
        ops.fix(nodes[0], 1, 1, 0)
        ops.fix(nodes[-1], 0, 1, 0)
        for node in nodes[1:]:
            ops.element("forceBeamColumn", node, node - 1, node, 1, 1)
    left, right = girders
    members = [*left[1:], *right[1:]]
    peer.start_analysis(ops)

    apart, joined = round(0.3 * steps), round(0.15 * steps)
    _load(ops, 1, members, WEIGHT)
    peer.follow(ops, TRANSFER, JOINED, apart)
    # A zeroLength element takes the displacements that it finds as free of stress.
    ops.uniaxialMaterial("Elastic", _SPRING, _SOLID)
    ops.element("zeroLength", _SPRING, left[-1], right[0], "-mat", _SPRING, "-dir", 3)
    peer.follow(ops, JOINED, FINISHED, joined)
    _load(ops, 2, members, FINISHES)
    peer.follow(ops, FINISHED, FINAL, steps - apart - joined)

    ops.reactions()
    sections = [(1, 1), *((member, 3) for member in members)]
    bearings = [[left[0]], [left[-1], right[0]], [right[-1]]]
    return Finals(
        loss=np.array([peer.loss(ops, member, point, STEEL_Y - DEPTH / 2) for member, point in sections]),
        deflection=-np.array([ops.nodeDisp(node, 2) for node in [0, *members]]),
        reactions=np.array([sum(ops.nodeReaction(node, 2) for node in nodes) for nodes in bearings]),
        moments=np.array([ops.eleForce(left[-1], 6)]),
        horizontal_reactions=np.zeros(3),
    )


def tapered_frame(steps: int, elements: int = 20) -> Finals:
    """The elements' axis is level, so that sections are vertical. A column holds the centroid of its own section."""
    ops = peer.new_model()
    x = np.linspace(0, 2 * SPAN, 4 * elements + 1)
    depth = np.interp(x, [0, SPAN, 2 * SPAN], DEPTHS)
    steel = np.interp(x, [at for at, _ in TENDON], [d for _, d in TENDON])
    axis = DEPTHS[0] / 2
    for point in range(len(x)):
        peer.section(ops, point + 1, depth[point], axis, steel[point])
    members = range(1, 2 * elements + 1)
    supports = [0, elements, 2 * elements]
    below_axis = [depth[2 * node] / 2 - axis if node in supports else 0.0 for node in [0, *members]]
    for node, drop in enumerate(below_axis):
        ops.node(node, x[2 * node], -drop)
    for member in members:
        ops.geomTransf("Linear", member, "-jntOffset", 0.0, below_axis[member - 1], 0.0, below_axis[member])
        ops.beamIntegration("Lobatto", member, 3, 2 * member - 1, 2 * member, 2 * member + 1)
        ops.element("forceBeamColumn", member, member - 1, member, member, member)
    for node, stiffnesses in zip(supports, COLUMNS, strict=True):
        _column(ops, node, *stiffnesses)
    peer.start_analysis(ops)

    early = round(0.4 * steps)
    ops.pattern("Plain", 1, 1)
    weight = WEIGHT * depth / DEPTH
    for member in members:
        ends = (-weight[2 * member - 2], 0.0, 0.0, 1.0, -weight[2 * member], 0.0)
        ops.eleLoad("-ele", member, "-type", "-beamUniform", *ends)
    peer.follow(ops, TRANSFER, FINISHED, early)
    _load(ops, 2, list(members), FINISHES)
    peer.follow(ops, FINISHED, FINAL, steps - early)

    ops.reactions()
    sections = [(1, 1), *((member, 3) for member in members)]
    return Finals(
        loss=np.array([peer.loss(ops, *at, axis - d) for at, d in zip(sections, steel[::2], strict=True)]),
        deflection=-np.array([ops.nodeDisp(node, 2) for node in [0, *members]]),
        reactions=np.array([ops.nodeReaction(node, 2) for node in supports]),
        moments=-np.array([ops.nodeReaction(_SPRING + node, 3) for node in supports]),
        horizontal_reactions=np.array([ops.nodeReaction(_SPRING + node, 1) for node in supports]),
    )


def converged(analyse: Callable[[int, int], Finals], steps: int, elements: int = 20) -> Finals:
    """Extrapolated from `steps` and twice as many, as in `peer.converged`."""
    coarse, fine = analyse(steps, elements), analyse(2 * steps, elements)
    return Finals(*(2 * better - worse for worse, better in zip(coarse, fine, strict=True)))


def _column(ops: Any, node: int, rotational: float, horizontal: float) -> None:
    ground = _SPRING + node
    ops.node(ground, *ops.nodeCoord(node))
    ops.fix(ground, 1, 1, 1)
    ops.fix(node, 0, 1, 0)
    materials = (2 * ground, 2 * ground + 1)
    for material, stiffness in zip(materials, (horizontal, rotational), strict=True):
        ops.uniaxialMaterial("Elastic", material, stiffness)
    ops.element("zeroLength", ground, ground, node, "-mat", *materials, "-dir", 1, 3)


def _load(ops: Any, pattern: int, members: list[int], line: float) -> None:
    ops.pattern("Plain", pattern, 1)
    ops.eleLoad("-ele", *members, "-type", "-beamUniform", -line)
