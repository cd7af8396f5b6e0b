"""Rechecking with today's engine the approved runs that an earlier one made.

Nobody asks for this: the sweep finds such runs, however they came into the database.
"""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet

import losses
from losses.job import Progress
from losses.version import is_earlier_engine
from projects.common import unfinished_imports
from projects.errors import Refusal
from projects.jobs.calculators import calculator_of
from projects.jobs.queue import leased
from projects.jobs.sizes import without_sampling
from projects.models import Job, JobKind, Recheck, RecheckState, ReviewState, Run


def recheck_of(run: Run) -> Recheck | None:
    """None unless the run is approved and of an earlier engine. One that is not yet queued is given as pending.

    It takes no query for a run that comes with its `review` and its `recheck`, as those of `access` do.
    """
    if not (run.earlier_engine and hasattr(run, "review") and run.review.state == ReviewState.APPROVED):
        return None
    if hasattr(run, "recheck") and run.recheck.engine_version == losses.__version__:
        return run.recheck
    return Recheck(run_id=run.pk, engine_version=losses.__version__)


def queue_due() -> None:
    """Queue a recheck of each run that lacks one by today's engine."""
    approved = Run.objects.filter(review__state=ReviewState.APPROVED).exclude(engine_version=losses.__version__)
    approved = approved.exclude(member__project__in=unfinished_imports.project_ids())
    lacking = approved.exclude(recheck__engine_version=losses.__version__).values_list("pk", "engine_version")
    for pk in [pk for pk, version in lacking if is_earlier_engine(version)]:
        Recheck.objects.filter(run=pk).exclude(engine_version=losses.__version__).delete()
        Recheck.objects.get_or_create(run_id=pk, defaults={"engine_version": losses.__version__})
    jobless = _pending().exclude(run__jobs__kind=JobKind.RECHECK).values_list("run", flat=True)
    if jobs := [Job(kind=JobKind.RECHECK, run_id=pk) for pk in jobless]:
        Job.objects.bulk_create(jobs, ignore_conflicts=True)  # other workers sweep too


def perform(job: Job, progress: Progress) -> None:
    document, stored, kind = Run.objects.values_list("document", "result", "member__kind").get(jobs=job)
    calculator = calculator_of(kind)
    result = calculator.calculate(without_sampling(document))  # the checks do not read the samples
    verdict = calculator.verdict(result)
    moved = calculator.moved_figures(stored, result)
    reasons = [*calculator.failures(result), *verdict.missing, *moved]
    state = RecheckState.DIFFERS if moved and verdict.state == RecheckState.PASS else verdict.state
    _end(job, leased(job), state=state, code=verdict.code, reasons=reasons)


def show_progress(job: Job, fraction: float, words: str) -> None:
    """A recheck is pending until it has ended."""


def fail(job: Job, error: Refusal | losses.InputError, provided: QuerySet[Job]) -> None:
    state = RecheckState.REFUSED if isinstance(error, losses.InputError) else RecheckState.UNKNOWN
    reasons = [": ".join(filter(None, (problem["path"], problem["message"]))) for problem in error.problems]
    _end(job, provided, state=state, reasons=reasons)


@transaction.atomic
def _end(job: Job, provided: QuerySet[Job], **findings: Any) -> None:
    if provided.delete()[0]:
        _pending().filter(run=job.run_id).update(**findings)


def _pending() -> QuerySet[Recheck]:
    return Recheck.objects.filter(state=RecheckState.PENDING, engine_version=losses.__version__).order_by("pk")
