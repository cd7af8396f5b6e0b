"""Members, and the sections and layouts that they share."""

from django.db import models

from projects.fields import VerbatimJSONField
from projects.models.deletion import Deletable
from projects.models.projects import Named, Project


class Versioned(Named, Deletable):
    """`version` rises with each edit, so that a save can say which one it started from."""

    version = models.PositiveIntegerField(default=1)

    class Meta(Named.Meta):
        abstract = True


class Section(Versioned):
    """A cross-section that members share. `definition` is a document's `section`."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="sections")
    definition = VerbatimJSONField()


class Layout(Versioned):
    """A set of tendons that members share. `tendons` is a document's `tendons`."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="layouts")
    tendons = VerbatimJSONField()


class MemberKind(models.TextChoices):
    MEMBER = "member", "member"
    TENDON_SCHEDULE = "tendon-schedule", "tendon schedule"


class Member(Versioned):
    """A beam, girder or slab strip, or the tendon schedule of a floor.

    `kind` never changes, and says which format the document and the results of its runs have.
    `document` leaves out what `section` and `layout` supply, and may be a draft.
    """

    project = models.ForeignKey(Project, models.CASCADE, related_name="members")
    kind = models.CharField(max_length=20, choices=MemberKind, default=MemberKind.MEMBER)
    document = VerbatimJSONField()
    section = models.ForeignKey(Section, models.RESTRICT, null=True, blank=True, related_name="members")
    layout = models.ForeignKey(Layout, models.RESTRICT, null=True, blank=True, related_name="members")

    @property
    def is_tendon_schedule(self) -> bool:
        return self.kind == MemberKind.TENDON_SCHEDULE
