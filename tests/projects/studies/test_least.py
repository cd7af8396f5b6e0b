"""The least that passes, in the browser, the API and the terminal."""

import json
import math
import re

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from config.cli import main
from projects.members.documents import save_member
from tests.browser.test_accessibility import faults
from tests.losses.studies.members import STRAND, beam, strands
from tests.losses.studies.test_least import least_force, loaded

LEAST = math.ceil(least_force(10) / (STRAND * 0.7 * 1860))
ASKED = {"goal": "passing", "by": "strands", "only": 0}


def test_it_is_the_first_question_and_needs_no_typing(signed_in_page, project):
    member, page = save_member(project, loaded(10)), signed_in_page
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(reverse("member-force", args=[member.pk]))
    expect(page.get_by_label("Required effective force (kN)")).to_be_hidden()
    page.get_by_role("button", name="Find", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text(f"The least that passes: {LEAST} strands")
    expect(page.get_by_role("row", name="One step less")).to_contain_text("Concrete tension in service, bottom")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert faults(page) == []
    page.get_by_role("button", name="Apply to the member").click()
    expect(page.get_by_text("Applied.")).to_be_visible()
    member.refresh_from_db()
    assert (member.version, member.document["tendons"][0]["count"]) == (2, LEAST)


@pytest.mark.parametrize("document", [beam(strands()), loaded(60)], ids=["incomplete", "fails"])
def test_what_does_not_pass_cannot_be_applied(signed_in, project, document):
    member = save_member(project, document)
    page = signed_in.get(reverse("member-force", args=[member.pk], query=ASKED))
    assert "No pass was found" in page.text
    assert "Apply to" not in page.text
    applied = signed_in.post(
        reverse("member-force-apply", args=[member.pk], query=ASKED), {"shown": page.context["shown"]}
    )
    assert applied.status_code == 409


def test_a_field_of_the_other_question_is_kept_and_ignored(signed_in, project):
    member = save_member(project, loaded(10))
    typed = {"required": "much", "place": "station", "at": ""}
    page = signed_in.get(reverse("member-force", args=[member.pk], query=ASKED | typed)).text
    assert f"The least that passes: {LEAST} strands" in page
    assert 'value="much"' in page
    page = signed_in.get(reverse("member-force", args=[member.pk], query=ASKED | {"goal": "force"})).text
    assert re.search('id="id_required_error".*?required', page)


def test_the_api_answers_and_names_a_faulty_argument(api):
    answer = api.post("/api/v1/find-least/", {"document": loaded(10)}, format="json").json()
    assert (answer["reached"], answer["found"]["amount"]) == (True, LEAST)
    refused = api.post("/api/v1/find-least/", {"document": loaded(10), "by": "magic"}, format="json")
    assert (refused.status_code, refused.json()["problems"][0]["path"]) == (400, "by")


@pytest.mark.parametrize(("live", "status", "words"), [(10, 0, f"With {LEAST} strands"), (60, 3, "The nearest is")])
def test_the_command_tells_a_pass_by_its_status(tmp_path, capsys, live, status, words):
    file = tmp_path / "member.json"
    file.write_text(json.dumps(loaded(live)))
    assert main(["find-least", str(file)]) == status
    assert words in capsys.readouterr().out
