"""Projects and their people."""

from django.conf import settings
from django.db import models

from projects.limits import MAX_CLIENT_LENGTH, MAX_JOB_NUMBER_LENGTH, MAX_NAME_LENGTH
from projects.models.deletion import Deletable


class Named(models.Model):
    name = models.CharField(max_length=MAX_NAME_LENGTH)
    created_at = models.DateTimeField(auto_now_add=True)
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        abstract = True
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name


class Project(Named, Deletable):
    """A job, seen only by its people."""

    description = models.TextField(blank=True)
    job_number = models.CharField(max_length=MAX_JOB_NUMBER_LENGTH, blank=True, default="")
    client = models.CharField(max_length=MAX_CLIENT_LENGTH, blank=True, default="")
    people = models.ManyToManyField(settings.AUTH_USER_MODEL, through="Membership", related_name="projects")


class Role(models.TextChoices):
    OWNER = "owner"
    ENGINEER = "engineer"
    CHECKER = "checker"
    VIEWER = "viewer"


class Membership(models.Model):
    """One person's place in one project."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=10, choices=Role, default=Role.VIEWER)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["project", "user"], name="one_membership_per_person")]
