"""A two-span Eurocode tee with three tendons: from nothing to its first chart, counted, and then to a pass."""

import pytest
from playwright.sync_api import expect

from projects.models import Run
from tests.browser.engineer import Engineer, drag, expect_figures

#: The fewest that the form of commit 56b4992 needs for the same member: with Drape by span, two Duplicates that each
#: get another low point, and Calculate.
FIELDS_BEFORE = 22
CLICKS_BEFORE = 6


def type_the_tee(engineer):
    engineer.press("Post-tensioned beam")
    engineer.enter(length="30 + 30", humidity="70")
    engineer.enter("method", name="en-1992")
    engineer.enter(exposure="XC3")
    engineer.enter("section", depth="1600", flange_width="2400", flange_thickness="200", web_width="600")
    engineer.enter("concrete", strength="40")
    engineer.enter("ages", curing_ends="3", transfer="10", final="18250")
    engineer.enter("common", strand="Y1860S7-15.7")
    engineer.enter("common.friction", preset="en-strand")
    engineer.enter("common", anchor_set="6", duct_diameter="80")
    engineer.enter("tendons.0", count="12", jacking_stress="0.75")
    engineer.press("Add tendon: Tendons")
    engineer.press("Add tendon: Tendons")
    engineer.enter("loads.0", line="12")
    engineer.enter("loads.1", line="25")


def low_points(page):
    return [int(page.locator(f'[name="tendons.{index}.drape.low.0"]').input_value()) for index in range(3)]


def test_the_tee_reaches_its_first_chart_sooner_and_is_dragged_until_it_passes(signed_in_page, project):
    page = signed_in_page
    engineer = Engineer(page)
    engineer.start(project)
    type_the_tee(engineer)
    expect(page.locator("#live svg").first).to_be_visible()
    assert engineer.fields < FIELDS_BEFORE and engineer.clicks < CLICKS_BEFORE
    assert (engineer.fields, engineer.clicks) == (20, 4)
    expect_figures(page)
    # The lowest duct starts 0.15 of the depth above the soffit, and each next one 0.075 of it higher.
    assert low_points(page) == [240, 360, 480]
    expect(page.locator(".live-word strong")).to_have_text("Fail")
    expect(page.locator(".live-check")).to_contain_text("Concrete tension in service")

    for name in ("T1", "T2", "T3"):
        drag(page, page.get_by_role("slider", name=f"{name}, point at x = 12 m"), down=8)
        expect_figures(page)
    expect(page.locator(".live-word strong")).to_have_text("Pass")
    lowered = low_points(page)
    assert lowered == pytest.approx([140, 260, 380], abs=15)  # the drawing has about 13 mm to a pixel
    force = page.locator("#live-final-force").inner_text()
    assert not project.members.exists()

    tendons = engineer.calculate(project)["tendons"]
    expect(page.locator("#verdict .word")).to_have_text("Pass")
    expect(page.locator("#final-force")).to_have_text(force)
    assert Run.objects.count() == 1
    assert [tendon["drape"]["low"] for tendon in tendons] == [f"{low} mm" for low in lowered]
    assert {(tendon["size"], tendon["anchor_set"], tendon["duct_diameter"]) for tendon in tendons} == {
        ("15.7 mm", "6 mm", "80 mm")
    }
