"""The answers of the design aids as tables and charts."""

from collections.abc import Callable, Sequence
from typing import Literal

from losses.studies.design.types import (
    FoundForce,
    Place,
    SizeKey,
    StationFigures,
    TendonChange,
    TendonSize,
    Variation,
    VariationPoint,
)
from losses.units.kinds import numeral
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Pen, Series, merged
from reports.common.curves import Values, is_nil
from reports.common.notation import DASH, decimals_for, fixed, unit_text
from reports.tables.table import Table

REFUSED = "Refused values"
_WHERE: dict[Place, str] = {
    "governing": "at the governing station",
    "least": "where the force is least, outside the transfer lengths",
    "station": "at the chosen station",
}
#: Of the range: half the level stroke that stands for a point with a gap on both sides.
_STROKE = 0.006


def tendon_table(answer: FoundForce) -> Table:
    units = answer["units"]
    columns: dict[SizeKey, str] = {
        "number": "Tendons",
        "count": "Strands in each",
        "share": "Share of strength",
        "jacking_stress": f"Jacking stress ({units['stress']})",
        "jacking_force": f"Jacking force of each ({units['force']})",
    }

    def size(tendon: TendonSize, key: SizeKey) -> str:
        value = tendon[key]
        return DASH if value is None else numeral(value, 5)

    def cell(tendon: TendonChange, key: SizeKey) -> str:
        before = size(tendon["before"], key)
        after = size(tendon["after"], key)
        return after if before == after else f"{before} → {after}"

    rows = [[tendon["name"], *(cell(tendon, key) for key in columns)] for tendon in answer["tendons"]]
    return Table("Tendons", ["Tendon", *columns.values()], rows, "An arrow leads from the present value to the new.")


def force_table(answer: FoundForce) -> Table:
    columns = _columns(answer, [answer["before"], answer["after"]])
    rows = [[label, *cells] for label, cells in columns.items()]
    return Table("Losses and force", ["Figure", "At present", "New"], rows, _note(answer))


def variation_table(data: Variation) -> Table:
    points = data["points"]
    columns = _columns(data, [point["figures"] for point in points])
    columns["Failed checks"] = [DASH if p["problems"] else str(len(p["failed_checks"])) for p in points]
    rows = [[_value(point), *cells] for point, *cells in zip(points, *columns.values(), strict=True)]
    note = f"{_note(data)} Checks cover the whole member."
    return Table("Losses at each value", [_axis(data).title, *columns], rows, note)


def variation_remarks(data: Variation) -> dict[str, list[str]]:
    """Each refusal, failed check and warning once, under its heading, with the values at which it arises."""
    kinds: dict[str, Callable[[VariationPoint], list[str]]] = {
        REFUSED: lambda point: [problem["message"] for problem in point["problems"]],
        "Failed checks": lambda point: point["failed_checks"],
        "Warnings": lambda point: [warning["message"] for warning in point["warnings"]],
    }
    remarks = {}
    for heading, texts_of in kinds.items():
        values: dict[str, list[str]] = {}
        for point in data["points"]:
            for text in dict.fromkeys(texts_of(point)):
                values.setdefault(text, []).append(_value(point))
        if values:
            remarks[heading] = [f"At {_listed(data, where)}: {text}" for text, where in values.items()]
    return remarks


def variation_charts(data: Variation) -> list[Chart]:
    """The loss and the force against the input. There are no charts if every value is refused."""
    x = [point["value"] for point in data["points"]]
    figures = [point["figures"] for point in data["points"]]
    if not any(figures):
        return []
    parts = [
        _series(name, x, values, PENS[(index + 1) % len(PENS)])
        for index, (name, values) in enumerate(_parts(data, figures).items())
    ]
    total = _series("Total", x, _values(figures, "total"), HEAVY)
    force = _series("Effective force", x, _values(figures, "final_force"), HEAVY)
    present = data["input"]["present"]
    marks = [present] if present is not None and x[0] <= present <= x[-1] else []
    axis = _axis(data)
    loss = Axis("Loss", data["units"]["stress"])
    left = Axis("Force", data["units"]["force"])
    return [
        Chart("losses", "The loss and its parts", "losses", axis, loss, merged([*parts, total]), events=marks),
        Chart("force", "Effective force", "force", axis, left, [force], events=marks),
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


def _values(
    figures: Sequence[StationFigures | None], key: Literal["x", "total", "percent", "final_stress", "final_force"]
) -> Values:
    return [each[key] if each else None for each in figures]


def _parts(data: FoundForce | Variation, figures: Sequence[StationFigures | None]) -> dict[str, Values]:
    parts = {
        name: [each["losses"].get(part, 0.0) if each else None for each in figures]
        for part, name in data["loss_names"].items()
    }
    return {name: values for name, values in parts.items() if not is_nil(values)}


def _columns(data: FoundForce | Variation, figures: Sequence[StationFigures | None]) -> dict[str, list[str]]:
    units = data["units"]
    stresses = {**_parts(data, figures), "Total loss": _values(figures, "total")}
    places = decimals_for(_values(figures, "total"))
    columns = {f"x ({units['position']})": [fixed(x, 2) for x in _values(figures, "x")]}
    columns |= {f"{name} ({units['stress']})": [fixed(v, places) for v in row] for name, row in stresses.items()}
    columns["Loss (%)"] = [fixed(value, 1) for value in _values(figures, "percent")]
    effective = {
        f"Effective stress ({units['stress']})": _values(figures, "final_stress"),
        f"Effective force ({units['force']})": _values(figures, "final_force"),
    }
    for label, values in effective.items():
        columns[label] = [fixed(value, decimals_for(values, 5)) for value in values]
    return columns


def _note(data: FoundForce | Variation) -> str:
    return f"All tendons together, {_WHERE[data['at']]}, by {data['method_title']}. A gain is negative."


def _axis(data: Variation) -> Axis:
    return Axis(data["input"]["label"], data["input"]["unit"])


def _value(point: VariationPoint) -> str:
    return numeral(point["value"], 6)


def _listed(data: Variation, values: Sequence[str]) -> str:
    if len(values) == len(data["points"]):
        return "every value"
    if len(values) > 2 and values == [_value(point) for point in data["points"] if point["figures"]]:
        return "every value that is calculated"
    return f"{'; '.join(values)} {unit_text(data['input']['unit'])}".strip()
