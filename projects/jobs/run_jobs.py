"""The jobs of a run: its batches of samples, and the last job, which makes the result."""

from django.db.models import Count, Q, QuerySet, Subquery
from django.db.models.functions import Greatest

import losses
from losses.job import Progress
from projects.errors import JobStopped, Refusal
from projects.jobs import states
from projects.jobs.calculators import calculator_of
from projects.jobs.queue import leased
from projects.models import UNDER_WAY, Job, Run, Status

_LESS_WORK = "Retry it, or ask for fewer steps or stations."


def perform(job: Job, progress: Progress) -> None:
    document, version, kind = Run.objects.values_list("document", "engine_version", "member__kind").get(jobs=job)
    require_version(version)  # batches of two engines must not meet in one result
    if not job.last:
        output = losses.sample_batch(document, job.index, progress=progress)
        leased(job).update(status=Status.FINISHED, output=output)
        return
    outputs = Job.objects.filter(run=job.run_id, last=False).order_by("index").values_list("output", flat=True)
    batches = [bytes(output) for output in outputs.iterator(chunk_size=1) if output is not None]
    if len(batches) == job.index:  # or else the run has ended meanwhile
        calculator = calculator_of(kind)
        result = calculator.calculate(document, progress=progress, batches=batches or None)
        states.finish(job, result, calculator.summarise(result))


def require_version(version: str) -> None:
    if version != losses.__version__:
        versions = f"This was queued for engine {version}, but a worker has {losses.__version__}."
        raise Refusal("", f"{versions} Give the server and all workers one version, then retry.")


def show_progress(job: Job, fraction: float, words: str) -> None:
    jobs = Job.objects.filter(run=job.run_id)
    count = jobs.aggregate(all=Count("pk"), done=Count("pk", filter=Q(status=Status.FINISHED)))
    sampling = f"Sampling: {count['done']} of {count['all'] - 1} batches done"
    Run.objects.filter(pk=Subquery(leased(job).values("run")), status__in=UNDER_WAY).update(
        status=Status.RUNNING,
        progress=Greatest("progress", min((count["done"] + fraction) / max(count["all"], 1), 0.99)),
        activity=(words or "Calculating") if job.last else sampling,
    )


def fail(job: Job, error: Refusal | losses.InputError, provided: QuerySet[Job]) -> None:
    if isinstance(error, JobStopped):
        error = JobStopped(f"{error} {_LESS_WORK}")
    states.fail(states.run_of(job), error.problems, provided)
