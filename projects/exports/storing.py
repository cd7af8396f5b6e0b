"""Storing the rows of an inspected project file, in short transactions, as a project that nobody can see yet."""

from collections.abc import Iterable
from datetime import datetime
from functools import cached_property
from typing import Any

from django.contrib.auth.models import User
from django.db import connection, connections, transaction
from django.db.models import Field, Model
from django.utils import timezone

from losses import InputError
from losses.job import Progress
from projects.common import placeholder_users, unfinished_imports
from projects.common.write_turns import WriteTurns
from projects.exports import signatures
from projects.exports.batches import in_batches
from projects.exports.file_format import EXPORTED_TABLES, ExportedTable, table_of
from projects.exports.inspection import Inspection
from projects.exports.unpacking import ProjectFile, Values
from projects.jobs.calculators import calculator_of
from projects.models import (
    UNDER_WAY,
    AuditEntry,
    Member,
    MemberKind,
    Project,
    ProjectImport,
    Run,
    SiteOutcome,
    Status,
    StressingReading,
    StressingSetup,
)
from projects.site.jacks import tolerance_of
from projects.site.record_outcome import outcome_of
from projects.site.stressing import RunOnSite

_NOBODY = "Tendonbook"  # named for an entry of the audit trail that has no user


class HiddenProject:
    """Each row gets a new id, and each name a placeholder user."""

    def __init__(self, file: ProjectFile, inspection: Inspection, attempt: ProjectImport) -> None:
        self._file = file
        self._inspection = inspection
        self._attempt = attempt
        self._turns = WriteTurns()
        #: The new id for each of the file's, both by the name that the audit trail gives a model.
        self._ids: dict[tuple[str, str], Any] = {}

    def store(self, progress: Progress) -> None:
        self._store_project()
        self._store_people()
        for table in EXPORTED_TABLES:
            if table.model is not Project:
                self._store_table(table, progress)
        self._store_site_outcomes()

    def _store_project(self) -> None:
        table = table_of(Project)
        ((_, values),) = self._file.rows(table)
        project: Any = self._row(table, values)
        project.deleted_at = timezone.now()
        with transaction.atomic():
            project.save_base(raw=True, force_insert=True)  # raw keeps the file's dates
            self._attempt.project = project
            self._attempt.save(force_insert=True)
        self._ids[_key(Project, values["id"])] = project.pk

    def _store_people(self) -> None:
        names = sorted(self._inspection.names | {_NOBODY})
        people = (placeholder_users.unsaved(self._attempt, number, name) for number, name in enumerate(names))
        self._insert(User, map(_for_the_database, people))
        stored = User.objects.filter(username__startswith=placeholder_users.prefix_of(self._attempt))
        self._note_ids(User, names, stored.order_by("pk").values_list("pk", flat=True))

    def _store_table(self, table: ExportedTable, progress: Progress) -> None:
        numbered_by_the_database = []

        def prepared(values: Values) -> list[Any]:
            row = self._row(table, values)
            if row.pk is None:
                numbered_by_the_database.append(values["id"])
            else:
                self._note_ids(table.model, [values["id"]], [row.pk])
            values.clear()  # or a huge row would stay in memory beside its text
            return _for_the_database(row)

        self._insert(table.model, (prepared(values) for _, values in self._file.rows(table, progress)))
        if numbered_by_the_database:
            # Nobody else writes to the project, so its rows have their ids in the order of the file.
            stored = table.rows_of(self._attempt.project_id).values_list("pk", flat=True)
            self._note_ids(table.model, numbered_by_the_database, stored)

    def _store_site_outcomes(self) -> None:
        readings = table_of(StressingReading).rows_of(self._attempt.project_id)
        for pk in set(readings.values_list("run", flat=True)):
            try:
                outcome = outcome_of(RunOnSite(Run.objects.get(pk=pk)))
            except InputError:  # today's engine cannot read the run, and its site pages say so
                continue
            with self._turns.atomic():
                unfinished_imports.renew(self._attempt)
                SiteOutcome.objects.create(run_id=pk, **outcome)

    @cached_property
    def _tolerance_percent(self) -> float:
        """A file from before readings kept their range had them all judged by the project's."""
        return tolerance_of(self._attempt.project)

    def _note_ids(self, model: type[Model], old: Iterable[Any], new: Iterable[Any]) -> None:
        self._ids.update(zip((_key(model, pk) for pk in old), new, strict=True))

    def _row(self, table: ExportedTable, values: Values) -> Model:
        row = table.model()
        for name, field in table.fields.items():
            value = values[name]
            if isinstance(value, datetime):
                value = self._inspection.future.moved_back(value)
            elif value is not None and name in table.references:
                value = self._ids[_key(table.references[name], value)]
            if not field.primary_key:
                setattr(row, field.attname, value)
        signatures.mark_as_imported(row, values)
        if isinstance(row, Run):
            calculator = calculator_of(self._inspection.kinds[values["member"]])
            row.summary = row.result and calculator.summarise(row.result)
            row.status = Status.CANCELLED if row.status in UNDER_WAY else row.status
        elif isinstance(row, StressingSetup | StressingReading):
            row.version = self._inspection.version_of(values)
            if isinstance(row, StressingReading) and row.tolerance_percent is None:
                row.tolerance_percent = self._tolerance_percent
        elif isinstance(row, AuditEntry):
            is_member = row.subject_kind in MemberKind.labels
            subject = _key(Member, row.subject_id) if is_member else (row.subject_kind, row.subject_id)
            row.subject_id = str(self._ids.get(subject, ""))
            row.user_id = row.user_id or self._ids[_key(User, _NOBODY)]
        return row

    def _insert(self, model: type[Model], rows: Iterable[list[Any]]) -> None:
        """In SQL, since `bulk_create` would stamp each row with today's date, and write its JSON under the lock."""
        fields = _inserted_fields(model)
        quote = connection.ops.quote_name
        columns = ", ".join(quote(str(field.column)) for field in fields)
        statement = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
        for batch in in_batches(rows):
            with self._turns.atomic(), connection.cursor() as cursor:
                unfinished_imports.renew(self._attempt)
                cursor.executemany(statement, batch)


def _inserted_fields(model: type[Model]) -> "list[Field[Any, Any]]":
    return [field for field in model._meta.concrete_fields if field is not model._meta.auto_field]


def _for_the_database(row: Model) -> list[Any]:
    database = connections["default"]  # each use of `connection` would look it up again
    return [field.get_db_prep_save(getattr(row, field.attname), database) for field in _inserted_fields(type(row))]


def _key(model: Any, pk: Any) -> tuple[str, str]:
    return model._meta.verbose_name_raw, str(pk)
