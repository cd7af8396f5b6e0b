"""Finds the runs that a fault has stranded. Every worker sweeps, and so does the server when a run is looked at."""

import logging
import threading
import time
from datetime import timedelta

from django.conf import settings
from django.db import connection
from django.db.models import Exists, OuterRef
from django.db.models.functions import Now

from losses.errors import problem
from projects.jobs import broker, rechecks, states
from projects.models import UNDER_WAY, Job, Run, Status

MAX_MISSED_HEARTBEATS = 6
MAX_ATTEMPTS = 3
JOB_TIMEOUT = timedelta(hours=1)
QUEUE_TIMEOUT = timedelta(minutes=10)

INTERRUPTED = "Its worker stopped. Waiting for another"
_DIED = (
    f"A worker stopped {MAX_ATTEMPTS} times at the same point of this run, perhaps for want of memory. "
    "Retry it, or ask for fewer steps or stations."
)
_TOO_LONG = "One part of the run took more than an hour. Ask for fewer steps or stations."
_NO_QUEUE = "The queue could not be reached for 10 minutes. Retry when Redis is running again."
_NO_WORKER = "No worker answered for 10 minutes. Start one with `tendonbook worker`, then retry."

logger = logging.getLogger(__name__)
_sweeping = threading.Lock()
_last_sweep = -float("inf")


def sweep() -> None:
    """Free the jobs of dead workers, and send again the ids that the broker may have lost."""
    silence = timedelta(seconds=MAX_MISSED_HEARTBEATS * settings.RUN_HEARTBEAT_SECONDS)
    running = Job.objects.filter(status=Status.RUNNING).defer("output")
    for job in running.filter(claimed_at__lt=Now() - JOB_TIMEOUT, heartbeat_at__gte=Now() - silence):
        states.fail(job.run_id, [problem("", _TOO_LONG)], states.leased(job))
    for job in running.filter(heartbeat_at__lt=Now() - silence):
        silent = states.leased(job).filter(heartbeat_at__lt=Now() - silence)
        if job.attempts >= MAX_ATTEMPTS:
            states.fail(job.run_id, [problem("", _DIED)], silent)
        elif silent.update(status=Status.QUEUED):
            Run.objects.filter(pk=job.run_id, status__in=UNDER_WAY).update(sent_at=None)
    Run.objects.filter(status=Status.RUNNING, heartbeat_at__lt=Now() - silence).update(
        status=Status.QUEUED, activity=INTERRUPTED, queued_at=Now(), sent_at=None
    )
    free = Job.objects.filter(run=OuterRef("pk"), status=Status.QUEUED)
    waiting = Run.objects.filter(Exists(free), status__in=UNDER_WAY).order_by("queued_at").annotate(now=Now())
    broker.send(
        pk
        for pk, status, queued, sent, now in waiting.values_list("pk", "status", "queued_at", "sent_at", "now")
        if sent is None or (status == Status.QUEUED and now - sent > _resend_interval(sent - (queued or sent), silence))
    )


def _resend_interval(waited: timedelta, shortest: timedelta) -> timedelta:
    """Between two sendings. It doubles each time, or a long queue would fill with copies."""
    return min(max(shortest, waited), QUEUE_TIMEOUT / 2)


def give_up_without_workers() -> None:
    """Fail the runs that have long waited while no worker did anything. A busy worker is worth waiting for."""
    overdue = Run.objects.filter(status=Status.QUEUED, queued_at__lt=Now() - QUEUE_TIMEOUT)
    if not Run.objects.filter(heartbeat_at__gte=Now() - QUEUE_TIMEOUT).exists():
        for pk, sent in overdue.values_list("pk", "sent_at"):
            states.fail(pk, [problem("", _NO_WORKER if sent else _NO_QUEUE)], overdue.filter(pk=pk))


def sweep_if_due() -> None:
    """For the server: at most one sweep a heartbeat, and no request waits for another's."""
    global _last_sweep
    if time.monotonic() - _last_sweep >= settings.RUN_HEARTBEAT_SECONDS and _sweeping.acquire(blocking=False):
        try:
            if Run.objects.filter(status__in=UNDER_WAY).exists():
                give_up_without_workers()
                sweep()
        finally:
            _last_sweep = time.monotonic()
            _sweeping.release()


def keep_sweeping() -> None:
    """For a worker: sweep, and queue the rechecks that are due, from a thread until the process ends."""
    threading.Thread(target=_sweep_for_ever, name="sweeper", daemon=True).start()


def _sweep_for_ever() -> None:
    while True:
        try:
            sweep()
            rechecks.queue_due()
        except Exception:
            logger.exception("The sweep failed, and will be tried again")
            connection.close()
        time.sleep(settings.RUN_HEARTBEAT_SECONDS)
