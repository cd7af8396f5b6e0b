"""The check of a run, the sheet that its approval issues, and the office named on that sheet.

Each signature keeps the name and the username as they were, so that it outlives a change of name.
"""

from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone

from projects.limits import MAX_NAME_LENGTH
from projects.models.members import Member
from projects.models.runs import Run


class ReviewState(models.TextChoices):
    SUBMITTED = "submitted"
    RETURNED = "returned"
    APPROVED = "approved"
    WITHDRAWN = "withdrawn"  # a later revision was submitted before this one was decided


class Review(models.Model):
    """A run submitted as a revision of its member. It leaves `submitted` once, by a conditional update."""

    run = models.OneToOneField(Run, models.CASCADE, related_name="review")
    member = models.ForeignKey(Member, models.CASCADE, related_name="reviews")
    revision = models.PositiveIntegerField()
    state = models.CharField(max_length=10, choices=ReviewState, default=ReviewState.SUBMITTED)
    author_name = models.TextField()
    author_account = models.TextField(blank=True, default="")
    submitted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    submitter_name = models.TextField()
    submitter_account = models.TextField(blank=True, default="")
    submitted_at = models.DateTimeField(default=timezone.now)
    note = models.TextField(blank=True, default="")
    decided_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    checker_name = models.TextField(blank=True, default="")
    checker_account = models.TextField(blank=True, default="")
    decided_at = models.DateTimeField(null=True, blank=True)
    decision_note = models.TextField(blank=True, default="")
    # Null unless it was approved by a release in which comments could be closed.
    comments_left_open = models.PositiveIntegerField(null=True, blank=True)

    class Meta:
        ordering = ["member_id", "-revision"]
        constraints = [models.UniqueConstraint(fields=["member", "revision"], name="one_run_per_revision")]

    def __str__(self) -> str:
        return f"Revision {self.revision}"


class Comment(models.Model):
    """A checker's remark on a numbered line of the working, or on the whole run. `subject` is the line's title."""

    review = models.ForeignKey(Review, models.CASCADE, related_name="comments")
    line = models.PositiveIntegerField(null=True, blank=True)
    subject = models.TextField(blank=True, default="")
    text = models.TextField()
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    author_name = models.TextField()
    author_account = models.TextField(blank=True, default="")
    created_at = models.DateTimeField(default=timezone.now)
    closed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    closer_name = models.TextField(blank=True, default="")
    closer_account = models.TextField(blank=True, default="")
    closed_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text


class Reply(models.Model):
    """An answer to a comment, by an engineer or a checker. It is never changed."""

    comment = models.ForeignKey(Comment, models.CASCADE, related_name="replies")
    text = models.TextField()
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    author_name = models.TextField()
    author_account = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "replies"

    def __str__(self) -> str:
        return self.text


class VerifiedSource(models.Model):
    """A checker's record that an entry of the run's `sources` agrees with the office's copy of the publication."""

    review = models.ForeignKey(Review, models.CASCADE, related_name="verified_sources")
    source = models.PositiveIntegerField()  # its index in the result's `sources`
    verified_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    verifier_name = models.TextField()
    verifier_account = models.TextField(blank=True, default="")
    verified_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["source"]
        constraints = [models.UniqueConstraint(fields=["review", "source"], name="one_verification_per_source")]

    def __str__(self) -> str:
        return f"{self.review}, source {self.source}"


class IssuedSheet(models.Model):
    """The PDF as it was approved. The fingerprint is printed in it; `sha256` is that of the file.

    An imported copy of a project keeps its sheets, so a fingerprint may occur more than once.
    """

    review = models.OneToOneField(Review, models.PROTECT, related_name="sheet")
    fingerprint = models.CharField(max_length=24, db_index=True)
    sha256 = models.CharField(max_length=64)
    paper = models.CharField(max_length=10)
    project_name = models.TextField()
    job_number = models.TextField(blank=True, default="")
    client = models.TextField(blank=True, default="")
    member_name = models.TextField()
    pdf = models.BinaryField()

    def __str__(self) -> str:
        return self.fingerprint

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("An issued sheet is never changed. Submit a new revision.")
        super().save(*args, **kwargs)


class Office(models.Model):
    """Who runs this installation: at most one row. `logo` is a PNG, or empty."""

    name = models.CharField(max_length=MAX_NAME_LENGTH, blank=True, default="")
    logo = models.BinaryField(blank=True, default=b"")

    def __str__(self) -> str:
        return self.name
