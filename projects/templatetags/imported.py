"""Whether a run came from a project file."""

from django import template

from projects.common.placeholder_users import is_imported

register = template.Library()
register.filter("imported", is_imported)
