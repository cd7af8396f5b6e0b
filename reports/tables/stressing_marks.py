"""The stressing record of a tendon schedule, with one line for a tendon. It takes the rows of `stressing_view`."""

from collections import Counter
from itertools import groupby
from typing import Any

from losses.site.types import StressingRecord
from reports.common.notation import DASH, listed, trimmed

Row = dict[str, Any]


def marks_record(data: StressingRecord, view: dict[str, Any]) -> dict[str, Any]:
    compared = Counter(row["compared"] for row in view["tendons"] if row["compared"])
    usual = max(compared, key=compared.__getitem__, default="before_seating")
    lines = []
    for _, alike in groupby(view["tendons"], _unread_together):
        first, *others = alike
        label = f"{first['label']} to #{others[-1]['copy']}" if others else first["label"]
        lines.append(_line(first, view["units"], usual) | {"label": label})
    return {
        "lines": lines,
        "off_list": any(line["on_the_list"] for line in lines),
        "failed": listed([row["label"] for row in view["tendons"] if row["state"] == "failed"]),
        "setups": _setups(data, view["tendons"]),
    }


def _unread_together(row: Row) -> tuple[int, int]:
    """Neighbours of one mark share a line while nothing is entered for them."""
    return row["tendon"], row["copy"] if row.get("values") or row["state"] != "not-read" else 0


def _line(row: Row, units: dict[str, str], usual: str) -> Row:
    """A tendon that is not judged shows the elongation of which something was read, or else the `usual` one."""
    read = {
        seating: [end[f"measured_{seating}"] for end in row["ends"]] for seating in ("before_seating", "after_seating")
    }
    given = [seating for seating, values in read.items() if set(values) != {DASH}]
    seating = row["compared"] or next(iter(given), usual)
    more = [
        f"Read {other.replace('_', ' ')}: {' + '.join(read[other])} {units['length']}."
        for other in given
        if other != seating
    ]
    if row["reel"]:
        more.append(f"Reel {row['reel']}.")
    if {"area", "modulus"} & set(row.get("values", {})):
        more.append(f"Its own certificate: {row['area']} {units['area']} in all, {row['modulus']} {units['stress']}.")
    more += row["remarks"]
    if row["note"]:
        more.append(f"Note: {row['note']}")
    gauges = [end["measured_pressure"] for end in row["ends"]]
    off_list = row["off_list"].get(seating)
    return row | {
        "seating": seating.partition("_")[0].capitalize(),
        "target": row[seating],
        "on_the_list": off_list["range"] if off_list else "",
        "read": {end["end"]: value for end, value in zip(row["ends"], read[seating], strict=True)},
        "gauges": "" if set(gauges) == {DASH} else ", ".join(gauges),
        "force": row["ends"][0]["tendon_force"],
        "more": " ".join(more),
    }


def _setups(data: StressingRecord, rows: list[Row]) -> list[Row]:
    """The marks that have the same jacks, datum and steel. A tendon with its own certificate says so in its line."""
    marks: dict[tuple[str, ...], dict[str, None]] = {}
    for exact, row in zip(data["tendons"], rows, strict=True):
        jacks = ", ".join(dict.fromkeys(end["jack"] for end in row["ends"]))
        strand = trimmed(exact["area"] / (exact["strands"] or 1))
        marks.setdefault((jacks, row["ends"][0]["datum"], strand, row["modulus"], row["certified"]), {})[
            row["name"]
        ] = None
    return [
        {"marks": "All" if len(marks) == 1 else listed(list(names)), "values": values}
        for values, names in marks.items()
    ]
