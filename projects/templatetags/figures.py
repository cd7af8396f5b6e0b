"""Numbers and units, printed on the pages as they are on the sheet."""

from django import template

from reports.common import notation

register = template.Library()
register.filter("figure", notation.significant)
register.filter("unit", notation.unit_text)
