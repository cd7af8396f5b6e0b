"""A comparison leads with the member's code, and asks for what is missing, wherever it is shown."""

import json
import re

import pytest
from django.urls import reverse
from playwright.sync_api import expect

import losses
from config.cli import main
from losses.examples import EXAMPLES
from projects.members.documents import save_member
from projects.members.shared import save_layout, save_section
from reports.charts.comparison import parts_svg
from reports.documents.comparison_sheet import comparison_html
from reports.tables.comparison import comparison_of
from tests.browser.test_accessibility import faults
from tests.losses.studies.test_supplied import BEAM, TEE, without

DRY = without(BEAM, "humidity")[0]


def page_of(client, member, **query):
    return client.get(reverse("member-compare", args=[member.pk], query=query)).text


@pytest.mark.parametrize(
    ("example", "leading"),
    [
        ("eurocode-beam", ["EN 1992"]),
        ("aashto-bulb-tee", ["AASHTO LRFD refined", "AASHTO LRFD approximate"]),
        ("three-span-box", ["ACI 423", "AASHTO", "AASHTO"]),
    ],
)
def test_the_chosen_method_and_those_of_the_members_code_lead(example, leading):
    data = losses.compare(EXAMPLES[example].document).to_dict()
    shown = comparison_of(data)
    for titles in ([row.title for row in shown.rows], [item.title for item in shown.verdicts]):
        assert all(title.startswith(start) for title, start in zip(titles, leading, strict=False))
    assert shown.rows[len(leading)].heading == "Other methods"
    chart = parts_svg(data)
    assert chart.index(leading[-1]) < chart.index("Other methods") < chart.index("Lump sum")
    forces = [row.cells[-1] for row in shown.rows[: len(leading)]]
    assert {float(end) for end in re.findall(r"[\d.]+", shown.figures[0][1])} == {
        end(map(float, forces)) for end in (min, max)
    }


def test_the_humidity_is_typed_on_the_page_and_then_saved(signed_in_page, project):
    member, page = save_member(project, DRY), signed_in_page
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(reverse("member-compare", args=[member.pk]))
    expect(page.locator("#supply h2")).to_contain_text("Give 1 input to compare")
    page.get_by_label("Relative humidity (%)").fill("65")
    page.get_by_role("button", name="Compare again").click()
    expect(page.locator("#supplied")).to_contain_text("Relative humidity: 65 %")
    expect(page.locator("#left-out")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert faults(page) == []
    member.refresh_from_db()
    assert member.version == 1
    page.get_by_role("button", name="Save to the member").click()
    expect(page.get_by_text("Saved to the member")).to_be_visible()
    expect(page.locator("#supply, #supplied")).to_have_count(0)
    member.refresh_from_db()
    assert (member.version, member.document["humidity"]) == (2, 65)


def test_a_faulty_value_stays_in_its_field_and_the_comparison_stays_too(signed_in, project):
    page = page_of(signed_in, save_member(project, DRY), humidity="<b>wet")
    assert re.search('value="&lt;b&gt;wet".*aria-invalid', page)
    assert "Lump sum" in page
    assert "Supplied for this comparison" not in page
    assert "<b>wet" not in page


def test_the_sheet_says_what_was_supplied(signed_in, project, monkeypatch):
    monkeypatch.setattr("reports.documents.comparison_sheet.render_pdf", str.encode)
    member = save_member(project, without(BEAM, "ages.final")[0])
    assert '<input type="hidden" name="ages.final" value="9000">' in page_of(signed_in, member, **{"ages.final": 9000})
    sheet = signed_in.get(reverse("member-compare-sheet", args=[member.pk], query={"ages.final": 9000})).text
    assert "Supplied for this comparison.</b> Final age: 9000 d." in sheet
    assert "Every method applies" in sheet
    assert "9000 d" in sheet.partition('id="inputs"')[2]


def test_the_sheet_names_a_missing_input_in_words():
    lacking = without(TEE, "section.volume_to_surface")[0]
    sheet = comparison_html(lacking, losses.compare(lacking).to_dict())
    assert "<li>Section › " in sheet
    assert "volume_to_surface" not in sheet


def test_saving_a_ratio_leaves_the_shared_section_alone_and_keeps_the_shared_layout(signed_in, project):
    lacking = without(TEE, "section.volume_to_surface")[0]
    section = save_section(project, "S", lacking["section"])
    layout = save_layout(project, "L", lacking["tendons"])
    member = save_member(project, lacking, section=section, layout=layout)
    signed_in.post(reverse("member-compare-save", args=[member.pk]), {"version": 1, "section.volume_to_surface": "1.5"})
    member.refresh_from_db()
    section.refresh_from_db()
    assert (member.section, member.layout, section.version) == (None, layout, 1)
    assert member.document["section"] == lacking["section"] | {"volume_to_surface": "1.5 in"}


@pytest.mark.parametrize("sent", [{"version": 0, "humidity": 60}, {"version": 1, "humidity": 600}, {"version": 1}])
def test_nothing_is_saved_to_a_member_that_has_changed_or_with_a_faulty_value(signed_in, project, sent):
    member = save_member(project, DRY)
    page = signed_in.post(reverse("member-compare-save", args=[member.pk]), sent, follow=True).text
    assert "nothing was saved" in page.lower()
    member.refresh_from_db()
    assert member.version == 1


def test_the_api_asks_and_takes(api):
    def post(query):
        return api.post(f"/api/v1/compare/{query}", DRY, format="json")

    assert [item["path"] for item in post("").json()["missing_inputs"]] == ["humidity"]
    assert post("?supply=humidity=65").json()["methods"] == losses.compare(DRY | {"humidity": 65}).to_dict()["methods"]
    assert post("sheet.pdf?supply=humidity=65").content.startswith(b"%PDF")
    for query, path in (("?supply=humidity", "supply"), ("?supply=humidity=wet", "humidity")):
        refused = post(query)
        assert (refused.status_code, refused.json()["problems"][0]["path"]) == (400, path)


def test_the_command_asks_and_takes(tmp_path, capsys):
    file = tmp_path / "beam.json"
    file.write_text(json.dumps(DRY))
    assert main(["compare", str(file)]) == 0
    assert '--supply "humidity=... %"' in capsys.readouterr().out
    assert main(["compare", str(file), "--supply", "humidity=65 %"]) == 0
    text = capsys.readouterr().out
    assert "Relative humidity: 65 %" in text
    assert "Left out" not in text
