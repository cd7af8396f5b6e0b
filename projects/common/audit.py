"""A project's audit trail."""

from collections.abc import Sequence
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Model, Q, QuerySet

from projects.common.names import signing
from projects.models import AuditEntry, Member, Project, Run


def noun_of(subject: Model) -> str:
    """What the trail and the pages call it, such as "section" or "tendon schedule"."""
    return subject.get_kind_display() if isinstance(subject, Member) else str(subject._meta.verbose_name)


def record(
    project: Project,
    user: User | None,
    action: str,
    subject: Model | str,
    detail: str = "",
    *,
    changes: Sequence[dict[str, Any]] = (),
) -> AuditEntry:
    """`action` is a verb in the past tense, so that the entry reads "Ada approved Beam B1"."""
    entry = AuditEntry(
        project=project, user=user, action=action, detail=detail, changes=list(changes), **signing("user", user)
    )
    entry.subject_name = subject.member.name if isinstance(subject, Run) else str(subject)
    if isinstance(subject, Model):
        entry.subject_kind = noun_of(subject)
        entry.subject_id = str(subject.pk)
        entry.version = getattr(subject, "version", None)
    entry.save()
    return entry


def entries_of(project: Project, member: Member | None = None) -> QuerySet[AuditEntry]:
    """Newest first. With `member`, those about it, its runs, and the section and layout that it now uses."""
    entries = project.audit_entries.select_related("user")
    if member is None:
        return entries
    about = Q(subject_kind="run", subject_id__in=[str(pk) for pk in member.runs.values_list("pk", flat=True)])
    for kind, pk in ((noun_of(member), member.pk), ("section", member.section_id), ("layout", member.layout_id)):
        about |= Q(subject_kind=kind, subject_id=str(pk))
    return entries.filter(about)


def entries_about(subject: Model) -> QuerySet[AuditEntry]:
    about = AuditEntry.objects.filter(subject_kind=noun_of(subject), subject_id=str(subject.pk))
    return about.select_related("user")
