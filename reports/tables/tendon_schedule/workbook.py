"""The sheets of a tendon schedule's workbook. Figures are numbers, which are not rounded but for the accepted range."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from losses.result.types import ENDS
from losses.tendon_schedule.types import MarkResult, ScheduleResult
from reports.common.tendon_schedule_headline import schedule_verdict
from reports.tables.sources import STANDINGS
from reports.tables.tendon_schedule.elongations import JACKING_WORDS, SEATINGS, elongation_places, list_notes
from reports.tables.tendon_schedule.inputs import marks_table, shared_inputs

Cell: TypeAlias = str | int | float | None


class WorkbookSheet(NamedTuple):
    title: str
    #: The first row holds the headings. Text is the user's, and must be written as text.
    rows: list[Sequence[Cell]]
    #: The decimals with which each column is best shown; None for text and counts.
    decimals: list[int | None]


def workbook_sheets(document: Mapping[str, Any], result: ScheduleResult) -> list[WorkbookSheet]:
    marks = marks_table(document)
    return [
        _list_sheet(result),
        WorkbookSheet("Marks", [marks.columns, *([row[0], *map(_number, row[1:])] for row in marks.rows)], []),
        WorkbookSheet("Inputs and notes", _notes(document, result), []),
    ]


def _list_sheet(result: ScheduleResult) -> WorkbookSheet:
    units, totals = result["units"], result["totals"]
    places = elongation_places(result)
    columns: dict[str, int | None] = {
        "Mark": None,
        "Quantity": None,
        "Strands": None,
        f"Length ({units['position']})": 2,
        "Stressing ends": None,
        f"Jack force ({units['force']})": 1,
        **{
            f"{when}: {label} ({units['length']})": places
            for when in SEATINGS.values()
            for label in ("left", "right", "both ends", "least accepted", "most accepted")
        },
        f"Mean final force of a tendon ({units['force']})": 1,
        f"Mean final force of the mark ({units['force']})": 0,
        f"Mean final stress ({units['stress']})": 1,
        "Steel stress / limit": 2,
        "Steel stress": None,
        f"Weight of steel ({units['weight']})": 1,
    }
    total: list[Cell] = ["Total", totals["tendons"], *[None] * (len(columns) - 3), totals["weight"]]
    rows = [list(columns), *(_row(mark, places) for mark in result["marks"]), total]
    return WorkbookSheet("Elongation list", rows, list(columns.values()))


def _row(mark: MarkResult, places: int) -> Sequence[Cell]:
    ends = {end["end"]: end for end in mark["ends"]}
    row: list[Cell] = [mark["mark"], mark["quantity"], mark["strands"], mark["length"]]
    row += [JACKING_WORDS[mark["jacking"]], mark["jack_force"]]
    scale = 10**places
    for when in SEATINGS:
        least, most = mark[when]["least"], mark[when]["most"]
        row += [ends[end][when] if end in ends else None for end in ENDS]
        row.append(mark[when]["expected"])
        # A cell's format would round to the nearest, and so show a bound that fails.
        row.append(None if least is None else math.ceil(round(least * scale, 9)) / scale)
        row.append(None if most is None else math.floor(round(most * scale, 9)) / scale)
    row += [mark["final_force"], mark["final_force_of_mark"], mark["final_stress"]]
    row.append(max((check["utilisation"] for check in mark["checks"]), default=None))
    return [*row, "Pass" if mark["passed"] else "FAIL", mark["weight"]]


def _number(text: str) -> Cell:
    """A cell that holds several heights stays text."""
    try:
        return float(text)
    except ValueError:
        return text


def _notes(document: Mapping[str, Any], result: ScheduleResult) -> list[Sequence[Cell]]:
    verdict = schedule_verdict(result)
    return [
        ("Item", "Value"),
        ("Tendon schedule", result["name"]),
        ("Verdict", f"{verdict.word} to {verdict.code}. {verdict.reason}."),
        *(("Not checked", text) for text in verdict.not_checked),
        *(("Warning", warning["message"]) for warning in result["warnings"]),
        ("Method", f"{result['method_title']}. {result['method_source']}"),
        *shared_inputs(document, result).pairs,
        *(("Default", text) for text in result["defaults"]),
        *(("Assumption", text) for text in result["assumptions"]),
        *(("Note", text) for text in (*list_notes(result), marks_table(document).note)),
        *(
            ("Source", f"{source['publication']}: {'; '.join(source['clauses'])} ({STANDINGS[source['standing']]})")
            for source in result["sources"]
        ),
        ("Engine", f"Tendonbook {result['engine_version']}"),
    ]
