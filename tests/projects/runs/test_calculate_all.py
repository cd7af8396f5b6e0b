"""Calculating all members, or one again, strands nothing that rests on a run."""

import io
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from threading import Barrier

import pytest
from django.db import connection
from django.urls import reverse

from projects.checking import reviews
from projects.exports.project_files import import_project, pack
from projects.members.documents import save_member
from projects.models import Review, Run
from projects.runs.background import cancel_run, queue_run, run_project
from projects.runs.calculation import run_member
from projects.site.saving import save_readings
from projects.site.versioned_rows import RowChange
from tests.losses import members


@pytest.fixture
def document():
    return members.member(members.tendon(name="T", jacking_stress="1365 MPa"), name="Beam")


def calculate_all(api, project):
    reply = api.post(f"/api/v1/projects/{project.pk}/runs/")
    assert reply.status_code == 202
    assert api.get(reply["Location"]).json() == reply.json()
    return reply.json()


def ids(reply):
    return [run["id"] for run in reply["runs"]]


def approve(run, user):
    Review.objects.filter(pk=reviews.submit(run, user).pk).update(state="approved")


def read(run, user):
    save_readings(run, user, [RowChange("T", 0, {"left": "140 mm"})])


def test_an_unchanged_member_keeps_its_run_and_is_listed_with_it(api, project, run, document):
    save_member(project, document, name="New")
    reply = calculate_all(api, project)
    assert [each["status"] for each in reply["runs"]] == ["finished", "queued"]
    assert reply["kept"] == [ids(reply)[0]] == [str(run.pk)]
    assert (reply["status"], reply["progress"], Run.objects.count()) == ("running", 0.5, 2)


def test_with_nothing_to_do_it_has_finished_at_once_and_says_so(api, signed_in, project, run):
    assert calculate_all(api, project)["status"] == "finished"
    page = signed_in.post(reverse("project-calculate", args=[project.pk]), follow=True).text
    assert "1 member is unchanged and keeps its run" in page
    assert reverse("run-detail", args=[run.pk]) in page
    assert Run.objects.count() == 1


@pytest.mark.parametrize("change", ["member", "section", "engine", "later engine"])
def test_a_run_that_no_longer_stands_is_not_kept(api, project, user, sharing, change):
    run = run_member(sharing, user)
    if change == "member":
        api.patch(f"/api/v1/members/{sharing.pk}/", {"document": sharing.document | {"humidity": 41}})
    elif change == "section":
        definition = {"shape": "rectangle", "width": "500 mm", "depth": "1300 mm"}
        api.patch(f"/api/v1/sections/{sharing.section_id}/", {"definition": definition})
    else:
        Run.objects.update(engine_version="0.1.0" if change == "engine" else "99.0")
    reply = calculate_all(api, project)
    assert (reply["kept"], reply["status"]) == ([], "queued")
    assert str(run.pk) not in ids(reply)


def test_an_imported_run_is_not_kept(api, project, user, run):
    reply = calculate_all(api, import_project(user, io.BytesIO(pack(project))))
    assert (reply["kept"], reply["status"]) == ([], "queued")


def test_a_run_under_way_is_not_queued_twice(api, project, member):
    first, second = calculate_all(api, project), calculate_all(api, project)
    assert ids(first) == ids(second) == second["kept"]
    assert api.post(f"/api/v1/project-runs/{second['id']}/cancel/").data["status"] == "cancelled"
    assert api.post(f"/api/v1/project-runs/{second['id']}/retry/").data["status"] == "queued"
    assert Run.objects.count() == 1


def test_two_requests_at_once_queue_one_run(transactional_db, project, member, user):
    together = Barrier(2)

    def press(_):
        with closing(connection):
            together.wait()
            return run_project(project, user)

    with ThreadPoolExecutor(2) as pool:
        assert len(set(pool.map(press, range(2)))) == 2
    assert Run.objects.count() == 1


def test_cancelling_leaves_the_run_that_a_colleague_started(api, project, member, colleague):
    theirs = queue_run(member, colleague)
    reply = calculate_all(api, project)
    assert ids(reply) == [str(theirs.pk)]
    assert api.post(f"/api/v1/project-runs/{reply['id']}/cancel/").data["status"] == "queued"


def test_a_run_of_another_input_or_a_cancelled_one_does_not_count(api, project, member, user, document):
    stale = queue_run(member, user)
    member = save_member(project, document | {"humidity": 41}, member=member)
    cancel_run(queue_run(member, user))
    reply = calculate_all(api, project)
    assert (reply["kept"], Run.objects.count()) == ([], 3)
    assert str(stale.pk) not in ids(reply)


@pytest.mark.parametrize("rest_on", [approve, read])
def test_calculating_again_hides_nothing(api, signed_in, project, member, run, user, rest_on):
    rest_on(run, user)
    again = api.post(f"/api/v1/members/{member.pk}/runs/")
    assert (again.status_code, Run.objects.count()) == (201, 2)
    assert api.get(f"/api/v1/projects/{project.pk}/overview/").data["results"][0]["run"]["id"] == str(run.pk)
    address = reverse("run-detail", args=[run.pk])
    assert f'href="{address}">See the result' in signed_in.get(reverse("member-detail", args=[member.pk])).text
    assert f'href="{address}"' in signed_in.get(reverse("run-detail", args=[again.data["id"]])).text
    assert ids(calculate_all(api, project)) == [str(run.pk)]


def test_an_approval_shows_while_the_same_input_is_calculated_again(signed_in, project, member, run, user):
    approve(run, user)
    queue_run(member, user)
    assert ">Approved</span>" in signed_in.get(reverse("project-detail", args=[project.pk])).text
