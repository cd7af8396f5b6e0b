"""The result opens on the verdict, the governing checks and the force chart, with no scrolling."""

from copy import deepcopy

import pytest
from django.urls import reverse
from playwright.sync_api import expect

import losses
from losses.examples import EXAMPLES
from projects.members.documents import save_member
from projects.models import Run
from projects.runs.calculation import run_now
from projects.runs.pages.headline import band_tiles
from projects.runs.pages.verdict import MAX_FIRST_CHECKS, verdict_context

FIRST = ("#verdict h2", "#verdict table", "#headline", "#along .main-svg >> nth=0")


def member_that(verdict):
    document = deepcopy(EXAMPLES["three-span-box"].document)
    if verdict == "Fail":
        document["loads"].append({"kind": "live", "line": "400 kN/m"})
        for tendon in document["tendons"]:
            tendon["jacking_stress"] = 0.88
    if verdict == "Incomplete":
        document["method"] = {"name": "immediate"}
    return document


def below_the_screen(page, address, width, height, parts=FIRST):
    page.set_viewport_size({"width": width, "height": height})
    page.goto(address)
    expect(page.locator("#along .legend")).to_be_visible()
    boxes = {part: page.locator(part).bounding_box() for part in parts}
    assert page.evaluate("scrollY") == 0
    return {part: box for part, box in boxes.items() if box["y"] + box["height"] > height}


@pytest.mark.parametrize("verdict", ["Pass", "Fail", "Incomplete"])
def test_all_is_on_the_first_screen_under_two_notices(signed_in_page, project, user, verdict):
    page = signed_in_page
    document = member_that(verdict)
    run = run_now(save_member(project, document), user)
    save_member(project, document | {"humidity": 50}, member=run.member)
    Run.objects.update(engine_version="0.1.0")
    address = reverse("run-detail", args=[run.pk])
    assert below_the_screen(page, address, 1440, 900, (*FIRST, "#not-checked ul")) == {}
    expect(page.locator("#verdict .word")).to_have_text(verdict)
    expect(page.locator(".result-notices .notice")).to_have_count(2)
    assert below_the_screen(page, address, 1366, 768) == {}


def test_an_example_with_sampling_has_its_bands_on_the_first_screen(signed_in_page):
    address = reverse("example-detail", args=["composite-girder"])
    assert below_the_screen(signed_in_page, address, 1440, 900) == {}
    expect(signed_in_page.locator("#headline .band dt")).to_have_text(
        ["Final force, 5 to 95 %", "Final deflection, 5 to 95 %"]
    )


def test_the_bands_are_the_percentiles_at_the_station_that_they_name(document):
    result = losses.calculate(document).to_dict()
    assert band_tiles(result) == []
    x = result["x"]
    result["uncertainty"] = {
        "force": {"p5": [100 + each for each in x], "p95": [200 + each for each in x]},
        "deflection": {"p5": [-each / 10 for each in x], "p95": [each / 100 for each in x]},
    }
    assert [(tile.value.split(), tile.detail) for tile in band_tiles(result)] == [
        (["124.0", "to", "224.0", "kip"], "at x = 24 ft"),
        (["2.40", "in", "up", "to", "0.24", "in", "down"], "at x = 24 ft"),
    ]


def test_failures_that_do_not_fit_beside_the_verdict_are_counted():
    result = losses.calculate(member_that("Fail")).to_dict()
    failed = sum(not check["passed"] for check in result["checks"])
    context = verdict_context(result)
    assert context["further_failures"] == failed - MAX_FIRST_CHECKS > 0
    assert not any(check.passed for check in context["first_checks"])
