"""An estimate of the time and the memory that a tendon schedule takes, made without reading it."""

from typing import Any

from losses.tendon_schedule.document import MAX_MARKS, MAX_SPANS
from losses.workload import Workload

_START = Workload(0.05, 60)
_A_MARK = Workload(0.006, 0.01)
_A_SPAN = Workload(0.0015, 0.001)


def schedule_workload(document: Any) -> Workload:
    """On one core of the machine of docs/benchmarks.md. Whatever is not a list of marks counts as none."""
    marks = document.get("marks") if isinstance(document, dict) else None
    rows = marks[:MAX_MARKS] if isinstance(marks, list) else []
    listed = (row.get("spans") for row in rows if isinstance(row, dict))
    spans = sum(min(len(each), MAX_SPANS) for each in listed if isinstance(each, list))
    return Workload(
        _START.seconds + len(rows) * _A_MARK.seconds + spans * _A_SPAN.seconds,
        _START.megabytes + len(rows) * _A_MARK.megabytes + spans * _A_SPAN.megabytes,
    )
