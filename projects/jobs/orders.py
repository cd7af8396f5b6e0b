"""Work that a request hands to the workers: a function to call, and the bytes that it returns.

Build an `Order`, and pass it to `waiting.Waiter.get`. Equal orders share one job, and its output while that is kept.
"""

import hashlib
import json
from collections.abc import Callable
from contextlib import suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.utils.crypto import salted_hmac

import losses
from losses.job import Progress, unwatched
from projects.errors import Busy, Conflict, JobFault, JobStopped, Refusal
from projects.jobs import broker, program
from projects.models import Job, JobKind, PlacedOrder, Status

MAX_ORDERS_OF_A_PERSON = 8
BRIEFLY = timedelta(minutes=1)
INDEFINITELY = timedelta(days=36_500)

ERRORS = {error.__name__: error for error in (Refusal, Conflict, JobStopped, JobFault)}
_TOO_MANY = f"You have {MAX_ORDERS_OF_A_PERSON} sheets or other long jobs in hand. Try again when one has ended."
order_progress: ContextVar[Progress] = ContextVar("progress", default=unwatched)


@dataclass(frozen=True)
class Order:
    """A call of `function(**arguments)` in a worker's process, which may be killed and then make the call again.

    The function stands at the top level of a module, and returns bytes. A `Refusal` or an `InputError` that it raises
    is raised again in the request. The arguments must be JSON. A `file` is passed as the argument of that name.
    """

    function: Callable[..., bytes]
    arguments: dict[str, Any]
    #: What is being done, as the subject of a sentence: "Printing the sheet".
    title: str
    file: bytes | None = None
    #: Whether it is known to take long. One that is not marked is found out after some seconds.
    large: bool = False
    keep: timedelta = BRIEFLY
    #: What the output depends on besides the arguments, such as `Waiter.ticket` if it must not be shared at all.
    depends_on: Any = None
    #: Arguments that do not make it another order, such as the time of printing.
    incidental: dict[str, Any] = field(default_factory=dict)
    #: The run and the variant of its sheet. The output goes with the run, and replaces the same variant.
    sheet_of: tuple[UUID, str] | None = None

    @property
    def function_name(self) -> str:
        return f"{self.function.__module__}.{self.function.__qualname__}"

    @cached_property
    def key(self) -> str:
        file = None if self.file is None else hashlib.sha256(self.file).hexdigest()
        identity = json.dumps([program.DIGEST, self.function_name, self.arguments, self.depends_on, file])
        return salted_hmac("order", identity, algorithm="sha256").hexdigest()


def report_progress(fraction: float, words: str) -> None:
    """For an order's function to say how far it has come. Printing does so by itself."""
    order_progress.get()(fraction, words)


def output_of(order: Order) -> bytes | None:
    """None until the order has ended, and again once its outcome has expired. Raises the error that ended it."""
    ended = PlacedOrder.objects.filter(pk=order.key, expires_at__gt=Now()).values_list("error", "problems", "output")
    for error, problems, output in ended:
        if error in ERRORS:
            raise ERRORS[error].of(problems)
        if error:
            raise losses.InputError(problems)
        return bytes(output or b"")
    return None


def place(order: Order, person: User) -> None:
    """Queue the order unless it is in hand or has ended. Call this again while waiting, or it counts as abandoned."""
    if Job.objects.filter(order_key=order.key).update(wanted_at=Now()):
        return
    if Job.objects.filter(kind=JobKind.ORDER, person=person).count() >= MAX_ORDERS_OF_A_PERSON:
        raise Busy(_TOO_MANY)
    call = {
        "version": losses.__version__,
        "program": program.DIGEST,
        "function": order.function_name,
        "arguments": order.arguments | order.incidental,
        "keep": order.keep.total_seconds(),
    }
    encoded = json.dumps(call).encode()
    with suppress(IntegrityError), transaction.atomic():  # someone has placed the same order meanwhile
        PlacedOrder.objects.filter(pk=order.key).exclude(expires_at__gt=Now()).delete()
        PlacedOrder.objects.create(key=order.key, call=encoded, file=order.file, **_sheet_fields(order))
        Job.objects.create(kind=JobKind.ORDER, order_key=order.key, person=person, large=order.large, wanted_at=Now())
        broker.wake()


@transaction.atomic
def withdraw_if_queued(order: Order) -> None:
    """For an order that is no longer wanted. Anyone else who waits for it places it again."""
    if end_job(Job.objects.filter(order_key=order.key, status=Status.QUEUED)):
        PlacedOrder.objects.filter(pk=order.key, expires_at=None).delete()


def fulfil(order: Order) -> bytes:
    """For a job that needs an order's output: take the one that is kept, or make it in this process and keep it."""
    with suppress(Refusal):  # an attempt that failed says nothing of this one
        if (output := output_of(order)) is not None:
            return output
    output = order.function(**order.arguments, **order.incidental)
    with suppress(IntegrityError), transaction.atomic():
        PlacedOrder.objects.filter(pk=order.key, expires_at__lte=Now()).delete()
        PlacedOrder.objects.create(key=order.key, **_sheet_fields(order))
        keep_output(order.key, output, order.keep)
    return output


def end_job(provided: QuerySet[Job]) -> bool:
    """False if the job is no longer as `provided` describes it."""
    return bool(provided.delete()[0])


def keep_output(key: str, output: bytes, time: timedelta) -> None:
    placed = PlacedOrder.objects.filter(pk=key)
    placed.update(call=None, file=None, output=output, size=len(output), expires_at=Now() + time)
    for run, variant in placed.exclude(run=None).values_list("run", "variant"):
        # Someone may still be about to fetch the sheet that this one replaces.
        earlier = PlacedOrder.objects.filter(run=run, variant=variant, expires_at__gt=Now() + BRIEFLY).exclude(pk=key)
        earlier.update(expires_at=Now() + BRIEFLY)


def _sheet_fields(order: Order) -> dict[str, Any]:
    return {"run_id": order.sheet_of[0], "variant": order.sheet_of[1]} if order.sheet_of else {}
