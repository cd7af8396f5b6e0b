"""Whoever could have signed in as the checker is named beside the approval, however long they wait."""

import re
from datetime import timedelta

import pytest
from django.db.models import F
from django.test import Client
from django.urls import reverse

from projects.checking import reviews
from projects.runs.calculation import run_member
from projects.teams.people import add_person
from tests.projects.accounts.links import NEW, by_command, by_mail, by_page, use
from tests.projects.clients import client_of

pytestmark = pytest.mark.usefixtures("blank_pdfs")
BY_THE_AUTHOR = "with a link made by engineer, who calculated and submitted this run"


@pytest.fixture
def checker(project, django_user_model, password):
    made = django_user_model.objects.create_user("checker", "checker@example.com", password, first_name="Grace")
    add_person(project, "checker", "checker")
    return made


@pytest.fixture
def approve(run, user, api):
    """Has the run approved, and gives the review as the API shows it."""

    def approving(checker):
        reviews.submit(run, user)
        reviews.approve(run, checker)
        return api.get(f"/api/v1/runs/{run.pk}/review/").json()

    return approving


def a_year_passes(*accounts):
    for account in accounts:
        account.account_events.update(created_at=F("created_at") - timedelta(days=365))


def kinds(review):
    return [event["kind"] for event in review["account_events"]]


def test_the_authors_link_is_named_wherever_the_approval_shows(signed_in, api, checker, run, approve):
    use(by_page(signed_in, checker))
    review = approve(checker)
    mark = review["fingerprint"]
    for page in (
        reverse("run-check", args=[run.pk]),
        reverse("run-detail", args=[run.pk]),
        reverse("issued-look-up", query={"fingerprint": mark}),
    ):
        assert BY_THE_AUTHOR in signed_in.get(page).text
    assert "Account caution" in signed_in.get(reverse("member-detail", args=[run.member_id])).text
    assert kinds(review) == ["password_reset", "link_made"]
    assert BY_THE_AUTHOR in review["account_cautions"][0]
    assert api.get(f"/api/v1/issued/{mark}/").json()["review"] == review
    assert api.get("/api/v1/reviews/").json()["results"] == [review]


def test_an_approval_that_follows_nothing_has_no_remark(signed_in, checker, run, approve):
    review = approve(checker)
    use(by_page(signed_in, checker))
    assert review["account_events"] == review["account_cautions"] == []
    assert "events-before" not in signed_in.get(reverse("run-check", args=[run.pk])).text


def test_nothing_that_the_impostor_can_do_hides_the_link(signed_in, checker, approve, settings, mailoutbox):
    impostor = use(by_page(signed_in, checker))
    impostor.post(reverse("own-account"), {"email": "mine@example.com", "current_password": NEW["password"]})
    impostor.post(reverse("password-change"), NEW | {"current_password": NEW["password"]})
    use(by_mail("checker", settings, mailoutbox))
    a_year_passes(checker)
    for _ in range(30):
        client_of(checker)
    assert BY_THE_AUTHOR in approve(checker)["account_cautions"][0]


def test_a_reset_by_mail_to_the_address_from_before_ends_the_doubt(signed_in, checker, approve, settings, mailoutbox):
    use(by_page(signed_in, checker))
    use(by_mail("checker", settings, mailoutbox))
    a_year_passes(checker)
    assert approve(checker)["account_events"] == []


def test_a_later_reset_by_mail_leaves_an_earlier_approval_marked(
    signed_in, api, checker, run, approve, settings, mailoutbox
):
    use(by_page(signed_in, checker))
    review = approve(checker)
    use(by_mail("checker", settings, mailoutbox))
    assert api.get(f"/api/v1/runs/{run.pk}/review/").json() == review


def test_the_link_that_was_used_is_named_not_the_latest(signed_in, checker, approve, settings, mailoutbox):
    link = by_page(signed_in, checker)
    by_mail("checker", settings, mailoutbox)
    assert Client().get(re.sub(r"-\w+/$", "/", link)).status_code == 404
    use(link)
    assert BY_THE_AUTHOR in approve(checker)["account_cautions"][0]


def test_a_link_from_the_command_line_is_a_caution_too(checker, approve, capsys, monkeypatch):
    use(by_command("checker", capsys, monkeypatch))
    a_year_passes(checker)
    assert "a link made on the server's command line" in approve(checker)["account_cautions"][0]


def test_a_checker_whom_the_author_created_is_named_for_good(
    api, project, approve, password, django_user_model, settings, mailoutbox
):
    api.post("/api/v1/accounts/", {"username": "second", "password": password, "email": "mine@example.com"})
    second = add_person(project, "second", "checker").user
    use(by_mail("second", settings, mailoutbox))
    a_year_passes(second)
    (caution,) = approve(second)["account_cautions"]
    assert "was created by engineer, who calculated and submitted this run" in caution


def test_a_checker_who_took_over_the_authors_account_is_named(signed_in, api, user, member, colleague):
    use(by_page(signed_in, colleague))
    run = run_member(member, colleague)
    reviews.submit(run, colleague)
    (caution,) = api.post(f"/api/v1/runs/{run.pk}/approve/").json()["account_cautions"]
    assert "with a link made by engineer, who approved this run" in caution


def test_own_events_show_for_a_month_without_their_private_details(checker, approve, password):
    own = client_of(checker)
    a_year_passes(checker)
    own.post("/api/v1/tokens/", {"name": "Secret tender"})
    own.patch("/api/v1/accounts/me/", {"full_name": "Ada", "email": "g@example.com", "current_password": password})
    review = approve(checker)
    assert kinds(review) == ["email_changed", "renamed", "token_made"]
    assert "from Grace (checker) to Ada (checker)" in review["account_events"][1]["text"]
    assert review["account_cautions"] == []
    assert not re.search("tender|example.com", str(review))
