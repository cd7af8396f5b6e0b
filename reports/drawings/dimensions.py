"""Chains of dimensions on a drawing."""

from collections.abc import Sequence
from itertools import pairwise

from reports.common import svg
from reports.common.notation import trimmed

LABEL_HEIGHT = 12


def is_legible(chain: Sequence[float], scale: svg.Scale) -> bool:
    """Whether most links of a chain of dimensions have room for their figure."""
    cramped = sum(abs(scale(b) - scale(a)) < svg.text_width(trimmed(b - a)) for a, b in pairwise(chain))
    return cramped <= 2 or cramped < len(chain) / 3


def draw_dimensions(
    canvas: svg.Canvas, chain: Sequence[float], scale: svg.Scale, at: float, vertical: bool = False
) -> None:
    """A chain of dimensions along the line y = at, or x = at if it is vertical."""
    marks = [scale(value) for value in chain]
    lines = [(marks[0], at, marks[-1], at)]
    lines += [line for m in marks for line in ((m, at - 5, m, at + 5), (m - 2.5, at + 2.5, m + 2.5, at - 2.5))]
    canvas.path(svg.segments((b, a, d, c) if vertical else (a, b, c, d) for a, b, c, d in lines), svg.MUTED, 0.7)
    last = float("inf")
    for a, b in pairwise(chain):
        middle = scale((a + b) / 2)
        label = trimmed(b - a)
        room = abs(scale(b) - scale(a)) >= svg.text_width(label)
        if not vertical:
            canvas.text(middle, at - 4 if room else at + 14, label, colour=svg.INK)
        elif len(chain) == 2:
            canvas.text(at - 5, middle, label, colour=svg.INK, upward=True)
        else:
            last = min(middle + 4, last - LABEL_HEIGHT + 2)
            canvas.text(at - 6, last, label, "end", svg.INK)
