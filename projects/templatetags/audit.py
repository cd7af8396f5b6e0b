"""People, places and kinds of row, as the audit trail names them."""

from django import template

from projects.common.audit import noun_of
from projects.common.changes import place_of, place_of_change
from projects.common.names import signature_of, signature_on
from projects.trash.deletion import kind_of

register = template.Library()
register.filter("place", place_of)
register.filter("place_of_change", place_of_change)
register.filter("person", signature_of)
register.filter("signature", signature_on)
register.filter("noun", noun_of)
register.filter("kind", kind_of)
