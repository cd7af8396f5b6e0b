"""The attempts to open project files."""

import uuid

from django.db import models
from django.utils import timezone

from projects.models.projects import Project


class ImportState(models.TextChoices):
    BUILDING = "building"
    DONE = "done"
    ABANDONED = "abandoned"


class ProjectImport(models.Model):
    """One attempt to make a project of a file. Until it is done, the project is marked as deleted and has no people.

    `request` is the same for every attempt at one upload, and at most one of those is ever done.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    request = models.CharField(max_length=64, db_index=True)
    project = models.OneToOneField(Project, models.CASCADE, related_name="origin")
    state = models.CharField(max_length=10, choices=ImportState, default=ImportState.BUILDING)
    written_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["request"], condition=models.Q(state="done"), name="one_project_per_upload")
        ]

    def __str__(self) -> str:
        return str(self.id)
