"""Tables of values station by station.

A row is one run of text, lined up with figure spaces, and not a cell for each value: printing takes about as long
for a run as for a cell, and these tables hold most of the numbers on a sheet.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any

from reports.charts.descriptions import CONCRETE_STAGES, FIBRES, STAGES, Values, deflection_stages, is_nil
from reports.common.notation import DIGIT_SPACE, POINT_SPACE, decimals_for, fixed, unit_text, words
from reports.tables.identical_tendons import each_of, twins

Result = Mapping[str, Any]

PAGE_DIGITS = 120  # the width of the page in digits
ROWS_A_BAND = 5
LEAST_DIGITS, MOST_DIGITS = 7, 16
MOMENTS = {
    "self_weight": "Self weight",
    "permanent": "Permanent",
    "live_min": "Live, least",
    "live_max": "Live, greatest",
}


@dataclass(frozen=True)
class Column:
    group: str
    label: str
    texts: Sequence[str]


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


def station_tables(result: Result) -> list[StationTable]:
    indices = sorted({*result["key_stations"], result["governing"]["index"]})

    def columns(group: str, kind: str, values: Mapping[str, Values | None]) -> list[Column]:
        chosen = {label: [series[i] for i in indices] for label, series in values.items() if series is not None}
        chosen = {label: series for label, series in chosen.items() if any(value is not None for value in series)}
        decimals = decimals_for(value for series in chosen.values() for value in series)
        heading = f"{group} ({unit_text(result['units'][kind])})"
        return [Column(heading, label, [fixed(v, decimals) for v in series]) for label, series in chosen.items()]

    def stages(group: str, kind: str, values: Mapping[str, Values]) -> list[Column]:
        return columns(group, kind, {label: values[key] for key, label in STAGES.items()})

    def steel(tendon: Result) -> list[Column]:
        names = {key: name for key, name in result["loss_names"].items() if key != "total"}
        parts = {name: tendon["losses"][key] for key, name in names.items() if not is_nil(tendon["losses"][key])}
        losses = columns("Loss", "stress", parts | {"Total": tendon["losses"]["total"]})
        return stages("Stress", "stress", tendon["stress"]) + losses

    combined, tendons = result["combined"], result["tendons"]
    moments = {label: result["moments"].get(key) for key, label in MOMENTS.items()}
    secondary = {words(key): v for key, v in (result.get("secondary_moment") or {}).items() if v and not is_nil(v)}
    concrete = [
        column
        for fibre, name in FIBRES.items()
        for column in columns(
            name.capitalize(),
            "stress",
            {
                label: (result["concrete"].get(stage) or {}).get(fibre)
                for stage, label in CONCRETE_STAGES.items()
                if stage != "service"
            },
        )
    ]
    deflections = {words(stage): values for stage, values in deflection_stages(result).items()}
    contents = [
        ("Tendon stress and losses" + (", all tendons together" if len(tendons) > 1 else ""), steel(combined)),
        (
            "Prestressing force and bending moments, sagging positive",
            stages("Force", "force", combined["force"])
            + columns("Moment", "moment", moments)
            + columns("Secondary", "moment", secondary),
        ),
        (
            "Concrete stress, compression positive; deflection, downward positive",
            concrete + columns("Deflection", "length", deflections),
        ),
    ]
    if bands := result.get("uncertainty"):
        force_band, deflection_band = (
            {f"{share} %": bands[key][f"p{share}"] for share in (5, 50, 95)} for key in ("force", "deflection")
        )
        spread = columns("Force", "force", force_band) + columns("Deflection", "length", deflection_band)
        contents.append(("Final force and deflection over the samples", spread))
    for alike in twins(result) if len(tendons) > 1 else []:
        tendon = tendons[alike[0]]
        force = columns("Force", "force", {"Final": tendon["force"]["final"]})
        contents.append((f"Stress and losses in {each_of(result, alike)}", steel(tendon) + force))

    xs = [result["x"][index] for index in indices]
    decimals = max(2, decimals_for(xs))
    position = Column("", f"x ({result['units']['position']})", [fixed(x, decimals) for x in xs])
    governing = indices.index(result["governing"]["index"])
    return [table for title, body in contents for table in _fitted(title, position, body, governing)]


def _fitted(title: str, position: Column, body: Sequence[Column], governing: int) -> Iterator[StationTable]:
    """As many tables as the columns need to fit across the page."""
    needed = max(LEAST_DIGITS, *(len(text) + 1 for column in (position, *body) for text in column.texts))
    most = max(1, int(PAGE_DIGITS / (needed + 0.5)) - 1)
    for part, chosen in enumerate(_shared_out(body, most)):
        columns = [position, *chosen]
        digits = max(needed, min(MOST_DIGITS, int(PAGE_DIGITS / len(columns) - 0.5)))
        rows = zip(*([_padded(text, digits) for text in column.texts] for column in columns), strict=True)
        yield StationTable(
            f"{title} (continued)" if part else title,
            [(group, len(list(members))) for group, members in groupby(column.group for column in columns)],
            [column.label for column in columns],
            _bands(["".join(row) for row in rows], governing),
            digits,
        )


def _shared_out(body: Sequence[Column], most: int) -> list[list[Column]]:
    """Runs of at most `most` columns. A group is divided only if it is too wide for a table of its own."""
    runs: list[list[Column]] = []
    for _, members in groupby(body, key=lambda column: column.group):
        group = list(members)
        if runs and len(runs[-1]) + len(group) <= most:
            runs[-1] += group
        else:
            runs += [group[start : start + most] for start in range(0, len(group), most)]
    return runs


def _bands(rows: Sequence[str], governing: int) -> list[tuple[str, bool]]:
    starts = sorted({*range(0, len(rows), ROWS_A_BAND), governing, governing + 1, len(rows)})
    return [("\n".join(rows[start:end]), start == governing) for start, end in pairwise(starts)]


def _padded(text: str, digits: int) -> str:
    if "." in text:
        return text.rjust(digits + 1, DIGIT_SPACE)
    return POINT_SPACE + text.rjust(digits, DIGIT_SPACE)
