"""A large member is calculated and exported on a worker, and its pages take turns in the web process."""

import io
import json
import uuid

import openpyxl
import pytest
from django.db import connection
from playwright.sync_api import expect

import losses
from harness.large_members import beam, places, positions, tendon
from projects.common import large_requests
from projects.errors import Conflict
from projects.jobs import presence
from projects.members.documents import save_member
from projects.models import AuditEntry, PlacedOrder, Run
from projects.runs.background import queue_run, run_project
from projects.runs.calculation import make_run, run_member
from projects.trash.deletion import delete_member
from tests.working import work

NOT_QUICK = beam(tendons=[tendon()] * 40)


@pytest.fixture
def middling(project):
    return save_member(project, NOT_QUICK, name="Middling")


@pytest.fixture
def every_result_is_large(monkeypatch):
    monkeypatch.setattr(large_requests, "LARGE_RESULT_BYTES", 0)


@pytest.fixture
def no_place_to_wait(monkeypatch):
    monkeypatch.setattr("projects.jobs.waiting.MAX_WAITERS", 0)


@pytest.fixture
def own_turn_in_use(monkeypatch, user):
    monkeypatch.setattr(large_requests, "turns", large_requests.Turns())
    monkeypatch.setattr(large_requests, "MAX_SECONDS_OF_WAITING", 0)
    large_requests.turns.take(user.pk)


def is_told_to_come_back(reply):
    return reply.status_code == 503 and int(reply["Retry-After"]) > 0


def test_calculate_gives_the_engines_result_from_a_worker_unless_the_member_is_quick(api):
    assert api.post("/api/v1/calculate/", beam()).status_code == 200
    assert not PlacedOrder.objects.exists()
    reply = api.post("/api/v1/calculate/", NOT_QUICK)
    assert reply["Content-Type"] == "application/json"
    assert reply.json() == json.loads(json.dumps(losses.calculate(NOT_QUICK).to_dict()))
    assert PlacedOrder.objects.count() == 1


def test_a_fault_that_a_worker_finds_is_refused_by_its_field(api, middling):
    faulty = NOT_QUICK | {"humidity": 500}
    save_member(middling.project, faulty, member=middling)
    for reply in (api.post("/api/v1/calculate/", faulty), api.post(f"/api/v1/members/{middling.pk}/runs/")):
        assert reply.status_code == 400
        assert [problem["path"] for problem in reply.json()["problems"]] == ["humidity"]
    assert not Run.objects.exists()


def test_a_run_that_a_worker_makes_is_still_answered_as_finished(api, middling, user):
    reply = api.post(f"/api/v1/members/{middling.pk}/runs/")
    assert (reply.status_code, reply.json()["status"]) == (201, "finished")
    assert PlacedOrder.objects.count() == 1
    assert len(api.get(f"{reply['Location']}result/").json()["tendons"]) == 40
    assert AuditEntry.objects.get(action="calculated").user == user
    assert api.post(f"/api/v1/members/{middling.pk}/runs/").json()["id"] != reply.json()["id"]


def test_an_order_that_is_done_twice_stores_one_run(member, user):
    arguments = str(uuid.uuid4()), member.pk, user.pk, member.document
    make_run(*arguments)
    make_run(*arguments)
    assert Run.objects.count() == AuditEntry.objects.filter(action="calculated").count() == 1


def test_no_run_is_made_of_a_member_that_was_deleted_while_it_waited(member, user):
    delete_member(member, user=user)
    with pytest.raises(Conflict, match="has been deleted"):
        make_run(str(uuid.uuid4()), member.pk, user.pk, member.document)


def test_with_no_place_to_wait_only_quick_members_are_calculated(api, member, middling, no_place_to_wait):
    assert is_told_to_come_back(api.post("/api/v1/calculate/", NOT_QUICK))
    assert is_told_to_come_back(api.post(f"/api/v1/members/{middling.pk}/runs/"))
    assert api.post(f"/api/v1/members/{member.pk}/runs/").status_code == 201


