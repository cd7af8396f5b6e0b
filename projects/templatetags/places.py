"""Keeps the keys of a document off the pages."""

from django import template

from projects.common.changes import place_of_change
from reports.common.places import in_words, problem_text, value_words

register = template.Library()
register.filter("place_of_change", place_of_change)
register.filter("problem", problem_text)
register.filter("in_words", in_words)
register.filter("value_words", value_words)
