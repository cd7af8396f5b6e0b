"""The words under a drawing."""

import textwrap
from collections.abc import Sequence

from losses.words import in_series
from reports.common import svg
from reports.common.notation import trimmed

LINE_HEIGHT = 13
_MAX_LISTED = 6


def wrapped(text: str, width: float) -> list[str]:
    return textwrap.wrap(text, int(width / (0.86 * svg.text_width("n"))))


def draw_caption(canvas: svg.Canvas, caption: str, width: float, level: float) -> float:
    """Draws it centred below `level`, and returns the level of its last line."""
    for line in wrapped(caption, width):
        level += LINE_HEIGHT
        canvas.text(width / 2, level, line)
    return level


def days(age: float) -> str:
    return f"{trimmed(age)}\u00a0d"


def some_of(names: Sequence[str], unit: str = "") -> str:
    """`a, b and c`, with any unit after the last. A long list ends with the number that it leaves out."""
    if len(names) > _MAX_LISTED:
        return f"{', '.join(names[: _MAX_LISTED - 1])}{unit} and {len(names) - _MAX_LISTED + 1} more"
    return in_series(names) + unit