def test_an_uploaded_member_is_kept_when_the_server_is_too_busy_to_calculate_it(signed_in, project, no_place_to_wait):
    file = io.BytesIO(json.dumps(NOT_QUICK).encode())
    file.name = "member.json"
    reply = signed_in.post(f"/projects/{project.pk}/members/upload/", {"file": file}, follow=True)
    assert "Added, but not calculated" in reply.text
    assert project.members.count() == 1


def test_the_page_queues_a_long_calculation_and_shows_its_progress(signed_in, project):
    member = save_member(project, positions(500, 200))
    presence.announce()
    reply = signed_in.post(f"/members/{member.pk}/calculate/", follow=True)
    assert Run.objects.get().status == "queued"
    assert "Waiting for a worker" in reply.text


def test_the_page_waits_for_a_long_calculation_while_no_worker_lives(signed_in, middling, monkeypatch):
    monkeypatch.setattr("projects.jobs.sizes.LONG_CALCULATION_SECONDS", 0)
    signed_in.post(f"/members/{middling.pk}/calculate/")
    assert Run.objects.get().finished


def test_a_workers_result_is_encoded_before_its_transaction(member, user, monkeypatch):
    depths = []
    dumps = json.dumps

    def watched(value, **options):
        if isinstance(value, dict) and "combined" in value:
            depths.append(len(connection.atomic_blocks))
        return dumps(value, **options)

    queue_run(member, user)
    monkeypatch.setattr(json, "dumps", watched)
    work()
    run_member(member, user)
    assert depths == [len(connection.atomic_blocks)] * 2
    assert [run.result["name"] for run in Run.objects.filter(status="finished")] == [member.name] * 2


@pytest.mark.parametrize("file", ["result.xlsx", "result.csv", "profile.dxf"])
def test_a_file_of_a_large_result_is_written_by_a_worker(api, signed_in, run, file, request):
    assert api.get(f"/api/v1/runs/{run.pk}/{file}").status_code == 200
    assert not PlacedOrder.objects.exists()
    request.getfixturevalue("every_result_is_large")
    assert api.get(f"/api/v1/runs/{run.pk}/{file}").content == signed_in.get(f"/runs/{run.pk}/{file}").content
    assert PlacedOrder.objects.count() == 1


def test_a_workers_files_hold_what_the_requests_own_do(api, run, request):
    def contents():
        book = openpyxl.load_workbook(io.BytesIO(api.get(f"/api/v1/runs/{run.pk}/result.xlsx").content))
        return [list(sheet.values) for sheet in book], api.get(f"/api/v1/runs/{run.pk}/result.csv").content

    own = contents()
    request.getfixturevalue("every_result_is_large")
    assert contents() == own
    refused = api.get(f"/api/v1/runs/{run.pk}/result.csv?table=history")
    assert (refused.status_code, refused.json()["problems"][0]["path"]) == (400, "table")


def test_the_charts_of_a_large_result_come_from_a_worker(api, run, request):
    own = api.get(f"/api/v1/runs/{run.pk}/charts/").json()
    assert "force" in [chart["key"] for chart in own]
    request.getfixturevalue("every_result_is_large")
    assert api.get(f"/api/v1/runs/{run.pk}/charts/").json() == own
    assert PlacedOrder.objects.count() == 1


def test_a_drawing_with_close_supports_waits_for_a_worker(signed_in, run, no_place_to_wait):
    assert is_told_to_come_back(signed_in.get(f"/runs/{run.pk}/profile.dxf?spacing=50 mm"))


def test_a_large_result_is_downloaded_as_it_is_stored(signed_in, run, every_result_is_large):
    reply = signed_in.get(f"/runs/{run.pk}/result.json")
    assert reply.content == json.dumps(run.result).encode()


OF_A_RESULT = [
    *(f"/runs/{{}}/{part}" for part in ("", "working/", "result.json", "export/", "stressing/", "check/", "changes/")),
    *(f"/api/v1/runs/{{}}/{part}" for part in ("result/", "stressing/")),
]


