"""Projects."""

from django.contrib.auth.models import User
from django.db import transaction

from projects.common import audit
from projects.common.changes import changes_between
from projects.limits import check_storable, clean_name
from projects.models import Membership, Project, Role

FIRST_PROJECT = "First project"


@transaction.atomic
def create_project(user: User, name: str, description: str = "") -> Project:
    check_storable(description, "description")
    project = Project.objects.create(name=clean_name(name), description=description)
    Membership.objects.create(project=project, user=user, role=Role.OWNER)
    audit.record(project, user, "created", project)
    return project


@transaction.atomic
def update_project(project: Project, name: str, description: str = "", *, user: User | None = None) -> Project:
    check_storable(description, "description")
    before = {"name": project.name, "description": project.description}
    project.name = clean_name(name)
    project.description = description
    project.save(update_fields=[*before, "updated_at"])
    if changes := list(changes_between(before, {"name": project.name, "description": description})):
        audit.record(project, user, "edited", project, changes=changes)
    return project
