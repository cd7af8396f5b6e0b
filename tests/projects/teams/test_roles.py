"""What the walk of the routes cannot see: the last owner, the rows in a list, and what a page offers."""

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.urls import reverse
from rest_framework.test import APIClient

from projects.accounts.tokens import create_token
from projects.errors import Refusal
from projects.members.shared import save_layout, save_section
from projects.models import AuditEntry, Membership
from projects.teams.people import add_person, change_role, remove_person
from projects.teams.projects import create_project


def roles(project):
    return dict(project.memberships.values_list("user__username", "role"))


def holder(user, **limits):
    return APIClient(headers={"Authorization": f"Bearer {create_token(user, 'T', **limits)[1]}"})


def test_an_owner_adds_a_person_changes_their_role_and_the_trail_says_so(signed_in, project, outsider):
    signed_in.post(reverse("person-add", args=[project.pk]), {"username": "Outsider", "role": "viewer"})
    assert roles(project)["outsider"] == "viewer"
    signed_in.post(reverse("person-role", args=[project.pk, outsider.pk]), {"role": "checker"})
    assert roles(project) == {"engineer": "owner", "outsider": "checker"}
    trail = AuditEntry.objects.filter(subject_name="outsider").order_by("id")
    assert list(trail.values_list("user__username", "detail")) == [
        ("engineer", "as viewer"),
        ("engineer", "to checker"),
    ]


def test_adding_someone_again_never_changes_their_role(project, user):
    assert add_person(project, "engineer").role == "owner"
    with pytest.raises(Refusal, match="already here as owner"):
        add_person(project, "engineer", "viewer")


def test_a_project_keeps_an_owner_who_can_sign_in(project, user, outsider):
    api, address = holder(user), f"/api/v1/projects/{project.pk}/people/{user.pk}/"
    add_person(project, "outsider", "engineer")
    assert api.patch(address, {"role": "viewer"}).json()["problems"][0]["path"] == "role"
    assert api.delete(address).status_code == 400
    change_role(project, outsider, "owner")
    type(outsider).objects.filter(pk=outsider.pk).update(is_active=False)
    assert api.delete(address).status_code == 400
    type(outsider).objects.filter(pk=outsider.pk).update(is_active=True)
    assert api.patch(address, {"role": "viewer"}).json()["role"] == "viewer"


def test_an_unknown_role_is_refused(signed_in, project, outsider):
    add_person(project, "outsider")
    page = signed_in.post(reverse("person-role", args=[project.pk, outsider.pk]), {"role": "boss"}, follow=True)
    assert "Choose one of these roles" in page.text
    assert roles(project)["outsider"] == "engineer"


def test_a_viewer_may_leave_but_not_with_a_reading_token(project, outsider):
    add_person(project, "outsider", "viewer")
    address = f"/api/v1/projects/{project.pk}/people/{outsider.pk}/"
    assert holder(outsider, read_only=True).delete(address).status_code == 403
    assert holder(outsider).delete(address).status_code == 204


def test_a_refusal_names_the_role_that_is_needed(client, member, outsider):
    add_person(member.project, "outsider", "checker")
    client.force_login(outsider)
    page = client.get(reverse("member-edit", args=[member.pk]))
    assert "needs the role owner or engineer, and yours in this project is checker" in page.text


def test_a_token_for_one_project_lists_nothing_of_another(user, run, project, document):
    save_section(project, "S", {})
    save_layout(project, "L", [])
    own = create_project(user, "Bridge")
    api = holder(user, project=own)
    assert [row["name"] for row in api.get("/api/v1/projects/").json()["results"]] == ["Bridge"]
    for kind in ("sections", "layouts", "members", "runs"):
        assert api.get(f"/api/v1/{kind}/").json()["count"] == 0


def test_a_token_has_no_more_rights_than_its_holder_has_today(project, outsider):
    add_person(project, "outsider", "engineer")
    api, body = holder(outsider, project=project), {"project": project.pk, "document": {}, "name": "B1"}
    assert api.post("/api/v1/members/", body).status_code == 201
    change_role(project, outsider, "viewer")
    assert api.post("/api/v1/members/", body).status_code == 403


def test_limits_are_set_on_the_page_and_in_the_api_but_only_to_ones_own_project(signed_in, user, project, outsider):
    signed_in.post(reverse("token-list"), {"name": "Page", "project": project.pk, "read_only": "yes"})
    signed_in.post(reverse("token-list"), {"name": "Wide", "project": "", "read_only": ""})
    body = {"name": "API", "project": project.pk, "read_only": True}
    holder(user).post("/api/v1/tokens/", body)
    made = set(user.api_tokens.exclude(name="T").values_list("name", "project", "read_only"))
    assert made == {("Page", project.pk, True), ("Wide", None, False), ("API", project.pk, True)}
    assert holder(outsider).post("/api/v1/tokens/", body).status_code == 404


def test_an_administrators_limited_token_makes_no_account_and_no_link(user, project, password):
    for api in (holder(user, read_only=True), holder(user, project=project)):
        assert api.post("/api/v1/accounts/", {"username": "new", "password": password}).status_code == 403
        assert api.post("/api/v1/accounts/password-link/", {"username": "engineer"}).status_code == 403


def test_a_token_opens_no_page(user):
    assert holder(user).get(reverse("token-list")).status_code == 302


def test_the_people_of_an_older_project_become_its_owners(transactional_db, user):
    executor = MigrationExecutor(connection)
    latest, before = executor.loader.graph.leaf_nodes(), [("projects", "0003_verbatim_json")]
    try:
        old = executor.migrate(before).apps
        project = old.get_model("projects", "Project").objects.create(name="Old")
        old.get_model("projects", "Membership").objects.create(project=project, user_id=user.pk)
    finally:
        MigrationExecutor(connection).migrate(latest)
    assert Membership.objects.get().role == "owner"


def test_the_last_person_cannot_leave(project, user):
    with pytest.raises(Refusal, match="at least one owner"):
        remove_person(project, user)
