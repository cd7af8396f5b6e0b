"""The record in Chromium, on a phone of 390 pixels. Each tendon should stretch 140 mm."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from projects.members.documents import save_member
from projects.models import MemberKind
from projects.runs.calculation import run_member
from projects.site.saving import save_readings, save_setups
from projects.site.stressing import RunOnSite
from projects.site.versioned_rows import RowChange
from tests.browser.test_accessibility import faults
from tests.losses import members
from tests.projects.site.test_tendon_schedules import FLOOR

#: What a phone of 390 x 844 leaves between the bars of its browser.
SCREEN = {"width": 390, "height": 660}


@pytest.fixture
def phone(signed_in_page, run):
    signed_in_page.set_viewport_size(SCREEN)
    signed_in_page.goto(f"/runs/{run.pk}/stressing/tendon/")
    return signed_in_page


def is_on_screen(locator):
    box = locator.bounding_box()
    across = box["x"] >= 0 and box["x"] + box["width"] <= SCREEN["width"]
    return across and box["y"] >= 0 and box["y"] + box["height"] <= SCREEN["height"]


def stored(run):
    return RunOnSite(run).readings["T #1"].values


def save(page):
    page.get_by_role("button", name="Save", exact=True).click()


TWO_ENDS = members.member(members.tendon(name="T", number=2, jacking_stress="1365 MPa", jacking="both"))


@pytest.mark.parametrize("document", [TWO_ENDS | {"units": units} for units in ("si", "us")], ids=["si", "us"])
def test_target_entry_and_fail_are_on_the_screen_together(phone):
    entries = phone.locator("#entries input")
    entries.first.fill("2")
    expect(phone.locator("#verdict")).to_contain_text("Incomplete")
    entries.last.fill("2")
    fail = phone.get_by_text("FAIL", exact=True)
    expect(fail).to_be_visible()
    assert phone.evaluate("scrollY") == 0
    buttons = phone.locator(".at-work button:visible:not([aria-hidden])").all()
    for part in (phone.locator("#target"), *entries.all(), fail, phone.locator("#saving"), *buttons):
        assert is_on_screen(part), part
    assert all(min(each.bounding_box()["height"], each.bounding_box()["width"]) >= 48 for each in buttons)
    assert phone.locator("#target").bounding_box()["y"] == phone.locator("#entries").bounding_box()["y"]
    assert entries.first.get_attribute("inputmode") == "decimal"
    assert faults(phone) == []


def test_a_verdict_goes_with_the_next_key_and_a_slow_answer_never_replaces_a_newer_one(phone):
    entry = phone.locator("#left")
    entry.fill("140")
    expect(phone.locator("#verdict")).to_contain_text("PASS")
    held = []
    phone.route("**/tendon/", lambda route: held.append(route), times=1)
    with phone.expect_request("**/tendon/"):
        entry.fill("141")
    assert phone.locator("#verdict").inner_text() == "Checking…"
    entry.fill("14")
    expect(phone.locator("#verdict")).to_contain_text("FAIL")
    with phone.expect_request_finished():
        held[0].continue_()
    phone.wait_for_timeout(200)
    assert "FAIL" in phone.locator("#verdict").inner_text()


def test_a_dropped_line_loses_nothing_and_the_save_is_made_when_it_is_back(phone, run):
    phone.context.set_offline(True)
    phone.locator("#left").fill("126")
    expect(phone.locator("#saving")).to_contain_text("Not saved. No connection.")
    expect(phone.locator("#verdict")).to_have_text("Not judged")
    phone.context.set_offline(False)
    phone.reload()
    expect(phone.locator("#left")).to_have_value("126")
    expect(phone.locator("#verdict")).to_contain_text("FAIL")
    phone.route("**/tendon/", lambda route: route.abort(), times=1)
    phone.get_by_role("button", name="Save and next unread").click()
    expect(phone.locator("#saving")).to_contain_text("No connection.")
    expect(phone.get_by_role("heading", name="T #2")).to_be_visible()
    assert stored(run) == {"left": "126 mm"}
    assert phone.evaluate("localStorage.length") == 0


def test_an_ended_session_loses_nothing(phone, run, client, user, live_server):
    Session.objects.all().delete()
    phone.locator("#left").fill("139")
    save(phone)
    expect(phone.locator("#saving")).to_contain_text("Not saved. Sign in again.")
    client.cookies.clear()
    client.force_login(user)
    phone.context.add_cookies(
        [{"name": k, "value": v.value, "url": live_server.url} for k, v in client.cookies.items()]
    )
    expect(phone.locator("#saving")).to_contain_text("Saved by")
    assert stored(run) == {"left": "139 mm"}


def test_a_conflict_shows_theirs_and_keeps_mine(phone, run, user):
    save_readings(run, user, [RowChange("T #1", 0, {"left": "141 mm", "reel": "R7"})])
    phone.locator("#left").fill("126")
    expect(phone.locator("#saving")).to_contain_text("It replaces “141”")
    save(phone)
    expect(phone.locator("#saving")).to_contain_text('saved "141 mm" here')
    expect(phone.locator("#left")).to_have_value("126")
    save(phone)
    expect(phone.locator("#saving")).to_contain_text("Saved by")
    expect(phone.locator("#counts")).to_have_text("1 of 2 · 1 read · 1 failed")
    assert stored(run) == {"left": "126 mm", "reel": "R7"}


def test_no_page_on_site_is_wider_than_the_phone(phone, run, user, jack):
    save_setups(run, user, [RowChange("T", 0, {"left_jack": jack.pk})])
    save_readings(run, user, [RowChange("T #1", 0, {"left": "126 mm"})])
    pages = [f"/runs/{run.pk}/stressing/{page}" for page in ("", "upload/", "history/", "record/")]
    for address in (f"/projects/{jack.project_id}/jacks/", *pages):
        phone.set_viewport_size(SCREEN)
        phone.goto(address)
        assert phone.evaluate("document.documentElement.scrollWidth") <= SCREEN["width"], address
        assert faults(phone) == []
    phone.set_viewport_size(SCREEN)
    phone.locator("#results").evaluate("results => results.scrollIntoView()")
    assert is_on_screen(phone.locator("#results").get_by_text("FAIL", exact=True))
    assert is_on_screen(phone.locator("#results").get_by_text("126.0", exact=True))


def test_the_site_tab_brings_a_phone_to_the_jack(signed_in_page, project, user):
    floor = save_member(project, FLOOR, kind=MemberKind.TENDON_SCHEDULE)
    run = run_member(floor, user)
    page = signed_in_page
    page.set_viewport_size(SCREEN)
    page.goto(f"/runs/{run.pk}/stressing/history/")
    page.get_by_role("link", name="Site", exact=True).click()
    page.get_by_label("Go to a mark").fill("b")
    page.keyboard.press("Enter")
    page.get_by_label("Measured, right end").fill("120")
    fail = page.get_by_text("FAIL", exact=True)
    expect(fail).to_be_visible()
    expect(page.locator("#target")).to_contain_text("124.7 to 143.3")  # 134 mm after seating
    assert all(is_on_screen(part) for part in (page.locator("#target"), page.locator("#entries"), fail))
    page.goto(f"/members/{floor.pk}/site/?at-the-jack")
    expect(page.locator("#drafts")).to_contain_text("B #1")


def test_it_works_without_javascript(phone, browser, run):
    with browser.new_context(java_script_enabled=False, viewport=SCREEN) as context:
        context.add_cookies(phone.context.cookies())
        page = context.new_page()
        page.goto(phone.url)
        page.locator("#left").fill("126")
        page.get_by_role("button", name="Check").click()
        assert is_on_screen(page.get_by_text("FAIL", exact=True)) and stored(run) == {}
        page.locator("#left").press("Enter")
        expect(page.locator("#saving")).to_contain_text("Saved by")
        assert stored(run) == {"left": "126 mm"}
