"""Telling workers that a run has jobs. A message may be lost or repeated: the sweeper and the claim see to both."""

import logging
from collections.abc import Iterable
from uuid import UUID

from celery import current_app
from django.db.models.functions import Now

from projects.models import UNDER_WAY, Job, Run, Status

TASK = "projects.work_on_run"
WAITING = "Waiting for a worker"
UNREACHABLE = "The queue cannot be reached. The run is kept, and starts when the queue is back"
#: Each message brings one worker, which stays until the run has no job left to take.
MAX_WORKERS_ON_A_RUN = 32

logger = logging.getLogger(__name__)


def send(ids: Iterable[UUID]) -> None:
    """Never raises for a broker that is down, and waits for it only once."""
    unsent = list(ids)
    while unsent:
        batches = Job.objects.filter(run=unsent[0], status=Status.QUEUED, last=False).count()
        try:
            for _ in range(min(max(batches, 1), MAX_WORKERS_ON_A_RUN)):
                current_app.send_task(TASK, [str(unsent[0])])
        except Exception as error:  # each transport has errors of its own
            logger.warning("The broker did not take run %s: %s", unsent[0], error)
            Run.objects.filter(pk__in=unsent, status=Status.QUEUED).update(activity=UNREACHABLE, sent_at=None)
            return
        run = Run.objects.filter(pk=unsent.pop(0), status__in=UNDER_WAY)
        run.update(sent_at=Now())
        run.filter(activity=UNREACHABLE).update(activity=WAITING)
