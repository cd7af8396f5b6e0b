"""Which run speaks for a member when runs overtake one another, fail or were imported."""

import io

import pytest
from django.urls import reverse

from projects.exports import project_files
from projects.jobs import states
from projects.members.documents import save_member
from projects.overview.member_states import states_of
from projects.runs.background import queue_run, run_project
from projects.runs.calculation import run_member
from projects.site.saving import save_readings
from projects.site.versioned_rows import RowChange
from tests.losses import members
from tests.working import work

pytestmark = pytest.mark.usefixtures("blank_pdfs")


def imported_member(project, user):
    return project_files.import_project(user, io.BytesIO(project_files.pack(project))).members.get()


def test_calculate_all_does_not_keep_a_run_that_a_later_one_has_overtaken(project, member, user, document):
    queue_run(member, user)
    run_member(save_member(project, document | {"humidity": 41}, member=member), user)
    member = save_member(project, document, member=member)
    run_project(project, user)
    work()
    assert not states_of([member])[0].out_of_date


def test_an_imported_run_does_not_come_back_when_a_later_run_is_cancelled(project, run, user):
    member = imported_member(project, user)
    states.fail(queue_run(member, user).pk, [])
    states.cancel(queue_run(member, user).pk)
    assert states_of([member])[0].run is None


def test_readings_from_a_file_are_marked_and_its_passes_give_way_to_readings_taken_here(project, user, signed_in):
    document = members.member(members.tendon(name="T", number=2, jacking_stress="1365 MPa"), name="Beam")
    save_readings(run_member(save_member(project, document), user), user, [RowChange("T #1", 0, {"left": "140 mm"})])
    member = imported_member(project, user)
    address = reverse("project-detail", args=[member.project_id])
    run = run_member(member, user)
    assert "On site: 1 passed (imported)" in signed_in.get(address).text
    save_readings(run, user, [RowChange("T #2", 0, {"left": "140 mm"})])
    assert "On site: 1 passed</a>" in signed_in.get(address).text
