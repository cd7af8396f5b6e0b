from django.urls import URLResolver, get_resolver

from projects.common.api.errors import no_such_route
from tests.projects.routes.walk import ROUTES, TABLES


def names_in(patterns, space=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from names_in(pattern.url_patterns, space + (f"{pattern.namespace}:" if pattern.namespace else ""))
        elif pattern.callback is not no_such_route:
            yield space + (pattern.name or f"unnamed {pattern.pattern}")


def test_the_tables_hold_every_route_once():
    names = list(names_in(get_resolver().url_patterns))
    assert sorted(set(names) - set(ROUTES)) == [], "Add these routes to a file in tests/projects/routes/tables/."
    assert sorted(name for table in TABLES for name in table) == sorted(names)
