from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from projects.members.documents import save_member
from projects.members.shared import save_layout, save_section
from projects.runs.calculation import run_member


def test_a_project_is_created_renamed_and_deleted(signed_in, user):
    signed_in.post(reverse("project-list"), {"name": "Bridge"})
    pk = user.projects.get(name="Bridge").pk
    signed_in.post(reverse("project-settings", args=[pk]), {"name": "Viaduct"})
    assert "Delete “Viaduct”?" in signed_in.get(reverse("project-delete", args=[pk])).text
    signed_in.post(reverse("project-delete", args=[pk]))
    assert not user.projects.exists()


def test_a_person_is_added_by_username_and_removed(signed_in, project, outsider):
    signed_in.post(reverse("person-add", args=[project.pk]), {"username": "outsider"})
    assert outsider in project.people.all()
    signed_in.post(reverse("person-remove", args=[project.pk, outsider.pk]))
    assert outsider not in project.people.all()


def test_an_unknown_username_is_an_error_beside_the_field(signed_in, project):
    page = signed_in.post(reverse("person-add", args=[project.pk]), {"username": "nobody"})
    assert "username" in page.context["form"].errors
    assert 'value="nobody"' in page.text


def test_the_last_person_cannot_leave(signed_in, project, user):
    page = signed_in.post(reverse("person-remove", args=[project.pk, user.pk]), follow=True)
    assert "at least one owner" in page.text
    assert user in project.people.all()


def test_figures_are_marked_when_a_shared_section_has_changed_since(signed_in, project, user, document):
    section = save_section(project, "Tee", document["section"])
    run_member(save_member(project, document, section=section), user)
    address = reverse("project-detail", args=[project.pk])
    assert "Out of date" not in signed_in.get(address).text
    save_section(project, "Tee", document["section"] | {"area": "500 in2"}, section=section)
    assert "Out of date" in signed_in.get(address).text


def test_a_section_in_use_is_not_deleted(signed_in, project, document):
    section = save_section(project, "Tee", document["section"])
    save_member(project, document, name="B1", section=section)
    assert "used by B1" in signed_in.post(reverse("section-delete", args=[section.pk]), follow=True).text
    assert project.sections.exists()


def test_the_number_of_queries_does_not_grow_with_the_project(signed_in, project, user, document, no_sweep):
    counts = []
    for more in (1, 5):
        for _ in range(more):
            section = save_section(project, "Tee", document["section"])
            layout = save_layout(project, "Strands", document["tendons"])
            run_member(save_member(project, document, section=section, layout=layout), user)
        with CaptureQueriesContext(connection) as queries:
            assert signed_in.get(reverse("project-detail", args=[project.pk])).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]
