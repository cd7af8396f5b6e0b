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
from projects.fields import EncodedJSON
from projects.jobs.calculators import calculator_of
from projects.jobs.queue import WAITING, leased
from projects.jobs.run_log import log_end
from projects.models import STOPPED, UNDER_WAY, Job, Run, Status


def queued() -> dict[str, Any]:
    """The fields of a run that starts from the beginning."""
    return {
        "status": Status.QUEUED,
        "progress": 0.0,
        "activity": WAITING,
        "problems": [],
        "engine_version": losses.__version__,
        "queued_at": Now(),
    }


def add_jobs(run: Run) -> None:
    calculator = calculator_of(run.member.kind)
    batches = calculator.batch_count(run.document)
    large = not batches and calculator.is_long_to_calculate(run.document)  # a sampling is long, its batches short
    Job.objects.bulk_create(
        Job(run=run, person_id=run.created_by_id, index=index, last=index == batches, large=large)
        for index in range(batches + 1)
    )


@transaction.atomic
def restart(run: Run) -> bool:
    if restarted := Run.objects.filter(pk=run.pk, status__in=STOPPED).update(**queued()):
        add_jobs(run)
    return bool(restarted)


def run_of(job: Job) -> UUID:
    assert job.run_id is not None, "only a job of a run comes here"
    return job.run_id


def finish(job: Job, result: Any, summary: Any) -> bool:
    fields = {"result": EncodedJSON.of(result), "summary": summary, "progress": 1.0}
    return _end(run_of(job), leased(job), status=Status.FINISHED, **fields)


def fail(run_id: UUID, problems: Sequence[Problem], provided: QuerySet[Any] | None = None) -> bool:
    return _end(run_id, provided, status=Status.FAILED, problems=problems)


def cancel(run_id: UUID) -> bool:
    return _end(run_id, None, status=Status.CANCELLED)


@transaction.atomic
def _end(run_id: UUID, provided: QuerySet[Any] | None, **fields: Any) -> bool:
    """End a run that is under way, unless `provided` has become empty."""
    run = Run.objects.filter(pk=run_id, status__in=UNDER_WAY)
    locked = list(run.select_for_update().values_list("pk", "member_id"))
    if not locked or (provided is not None and not provided.exists()):
        return False
    run.update(activity="", **fields)
    Job.objects.filter(run=run_id).delete()
    log_end(*locked[0], fields["status"])
    return True
