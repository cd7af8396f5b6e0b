"""Calculations."""

import uuid
from typing import Any

from django.conf import settings
from django.db import models

from losses.version import is_earlier_engine
from projects.fields import VerbatimJSONField
from projects.models.members import Member
from projects.models.projects import Project


class Status(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    FINISHED = "finished"
    FAILED = "failed"
    CANCELLED = "cancelled"


UNDER_WAY = (Status.QUEUED, Status.RUNNING)
STOPPED = (Status.FAILED, Status.CANCELLED)


class ProjectRun(models.Model):
    """One request to calculate every member of a project. Its state is that of its `runs`."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    project = models.ForeignKey(Project, models.CASCADE, related_name="project_runs")
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="project_runs")
    author_name = models.TextField(blank=True, default="")
    author_account = models.TextField(blank=True, default="")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-created_at", "id"]

    def __str__(self) -> str:
        return str(self.id)


class Run(models.Model):
    """One calculation, as it was: the whole document, the result and the engine that gave it.

    Its status moves only by conditional updates, none of which matches a finished run.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    member = models.ForeignKey(Member, models.CASCADE, related_name="runs")
    project_run = models.ForeignKey(ProjectRun, models.CASCADE, null=True, blank=True, related_name="runs")
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="runs")
    author_name = models.TextField(blank=True, default="")
    author_account = models.TextField(blank=True, default="")
    created_at = models.DateTimeField(auto_now_add=True)
    engine_version = models.CharField(max_length=40)
    status = models.CharField(max_length=10, choices=Status, default=Status.FINISHED, db_index=True)
    progress = models.FloatField(default=1.0)
    activity = models.TextField(blank=True, default="")
    problems = VerbatimJSONField(default=list, blank=True)
    queued_at = models.DateTimeField(null=True, blank=True)
    summary = VerbatimJSONField(null=True, blank=True)
    document = VerbatimJSONField()
    result = VerbatimJSONField(null=True, blank=True)  # the last column, or SQLite would have to read past it

    class Meta:
        ordering = ["-created_at", "id"]
        indexes = [models.Index(fields=["member", "-created_at"])]

    def __str__(self) -> str:
        return str(self.id)

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("A run is never changed. Calculate the member again.")
        super().save(*args, **kwargs)

    @property
    def finished(self) -> bool:
        return self.status == Status.FINISHED

    @property
    def under_way(self) -> bool:
        return self.status in UNDER_WAY

    @property
    def earlier_engine(self) -> bool:
        """Whether it has a result, and an earlier engine than today's gave it."""
        return self.finished and is_earlier_engine(self.engine_version)
