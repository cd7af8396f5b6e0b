"""The document's supports as the structure takes them, with the working of their columns."""

from collections.abc import Sequence

from losses.document import supports as typed
from losses.document.member import Document
from losses.materials.concrete import ConcreteProperties
from losses.structure import columns
from losses.structure.supports import FIXED, FREE, Support
from losses.units import kinds
from losses.working.terms import Term, total

HOW = "Elastic column"


def supports_of(document: Document, concrete: ConcreteProperties | None = None) -> list[Support]:
    """Without the `concrete`, a column counts as rigid, which is enough to tell what is a mechanism."""
    supports = []
    for index, support in enumerate(document.all_supports):
        rotational, horizontal = support.rotational_stiffness, support.horizontal_stiffness
        if support.columns and None in (rotational, horizontal):
            of_columns = _of_columns(concrete, support, index) if concrete else (float("inf"),) * 2
            rotational = of_columns[0] if rotational is None else rotational
            horizontal = of_columns[1] if horizontal is None else horizontal
        vertical = 1 / support.vertical_stiffness if support.vertical_stiffness else FIXED
        at = min(support.at, document.length)
        supports.append(Support(at, vertical, _flexibility(rotational), _flexibility(horizontal), index))
    return supports


def _flexibility(stiffness: float | None) -> float:
    return 1 / stiffness if stiffness else FREE


def _of_columns(concrete: ConcreteProperties, support: typed.Support, index: int) -> tuple[float, float]:
    """Supports with the same columns share the lines of the first of them."""
    work = concrete.work
    alike = [each for each in concrete.document.all_supports if each.columns == support.columns]
    if support is not alike[0]:
        work = work.draft()
    at = ", ".join(work.show(each.at, kinds.POSITION) for each in alike[:3]) + " and others" * (len(alike) > 3)
    work.heading(f"Columns at {at}")
    work.assume(
        "A column is an elastic spring against rotation and another against sway, which do not affect each other. "
        "It does not crack, creep or shorten."
    )
    springs: list[Sequence[Term]] = []
    for place, column in enumerate(support.columns, 1):
        suffix = f"{index + 1}{'abcdefgh'[place - 1]}"
        if column.diameter:
            inertia = columns.circle_inertia(work.given(f"D_k{suffix}", "Diameter", column.diameter, kinds.LENGTH))
        else:
            width = work.given(f"b_k{suffix}", "Size across the member", column.width, kinds.LENGTH)
            depth = work.given(f"d_k{suffix}", "Size along the member", column.depth, kinds.LENGTH)
            inertia = columns.rectangle_inertia(width, depth)
        inertia = work.formula(f"I_k{suffix}", "Second moment of area of the column", inertia, kinds.INERTIA, HOW)
        height = work.given(f"h_k{suffix}", f"Its height, to a {column.far_end} end", column.height, kinds.POSITION)
        if column.modulus:
            modulus = work.given(f"E_k{suffix}", "Its modulus", column.modulus, kinds.STRESS)
        else:
            work.default("A column's modulus is not given, and is taken as the member's at 28 days.")
            modulus = concrete.modulus
        springs.append(columns.springs(column.far_end, modulus, inertia, height))
    turning, swaying = map(total, zip(*springs, strict=True))
    return (
        work.formula(f"K_r{index + 1}", "Rotational stiffness, for a radian", turning, kinds.MOMENT, HOW).value,
        work.formula(f"K_h{index + 1}", "Horizontal stiffness", swaying, kinds.LINE_LOAD, HOW).value,
    )
