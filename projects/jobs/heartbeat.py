"""A worker's sign of life, which also carries its progress and brings back a cancellation."""

import logging
import threading
from typing import Self
from uuid import UUID

from django.conf import settings
from django.db import Error, connection
from django.db.models import Count, Q, Subquery
from django.db.models.functions import Greatest, Now

from projects.jobs.states import leased
from projects.models import UNDER_WAY, Job, Run, Status

_SECONDS_BETWEEN_REPORTS = 0.4

logger = logging.getLogger(__name__)


class LeaseLost(Exception):
    """The job is no longer this worker's: its run was cancelled or deleted, or the job was given to another."""


class Lease:
    """A worker's hold on one job, and how far it has come."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._latest = (0.0, "Calculating")
        self._lost = False

    def report(self, fraction: float, words: str) -> None:
        """The engine's `progress`."""
        if self._lost:
            raise LeaseLost
        self._latest = (fraction, words)

    def beat(self) -> None:
        job = self._job
        fraction, words = self._latest
        if not leased(job).update(heartbeat_at=Now()):
            self._lost = True
            return
        jobs = Job.objects.filter(run=job.run_id)
        count = jobs.aggregate(all=Count("pk"), done=Count("pk", filter=Q(status=Status.FINISHED)))
        Run.objects.filter(pk=Subquery(leased(job).values("run")), status__in=UNDER_WAY).update(
            status=Status.RUNNING,
            heartbeat_at=Now(),
            progress=Greatest("progress", min((count["done"] + fraction) / max(count["all"], 1), 0.99)),
            activity=words if job.last else f"Sampling: {count['done']} of {count['all'] - 1} batches done",
        )


class Heartbeat:
    """Beats from a thread of its own, so that a long step of the engine is not taken for a death.

    One serves all the jobs that a worker takes of a run, since each thread needs a connection to the database.
    """

    def __init__(self, run_id: UUID) -> None:
        self._run_id = run_id
        self._lease: Lease | None = None
        self._over = threading.Event()
        self._thread = threading.Thread(target=self._keep_beating, name="heartbeat", daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *error: object) -> None:
        self._over.set()
        self._thread.join()

    def follow(self, job: Job) -> Lease:
        """Beat for this job from now on. The first beats at once, to show that the run has started."""
        lease = Lease(job)
        if self._lease is None:
            lease.beat()
        self._lease = lease
        return lease

    def _keep_beating(self) -> None:
        while not self._over.wait(min(settings.RUN_HEARTBEAT_SECONDS, _SECONDS_BETWEEN_REPORTS)):
            try:
                if self._lease:
                    self._lease.beat()
            except Error as error:
                logger.warning("No heartbeat for run %s: %s", self._run_id, error)
                connection.close()
        connection.close()
