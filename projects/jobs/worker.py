"""What a worker does with a run's id."""

import logging
from typing import Any
from uuid import UUID

from django.db import InterfaceError, OperationalError

import losses
from losses.errors import problem, refusal
from losses.result.types import MemberResult
from projects.jobs import states
from projects.jobs.heartbeat import Heartbeat, Lease, LeaseLost
from projects.models import Job, Run, Status

logger = logging.getLogger(__name__)


def work_on(run_id: UUID) -> None:
    """Do the run's free jobs, one after another. Safe to call any number of times, and at once."""
    with Heartbeat(run_id) as heartbeat:
        while job := states.claim(run_id):
            _attempt(job, heartbeat)


def _attempt(job: Job, heartbeat: Heartbeat) -> None:
    try:
        _run_job(job, heartbeat.follow(job))
    except (LeaseLost, Run.DoesNotExist):
        return
    except (InterfaceError, OperationalError):
        raise  # the database is away: the sweeper frees the job when it is back
    except losses.InputError as error:
        states.fail(job.run_id, error.problems, states.leased(job))
    except Exception as error:
        logger.exception("Run %s failed", job.run_id)
        states.fail(job.run_id, [problem("", fault_message(error))], states.leased(job))


def fault_message(error: Exception) -> str:
    return f"The calculation met a fault ({type(error).__name__}). The worker's log has the details."


def _run_job(job: Job, lease: Lease) -> None:
    document, version = Run.objects.values_list("document", "engine_version").get(pk=job.run_id)
    if version != losses.__version__:  # batches of two engines must not meet in one result
        versions = f"The run was queued for engine {version}, but a worker has {losses.__version__}."
        raise refusal("", f"{versions} Give the server and all workers one version, then retry.")
    if job.last:
        states.finish(job, _result(job, document, lease))
    else:
        output = losses.sample_batch(document, job.index, progress=lease.report)
        states.leased(job).update(status=Status.FINISHED, output=output)


def _result(job: Job, document: Any, lease: Lease) -> MemberResult:
    outputs = Job.objects.filter(run=job.run_id, index__lt=job.index).values_list("output", flat=True)
    batches = [bytes(output) for output in outputs.iterator(chunk_size=1) if output is not None]
    if len(batches) != job.index:
        raise LeaseLost
    return losses.calculate(document, progress=lease.report, batches=batches or None).to_dict()
