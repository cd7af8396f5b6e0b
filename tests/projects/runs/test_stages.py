"""Stepping through the stages, and the section at a chosen x."""

import re

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from projects.members.documents import save_member
from projects.models import Run
from projects.runs.calculation import run_now
from tests.reports.structures import STRUCTURES, THROUGH_TIME


@pytest.fixture
def run_of(project, user):
    return lambda name: run_now(save_member(project, STRUCTURES[name]), user)


def reactions(page):
    table = page.text.partition('aria-label="Reactions"')[2].partition("</table>")[0]
    return re.findall("<td>(.*?)</td>", table)


def test_without_script_a_link_loads_the_page_at_each_stage(signed_in, run_of):
    address = reverse("run-detail", args=[run_of("propped").pk])
    page = signed_in.get(address)
    assert reactions(page) == ["37.5", "125.0", "37.5"]  # 3/8, 10/8 and 3/8 of 100 kN
    last = re.findall(r'<li><a href="(\?stage=\d+)#', page.text)[-1]
    assert reactions(signed_in.get(address + last)) == ["100.0", "Absent", "100.0"]


def test_the_strip_marks_the_stages_at_which_a_stress_fails(signed_in, project, user):
    # Without the prop, the soffit has 3.5 - 15 MPa.
    document = STRUCTURES["propped"] | {"self_weight": "20 kN/m", "method": THROUGH_TIME}
    run = run_now(save_member(project, document), user)
    strip = signed_in.get(reverse("run-detail", args=[run.pk])).text.partition("stage-strip")[2].partition("</ol>")[0]
    first, *_, last = strip.split("<li>")[1:]
    assert ("Fails" in first, "Fails" in last) == (False, True)


@pytest.mark.parametrize("stage", ["0", "99", "two", ""])
def test_a_stage_that_does_not_exist_is_refused(signed_in, run, stage):
    assert signed_in.get(reverse("run-stage", args=[run.pk]), {"stage": stage}).status_code == 400


def test_a_run_without_stages_shows_without_them(signed_in, run):
    del run.result["stages"], run.result["reactions"]
    Run.objects.filter(pk=run.pk).update(result=run.result)
    page = signed_in.get(reverse("run-detail", args=[run.pk]))
    assert page.status_code == 200
    assert "construction" not in re.findall('id="(.*?)"', page.text)
    assert signed_in.get(reverse("run-stage", args=[run.pk])).status_code == 404


@pytest.mark.parametrize("route", ["run-detail", "run-section"])
@pytest.mark.parametrize("x", ["12.5", "12500 mm"])
def test_the_section_is_cut_from_the_runs_own_document(signed_in, run_of, route, x):
    run = run_of("shaped")
    save_member(run.member.project, STRUCTURES["plain"], member=run.member)
    text = signed_in.get(reverse(route, args=[run.pk]), {"x": x}).text
    assert "At x = 12.5 m." in text
    assert "<td>600000\xa0mm²</td>" in text  # 400 wide, and halfway from 1200 to 1800 deep


@pytest.mark.parametrize("x", ["21", "-1", "<b>", "3 kN"])
def test_a_position_that_cannot_be_used_gets_a_message_and_no_drawing(signed_in, run_of, x):
    text = signed_in.get(reverse("run-section", args=[run_of("shaped").pk]), {"x": x}).text
    assert 'role="alert"' in text
    assert "<svg" not in text
    assert "<b>" not in text


def test_only_a_curved_member_has_a_plan(signed_in, run_of):
    pages = [signed_in.get(reverse("run-detail", args=[run_of(name).pk])) for name in ("shaped", "plain")]
    assert ['id="plan"' in page.text for page in pages] == [True, False]


def test_buttons_keys_and_the_strip_step_in_place_and_fit_a_phone(signed_in_page, run_of):
    page = signed_in_page
    run = run_of("propped")
    count = len(run.result["stages"])
    page.goto(reverse("run-detail", args=[run.pk]))
    card = page.locator("#construction")
    card.get_by_role("link", name="Next stage").click()
    expect(card.locator("h3")).to_contain_text(f"Stage 2 of {count}")
    page.keyboard.press("End")
    expect(card.get_by_role("region", name="Reactions")).to_contain_text("Absent")
    page.keyboard.press("ArrowLeft")
    expect(card.locator("h3")).to_contain_text(f"Stage {count - 1} of")
    card.locator(".stage-strip a").first.click()
    expect(card.locator("h3")).to_contain_text("Stage 1 of")
    expect(card.get_by_role("link", name="Previous stage")).to_be_disabled()

    page.get_by_label("Section at x").fill("3")
    page.keyboard.press("Enter")
    expect(page.locator("#section svg")).to_contain_text("At x = 3 m")
    assert "?" not in page.url

    page.set_viewport_size({"width": 375, "height": 700})
    expect(card.locator("figure svg").first).to_have_attribute("width", "350")
    assert card.evaluate("card => card.scrollWidth <= card.clientWidth && card.clientWidth <= 375")

    page.route("**/stage/**", lambda route: route.abort())
    card.get_by_role("link", name="Next stage").click()
    expect(card.locator("[data-body]")).to_have_text(re.compile("^This stage could not be loaded"))
