"""The design aids in the browser, the API and the terminal. Who may use them is tested with every other route."""

import json
import re

import pytest
from django.urls import reverse
from jsonschema import Draft202012Validator
from playwright.sync_api import expect
from rest_framework.test import APIClient

import losses
from config.cli import main
from projects.members.documents import save_member
from projects.members.shared import save_layout, save_section
from reports.charts.design_aids import variation_charts
from tests.losses.studies.members import beam, duct, released, strands

#: 1700 exp(0.04) / 2790 is 0.63418.
ASKED = {"required": "1700", "by": "jacking", "place": "governing", "only": 0}


def shown(client, member):
    return re.search(r'name="shown" value="(\w+)"', client.get(address("force", member)).text)[1]


def address(part, member, **changes):
    return reverse(f"member-{part}", args=[member.pk], query=ASKED | changes)


def test_strands_are_found_and_applied_in_the_browser(signed_in_page, project):
    member, page = save_member(project, beam(strands())), signed_in_page
    page.goto(reverse("member-detail", args=[member.pk]))
    page.locator("#member-tabs summary").click()
    page.get_by_role("link", name="Find the force").click()
    page.get_by_label("What leaves a required effective force").check()
    page.get_by_label("Required effective force (kN)").fill(f"{released(13) - 1:.0f}")
    page.get_by_label("Find the", exact=True).select_option("strands")
    page.get_by_role("button", name="Find", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("With 13 strands")
    page.get_by_role("button", name="Apply to the member").click()
    expect(page.get_by_text("Applied.")).to_be_visible()
    member.refresh_from_db()
    assert (member.version, member.document["tendons"][0]["count"]) == (2, 13)


def test_an_answer_for_a_member_that_has_changed_is_not_applied(signed_in, project):
    member = save_member(project, beam(duct()))
    mark = shown(signed_in, member)
    save_member(project, beam(duct(count=11)), member=member)
    reply = signed_in.post(address("force-apply", member), {"shown": mark})
    assert reply.status_code == 409
    assert "nothing was applied" in reply.text
    member.refresh_from_db()
    assert member.document["tendons"] == [duct(count=11)]


def test_applying_leaves_a_shared_layout_alone_and_keeps_a_shared_section(signed_in, project):
    layout = save_layout(project, "L", [duct()])
    section = save_section(project, "S", beam()["section"])
    member = save_member(project, beam(), layout=layout, section=section)
    signed_in.post(address("force-apply", member), {"shown": shown(signed_in, member)})
    member.refresh_from_db()
    layout.refresh_from_db()
    assert (member.layout, member.section, layout.tendons) == (None, section, [duct()])
    assert member.document["tendons"] == [duct(jacking_stress=0.6342)]


def test_a_force_out_of_reach_cannot_be_applied_and_a_fault_keeps_what_was_typed(signed_in, project):
    member = save_member(project, beam(duct(name="<i>A</i>")))
    page = signed_in.get(address("force", member, required="9000")).text
    assert "Not reached" in page
    assert "Apply to" not in page
    assert "<i>" not in page
    page = signed_in.get(address("force", member, place="station", at="25")).text
    assert "Give 20 m or less" in page
    assert 'value="1700"' in page


@pytest.mark.parametrize("aid", ["force", "vary"])
def test_a_draft_says_what_to_mend(signed_in, project, aid):
    assert "cannot be calculated yet" in signed_in.get(address(aid, save_member(project, {}))).text


def test_an_input_is_chosen_by_its_label_and_a_refused_value_has_its_reason(signed_in_page):
    page = signed_in_page
    page.goto(reverse("example-detail", args=["aci-318-double-tee"]))
    page.locator("#member-tabs summary").click()
    page.get_by_role("link", name="Vary an input").click()
    page.get_by_label("Input", exact=True).select_option(label="Humidity (%): 75")
    for label, text in (("From", "75"), ("To", "105"), ("Points", "3")):
        page.get_by_label(label, exact=True).fill(text)
    page.get_by_role("button", name="Plot").click()
    expect(page.locator("#refused")).to_contain_text("At 105: Give a number from 0 to 100")
    expect(page.locator(".compared-chart svg")).to_have_count(2)
    expect(page.locator("tbody tr").first).to_contain_text("20.83")  # the published total


def test_a_point_between_gaps_is_still_drawn():
    data = losses.vary(beam(duct()), "tendons[0].friction.mu", -1, 2, 3).to_dict()
    assert [y is None for y in variation_charts(data)[1].series[0].y] == [True, False, False, True]


def test_the_api_answers_as_its_schema_says(user):
    api = APIClient()
    api.force_authenticate(user)
    schema, document = api.get("/api/v1/schema/").json(), beam(duct())
    for route, body, name in (
        ("find-force/", {"document": document, "required": "1700 kN"}, "FoundForce"),
        ("vary/", {"document": document, "path": "tendons[0].count", "start": 0, "stop": 2}, "Variation"),
        ("vary/inputs/", document, "NumericInputs"),
    ):
        reply = api.post(f"/api/v1/{route}", body, format="json")
        assert reply.status_code == 200
        described = {"$ref": f"#/components/schemas/{name}", "components": schema["components"]}
        Draft202012Validator(described).validate(reply.json())
        for faulty in ([], {"document": document}, body | {"other": 1}):
            assert api.post(f"/api/v1/{route}", faulty, format="json").status_code == 400


def test_the_commands_print_the_answer_and_tell_a_force_out_of_reach_by_their_status(tmp_path, capsys):
    file = tmp_path / "beam.json"
    file.write_text(json.dumps(beam(duct())))
    for arguments, status, text in (
        (["find-force", "1700 kN"], 0, "0.7 > 0.6342"),
        (["find-force", "9 MN", "--json"], 3, '"reached": false'),
        (["find-force", "9"], 2, ""),
        (["vary"], 0, "tendons[0].friction.mu"),
        (["vary", "tendons[0].count", "--from", "0", "--to", "2"], 0, "Refused values"),
    ):
        assert main([arguments[0], str(file), *arguments[1:]]) == status
        assert text in capsys.readouterr().out
