"""The panel beside the form in Chromium: late answers, faults, and moving a point."""

from copy import deepcopy

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from harness.large_members import beam, tendon
from projects.members.documents import save_member
from tests.browser.engineer import drag, expect_figures
from tests.projects.editor.test_live import PLAIN


@pytest.fixture
def form(signed_in_page, project):
    signed_in_page.goto(reverse("member-edit", args=[save_member(project, deepcopy(PLAIN)).pk]))
    expect_figures(signed_in_page)
    return signed_in_page


def field(page, name):
    return page.locator(f'[name="{name}"]')


def looks_current(page):
    return page.locator("#live-verdict").evaluate("(part) => getComputedStyle(part).opacity") == "1"


def test_a_slow_answer_neither_looks_current_nor_replaces_a_newer_one(form):
    held = []
    form.route("**/preview/", lambda route: route.continue_() if held else held.append(route))
    with form.expect_request("**/preview/"):
        field(form, "method.total").fill("300")
    assert not looks_current(form)
    field(form, "method.total").fill("250")
    expect_figures(form)
    expect(form.locator("#live-final-force")).to_have_text("1000 kN")  # 1000 mm² at 1250 - 250 MPa
    held[0].fulfill(response=held[0].fetch())
    form.evaluate("fetch('/health/')")
    expect(form.locator("#live-final-force")).to_have_text("1000 kN")
    assert looks_current(form)


def test_an_answer_that_the_typing_has_passed_stays_grey(form):
    held = []
    form.route("**/preview/", lambda route: held.append(route))
    with form.expect_request("**/preview/") as asked:
        field(form, "method.total").fill("300")
    form.clock.install()
    form.clock.pause_at(form.evaluate("Date.now() / 1000 + 1"))  # so that the script does not give up on it
    field(form, "method.total").fill("250")
    next(route for route in held if route.request == asked.value).continue_()
    expect(form.locator("#live-final-force")).to_have_text("950.0 kN")
    assert not looks_current(form)


def test_figures_are_struck_through_while_the_member_is_faulty_or_the_server_is_away(form):
    struck = ("text-decoration-line", "line-through")
    field(form, "section.depth").fill("deep")
    expect(form.locator("#live-waiting")).to_contain_text("Depth")
    expect(form.locator("#live-final-force")).to_have_css(*struck)
    form.route("**/preview/", lambda route: route.abort(), times=1)
    field(form, "section.depth").fill("900")
    expect(form.locator("#live-waiting")).to_contain_text("The server gave no new figures.")
    expect(form.locator("#live-final-force")).to_have_css(*struck)
    form.get_by_role("button", name="Try again").click()
    expect_figures(form)
    expect(form.locator("#live-waiting")).to_be_empty()


def test_saving_moves_the_faint_line(form):
    field(form, "method.total").fill("250")
    expect(form.locator("#live-verdict")).to_contain_text("as saved 1050 kN")
    form.get_by_role("button", name="Save", exact=True).click()
    expect(form.locator("#live-verdict")).not_to_contain_text("as saved")


def test_the_keys_move_a_point_and_the_table_follows(form):
    form.get_by_role("slider", name="Main, point at x = 4 m").focus()
    for key in ("ArrowDown", "Shift+ArrowDown", "ArrowUp", "ArrowRight", "Shift+ArrowRight"):
        form.keyboard.press(key)
    expect(field(form, "tendons.0.profile.1.e")).to_have_value("150")  # an eccentricity grows downward
    expect(field(form, "tendons.0.profile.1.x")).to_have_value("5.1")
    expect_figures(form)
    expect(form.get_by_role("slider", name="Main, point at x = 5.1 m")).to_be_focused()
    expect(form.locator("#elevation")).to_contain_text("250")


def test_a_dragged_point_stays_in_the_concrete_and_escape_puts_it_back(form):
    drag(form, form.get_by_role("slider", name="x = 0 m"), down=-400)
    expect(field(form, "tendons.0.profile.0.y")).to_have_value("795")
    expect_figures(form)
    drag(form, form.get_by_role("slider", name="x = 4 m"), down=30, release=False)
    expect(field(form, "tendons.0.profile.1.e")).not_to_have_value("10 cm")
    form.keyboard.press("Escape")
    expect(field(form, "tendons.0.profile.1.e")).to_have_value("10 cm")
    expect(field(form, "tendons.0.profile.1.x")).to_have_value("4")


def test_a_slower_member_gets_its_figures_from_a_worker(signed_in_page, project):
    member = save_member(project, beam(tendons=[tendon()] * 40))
    with signed_in_page.expect_request(lambda request: "_figures=wait" in (request.post_data or "")):
        signed_in_page.goto(reverse("member-edit", args=[member.pk]))
    expect_figures(signed_in_page)


def test_the_verdict_stays_in_sight_at_the_foot_of_the_form(form):
    form.set_viewport_size({"width": 1440, "height": 700})
    form.evaluate("scrollTo(0, document.documentElement.scrollHeight)")
    bar = form.locator(".editor-bar").bounding_box()
    assert form.locator(".live-word").bounding_box()["y"] >= bar["y"] + bar["height"]
