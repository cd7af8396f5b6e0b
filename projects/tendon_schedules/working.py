"""One mark of a run in full. A run stores only the list, so the working is calculated when it is asked for."""

import math
from dataclasses import asdict, replace
from typing import Any

from django.http import Http404

from losses.errors import InputError
from losses.tendon_schedule import MarkWorking, mark_document, mark_result
from projects.common.large_requests import take_turn_if_large
from projects.errors import Conflict
from projects.jobs.orders import Order
from projects.jobs.waiting import Waiter
from projects.models import Run
from projects.runs.background import schedule_result_of
from projects.runs.sheets import title_block_of
from reports.common.printing import TitleBlock

_DIFFERS = (
    "Today's engine does not give this run's figures for the mark, so it cannot show their working. "
    "Calculate the tendon schedule again."
)


def working_of(run: Run, index: int) -> MarkWorking:
    """`index` counts from 0. A working that does not lead to the figures of the list is refused with a Conflict."""
    marks = schedule_result_of(run)["marks"]
    if not 0 <= index < len(marks):
        raise Http404("The tendon schedule has no such mark.")
    take_turn_if_large(run.document)
    try:
        working = mark_result(run.document, index).to_dict()
    except (InputError, IndexError):
        raise Conflict("", _DIFFERS) from None
    listed = {key: value for key, value in marks[index].items() if key != "checks"}
    if not _agrees(listed, working["mark"]):
        raise Conflict("", _DIFFERS)
    return working


def member_document_of(run: Run, index: int) -> dict[str, Any]:
    """The ordinary member that gives the mark's figures."""
    working_of(run, index)
    return mark_document(run.document, index)


def working_pdf(waiter: Waiter, run: Run, index: int, paper: str | None) -> bytes:
    """It is never signed: approval covers the list."""
    name = working_of(run, index)["mark"]["mark"]
    title_block = replace(title_block_of(run), revision=None)
    arguments = {"run_id": str(run.pk), "index": index, "title_block": asdict(title_block), "paper": paper}
    return waiter.get(Order(print_working, arguments, f"Printing the working of mark {name}"))


def print_working(run_id: str, index: int, title_block: dict[str, Any], paper: str | None) -> bytes:
    from reports.documents.mark_sheet import mark_pdf  # only a process that prints needs to load all this

    document = Run.objects.values_list("document", flat=True).get(pk=run_id)
    return mark_pdf(document, mark_result(document, index).to_dict(), TitleBlock(**title_block), paper)


def _agrees(stored: Any, today: Any) -> bool:
    """Another machine may round the last digits otherwise, and a later engine may add figures."""
    if isinstance(stored, dict) and isinstance(today, dict):
        return all(key in today and _agrees(value, today[key]) for key, value in stored.items())
    if isinstance(stored, list) and isinstance(today, list):
        return len(stored) == len(today) and all(map(_agrees, stored, today))
    if isinstance(stored, float) and isinstance(today, float):
        return math.isclose(stored, today, rel_tol=1e-6, abs_tol=1e-6)
    return bool(stored == today)
