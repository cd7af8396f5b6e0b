"""A tendon schedule of 500 marks, from its document to the elongation list and its PDF."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from benchmarks.measuring import Row, timed
from losses.tendon_schedule import EXAMPLE, calculate_schedule, validate_schedule
from reports.documents.tendon_schedule_sheet import schedule_pdf

MARKS = 500
_JACKING = ("left", "right", "left-then-right", "right-then-left", "both")


def many_marks(method: str) -> dict[str, Any]:
    """No two marks have the same spans. They have one to six, and every seventh mark has a cantilever."""
    marks = []
    for index in range(MARKS):
        count = 1 + index % 6
        marks.append(
            {
                "mark": f"T{index + 1}",
                "quantity": 1 + index % 12,
                "strands": 1 + index % 4,
                "spans": [f"{6000 + 4 * index + 350 * (place % 3)} mm" for place in range(count)],
                "low": [f"{35 + (index + place) % 15} mm" for place in range(count)],
                "jacking": _JACKING[index % len(_JACKING)],
            }
        )
        if index % 7 == 0:
            marks[-1]["left_overhang"] = "1.8 m"
        if count > 1 or index % 7 == 0:
            marks[-1]["high"] = f"{170 + index % 20} mm"
    return EXAMPLE | {"method": {"name": method}, "marks": marks}


def rows() -> Iterator[Row]:
    for method in ("en-1992", "aci-423", "is-1343"):
        (timing,) = timed(partial(calculate_schedule, many_marks(method)), repeats=3)
        yield timing.row(f"Calculation of {MARKS} marks, `{method}`", "20 s")
    document = many_marks("en-1992")
    (timing,) = timed(partial(validate_schedule, document), repeats=3)
    yield timing.row(f"Validation of {MARKS} marks")
    for each in (EXAMPLE, document):
        (timing,) = timed(partial(schedule_pdf, each, calculate_schedule(each).to_dict()), repeats=3)
        yield timing.row(f"PDF of {len(each['marks'])} marks")
