"""Claiming jobs in a fair order, holding them, and giving them back. Each change is conditional, so one rival wins."""

from collections.abc import Hashable
from datetime import datetime

from django.db.models import Exists, F, Min, OuterRef, Q, QuerySet
from django.db.models.functions import Now
from django.utils import timezone

from projects.models import Job, JobKind, Status

WAITING = "Waiting for a worker"
WAITING_AS_LARGE = "Waiting for other large work to end"


def free_jobs() -> QuerySet[Job]:
    """Those that can start now. The last job of a run or a project PDF waits for the others."""
    unfinished = Job.objects.filter(last=False).exclude(status=Status.FINISHED)
    waits = Exists(unfinished.filter(run=OuterRef("run"))) | Exists(unfinished.filter(binder=OuterRef("binder")))
    return Job.objects.filter(Q(last=False) | ~waits, status=Status.QUEUED)


def claim(pk: int) -> Job | None:
    """The job, now held by the caller, unless another has been quicker."""
    job = Job.objects.filter(pk=pk, status=Status.QUEUED).defer("output").first()
    if job is None:
        return None
    unclaimed = Job.objects.filter(pk=pk, status=Status.QUEUED, attempts=job.attempts)
    job.attempts += 1
    claimed = unclaimed.update(status=Status.RUNNING, attempts=job.attempts, claimed_at=Now(), heartbeat_at=Now())
    return job if claimed else None


def leased(job: Job) -> QuerySet[Job]:
    """Empty once the job has ended, or has been taken from its worker."""
    return Job.objects.filter(pk=job.pk, status=Status.RUNNING, attempts=job.attempts)


def give_back(held: QuerySet[Job], *, died: bool) -> bool:
    """Queue a held job again, to start from its beginning."""
    return bool(held.update(status=Status.QUEUED, deaths=F("deaths") + int(died), progress=0.0, activity=""))


def mark_large(job: Job) -> None:
    """The batches of one run are alike, so what is found of one holds for the others."""
    alike = Q(kind=JobKind.RUN, run=job.run_id) if job.kind == JobKind.RUN else Q(pk=job.pk)
    Job.objects.filter(alike).exclude(status=Status.FINISHED).update(large=True)


class Turns:
    """One worker's memory of whom it has served, so that people take turns however many jobs each has queued."""

    def __init__(self) -> None:
        self._served: dict[Hashable, datetime] = {}

    def claim_next(self, jobs: QuerySet[Job]) -> Job | None:
        """The job of the person who has waited longest. Of that person's, an order goes first: a request waits."""
        while firsts := list(
            jobs.order_by().values_list("person", "kind").annotate(first=Min("pk"), queued=Min("queued_at"))
        ):
            person = min(firsts, key=lambda row: self._waiting_since(row[0], row[3]))[0]
            own = [row for row in firsts if row[0] == person]
            pk = min(own, key=lambda row: (row[1] != JobKind.ORDER, self._waiting_since(row[:2], row[3])))[2]
            if job := claim(pk):
                return job
        return None

    def note_end(self, job: Job) -> None:
        """Its person goes to the back."""
        self._served[job.person_id] = self._served[job.person_id, job.kind] = timezone.now()

    def _waiting_since(self, who: Hashable, queued: datetime) -> datetime:
        return max(queued, self._served.get(who, queued))
