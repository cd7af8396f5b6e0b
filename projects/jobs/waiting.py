"""A request's wait for its order. Only so many may wait, so that the server keeps threads for everyone else."""

import threading
import time
import uuid
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Self

from django.contrib.auth.models import User
from django.http import HttpRequest

from projects.common import access, large_requests
from projects.errors import Busy, StillWorking
from projects.jobs import dispatcher, orders, presence
from projects.jobs.orders import Order
from projects.jobs.queue import WAITING, WAITING_AS_LARGE
from projects.jobs.sweeper import sweep_if_due
from projects.models import Job, Status

MAX_WAITERS = 36
MAX_WAITERS_OF_A_PERSON = 8
#: With this many waiting, the remaining places are for people who have none.
CROWDED = 16
#: How long a request that asked for progress is held before it is told.
SECONDS_BEFORE_PROGRESS = 0.7
_SECONDS_BETWEEN_LOOKS = 0.05
_SECONDS_BETWEEN_RENEWALS = 2

_OWN_TOO_MANY = "You are already waiting for other sheets or long jobs. Try again when one has ended."
_ALL_TOO_MANY = "Too many people are waiting for sheets and other long jobs. Try again in a few seconds."

_lock = threading.Lock()
_waiting: Counter[int] = Counter()


@dataclass(frozen=True)
class Waiter:
    """Who waits, and how. `ticket` is the same each time that a page asks after one piece of work."""

    person: User
    wants_progress: bool = False
    has_left: Callable[[], bool] = bool
    ticket: str = field(default_factory=lambda: uuid.uuid4().hex)

    @classmethod
    def of(cls, request: HttpRequest) -> Self:
        """A GET with `Prefer: respond-async` is answered 202, with the progress, until the work is done."""
        return cls(
            person=access.signed_in(request.user),
            wants_progress=request.method == "GET" and "respond-async" in request.headers.get("Prefer", ""),
            has_left=request.META.get("waitress.client_disconnected", bool),
            ticket=request.headers.get("Idempotency-Key") or uuid.uuid4().hex,
        )

    def get(self, order: Order) -> bytes:
        """The order's output. Raises what its function raised, `Busy`, `JobStopped`, `JobFault` or `StillWorking`."""
        if (output := orders.output_of(order)) is not None:
            return output
        large_requests.end_turn()
        with _place_to_wait(self.person):
            return self._wait_for(order)

    def _wait_for(self, order: Order) -> bytes:
        start = time.monotonic()
        renewed = -float("inf")
        while True:
            if time.monotonic() - renewed >= _SECONDS_BETWEEN_RENEWALS:
                renewed = time.monotonic()
                orders.place(order, self.person)
                see_that_someone_works()
            if (output := orders.output_of(order)) is not None:
                return output
            waited = time.monotonic() - start
            if self.has_left() or (self.wants_progress and waited >= SECONDS_BEFORE_PROGRESS):
                raise _progress_of(order)
            time.sleep(_SECONDS_BETWEEN_LOOKS * min(1 + waited, 5))


def see_that_someone_works() -> None:
    """While no worker lives, the server frees stranded jobs and does the printing in child processes of its own."""
    if not presence.live_workers():
        sweep_if_due()
        dispatcher.stand_in()


def _progress_of(order: Order) -> StillWorking:
    job = Job.objects.filter(order_key=order.key).values("status", "progress", "activity", "large").first()
    if job is None:  # it has just ended
        return StillWorking(order.title, 1.0, "")
    if job["status"] == Status.QUEUED:
        return StillWorking(order.title, 0.0, WAITING_AS_LARGE if job["large"] else WAITING)
    return StillWorking(order.title, job["progress"], job["activity"])


@contextmanager
def _place_to_wait(person: User) -> Iterator[None]:
    with _lock:
        everyone = _waiting.total()
        if _waiting[person.pk] >= (MAX_WAITERS_OF_A_PERSON if everyone < CROWDED else 1):
            raise Busy(_OWN_TOO_MANY)
        if everyone >= MAX_WAITERS:
            raise Busy(_ALL_TOO_MANY)
        _waiting[person.pk] += 1
    try:
        yield
    finally:
        with _lock:
            _waiting[person.pk] -= 1
