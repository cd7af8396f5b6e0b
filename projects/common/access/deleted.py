"""Who may see what was deleted. The functions of `access` do not find it."""

from django.db.models import QuerySet

from projects.common import access
from projects.models import Layout, Member, Project, Section

KINDS: dict[str, type[Member | Section | Layout]] = {"member": Member, "section": Section, "layout": Layout}


def deleted_projects_for(user: access.Visitor) -> QuerySet[Project]:
    """Those that the user owns, the latest deletion first."""
    owned = access.memberships_of(user).filter(role__in=access.HOLDERS[access.Right.MANAGE]).values("project")
    deleted = Project.with_deleted.filter(pk__in=owned).exclude(deleted_at=None)
    return deleted.select_related("deleted_by").order_by("-deleted_at")


def get_project(user: access.Visitor, pk: int | str) -> Project:
    """Deleted or not."""
    return access.one_of(Project.with_deleted.filter(pk__in=access.memberships_of(user).values("project")), pk)


def get_row(user: access.Visitor, kind: str, pk: int | str) -> Member | Section | Layout:
    """Deleted or not, of a project that is not deleted."""
    rows: QuerySet[Member | Section | Layout] = KINDS[kind].with_deleted.filter(project__in=access.projects_for(user))
    return access.one_of(rows.select_related("project"), pk)
