"""Answering and closing comments, and how they hold up an approval."""

import io
import re

import pytest
from django.urls import reverse

from projects.checking import reviews
from projects.exports import project_files
from projects.models import AuditEntry, Comment, IssuedSheet
from projects.teams.people import add_person
from reports import sheet
from tests.projects.clients import client_of

pytestmark = pytest.mark.usefixtures("blank_pdfs")


@pytest.fixture
def comment(submitted, checker):
    return reviews.comment(submitted, checker, "Confirm the modulus.", 3)


def act(client, run, comment, action, **body):
    return client.post(f"/api/v1/runs/{run.pk}/comments/{comment.pk}/{action}/", body)


def confirmation(client, run):
    """The page that the first click gives, and what its form sends."""
    page = client.post(reverse("run-approve", args=[run.pk]), {"note": "Agreed <b>"})
    assert page.status_code == 200
    return page.text, {"confirmed": re.search(r'name="confirmed" value="(\w+)"', page.text)[1]}


def test_the_page_approves_only_after_showing_what_is_signed(submitted, checker_client):
    page, form = confirmation(checker_client, submitted)
    assert not IssuedSheet.objects.exists()
    for part in (submitted.document["name"], "revision 1", "Second Pair (checker)", "Agreed &lt;b&gt;"):
        assert part in page
    assert "Out of date" not in page
    assert checker_client.post(reverse("run-approve", args=[submitted.pk]), form).status_code == 302
    assert reviews.review_of(submitted).comments_left_open == 0


def test_the_confirmation_says_plainly_that_a_run_fails(revise, user, checker_client, document):
    overstressed = revise(tendons=[document["tendons"][0] | {"jacking_stress": 0.9}])
    reviews.submit(overstressed, user)
    assert "You are approving a run that fails" in confirmation(checker_client, overstressed)[0]


def test_an_edit_after_the_confirmation_was_shown_asks_again(submitted, checker_client, revise):
    _, form = confirmation(checker_client, submitted)
    revise(humidity=50)
    again = checker_client.post(reverse("run-approve", args=[submitted.pk]), form)
    assert again.status_code == 409 and "Out of date" in again.text
    assert not IssuedSheet.objects.exists()


def test_the_page_approves_only_once_every_comment_is_closed(submitted, checker, checker_client):
    _, form = confirmation(checker_client, submitted)
    comment = reviews.comment(submitted, checker, "Why?")
    for sent in ({}, form):
        refused = checker_client.post(reverse("run-approve", args=[submitted.pk]), sent | {"note": "Kept"})
        assert refused.status_code == 409
        assert "1 comment is open" in refused.text and "Kept</textarea>" in refused.text
    checker_client.post(reverse("run-comment-close", args=[submitted.pk, comment.pk]), {"text": "Seen."})
    assert comment.replies.get().text == "Seen."
    assert checker_client.post(reverse("run-approve", args=[submitted.pk]), form).status_code == 302


def test_a_comment_made_while_the_sheet_prints_holds_up_the_approval(submitted, checker, checker_client, monkeypatch):
    _, form = confirmation(checker_client, submitted)
    monkeypatch.setattr(sheet, "sheet_pdf", lambda *_, **__: reviews.comment(submitted, checker, "Wait.") and b"%PDF")
    assert checker_client.post(reverse("run-approve", args=[submitted.pk]), form).status_code == 409
    assert reviews.review_of(submitted).state == "submitted"


def test_the_api_may_approve_with_comments_open_and_that_is_recorded(submitted, comment, checker_api, signed_in, api):
    address = f"/api/v1/runs/{submitted.pk}/approve/"
    assert checker_api.post(address, {"require_closed_comments": True}).status_code == 409
    assert checker_api.post(address).json()["comments_left_open"] == 1
    assert AuditEntry.objects.get(action="approved").detail == "Revision 1, with 1 comment open"
    assert "Approved with 1 comment open" in signed_in.get(reverse("run-detail", args=[submitted.pk])).text
    assert act(checker_api, submitted, comment, "close").status_code == 409
    assert act(api, submitted, comment, "replies", text="Late").status_code == 409


