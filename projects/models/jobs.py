"""Work in hand, what requests have ordered, and the workers that do both."""

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils import timezone

from projects.fields import VerbatimJSONField
from projects.models.binders import Binder
from projects.models.runs import Run, Status


class JobKind(models.TextChoices):
    RUN = "run"  # a batch of a run's samples or, if `last`, its result
    PROJECT_PDF = "project-pdf"  # the sheet of `run` or, if `last`, joining the sheets
    RECHECK = "recheck"
    ORDER = "order"


class Job(models.Model):
    """What one process does at a time. It exists only while its run, project PDF, recheck or order is under way.

    A worker holds a job while `attempts` is as its claim left it.
    """

    kind = models.CharField(max_length=12, choices=JobKind, default=JobKind.RUN)
    run = models.ForeignKey(Run, models.CASCADE, null=True, related_name="jobs")
    binder = models.ForeignKey(Binder, models.CASCADE, null=True, related_name="jobs")
    order_key = models.CharField(max_length=64, null=True, unique=True)  # no foreign key: backups leave orders out
    person = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    index = models.PositiveIntegerField(default=0)
    last = models.BooleanField(default=False)  # it starts only when the others of its run or PDF have finished
    large = models.BooleanField(default=False)
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    attempts = models.PositiveIntegerField(default=0)
    deaths = models.PositiveIntegerField(default=0)  # the attempts that ended without a word
    queued_at = models.DateTimeField(default=timezone.now)
    wanted_at = models.DateTimeField(null=True)  # when a request last waited for its order
    claimed_at = models.DateTimeField(null=True, blank=True)
    heartbeat_at = models.DateTimeField(null=True, blank=True)
    progress = models.FloatField(default=0.0)
    activity = models.TextField(blank=True, default="")
    output = models.BinaryField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["run", "kind", "index"], condition=Q(binder=None), name="one_job_of_a_run")
        ]

    def __str__(self) -> str:
        return f"{self.kind} job {self.pk}"


class PlacedOrder(models.Model):
    """A call that a request has handed to the workers, and then its outcome. It can always be made again.

    `expires_at` is empty until it has ended. `run` and `variant` name a sheet, of which only the newest is kept.
    """

    key = models.CharField(max_length=64, primary_key=True)
    run = models.ForeignKey(Run, models.CASCADE, null=True, related_name="+")
    variant = models.CharField(max_length=60, blank=True, default="")
    expires_at = models.DateTimeField(null=True, db_index=True)
    size = models.PositiveBigIntegerField(default=0)
    error = models.CharField(max_length=20, blank=True, default="")
    problems = VerbatimJSONField(default=list)
    call = models.BinaryField(null=True)
    file = models.BinaryField(null=True)
    output = models.BinaryField(null=True)

    def __str__(self) -> str:
        return self.key


class Worker(models.Model):
    """A worker's sign of life."""

    name = models.CharField(max_length=300, primary_key=True)
    seen_at = models.DateTimeField()
    stopped = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.name
