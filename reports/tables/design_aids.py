"""The answers of the design aids as tables and charts."""

from collections.abc import Mapping, Sequence
from typing import Any

from losses.units.kinds import numeral
from reports.charts.descriptions import HEAVY, PENS, Axis, Chart, Pen, Series, is_nil, merged
from reports.common.notation import DASH, decimals_for, fixed, unit_text
from reports.tables.results import Table

Json = Mapping[str, Any]

REFUSED = "Refused values"
_WHERE = {
    "governing": "at the governing station",
    "least": "where the force is least, outside the transfer lengths",
    "station": "at the chosen station",
}
#: Of the range: half the level stroke that stands for a point with a gap on both sides.
_STROKE = 0.006


def tendon_table(answer: Json) -> Table:
    units = answer["units"]
    columns = {
        "number": "Tendons",
        "count": "Strands in each",
        "share": "Share of strength",
        "jacking_stress": f"Jacking stress ({units['stress']})",
        "jacking_force": f"Jacking force of each ({units['force']})",
    }

    def cell(tendon: Json, key: str) -> str:
        before, after = (DASH if (v := tendon[side][key]) is None else numeral(v, 5) for side in ("before", "after"))
        return after if before == after else f"{before} → {after}"

    rows = [[tendon["name"], *(cell(tendon, key) for key in columns)] for tendon in answer["tendons"]]
    return Table("Tendons", ["Tendon", *columns.values()], rows, "An arrow leads from the present value to the new.")


def force_table(answer: Json) -> Table:
    columns = _columns(answer, [answer["before"], answer["after"]])
    rows = [[label, *cells] for label, cells in columns.items()]
    return Table("Losses and force", ["Figure", "At present", "New"], rows, _note(answer))


def variation_table(data: Json) -> Table:
    points = data["points"]
    columns = _columns(data, [point["figures"] for point in points])
    columns["Failed checks"] = [DASH if p["problems"] else str(len(p["failed_checks"])) for p in points]
    rows = [[_value(point), *cells] for point, *cells in zip(points, *columns.values(), strict=True)]
    note = f"{_note(data)} Checks cover the whole member."
    return Table("Losses at each value", [_axis(data).title, *columns], rows, note)


def variation_remarks(data: Json) -> dict[str, list[str]]:
    """By heading: each refusal, failed check and warning once, with the values at which it arises."""
    kinds = {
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


def variation_charts(data: Json) -> list[Chart]:
    """There are none if every value is refused."""
    points, units, present = data["points"], data["units"], data["input"]["present"]
    if not any(point["figures"] for point in points):
        return []
    x, figures = [point["value"] for point in points], [point["figures"] for point in points]
    parts = [
        _series(name, x, values, PENS[(index + 1) % len(PENS)])
        for index, (name, values) in enumerate(_parts(data, figures).items())
    ]
    total, force = (
        _series(name, x, [each and each[key] for each in figures], HEAVY)
        for name, key in (("Total", "total"), ("Effective force", "final_force"))
    )
    axis, marks = _axis(data), [present] if present is not None and x[0] <= present <= x[-1] else []
    loss, left = Axis("Loss", units["stress"]), Axis("Force", units["force"])
    return [
        Chart("losses", "The loss and its parts", "losses", axis, loss, merged([*parts, total]), events=marks),
        Chart("force", "Effective force", "force", axis, left, [force], events=marks),
    ]


def _series(name: str, x: Sequence[float], y: Sequence[float | None], pen: Pen) -> Series:
    half, around = _STROKE * (x[-1] - x[0]), [None, *y, None]
    drawn = [
        (at + shift, value)
        for at, value, before, after in zip(x, y, around, around[2:], strict=False)
        for shift in ((-half, half) if value is not None and before is None and after is None else (0,))
    ]
    return Series(name, [at for at, _ in drawn], [value for _, value in drawn], pen)


def _parts(data: Json, figures: Sequence[Json | None]) -> dict[str, list[float | None]]:
    parts = {
        name: [each["losses"].get(part, 0.0) if each else None for each in figures]
        for part, name in data["loss_names"].items()
    }
    return {name: values for name, values in parts.items() if not is_nil(values)}


def _columns(data: Json, figures: Sequence[Json | None]) -> dict[str, list[str]]:
    units = data["units"]

    def of(key: str) -> list[float | None]:
        return [each[key] if each else None for each in figures]

    stresses = {**_parts(data, figures), "Total loss": of("total")}
    places = decimals_for(of("total"))
    columns = {f"x ({units['position']})": [fixed(x, 2) for x in of("x")]}
    columns |= {f"{name} ({units['stress']})": [fixed(v, places) for v in row] for name, row in stresses.items()}
    columns["Loss (%)"] = [fixed(value, 1) for value in of("percent")]
    for label, key, kind in (
        ("Effective stress", "final_stress", "stress"),
        ("Effective force", "final_force", "force"),
    ):
        columns[f"{label} ({units[kind]})"] = [fixed(value, decimals_for(of(key), 5)) for value in of(key)]
    return columns


def _note(data: Json) -> str:
    return f"All tendons together, {_WHERE[data['at']]}, by {data['method_title']}. A gain is negative."


def _axis(data: Json) -> Axis:
    return Axis(data["input"]["label"], data["input"]["unit"])


def _value(point: Json) -> str:
    return numeral(point["value"], 6)


def _listed(data: Json, values: Sequence[str]) -> str:
    if len(values) == len(data["points"]):
        return "every value"
    if len(values) > 2 and values == [_value(point) for point in data["points"] if point["figures"]]:
        return "every value that is calculated"
    return f"{'; '.join(values)} {unit_text(data['input']['unit'])}".strip()
