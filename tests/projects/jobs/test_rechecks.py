"""Approved runs of an earlier engine, rechecked with today's."""

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

import losses
from losses.version import is_earlier_engine
from projects.checking import reviews
from projects.jobs import rechecks, sweeper
from projects.models import AuditEntry, IssuedSheet, Job, Recheck, Review, Run
from projects.runs.calculation import run_now
from tests import working
from tests.projects.earlier_runs import earlier_run


@pytest.fixture
def work():
    """Sweeps, then acts as a worker until no job is left."""

    def do():
        rechecks.queue_due()
        working.work()

    return do


@pytest.fixture
def girder(project, user):
    return earlier_run(project, user, "Transfer girder", approved=True)


def text_of(client, route, pk):
    return " ".join(client.get(reverse(route, args=[pk])).text.split())


def test_versions_are_compared_by_their_numbers(monkeypatch):
    monkeypatch.setattr("losses.version.__version__", "0.10.0")
    assert [is_earlier_engine(version) for version in ("0.9.1", "0.10.0", "1.0.0", "")] == [True, False, False, True]


def test_the_crew_is_told_of_an_approved_run_that_would_now_fail(signed_in, girder, work):
    assert "CHECK AGAIN" not in text_of(signed_in, "run-stressing", girder.pk)
    work()
    assert "CHECK AGAIN" in text_of(signed_in, "run-stressing", girder.pk)


def test_an_approved_run_that_would_now_fail_is_reported_and_left_as_it_is(signed_in, api, girder, work):
    def stored():
        return [list(model.objects.values()) for model in (Run, Review, IssuedSheet, AuditEntry)]

    before = stored()
    assert "is being rechecked" in text_of(signed_in, "project-detail", girder.member.project_id)
    assert api.get(f"/api/v1/runs/{girder.pk}/").data["recheck"]["state"] == "pending"
    work()
    assert stored() == before
    recheck = api.get(f"/api/v1/runs/{girder.pk}/").data["recheck"]
    assert (recheck["state"], recheck["engine_version"]) == ("fail", losses.__version__)
    assert "1992" in recheck["code"] and any("tension" in reason.lower() for reason in recheck["reasons"])
    pages = {"project-detail": girder.member.project_id, "member-detail": girder.member_id}
    for route, pk in (pages | {"run-detail": girder.pk, "run-check": girder.pk}).items():
        text = text_of(signed_in, route, pk)
        assert "would now fail" in text and "being rechecked" not in text, route
    fingerprint = girder.review.sheet.fingerprint
    assert "would now fail" in signed_in.get(reverse("issued-look-up"), {"fingerprint": fingerprint}).text
    assert api.get(f"/api/v1/issued/{fingerprint}/").data["recheck"] == recheck
    assert "WOULD NOW FAIL" in api.get(f"/api/v1/runs/{girder.pk}/result.csv?table=summary").text


@pytest.mark.parametrize(
    ("name", "changes", "state", "words"),
    [
        ("Sound beam", {}, "pass", "Would now pass"),
        ("No strength", {}, "incomplete", "would now be incomplete"),
        ("Sound beam", {"length": "-1 m"}, "refused", "would now be refused"),
    ],
)
def test_each_other_outcome_has_its_own_words(signed_in, project, user, work, name, changes, state, words):
    earlier_run(project, user, name, approved=True, **changes)
    work()
    recheck = Recheck.objects.get()
    assert (recheck.state, bool(recheck.reasons)) == (state, state != "pass")
    text = text_of(signed_in, "project-detail", project.pk)
    assert "would now fail" not in text.lower()
    assert words in text and ("Look again" in text) == (state != "pass")


def test_the_report_outlasts_a_new_run_and_ends_with_a_later_approval(signed_in, api, user, girder, document, work):
    work()
    girder.member.document = document
    girder.member.save()
    later = run_now(girder.member, user)
    assert "would now fail" in text_of(signed_in, "project-detail", girder.member.project_id)
    (row,) = api.get(f"/api/v1/projects/{girder.member.project_id}/overview/").data["results"]
    assert (row["run"]["id"], row["approved"]["recheck"]["state"]) == (str(later.pk), "fail")
    reviews.submit(later, user)
    Review.objects.filter(run=later).update(state="approved")
    assert "would now" not in text_of(signed_in, "project-detail", girder.member.project_id).lower()


def test_only_approved_runs_of_an_earlier_engine_are_rechecked(api, project, user, run):
    Review.objects.create(run=run, member=run.member, revision=1, state="approved")
    unchecked = earlier_run(project, user, "Sound beam")
    rechecks.queue_due()
    assert not Recheck.objects.exists() and not Job.objects.exists()
    assert [api.get(f"/api/v1/runs/{each.pk}/").data["recheck"] for each in (run, unchecked)] == [None, None]


def test_the_sampling_is_left_out(girder, work, monkeypatch):
    seen = []
    calculate = losses.calculate
    monkeypatch.setattr(losses, "calculate", lambda document: seen.append(document) or calculate(document))
    work()
    assert set(girder.document["method"]) - set(seen[0]["method"]) == {"uncertainty"}


def test_the_finding_of_an_engine_that_has_since_been_replaced_is_not_shown_and_is_made_again(api, girder, work):
    Recheck.objects.create(run=girder, engine_version="0.1.5", state="pass")
    assert api.get(f"/api/v1/runs/{girder.pk}/").data["recheck"]["state"] == "pending"
    work()
    assert Recheck.objects.values_list("engine_version", "state").get() == (losses.__version__, "fail")


def test_every_sweep_finds_the_one_job_of_a_recheck(girder):
    rechecks.queue_due()
    rechecks.queue_due()
    assert Job.objects.count() == 1


@pytest.mark.parametrize(("deaths", "state"), [(1, "fail"), (3, "unknown")])
def test_the_recheck_of_a_dead_worker_goes_to_another_a_few_times(girder, work, deaths, state):
    rechecks.queue_due()
    for _ in range(deaths):
        assert working.claim()
        work()
        assert Recheck.objects.get().state == "pending"
        Job.objects.update(heartbeat_at=timezone.now() - timedelta(minutes=1))
        sweeper.sweep()
    work()
    assert Recheck.objects.get().state == state


def test_a_fault_of_the_engine_is_not_taken_for_a_verdict(signed_in, girder, work, monkeypatch):
    monkeypatch.setattr(losses, "calculate", lambda document: 1 / 0)
    work()
    text = text_of(signed_in, "project-detail", girder.member.project_id)
    assert "could not be rechecked" in text and "ZeroDivisionError" in text
