"""Lets a template hide what `access` would refuse."""

from django import template
from django.template import RequestContext

from projects.common import access
from projects.common.access import Right
from projects.models import Project

register = template.Library()


@register.simple_tag(takes_context=True)
def rights_in(context: RequestContext, project: Project) -> dict[str, bool]:
    """`{% rights_in project as may %}`, then `{% if may.edit %}`, `may.check` or `may.manage`."""
    return {right.value: access.may(context.request, project, right) for right in Right}


@register.filter
def is_administrator(user: access.Visitor) -> bool:
    return access.is_administrator(user)
