"""Changing and resetting a password, and the limit on guessing one."""

import re
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta

import pytest
from django.contrib.auth.tokens import default_token_generator
from django.core.exceptions import ImproperlyConfigured
from django.db import connection
from django.db.models import F
from django.test import Client
from django.urls import reverse
from rest_framework.test import APIClient

from config.cli import main
from config.mail import mail_settings
from projects.accounts.passwords import issue_password_link
from projects.accounts.tokens import create_token
from projects.models import Attempt

NEW = {"password": "wobble-and-curve", "password_again": "wobble-and-curve"}


def sign_in(username, password, address="127.0.0.1"):
    return Client().post(reverse("login"), {"username": username, "password": password}, REMOTE_ADDR=address)


def link_for(user):
    return reverse("password-reset", args=[issue_password_link(user)])


@pytest.fixture
def ask(user, settings):
    """Asks for a link by e-mail, and waits until it has been sent."""
    settings.EMAIL_HOST, user.email = "localhost", "engineer@example.com"
    user.save()

    def asking(who):
        page = Client().post(reverse("password-forgotten"), {"who": who})
        for thread in threading.enumerate():
            if thread.name == "mail":
                thread.join()
        return page.status_code, page.text

    return asking


def test_a_change_needs_the_old_password_and_signs_out_other_browsers(signed_in, user, password):
    other, address = Client(), reverse("password-change")
    other.force_login(user)
    assert (
        "current_password" in signed_in.post(address, NEW | {"current_password": "no"}).context["password_form"].errors
    )
    assert signed_in.post(address, NEW | {"current_password": password}).status_code == 302
    assert (signed_in.get("/").status_code, other.get("/").status_code) == (200, 302)
    assert sign_in("engineer", NEW["password"]).status_code == 302


def test_the_api_changes_a_password_and_limits_guesses_too(user, password):
    api = APIClient(headers={"Authorization": f"Bearer {create_token(user, 'T')[1]}"})
    address, body = reverse("api:password"), {"current_password": password, "password": NEW["password"]}
    assert api.post(address, body | {"password": "123"}).json()["problems"][0]["path"] == "password"
    assert api.post(address, body).status_code == 204
    assert [api.post(address, body).status_code for _ in range(6)] == [400] * 5 + [429]


def test_a_new_address_takes_the_password_and_a_new_name_does_not(signed_in, user, password):
    address = reverse("own-account")
    assert signed_in.post(address, {"full_name": "Lead engineer"}).status_code == 302
    details = {"full_name": "Lead engineer", "email": "lead@example.com"}
    for wrong in ("", "no"):
        assert (
            "current_password" in signed_in.post(address, details | {"current_password": wrong}).context["form"].errors
        )
    signed_in.post(address, details | {"current_password": password})
    user.refresh_from_db()
    assert (user.get_full_name(), user.email) == ("Lead engineer", "lead@example.com")


def test_the_administrators_link_works_once_and_survives_a_weak_password(signed_in, outsider):
    link = signed_in.post(reverse("account-password-link", args=[outsider.pk])).context["link"]
    browser = Client()
    assert "password" in browser.post(link, {"password": "1", "password_again": "1"}).context["form"].errors
    assert browser.post(link, NEW, follow=True).context["user"] == outsider
    assert Client().post(link, NEW).status_code == 404
    assert sign_in("outsider", NEW["password"]).status_code == 302


def test_a_link_is_for_one_account_and_one_day(client, user, outsider, monkeypatch):
    link = link_for(outsider)
    assert client.get(link.replace(f"/{outsider.pk}-", f"/{user.pk}-")).status_code == 404
    assert client.get(reverse("password-reset", args=["9" * 40 + "-x"])).status_code == 404
    for hours, status in ((23, 200), (25, 404)):
        monkeypatch.setattr(default_token_generator, "_now", lambda h=hours: datetime.now() + timedelta(hours=h))
        assert client.get(link).status_code == status


def test_the_command_prints_a_link(client, user, capsys, monkeypatch):
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")  # put back afterwards, as the command sets it
    monkeypatch.setattr("django.setup", lambda: None)
    assert main(["password-link", "Engineer", "--url", "http://testserver/"]) == 0
    assert client.get(capsys.readouterr().out.strip()).status_code == 200
    with pytest.raises(SystemExit, match="No account"):
        main(["password-link", "nobody"])


def test_mail_goes_to_the_account_and_the_page_is_the_same_for_any_name(ask, client, outsider, mailoutbox):
    assert ask("ENGINEER@example.com") == ask("nobody") == ask("outsider")
    (mail,) = mailoutbox
    assert mail.to == ["engineer@example.com"]
    assert client.post(re.search(r"http\S+", mail.body)[0], NEW).status_code == 302


def test_asking_again_and_again_sends_three_mails(ask, mailoutbox):
    assert len({ask("engineer") for _ in range(5)}) == 1
    assert len(mailoutbox) == 3


def test_without_a_mail_server_the_page_says_whom_to_ask(client, db):
    assert "tendonbook password-link" in client.get(reverse("password-forgotten")).text


def test_the_mail_server_is_read_from_its_address():
    found = mail_settings("smtp://office:p%40ss@mail.example.com", "sheets@example.com")
    assert [found[f"EMAIL_{key}"] for key in ("PORT", "HOST_PASSWORD", "USE_TLS")] == [587, "p@ss", True]
    for url, sender in (("mail.example.com", "a@b"), ("smtp://host:port", "a@b"), ("smtps://host", "")):
        with pytest.raises(ImproperlyConfigured, match="TENDONBOOK_"):
            mail_settings(url, sender)


@pytest.mark.parametrize("name", ["engineer", "nobody"])
def test_five_wrong_passwords_close_the_door_whether_or_not_there_is_an_account(user, password, name):
    assert [sign_in(typed, "no").status_code for typed in [name] * 4 + [name.upper()]] == [200] * 5
    sign_in(name, "")
    refused = sign_in(name, password)
    assert refused.status_code == 429
    assert "Try again in 15 min" in refused.text
    assert 0 < int(refused["Retry-After"]) <= 900


def test_the_door_opens_elsewhere_later_and_after_a_reset(user, password):
    def close():
        assert [sign_in("engineer", "no").status_code for _ in range(6)][-1] == 429

    close()
    assert sign_in("engineer", password, "192.0.2.1").status_code == 302
    Attempt.objects.update(started_at=F("started_at") - timedelta(minutes=15))
    assert sign_in("engineer", password).status_code == 302
    close()
    user.refresh_from_db()
    Client().post(link_for(user), NEW)
    assert sign_in("engineer", NEW["password"]).status_code == 302


def test_guesses_from_many_addresses_are_limited_together(user):
    assert [sign_in("engineer", "no", f"192.0.2.{n}").status_code for n in range(31)] == [200] * 30 + [429]


def test_simultaneous_guesses_on_separate_connections_share_one_count(transactional_db, user):
    def guess(_):
        try:
            return sign_in("engineer", "no").status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        assert sorted(pool.map(guess, range(12))) == [200] * 5 + [429] * 7
