"""Every change of a run's status. Each is conditional, so that of two rivals exactly one succeeds.

A transaction takes the run's row before those of its jobs.
"""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now

import losses
from losses.errors import Problem
from losses.result.types import MemberResult
from projects.jobs.broker import WAITING
from projects.jobs.run_log import log_end
from projects.models import STOPPED, UNDER_WAY, Job, Run, Status
from reports.common.headline import summarise


def queued() -> dict[str, Any]:
    """The fields of a run that starts from the beginning."""
    return {
        "status": Status.QUEUED,
        "progress": 0.0,
        "activity": WAITING,
        "problems": [],
        "engine_version": losses.__version__,
        "queued_at": Now(),
        "sent_at": None,
    }


def add_jobs(run: Run) -> None:
    try:
        batches = losses.batch_count(run.document)
    except losses.InputError:  # the last job meets the same problems, and records them
        batches = 0
    Job.objects.bulk_create(Job(run=run, index=index, last=index == batches) for index in range(batches + 1))


@transaction.atomic
def restart(run: Run) -> bool:
    if restarted := Run.objects.filter(pk=run.pk, status__in=STOPPED).update(**queued()):
        add_jobs(run)
    return bool(restarted)


def claim(run_id: UUID) -> Job | None:
    """The run's next free job, now held by the caller. The last is free only when every batch is in."""
    jobs = Job.objects.filter(run=run_id).defer("output")
    while job := jobs.filter(status=Status.QUEUED).first():
        if job.last and jobs.filter(last=False).exclude(status=Status.FINISHED).exists():
            break
        free = jobs.filter(pk=job.pk, status=Status.QUEUED, attempts=job.attempts)
        job.attempts += 1
        if free.update(status=Status.RUNNING, attempts=job.attempts, claimed_at=Now(), heartbeat_at=Now()):
            return job
    return None


def leased(job: Job) -> QuerySet[Job]:
    """Empty once the job has been taken from its worker, or its run has ended."""
    return Job.objects.filter(pk=job.pk, status=Status.RUNNING, attempts=job.attempts)


def finish(job: Job, result: MemberResult) -> bool:
    fields = {"result": result, "summary": summarise(result), "progress": 1.0, "heartbeat_at": Now()}
    return _end(job.run_id, leased(job), status=Status.FINISHED, **fields)


def fail(run_id: UUID, problems: Sequence[Problem], provided: QuerySet[Any] | None = None) -> bool:
    return _end(run_id, provided, status=Status.FAILED, problems=problems)


def cancel(run_id: UUID) -> bool:
    return _end(run_id, None, status=Status.CANCELLED)


@transaction.atomic
def _end(run_id: UUID, provided: QuerySet[Any] | None, **fields: Any) -> bool:
    """End a run that is under way, unless `provided` has become empty."""
    run = Run.objects.filter(pk=run_id, status__in=UNDER_WAY)
    members = list(run.select_for_update().values_list("member_id", flat=True))
    if not members or (provided is not None and not provided.exists()):
        return False
    run.update(activity="", **fields)
    Job.objects.filter(run=run_id).delete()
    log_end(run_id, members[0], fields["status"])
    return True
