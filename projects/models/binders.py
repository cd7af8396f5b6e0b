"""One PDF of a whole project, which workers print sheet by sheet. It can always be made again."""

import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone

from projects.fields import VerbatimJSONField
from projects.models.projects import Project
from projects.models.runs import Run, Status


class Binder(models.Model):
    """The job that prints a project's PDF, and then holds it. The class's name is that of its table and its routes.

    `contents` has a line for each member, as it stood when the PDF was asked for.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    project = models.ForeignKey(Project, models.CASCADE, related_name="binders")
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    paper = models.CharField(max_length=10)
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    problem = models.TextField(blank=True, default="")
    stirred_at = models.DateTimeField(default=timezone.now)  # when it was last sent to workers, or worked on
    contents = VerbatimJSONField()
    pdf = models.BinaryField(null=True)

    def __str__(self) -> str:
        return str(self.id)


class BinderPart(models.Model):
    """What one worker does at a time: the sheet of a run or, without one, joining them all. Gone when the job ends."""

    binder = models.ForeignKey(Binder, models.CASCADE, related_name="parts")
    run = models.ForeignKey(Run, models.CASCADE, null=True, related_name="+")
    attempts = models.PositiveIntegerField(default=0)
    claimed_at = models.DateTimeField(null=True)
    pdf = models.BinaryField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.binder_id}/{self.pk}"