def test_whatever_reads_a_large_result_waits_for_its_turn(signed_in, run, own_turn_in_use, request):
    assert not any(is_told_to_come_back(signed_in.get(address.format(run.pk))) for address in OF_A_RESULT)
    request.getfixturevalue("every_result_is_large")
    assert [each for each in OF_A_RESULT if not is_told_to_come_back(signed_in.get(each.format(run.pk)))] == []
    assert signed_in.get(f"/api/v1/runs/{run.pk}/").status_code == 200


def test_one_persons_turn_does_not_hold_up_another(colleague_client, run, own_turn_in_use, every_result_is_large):
    for _ in range(2):  # the second needs the turn that the first has given back
        assert colleague_client.get(f"/runs/{run.pk}/").status_code == 200


def test_the_pages_of_a_large_document_wait_for_their_turn(signed_in, api, member, project, own_turn_in_use):
    document = beam(report_at=places(1000), tendons=[tendon(500)])
    large = save_member(project, document, name="Large")
    typed = {f"report_at.{place}": "1 m" for place in range(2500)}
    schedule = {"text": "Member,Based on,Humidity (%)\nB2,Large,60\n", "preview": True}
    replies = [
        signed_in.get(f"/members/{large.pk}/"),
        signed_in.get(f"/members/{large.pk}/edit/"),
        signed_in.post(f"/members/{large.pk}/edit/", typed),
        signed_in.post(f"/projects/{project.pk}/members/preview/", typed),
        api.post("/api/v1/preview/", document),
        api.post(f"/api/v1/projects/{project.pk}/schedule/", schedule),
    ]
    assert [is_told_to_come_back(reply) for reply in replies] == [True] * 6
    assert signed_in.get(f"/members/{member.pk}/edit/").status_code == 200
    assert api.patch(f"/api/v1/members/{large.pk}/", {"document": document | {"humidity": 60}}).status_code == 200


def test_a_schedule_that_copies_too_much_is_refused_at_the_row_that_passes_the_limit(api, middling, monkeypatch):
    monkeypatch.setattr("projects.imports.schedules.MAX_VALUES", 2000)  # the member has about 900
    text = "Member,Based on,Humidity (%)\n" + "".join(f"B{number},Middling,60\n" for number in range(5))
    reply = api.post(f"/api/v1/projects/{middling.project_id}/schedule/", {"text": text})
    assert reply.status_code == 400
    assert "down to row 4 hold more than 2,000 values" in reply.json()["problems"][0]["message"]
    assert middling.project.members.count() == 1


def test_calculate_all_reads_no_member_without_samples_in_its_transaction(middling, user, monkeypatch):
    monkeypatch.setattr("losses.calculation.read", lambda document: pytest.fail("The member was read."))
    assert run_project(middling.project, user).runs.get().jobs.count() == 1


def test_the_export_page_saves_the_files_that_a_worker_writes(signed_in_page, run, every_result_is_large):
    signed_in_page.goto(f"/runs/{run.pk}/export/")
    for words, ending in (("workbook", "-result.xlsx"), ("table", "-stations.csv"), ("drawing", "-profile.dxf")):
        with signed_in_page.expect_download() as download:
            signed_in_page.get_by_text(f"Download {words}").click()
        assert download.value.suggested_filename.endswith(ending)
    assert PlacedOrder.objects.count() == 3


def test_a_large_form_that_is_refused_its_turn_keeps_what_was_typed(signed_in_page, member, request, monkeypatch):
    signed_in_page.goto(f"/members/{member.pk}/edit/")
    request.getfixturevalue("own_turn_in_use")
    monkeypatch.setattr(large_requests, "LARGE_DOCUMENT_VALUES", 0)
    signed_in_page.fill("[name=name]", "Typed")
    signed_in_page.get_by_role("button", name="Save", exact=True).click()
    expect(signed_in_page.get_by_text("The server is busy with very large members")).to_be_visible()
    expect(signed_in_page.locator("[name=name]")).to_have_value("Typed")
