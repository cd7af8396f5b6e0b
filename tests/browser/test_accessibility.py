"""axe-core finds no serious or critical fault on any page, and none scrolls sideways, on a desk or on a phone."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.urls import reverse
from playwright.sync_api import expect

import losses
from losses.examples import EXAMPLES
from projects.accounts.passwords import issue_password_link
from projects.accounts.tokens import create_token
from projects.checking import comments, reviews
from projects.members.documents import save_member
from projects.models import Recheck
from projects.runs.background import run_project
from projects.runs.calculation import run_now
from projects.site.saving import save_readings
from projects.site.stressing import RunOnSite
from projects.site.versioned_rows import RowChange
from projects.teams.people import add_person
from projects.teams.projects import create_project
from tests.browser.engineer import expect_figures
from tests.projects.earlier_runs import earlier_run
from tests.projects.routes.pages import every_page
from tests.projects.small_floor import floor_document, floor_run, revised

WIDTHS = (1440, 390)
#: Plotly fits its charts to a new width a moment later.
CHARTS_FIT = """() => [...document.querySelectorAll(".js-plotly-plot")].every((plot) => {
    const drawn = plot.querySelector(".main-svg");
    return !plot.offsetWidth || (drawn && Math.abs(drawn.getBoundingClientRect().width - plot.offsetWidth) < 2);
})"""
#: A part that waits for the server is dimmed on purpose.
NOTHING_WAITS = """() => !document.querySelector('[aria-busy="true"], #side[data-state="updating"]')"""


def faults(page):
    """Of the page as it stands, at each width, without loading it again."""
    found = []
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    for width in WIDTHS:
        page.set_viewport_size({"width": width, "height": 900})
        page.evaluate("new Promise(requestAnimationFrame)")  # by then the scripts have heard of the new width
        page.wait_for_function(CHARTS_FIT)
        page.wait_for_function(NOTHING_WAITS)
        violations = page.evaluate("axe.run({resultTypes: ['violations']}).then((results) => results.violations)")
        found += [
            f"{page.url} at {width} px {violation['id']}: {node['html'][:150]}"
            for violation in violations
            if violation["impact"] in ("serious", "critical")
            for node in violation["nodes"][:3]
        ]
        if excess := page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth"):
            found.append(f"{page.url} at {width} px scrolls sideways by {excess} px")
    page.set_viewport_size({"width": WIDTHS[0], "height": 900})
    return found


def faults_at(page, routes, *args):
    found = []
    for route in routes:
        assert page.goto(reverse(route, args=args)).ok
        found += faults(page)
    return found


@pytest.fixture
def document():
    return EXAMPLES["unbonded-slab"].document


def test_a_fault_is_found_where_there_is_one(page):
    page.set_content('<input><div style="width: 600px">Wide</div>')
    found = faults(page)
    assert all(any(f"at {width} px label: " in fault for fault in found) for width in WIDTHS)
    assert [fault.split()[2] for fault in found if "sideways" in fault] == ["390"]


def test_signing_in(page, user):
    assert faults_at(page, ["login", "password-forgotten"]) == []


@pytest.mark.usefixtures("blank_pdfs")
def test_every_page(signed_in_page, signed_in, user):
    """The other tests here put a page in a state that this walk does not reach."""
    found = []
    for route, address, _ in every_page(signed_in, user):
        signed_in_page.goto(address)
        if route == "api:docs":
            expect(signed_in_page.locator(".opblock").first).to_be_visible()
        found += faults(signed_in_page)
    assert not found, "\n".join(found)


def test_the_top_bar_folds_into_a_menu_on_a_phone(signed_in_page):
    page = signed_in_page
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto("/")
    examples = page.get_by_role("navigation", name="Main").get_by_role("link", name="Examples")
    expect(examples).to_be_hidden()
    assert page.locator(".topbar").bounding_box()["height"] < 60
    page.get_by_role("button", name="Menu").click()
    expect(examples).to_be_visible()
    assert faults(page) == []
    page.set_viewport_size({"width": 390, "height": 800})
    page.get_by_role("button", name="Sign out").click()
    expect(page.get_by_role("button", name="Sign in")).to_be_visible()


def test_accounts_and_the_notice_of_their_events(signed_in_page, user, outsider):
    create_project(outsider, "Bridge")
    create_token(outsider, "Script")
    issue_password_link(user)
    found = faults_at(signed_in_page, ["account-list"])
    assert found + faults_at(signed_in_page, ["account-detail"], outsider.pk) == []


def test_a_new_form_and_its_errors(signed_in_page, project):
    signed_in_page.goto(reverse("member-new", args=[project.pk]))
    signed_in_page.get_by_role("button", name="Calculate").click()
    expect(signed_in_page.locator("#problems")).to_be_visible()
    assert faults(signed_in_page) == []


def test_figures_that_are_out_of_date(signed_in_page, member):
    signed_in_page.goto(reverse("member-edit", args=[member.pk]))
    expect_figures(signed_in_page)
    signed_in_page.locator("[name=humidity]").fill("damp")
    expect(signed_in_page.locator("#live-waiting")).to_contain_text("Humidity")
    assert faults(signed_in_page) == []


def test_the_tabs_of_a_reader_and_of_a_member_with_no_run(signed_in_page, outsider, user, document):
    project = create_project(outsider, "Bridge")
    add_person(project, user.username, "viewer")
    member = save_member(project, document)
    assert faults_at(signed_in_page, ["member-input", "member-site"], member.pk) == []


def test_a_result_with_its_charts(signed_in_page, member, user):
    signed_in_page.goto(reverse("run-detail", args=[run_now(member, user).pk]))
    expect(signed_in_page.locator("#along .legend")).to_contain_text("Final")
    signed_in_page.get_by_role("link", name="Inputs and defaults").click()
    expect(signed_in_page.locator(".typed-inputs")).to_be_visible()
    signed_in_page.locator("#member-tabs summary").click()
    assert faults(signed_in_page) == []


def test_an_approved_run_of_an_earlier_engine(signed_in_page, project, user):
    run = earlier_run(project, user, "Overstressed tee", approved=True)
    Recheck.objects.create(run=run, engine_version=losses.__version__, state="fail", reasons=["A check fails."])
    found = faults_at(signed_in_page, ["project-detail"], project.pk)
    assert found + faults_at(signed_in_page, ["run-detail"], run.pk) == []


def test_comments_the_confirmation_and_what_waits(signed_in_page, member, user, outsider):
    run = reviews.submit(run_now(member, outsider), outsider).run
    comment = reviews.comment(run, user, "Why?", 1)
    comments.reply(run, comment.pk, outsider, "Because.")
    found = faults_at(signed_in_page, ["project-list"]) + faults_at(signed_in_page, ["run-check"], run.pk)
    comments.close(run, comment.pk, user)
    assert found + faults_at(signed_in_page, ["run-approve"], run.pk) == []


def test_the_check_of_a_tendon_schedule(signed_in_page, project, user, outsider):
    first = floor_run(project, outsider)
    run = revised(first, floor_document(marks=floor_document()["marks"][1:], jacking_stress=0.85))
    reviews.submit(run, outsider)
    found = faults_at(signed_in_page, ["run-changes", "run-approve"], run.pk)
    found += faults_at(signed_in_page, ["project-detail"], project.pk)
    signed_in_page.goto(reverse("run-check", args=[run.pk]))
    signed_in_page.get_by_role("link", name="Comment on mark D10").click()
    signed_in_page.get_by_label("Your comment on mark D10").fill("Too much stress.")
    signed_in_page.get_by_role("button", name="Add comment").click()
    expect(signed_in_page.locator("#line-2 + .remark")).to_contain_text("Too much stress.")
    signed_in_page.set_viewport_size({"width": 390, "height": 900})
    assert signed_in_page.locator("#marks .scroll").evaluate("list => list.scrollWidth <= list.clientWidth")
    tops = [cell.bounding_box()["y"] for cell in signed_in_page.locator("#line-2 :is(.elongation, .wide)").all()]
    assert tops == [tops[0]] * 3 + [tops[-1]] * 3 and tops[0] < tops[-1]  # a line for each seating
    assert found + faults(signed_in_page) == []


def test_a_failed_elongation_and_a_kept_run(signed_in_page, run, member, project, user):
    save_readings(run, user, [RowChange(next(iter(RunOnSite(run).readings)), 0, {"left": "20 mm"})])
    found = faults_at(signed_in_page, ["project-detail"], project.pk)
    found += faults_at(signed_in_page, ["member-detail"], member.pk)
    expect(signed_in_page.get_by_text("1 elongation failed")).to_be_visible()
    assert found + faults_at(signed_in_page, ["project-run-detail"], run_project(project, user).pk) == []
