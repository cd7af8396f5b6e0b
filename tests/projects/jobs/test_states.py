"""A run's life, with the worker's part played in this process."""

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone
from rest_framework.test import APIClient

import losses
from losses.examples import EXAMPLES
from projects.jobs import kinds, presence, queue, states, sweeper
from projects.members.documents import copy_member, save_member
from projects.models import Job, Run, Worker
from projects.runs.background import cancel_run, fits_a_request, queue_run, retry_run
from projects.runs.calculation import run_member
from projects.trash.deletion import delete_member
from tests.working import claim, work


@pytest.fixture
def api(user):
    client = APIClient()
    client.force_authenticate(user)
    return client


@pytest.fixture
def queued(project, user, girder):
    return run_member(save_member(project, girder(20)), user)


def fresh(run):
    return Run.objects.get(pk=run.pk)


def ago(**time):
    return timezone.now() - timedelta(**time)


def test_a_time_step_member_answers_202_and_a_draft_400(api, project, girder):
    reply = api.post(f"/api/v1/members/{save_member(project, girder()).pk}/runs/")
    assert (reply.status_code, reply.data["status"], reply.data["summary"]) == (202, "queued", None)
    work(run=reply.data["id"])
    state = api.get(reply["Location"]).data
    assert (state["status"], state["progress"], state["summary"]["method"]) == ("finished", 1, "time-step")
    draft = save_member(project, girder() | {"length": "long"})
    assert api.post(f"/api/v1/members/{draft.pk}/runs/").status_code == 400
    assert [api.get(f"/api/v1/runs/?status={status}").data["count"] for status in ("finished", "queued")] == [1, 0]


@pytest.mark.parametrize("status", ["queued", "running", "failed", "cancelled"])
def test_every_page_and_route_copes_with_an_unfinished_run(api, signed_in, queued, project, status):
    Run.objects.update(status=status)
    for part in ("result/", "charts/", "sheet.pdf"):
        reply = api.get(f"/api/v1/runs/{queued.pk}/{part}")
        assert (reply.status_code, status in reply.data["problems"][0]["message"]) == (409, True)
    for part in ("chart", "working", "sheet", "json"):
        assert signed_in.get(reverse(f"run-{part}", args=[queued.pk])).url == reverse("run-detail", args=[queued.pk])
    for route, key in (("run", queued.pk), ("member", queued.member_id), ("project", project.pk)):
        text = signed_in.get(reverse(f"{route}-detail", args=[key])).text
        assert status in text.lower()
        assert ">Pass<" not in text


def test_an_earlier_result_stays_in_the_projects_table(signed_in, run, project, user):
    cancel_run(queue_run(run.member, user))
    text = signed_in.get(reverse("project-detail", args=[project.pk])).text
    assert reverse("run-detail", args=[run.pk]) in text
    assert "Cancelled" in text


def test_a_finished_run_cannot_be_changed(api, queued):
    work(run=queued.pk)
    before = Run.objects.values().get()
    assert {api.post(f"/api/v1/runs/{queued.pk}/{verb}/").status_code for verb in ("cancel", "retry")} == {409}
    assert not states.fail(queued.pk, [])
    work(run=queued.pk)
    sweeper.sweep()
    assert Run.objects.values().get() == before


def test_a_retry_keeps_the_input_and_disowns_the_earlier_worker(api, queued, girder):
    earlier = claim()
    assert claim() is None  # the last job waits for the batch
    assert api.post(f"/api/v1/runs/{queued.pk}/cancel/").data["status"] == "cancelled"
    save_member(queued.member.project, girder(30), member=queued.member)
    assert [api.post(f"/api/v1/runs/{queued.pk}/retry/").status_code for _ in range(2)] == [202, 202]
    claim()
    assert not states.fail(queued.pk, [], queue.leased(earlier))
    assert (fresh(queued).document, Job.objects.count()) == (girder(20), 2)


@pytest.mark.parametrize("stop", [cancel_run, lambda run: delete_member(run.member)])
def test_a_worker_learns_at_its_next_beat_that_the_run_has_gone(queued, stop):
    job = claim()
    assert kinds.beat(job, 0.5, "")
    assert (fresh(queued).status, fresh(queued).progress) == ("running", 0.25)
    stop(queued)
    assert not kinds.beat(job, 0.6, "")
    kinds.perform(job, lambda *progress: None)
    assert not Run.objects.exclude(status="cancelled")


def test_a_fault_in_the_engine_fails_the_run_and_a_retry_finishes_it(queued, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(losses, "sample_batch", lambda *_, **__: 1 / 0)
        work(run=queued.pk)
    assert "ZeroDivisionError" in fresh(queued).problems[0]["message"]
    retry_run(queued)
    work(run=queued.pk)
    assert (fresh(queued).status, fresh(queued).problems) == ("finished", [])


def test_a_worker_of_another_version_refuses_the_run(queued):
    Run.objects.update(engine_version="0.0.1")
    work(run=queued.pk)
    assert "engine 0.0.1" in fresh(queued).problems[0]["message"]


def test_a_job_that_kills_three_workers_fails_its_run(queued):
    for _ in range(3):
        assert fresh(queued).under_way
        claim()
        sweeper.sweep()
        assert claim() is None  # a live worker keeps its job
        Job.objects.update(heartbeat_at=ago(minutes=1))
        sweeper.sweep()
    assert "stopped 3 times" in fresh(queued).problems[0]["message"]


def test_a_job_that_never_ends_fails_its_run(queued):
    claim()
    Job.objects.update(claimed_at=ago(minutes=61))
    sweeper.sweep()
    assert "more than an hour" in fresh(queued).problems[0]["message"]


def test_a_run_waits_for_a_busy_worker_but_not_for_none(queued):
    Run.objects.update(queued_at=ago(minutes=11))
    presence.announce()
    for silence, status in ((1, "queued"), (11, "failed")):
        Worker.objects.update(seen_at=ago(minutes=silence))
        sweeper.give_up_without_workers()
        assert fresh(queued).status == status
    assert "tendonbook worker" in fresh(queued).problems[0]["message"]


def test_a_projects_run_is_cancelled_and_retried_without_its_finished_runs(api, project, member):
    copy_member(member)
    started = api.post(f"/api/v1/projects/{project.pk}/runs/")
    work(run=started.data["runs"][0]["id"])
    for verb, status, other in (("cancel", "cancelled", "cancelled"), ("retry", "running", "queued")):
        reply = api.post(f"{started['Location']}{verb}/").data
        assert [reply["status"], *(run["status"] for run in reply["runs"])] == [status, "finished", other]
    assert reply["progress"] == 0.5


@pytest.mark.parametrize("route", ["calculate/", "calculate/sheet.pdf"])
def test_a_large_sampling_is_refused_in_a_request(api, girder, route):
    for document in (girder(20_001), girder(1000, steps=201)):
        (problem,) = api.post(f"/api/v1/{route}", document).data["problems"]
        assert (problem["path"], "/runs/" in problem["message"]) == ("method.uncertainty.samples", True)


def test_a_small_sampling_is_answered_at_once(api, girder):
    assert api.post("/api/v1/calculate/", girder(20)).json()["uncertainty"]["samples"] == 20
    assert all(fits_a_request(example.document) for example in EXAMPLES.values())


def test_a_comparison_draws_no_samples_so_none_are_too_many(api, girder):
    reply = api.post("/api/v1/compare/", girder(50_000))
    assert (reply.status_code, reply.data) == (200, losses.compare(girder()).to_dict())
