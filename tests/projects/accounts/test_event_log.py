"""Every way of changing an account is in its log, and its holder is told of what somebody else did."""

from datetime import timedelta
from io import BytesIO

import pytest
from django.core.management import call_command
from django.db.models import F
from django.test import Client
from django.urls import reverse

from projects.checking import reviews
from projects.exports.project_files import import_project, pack
from projects.teams.people import add_person
from tests.projects.accounts.links import NEW, by_command, by_mail, by_page, use
from tests.projects.clients import client_of

NOTICE = "Somebody else acted on your account"
DISMISS = "/account/notice/dismiss/"


def log_of(account):
    return list(account.account_events.order_by("id").values_list("kind", "origin", "actor_account"))


def browser_of(account):
    account.refresh_from_db()
    browser = Client()
    browser.force_login(account)
    return browser


def days_pass(account, days):
    account.account_events.update(created_at=F("created_at") - timedelta(days=days))


@pytest.mark.parametrize(
    ("way", "origin", "actor"),
    [("page", "administrator", "engineer"), ("api", "administrator", "engineer"), ("mail", "mail", "")]
    + [("command", "command", "")],
)
def test_each_kind_of_link_is_logged_and_its_use_revokes_the_tokens(
    way, origin, actor, signed_in, api, outsider, outsider_api, settings, mailoutbox, capsys, monkeypatch
):
    outsider.email = "out@example.com"
    outsider.save()
    link = {
        "page": lambda: by_page(signed_in, outsider),
        "api": lambda: api.post("/api/v1/accounts/password-link/", {"username": "outsider"}).json()["link"],
        "mail": lambda: by_mail("outsider", settings, mailoutbox),
        "command": lambda: by_command("outsider", capsys, monkeypatch),
    }[way]()
    assert outsider_api.get("/api/v1/accounts/me/").status_code == 200
    page = use(link).get(reverse("own-account")).text
    assert outsider_api.get("/api/v1/accounts/me/").status_code == 401
    assert log_of(outsider)[1:] == [("link_made", origin, actor), ("password_reset", origin, actor)]
    assert "These API tokens were revoked: “tests”" in page
    assert (NOTICE in page) == (way != "mail")


def test_djangos_commands_are_logged_too(outsider, outsider_api, django_user_model, monkeypatch):
    monkeypatch.setattr("getpass.getpass", lambda prompt: NEW["password"])
    call_command("changepassword", "outsider")
    assert log_of(outsider)[-1] == ("password_set", "command", "")
    assert outsider_api.get("/api/v1/accounts/me/").status_code == 401
    call_command("createsuperuser", "--no-input", "--username", "root", "--email", "root@example.com")
    made = django_user_model.objects.get(username="root")
    assert log_of(made) == [("created", "command", ""), ("administrator_named", "command", "")]


def test_own_changes_are_logged_with_the_names_as_they_were(outsider, outsider_api, password):
    me = "/api/v1/accounts/me/"
    outsider_api.patch(me, {"full_name": "Ada <b>"})
    outsider_api.patch(me, {"full_name": "Ada <b>"})
    outsider_api.patch(me, {"full_name": "Refused", "email": "a@example.com"})
    outsider_api.patch(me, {"email": "a@example.com", "current_password": password})
    outsider_api.post(f"{me}password/", {"current_password": password, "password": NEW["password"]})
    token = outsider_api.post("/api/v1/tokens/", {"name": "Spare"}).json()["id"]
    outsider_api.delete(f"/api/v1/tokens/{token}/")
    outsider_api.patch(me, {"full_name": "Grace"})
    events = outsider_api.get(f"{me}events/").json()["results"][::-1]
    assert [(event["kind"], event["user_name"]) for event in events] == [
        ("token_made", "outsider"),
        *(
            (kind, "Ada <b>")
            for kind in ["renamed", "email_changed", "password_changed", "token_made", "token_revoked"]
        ),
        ("renamed", "Grace"),
    ]
    page = browser_of(outsider).get(reverse("own-account")).text
    assert "from Ada &lt;b&gt; (outsider) to Grace (outsider)" in page
    assert NOTICE not in page


def test_an_administrator_who_changes_name_stays_named_as_before(signed_in, outsider):
    by_page(signed_in, outsider)
    signed_in.post(reverse("own-account"), {"full_name": "Somebody New"})
    assert "A password link was made by engineer." in browser_of(outsider).get("/").text


def test_an_impostor_who_dismisses_the_notice_hides_it_only_from_themselves(signed_in, outsider):
    impostor = use(by_page(signed_in, outsider))
    impostor.post(DISMISS)
    assert NOTICE not in impostor.get("/").text
    assert "reset with a link made by engineer" in browser_of(outsider).get("/").text


def test_the_notice_rests_a_month_after_its_dismissal_and_returns_whole_with_the_next_reset(signed_in, outsider):
    impostor = use(by_page(signed_in, outsider))
    days_pass(outsider, 365)
    assert NOTICE in impostor.get("/").text
    impostor.post(DISMISS)
    days_pass(outsider, 31)
    assert NOTICE not in browser_of(outsider).get("/").text
    outsider.refresh_from_db()
    assert use(by_page(signed_in, outsider)).get("/").text.count("reset with a link made by engineer") == 2


def test_dismissing_returns_only_to_a_page_of_ours(signed_in):
    for referrer, target in (("http://testserver/tokens/", "http://testserver/tokens/"), ("http://example.com/", "/")):
        assert signed_in.post(DISMISS, {"go_back": "yes"}, headers={"Referer": referrer}).url == target


def test_a_new_account_is_told_to_change_the_password_that_its_creator_chose(api, password, django_user_model):
    api.post("/api/v1/accounts/", {"username": "ada", "password": password})
    browser = browser_of(django_user_model.objects.get(username="ada"))
    assert "The account was created by engineer." in browser.get("/").text
    browser.post(reverse("password-change"), NEW | {"current_password": password})
    assert NOTICE not in browser.get("/").text


def test_a_flood_of_own_events_does_not_bury_the_others(signed_in, outsider):
    by_page(signed_in, outsider)
    for _ in range(30):
        client_of(outsider)
    (event,) = browser_of(outsider).get(reverse("own-account"), {"by": "others"}).context["events"]
    assert event.kind == "link_made"


@pytest.mark.usefixtures("blank_pdfs")
def test_a_project_file_carries_the_cautions_in_its_trail(signed_in, project, run, user, outsider):
    add_person(project, "outsider", "checker")
    use(by_page(signed_in, outsider))
    reviews.submit(run, user)
    reviews.approve(run, outsider)
    copy = import_project(user, BytesIO(pack(project)))
    trail = signed_in.get(reverse("project-trail", args=[copy.pk])).text
    assert "a link made by engineer, who calculated and submitted this run" in trail
