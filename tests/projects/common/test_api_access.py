from rest_framework.test import APIClient

from projects.members.shared import save_layout, save_section
from projects.models import ApiToken
from projects.teams.projects import create_project


def test_an_outsiders_lists_are_empty(outsider_api, project, run):
    save_section(project, "S", {})
    save_layout(project, "L", [])
    for kind in ("projects", "sections", "layouts", "members", "runs"):
        assert outsider_api.get(f"/api/v1/{kind}/").json()["count"] == 0


def test_an_outsider_cannot_add_to_a_project_or_borrow_from_it(outsider_api, outsider, project):
    assert outsider_api.post("/api/v1/members/", {"project": project.pk, "document": {}}).status_code == 404
    body = {
        "project": create_project(outsider, "Own").pk,
        "section": save_section(project, "S", {}).pk,
        "document": {},
    }
    assert outsider_api.post("/api/v1/members/", body).status_code == 404


def test_a_person_sees_a_project_from_being_added_until_being_removed(api, outsider_api, outsider, project):
    address = f"/api/v1/projects/{project.pk}/"
    assert api.post(address + "people/", {"username": "Outsider"}).status_code == 201
    people = outsider_api.get(address + "people/").json()["results"]
    assert [person["username"] for person in people] == ["engineer", "outsider"]
    assert api.delete(f"{address}people/{outsider.pk}/").status_code == 204
    assert outsider_api.get(address).status_code == 404


def test_only_the_administrator_creates_accounts(api, outsider_api, password, client):
    body = {"username": "checker", "password": password, "full_name": "Design checker"}
    assert outsider_api.post("/api/v1/accounts/", body).status_code == 403
    reply = api.post("/api/v1/accounts/", body).json()
    assert (
        reply.items()
        >= {"username": "checker", "full_name": "Design checker", "email": "", "administrator": False}.items()
    )
    assert "id" in reply and password not in str(reply)
    assert client.login(username="checker", password=password)


def test_a_token_is_shown_once_stored_as_a_hash_and_dies_when_revoked(api):
    token = api.post("/api/v1/tokens/", {"name": "Spreadsheet"}).json()
    assert token["token"] not in api.get("/api/v1/tokens/").content.decode() + str(list(ApiToken.objects.values()))
    holder = APIClient(headers={"Authorization": f"Bearer {token['token']}"})
    assert holder.get("/api/v1/accounts/me/").json()["username"] == "engineer"
    assert api.delete(f"/api/v1/tokens/{token['id']}/").status_code == 204
    assert holder.get("/api/v1/accounts/me/").status_code == 401


def test_the_token_of_a_closed_account_stops_working(api, user):
    user.is_active = False
    user.save()
    assert api.get("/api/v1/projects/").status_code == 401


def test_a_session_reads_but_needs_its_csrf_token_to_write(user):
    browser = APIClient(enforce_csrf_checks=True)
    browser.force_login(user)
    assert browser.get("/api/v1/projects/").status_code == 200
    assert browser.post("/api/v1/projects/", {"name": "A"}).status_code == 403
