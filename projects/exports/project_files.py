"""A whole project into one file, and out of one as a new project."""

from collections.abc import Callable
from datetime import datetime
from functools import cache
from typing import IO, Any

from django.contrib.auth.models import User
from django.db import DataError, IntegrityError, transaction
from django.db.models import Model, Q

from losses import InputError
from projects.common import audit, placeholder_users
from projects.errors import Conflict, Refusal
from projects.exports import row_checks, signatures
from projects.exports.file_format import EXPORTED_TABLES, ExportedTable
from projects.exports.file_times import FutureTimes
from projects.exports.packing import pack
from projects.exports.unpacking import ProjectFile, Values, damaged, errors_at_row
from projects.limits import check_storable
from projects.models import (
    UNDER_WAY,
    AuditEntry,
    Membership,
    Project,
    Review,
    ReviewState,
    Role,
    Run,
    Status,
    VerifiedSource,
)
from projects.runs.background import result_of
from projects.site.earlier_records import fix_missing_ranges
from projects.site.stressing import RunOnSite, store_outcome
from reports.common.headline import summarise

__all__ = ["ENDING", "import_project", "pack"]

ENDING = ".tendonbook"
_DAMAGED = "The file is damaged: {}. Export the project again."

#: The new id for each of the file's, both by the name that the audit trail gives a model.
Ids = dict[tuple[str, str], Any]


def import_project(user: User, source: IO[bytes]) -> Project:
    """All of the file or none of it, with `user` as its only person. Raises `Refusal`."""
    file = ProjectFile(source)
    check_storable(file.people, "file")
    future = FutureTimes()
    for table in EXPORTED_TABLES:  # before the transaction, which on SQLite makes other writers wait
        for number, values in file.rows(table):
            with errors_at_row(table, number):
                row_checks.check(table.model_name, values)
            future.note(values.values())
    with transaction.atomic():
        project = _store(file, future)
        _check_sheets(project)
        _check_site(project)
        Membership.objects.create(project=project, user=user, role=Role.OWNER)
        detail = f"All that comes before is as the file told it, unverified. Its people were: {file.people}"
        if future:
            detail += f". {len(future)} of its times lay in the future, and now read as the time of the import."
        audit.record(project, user, "imported", project, detail)
    return project


def _store(file: ProjectFile, future: FutureTimes) -> Project:
    ids: Ids = {}
    person = cache(placeholder_users.create)
    for table in EXPORTED_TABLES:
        for number, values in file.rows(table):
            try:
                with errors_at_row(table, number):
                    key = _key(table.model, values["id"])
                    if key in ids:
                        raise Refusal("", "its id is that of an earlier row")
                    values |= {name: future.moved_back(at) for name, at in values.items() if isinstance(at, datetime)}
                    row = _row(table, values, ids, person)
                    row.save_base(raw=True, force_insert=True)  # raw keeps the file's dates
            except (DataError, IntegrityError):
                raise damaged(table, number, "it conflicts with an earlier row") from None
            ids[key] = row.pk
    return Project.objects.get(pk=next(iter(ids.values())))


def _check_sheets(project: Project) -> None:
    approved = Q(state=ReviewState.APPROVED)
    issued = Q(sheet__isnull=False)
    if Review.objects.filter(approved ^ issued, member__project=project).exists():
        raise Refusal("file", _DAMAGED.format("an approval and its issued sheet do not go together"))


def _check_site(project: Project) -> None:
    fix_missing_ranges(project)
    on_site = Q(stressing_setups__isnull=False) | Q(stressing_readings__isnull=False)
    for pk in set(Run.objects.filter(on_site, member__project=project).values_list("pk", flat=True)):
        try:
            store_outcome(RunOnSite(Run.objects.get(pk=pk)))
        except (Conflict, InputError, KeyError):
            raise Refusal("file", _DAMAGED.format("a reading or a set-up belongs to no tendon of its run")) from None


def _key(model: Any, pk: Any) -> tuple[str, str]:
    return str(model._meta.verbose_name), str(pk)


def _row(table: ExportedTable, values: Values, ids: Ids, person: Callable[[str], User]) -> Model:
    """It has a new id, and can refer to nothing but rows of the same file."""
    row = table.model()
    for name, field in table.fields.items():
        value = values[name]
        if value is not None and field.related_model is User:
            value = person(value).pk
        elif value is not None and field.related_model:
            value = ids.get(_key(field.related_model, value))
            if value is None:
                raise Refusal("", f"its {name} is not in the file")
        if not field.primary_key:
            setattr(row, field.attname, value)
    signatures.mark_as_imported(row, values)
    if isinstance(row, Run):
        row.summary = row.result and summarise(row.result)
        row.status = Status.CANCELLED if row.status in UNDER_WAY else row.status
    elif isinstance(row, Review):
        if not Run.objects.filter(pk=row.run_id, member=row.member_id, status=Status.FINISHED).exists():
            raise Refusal("", "its run is not a finished run of its member")
    elif isinstance(row, VerifiedSource):
        if row.source >= len(result_of(row.review.run).get("sources", [])):
            raise Refusal("", "its run has no such source")
    elif isinstance(row, AuditEntry):
        row.subject_id = str(ids.get((row.subject_kind, row.subject_id), ""))
        row.user_id = row.user_id or person("Tendonbook").pk
    return row
