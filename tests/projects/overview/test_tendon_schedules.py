"""A tendon schedule lives in a project as a member does, and a program written for members never meets one."""

import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from pypdf import PdfReader

from losses.tendon_schedule import EXAMPLE, calculate_schedule
from projects.errors import Refusal
from projects.imports.schedule_import import preview_schedule
from projects.members.documents import save_member
from projects.members.shared import save_section
from projects.models import Member, MemberKind, Run
from projects.overview import project_pdf
from projects.runs.background import cancel_run, queue_run, retry_run
from projects.runs.calculation import run_member
from projects.spreadsheets.options import ImportOptions
from tests.projects.small_floor import floor_document, floor_run, issue, save_floor
from tests.working import work


@pytest.fixture
def floor(project, user):
    return save_floor(project, user)


def page_of(client, route, *args):
    return " ".join(client.get(reverse(route, args=args)).text.split())


def test_a_kind_never_changes(project, floor, member, document):
    assert save_member(project, floor_document(humidity=60), member=floor).is_tendon_schedule
    with pytest.raises(Refusal, match="is a tendon schedule, and stays one"):
        save_member(project, document, member=floor, kind=MemberKind.MEMBER)
    with pytest.raises(Refusal, match="is a member, and stays one"):
        save_member(project, floor_document(), member=member, kind=MemberKind.TENDON_SCHEDULE)
    with pytest.raises(Refusal, match="cannot use a shared section"):
        save_member(project, floor_document(), member=floor, section=save_section(project, "Tee", {}))


def test_a_request_a_child_process_and_a_worker_give_the_same_list(project, user):
    whole = save_floor(project, marks=EXAMPLE["marks"])
    waited = run_member(whole, user)
    queued = queue_run(whole, user)
    cancel_run(queued)
    retry_run(queued)
    work()
    expected = calculate_schedule(whole.document).to_dict()
    assert [Run.objects.get(pk=run.pk).result for run in (waited, queued)] == [expected, expected]


def test_the_projects_page_has_its_own_table_of_them(signed_in, project, user, floor, blank_pdfs):
    assert "Not calculated" in page_of(signed_in, "project-detail", project.pk)
    issue(run_member(floor, user))
    page = page_of(signed_in, "project-detail", project.pk)
    assert "<h2>Members</h2>" not in page and "No members yet" not in page and "Calculate all" in page
    assert '"Marks">4</td>' in page and '"Tendons">27</td>' in page and ">Approved<" in page  # 7 + 8 + 9 + 3
    save_member(project, floor_document(marks=[]), member=floor)
    page = page_of(signed_in, "project-detail", project.pk)
    assert "Passed before the edit" in page and ">Draft<" in page
    listed = signed_in.get("/").context["projects"].get()
    assert (listed.member_count, listed.tendon_schedule_count) == (0, 1)


def test_calculate_all_takes_them_too_and_keeps_their_runs_apart(api, signed_in, project, member, floor):
    save_floor(project, name="Level 4", depth=None)
    started = api.post(f"/api/v1/projects/{project.pk}/runs/").data["id"]
    work()
    reply = api.get(f"/api/v1/project-runs/{started}/").data
    assert [run["member"] for run in reply["runs"]] == [member.pk]
    sound, draft = reply["tendon_schedule_runs"]
    assert (sound["summary"]["marks"], draft["problems"][0]["path"]) == (4, "depth")
    assert (reply["status"], reply["overall_status"], reply["overall_progress"]) == ("finished", "failed", 1)
    assert "4 marks, 27 tendons" in page_of(signed_in, "project-run-detail", started)
    again = api.post(f"/api/v1/projects/{project.pk}/runs/").json()
    assert (again["kept"], again["tendon_schedule_runs_kept"]) == ([reply["runs"][0]["id"]], [sound["id"]])


def test_the_released_lists_leave_them_out(api, project, user, run, blank_pdfs):
    of_floor = floor_run(project, user)
    issue(of_floor)
    for path in ("members", "runs", f"projects/{project.pk}/overview"):
        assert api.get(f"/api/v1/{path}/").data["count"] == 1
    (row,) = api.get(f"/api/v1/projects/{project.pk}/tendon-schedule-overview/").data["results"]
    assert (row["member"], row["state"], row["run"]["summary"]["tendons"]) == (of_floor.member_id, "Approved", 27)


def test_the_projects_pdf_has_the_issued_list(project, user, run, blank_pdfs):
    issue(floor_run(project, user))
    pdf_job = project_pdf.start(project, user)
    work()
    pdf_job.refresh_from_db()
    titles = [item.title for item in PdfReader(io.BytesIO(project_pdf.pdf_of(pdf_job))).outline]
    assert titles == ["Contents", run.member.name, "Level 3"]
    assert "Tendon schedule: 4 marks, 27 tendons" in blank_pdfs[-1]
    assert sum("Elongation list" in page for page in blank_pdfs) == 1


def test_the_trail_names_the_marks_that_an_edit_changed(signed_in, api, project, user, floor):
    b1, b7, *others = floor_document()["marks"]
    save_member(project, floor_document(marks=[b7 | {"quantity": 9}, *others]), member=floor, user=user)
    edit, creation = api.get(f"/api/v1/projects/{project.pk}/trail/", {"member": floor.pk}).data["results"]
    assert [(change["mark"], change["after"]) for change in edit["changes"]] == [("B7", "9"), ("B1", None)]
    assert creation["subject_kind"] == "tendon schedule"
    page = signed_in.get(reverse("project-trail", args=[project.pk]), {"member": floor.pk}).text
    assert "Mark B7 › Quantity: <del>8</del> to <ins>9</ins>" in page


def test_it_is_copied_downloaded_and_uploaded_as_what_it_is(signed_in, project, floor):
    signed_in.post(reverse("member-copy", args=[floor.pk]))
    file = signed_in.get(reverse("member-download", args=[floor.pk])).content
    assert json.loads(file) == floor_document()
    for content in (file, b'{"marks": []}'):
        upload = {"file": SimpleUploadedFile("floor.json", content)}
        assert signed_in.post(reverse("member-upload", args=[project.pk]), upload, follow=True).status_code == 200
    assert list(Member.objects.values_list("kind", flat=True)) == ["tendon-schedule"] * 4
    assert Run.objects.get().summary["marks"] == 4


def test_it_is_deleted_and_restored(signed_in, api, project, floor):
    undo = reverse("tendon-schedule-restore", args=[floor.pk])
    assert undo in signed_in.post(reverse("member-delete", args=[floor.pk]), follow=True).text
    assert "<td>Tendon schedule</td>" in page_of(signed_in, "project-deleted", project.pk)
    (deleted,) = api.get(f"/api/v1/projects/{project.pk}/deleted-items/").data["results"]
    assert api.post(f"/api/v1/members/{floor.pk}/restore/").status_code == 404
    assert api.post(f"/api/v1/{deleted['kind']}s/{floor.pk}/restore/").status_code == 200
    signed_in.post(reverse("member-delete", args=[floor.pk]))
    signed_in.post(undo)
    assert Member.objects.get() == floor


def test_no_form_or_import_takes_it_for_a_member(signed_in, project, member, floor):
    form = page_of(signed_in, "layout-new", project.pk)
    assert member.name in form and floor.name not in form
    with pytest.raises(Refusal, match='No members are called "Level 3"'):
        preview_schedule(project, "member,base\nB9,Level 3\n", ImportOptions())
