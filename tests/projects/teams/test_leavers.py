"""Deactivating a leaver, handing over their projects, and naming administrators."""

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse

from projects.common import placeholder_users
from projects.teams.people import add_person
from projects.teams.projects import create_project
from projects.trash.deletion import delete_project
from tests.projects.accounts.links import by_page
from tests.projects.clients import client_of


@pytest.fixture
def bridge(outsider):
    """The leaver's project, which the administrator is not in."""
    return create_project(outsider, "Bridge")


def address(account, action=""):
    return f"/api/v1/accounts/{account.pk}/{action}"


def roles(project):
    return dict(project.memberships.values_list("user__username", "role"))


def browser_of(account):
    browser = Client()
    browser.force_login(account)
    return browser


def test_a_leaver_loses_sessions_tokens_and_links_and_reactivation_brings_none_back(
    api, signed_in, outsider, outsider_api, password
):
    used_at_once, left_alone = browser_of(outsider), browser_of(outsider)
    link = by_page(signed_in, outsider)

    def statuses(browser):
        return [
            each.status_code for each in (browser.get("/"), outsider_api.get("/api/v1/tokens/"), Client().get(link))
        ]

    assert statuses(used_at_once) == [200, 200, 200]
    assert api.post(address(outsider, "deactivate/"), {}).json()["active"] is False
    assert statuses(used_at_once) == [302, 401, 404]
    assert not Client().login(username="outsider", password=password)
    assert api.post(address(outsider, "reactivate/")).json()["active"] is True
    assert statuses(left_alone) == [302, 401, 404]
    back = Client()
    assert back.login(username="outsider", password=password)
    assert "The account was deactivated by engineer." in back.get("/").text
    assert signed_in.get("/").status_code == 200


def test_a_leaver_cannot_be_added_or_named_and_gets_no_link(api, project, outsider):
    api.post(address(outsider, "deactivate/"), {})
    for reply in (
        api.post(f"/api/v1/projects/{project.pk}/people/", {"username": "outsider"}),
        api.post("/api/v1/accounts/password-link/", {"username": "outsider"}),
        api.patch(address(outsider), {"administrator": True}),
    ):
        assert reply.status_code == 400
        assert "deactivated" in reply.json()["problems"][0]["message"]


@pytest.mark.usefixtures("blank_pdfs")
def test_a_leaver_keeps_their_signatures_and_is_marked_among_the_people(
    api, signed_in, project, run, outsider, outsider_api
):
    add_person(project, "outsider", "checker")
    api.post(f"/api/v1/runs/{run.pk}/submit/")
    review = outsider_api.post(f"/api/v1/runs/{run.pk}/approve/").json()
    api.post(address(outsider, "deactivate/"), {})
    assert api.get(f"/api/v1/issued/{review['fingerprint']}/").json()["review"] == review
    assert "Deactivated" in signed_in.get(reverse("person-add", args=[project.pk])).text
    people = api.get(f"/api/v1/projects/{project.pk}/people/").json()["results"]
    assert [person["active"] for person in people] == [True, False]


@pytest.mark.parametrize("successor", [None, "nobody", "outsider"])
def test_the_only_owner_stays_until_there_is_a_successor(api, bridge, outsider, outsider_api, successor):
    refused = api.post(address(outsider, "deactivate/"), {"successor": successor} if successor else {})
    assert (refused.status_code, refused.json()["problems"][0]["path"]) == (400, "successor")
    assert outsider_api.get(f"/api/v1/projects/{bridge.pk}/").status_code == 200


def test_only_projects_that_need_an_owner_are_handed_over_deleted_ones_too(api, bridge, outsider, colleague):
    shared, deleted = create_project(outsider, "Shared"), create_project(outsider, "Deleted")
    add_person(shared, "ada", "owner")
    add_person(deleted, "ada", "viewer")
    delete_project(deleted)
    assert [each["name"] for each in api.get(address(outsider)).json()["projects_to_hand_over"]] == [
        "Bridge",
        "Deleted",
    ]
    deactivate = address(outsider, "deactivate/")
    assert api.post(deactivate, {"successor": "ada", "successors": {shared.pk: "engineer"}}).status_code == 400
    assert api.post(deactivate, {"successor": "engineer", "successors": {deleted.pk: "ada"}}).status_code == 200
    assert roles(bridge) == {"outsider": "owner", "engineer": "owner"}
    assert roles(shared) == roles(deleted) == {"outsider": "owner", "ada": "owner"}


