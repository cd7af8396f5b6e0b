"""Calculating and printing a tendon schedule that is not stored. A worker does whatever is not quick."""

import json
from dataclasses import asdict
from typing import Any

from losses.tendon_schedule import calculate_schedule
from projects.jobs.calculators import calculator_of
from projects.jobs.orders import Order, report_progress
from projects.jobs.waiting import Waiter
from projects.models import MemberKind
from reports.common.printing import TitleBlock

_CALCULATOR = calculator_of(MemberKind.TENDON_SCHEDULE)


def result_json(waiter: Waiter, document: Any) -> bytes:
    if _CALCULATOR.is_quick(document):
        return calculated(document)
    large = _CALCULATOR.is_long_to_calculate(document)
    return waiter.get(Order(calculated, {"document": document}, "Calculating the tendon schedule", large=large))


def list_pdf(waiter: Waiter, document: Any, title_block: TitleBlock, paper: str | None) -> bytes:
    arguments = {"document": document, "title_block": asdict(title_block), "paper": paper}
    large = _CALCULATOR.is_long_to_calculate(document)
    return waiter.get(Order(printed, arguments, "Printing the elongation list", large=large))


def calculated(document: Any) -> bytes:
    """An order's function."""
    return json.dumps(calculate_schedule(document, report_progress).to_dict(), separators=(",", ":")).encode()


def printed(document: Any, title_block: dict[str, Any], paper: str | None) -> bytes:
    """An order's function."""
    result = calculate_schedule(document).to_dict()
    return _CALCULATOR.sheet_pdf(document, result, TitleBlock(**title_block), {}, paper=paper)
