"""Who may see a jack: the people of its project."""

from django.db.models import QuerySet

from projects.common.access import Visitor, one_of, projects_for
from projects.models import Jack


def jacks_for(user: Visitor) -> QuerySet[Jack]:
    return Jack.objects.filter(project__in=projects_for(user)).select_related("project")


def get_jack(user: Visitor, pk: int | str) -> Jack:
    return one_of(jacks_for(user), pk)
