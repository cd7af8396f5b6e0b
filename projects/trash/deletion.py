"""Deleting and restoring. A deleted row is only hidden: it keeps its runs, checks and issued sheets."""

from typing import TypeVar

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from projects.common import audit
from projects.common.names import signing
from projects.common.write_turns import WriteTurns
from projects.errors import Refusal
from projects.jobs import states
from projects.members import versions
from projects.models import UNDER_WAY, Layout, Member, Project, Run, Section

DeletableRow = Project | Member | Section | Layout
Shared = TypeVar("Shared", Section, Layout)


def kind_of(row: DeletableRow) -> str:
    """The word that its addresses use, such as `section` or `tendon-schedule`."""
    return row.kind if isinstance(row, Member) else str(row._meta.model_name)


def delete_project(project: Project, *, user: User | None = None) -> None:
    with transaction.atomic():
        _soft_delete(project, user)
    _cancel_runs(member__project=project)


@transaction.atomic
def delete_member(member: Member, *, user: User | None = None) -> None:
    _soft_delete(member, user)
    _cancel_runs(member=member)


def delete_section(section: Section, *, user: User | None = None) -> None:
    _delete_unused(section, user)


def delete_layout(layout: Layout, *, user: User | None = None) -> None:
    _delete_unused(layout, user)


@transaction.atomic
def restore(row: DeletableRow, *, user: User | None = None) -> None:
    """A member brings back the section and layout that it uses. Restoring what is not deleted changes nothing."""
    if isinstance(row, Member):
        if row.section:
            restore(row.section, user=user)
        if row.layout:
            restore(row.layout, user=user)
    deleted = type(row).with_deleted.filter(pk=row.pk).exclude(deleted_at=None)
    if deleted.update(deleted_at=None, deleted_by=None, **signing("deleter", None)):
        audit.record(_project_of(row), user, "restored", row)
    row.deleted_at = row.deleted_by = None
    row.deleter_name = row.deleter_account = ""


def deleted_in(project: Project) -> list[Member | Section | Layout]:
    """The latest deletion first."""
    found: list[Member | Section | Layout] = []
    for model in (Member, Section, Layout):
        found += model.with_deleted.filter(project=project).exclude(deleted_at=None).select_related("deleted_by")
    return sorted(found, key=lambda row: row.deleted_at or row.updated_at, reverse=True)


@transaction.atomic
def _delete_unused(row: Shared, user: User | None) -> None:
    versions.lock(row)
    if names := list(row.members.values_list("name", flat=True)):
        kind = row._meta.verbose_name
        listed = ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")
        raise Refusal("", f"This {kind} is used by {listed}. Choose another {kind} there first.")
    _soft_delete(row, user)


def _soft_delete(row: DeletableRow, user: User | None) -> None:
    if (
        type(row)
        .objects.filter(pk=row.pk)
        .update(deleted_at=timezone.now(), deleted_by=user, **signing("deleter", user))
    ):
        audit.record(_project_of(row), user, "deleted", row)


def _cancel_runs(**of: Project | Member) -> None:
    turns = WriteTurns()
    for pk in list(Run.objects.filter(status__in=UNDER_WAY, **of).values_list("pk", flat=True)):
        with turns.atomic():
            states.cancel(pk)


def _project_of(row: DeletableRow) -> Project:
    return row if isinstance(row, Project) else row.project
