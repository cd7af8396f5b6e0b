"""Schemathesis against the application in this process: no server error, and no reply that breaks the schema.

Only WeasyPrint is replaced, by a blank page; the sheets' HTML is still made. For a longer run, set
TENDONBOOK_TEST_REQUESTS to the number of requests of each kind for an operation, and TENDONBOOK_TEST_SEED.
"""

import os
from copy import deepcopy
from functools import cache

import hypothesis
import pytest
import schemathesis
from django.core.handlers.wsgi import WSGIHandler
from django.db import connection, transaction
from hypothesis import strategies as st
from hypothesis.internal.conjecture import providers
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from projects.accounts.throttle import GUESSES_IN_ALL
from projects.accounts.tokens import create_token
from tests.projects.routes.api_requests import Job, Request

REQUESTS = int(os.environ.get("TENDONBOOK_TEST_REQUESTS", 3))
SEED = int(os.environ.get("TENDONBOOK_TEST_SEED", 1))
PARTS = 4
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]


@pytest.fixture
def job(user, outsider, django_user_model, password, blank_pdfs):
    return Job(user, outsider, django_user_model.objects.create_user("stranger"), password)


@cache
def described_operations():
    schema = schemathesis.openapi.from_wsgi("/api/v1/schema/", WSGIHandler())
    return [found.ok() for found in schema.get_all_operations()]


@pytest.fixture
def operations(db, monkeypatch):
    # Hypothesis would also draw the constants of whichever modules earlier tests had imported.
    monkeypatch.setattr(providers, "_get_local_constants", providers.Constants)
    # The end of a request would close the connection, and the test's transaction with it.
    monkeypatch.setattr(connection, "close_if_unusable_or_obsolete", lambda: None)
    return described_operations()


@pytest.fixture
def send(user):
    """Sends a case, checks the reply and undoes its effects, so that each request meets the same job."""
    headers = {"Authorization": f"Bearer {create_token(user, 'Tests')[1]}", "Accept-Encoding": "identity"}

    def send(case):
        with transaction.atomic():
            reply = case.call(headers=headers)
            transaction.set_rollback(True)
        case.validate_response(reply, checks=CHECKS)
        return reply

    return send


def case_of(operation, request):
    if request.body is None:
        return operation.Case(path_parameters=request.path)
    media_type = "multipart/form-data" if "file" in request.body else "application/json"
    return operation.Case(path_parameters=request.path, body=request.body, media_type=media_type)


def takes_input(operation):
    """Besides its path and its token."""
    return len(operation.body) or len(operation.query) or any(each.name == "If-Match" for each in operation.headers)


def blended(draw, good, generated):
    """`good` with one branch of `generated`, which gets further than a body that is strange throughout."""
    if isinstance(good, dict) and isinstance(generated, dict) and generated:
        key = draw(st.sampled_from(sorted(generated)))
        return good | {key: blended(draw, good.get(key), generated[key])}
    if isinstance(good, list) and isinstance(generated, list) and good and generated:
        return [blended(draw, good[0], generated[0]), *good[1:]]
    return generated


@st.composite
def cases(draw, operation, mode, request):
    case = draw(operation.as_strategy(mode, path_parameters=request.path))
    if request.body and draw(st.integers(0, 3)) < 3:
        case.body = blended(draw, deepcopy(request.body), case.body)
    return case


def try_generated(operation, mode, request, send):
    @hypothesis.seed(f"{SEED} {operation.label} {mode}")
    @hypothesis.settings(
        max_examples=REQUESTS,
        derandomize=True,
        deadline=None,
        phases=[hypothesis.Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(cases(operation, mode, request))
    def attempt(case):
        send(case)

    attempt()


def test_every_operation_accepts_a_good_request_and_replies_as_described(operations, job, send):
    replies = {each.label: send(case_of(each, job.request(each))) for each in operations}
    assert len(replies) > 100
    assert {label: reply.text for label, reply in replies.items() if reply.status_code >= 300} == {}


@pytest.mark.parametrize("part", range(PARTS))
def test_generated_requests_get_no_server_error_and_no_reply_outside_the_schema(operations, job, send, part):
    chosen = list(filter(takes_input, operations))[part::PARTS]
    assert chosen
    for operation in chosen:
        for mode in GenerationMode:
            try_generated(operation, mode, job.request(operation), send)


def test_the_routes_of_a_cancelled_run_of_a_draft_reply_as_described(operations, job, send):
    statuses = set()
    for operation in operations:
        if operation.path.startswith("/api/v1/runs/{id}/"):
            request = job.request(operation)
            request.path["id"] = str(job.runs["retry"].pk)
            statuses.add(send(case_of(operation, request)).status_code)
    assert {200, 409} <= statuses


def test_too_many_wrong_passwords_are_refused_as_described(operations, api, send):
    guess = {"current_password": "wrong", "password": "a-new-one-6mm"}
    for number in range(GUESSES_IN_ALL):  # each from another address, to reach the limit that holds for all
        api.post("/api/v1/accounts/me/password/", guess, REMOTE_ADDR=f"127.0.0.{number + 1}")
    bodies = {
        "POST /api/v1/accounts/me/password/": guess,
        "PATCH /api/v1/accounts/me/": {"current_password": "wrong", "email": "new@example.com"},
    }
    replies = [send(case_of(each, Request(body=bodies[each.label]))) for each in operations if each.label in bodies]
    assert [reply.status_code for reply in replies] == [429, 429]


def test_every_paged_list_refuses_a_filter_that_it_does_not_have(operations, job, api):
    paged = [each for each in operations if "page" in [parameter.name for parameter in each.query]]
    replies = {each.path: api.get(each.path.format(**job.request(each).path), {"nmae": "x"}) for each in paged}
    assert len(replies) > 10
    assert [path for path, reply in replies.items() if reply.status_code != 400] == []


def test_a_wrong_id_gets_a_refusal_in_the_usual_shape(operations, job, send):
    for operation in operations:
        request = job.request(operation)
        for name in request.path:
            for wrong in ("-1" if name == "index" else "0", "9" * 30, "²", "x\x00"):
                case = case_of(operation, request)
                case.path_parameters = request.path | {name: wrong}
                assert send(case).status_code in (400, 404), case.path
