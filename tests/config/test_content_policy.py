"""The content security policy, as Chromium enforces it."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from harness.processes import TIMEOUT_SECONDS

LISTEN = """
window.violations = [];
addEventListener("securitypolicyviolation", (seen) => violations.push(`${seen.effectiveDirective} ${seen.blockedURI}`));
"""


@pytest.fixture
def tab(signed_in_page):
    signed_in_page.add_init_script(LISTEN)
    signed_in_page.set_default_timeout(TIMEOUT_SECONDS * 1000)
    return signed_in_page


def violations(tab):
    return tab.evaluate("new Promise((resolve) => setTimeout(() => resolve(violations)))")


@pytest.mark.parametrize("path", ["/sign-in/", "/api/v1/projects/", "/nowhere/", "/static/img/mark.svg"])
def test_every_reply_carries_a_policy_that_allows_only_our_own_scripts(client, db, path):
    policy = dict(part.split(" ", 1) for part in client.get(path)["Content-Security-Policy"].split("; "))
    assert policy["script-src"] == policy["connect-src"] == policy["form-action"] == "'self'"
    assert policy["default-src"] == policy["frame-ancestors"] == policy["base-uri"] == "'none'"


def test_charts_their_download_and_the_working_keep_to_it(tab, run):
    """After an upgrade of Plotly, Chromium's console gives the new hash of its styles."""
    tab.goto(reverse("run-detail", args=[run.pk]))
    expect(tab.locator("#along .ytitle")).to_be_visible()
    expect(tab.locator("#along .main-svg").first).to_have_css("position", "absolute")  # one of Plotly's own rules
    with tab.expect_download() as download:
        tab.locator("#along .modebar-btn").last.dispatch_event("click")
    assert download.value.path().read_bytes().startswith(b"\x89PNG")
    tab.get_by_role("link", name="Working", exact=True).click()
    expect(tab.locator("#working [data-body]")).to_contain_text("ksi")
    assert violations(tab) == []


def test_the_editor_keeps_to_it_and_an_inline_script_does_not_run(tab, member):
    tab.goto(reverse("member-edit", args=[member.pk]), wait_until="networkidle")
    assert violations(tab) == []
    tab.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = 1'}))")
    assert violations(tab) == ["script-src-elem inline"]
    assert tab.evaluate("window.ran") is None


def test_the_api_browser_keeps_to_it(tab):
    tab.goto(reverse("api:docs"))
    tab.get_by_placeholder("Filter by tag").fill("projects")
    operation = tab.locator(".opblock-get", has=tab.locator("[data-path='/api/v1/projects/']"))
    operation.locator(".opblock-summary-control").click()
    operation.get_by_role("button", name="Try it out").click()
    operation.get_by_role("button", name="Execute").click()
    expect(operation.locator(".live-responses-table tbody .response-col_status")).to_have_text("200")
    assert violations(tab) == []
