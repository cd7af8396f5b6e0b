"""Who may see a project's PDF: whoever may see the project."""

from uuid import UUID

from projects.common import access
from projects.models import Binder


def get_binder(user: access.Visitor, pk: UUID) -> Binder:
    binders = Binder.objects.filter(project__in=access.projects_for(user)).select_related("project", "created_by")
    return access.one_of(binders.defer("pdf"), pk)
