"""Whether a run came from a project file, and which run made here outranks it."""

from django import template

from projects.common.placeholder_users import is_imported, made_here
from projects.models import Run, Status

register = template.Library()
register.filter("imported", is_imported)


@register.simple_tag
def latest_made_here(run: Run) -> Run | None:
    return made_here(Run.objects.filter(member=run.member_id, status=Status.FINISHED)).only("pk").first()
