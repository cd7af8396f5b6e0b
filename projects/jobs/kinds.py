"""What each kind of job does, and doing one."""

import logging
from importlib import import_module
from typing import Protocol

from django.db import InterfaceError, OperationalError
from django.db.models import QuerySet
from django.db.models.functions import Now

from losses.errors import InputError
from losses.job import Progress
from projects.errors import JobFault, JobStopped, Refusal
from projects.jobs import queue
from projects.models import Job, JobKind

MAX_DEATHS = 3
#: By name, since a feature that has jobs stands above this package.
_MODULES = {
    JobKind.RUN: "projects.jobs.run_jobs",
    JobKind.PROJECT_PDF: "projects.overview.project_pdf",
    JobKind.RECHECK: "projects.jobs.rechecks",
    JobKind.ORDER: "projects.jobs.order_jobs",
}
_DIED = f"A worker stopped {MAX_DEATHS} times at the same point, perhaps for want of memory."

logger = logging.getLogger(__name__)


class Kind(Protocol):
    """What the module of a kind of job offers."""

    def perform(self, job: Job, progress: Progress) -> None:
        """Do the job, and store its outcome only if it is still leased. It may be killed at any moment."""

    def show_progress(self, job: Job, fraction: float, words: str) -> None:
        """Tell what the job belongs to how far it has come."""

    def fail(self, job: Job, error: Refusal | InputError, provided: QuerySet[Job]) -> None:
        """End the job and what it belongs to, unless `provided` has become empty."""


def kind_of(job: Job) -> Kind:
    return import_module(_MODULES[JobKind(job.kind)])


def perform(job: Job, progress: Progress) -> None:
    """Whatever goes wrong ends the job, but for a database that is away: then it is tried again."""
    kind = kind_of(job)
    try:
        kind.perform(job, progress)
    except (InterfaceError, OperationalError):
        raise
    except (Refusal, InputError) as error:
        kind.fail(job, error, queue.leased(job))
    except Exception as error:
        if queue.leased(job).exists():  # or else its rows were deleted under it
            logger.exception("The %s failed", job)
            kind.fail(job, JobFault(error), queue.leased(job))


def beat(job: Job, fraction: float, words: str) -> bool:
    """Renew the lease and store the progress. False if the job is no longer the caller's."""
    if not queue.leased(job).update(heartbeat_at=Now(), progress=fraction, activity=words):
        return False
    kind_of(job).show_progress(job, fraction, words)
    return True


def recover(job: Job, provided: QuerySet[Job]) -> None:
    """Queue again the job of a process that has died, unless it has already been the end of several."""
    if job.deaths + 1 >= MAX_DEATHS:
        kind_of(job).fail(job, JobStopped(_DIED), provided)
    else:
        queue.give_back(provided, died=True)
