"""The tables of a result that has a `history` or an `uncertainty`, for the page, the sheet and plain text."""

from dataclasses import dataclass

from losses.result.types import Band, MemberResult
from reports.common import ages
from reports.common.curves import Values, fibre_histories
from reports.common.labels import PERCENTILES
from reports.common.member import camber_stations, is_pretensioned, station_name
from reports.common.notation import aligned, fixed
from reports.tables.table import Table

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


def history_table(result: MemberResult, concrete: bool = True, signs: bool = True) -> Table | None:
    """Without `signs`, the note leaves the sign convention to the document around it."""
    history = result.get("history")
    if not history:
        return None
    units = result["units"]
    at = result["governing"]["index"]
    columns: dict[str, Values] = {
        f"Total loss ({units['stress']})": history["losses"]["total"],
        f"Force ({units['force']})": [row[at] for row in history["force"]],
    }
    if concrete:
        columns |= {f"{fibre} ({units['stress']})": values for fibre, values in fibre_histories(history).items()}
    for station in camber_stations(result):
        label = f"Deflection at {station_name(result, station)} ({units['length']})"
        columns[label] = [row[station] for row in history["deflection"]]
    steps = ages.tabulated(history["age"])
    names = ages.age_names(history["age"])
    texts = [aligned([values[step] for step in steps]) for values in columns.values()]
    notes = ["Compression and downward deflection are positive."] if signs else []
    if ages.events(history["age"]):
        notes.append("“Before” and “after” are the two sides of an event, such as a load or a stressing.")
    if any("earlier_pulls" in tendon for tendon in result["tendons"]):
        notes.append("A restressed tendon’s loss counts from its latest pull at each age.")
    note = " ".join(notes)
    title = f"History at {station_name(result, at)}, all tendons together"
    return Table(title, ["Age", *columns], list(zip([names[step] for step in steps], *texts, strict=True)), note)


def band_table(result: MemberResult) -> Table | None:
    bands = result.get("uncertainty")
    if not bands:
        return None

    def row(name: str, band: Band, unit: str, station: int, calculated: Values | None) -> list[str]:
        values = [band[percentile][station] for percentile in PERCENTILES]
        label = f"{name} at {station_name(result, station)} ({unit})"
        return [label, *aligned([*values, calculated[station] if calculated else None])]

    units = result["units"]
    force = result["combined"]["force"]["final"]
    rows = [row("Force", bands["force"], units["force"], result["governing"]["index"], force)]
    for station in camber_stations(result):
        rows.append(row("Deflection", bands["deflection"], units["length"], station, result["deflection"]["final"]))
    note = (
        f"From {bands['samples']} samples with seed {bands['seed']}. At each station, 5 % of the samples lie below "
        "the 5 % value. For a deflection, the 5 % value is the greater camber. "
        "The checks use the inputs as given, without scatter."
    )
    return Table("Uncertainty at the final age", ["Final value", *PERCENTILES.values(), "No scatter"], rows, note)


def ranking(result: MemberResult) -> list[Rank]:
    bands = result.get("uncertainty")
    return [
        Rank(row["title"], row["scatter"], _percent(row["force"]), _percent(row["deflection"]))
        for row in (bands["ranking"] if bands else [])
        if not (row["input"] == "friction" and is_pretensioned(result))
    ]


def _percent(share: float) -> str:
    return fixed(100 * share, 1)
