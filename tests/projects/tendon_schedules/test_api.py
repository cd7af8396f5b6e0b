"""Tendon schedules through the API."""

import pytest
from jsonschema import validate

import losses
from losses.tendon_schedule import calculate_schedule
from projects.jobs import sizes
from tests.working import work

URL = "/api/v1/tendon-schedules/"


def test_from_a_table_to_the_working_of_a_mark(api, project, document):
    text = "Mark\tQty\tSpans (m)\tLow (mm)\tHigh (mm)\tEnds\nA\t4\t3 x 8\t35\t190\t2\n"
    read = api.post(f"{URL}read-table/", {"text": text}, format="json").json()
    assert '"2" is read as' in read["notes"][0]
    document["marks"] = read["marks"]
    validate(document, api.get(f"{URL}schema/").json())

    made = api.post(URL, {"project": project.pk, "document": document}, format="json")
    started = api.post(f"{URL}{made.json()['id']}/runs/")
    assert (made.status_code, started.status_code, started.json()["summary"]["tendons"]) == (201, 201, 4)
    run = started["Location"]
    result = api.get(f"{run}result/").json()
    assert result == api.post(f"{URL}calculate/", document, format="json").json()
    assert api.get(f"{run}marks/0/").json()["mark"]["ends"] == result["marks"][0]["ends"]
    assert losses.validate(api.get(f"{run}marks/0/document/").json()) == []
    assert api.get(f"{run}marks/1/").status_code == 404
    assert api.get(f"{run}result.xlsx").content.startswith(b"PK")


def test_a_list_is_printed_without_storing_anything(api, project, document):
    assert api.post(f"{URL}calculate/sheet.pdf?project=Quay", document, format="json").content.startswith(b"%PDF")
    assert not project.members.exists()


def test_a_save_over_a_colleagues_is_refused(api, colleague_api, floor, document):
    address = f"{URL}{floor.pk}/"
    assert colleague_api.patch(address, {"document": document | {"humidity": 70}}, format="json")["ETag"] == '"2"'
    assert api.patch(address, {"name": "Mine", "version": 1}, format="json").status_code == 409
    assert api.delete(address, headers={"If-Match": '"1"'}).status_code == 412
    assert api.patch(address, {"name": "Mine", "version": 2}, format="json").json()["document"]["humidity"] == 70


def test_it_is_deleted_and_restored_with_its_runs(api, floor, run):
    assert api.delete(f"{URL}{floor.pk}/").status_code == 204
    assert api.get(f"{URL}runs/").json()["count"] == 0
    assert api.post(f"{URL}{floor.pk}/restore/").status_code == 200
    assert api.get(f"{URL}runs/?tendon_schedule={floor.pk}").json()["results"][0]["id"] == str(run.pk)


def test_members_and_tendon_schedules_keep_to_their_own_routes(api, floor, project):
    member = api.post("/api/v1/members/", {"project": project.pk, "document": {}}, format="json").json()["id"]
    assert [row["id"] for row in api.get(URL).json()["results"]] == [floor.pk]
    assert api.get(f"{URL}{member}/").status_code == api.get(f"/api/v1/members/{floor.pk}/").status_code == 404


@pytest.mark.parametrize("quick", [True, False])
def test_a_problem_names_its_mark_whoever_calculates(api, document, monkeypatch, quick):
    monkeypatch.setattr(sizes, "QUICK_SECONDS", 100 if quick else 0)
    assert api.post(f"{URL}calculate/", document, format="json").json() == calculate_schedule(document).to_dict()
    document["marks"][1]["low"] = "300 mm"
    (problem,) = api.post(f"{URL}calculate/", document, format="json").json()["problems"]
    assert (problem["path"], problem["message"][:20]) == ("marks[1].low", "Mark B6, low points:")


def test_a_long_schedule_goes_to_a_worker(api, floor, monkeypatch):
    monkeypatch.setattr(sizes, "LONG_CALCULATION_SECONDS", 0)
    monkeypatch.setattr("projects.jobs.presence.live_workers", lambda: 1)
    started = api.post(f"{URL}{floor.pk}/runs/")
    assert (started.status_code, api.get(f"{started['Location']}result/").status_code) == (202, 409)
    work(run=floor.runs.get())
    assert api.get(started["Location"]).json()["summary"]["marks"] == 3
