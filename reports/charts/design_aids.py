"""The charts of a variation, and the values in them that its table shares."""

from collections.abc import Sequence
from typing import Literal

from losses.studies.design.types import (
    FoundMember,
    StationFigures,
    Variation,
)
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Pen, Series, merged
from reports.common.curves import Values, is_nil

#: Of the range: half the level stroke that stands for a point with a gap on both sides.
_STROKE = 0.006


def variation_charts(data: Variation) -> list[Chart]:
    """The loss and the force against the input. There are no charts if every value is refused."""
    x = [point["value"] for point in data["points"]]
    figures = [point["figures"] for point in data["points"]]
    if not any(figures):
        return []
    parts = [
        _series(name, x, values, PENS[(index + 1) % len(PENS)])
        for index, (name, values) in enumerate(loss_part_values(data, figures).items())
    ]
    total = _series("Total", x, figure_values(figures, "total"), HEAVY)
    force = _series("Effective force", x, figure_values(figures, "final_force"), HEAVY)
    failures = [
        (point["value"], point["figures"]["final_force"])
        for point in data["points"]
        if point["figures"] and point["failed_checks"]
    ]
    present = data["input"]["present"]
    marks = [present] if present is not None and x[0] <= present <= x[-1] else []
    axis = input_axis(data)
    loss = Axis("Loss", data["units"]["stress"])
    left = Axis("Force", data["units"]["force"])
    return [
        Chart("losses", "The loss and its parts", "losses", axis, loss, merged([*parts, total]), events=marks),
        Chart("force", "Effective force", "force", axis, left, [force], events=marks, failures=failures),
    ]


def _series(name: str, x: Sequence[float], y: Values, pen: Pen) -> Series:
    half = _STROKE * (x[-1] - x[0])
    around = [None, *y, None]
    drawn = [
        (at + shift, value)
        for at, value, before, after in zip(x, y, around, around[2:], strict=False)
        for shift in ((-half, half) if value is not None and before is None and after is None else (0,))
    ]
    return Series(name, [at for at, _ in drawn], [value for _, value in drawn], pen)


def figure_values(
    figures: Sequence[StationFigures | None], key: Literal["x", "total", "percent", "final_stress", "final_force"]
) -> Values:
    return [each[key] if each else None for each in figures]


def loss_part_values(data: FoundMember | Variation, figures: Sequence[StationFigures | None]) -> dict[str, Values]:
    parts = {
        name: [each["losses"].get(part, 0.0) if each else None for each in figures]
        for part, name in data["loss_names"].items()
    }
    return {name: values for name, values in parts.items() if not is_nil(values)}


def input_axis(data: Variation) -> Axis:
    return Axis(data["input"]["label"], data["input"]["unit"])
