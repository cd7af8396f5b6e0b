"""The parts of the loss as a stack, with their total as a line. Each usual part has the same fill in every chart."""

from collections.abc import Mapping, Sequence
from itertools import cycle

from reports.charts.chart import HEAVY, Axis, Fill, Pen, Series
from reports.common.curves import Values, is_nil
from reports.common.labels import loss_parts

FILLS = {
    "friction": Fill("#6b7686"),
    "anchor_set": Fill("#fbf7d5", "|"),
    "elastic_shortening": Fill("#8fb2dc"),
    "creep": Fill("#f6dcae", "/"),
    "shrinkage": Fill("#cfe9e2"),
    "relaxation": Fill("#dba0b6", "\\"),
}
#: For the parts that a method names itself.
OTHER_FILLS = (Fill("#f1f2f4", "x"), Fill("#ddd3f0", "-"), Fill("#e3edc4", "+"))
_OUTLINE = Pen("#12263a", 0.3)


def loss_stack(x: Sequence[float], losses: Mapping[str, Values], loss_names: Mapping[str, str]) -> list[Series]:
    """A part that is zero throughout is left out."""
    spare = cycle(OTHER_FILLS)
    fills = {part: FILLS.get(part) or next(spare) for part in loss_parts(loss_names)}
    parts = [
        Series(loss_names[part], x, losses[part], _OUTLINE, fill=fill)
        for part, fill in fills.items()
        if not is_nil(losses.get(part, []))
    ]
    return [*parts, Series("Total", x, losses["total"], HEAVY)]


def loss_axis(stack: Sequence[Series], unit: str) -> Axis:
    has_gain = any(not is_nil([min(y or 0.0, 0.0) for y in series.y]) for series in stack)
    return Axis("Loss +, gain \u2212" if has_gain else "Loss", unit)
