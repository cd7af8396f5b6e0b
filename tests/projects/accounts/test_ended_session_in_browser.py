"""Typing on after a session has ended, in Chromium."""

import pytest
from django.contrib.sessions.models import Session
from django.urls import reverse
from playwright.sync_api import expect

from projects.models import StressingReading
from projects.teams.people import add_person
from tests.browser.test_accessibility import faults
from tests.losses import members
from tests.projects.site.test_site_pages import PASTE


@pytest.fixture
def document():
    return members.member(members.tendon(name="T", number=2, jacking_stress="1365 MPa"), name="Beam")


def sign_in(page, user, password):
    page.get_by_label("Username").fill(user.username)
    page.get_by_label("Password").fill(password)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def sign_in_from_another_tab(page, user, password):
    with page.context.new_page() as other:
        other.goto(reverse("login"))
        sign_in(other, user, password)


def save(page):
    page.get_by_role("button", name="Save", exact=True).click()


@pytest.fixture
def form(signed_in_page, member):
    signed_in_page.goto(reverse("member-edit", args=[member.pk]))
    signed_in_page.locator("[name=name]").fill("Edge beam")
    return signed_in_page


def test_the_member_form_says_that_the_session_ended_and_then_saves(form, member, user, password):
    Session.objects.all().delete()
    save(form)
    expect(form.locator("#notice")).to_contain_text("Not saved")
    with form.expect_popup() as opened:
        form.get_by_role("link", name="Sign in again").click()
    sign_in(opened.value, user, password)
    expect(opened.value.locator("h1")).to_have_text("You are signed in")
    opened.value.close()
    save(form)
    expect(form.locator("#notice")).to_have_text("Saved.")
    expect(form.locator("#session")).to_be_hidden()
    member.refresh_from_db()
    assert member.name == "Edge beam"


def test_the_form_its_drawing_and_undo_outlast_a_new_sign_in(form, user, password):
    form.get_by_role("button", name="Remove Tendon 1", exact=True).click()
    expect(form.get_by_role("button", name="Undo")).to_be_visible()
    sign_in_from_another_tab(form, user, password)
    form.get_by_role("button", name="Undo").click()
    expect(form.locator('[name="tendons.0.name"]')).to_have_value("T")
    sign_in_from_another_tab(form, user, password)
    form.locator('[name="section.width"]').fill("100 mm")
    form.locator('[name="section.depth"]').fill("1230 mm")
    expect(form.locator("#drawing")).to_contain_text("1230")


def test_a_shared_section_is_saved_after_a_new_sign_in(signed_in_page, sharing, user, password):
    page = signed_in_page
    page.goto(reverse("section-edit", args=[sharing.section_id]))
    page.locator("[name=name]").fill("Wide tee")
    sign_in_from_another_tab(page, user, password)
    save(page)
    expect(page.get_by_text("Saved.").or_(page.get_by_role("link", name="Wide tee")).first).to_be_visible()
    sharing.section.refresh_from_db()
    assert sharing.section.name == "Wide tee"


def test_the_form_is_not_saved_under_another_account(form, member, project, user, outsider, password):
    add_person(project, outsider.username, "engineer")
    sign_in_from_another_tab(form, outsider, password)
    for _ in range(2):
        save(form)
        expect(form.locator("#notice")).to_contain_text("Not saved")
    expect(form.locator("#session")).to_contain_text("outsider")
    member.refresh_from_db()
    assert member.name == "Beam"
    sign_in_from_another_tab(form, user, password)
    save(form)
    expect(form.locator("#notice")).to_have_text("Saved.")


@pytest.mark.parametrize("script", [True, False])
def test_readings_are_saved_after_signing_in(browser, live_server, transactional_db, run, user, password, script):
    with browser.new_context(base_url=live_server.url, java_script_enabled=script) as context:
        page = context.new_page()
        page.goto(reverse("run-stressing-record", args=[run.pk]))
        sign_in(page, user, password)
        page.get_by_label("T #1: left, before seating").fill("141")
        Session.objects.all().delete()
        page.get_by_role("button", name="Save readings").click()
        expect(page.get_by_role("row", name="Row 1, left")).to_contain_text("141")
        found = faults(page) if script else []
        sign_in(page, user, password)
        assert found + (faults(page) if script else []) == []
        page.get_by_role("button", name="Send it now").click()
        expect(page.locator(".notice.success")).to_have_text("Saved the readings of 1 tendon.")
    assert StressingReading.objects.get().values == {"left": "141 mm"}


def test_cells_are_pasted_after_a_new_sign_in(signed_in_page, run, user, password):
    page = signed_in_page
    page.goto(reverse("run-stressing-record", args=[run.pk]))
    sign_in_from_another_tab(page, user, password)
    page.get_by_label("T #1: left, before seating").evaluate(PASTE, "141\n142")
    expect(page.get_by_label("T #2: left, before seating")).to_have_value("142")


def test_a_chosen_file_stays_chosen(signed_in_page, run, user, password):
    page = signed_in_page
    page.goto(reverse("run-stressing-upload", args=[run.pk]))
    template = page.request.get(reverse("run-stressing-csv", args=[run.pk])).text()
    filled = template.replace("T #1,", "T #1,141", 1).encode()
    page.locator("[type=file]").set_input_files({"name": "a.csv", "mimeType": "text/csv", "buffer": filled})
    Session.objects.all().delete()
    page.get_by_role("button", name="Preview").click()
    expect(page.locator("#session")).to_contain_text("Your session has ended")
    assert faults(page) == []
    sign_in_from_another_tab(page, user, password)
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_label("T #1: left, before seating")).to_have_value("141")
