"""The springs that stand for an elastic column. Its sway and its rotation are taken not to affect each other."""

import math
from typing import TypeVar

from losses.document.supports import Column
from losses.working.terms import Term

Value = TypeVar("Value", float, Term)
#: By the far end: the moment for a unit rotation in E I / h, and the force for a unit sway in E I / h³.
FACTORS = {"fixed": (4, 12), "pinned": (3, 3)}


def rectangle_inertia(width: Value, depth: Value) -> Value:
    return width * depth**3 / 12


def circle_inertia(diameter: Value) -> Value:
    return round(math.pi, 5) * diameter**4 / 64


def springs(far_end: str, modulus: Value, inertia: Value, height: Value) -> tuple[Value, Value]:
    """The rotational stiffness with no sway, and the horizontal stiffness with no rotation."""
    rotation, sway = FACTORS[far_end]
    return rotation * modulus * inertia / height, sway * modulus * inertia / height**3


def column_stiffness(column: Column, modulus: float) -> tuple[float, float]:
    """Its two springs. `modulus` is the member's, for a column that has none of its own."""
    if column.diameter:
        inertia = circle_inertia(column.diameter)
    else:
        inertia = rectangle_inertia(column.width or 0.0, column.depth or 0.0)
    return springs(column.far_end, column.modulus or modulus, inertia, column.height)
