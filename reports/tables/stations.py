"""Tables of values station by station.

A row is one run of text, lined up with figure spaces, and not a cell for each value: printing takes about as long
for a run as for a cell, and these tables hold most of the numbers on a sheet.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from losses.result.types import Band, Combined, MemberResult, Quantity, TendonResult
from reports.common.curves import Values, deflections, has_values, is_nil
from reports.common.labels import CONCRETE_STAGES, FIBRES, PERCENTILES, STAGES, loss_parts
from reports.common.notation import DIGIT_SPACE, POINT_SPACE, decimals_for, fixed, listed, unit_text
from reports.common.printed_stations import printed_stations
from reports.common.tendon_stages import stages_of
from reports.tables.identical_tendons import each_of, identical_tendons

PAGE_DIGITS = 120  # the width of the page in digits
ROWS_A_BAND = 5
MIN_DIGITS = 7
MAX_DIGITS = 16


@dataclass(frozen=True)
class Column:
    group: str
    label: str
    texts: Sequence[str]


#: The title and the columns of each table, however wide it is.
Contents = Iterator[tuple[str, list[Column]]]


@dataclass(frozen=True)
class StationTable:
    """Every column is `digits` digits and a decimal point wide. A band is a few rows and whether it governs."""

    title: str
    groups: Sequence[tuple[str, int]]
    labels: Sequence[str]
    bands: Sequence[tuple[str, bool]]
    digits: int

    @property
    def width(self) -> str:
        return f"{len(self.labels) * (self.digits + 0.5):g}ch"


def station_tables(result: MemberResult) -> list[StationTable]:
    return _tables(result, _of_member)


def tendon_station_tables(result: MemberResult) -> list[StationTable]:
    """Every stage and every part of the loss, for each set of identical tendons. One tendon alone needs none."""
    return _tables(result, _of_each_tendon)


def _tables(result: MemberResult, contents: Callable[[MemberResult, "_Columns"], Contents]) -> list[StationTable]:
    stations = printed_stations(result)
    xs = [result["x"][station] for station in stations]
    decimals = max(2, decimals_for(xs))
    position = Column("", f"x ({result['units']['position']})", [fixed(x, decimals) for x in xs])
    governing = stations.index(result["governing"]["index"])
    bodies = contents(result, _Columns(result, stations))
    return [table for title, body in bodies for table in _fitted(title, position, body, governing)]


class _Columns:
    """Makes groups of columns from a result's values at the printed stations."""

    def __init__(self, result: MemberResult, stations: Sequence[int]) -> None:
        self.result = result
        self.stations = stations

    def group(self, title: str, quantity: Quantity, values: Mapping[str, Values | None]) -> list[Column]:
        """A column for each label that has a value at one of the stations."""
        chosen = {label: [series[i] for i in self.stations] for label, series in values.items() if series is not None}
        chosen = {label: series for label, series in chosen.items() if has_values(series)}
        decimals = decimals_for(value for series in chosen.values() for value in series)
        heading = f"{title} ({unit_text(self.result['units'][quantity])})"
        return [Column(heading, label, [fixed(v, decimals) for v in series]) for label, series in chosen.items()]

    def percentiles(self, title: str, quantity: Quantity, band: Band) -> list[Column]:
        return self.group(title, quantity, {label: band[key] for key, label in PERCENTILES.items()})

    def steel(self, steel: TendonResult | Combined, tendons: Sequence[TendonResult]) -> list[Column]:
        losses = steel["losses"]
        names = loss_parts(self.result["loss_names"])
        parts = {name: losses[key] for key, name in names.items() if not is_nil(losses[key])}
        parts["Total"] = losses["total"]
        stresses = {label: steel["stress"][stage] for stage, label in stages_of(tendons).items()}
        return self.group("Stress", "stress", stresses) + self.group("Loss", "stress", parts)

    def moments(self) -> list[Column]:
        moments = self.result["moments"]
        applied = {
            "Self weight": moments["self_weight"],
            "Permanent": moments["permanent"],
            "Live, least": moments["live_min"],
            "Live, greatest": moments["live_max"],
        }
        stages = self.result["secondary_moment"]
        secondary = {
            "Transfer": stages["transfer"],
            "Final": stages["final"],
            "Of which redistributed": self.result.get("redistribution", []),
        }
        secondary = {label: values for label, values in secondary.items() if not is_nil(values)}
        return self.group("Moment", "moment", applied) + self.group("Secondary", "moment", secondary)

    def concrete(self) -> list[Column]:
        stages = {label: self.result["concrete"][key] for key, label in CONCRETE_STAGES.items() if key != "service"}
        columns = []
        for fibre, name in FIBRES.items():
            stresses = {label: fibres.get(fibre) for label, fibres in stages.items()}
            if fibre.startswith("deck"):
                del stresses[CONCRETE_STAGES["transfer"]]  # the deck is not yet cast
            columns += self.group(name.capitalize(), "stress", stresses)
        return columns


