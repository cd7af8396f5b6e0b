"""Chains of dimensions on a drawing."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from reports.common import svg
from reports.common.notation import trimmed

LABEL_HEIGHT = 12
_GAP = 2


def is_legible(chain: Sequence[float], scale: svg.Scale) -> bool:
    """Whether most links of a chain of dimensions have room for their figure."""
    links = list(_links(chain, scale))
    cramped = sum(not _has_room(scale, *link) for link in links)
    return cramped <= 2 or cramped < (len(links) + 1) / 3


def _has_room(scale: svg.Scale, start: float, end: float, label: str) -> bool:
    return abs(scale(end) - scale(start)) >= svg.text_width(label) + _GAP


def _links(chain: Sequence[float], scale: svg.Scale, figures: int = 5) -> Iterator[tuple[float, float, str]]:
    """The ends and the label of each link. A run of equal links with little room is one, such as `12 × 7.5`."""
    for label, group in groupby(pairwise(chain), lambda link: trimmed(link[1] - link[0], figures)):
        run = list(group)
        if len(run) > 3 and not _has_room(scale, *run[0], f" {label} "):
            yield run[0][0], run[-1][1], f"{len(run)} × {label}"
        else:
            yield from ((start, end, label) for start, end in run)


def draw_dimensions(
    canvas: svg.Canvas, chain: Sequence[float], scale: svg.Scale, at: float, vertical: bool = False, figures: int = 5
) -> None:
    """A chain of dimensions along the line y = at, or x = at if it is vertical."""
    marks = [scale(value) for value in chain]
    lines = [(marks[0], at, marks[-1], at)]
    lines += [line for m in marks for line in ((m, at - 5, m, at + 5), (m - 2.5, at + 2.5, m + 2.5, at - 2.5))]
    canvas.path(svg.segments((b, a, d, c) if vertical else (a, b, c, d) for a, b, c, d in lines), svg.MUTED, 0.7)
    last = float("inf")
    for a, b, label in _links(chain, scale, figures):
        middle = scale((a + b) / 2)
        room = _has_room(scale, a, b, label)
        if not vertical:
            above = 7 if "×" in label else 4  # a run's label stands over its ticks
            canvas.text(middle, at - above if room else at + 14, label, colour=svg.INK)
        elif len(chain) == 2:
            canvas.text(at - 5, middle, label, colour=svg.INK, upward=True)
        else:
            last = min(middle + 4, last - LABEL_HEIGHT + 2)
            canvas.text(at - 6, last, label, "end", svg.INK)