def test_the_engineer_replies_and_a_checker_closes_and_reopens(submitted, comment, api, checker_api):
    assert act(api, submitted, comment, "replies", text=" ").json()["problems"][0]["path"] == "text"
    assert act(api, submitted, comment, "replies", text="From the mill's test.").status_code == 201
    for action in ("close", "reopen"):
        assert act(api, submitted, comment, action).status_code == 403  # an owner, but the run's author
    for _ in range(2):
        closed = act(checker_api, submitted, comment, "close").json()
    assert (closed["open"], closed["closer_name"], closed["closer_account"]) == (False, "Second Pair", "checker")
    assert [(each["text"], each["author_account"]) for each in closed["replies"]] == [
        ("From the mill's test.", "engineer")
    ]
    reopened = act(checker_api, submitted, comment, "reopen").json()
    assert (reopened["open"], reopened["closed_at"], reopened["closer_name"]) == (True, None, "")
    trail = AuditEntry.objects.filter(action__contains="a comment").order_by("pk")
    assert [(entry.user_account, entry.action, entry.detail) for entry in trail] == [
        ("engineer", "replied to a comment on", "Revision 1, line 3"),
        ("checker", "closed a comment on", "Revision 1, line 3"),
        ("checker", "reopened a comment on", "Revision 1, line 3"),
    ]


def test_a_reply_in_the_page_stays_text_and_is_given_back_if_refused(submitted, comment, signed_in, checker):
    address = reverse("run-comment-reply", args=[submitted.pk, comment.pk])
    page = signed_in.post(address, {"text": "<b>=1+1"}, follow=True).text
    assert "&lt;b&gt;=1+1" in page and "<b>=1+1" not in page
    reviews.approve(submitted, checker)
    assert "Not saved: A long thought" in signed_in.post(address, {"text": "A long thought"}).text


def test_open_comments_pass_to_each_next_revision_until_one_is_approved(
    submitted, comment, revise, user, checker, api, checker_api, checker_client
):
    reviews.send_back(submitted, checker)
    assert act(api, submitted, comment, "replies", text="Will do.").status_code == 201
    reviews.submit(revise(humidity=60), user)  # withdrawn by the next
    third = reviews.submit(revise(humidity=50), user).run
    listed = api.get(f"/api/v1/runs/{third.pk}/comments/").json()
    assert [(each["id"], each["revision"], each["open"]) for each in listed] == [(comment.pk, 1, True)]
    refused = checker_client.post(reverse("run-approve", args=[third.pk]))
    assert refused.status_code == 409 and "Will do." in refused.text
    assert reviews.approve(third, checker).comments_left_open == 1
    fourth = reviews.submit(revise(humidity=40), user).run
    assert api.get(f"/api/v1/runs/{fourth.pk}/comments/").json() == []
    assert act(checker_api, fourth, comment, "close").status_code == 404
    confirmation(checker_client, fourth)


def test_whoever_submitted_the_latest_revision_closes_nothing(submitted, comment, revise, checker, project, outsider):
    add_person(project, outsider.username, "owner")
    reviews.send_back(submitted, checker)
    reviews.submit(revise(humidity=60), outsider)
    assert act(client_of(outsider), submitted, comment, "close").status_code == 403


def test_a_project_file_carries_replies_and_closings(submitted, comment, api, checker_api, project, outsider):
    act(api, submitted, comment, "replies", text="Done.")
    act(checker_api, submitted, comment, "close")
    opened = project_files.import_project(outsider, io.BytesIO(project_files.pack(project)))
    copy = Comment.objects.get(review__member__project=opened)
    assert copy.closed_at and copy.closer_account == "checker (imported)"
    assert [(each.text, each.author_account) for each in copy.replies.all()] == [("Done.", "engineer (imported)")]
    assert act(client_of(outsider), copy.review.run, copy, "reopen").status_code == 409