def _of_member(result: MemberResult, columns: _Columns) -> Contents:
    combined = result["combined"]
    tendons = result["tendons"]
    together = ", all tendons together" if len(tendons) > 1 else ""
    yield f"Tendon stress and losses{together}", columns.steel(combined, tendons)
    sets = identical_tendons(result)
    each = {listed([tendons[index]["name"] for index in alike]): tendons[alike[0]]["stress"]["final"] for alike in sets}
    forces = {STAGES[stage]: combined["force"][stage] for stage in ("after_transfer", "final")}
    yield (
        "Prestress and bending moments",
        columns.group("Force", "force", forces)
        + columns.moments()
        + columns.group("Final stress in each tendon", "stress", each if len(sets) > 1 else {}),
    )
    yield (
        "Concrete stress and deflection",
        columns.concrete() + columns.group("Deflection", "length", deflections(result)),
    )
    if bands := result.get("uncertainty"):
        force = columns.percentiles("Force", "force", bands["force"])
        deflection = columns.percentiles("Deflection", "length", bands["deflection"])
        yield "Final force and deflection over the samples", force + deflection


def _of_each_tendon(result: MemberResult, columns: _Columns) -> Contents:
    for identical in identical_tendons(result) if len(result["tendons"]) > 1 else []:
        tendon = result["tendons"][identical[0]]
        force = columns.group("Force", "force", {"Final": tendon["force"]["final"]})
        yield f"Stress and losses in {each_of(result, identical)}", columns.steel(tendon, [tendon]) + force


def _fitted(title: str, position: Column, body: Sequence[Column], governing: int) -> Iterator[StationTable]:
    """As many tables as the columns need to fit across the page."""
    needed = max(MIN_DIGITS, *(len(text) + 1 for column in (position, *body) for text in column.texts))
    max_columns = max(1, int(PAGE_DIGITS / (needed + 0.5)) - 1)
    for part, chosen in enumerate(_shared_out(body, max_columns)):
        columns = [position, *chosen]
        digits = max(needed, min(MAX_DIGITS, int(PAGE_DIGITS / len(columns) - 0.5)))
        rows = zip(*([_padded(text, digits) for text in column.texts] for column in columns), strict=True)
        yield StationTable(
            f"{title} (continued)" if part else title,
            [(group, len(list(members))) for group, members in groupby(column.group for column in columns)],
            [column.label for column in columns],
            _bands(["".join(row) for row in rows], governing),
            digits,
        )


def _shared_out(body: Sequence[Column], max_columns: int) -> list[list[Column]]:
    """Runs of at most `max_columns` columns. A group is divided only if it is too wide for a table of its own."""
    runs: list[list[Column]] = []
    for _, members in groupby(body, key=lambda column: column.group):
        group = list(members)
        if runs and len(runs[-1]) + len(group) <= max_columns:
            runs[-1] += group
        else:
            runs += [group[start : start + max_columns] for start in range(0, len(group), max_columns)]
    return runs


def _bands(rows: Sequence[str], governing: int) -> list[tuple[str, bool]]:
    starts = sorted({*range(0, len(rows), ROWS_A_BAND), governing, governing + 1, len(rows)})
    return [("\n".join(rows[start:end]), start == governing) for start, end in pairwise(starts)]


def _padded(text: str, digits: int) -> str:
    if "." in text:
        return text.rjust(digits + 1, DIGIT_SPACE)
    return POINT_SPACE + text.rjust(digits, DIGIT_SPACE)
