"""Every page of a member has the same tabs, and each tab leads somewhere in every state."""

from copy import deepcopy
from html import unescape
from re import findall, search

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from losses.examples import EXAMPLES
from projects.checking import reviews
from projects.members.documents import save_member
from projects.models import ReviewState, Run, Status
from projects.runs.calculation import run_member
from projects.site.saving import save_readings
from projects.site.stressing import RunOnSite
from projects.site.versioned_rows import RowChange
from projects.teams.people import add_person

TABS = ["Input", "Results", "Compare", "Site", "Review"]


@pytest.fixture
def document():
    return deepcopy(EXAMPLES["post-tensioned-beam"].document)


def tabs_of(response):
    """The address of each tab by its label, and the label of the one that is marked."""
    row = search(r'(?s)id="member-tabs".*?<details', response.text)[0]
    found = findall(r'<a href="([^"]+)"([^>]*)>(\w+)</a>', row)
    (current,) = [label for _, attributes, label in found if "aria-current" in attributes]
    return {label: unescape(address) for address, _, label in found}, current


def opened(client, route, row):
    return client.get(reverse(route, args=[row.pk]), follow=True)


def leads_to(client, route, row):
    return client.get(reverse(route, args=[row.pk])).url


def edited(member, document):
    return save_member(member.project, document | {"humidity": 50}, member=member)


def test_every_page_of_a_member_has_the_same_tabs(signed_in, member, run, user):
    later = run_member(member, user)
    pages = [
        ("member-edit", member, "Input"),
        ("member-detail", member, "Results"),
        ("run-detail", run, "Results"),
        ("run-export", run, "Results"),
        ("member-compare", member, "Compare"),
        ("member-force", member, "Compare"),
        ("member-vary", member, "Compare"),
        ("run-stressing", run, "Site"),
        ("run-stressing-record", run, "Site"),
        ("run-check", run, "Review"),
        ("run-changes", later, "Review"),
    ]
    for route, row, expected in pages:
        tabs, current = tabs_of(opened(signed_in, route, row))
        assert (list(tabs), current) == (TABS, expected), route


@pytest.mark.parametrize("role", ["engineer", "viewer"])
@pytest.mark.parametrize("state", ["draft", "no run", "queued", "failed", "out of date", "pretensioned"])
def test_each_tab_opens_in_every_state(client, project, document, user, outsider, state, role):
    add_person(project, outsider.username, role)
    client.force_login(outsider)
    if state == "draft":
        document = {"name": "B1", "units": "si", "tendons": [{"system": ["?"]}, 3], "method": {"name": []}}
    elif state == "pretensioned":
        document = EXAMPLES["aci-318-double-tee"].document
    member = save_member(project, document)
    if state in ("queued", "failed"):
        run_member(member, user)
        Run.objects.update(status=Status(state), result=None, summary=None)
    elif state in ("out of date", "pretensioned"):
        run_member(member, user)
    if state == "out of date":
        edited(member, document)
    tabs, _ = tabs_of(opened(client, "member-results", member))
    if state != "draft":
        del tabs["Compare"]  # it takes seconds, and does not depend on the runs
    for label, address in tabs.items():
        response = client.get(address, follow=True)
        assert (response.status_code, tabs_of(response)[1]) == (200, label)


def test_a_reader_sees_the_input_and_nothing_that_changes_it(client, member, outsider):
    add_person(member.project, outsider.username, "checker")
    client.force_login(outsider)
    html = opened(client, "member-input", member).text
    assert "<dt>Strands per tendon</dt><dd>10</dd>" in html
    assert not any(
        reverse(route, args=[member.pk]) in html for route in ("member-edit", "member-copy", "member-delete")
    )


def test_the_tabs_keep_to_an_earlier_run_which_points_to_the_latest(signed_in, member, run, user, document):
    latest = run_member(edited(member, document), user)
    response = opened(signed_in, "run-detail", run)
    tabs, _ = tabs_of(response)
    assert all(str(run.pk) in tabs[label] for label in TABS[1:])
    assert f'{reverse("run-detail", args=[latest.pk])}">Open the latest run' in response.text
    assert tabs_of(signed_in.get(tabs["Compare"]))[0] == tabs
    assert "Open the latest run" not in opened(signed_in, "run-detail", latest).text


def test_the_project_opens_a_member_on_its_result_or_else_on_its_input(signed_in, member, user):
    def landing():
        html = opened(signed_in, "project-detail", member.project).text
        return signed_in.get(search(rf'href="([^"]+)">{member.name}</a></th>', html)[1]).url

    assert landing() == reverse("member-edit", args=[member.pk])
    run = run_member(member, user)
    assert landing() == reverse("run-detail", args=[run.pk])


def test_a_failed_run_of_todays_input_comes_before_an_outdated_result(signed_in, member, run, user, document):
    failed = run_member(edited(member, document), user)
    Run.objects.filter(pk=failed.pk).update(status=Status.FAILED, result=None, summary=None)
    assert leads_to(signed_in, "member-results", member) == reverse("run-detail", args=[failed.pk])


def test_a_checker_is_led_to_what_waits_and_a_crew_to_what_is_approved(signed_in, member, outsider, document):
    submitted = reviews.submit(run_member(member, outsider), outsider)
    latest = run_member(edited(member, document), outsider)
    assert leads_to(signed_in, "member-review", member) == reverse("run-check", args=[submitted.run_id])
    submitted.state = ReviewState.APPROVED
    submitted.save()
    assert leads_to(signed_in, "member-review", member) == reverse("run-check", args=[latest.pk])
    assert leads_to(signed_in, "member-site", member) == reverse("run-stressing", args=[submitted.run_id])


def test_the_result_tells_of_a_failure_on_site_against_another_run(signed_in, member, run, user, document):
    save_readings(run, user, [RowChange(next(iter(RunOnSite(run).readings)), 0, {"left": "20 mm"})])
    run_member(edited(member, document), user)
    assert "1 elongation failed on site" in opened(signed_in, "member-results", member).text


def test_the_tabs_of_a_new_member_work_once_it_is_saved(signed_in_page, project):
    page = signed_in_page
    page.goto(reverse("member-new", args=[project.pk]))
    expect(page.get_by_role("link", name="Review", exact=True)).to_be_disabled()
    page.locator('[name="name"]').fill("B1")
    page.get_by_role("button", name="Save", exact=True).click()
    page.get_by_role("link", name="Review", exact=True).click()
    expect(page.get_by_role("heading", name="Nothing to review yet")).to_be_visible()
    more = page.locator("#member-tabs summary")
    more.click()
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="Copy")).to_be_hidden()
    more.click()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_text("This is a copy of “B1”")).to_be_visible()
