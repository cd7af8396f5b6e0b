"""The elongation list and the limits on the steel, as text for the page, the sheet and the terminal."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal, NamedTuple

from losses.document.tendon import Jacking
from losses.result.types import ENDS
from losses.tendon_schedule.types import MarkFigures, MarkResult, ScheduleHeading, ScheduleResult
from reports.common.notation import DASH, counted, fixed, significant, trimmed, unit_text
from reports.tables.checks import utilisation_text
from reports.tables.stressing import range_text
from reports.tables.table import Table

JACKING_WORDS: dict[Jacking, str] = {
    "left": "Left",
    "right": "Right",
    "left-then-right": "Left, then right",
    "right-then-left": "Right, then left",
    "both": "Both together",
}
_JACKING_LETTERS: dict[Jacking, str] = {
    "left": "L",
    "right": "R",
    "left-then-right": "L, R",
    "right-then-left": "R, L",
    "both": "L+R",
}
SEATINGS: dict[Literal["before_seating", "after_seating"], str] = {
    "before_seating": "Before seating",
    "after_seating": "After seating",
}


class Column(NamedTuple):
    #: The heading that it shares with its neighbours, or nothing.
    group: str
    label: str


@dataclass(frozen=True)
class ListRow:
    #: Its index in the result's `marks`.
    index: int
    mark: str
    passed: bool
    #: One for each column. The first is the mark.
    cells: list[str]


@dataclass(frozen=True)
class ElongationList:
    columns: list[Column]
    rows: list[ListRow]
    #: One cell for each column.
    total: list[str]
    #: How to read the list, in sentences.
    notes: list[str]

    @property
    def groups(self) -> list[tuple[str, int]]:
        """The upper row of the heading: each text, with the number of columns under it."""
        return [(group, len(list(under))) for group, under in groupby(column.group for column in self.columns)]

    @property
    def table(self) -> Table:
        """With one row of headings, and the total as its last row."""
        labels = [f"{group}: {label[0].lower()}{label[1:]}" if group else label for group, label in self.columns]
        rows = [*(row.cells for row in self.rows), self.total]
        return Table("Elongation list", labels, rows, " ".join(self.notes))


@dataclass(frozen=True)
class LimitRow:
    name: str
    clause: str
    #: The index of its clause in `sources`.
    source: int | None
    #: The mark that governs, and its index.
    mark: str
    index: int
    value: str
    limit: str
    utilisation: str
    passed: bool
    #: "Pass", or such as "FAIL: 3 marks".
    verdict: str


def elongation_list(result: ScheduleResult) -> ElongationList:
    units = result["units"]
    totals = result["totals"]
    has_sums = any(len(mark["ends"]) > 1 for mark in result["marks"])
    accepted = f"Accepted ±{result['tolerance_percent']:g}\u00a0%"
    columns = [
        Column("", "Mark"),
        Column("", "Qty"),
        Column("", "Strands"),
        Column("", f"Length ({units['position']})"),
        Column("Jack", "Ends"),
        Column("Jack", f"Force ({units['force']})"),
        *(
            Column(f"{when} ({units['length']})", label)
            for when in SEATINGS.values()
            for label in ("Left", "Right", *(["Sum"] if has_sums else []), accepted)
        ),
        Column(f"Mean final force ({units['force']})", "Tendon"),
        Column(f"Mean final force ({units['force']})", "Mark"),
        Column("Steel", f"Weight ({units['weight']})"),
        Column("Steel", "Stress / limit"),
    ]
    places = elongation_places(result)
    rows = [
        ListRow(index, mark["mark"], mark["passed"], _cells(mark, places, has_sums))
        for index, mark in enumerate(result["marks"])
    ]
    total = ["Total", str(totals["tendons"]), *[""] * (len(columns) - 4), fixed(totals["weight"], 0), ""]
    return ElongationList(columns, rows, total, list_notes(result))


def elongation_places(result: ScheduleHeading) -> int:
    """The decimals of an elongation, as in the stressing record."""
    return 2 if result["unit_system"] == "us" else 1


def list_notes(result: ScheduleResult) -> list[str]:
    totals = result["totals"]
    strand = f"{fixed(totals['strand_length'], 1)} {result['units']['position']}"
    ends = f"{totals['live_ends']} live and {counted(totals['dead_ends'], 'dead end')}"
    return [
        *elongation_notes(result["marks"], result["units"]["force"]),
        "Length and forces are those of one tendon; the force of the mark and the weight count all its tendons.",
        "Length and weight run from anchorage to anchorage, without tails, sheath or anchorages.",
        f"In all: {counted(totals['strands'], 'strand')}, {strand} of strand, {ends}.",
    ]


def elongation_notes(marks: Sequence[MarkFigures], force_unit: str) -> list[str]:
    notes = [
        f"Elongations count from {_datum_words(marks, force_unit)}, and leave out the strand inside the jack. "
        "After seating they are less by the anchor set. The accepted range is rounded inwards."
    ]
    if any(len(mark["ends"]) > 1 for mark in marks):
        notes.append("With two live ends, the range is that of their sum. L, R is left first; L+R is both together.")
    return notes


def _datum_words(marks: Sequence[MarkFigures], force_unit: str) -> str:
    """All marks share either the datum's share of the jack force, or its stress."""
    first = marks[0]
    if not first["datum_force"]:
        return "zero force"
    if len(shares := {trimmed(100 * mark["datum_force"] / mark["jack_force"], 3) for mark in marks}) == 1:
        return f"{shares.pop()} % of the jack force"
    return f"{trimmed(first['datum_force'] / first['strands'], 4)} {force_unit} a strand"


def _cells(mark: MarkResult, places: int, has_sums: bool) -> list[str]:
    ends = {end["end"]: end for end in mark["ends"]}
    utilisation = max((check["utilisation"] for check in mark["checks"]), default=None)
    steel = utilisation_text(utilisation, mark["passed"])
    elongations = [
        cell
        for when in SEATINGS
        for cell in (
            *(fixed(ends[end][when], places) if end in ends else DASH for end in ENDS),
            *([fixed(mark[when]["expected"], places)] if has_sums else []),
            range_text(mark[when], places),
        )
    ]
    return [
        mark["mark"],
        str(mark["quantity"]),
        str(mark["strands"]),
        fixed(mark["length"], 2),
        _JACKING_LETTERS[mark["jacking"]],
        fixed(mark["jack_force"], 1),
        *elongations,
        fixed(mark["final_force"], 1),
        fixed(mark["final_force_of_mark"], 0),
        fixed(mark["weight"], 1),
        steel if mark["passed"] else f"FAIL {steel}",
    ]


def limit_rows(result: ScheduleResult) -> list[LimitRow]:
    """Each limit on the steel's stress, with the mark that governs."""
    unit = unit_text(result["units"]["stress"])
    rows = []
    for limit in result["limits"]:
        passed = not limit["failed"]
        value, allowed = limit["value"], limit["limit"]
        # A failure must never print as two equal numbers.
        figures = next((n for n in range(4, 9) if passed or significant(value, n) != significant(allowed, n)), 9)
        rows.append(
            LimitRow(
                name=limit["name"],
                clause=limit["clause"],
                source=limit.get("source"),
                mark=result["marks"][limit["mark"]]["mark"],
                index=limit["mark"],
                value=f"{significant(value, figures)} {unit}",
                limit=f"≤ {significant(allowed, figures)} {unit}",
                utilisation=utilisation_text(limit["utilisation"], passed),
                passed=passed,
                verdict="Pass" if passed else f"FAIL: {counted(limit['failed'], 'mark')}",
            )
        )
    return rows
