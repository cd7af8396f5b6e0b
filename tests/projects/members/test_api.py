import subprocess

import pytest

from projects.members.documents import save_member
from projects.members.shared import save_section
from projects.runs.calculation import run_member
from projects.teams.projects import create_project


def created(response):
    assert response.status_code == 201, response.content
    return response.json()


def paths(response):
    assert response.status_code == 400, response.content
    return [problem["path"] for problem in response.json()["problems"]]


@pytest.mark.usefixtures("summaries_only")
def test_a_whole_job_runs_from_shared_parts_to_the_sheet(api, document):
    whole = dict(document)
    project = created(api.post("/api/v1/projects/", {"name": "Quayside"}))["id"]
    section = created(
        api.post("/api/v1/sections/", {"project": project, "name": "S", "definition": document.pop("section")})
    )
    tendons = document.pop("tendons")
    layout = created(api.post("/api/v1/layouts/", {"project": project, "name": "L", "tendons": tendons}))
    member = created(
        api.post(
            "/api/v1/members/",
            {"project": project, "section": section["id"], "layout": layout["id"], "document": document},
        )
    )
    assert api.get(f"/api/v1/members/{member['id']}/document/").json() == whole

    run = api.post(f"/api/v1/members/{member['id']}/runs/")
    address = run["Location"]
    assert api.get(address).json() == created(run)
    assert api.get(address + "document/").json() == whole
    assert api.get(address + "result/").json() == api.post("/api/v1/calculate/", whole).json()
    assert all(chart["figure"]["data"] for chart in api.get(address + "charts/").json())
    sheet = api.get(address + "sheet.pdf")
    text = subprocess.run(["pdftotext", "-", "-"], input=sheet.content, capture_output=True, check=True).stdout.decode()
    assert "Quayside" in text
    assert run.json()["id"][:8] in text

    assert api.delete(f"/api/v1/projects/{project}/").status_code == 204
    assert api.get(address).status_code == 404


def test_a_draft_is_saved_and_its_problems_come_when_it_is_run(api, project):
    member = created(api.post("/api/v1/members/", {"project": project.pk, "document": {"length": "12"}}))
    assert "length" in paths(api.post(f"/api/v1/members/{member['id']}/runs/"))
    assert api.get("/api/v1/runs/").json()["count"] == 0


def test_a_patch_changes_only_what_it_names(api, member, document):
    reply = api.patch(f"/api/v1/members/{member.pk}/", {"name": "B2"}).json()
    assert reply["document"] == document | {"name": "B2"}
    assert api.patch(f"/api/v1/projects/{member.project_id}/", {"description": "Level 2"}).json()["name"] == "Car park"


def test_what_was_read_can_be_put_back(api, member):
    address = f"/api/v1/members/{member.pk}/"
    stored = api.get(address).json()
    assert api.put(address, stored).json()["document"] == stored["document"]


def test_a_section_sent_beside_a_shared_one_is_not_dropped_in_silence(api, project, document):
    section = save_section(project, "S", document["section"])
    body = {"project": project.pk, "section": section.pk, "document": document}
    assert paths(api.post("/api/v1/members/", body)) == ["document.section"]


def test_a_member_cannot_move_to_another_project(api, member, user):
    other = create_project(user, "Other")
    assert paths(api.patch(f"/api/v1/members/{member.pk}/", {"project": other.pk})) == ["project"]


def test_a_mistyped_key_or_filter_is_refused(api, project):
    assert (
        "description" in api.post("/api/v1/projects/", {"name": "A", "descripton": ""}).json()["problems"][0]["message"]
    )
    assert paths(api.get("/api/v1/members/?projet=1")) == ["projet"]
    assert paths(api.get("/api/v1/runs/?member=first")) == ["member"]


def test_a_run_cannot_be_changed_or_deleted(api, run):
    for send in (api.put, api.patch, api.delete):
        assert send(f"/api/v1/runs/{run.pk}/", {}).status_code == 405


def test_lists_are_filtered_and_paged(api, project, user):
    save_member(create_project(user, "Other"), {}, name="A")
    for name in "BCD":
        save_member(project, {}, name=name)
    first = api.get(f"/api/v1/members/?project={project.pk}&page_size=2").json()
    second = api.get(first["next"]).json()
    assert [member["name"] for member in first["results"] + second["results"]] == ["B", "C", "D"]


def test_listing_runs_loads_no_results(api, run, member, user, django_assert_max_num_queries, no_sweep):
    for _ in range(5):
        run_member(member, user)
    with django_assert_max_num_queries(4) as queries:
        assert api.get("/api/v1/runs/").json()["count"] == 6
    assert not [query for query in queries if '"result"' in query["sql"]]


@pytest.mark.parametrize("pk", ["9" * 40, "abc", "-1", "%00"])
@pytest.mark.parametrize("kind", ["projects", "sections", "layouts", "members", "runs", "tokens"])
def test_something_that_is_no_id_is_not_found(api, kind, pk):
    send = api.get if kind == "runs" else api.delete
    assert send(f"/api/v1/{kind}/{pk}/").status_code == 404
