"""The verification manual calculates every published example, so workers make it."""

import json
from dataclasses import asdict
from typing import Any

from losses.verification.manual import verify
from losses.verification.types import Manual
from projects.jobs.orders import Order, fulfil
from projects.jobs.waiting import Waiter
from reports.common.printing import TitleBlock
from reports.documents.verification import manual_pdf


def manual_of(waiter: Waiter) -> Manual:
    manual: Manual = json.loads(waiter.get(_verification_order()))
    return manual


def printed_manual(waiter: Waiter, title_block: TitleBlock, paper: str | None) -> bytes:
    return waiter.get(Order(print_manual, {"title_block": asdict(title_block), "paper": paper}, "Printing the manual"))


def _verification_order() -> Order:
    return Order(run_examples, {}, "Calculating the published examples")


def run_examples() -> bytes:
    return json.dumps(verify()).encode()


def print_manual(title_block: dict[str, Any], paper: str | None) -> bytes:
    return manual_pdf(json.loads(fulfil(_verification_order())), TitleBlock(**title_block), paper)
