"""What follows the typing in the tendons' part of the form, in Chromium."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from losses.examples import EXAMPLES
from projects.members.documents import save_member
from tests.browser.engineer import drag, expect_figures
from tests.browser.test_accessibility import faults
from tests.projects.editor.test_common_values import THREE
from tests.projects.editor.test_span_change import TWO_SPANS, draped


@pytest.fixture
def opened(signed_in_page, project):
    def page_of(document):
        signed_in_page.goto(reverse("member-edit", args=[save_member(project, document).pk]))
        return signed_in_page

    return page_of


def field(page, name):
    return page.locator(f'[name="{name}"]')


def test_typed_spans_offer_to_move_the_points_in_one_click_with_undo(opened):
    page = opened(TWO_SPANS)
    field(page, "length").fill("32 + 32")
    expect(page.locator("#span-change")).to_contain_text("Still placed for 30 + 30 m: the points of T1.")
    expect(page.locator("#live-waiting")).to_contain_text("The spans have changed")
    assert faults(page) == []
    page.get_by_role("button", name="Move them with the spans").click()
    expect(page.locator(".tendon .points")).to_contain_text("0 to 64")
    expect(page.locator("#span-change")).to_be_empty()
    page.get_by_role("button", name="Undo").click()
    expect(field(page, "tendons.0.profile.2.x")).to_have_value("30")
    expect(page.get_by_role("button", name="Move them with the spans")).to_be_visible()


def test_half_typed_spans_cost_no_height(opened, project):
    page = opened(draped((0, 20, 40, 60), low=["200 mm", "250 mm", "300 mm"]))
    field(page, "length").fill("20 + 20")
    expect(page.locator("#span-change")).to_contain_text("now has 2 spans")
    field(page, "length").fill("20 + 20 + 20 + 20")
    expect(page.locator("#span-change")).to_contain_text("now has 4 spans")
    page.keyboard.press("Tab")
    expect(field(page, "tendons.0.drape.low.3")).to_have_value("300")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#notice")).to_have_text("Saved.")
    assert project.members.get().document["tendons"][0]["drape"]["low"] == ["200 mm", "250 mm", "300 mm", "300 mm"]


def test_a_typed_strand_fills_in_its_values_and_its_name_follows_theirs(opened):
    page = opened(THREE)
    field(page, "common.strand").fill("y1770s7 15,3")
    expect(field(page, "common.steel.strength")).to_have_value("1770")
    expect(page.locator(".common .strand")).to_contain_text("140 mm² a strand")
    field(page, "common.size").fill("12.5")
    expect(field(page, "common.strand")).to_have_value("Y1770S7-12.5")
    expect(field(page, "common.size")).to_be_focused()


def test_starting_heights_appear_as_the_section_is_typed(signed_in_page, project):
    page = signed_in_page
    page.goto(reverse("member-new", args=[project.pk]))
    page.get_by_role("button", name="Unbonded slab strip").click()
    expect(page.get_by_role("button", name="Edit as points")).to_be_hidden()
    for name, text in {"length": "3 x 8", "section.width": "1000", "section.depth": "200"}.items():
        field(page, name).fill(text)
    expect(field(page, "tendons.0.drape.high.0")).to_have_value("170")
    expect(page.get_by_text("starting values, not a design")).to_be_visible()
    field(page, "tendons.0.drape.high.0").fill("160")
    field(page, "section.depth").fill("300")
    expect(field(page, "tendons.0.drape.low.0")).to_have_value("45")
    expect(field(page, "tendons.0.drape.high.0")).to_have_value("160")


def test_the_down_key_moves_to_the_next_tendon_and_a_row_tells_of_its_points(opened):
    page = opened(THREE)
    field(page, "tendons.0.count").press("ArrowDown")
    expect(field(page, "tendons.1.count")).to_be_focused()
    page.get_by_title("Open or close this tendon").first.click()
    field(page, "tendons.0.profile.1.y").fill("333")
    expect(page.locator(".tendon .points").first).to_contain_text("400 · 333")


def start_a_slab(page, project):
    page.goto(reverse("member-new", args=[project.pk]))
    page.get_by_role("button", name="Unbonded slab strip").click()
    expect(page.locator("#notice")).to_contain_text("Unbonded slab strip")
    for name, text in {"length": "3 x 8", "section.width": "1000", "section.depth": "200"}.items():
        field(page, name).fill(text)
    expect(field(page, "tendons.0.drape.high.0")).to_have_value("170")


def test_a_starting_height_that_is_typed_again_no_longer_follows_the_section(signed_in_page, project):
    page = signed_in_page
    start_a_slab(page, project)
    field(page, "tendons.0.drape.high.0").fill("170")
    field(page, "section.depth").fill("300")
    expect(field(page, "tendons.0.drape.low.0")).to_have_value("45")
    expect(field(page, "tendons.0.drape.high.0")).to_have_value("170")


def test_heights_follow_even_if_the_cursor_goes_straight_to_them(opened):
    page = opened(draped((0, 20, 40, 60), low=["200 mm", "250 mm", "300 mm"]))
    field(page, "length").fill("4 x 20")
    field(page, "tendons.0.drape.low.0").focus()
    expect(field(page, "tendons.0.drape.low.3")).to_have_value("300")
    expect(field(page, "tendons.0.drape.low.0")).to_be_focused()


def test_the_supports_follow_the_spans_and_one_that_is_then_typed_holds(opened, project):
    page = opened(draped())
    field(page, "length").fill("30 + 34")
    field(page, "supports.1").focus()
    expect(field(page, "supports.2")).to_have_value("64")
    field(page, "supports.1").fill("28")
    expect(field(page, "length")).to_have_value("64")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#notice")).to_have_text("Saved.")
    assert project.members.get().document["supports"] == ["0 m", "28 m", "64 m"]


def test_the_time_on_its_ends_is_on_show_just_while_it_counts(opened):
    page = opened(EXAMPLES["aashto-bulb-tee"].document)
    field(page, "length").fill("60 + 60")
    expect(field(page, "on_ends")).to_be_hidden()
    field(page, "length").fill("120")
    expect(field(page, "on_ends")).to_be_visible()


def test_points_wait_for_the_inputs_of_a_new_number_of_spans(opened):
    page = opened(draped((0, 20, 40, 60), low=["200 mm", "250 mm", "300 mm"]))
    expect(page.locator(".handle")).to_have_count(7)
    field(page, "length").fill("10 + 70")
    expect(page.locator(".handle")).to_have_count(0)
    field(page, "name").focus()
    expect(page.locator(".handle")).to_have_count(5)
    page.locator('.handle[data-input="tendons.0.drape.low.1"]').press("ArrowUp")
    expect(field(page, "tendons.0.drape.low.1")).to_have_value("255")  # the old span in its place had 250


def test_a_drag_ends_when_the_tendons_change_places(opened):
    page = opened(THREE)
    expect_figures(page)
    held = []
    page.route("**/edit/", lambda route: held.append(route), times=1)
    with page.expect_request("**/edit/"):
        page.locator('[value="remove:tendons.0"]').click()
    field(page, "name").fill("60")
    expect_figures(page)
    handle = page.locator('.handle[data-input="tendons.0.profile.1.y"]')
    handle.focus()
    drag(page, handle, down=0, release=False)
    before = field(page, "tendons.1.profile.1.y").input_value()
    held[0].continue_()
    expect(field(page, "tendons.0.name")).to_have_value("B")
    expect_figures(page)
    box = handle.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] - 15)
    page.mouse.up()
    expect(field(page, "tendons.0.profile.1.y")).to_have_value(before)
