"""An order on a worker, and the clearing away of orders that are no longer wanted."""

import json
from datetime import timedelta

from django.db import transaction
from django.db.models import QuerySet, Sum
from django.db.models.functions import Now
from django.utils.module_loading import import_string

import losses
from losses.job import Progress
from projects.errors import Refusal
from projects.jobs import program
from projects.jobs.orders import BRIEFLY, ERRORS, end_job, keep_output, order_progress
from projects.jobs.queue import leased
from projects.jobs.run_jobs import require_version
from projects.models import Job, PlacedOrder
from reports.common.printing import reporting_progress

MAX_KEPT_BYTES = 2**30
#: Long enough for every waiter to hear of it, and short enough that asking again tries again.
FAILURE_KEPT = timedelta(seconds=10)
ABANDONED_AFTER = timedelta(minutes=1)


def perform(job: Job, progress: Progress) -> None:
    placed = PlacedOrder.objects.filter(pk=job.order_key, expires_at=None).first()
    if placed is None:  # its run has been erased, or the job came from a backup
        leased(job).delete()
        return
    call = json.loads(bytes(placed.call or b""))
    require_version(call["version"])
    arguments = call["arguments"] | ({} if placed.file is None else {"file": bytes(placed.file)})
    token = order_progress.set(progress)
    try:
        with reporting_progress(progress):
            output = import_string(call["function"])(**arguments)
    finally:
        order_progress.reset(token)
    # The key speaks for the server's program. A worker that was not restarted after an upgrade may print otherwise.
    time = timedelta(seconds=call["keep"]) if call["program"] == program.DIGEST else BRIEFLY
    with transaction.atomic():
        if end_job(leased(job)):
            keep_output(placed.key, output, time)


def show_progress(job: Job, fraction: float, words: str) -> None:
    """Waiters read an order's progress from its job."""


@transaction.atomic
def fail(job: Job, error: Refusal | losses.InputError, provided: QuerySet[Job]) -> None:
    if end_job(provided):
        name = next((kind.__name__ for kind in type(error).__mro__ if kind.__name__ in ERRORS), "InputError")
        outcome = {"error": name, "problems": error.problems, "expires_at": Now() + FAILURE_KEPT}
        PlacedOrder.objects.filter(pk=job.order_key).update(call=None, file=None, **outcome)


def drop_abandoned() -> None:
    """End the orders for which no request has waited of late. A worker that holds one kills its process."""
    abandoned = Job.objects.filter(wanted_at__lt=Now() - ABANDONED_AFTER)
    for key in list(abandoned.values_list("order_key", flat=True)):
        with transaction.atomic():
            if end_job(abandoned.filter(order_key=key)):
                PlacedOrder.objects.filter(pk=key, expires_at=None).delete()


def clear_expired() -> None:
    """Delete what has expired, and the oldest sheets beyond the room for them. One at a time, to keep locks short."""
    expired = PlacedOrder.objects.filter(expires_at__lte=Now())
    for key in list(expired.values_list("pk", flat=True)):
        expired.filter(pk=key).delete()
    kept = PlacedOrder.objects.filter(expires_at__gt=Now() + BRIEFLY)
    excess = (kept.aggregate(total=Sum("size"))["total"] or 0) - MAX_KEPT_BYTES
    for key, size in list(kept.order_by("expires_at").values_list("pk", "size")) if excess > 0 else []:
        kept.filter(pk=key).delete()
        if (excess := excess - size) <= 0:
            break
