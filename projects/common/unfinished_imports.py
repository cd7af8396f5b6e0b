"""Projects that an import has not finished: who may go on writing to one, and erasing those that are abandoned."""

import math
import time
from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.db import connection, transaction
from django.db.models import Model, QuerySet
from django.utils import timezone

from projects.common import placeholder_users
from projects.common.write_turns import WriteTurns
from projects.errors import Conflict
from projects.models import ImportState, Project, ProjectImport

ABANDONED_AFTER = timedelta(minutes=10)
_INTERRUPTED = "The import was interrupted, and nothing of it is kept. Open the file again."


def project_ids() -> QuerySet[ProjectImport, Any]:
    """For work that looks through all projects, even the deleted ones, to leave out."""
    return ProjectImport.objects.exclude(state=ImportState.DONE).values("project")


def renew(attempt: ProjectImport, state: ImportState = ImportState.BUILDING) -> None:
    """Begin each of an attempt's transactions with this, so that one that is abandoned writes nothing more."""
    building = ProjectImport.objects.filter(pk=attempt.pk, state=ImportState.BUILDING)
    if not building.update(state=state, written_at=timezone.now()):
        raise Conflict("", _INTERRUPTED)


def abandon(attempts: QuerySet[ProjectImport]) -> None:
    building = attempts.filter(state=ImportState.BUILDING)
    if building.exists():  # an update takes the write lock even if it matches nothing
        building.update(state=ImportState.ABANDONED)


def discard(attempts: QuerySet[ProjectImport], seconds: float = math.inf) -> None:
    """Erase what these attempts wrote, unless they are done. What is left after `seconds` stays hidden."""
    deadline = time.monotonic() + seconds
    abandon(attempts)
    turns = WriteTurns()
    for attempt in attempts.filter(state=ImportState.ABANDONED):
        people = User.objects.filter(username__startswith=placeholder_users.prefix_of(attempt))
        if not all(_erase(rows, turns, deadline) for rows in (*_rows_below(Project, attempt.project_id), people)):
            return
        with transaction.atomic():
            Project.with_deleted.filter(pk=attempt.project_id).delete()


def clear_abandoned(seconds: float) -> None:
    """Erase what was left by a process that was killed, or came back in a backup that was taken during an import."""
    silent = ProjectImport.objects.filter(written_at__lt=timezone.now() - ABANDONED_AFTER)
    discard(silent | ProjectImport.objects.filter(state=ImportState.ABANDONED), seconds)


def _rows_below(model: type[Model], project_id: int, path: str = "pk") -> Iterator[QuerySet[Any]]:
    """The rows that refer to the project's rows of this model, each table before those that it refers to."""
    for relation in model._meta.get_fields(include_hidden=True):
        below: Any = relation.related_model
        if relation.auto_created and (relation.one_to_many or relation.one_to_one) and below is not ProjectImport:
            lookup = f"{relation.remote_field.name}__{path}"  # type: ignore[union-attr]
            yield from _rows_below(below, project_id, lookup)
            yield below._base_manager.filter(**{lookup: project_id})


def _erase(rows: QuerySet[Any], turns: WriteTurns, deadline: float) -> bool:
    """Whether it ended in time. One row a statement, since any row may be huge; in SQL, or Django would load each."""
    meta = rows.model._meta
    quote = connection.ops.quote_name
    statement = f"DELETE FROM {quote(meta.db_table)} WHERE {quote(meta.pk.column)} = %s"
    left = [meta.pk.get_db_prep_value(pk, connection) for pk in rows.order_by().values_list("pk", flat=True)]
    while left:
        with turns.atomic(), connection.cursor() as cursor:
            cursor.execute(statement, [left.pop()])
            while left and not turns.is_over:
                cursor.execute(statement, [left.pop()])
        if time.monotonic() > deadline:
            return False
    return True
