import pytest
from django.urls import reverse

from projects.common import access
from projects.errors import Refusal
from projects.members.documents import save_member
from projects.members.shared import save_section
from projects.models import Status
from projects.runs.background import queue_run
from projects.trash.deletion import delete_member, delete_project, delete_section


def test_a_deleted_member_is_hidden_with_its_runs_until_undone(signed_in, api, project, member, run):
    page = signed_in.post(reverse("member-delete", args=[member.pk]), follow=True)
    undo = reverse("member-restore", args=[member.pk])
    assert f'action="{undo}"' in page.text
    assert page.context["rows"] == []
    assert signed_in.get(reverse("project-list")).context["projects"][0].member_count == 0
    assert api.get(f"/api/v1/runs/{run.pk}/").status_code == 404
    assert api.get("/api/v1/runs/").data["count"] == 0
    assert f'action="{undo}"' in signed_in.get(reverse("project-deleted", args=[project.pk])).text
    assert signed_in.post(undo, follow=True).context["rows"][0].run == run


def test_a_deleted_project_is_hidden_from_all_and_listed_for_its_owner(signed_in, colleague_client, project, member):
    undo = reverse("project-restore", args=[project.pk])
    assert signed_in.post(reverse("project-delete", args=[project.pk]), follow=True).text.count(undo) == 2
    assert undo not in colleague_client.get(reverse("project-list")).text
    assert colleague_client.post(undo).status_code == 403
    assert colleague_client.get(reverse("member-detail", args=[member.pk])).status_code == 404
    signed_in.post(undo)
    assert colleague_client.get(reverse("member-detail", args=[member.pk])).status_code == 200


def test_a_restored_member_brings_back_its_section_and_layout(api, project, sharing):
    addresses = [f"members/{sharing.pk}/", f"sections/{sharing.section_id}/", f"layouts/{sharing.layout_id}/"]
    assert api.delete(f"/api/v1/{addresses[1]}").status_code == 400
    assert [api.delete(f"/api/v1/{address}").status_code for address in addresses] == [204] * 3
    listed = api.get(f"/api/v1/projects/{project.pk}/deleted-items/").data["results"]
    assert [row["kind"] for row in listed] == ["layout", "section", "member"]
    assert {row["deleted_by"] for row in listed} == {"engineer"}
    assert api.post(f"/api/v1/{addresses[0]}restore/").status_code == 200
    assert [api.get(f"/api/v1/{address}").status_code for address in addresses] == [200] * 3


def test_the_api_lists_and_restores_a_project(api, project):
    api.delete(f"/api/v1/projects/{project.pk}/")
    assert [row["id"] for row in api.get("/api/v1/projects/deleted/").data["results"]] == [project.pk]
    assert api.post(f"/api/v1/projects/{project.pk}/restore/").data["name"] == project.name
    assert api.get("/api/v1/projects/").data["count"] == 1


@pytest.mark.parametrize("whole", [False, True])
def test_deleting_cancels_the_runs_under_way(project, member, user, whole):
    run = queue_run(member, user)
    delete_project(project) if whole else delete_member(member)
    run.refresh_from_db()
    assert run.status == Status.CANCELLED


def test_a_section_in_use_goes_only_with_its_project(project):
    section = save_section(project, "S", {})
    save_member(project, {}, name="B1", section=section)
    with pytest.raises(Refusal, match="used by B1"):
        delete_section(section)
    owner = project.people.get()
    delete_project(project)
    assert not access.sections_for(owner).exists()
