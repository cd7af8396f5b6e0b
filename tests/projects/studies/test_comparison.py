"""Compare in the browser, the API and the terminal. Who may see it is tested with every other route."""

import json

import pytest
from django.urls import reverse
from jsonschema import Draft202012Validator
from playwright.sync_api import expect
from rest_framework.test import APIClient

import losses
from config.cli import main
from losses.examples import EXAMPLES
from losses.result.schema import schema_of
from losses.studies.comparison.types import ComparisonResult
from projects.members.documents import save_member
from projects.teams.people import add_person

BEAM = EXAMPLES["post-tensioned-beam"].document


def test_one_click_compares_and_a_method_left_out_leads_to_its_field(signed_in_page, project, document):
    del document["ages"]["final"]
    member = save_member(project, document)
    page = signed_in_page
    page.goto(reverse("member-detail", args=[member.pk]))
    page.get_by_role("link", name="Compare", exact=True).click()
    expect(page.locator("tr.own")).to_contain_text("20.83")  # the published total
    page.locator("#left-out").get_by_role("link", name="Ages › Final").first.click()
    expect(page.locator(":target")).to_have_attribute("name", "ages.final")


def test_a_field_that_only_other_methods_need_is_shown_by_its_link(signed_in_page, project):
    member = save_member(project, BEAM | {"method": {"name": "immediate"}, "humidity": None})
    signed_in_page.goto(reverse("member-compare", args=[member.pk]))
    signed_in_page.locator("#left-out").get_by_role("link", name="Humidity").first.click()
    expect(signed_in_page.locator('[name="humidity"]')).to_be_focused()


def test_a_run_is_compared_as_it_was_calculated(signed_in, run, document):
    assert reverse("run-compare", args=[run.pk]) in signed_in.get(reverse("run-detail", args=[run.pk])).text
    run.member.document = document | {"humidity": 40}
    run.member.save()
    page = signed_in.get(reverse("run-compare", args=[run.pk])).text
    assert "20.83" in page
    assert "Out of date" in page


def test_a_draft_says_what_to_mend_and_has_no_sheet(signed_in, project):
    draft = save_member(project, {"name": "<i>B1</i>", "units": "si"})
    page = signed_in.get(reverse("member-compare-sheet", args=[draft.pk]), follow=True).text
    assert "cannot be compared yet" in page
    assert "#f-length" in page
    assert "<i>B1" not in page


def test_the_api_answers_as_its_schema_says(user, document):
    api = APIClient()
    api.force_authenticate(user)
    schema = schema_of(ComparisonResult)
    for sent in (document, BEAM | {"given": {"fcir": "6 MPa"}}):
        reply = api.post("/api/v1/compare/", sent, format="json").json()
        assert reply == losses.compare(sent).to_dict()
        Draft202012Validator(schema).validate(reply)
        assert set(reply["methods"][0]) == set(schema["properties"]["methods"]["items"]["properties"])
    refused = api.post("/api/v1/compare/", document | {"length": "48"}, format="json")
    assert (refused.status_code, refused.json()["problems"][0]["path"]) == (400, "length")
    assert api.post("/api/v1/compare/sheet.pdf", document, format="json").content.startswith(b"%PDF")


def test_the_command_prints_a_table_or_json_and_writes_a_sheet(tmp_path, document, capsys):
    file, sheet = tmp_path / "tee.json", tmp_path / "tee.pdf"
    del document["ages"]["final"]
    file.write_text(json.dumps(document))
    assert main(["compare", str(file)]) == 0
    text = capsys.readouterr().out
    assert "20.83" in text
    assert "ages.final" in text.partition("Left out")[2]
    assert main(["compare", str(file), "--json", "--pdf", str(sheet)]) == 0
    assert json.loads(capsys.readouterr().out) == losses.compare(document).to_dict()
    assert sheet.read_bytes().startswith(b"%PDF")
    file.write_text("{}")
    assert main(["compare", str(file)]) == 2


@pytest.mark.parametrize(("role", "offered"), [("engineer", True), ("viewer", False)])
def test_edit_is_offered_only_to_those_who_may(client, outsider, member, role, offered):
    add_person(member.project, outsider.username, role)
    client.force_login(outsider)
    page = client.get(reverse("member-compare", args=[member.pk]))
    assert (page.status_code, f"/members/{member.pk}/edit/" in page.text) == (200, offered)


def test_the_sheet_carries_the_projects_job_number_and_client(signed_in, member, monkeypatch):
    monkeypatch.setattr("reports.documents.comparison_sheet.render_pdf", str.encode)
    member.project.job_number = "J-417"
    member.project.client = "Harbour Board"
    member.project.save()
    sheet = signed_in.get(reverse("member-compare-sheet", args=[member.pk])).content.decode()
    assert all(text in sheet for text in ("J-417", "Harbour Board", member.project.name))
