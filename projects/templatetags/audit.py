"""People, places and kinds of row, as the audit trail names them."""

from django import template
from django.db.models import Model

from projects.common.changes import place_of
from projects.common.names import signature_of, signature_on

register = template.Library()
register.filter("place", place_of)
register.filter("person", signature_of)
register.filter("signature", signature_on)


@register.filter
def kind(row: Model) -> str:
    return str(row._meta.verbose_name)
