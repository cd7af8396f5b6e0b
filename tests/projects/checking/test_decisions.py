"""Submitting, commenting, and deciding once."""

import re

import pytest

from projects.checking import reviews
from projects.common import placeholder_users
from projects.errors import Conflict
from projects.models import AuditEntry, IssuedSheet, Run
from projects.teams.people import add_person
from reports import sheet
from reports.common.notation import escape
from reports.working.typeset import working_html
from tests.projects.clients import client_of


def post(client, run, action, **body):
    return client.post(f"/api/v1/runs/{run.pk}/{action}/", body)


def message(reply):
    return reply.json()["problems"][0]["message"]


@pytest.mark.parametrize("action", ["approve", "return", "comments"])
def test_neither_the_author_nor_the_submitter_checks_even_as_owners(run, api, project, outsider, action):
    add_person(project, outsider.username, "owner")
    reviews.submit(run, outsider)
    for client in (api, client_of(outsider)):
        reply = post(client, run, action, **{"text" if action == "comments" else "note": "Fine."})
        assert reply.status_code == 403
        assert "someone else" in message(reply)
    assert reviews.states([run]) == {run.pk: "Submitted"}


def test_only_a_finished_run_that_was_made_here_is_submitted_and_only_once(run, api, checker_api, django_user_model):
    assert post(checker_api, run, "approve").status_code == 409
    someone = django_user_model.objects.create(username=f"{placeholder_users.PREFIX}someone")
    for fault in ({"status": "failed", "result": None}, {"created_by": someone}):
        Run.objects.update(**fault)
        assert post(api, run, "submit").status_code == 409
        Run.objects.update(status="finished", result=run.result, created_by=run.created_by)
    first = post(api, run, "submit", note="First issue").json()
    assert (first["revision"], first["state"], first["fingerprint"]) == (1, "submitted", None)
    assert post(api, run, "submit").status_code == 409


def test_a_later_revision_withdraws_one_that_waits(
    submitted, revise, api, checker_api, django_assert_num_queries, no_sweep
):
    second, third = revise(humidity=60), revise(humidity=50)
    assert post(api, second, "submit").json()["revision"] == 2
    assert "withdrawn" in message(post(checker_api, submitted, "approve"))
    with django_assert_num_queries(1):
        assert list(reviews.states([submitted, second, third]).values()) == ["Withdrawn", "Submitted", "Not checked"]
    waiting = checker_api.get("/api/v1/reviews/?state=submitted").json()["results"]
    assert [review["run"] for review in waiting] == [str(second.pk)]


def test_lines_are_numbered_as_on_the_sheet(submitted, checker_api):
    lines = checker_api.get(f"/api/v1/runs/{submitted.pk}/lines/").json()
    printed = re.findall(r'id="line-(\d+)".*?</td><td>(.*?)</td>', working_html(submitted.result), re.S)
    for line, (number, text) in zip(lines, printed, strict=True):
        assert line["line"] == int(number)
        assert text.startswith(escape(line["title"]))
    assert post(checker_api, submitted, "comments", line=3, text="Why?").json()["subject"] == lines[2]["title"]
    for bad in (0, len(lines) + 1):
        assert f"1 to {len(lines)}" in message(post(checker_api, submitted, "comments", line=bad, text="Why?"))


def test_a_return_needs_a_reason_and_closes_the_check(submitted, checker_api):
    assert post(checker_api, submitted, "return").json()["problems"][0]["path"] == "note"
    post(checker_api, submitted, "comments", text="Wrong span.")
    assert post(checker_api, submitted, "return").json()["state"] == "returned"
    assert post(checker_api, submitted, "comments", text="Also").status_code == 409
    assert "already returned by Second Pair" in message(post(checker_api, submitted, "approve"))


def test_a_return_while_the_sheet_is_printing_leaves_nothing_issued(submitted, checker, monkeypatch):
    monkeypatch.setattr(sheet, "sheet_pdf", lambda *_, **__: reviews.send_back(submitted, checker, "No.") and b"%PDF")
    with pytest.raises(Conflict):
        reviews.approve(submitted, checker)
    assert not IssuedSheet.objects.exists()
    assert AuditEntry.objects.filter(action__in=["approved", "returned"]).get().action == "returned"


def test_the_page_keeps_comments_as_text_and_gives_back_what_came_too_late(submitted, checker_client, checker):
    url = f"/runs/{submitted.pk}"
    page = checker_client.post(f"{url}/comments/", {"line": 2, "text": "<b>=1+1"}, follow=True).text
    assert "&lt;b&gt;=1+1" in page.partition('id="line-2"')[2].partition('id="line-3"')[0]
    assert "<b>=1+1" not in page
    reviews.send_back(submitted, checker)
    late = checker_client.post(f"{url}/comments/", {"line": 2, "text": "A long thought"})
    assert late.status_code == 409
    assert "Not saved: A long thought" in late.text


RACE = """
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from django.contrib.auth.models import User
from losses.examples import EXAMPLES
from projects.errors import Conflict
from projects.members.documents import save_member
from projects.teams.people import add_person
from projects.teams.projects import create_project
from projects.runs.calculation import run_member
from projects.models import IssuedSheet, Review, Run
from projects.checking import reviews

# In place of the seconds that printing takes, so that all three approvals are under way before any is stored.
printing = Barrier(3, timeout=60)
reviews.signed_sheet = lambda *_, **__: b"%%PDF %d" % printing.wait()

def at_once(calls):
    gate = Barrier(len(calls))
    def attempt(call):
        run = Run.objects.get(pk=call[1].pk)
        gate.wait()
        try:
            return call[0](run, call[2], "Note")
        except Conflict:
            return None
    with ThreadPoolExecutor(len(calls)) as pool:
        return [done for done in pool.map(attempt, calls) if done]

author, one, two = (User.objects.create(username=name) for name in "abc")
member = save_member(create_project(author, "Race"), EXAMPLES["aci-318-double-tee"].document)
for name in "bc":
    add_person(member.project, name, "checker")
runs = [run_member(member, author) for _ in range(3)]
print(sorted(review.revision for review in at_once([(reviews.submit, run, author) for run in runs * 2])))
run = Review.objects.get(state="submitted").run
print(len(at_once([(reviews.approve, run, user) for user in (one, one, two)])), IssuedSheet.objects.count())
run = reviews.submit(run_member(member, author), author).run
print(len(at_once([(reviews.send_back, run, user) for user in (one, two) * 3])))
"""


def test_requests_at_the_same_moment_end_in_one_decision(either_installation):
    assert either_installation.python(RACE).splitlines() == ["[1, 2, 3]", "1 1", "1"]
