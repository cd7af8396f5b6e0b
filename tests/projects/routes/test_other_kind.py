"""Every route that takes a member's or a run's id, with that of a tendon schedule."""

import pytest
from django.db import transaction
from django.urls import reverse
from rest_framework.test import APIClient

from projects.checking import reviews
from projects.models import Member, Run
from projects.runs.background import queue_run
from tests.projects.clients import client_of
from tests.projects.routes.walk import ROUTES
from tests.projects.small_floor import floor_run, save_floor
from tests.working import work

#: The released routes that give or take a document or a result in a member's format.
IN_A_MEMBERS_FORMAT = (
    *("api:member-detail", "api:member-document", "api:member-runs", "api:member-restore"),
    *("api:run-detail", "api:run-document", "api:run-result", "api:run-charts", "api:run-cancel", "api:run-retry"),
)


def submitted(world):
    run = floor_run(world.project, world.author)
    reviews.submit(run, world.author)
    return run


def failed(world):
    run = queue_run(save_floor(world.project, marks=[{"mark": 3}, None], units=None), world.author)
    work()
    return run


def queued(world):
    return queue_run(save_floor(world.project), world.author)


@pytest.mark.parametrize("make", [submitted, failed, queued])
def test_no_route_meets_a_fault_or_answers_in_another_format(world, make):
    run = make(world)
    pages = APIClient()
    pages.force_login(world.owner)
    api = client_of(world.owner)
    statuses = {}
    for name, routes in ROUTES.items():
        for route in routes if isinstance(routes, list) else [routes]:
            if not (route.rows and name.removeprefix("api:").startswith(("member-", "run-", "tendon-schedule-"))):
                continue
            rows = [getattr(world, row) for row in route.rows.split()]
            if not isinstance(rows[0], Member | Run):
                continue
            rows[0] = run if isinstance(rows[0], Run) else run.member
            address = reverse(name, args=[getattr(row, "pk", row) for row in rows], query=route.query(world))
            client, form = (api, "json") if name.startswith("api:") else (pages, "multipart")
            for method in (each for each in ("get", "post", "put", "patch", "delete") if getattr(route, each)):
                sent = {} if method == "get" else {"data": route.body(world), "format": form}
                with transaction.atomic():
                    statuses[name, method] = getattr(client, method)(address, follow=True, **sent).status_code
                    transaction.set_rollback(True)
    assert len(statuses) > 80
    assert [key for key, status in statuses.items() if status >= 500] == []
    assert {status for (name, _), status in statuses.items() if name in IN_A_MEMBERS_FORMAT} == {404}
    assert statuses["run-detail", "get"] == statuses["member-detail", "get"] == statuses["run-check", "get"] == 200
