"""Writing and opening project files on the workers, within their bounds on time and memory."""

import hashlib
import io
import uuid
from dataclasses import replace
from typing import IO

from django.contrib.auth.models import User

from projects.common import unfinished_imports
from projects.errors import JobStopped
from projects.exports import project_files
from projects.exports.unpacking import ProjectFile
from projects.jobs.orders import Order, report_progress
from projects.jobs.waiting import Waiter
from projects.models import Project, ProjectImport

#: A file with more takes longer than a quick job may.
_QUICK_ROWS = 10_000
_QUICK_BYTES = 40 * 2**20


def exported(waiter: Waiter, project: Project) -> bytes:
    """The project's file. No two requests share one, since the project may have changed between them."""
    arguments = {"project_id": project.pk}
    return waiter.get(Order(pack, arguments, "Exporting the project", depends_on=[waiter.person.pk, waiter.ticket]))


def imported(waiter: Waiter, source: IO[bytes]) -> Project:
    """The waiter's new project. The same file with the same ticket gives the same project again."""
    file = ProjectFile(source)  # refuses a wrong or huge file at once
    large = sum(file.counts.values()) > _QUICK_ROWS or file.unpacked_bytes > _QUICK_BYTES
    source.seek(0)
    content = source.read()
    upload = f"{waiter.person.pk} {hashlib.sha256(content).hexdigest()} {waiter.ticket}"
    request = hashlib.sha256(upload.encode()).hexdigest()
    arguments = {"user_id": waiter.person.pk, "request": request}
    try:
        waiter.get(Order(unpack, arguments, "Importing the project", file=content, large=large))
    except JobStopped:
        unfinished_imports.abandon(ProjectImport.objects.filter(request=request))
        if not project_files.made_for(request).exists():  # it may have been stopped just after its last step
            raise
    project = project_files.made_for(request).get()
    if project.deleted_at or not project.memberships.filter(user=waiter.person).exists():
        # The ticket was used before, for a project that the waiter no longer has.
        return imported(replace(waiter, ticket=uuid.uuid4().hex), source)
    return project


def pack(project_id: int) -> bytes:
    return project_files.pack(Project.with_deleted.get(pk=project_id), report_progress)


def unpack(user_id: int, request: str, file: bytes) -> bytes:
    project_files.import_project(User.objects.get(pk=user_id), io.BytesIO(file), request, report_progress)
    return b""
