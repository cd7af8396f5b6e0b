"""People, places and kinds of row, as the audit trail names them."""

from django import template
from django.db.models import Model

from projects.common.changes import place_of
from projects.common.names import name_of

register = template.Library()
register.filter("place", place_of)
register.filter("person", name_of)


@register.filter
def kind(row: Model) -> str:
    return str(row._meta.verbose_name)
