"""One PDF of a whole project, which workers print sheet by sheet. It can always be made again."""

import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone

from projects.fields import VerbatimJSONField
from projects.models.projects import Project
from projects.models.runs import Status


class Binder(models.Model):
    """A project's PDF, first in the making and then made. The class's name is that of its table and its routes.

    `contents` has a line for each member, as it stood when the PDF was asked for.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    project = models.ForeignKey(Project, models.CASCADE, related_name="binders")
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    paper = models.CharField(max_length=10)
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    problem = models.TextField(blank=True, default="")
    contents = VerbatimJSONField()
    pdf = models.BinaryField(null=True)

    def __str__(self) -> str:
        return str(self.id)
