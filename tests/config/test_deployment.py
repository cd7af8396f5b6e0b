"""The settings behind a TLS proxy."""

import json

import pytest

from harness.installation import TENDONBOOK, Installation

pytestmark = pytest.mark.server

ASK = """
import json
from django.core.management import call_command
from django.test import Client
call_command("migrate", verbosity=0)
client = Client(headers={"Host": "tendonbook.example.com"})
page = client.get("/sign-in/", headers={"X-Forwarded-Proto": "https"})
print(json.dumps([client.get("/sign-in/")["Location"], page["Strict-Transport-Security"],
                  page.cookies["csrftoken"]["secure"], client.get("/health/").status_code]))
"""


def behind_tls(folder):
    return Installation(folder, TENDONBOOK_HOSTS="tendonbook.example.com", TENDONBOOK_HTTPS="1")


def test_djangos_deployment_check_finds_nothing(tmp_path):
    done = behind_tls(tmp_path).run(*TENDONBOOK, "manage", "check", "--deploy", "--fail-level", "WARNING")
    assert done.returncode == 0, done.stderr
    assert "no issues (0 silenced)" in done.stdout


def test_pages_insist_on_tls_and_the_health_route_does_not(tmp_path):
    redirect, strict, secure_cookie, health = json.loads(behind_tls(tmp_path).python(ASK))
    assert redirect == "https://tendonbook.example.com/sign-in/"
    assert strict.startswith("max-age=31536000")
    assert secure_cookie
    assert health == 200
