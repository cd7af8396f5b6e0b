"""Compare and the design aids calculate a member many times over, so workers do them."""

import json
from collections.abc import Callable
from dataclasses import asdict
from typing import Any, Literal

import losses
from projects.jobs.orders import Order, fulfil, report_progress
from projects.jobs.sizes import is_large, without_sampling
from projects.jobs.waiting import Waiter
from reports.common.printing import TitleBlock

Study = Literal["compare", "find_force", "find_least", "vary"]
_TITLES = {
    "compare": "Comparing the methods",
    "find_force": "Finding the force",
    "find_least": "Finding the least that passes",
    "vary": "Varying the input",
}


def answer_of(waiter: Waiter, study: Study, document: Any, **question: Any) -> Any:
    """What the engine's function of that name gives, as a dictionary."""
    return json.loads(waiter.get(_study_order(study, document, question)))


def comparison_sheet(
    waiter: Waiter, document: Any, title_block: TitleBlock, paper: str | None, supplied: dict[str, str]
) -> bytes:
    arguments = {"document": document, "title_block": asdict(title_block), "paper": paper, "supplied": supplied}
    return waiter.get(
        Order(print_comparison, arguments, "Printing the comparison", large=is_large(without_sampling(document)))
    )


def _study_order(study: Study, document: Any, question: dict[str, Any]) -> Order:
    arguments = {"study": study, "document": document, "question": question}
    return Order(do_study, arguments, _TITLES[study], large=is_large(without_sampling(document)))


def do_study(study: Study, document: Any, question: dict[str, Any]) -> bytes:
    function: Callable[..., losses.Result[Any]] = getattr(losses, study)
    return json.dumps(function(document, **question, progress=report_progress).to_dict()).encode()


def print_comparison(
    document: Any, title_block: dict[str, Any], paper: str | None, supplied: dict[str, str] | None = None
) -> bytes:
    from reports.documents.comparison_sheet import comparison_pdf

    data = json.loads(fulfil(_study_order("compare", document, {"supplied": supplied or {}})))
    return comparison_pdf(document, data, TitleBlock(**title_block), paper)
