"""The tables of a result that has a `history` or an `uncertainty`, for the page, the sheet and plain text."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from reports.charts.descriptions import Values
from reports.charts.history import fibre_histories
from reports.common import ages
from reports.common.notation import aligned, fixed
from reports.tables.results import Table

Result = Mapping[str, Any]

RANKING_NOTE = (
    "Shares of the variance that a linear regression explains: of the force at the governing station, and of the "
    "deflection where its band is widest. A scatter in % is a coefficient of variation."
)


@dataclass(frozen=True)
class Rank:
    """One sampled input. Its shares of the variance are in percent."""

    title: str
    scatter: str
    force: str
    deflection: str


def history_table(result: Result, concrete: bool = True) -> Table | None:
    history, units, at = result.get("history"), result["units"], result["governing"]["index"]
    if not history:
        return None
    columns: dict[str, Values] = {
        f"Total loss ({units['stress']})": history["losses"]["total"],
        f"Force ({units['force']})": [row[at] for row in history["force"]],
    }
    if concrete:
        columns |= {f"{fibre} ({units['stress']})": values for fibre, values in fibre_histories(history).items()}
    for station in ages.camber_stations(result):
        label = f"Deflection at {ages.place_name(result, station)} ({units['length']})"
        columns[label] = [row[station] for row in history["deflection"]]
    steps, names = ages.tabulated(history["age"]), ages.age_names(history["age"])
    texts = [aligned([values[step] for step in steps]) for values in columns.values()]
    note = "Compression and downward deflection are positive: a camber is negative."
    if ages.events(history["age"]):
        note += " “Before” and “after” are the two sides of a load or a stressing."
    title = f"History at {ages.place_name(result, at)}, all tendons together"
    return Table(title, ["Age", *columns], list(zip([names[step] for step in steps], *texts, strict=True)), note)


def band_table(result: Result) -> Table | None:
    bands, units = result.get("uncertainty"), result["units"]
    if not bands:
        return None

    def row(key: str, unit: str, station: int, calculated: Values | None) -> list[str]:
        values = [bands[key][share][station] for share in ("p5", "p50", "p95")]
        label = f"{key.capitalize()} at {ages.place_name(result, station)} ({unit})"
        return [label, *aligned([*values, calculated[station] if calculated else None])]

    rows = [row("force", units["force"], result["governing"]["index"], result["combined"]["force"]["final"])]
    rows += [row("deflection", units["length"], i, result["deflection"]["final"]) for i in ages.camber_stations(result)]
    note = (
        f"From {bands['samples']} samples with seed {bands['seed']}. At each station, 5 % of the samples lie below "
        "the 5 % value. Deflection is positive downward, so its 5 % value is the greater camber. "
        "The checks use the inputs as given, without scatter."
    )
    return Table("Uncertainty at the final age", ["Final value", "5 %", "50 %", "95 %", "No scatter"], rows, note)


def ranking(result: Result) -> list[Rank]:
    return [
        Rank(row["title"], row["scatter"], _percent(row["force"]), _percent(row["deflection"]))
        for row in (result.get("uncertainty") or {}).get("ranking", [])
    ]


def _percent(share: float | None) -> str:
    return fixed(None if share is None else 100 * share, 1)
