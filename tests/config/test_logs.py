"""What the log says, and what it never says."""

import logging
import re
from io import StringIO

import pytest
from django.urls import get_resolver, reverse

from projects.accounts.tokens import create_token
from projects.jobs import states
from projects.runs.background import queue_run
from projects.runs.calculation import run_member

SECRET = "Zq7-one_time-0123456789abcdefghijklmnopqrstuv"


@pytest.fixture
def log():
    """What the product's own handler writes."""
    handler = next(each for each in logging.getLogger().handlers if each.name == "stderr")
    text = StringIO()
    before = handler.setStream(text)
    yield text
    handler.setStream(before)


def lines(log, name):
    return re.findall(rf"^\d{{4}}-\d\d-\d\d [\d:,]+ INFO tendonbook\.{name}: (.*)$", log.getvalue(), re.MULTILINE)


def test_a_request_is_one_line_with_its_account_and_without_its_query_or_token(client, user, log):
    token = create_token(user, "Script")[1]
    client.get("/api/v1/projects/?page=1", headers={"Authorization": f"Bearer {token}"})
    client.get("/static/img/mark.svg").getvalue()
    client.get("/two%0Alines/")
    client.get(f"/api/v1/tokens/{token}/")
    client.force_login(user)
    client.get("/")
    assert [re.sub(r"\d+ ms ", "", line) for line in lines(log, "request")] == [
        "GET /api/v1/projects/ 200 engineer",
        "GET /two%0Alines/ 404 -",
        "GET /api/v1/tokens/tb_[hidden]/ 401 -",
        "GET / 200 engineer",
    ]
    assert token not in log.getvalue()


def test_no_one_time_link_reaches_the_log_even_mistyped_or_refused(client, db, log):
    names = [route.name for route in get_resolver("projects.urls").url_patterns if "secret" in route.pattern.converters]
    assert len(names) >= 2
    client.handler.enforce_csrf_checks = True
    for link in (reverse(name, args=[SECRET]) for name in names):
        for path in (link, link.rstrip("/"), link + "more", f"/sign-in/?next={link}"):
            client.get(path)
        client.post(link, {"password": SECRET})
    assert len(lines(log, "request")) == 5 * len(names)
    assert "django.security.csrf" in log.getvalue()
    assert SECRET not in log.getvalue()


def test_a_traceback_loses_the_password_of_a_service(log):
    try:
        raise ConnectionError(f"No answer from redis://:{SECRET}@localhost:6379/0")
    except ConnectionError:
        logging.getLogger("kombu").exception("Lost")
    assert "redis://:[hidden]@localhost:6379/0" in log.getvalue()
    assert SECRET not in log.getvalue()


def test_a_run_is_one_line_when_it_ends(member, user, log, django_capture_on_commit_callbacks):
    queued = queue_run(member, user)
    with django_capture_on_commit_callbacks(execute=True):
        quick = run_member(member, user)
        states.cancel(queued.pk)
        states.cancel(queued.pk)
    assert lines(log, "run") == [
        f"Run {quick.pk} of member {member.pk} finished",
        f"Run {queued.pk} of member {member.pk} cancelled",
    ]
