"""A whole project into one file, and out of one as a new project."""

import logging
import uuid
from typing import IO

from django.contrib.auth.models import User
from django.db import Error as DatabaseError
from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from losses.job import Progress, unwatched
from projects.common import audit, unfinished_imports
from projects.errors import Conflict
from projects.exports.inspection import Inspection
from projects.exports.packing import pack
from projects.exports.storing import HiddenProject
from projects.exports.unpacking import ProjectFile, stage
from projects.models import ImportState, Membership, Project, ProjectImport, Role

__all__ = ["ENDING", "import_project", "made_for", "pack"]

ENDING = ".tendonbook"

logger = logging.getLogger(__name__)


def import_project(user: User, source: IO[bytes], request: str = "", progress: Progress = unwatched) -> Project:
    """All of the file or none of it, with `user` as its only person. Raises `Refusal`.

    The process may be killed at any moment. However many calls are made with one `request`, they make one project.
    """
    attempt = ProjectImport(request=request or uuid.uuid4().hex)
    attempts = ProjectImport.objects.filter(request=attempt.request)
    made = made_for(attempt.request)
    unfinished_imports.discard(attempts)
    if made.exists():
        return made.get()
    file = ProjectFile(source)
    inspection = Inspection(file, stage(progress, 0, 0.5, "Checking"))
    try:
        HiddenProject(file, inspection, attempt).store(stage(progress, 0.5, 1, "Storing"))
        _reveal(attempt, user, _account_of(file, inspection))
    except (Conflict, IntegrityError):
        if not made.exists():  # or else another attempt was the first to end
            raise
    finally:
        try:
            unfinished_imports.discard(attempts.filter(pk=attempt.pk))
        except DatabaseError:
            logger.exception("What import %s wrote stays hidden, and will be erased later", attempt.pk)
    return made.get()


def made_for(request: str) -> QuerySet[Project]:
    """One project, or none while no attempt is done."""
    return Project.with_deleted.filter(origin__request=request, origin__state=ImportState.DONE)


@transaction.atomic
def _reveal(attempt: ProjectImport, user: User, detail: str) -> None:
    unfinished_imports.renew(attempt, ImportState.DONE)
    Project.with_deleted.filter(pk=attempt.project_id).update(deleted_at=None)
    Membership.objects.create(project=attempt.project, user=user, role=Role.OWNER)
    audit.record(attempt.project, user, "imported", attempt.project, detail)


def _account_of(file: ProjectFile, inspection: Inspection) -> str:
    detail = f"All that comes before is as the file told it, unverified. Its people were: {file.people}"
    if inspection.future:
        detail += f". {len(inspection.future)} of its times lay in the future, and now read as the time of the import."
    return detail
