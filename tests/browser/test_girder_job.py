"""A composite AASHTO girder from nothing to its first chart, with a count of what it asks of the engineer."""

import pytest
from playwright.sync_api import expect

import losses
from tests.browser.engineer import Engineer

#: What the same girder took before the form had starting values and figures beside it.
FIELDS_BEFORE = 29
CLICKS_BEFORE = 3


@pytest.fixture
def engineer(signed_in_page, project):
    engineer = Engineer(signed_in_page)
    engineer.start(project)
    engineer.press("Pretensioned girder with a deck")
    return engineer


def test_a_composite_bridge_girder_in_us_units(engineer, project):
    page = engineer.page
    engineer.enter(name="Girder G2", units="us", length="110", humidity="70")
    engineer.enter("method", name="aashto-refined")
    engineer.enter("section", name="BT-63")
    engineer.enter("concrete", strength="8000", strength_at_transfer="6500")
    engineer.enter("strands", strand="0.6 in Gr 270")
    engineer.enter("strands.rows.0", count="24", y="3")
    engineer.enter("strands.rows.1", count="8", y="9", end_y="55", harp_1="44", harp_2="66")
    engineer.enter("loads.0", line="0.3")
    engineer.enter("loads.1", line="1")
    engineer.enter("deck", width="96", thickness="8", haunch="1")
    engineer.enter("deck.concrete", strength="4000")
    expect(page.locator("#live svg").first).to_be_visible()
    assert engineer.fields < FIELDS_BEFORE
    assert engineer.clicks < CLICKS_BEFORE
    assert (engineer.fields, engineer.clicks) == (22, 2)

    starting_values = {
        "on_ends": "1",
        "concrete.curing": "steam",
        "ages.transfer": "1",
        "ages.final": "20000",
        "strands.jacking_stress": "0.75",
        "loads.0.age": "after deck",
        "deck.age": "90",
        "deck.concrete.unit_weight": "150",
    }
    for name, text in starting_values.items():
        expect(page.locator(f'[name="{name}"]')).to_be_visible()
        expect(page.locator(f'[name="{name}"]')).to_have_value(text)

    engineer.press("Save")
    document = project.members.get().document
    assert document["tendons"][1]["steel"]["strength"] == "270 ksi"
    assert [point["y"] for point in document["tendons"][1]["profile"]] == ["55 in", "9 in", "9 in", "55 in"]
    stages = losses.calculate(document).to_dict()["composite"]["stages"]
    assert stages["after_loads"]["age"] > stages["after_deck"]["age"] == 90
    unloaded = losses.calculate(document | {"loads": []}).to_dict()["composite"]["stages"]
    assert stages["before_deck"]["deflection"] == pytest.approx(unloaded["before_deck"]["deflection"])


def test_the_stars_and_the_fields_follow_the_typing(engineer):
    page = engineer.page

    def starred(name):
        return page.locator(f'label.required[for="f-{name}"] + * [aria-required], label.required + [name="{name}"]')

    expect(starred("humidity")).to_have_count(0)
    engineer.enter("method", name="is-1343")
    expect(starred("humidity")).to_have_count(1)
    expect(starred("concrete.cube_strength")).to_have_count(1)
    engineer.enter("concrete", strength_class="m 45")
    expect(starred("concrete.cube_strength")).to_have_count(0)
    expect(page.locator('[id="f-concrete.strength_class-note"]')).to_contain_text("M45: cube strength 45 MPa.")

    expect(page.locator('[name="check_code"]')).to_have_value("")
    expect(page.locator('[name="concrete.strength"]')).to_be_hidden()
    engineer.enter("deck.concrete", cube_strength="30")
    engineer.enter("method", name="en-1992")
    expect(page.locator('[name="concrete.cube_strength"]')).to_be_hidden()
    expect(page.locator('[name="deck.concrete.cube_strength"]')).to_be_visible()

    engineer.enter("method", name="aci-423")
    expect(page.locator('[name="check_code"]')).to_have_value("aashto")

    height = page.locator('[name="strands.rows.1.y"]')
    expect(height).not_to_have_attribute("aria-required", "true")
    engineer.enter("strands.rows.1", count="4")
    expect(height).to_have_attribute("aria-required", "true")