def test_an_administrator_who_takes_a_project_is_seen_by_all_its_people(signed_in, bridge, outsider, colleague):
    add_person(bridge, "ada", "viewer")
    page = reverse("account-deactivate", args=[outsider.pk])
    assert "Bridge" in signed_in.get(page).text
    assert list(signed_in.post(page, {}).context["form"].errors) == ["successor"]
    assert signed_in.post(page, {"successor": "engineer"}).status_code == 302
    told = "from outsider to engineer, the administrator who did it, who was not in the project before"
    viewer = browser_of(colleague)
    viewer.post(reverse("account-notice-dismiss"))
    for route in ("project-trail", "person-add"):
        assert told in viewer.get(reverse(route, args=[bridge.pk])).text
    signed_in.post(reverse("person-remove", args=[bridge.pk, colleague.pk]))
    signed_in.post(reverse("account-reactivate", args=[outsider.pk]))
    assert told in browser_of(colleague).get("/").text
    assert told in browser_of(outsider).get("/").text


def test_the_projects_of_an_account_that_was_already_inactive_can_be_handed_over(
    signed_in, bridge, outsider, colleague
):
    outsider.is_active = False
    outsider.save()
    page = reverse("account-deactivate", args=[outsider.pk])
    assert page in signed_in.get(reverse("account-detail", args=[outsider.pk])).text
    signed_in.post(page, {f"successors.{bridge.pk}": "ada"})
    assert roles(bridge)["ada"] == "owner"


def test_another_administrator_is_named_and_the_last_one_stays(api, signed_in, user, outsider, outsider_api):
    assert api.patch(address(user), {"administrator": False}).status_code == 400
    assert api.post(address(user, "deactivate/"), {}).status_code == 400
    signed_in.post(reverse("account-name-administrator", args=[outsider.pk]))
    listed = outsider_api.get("/api/v1/accounts/").json()["results"]
    assert [account["administrator"] for account in listed] == [True, True]
    assert signed_in.post(reverse("account-remove-administrator", args=[user.pk]), follow=True).status_code == 200
    assert api.get("/api/v1/accounts/").status_code == 403
    assert "named an administrator by engineer" in browser_of(outsider).get("/").text


@pytest.mark.parametrize("leaves", [False, True])
def test_the_links_that_a_former_administrator_made_stop_working(api, user, outsider, colleague, leaves):
    api.patch(address(outsider), {"administrator": True})
    link = client_of(outsider).post("/api/v1/accounts/password-link/", {"username": "ada"}).json()["link"]
    assert Client().get(link).status_code == 200
    if leaves:
        api.post(address(outsider, "deactivate/"), {})
        api.post(address(outsider, "reactivate/"))
    else:
        api.patch(address(outsider), {"administrator": False})
    assert Client().get(link).status_code == 404
    assert api.get(address(outsider)).json()["administrator"] is False


def test_a_name_from_a_project_file_is_no_account(api):
    placeholder = User.objects.create(username=f"{placeholder_users.PREFIX}ada", is_active=False)
    assert api.post(address(placeholder, "reactivate/")).status_code == 404


RACES = """
import threading, time
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import connection
from projects.accounts.administration import set_administrator
from projects.errors import Refusal
from projects.models import Project
from projects.teams.leavers import deactivate_leaver
from projects.teams.people import add_person, remove_person
from projects.teams.projects import create_project

def slowly(execute, sql, *rest):
    if not sql.startswith("SELECT"):
        time.sleep(0.05)  # so that, without a lock, each has read before the other writes
    return execute(sql, *rest)

def race(*acts):
    start, done = threading.Barrier(len(acts)), []
    def run(act):
        connection.ensure_connection()
        start.wait()
        try:
            with connection.execute_wrapper(slowly):
                act()
            done.append("done")
        except (Refusal, PermissionDenied):
            done.append("refused")
        connection.close()
    threads = [threading.Thread(target=run, args=[act]) for act in acts]
    [thread.start() for thread in threads]
    [thread.join() for thread in threads]
    print("+".join(sorted(done)))

def pair(name, **fields):
    return [User.objects.create(username=name + number, **fields) for number in "12"]

def only_administrators(name):
    User.objects.update(is_staff=False)
    return pair(name, is_staff=True)

def owners(name):
    first, second = pair(name)
    project = create_project(first, name)
    add_person(project, second.username, "owner")
    return project, first, second

a, b = only_administrators("resign")
race(lambda: set_administrator(a, False, a), lambda: set_administrator(b, False, b))
a, b = only_administrators("oust")
race(lambda: deactivate_leaver(a, b), lambda: deactivate_leaver(b, a))
boss = User.objects.get(is_staff=True, is_active=True)
project, a, b = owners("both")
race(lambda: deactivate_leaver(a, boss), lambda: deactivate_leaver(b, boss))
project, a, b = owners("leave")
race(lambda: deactivate_leaver(a, boss), lambda: remove_person(project, b, b))
a, b = pair("new")
race(lambda: deactivate_leaver(a, boss), lambda: create_project(a, "Late"))
print(Project.objects.filter(memberships__role="owner", memberships__user__is_active=True).distinct().count()
      == Project.objects.count())
"""


def test_two_requests_at_once_leave_an_administrator_and_an_owner(either_installation):
    assert either_installation.python(RACES).split() == ["done+refused"] * 5 + ["True"]
