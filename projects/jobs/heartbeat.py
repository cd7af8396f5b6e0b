"""A worker's sign of life, which also carries its progress and brings back a cancellation."""

import logging
import threading
from typing import Self
from uuid import UUID

from django.conf import settings
from django.db import Error, connection
from django.db.models import Count, Q, Subquery
from django.db.models.functions import Greatest, Now

from projects.jobs.states import held
from projects.models import UNDER_WAY, Job, Run, Status

_SECONDS_BETWEEN_REPORTS = 0.4

logger = logging.getLogger(__name__)


class Withdrawn(Exception):
    """The job is no longer this worker's: its run was cancelled or deleted, or the job was given to another."""


class Effort:
    """A worker's hold on one job, and how far it has come."""

    def __init__(self, job: Job) -> None:
        self._job, self._latest, self._withdrawn = job, (0.0, "Calculating"), False

    def report(self, fraction: float, words: str) -> None:
        """The engine's `progress`."""
        if self._withdrawn:
            raise Withdrawn
        self._latest = (fraction, words)

    def beat(self) -> None:
        job, (fraction, words) = self._job, self._latest
        if not held(job).update(heartbeat_at=Now()):
            self._withdrawn = True
            return
        jobs = Job.objects.filter(run=job.run_id)
        count = jobs.aggregate(all=Count("pk"), done=Count("pk", filter=Q(status=Status.FINISHED)))
        Run.objects.filter(pk=Subquery(held(job).values("run")), status__in=UNDER_WAY).update(
            status=Status.RUNNING,
            heartbeat_at=Now(),
            progress=Greatest("progress", min((count["done"] + fraction) / max(count["all"], 1), 0.99)),
            activity=words if job.last else f"Sampling: {count['done']} of {count['all'] - 1} batches done",
        )


class Pulse:
    """Beats from a thread of its own, so that a long step of the engine is not taken for a death.

    One serves all the jobs that a worker takes of a run, since each thread needs a connection to the database.
    """

    def __init__(self, run_id: UUID) -> None:
        self._run_id = run_id
        self._effort: Effort | None = None
        self._over = threading.Event()
        self._thread = threading.Thread(target=self._keep_beating, name="pulse", daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *error: object) -> None:
        self._over.set()
        self._thread.join()

    def follow(self, job: Job) -> Effort:
        """Beat for this job from now on. The first beats at once, to show that the run has started."""
        effort = Effort(job)
        if self._effort is None:
            effort.beat()
        self._effort = effort
        return effort

    def _keep_beating(self) -> None:
        while not self._over.wait(min(settings.RUN_HEARTBEAT_SECONDS, _SECONDS_BETWEEN_REPORTS)):
            try:
                if self._effort:
                    self._effort.beat()
            except Error as error:
                logger.warning("No heartbeat for run %s: %s", self._run_id, error)
                connection.close()
        connection.close()
