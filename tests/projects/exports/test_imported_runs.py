"""A run made here outranks whatever a project file brought."""

import io
from datetime import UTC, datetime, timedelta
from importlib import import_module

import pytest
from django.apps import apps
from django.contrib.auth.models import User
from django.urls import reverse
from django.utils import timezone

from projects.checking import reviews, revisions
from projects.exports import project_files
from projects.models import Review, Run
from projects.overview import project_pdf
from projects.overview.member_states import states_of
from projects.runs.background import queue_run, run_project
from projects.runs.calculation import run_member
from projects.teams.people import add_person

pytestmark = pytest.mark.usefixtures("blank_pdfs")

FUTURE = datetime(2999, 1, 1, tzinfo=UTC)


def with_checker(project):
    checker = User.objects.get_or_create(username="checker")[0]
    add_person(project, "checker", "checker")
    return checker


@pytest.fixture(params=["honest dates", "dates and revision in the future"])
def imported(request, user, run):
    """An imported, approved run of today's engine, whose file doubles the true force."""
    reviews.submit(run, user)
    reviews.approve(run, with_checker(run.member.project))
    final = run.result["combined"]["force"]["final"]
    final[:] = [2 * force for force in final]
    Run.objects.update(result=run.result)
    if "future" in request.param:
        Run.objects.update(created_at=FUTURE)
        Review.objects.update(revision=1_000_000, submitted_at=FUTURE, decided_at=FUTURE)
    project = project_files.import_project(user, io.BytesIO(project_files.pack(run.member.project)))
    return Run.objects.get(member__project=project)


def test_the_overview_shows_the_run_made_here(imported, user, api, signed_in):
    member = imported.member
    assert states_of([member])[0].state == "Approved (imported)"
    here = run_member(member, user)
    assert imported.summary["least_force"] == 2 * here.summary["least_force"]

    (row,) = api.get(f"/api/v1/projects/{member.project_id}/overview/").data["results"]
    assert (row["run"]["id"], row["state"], row["approved"]) == (str(here.pk), "Not checked", None)
    assert "(imported)" not in signed_in.get(reverse("project-detail", args=[member.project_id])).text


def test_the_project_pdf_lists_the_run_made_here(imported, user):
    here = run_member(imported.member, user)
    pdf_job = project_pdf.start(imported.member.project, user)
    assert [(entry["state"], entry["summary"]) for entry in pdf_job.contents] == [("Not checked", here.summary)]


def test_the_member_and_its_lists_lead_with_the_run_made_here(imported, user, api, signed_in):
    here = run_member(imported.member, user)
    page = signed_in.get(reverse("member-detail", args=[imported.member_id])).context
    assert (page["latest"], page["approved"], list(page["runs"])) == (here, None, [here, imported])
    listed = api.get(f"/api/v1/runs/?member={imported.member_id}").data["results"]
    assert [row["id"] for row in listed] == [str(here.pk), str(imported.pk)]


def test_the_imported_run_points_to_the_one_made_here(imported, user, signed_in):
    here = run_member(imported.member, user)
    page = signed_in.get(reverse("run-detail", args=[imported.pk])).text
    assert f'<a href="{reverse("run-detail", args=[here.pk])}">the run made here</a>' in page


def test_a_run_is_set_beside_an_imported_one_only_when_there_is_no_other(imported, user):
    first = run_member(imported.member, user)
    second = run_member(imported.member, user)
    assert [revisions.previous(run) for run in (imported, first, second)] == [None, imported, first]
    reviews.submit(second, user)
    assert revisions.previous(second) == first


def test_an_approval_here_supersedes_the_imported_one(imported, user):
    here = run_member(imported.member, user)
    reviews.submit(here, user)
    reviews.approve(here, with_checker(imported.member.project))
    assert reviews.states([here, imported]) == {here.pk: "Approved", imported.pk: "Superseded (imported)"}
    assert states_of([imported.member])[0].approved == here


def test_a_run_that_failed_here_takes_the_files_figures_off_the_overview(imported, user):
    Run.objects.filter(pk=queue_run(imported.member, user).pk).update(status="failed")
    (row,) = states_of([imported.member])
    assert (row.state, row.summary, row.approved) == ("Failed", None, None)


def test_calculating_all_does_not_take_an_imported_run_as_done(imported, user):
    run_project(imported.member.project, user)
    assert Run.objects.filter(member=imported.member, created_by=user).count() == 1


def three_runs_dated_ahead(runs):
    for days, run in enumerate(runs):
        Run.objects.filter(pk=run.pk).update(created_at=FUTURE + timedelta(days), engine_version=f"0.0.{days}")


def test_times_ahead_of_the_import_keep_their_order(user, member):
    three_runs_dated_ahead([run_member(member, user) for _ in range(3)])
    project = project_files.import_project(user, io.BytesIO(project_files.pack(member.project)))
    runs = Run.objects.filter(member__project=project, created_at__lt=timezone.now())
    assert [run.engine_version for run in runs] == ["0.0.2", "0.0.1", "0.0.0"]
    assert "3 of its times lay in the future" in project.audit_entries.first().detail


def test_the_migration_brings_back_the_runs_of_earlier_imports(user, member):
    for _ in range(3):
        run_member(member, user)
    project = project_files.import_project(user, io.BytesIO(project_files.pack(member.project)))
    runs = Run.objects.filter(member__project=project)
    three_runs_dated_ahead(list(runs))
    here = run_member(project.members.get(), user)
    import_module("projects.migrations.0015_project_imports").date_imported_runs_no_later_than_their_import(apps, None)
    assert [run.engine_version for run in runs.all()] == [here.engine_version, "0.0.2", "0.0.1", "0.0.0"]
