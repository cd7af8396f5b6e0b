"""People and kinds of row, as the audit trail names them."""

from django import template

from projects.common.audit import noun_of
from projects.common.names import signature_of, signature_on
from projects.trash.deletion import kind_of

register = template.Library()
register.filter("person", signature_of)
register.filter("signature", signature_on)
register.filter("noun", noun_of)
register.filter("kind", kind_of)
