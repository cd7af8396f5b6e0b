"""axe-core finds no serious or critical fault on the main pages."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.urls import reverse
from playwright.sync_api import expect

import losses
from losses.examples import EXAMPLES
from projects.accounts.passwords import issue_password_link
from projects.accounts.tokens import create_token
from projects.checking import comments, reviews
from projects.models import Recheck
from projects.runs.background import run_project
from projects.runs.calculation import run_now
from projects.site.stressing import RowChange, RunOnSite, save_readings
from projects.teams.projects import create_project
from tests.projects.earlier_runs import earlier_run


def faults(page):
    violations = Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
    return [
        f"{page.url} {violation['id']}: {node['html'][:150]}"
        for violation in violations
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"][:3]
    ]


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
    page.set_content("<input>")
    assert any(" label: " in fault for fault in faults(page))


def test_signing_in(page, user):
    page.goto("/")
    assert faults(page) == []


def test_projects_and_examples(signed_in_page, project):
    found = faults_at(signed_in_page, ["project-list", "example-list"])
    assert found + faults_at(signed_in_page, ["project-detail", "jack-list"], project.pk) == []


def test_accounts_and_the_notice_of_their_events(signed_in_page, user, outsider):
    create_project(outsider, "Bridge")
    create_token(outsider, "Script")
    issue_password_link(user)
    found = faults_at(signed_in_page, ["account-list", "own-account", "token-list"])
    assert found + faults_at(signed_in_page, ["account-detail", "account-deactivate"], outsider.pk) == []


def test_a_new_form_and_its_errors(signed_in_page, project):
    found = faults_at(signed_in_page, ["member-new"], project.pk)
    signed_in_page.get_by_role("button", name="Calculate").click()
    expect(signed_in_page.locator("#problems")).to_be_visible()
    assert found + faults(signed_in_page) == []


def test_a_member_and_its_project(signed_in_page, run, member, project):
    found = faults_at(signed_in_page, ["member-detail", "member-edit"], member.pk)
    assert found + faults_at(signed_in_page, ["project-detail"], project.pk) == []


def test_a_result_with_its_charts(signed_in_page, member, user):
    signed_in_page.goto(reverse("run-detail", args=[run_now(member, user).pk]))
    expect(signed_in_page.locator("#along .legend")).to_contain_text("Final")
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


def test_a_failed_elongation_and_a_kept_run(signed_in_page, run, member, project, user):
    save_readings(run, user, [RowChange(next(iter(RunOnSite(run).readings)), 0, {"left": "20 mm"})])
    found = faults_at(signed_in_page, ["project-detail"], project.pk)
    found += faults_at(signed_in_page, ["member-detail"], member.pk)
    expect(signed_in_page.get_by_text("1 elongation failed")).to_be_visible()
    assert found + faults_at(signed_in_page, ["project-run-detail"], run_project(project, user).pk) == []


def test_checking_and_site(signed_in_page, run):
    assert faults_at(signed_in_page, ["run-check", "run-stressing", "run-stressing-record"], run.pk) == []
