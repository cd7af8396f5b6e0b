"""Finds the jobs that a fault has stranded. Every worker sweeps, and so does the server while people use it."""

import logging
import threading
import time
from datetime import timedelta

from django.conf import settings
from django.db import connection
from django.db.models import Exists, OuterRef
from django.db.models.functions import Now

from losses.errors import problem
from projects.errors import JobStopped
from projects.jobs import housekeeping, kinds, order_jobs, presence, queue, rechecks, states
from projects.models import Job, Run, Status

MAX_MISSED_HEARTBEATS = 6
JOB_TIMEOUT = timedelta(hours=1)
QUEUE_TIMEOUT = timedelta(minutes=10)
SECONDS_BETWEEN_TIDYING = 60

INTERRUPTED = "Its worker stopped. Waiting for another"
_TOO_LONG = "One part of the work took more than an hour."
_NO_WORKER = "No worker answered for 10 minutes. Start one with `tendonbook worker`, then retry."

logger = logging.getLogger(__name__)
_sweeping = threading.Lock()
_last_sweep = -float("inf")
_last_tidying = -float("inf")


def sweep() -> None:
    """Free the jobs of dead workers, and end those that take too long or that nobody waits for any more."""
    silent_since = Now() - timedelta(seconds=MAX_MISSED_HEARTBEATS * settings.RUN_HEARTBEAT_SECONDS)
    running = Job.objects.filter(status=Status.RUNNING).defer("output")
    for job in running.filter(claimed_at__lt=Now() - JOB_TIMEOUT, heartbeat_at__gte=silent_since):
        kinds.kind_of(job).fail(job, JobStopped(_TOO_LONG), queue.leased(job))
    for job in running.filter(heartbeat_at__lt=silent_since):
        kinds.recover(job, queue.leased(job).filter(heartbeat_at__lt=silent_since))
    order_jobs.drop_abandoned()
    _tidy_if_due()


def _tidy_if_due() -> None:
    global _last_tidying
    if time.monotonic() - _last_tidying >= SECONDS_BETWEEN_TIDYING:
        _last_tidying = time.monotonic()
        housekeeping.tidy()


def give_up_without_workers() -> None:
    """While no worker lives: show that runs wait for one, and fail those that have long done so."""
    held = Job.objects.filter(run=OuterRef("pk"), status=Status.RUNNING)
    deserted = Run.objects.filter(~Exists(held), status=Status.RUNNING)
    if deserted.exists():
        deserted.update(status=Status.QUEUED, activity=INTERRUPTED, queued_at=Now())
    overdue = Run.objects.filter(status=Status.QUEUED, queued_at__lt=Now() - QUEUE_TIMEOUT)
    if not presence.any_seen_within(QUEUE_TIMEOUT):
        for pk in overdue.values_list("pk", flat=True):
            states.fail(pk, [problem("", _NO_WORKER)], overdue.filter(pk=pk))


def sweep_if_due() -> None:
    """For the server: at most one sweep a heartbeat, and no request waits for another's."""
    global _last_sweep
    if time.monotonic() - _last_sweep >= settings.RUN_HEARTBEAT_SECONDS and _sweeping.acquire(blocking=False):
        try:
            if not presence.live_workers():
                sweep()
                give_up_without_workers()
        finally:
            _last_sweep = time.monotonic()
            _sweeping.release()


def keep_sweeping() -> None:
    """For a worker: sweep, and queue the rechecks that are due, from a thread until the process ends."""
    if not any(thread.name == "sweeper" for thread in threading.enumerate()):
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
