"""The routes that answer a visitor who has not signed in. A new one is added here on purpose, or not at all."""

from django.db import OperationalError, connection
from django.urls import URLResolver, get_resolver
from rest_framework.permissions import IsAuthenticated

PUBLIC = {
    "health/",
    "sign-in/",
    "sign-in/resume/",
    "sign-out/",
    "setup/<str:secret>/",
    "password/",
    "password/<str:secret>/",
    "api/v1/",
    "api/v1/docs/",
    "api/v1/schema/",
    "api/v1/ (any other address)",
}


def views_in(patterns, prefix=""):
    for pattern in patterns:
        address = prefix + str(pattern.pattern)
        if isinstance(pattern, URLResolver):
            yield from views_in(pattern.url_patterns, address)
        else:
            yield address if pattern.name else f"{address} (any other address)", pattern.callback


def is_public(view):
    """The middleware passes every view of the API, which its permission classes must then guard."""
    if getattr(view, "login_required", True):
        return False
    if not hasattr(view, "cls"):
        return True
    return IsAuthenticated not in view.initkwargs.get("permission_classes", view.cls.permission_classes)


def test_only_the_listed_routes_are_public():
    assert {address for address, view in views_in(get_resolver().url_patterns) if is_public(view)} == PUBLIC


def test_a_page_sends_a_stranger_to_sign_in_and_back(client):
    response = client.get("/projects/1/trail/?page=2")
    assert (response.status_code, response.url) == (302, "/sign-in/?next=/projects/1/trail/%3Fpage%3D2")


def test_the_api_refuses_a_stranger_in_json(client):
    for address, status in (("/api/v1/projects/", 401), ("/api/v1/nowhere/", 404)):
        response = client.get(address)
        assert response.status_code == status
        assert list(response.json()) == ["problems"]


def test_static_files_need_no_sign_in(client):
    assert client.get("/static/css/app.css").status_code == 200


def test_the_health_check_answers_a_signed_in_browser_while_the_database_is_away(signed_in):
    def away(*query):
        raise OperationalError

    with connection.execute_wrapper(away):
        response = signed_in.get("/health/")
    assert response.status_code == 503
    assert response.json()["database"] is False
