"""The record of who did what in a project."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from projects.fields import VerbatimJSONField
from projects.models.projects import Project


class AuditEntry(models.Model):
    """One act. It keeps the names of its user and its subject as they were then, and is never changed."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="audit_entries")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    user_name = models.TextField(blank=True, default="")
    user_account = models.TextField(blank=True, default="")
    name_from_upgrade = models.BooleanField(default=False)  # the entry is older than the column `user_name`
    created_at = models.DateTimeField(default=timezone.now)
    action = models.CharField(max_length=60)
    subject_kind = models.CharField(max_length=40, blank=True)
    subject_id = models.CharField(max_length=40, blank=True)
    subject_name = models.TextField()
    detail = models.TextField(blank=True)
    version = models.PositiveIntegerField(null=True, blank=True)  # the subject's, after the act
    changes = VerbatimJSONField(default=list, blank=True)  # of an edit: {"path", "before", "after"}

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["subject_kind", "subject_id"])]
        verbose_name_plural = "audit entries"

    def __str__(self) -> str:
        return f"{self.action} {self.subject_name}"
