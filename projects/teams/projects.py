"""Projects."""

from dataclasses import replace

from django.contrib.auth.models import User
from django.db import transaction

from projects.accounts.office import with_office
from projects.common import audit
from projects.common.changes import changes_between
from projects.limits import MAX_CLIENT_LENGTH, MAX_JOB_NUMBER_LENGTH, check_storable, clean_line, clean_name
from projects.models import Project
from projects.teams.people import add_first_owner
from reports.common.printing import TitleBlock

FIRST_PROJECT = "First project"


@transaction.atomic
def create_project(user: User, name: str, description: str = "", job_number: str = "", client: str = "") -> Project:
    project = Project.objects.create(**_cleaned(name, description, job_number, client))
    add_first_owner(project, user)
    given = {"job_number": project.job_number or None, "client": project.client or None}
    audit.record(project, user, "created", project, changes=list(changes_between({}, given)))
    return project


@transaction.atomic
def update_project(
    project: Project,
    name: str,
    description: str = "",
    job_number: str = "",
    client: str = "",
    *,
    user: User | None = None,
) -> Project:
    before = settings_of(project)
    after = _cleaned(name, description, job_number, client)
    for key, text in after.items():
        setattr(project, key, text)
    project.save(update_fields=[*after, "updated_at"])
    if changes := list(changes_between(before, after)):
        audit.record(project, user, "edited", project, changes=changes)
    return project


def settings_of(project: Project) -> dict[str, str]:
    """What an owner can edit, by the names of the arguments of `update_project`."""
    return {key: getattr(project, key) for key in ("name", "description", "job_number", "client")}


def with_project(title_block: TitleBlock, project: Project) -> TitleBlock:
    """The title block with what every printed document of the project carries, the office included."""
    return with_office(replace(title_block, project=project.name, job_number=project.job_number, client=project.client))


def _cleaned(name: str, description: str, job_number: str, client: str) -> dict[str, str]:
    check_storable(description, "description")
    return {
        "name": clean_name(name),
        "description": description,
        "job_number": clean_line(job_number, "job_number", MAX_JOB_NUMBER_LENGTH),
        "client": clean_line(client, "client", MAX_CLIENT_LENGTH),
    }
