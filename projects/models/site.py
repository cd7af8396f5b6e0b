"""Jacks, and what is set up and read on site. Entries are only ever added, so no reading is lost."""

from typing import Any

from django.conf import settings
from django.db import models

from projects.fields import VerbatimJSONField
from projects.limits import MAX_NAME_LENGTH
from projects.models.projects import Project
from projects.models.runs import Run


class SiteSettings(models.Model):
    """A project without this row has the default range."""

    project = models.OneToOneField(Project, models.CASCADE, related_name="site_settings")
    tolerance_percent = models.FloatField()

    def __str__(self) -> str:
        return f"{self.tolerance_percent:g} %"


class Jack(models.Model):
    """A jack and its gauge under one calibration. Records rest on it, so it is withdrawn and never changed."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="jacks")
    name = models.CharField(max_length=MAX_NAME_LENGTH)
    gauge = models.CharField(max_length=MAX_NAME_LENGTH, blank=True)
    calibrated_on = models.DateField(null=True, blank=True)
    calibration = VerbatimJSONField()
    created_at = models.DateTimeField(auto_now_add=True)
    withdrawn_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["name", "-id"]

    def __str__(self) -> str:
        return self.name


class SiteEntry(models.Model):
    """One version of one row of a table. The highest `version` holds."""

    tendon = models.PositiveIntegerField()  # its index in the run's document
    version = models.PositiveIntegerField()
    values = VerbatimJSONField()
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    author_name = models.TextField(blank=True, default="")
    author_account = models.TextField(blank=True, default="")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("An entry is never changed. Add its next version.")
        super().save(*args, **kwargs)


class StressingSetup(SiteEntry):
    """The jacks, datum and mill certificate for all of a tendon's `number`."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="stressing_setups")
    left_jack = models.ForeignKey(Jack, models.RESTRICT, null=True, blank=True, related_name="+")
    right_jack = models.ForeignKey(Jack, models.RESTRICT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["run", "tendon", "version"], name="one_setup_per_version")]


class StressingReading(SiteEntry):
    """What was read on one physical tendon."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="stressing_readings")
    copy = models.PositiveIntegerField()  # from 1 to the tendon's `number`, and counted on through further pulls
    #: The range by which it is judged. It is null only in an older project file, until that has been imported.
    tolerance_percent = models.FloatField(null=True, blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["run", "tendon", "copy", "version"], name="one_reading_per_version")
        ]


class SiteOutcome(models.Model):
    """How a run's record stands, for the pages that list runs. It is written anew with each entry."""

    run = models.OneToOneField(Run, models.CASCADE, related_name="site_outcome")
    engine_version = models.CharField(max_length=40)
    pulls = models.PositiveIntegerField()
    passed = VerbatimJSONField()  # the labels of those pulls
    failed = VerbatimJSONField()

    def __str__(self) -> str:
        return f"{len(self.failed)} of {self.pulls} failed"

    @property
    def unjudged(self) -> int:
        return self.pulls - len(self.passed) - len(self.failed)
