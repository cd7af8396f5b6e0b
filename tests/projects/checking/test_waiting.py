"""What waits for each person, on the home page and in the API."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

import losses
from projects.accounts.tokens import create_token
from projects.checking import reviews
from projects.members.documents import save_member
from projects.models import Membership, Recheck, Run
from projects.runs.calculation import run_member, run_now
from projects.teams.projects import create_project
from projects.trash import deletion
from tests.projects.earlier_runs import earlier_run

pytestmark = pytest.mark.usefixtures("blank_pdfs", "no_sweep")


def waiting(client):
    return [(each["kind"], each["revision"]) for each in client.get("/api/v1/waiting/").json()["results"]]


def doubted_run(project, user, state="fail"):
    run = earlier_run(project, user, "Sound beam", approved=True)
    Recheck.objects.create(run=run, engine_version=losses.__version__, state=state)
    return run


def test_the_turn_passes_between_engineer_and_checker(submitted, user, checker, api, checker_api, revise):
    def turns():
        return waiting(api), waiting(checker_api)

    assert turns() == ([], [("check", 1)])
    comment = reviews.comment(submitted, checker, "Why?")
    assert turns() == ([("comment", 1)], [("check", 1)])
    reviews.send_back(submitted, checker)
    assert turns() == ([("returned", 1), ("comment", 1)], [])
    address = f"/api/v1/runs/{submitted.pk}/comments/{comment.pk}"
    api.post(f"{address}/replies/", {"text": "Because."})
    assert turns() == ([("returned", 1)], [("reply", 1)])
    checker_api.post(f"{address}/replies/", {"text": "Not so."})
    assert turns() == ([("returned", 1), ("comment", 1)], [])
    reviews.submit(revise(humidity=60), user)
    assert turns() == ([], [("check", 2)])
    checker_api.post(f"{address}/close/")
    checker_api.post(f"{address}/reopen/", {"text": "Still not."})
    assert turns() == ([("comment", 2)], [("check", 2)])
    reviews.approve(Run.objects.get(review__revision=2), checker)
    assert turns() == ([], [])


def test_the_home_page_links_to_each_thing(submitted, project, user, checker, signed_in, checker_client):
    comment = reviews.comment(submitted, checker, "Why <b>so?")
    doubted = doubted_run(project, user)
    check = reverse("run-check", args=[submitted.pk])
    assert f'href="{check}"' in checker_client.get("/").text
    page = signed_in.get("/").text
    assert f'href="{check}#comment-{comment.pk}"' in page and f'href="{check}"' not in page
    assert "Why &lt;b&gt;so?" in page and "Second Pair (checker)" in page
    assert reverse("run-check", args=[doubted.pk]) in page


def test_a_doubted_approval_waits_until_a_later_one_supersedes_it(project, user, checker, api, checker_api):
    doubted_run(project, user, "pass")
    doubted_run(project, user, "pending")
    run = doubted_run(project, user)
    assert waiting(api) == waiting(checker_api) == [("doubted", 1)]
    reviews.approve(reviews.submit(run_now(run.member, user), user).run, checker)
    assert waiting(api) == []


def test_nothing_waits_for_one_who_cannot_act_on_it(submitted, project, member, checker, checker_api, outsider_api):
    assert waiting(outsider_api) == []
    secret = create_token(checker, "Limited", project=create_project(checker, "Another"))[1]
    outsider_api.credentials(HTTP_AUTHORIZATION=f"Bearer {secret}")
    assert waiting(outsider_api) == []
    deletion.delete_member(member)
    assert waiting(checker_api) == []
    deletion.restore(member)
    assert waiting(checker_api) == [("check", 1)]
    Membership.objects.filter(user=checker).update(role="viewer")
    assert waiting(checker_api) == []


def test_more_that_waits_takes_no_more_queries(project, document, user, checker, signed_in, checker_client, api):
    def add_one_of_each():
        doubted_run(project, user)
        runs = [reviews.submit(run_member(save_member(project, document), user), user).run for _ in range(2)]
        comments = [reviews.comment(run, checker, "Why?") for run in runs]
        api.post(f"/api/v1/runs/{runs[0].pk}/comments/{comments[0].pk}/replies/", {"text": "Because."})
        reviews.send_back(runs[1], checker)

    def queries():
        with CaptureQueriesContext(connection) as made:
            signed_in.get("/")
            checker_client.get("/")
            waiting(api)
        return sum(query["sql"].startswith("SELECT") for query in made)

    add_one_of_each()
    few = queries()
    add_one_of_each()
    add_one_of_each()
    assert len(waiting(api)) == 9
    assert queries() == few
