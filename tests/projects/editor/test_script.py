"""The live parts of the form, in Chromium."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect


@pytest.fixture
def form(signed_in_page, member):
    signed_in_page.goto(reverse("member-edit", args=[member.pk]))
    return signed_in_page


def field(page, name):
    return page.locator(f'[name="{name}"]')


def test_another_shape_shows_its_own_fields_and_keeps_the_others(form):
    field(form, "section.shape").select_option("rectangle")
    expect(field(form, "section.area")).to_be_hidden()
    field(form, "section.width").fill("10")
    expect(form.locator("#drawing")).to_contain_text("240.0 in²")  # 10 in x 24 in
    form.get_by_role("button", name="Add load").click()
    expect(field(form, "loads.2.name")).to_be_focused()
    field(form, "section.shape").select_option("properties")
    expect(field(form, "section.area")).to_have_value("449")


def test_a_column_appears_with_the_curve_that_needs_it(form):
    form.get_by_title("Open or close this tendon").click()
    heading = form.get_by_role("columnheader", name="Sag")
    expect(heading).to_be_hidden()
    field(form, "tendons.0.profile.1.curve").select_option("parabola")
    expect(heading).to_be_visible()
    expect(field(form, "tendons.0.profile.0.sag")).to_be_hidden()
    expect(field(form, "tendons.0.profile.1.sag")).to_be_visible()


def test_text_typed_while_the_server_answers_is_kept(form):
    held = []
    form.route("**/edit/", lambda route: route.continue_() if held else held.append(route))
    form.get_by_role("button", name="Add load").click()
    field(form, "humidity").fill("61")
    held[0].continue_()
    expect(field(form, "loads.2.name")).to_be_visible()
    expect(field(form, "humidity")).to_have_value("61")


def test_a_removed_tendon_comes_back_with_undo(form):
    form.get_by_role("button", name="Remove Tendon 1", exact=True).press("Enter")
    expect(form.get_by_role("button", name="Add tendon")).to_be_focused()
    form.get_by_role("button", name="Undo").click()
    expect(field(form, "tendons.0.area")).to_have_value("1.224")


def test_the_summary_of_errors_takes_the_focus_and_leads_to_each_field(form):
    field(form, "tendons.0.area").fill("3 kN")
    form.keyboard.press("Enter")
    expect(form.locator("#problems")).to_be_focused()
    form.keyboard.press("Tab")
    form.keyboard.press("Enter")
    expect(field(form, "tendons.0.area")).to_be_focused()


def test_leaving_asks_first_only_while_there_are_unsaved_changes(form):
    def warns():
        return form.evaluate("!dispatchEvent(new Event('beforeunload', {cancelable: true}))")

    assert not warns()
    field(form, "humidity").fill("61")
    assert warns()
    form.get_by_role("button", name="Save", exact=True).click()
    expect(form.locator("#notice")).to_have_text("Saved.")
    assert not warns()


def test_saving_a_new_member_twice_makes_one_member(signed_in_page, project):
    signed_in_page.goto(reverse("member-new", args=[project.pk]))
    for name in ("B1", "B2"):
        field(signed_in_page, "name").fill(name)
        signed_in_page.get_by_role("button", name="Save", exact=True).click()
        expect(signed_in_page.locator("h1")).to_have_text(name)
    assert [member.name for member in project.members.all()] == ["B2"]


def test_every_input_has_a_name_and_help_and_every_id_is_unique(form):
    faults = form.evaluate(
        """() => [...document.querySelectorAll("#fields :is(input[type=text], select)")].filter((input) =>
            !(input.labels[0]?.textContent || input.ariaLabel)
            || !document.getElementById(input.getAttribute("aria-describedby"))).map((input) => input.name)"""
    )
    ids = form.evaluate("[...document.querySelectorAll('[id]')].map((element) => element.getAttribute('id'))")
    assert faults == []
    assert len(ids) == len(set(ids))


def test_the_down_key_moves_to_the_next_row(form):
    field(form, "loads.0.line").press("ArrowDown")
    expect(field(form, "loads.1.line")).to_be_focused()


def test_a_choice_made_before_the_script_arrives_is_followed(signed_in_page, project):
    page, held = signed_in_page, []
    page.route("**/editor.js*", lambda route: held.append(route))
    with page.expect_request("**/editor.js*"):
        page.goto(reverse("member-new", args=[project.pk]), wait_until="commit")
    page.get_by_role("combobox", name="Units").select_option("us")
    held[0].continue_()
    expect(page.get_by_role("textbox", name="Tensile strength")).to_have_value("270")
