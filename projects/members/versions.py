"""Storing a member, section or layout, so that no edit replaces another unseen."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet

from projects.common import audit
from projects.common.changes import changes_between
from projects.common.names import signature_on
from projects.errors import Conflict
from projects.models import AuditEntry, Layout, Member, Section

VersionedModel = TypeVar("VersionedModel", Member, Section, Layout)
MAX_CHANGES_KEPT = 200


class VersionConflict(Conflict):
    """Someone saved after the version that an edit started from. `edits` are the saves since, oldest first."""

    def __init__(self, stored: Member | Section | Layout, version: int) -> None:
        self.version = stored.version
        self.edits = list(edits_of(stored).filter(version__gt=version).order_by("id"))
        super().__init__(
            "version",
            f"This {audit.noun_of(stored)} is at version {stored.version}, not {version}, so nothing was changed. "
            "Read it again, and repeat your change on that version.",
            *map(_in_words, self.edits),
        )


def edits_of(row: Member | Section | Layout) -> QuerySet[AuditEntry]:
    return audit.entries_about(row).filter(project=row.project_id, action="edited")


def lock(row: VersionedModel) -> VersionedModel:
    """The row as it is stored, which nobody else can change until the transaction ends."""
    stored = type(row).with_deleted.select_for_update().get(pk=row.pk)
    if stored.deleted_at:
        who = signature_on(stored, "deleter")
        raise Conflict("", f"{who} deleted “{stored.name}”. Restore it from the project's deleted items, then save.")
    return stored


@transaction.atomic
def store(
    row: VersionedModel,
    values: dict[str, Any],
    content: Callable[[VersionedModel], dict[str, Any]],
    user: User | None,
    version: int | None,
) -> VersionedModel:
    """Write `values` to a new or stored row. `content` gives what the trail compares.

    Without a `version` the last save wins. A save that changes nothing is no edit, and conflicts with none.
    """
    stored = lock(row) if row.pk else None
    edited: bool = stored is not None and any(getattr(stored, field) != value for field, value in values.items())
    if stored and edited and version not in (None, stored.version):
        raise VersionConflict(stored, version or 0)
    for field, value in values.items():
        setattr(row, field, value)
    if stored is None:
        row.save()
        audit.record(row.project, user, "created", row)
        return row
    row.version = stored.version + int(edited)
    row.save(update_fields=[*values, "version", *(["updated_at"] if edited else [])])
    if edited:
        changes = list(changes_between(content(stored), content(row)))
        detail = f"The first {MAX_CHANGES_KEPT} of {len(changes)} changes." if changes[MAX_CHANGES_KEPT:] else ""
        audit.record(row.project, user, "edited", row, detail, changes=changes[:MAX_CHANGES_KEPT])
    return row


def _in_words(edit: AuditEntry) -> str:
    changes = [f"{c['path']} from {c['before'] or 'nothing'} to {c['after'] or 'nothing'}" for c in edit.changes]
    listed = "; ".join(changes[:10]) + (f"; and {len(changes) - 10} more" if changes[10:] else "")
    who = signature_on(edit, "user")
    return f"{who} saved version {edit.version}" + (f", changing {listed}." if listed else ".")
