"""Visits a route with every method, as everyone. Each request is rolled back."""

import re
from importlib import import_module
from pathlib import Path

from django.contrib.auth.models import User
from django.db import connection, transaction
from django.urls import reverse
from rest_framework.test import APIClient

from projects.accounts.tokens import create_token
from projects.teams.people import add_person
from projects.teams.projects import create_project
from tests.projects.routes.table import LIMITED, OPEN, SIGNED_IN

METHODS = ("get", "head", "post", "put", "patch", "delete", "options")
ROLES = ("engineer", "checker", "viewer")
TABLES = [
    import_module(f"tests.projects.routes.tables.{file.stem}").ROUTES
    for file in sorted(Path(__file__).with_name("tables").glob("*.py"))
]
ROUTES = {name: routes for table in TABLES for name, routes in table.items()}
WRITE = re.compile(
    r'\s*(?:INSERT(?: OR \w+)? INTO|UPDATE|DELETE FROM) "(?!django_session)(\w+)"(?! SET "last_used_at")'
)
#: Whoever may read a sheet may have a worker print it.
QUEUE = {"projects_job", "projects_placedorder"}


def visitors(world, api):
    """Each visitor's headers: a token for the API, and a session for the pages."""
    users = {
        name: User.objects.create(username=name, is_staff=name == "administrator")
        for name in SIGNED_IN - LIMITED - {"owner"}
    }
    users["owner"] = world.owner
    for role in ROLES:
        add_person(world.project, role, role)
    if not api:
        return {"anonymous": {}} | {name: {"Cookie": session_of(user)} for name, user in users.items()}
    secrets = {name: create_token(user, name)[1] for name, user in users.items()}
    for name, limits in {
        "reading token": {"read_only": True},
        "project token": {"project": world.project},
        "other project's token": {"project": create_project(world.owner, "Another")},
    }.items():
        secrets[name] = create_token(world.owner, name, **limits)[1]
    return {"anonymous": {}} | {name: {"Authorization": f"Bearer {secret}"} for name, secret in secrets.items()}


def session_of(user):
    client = APIClient()
    client.force_login(user)
    return "; ".join(f"{name}={cookie.value}" for name, cookie in client.cookies.items())


def visit(client, method, address, body, headers):
    """What the visitor met, and the tables that were written to."""
    written = set()

    def watch(execute, sql, *rest):
        written.update(WRITE.findall(sql))
        return execute(sql, *rest)

    client.cookies.clear()
    sent = {"data": body, "format": "json" if address.startswith("/api/") else "multipart"}
    with transaction.atomic(), connection.execute_wrapper(watch):
        response = getattr(client, method)(address, headers=headers, **({} if method in ("get", "head") else sent))
        transaction.set_rollback(True)
    asked = response.status_code == 302 and response.url.startswith(reverse("login") + "?next=")
    return 401 if asked else response.status_code, written


def fault(rule, visitor, status, written):
    if visitor in rule.served:
        refusals = (401, 403, 405) if rule is OPEN else (401, 403, 404, 405)
        if status in refusals or status >= 500:
            return f"got {status}, and should be served"
        return f"wrote to {sorted(written)}" if written - QUEUE and not rule.writes else None
    expected = 401 if visitor == "anonymous" else 403 if visitor in rule.told else 404
    if status != expected:
        return f"got {status}, not {expected}"
    return f"was refused, but wrote to {sorted(written)}" if written else None


def unlisted(route, method, visitor, status, written):
    """A method that the table leaves out changes nothing, and shows no more than GET does."""
    as_get = method == "head" and route.get and visitor in route.get.served
    if written and not (as_get and (route.get.writes or written <= QUEUE)):
        return f"wrote to {sorted(written)} by a method that the table does not list"
    if status in (401, 403, 404, 405) or (method == "options" and status == 200):
        return None
    return None if route.get and visitor in route.get.served and status < 500 else f"got {status} by an unlisted method"


def faults_of(world, name):
    """A sentence for each visit to the route that went otherwise than its table says."""
    everyone, client, faults = visitors(world, name.startswith("api:")), APIClient(), []
    for route in ROUTES[name] if isinstance(ROUTES[name], list) else [ROUTES[name]]:
        rows = [getattr(world, row) for row in route.rows.split()]
        address = reverse(name, args=[getattr(row, "pk", row) for row in rows], query=route.query(world))
        route.body(world)  # makes its rows outside the requests that are rolled back
        for method in METHODS:
            rule = getattr(route, method, None)
            for visitor, headers in everyone.items():
                if (
                    rule is None
                    and route.get
                    and visitor in route.get.served - {"owner", "anonymous"}
                    and method == "head"
                ):
                    continue  # the page that GET has just made for them
                status, written = visit(client, method, address, route.body(world), headers)
                found = (
                    fault(rule, visitor, status, written) if rule else unlisted(route, method, visitor, status, written)
                )
                if found:
                    faults.append(f"{method.upper()} {address}: {visitor} {found}")
    return faults
