import pytest
from django.urls import reverse
from playwright.sync_api import expect

import losses
from losses.examples import EXAMPLES
from projects.members.documents import save_member
from projects.runs.calculation import run_member


@pytest.fixture
def address(project, user, document):
    document["tendons"].append(document["tendons"][0] | {"name": "<b>Top</b>", "area": "0.153 in2"})
    return reverse("run-detail", args=[run_member(save_member(project, document), user).pk])


def test_the_chart_follows_the_chosen_tendon_and_quantity(signed_in_page, address):
    signed_in_page.goto(address)
    card = signed_in_page.locator("#along")
    expect(card.locator(".ytitle")).to_have_text("Force (kip)")
    card.get_by_label("Tendon", exact=True).select_option(label="<b>Top</b>")
    expect(card.locator("h2")).to_have_text("Force in <b>Top</b>")
    # 0.74 x 270 ksi x 0.153 in2
    assert card.locator(".chart").evaluate("plot => Math.max(...plot.data[0].y)") == pytest.approx(30.5694)
    card.get_by_label("Show").select_option("stress")
    expect(card.locator(".ytitle")).to_have_text("Stress (ksi)")


def test_a_chart_that_fails_to_load_does_not_leave_another_in_its_place(signed_in_page, address):
    signed_in_page.goto(address)
    card = signed_in_page.locator("#along")
    expect(card.locator(".ytitle")).to_be_visible()
    signed_in_page.route("**/chart/**", lambda route: route.abort())
    card.get_by_label("Tendon", exact=True).select_option(index=1)
    expect(card.locator("h2")).to_contain_text("could not be loaded")
    expect(card.locator(".ytitle")).to_have_count(0)


def test_the_working_loads_when_asked_for_and_nothing_leaves_the_server(signed_in_page, address, live_server):
    page, requests = signed_in_page, []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    expect(page.locator(".js-plotly-plot")).to_have_count(4)
    assert not any("/working/" in url for url in requests)
    page.get_by_role("link", name="Working", exact=True).click()
    expect(page.locator("#working [data-body]")).to_contain_text("ksi")
    links = page.eval_on_selector_all("a[href]", "links => links.map(link => link.href)")
    assert all(url.startswith((live_server.url, "data:")) for url in requests + links)
    assert page.locator("#along .modebar-btn").count() == 4
    assert not page.locator("script:not([src], [type='application/json'])").count()


def test_the_slider_shows_the_force_at_the_chosen_age_and_keeps_it_for_another_chart(signed_in_page):
    result = losses.calculate(EXAMPLES["composite-girder"].document).to_dict()
    signed_in_page.goto(reverse("example-detail", args=["composite-girder"]))
    card = signed_in_page.locator("#history")
    expect(card.locator("output")).to_have_text("27400 d")
    expect(card.locator(".ytitle")).to_have_text("Force (kip)")
    card.get_by_label("Age").press("Home")
    expect(card.locator(".legendtext").last).to_have_text(card.locator("output").inner_text())
    moving = "plot => plot.data.findLast(trace => trace.legendgroup).y"
    assert card.locator(".chart").evaluate(moving) == pytest.approx(result["history"]["force"][0], abs=0.01)
    card.get_by_label("Show").select_option(label="Stress in Harped")
    expect(card.locator(".ytitle")).to_have_text("Stress (ksi)")
    stress = result["history"]["tendons"][1]["stress"][0]
    assert card.locator(".chart").evaluate(moving) == pytest.approx(stress, abs=0.01)
    expect(signed_in_page.locator("#uncertainty .legendtext")).to_have_text(["5 %", "50 %", "95 %"])


def test_a_check_leads_to_its_working_and_the_inputs_load_with_their_defaults(signed_in_page, address):
    page = signed_in_page
    page.goto(address)
    link = page.locator("#checks").get_by_role("link", name="Working, line").last
    link.click()
    expect(page.locator(link.get_attribute("href"))).to_be_in_viewport()
    page.get_by_role("link", name="Inputs and defaults").click()
    expect(page.locator("#defaults")).to_be_visible()
