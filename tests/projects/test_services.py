import pytest
from django.core.management import call_command

from projects.accounts.users import create_account, create_first_account, issue_setup_link, setup_link_is_valid
from projects.common import access
from projects.errors import Refusal
from projects.members.documents import assemble_document, copy_member, save_member
from projects.members.shared import save_layout, save_section
from projects.models import Run
from projects.runs.calculation import is_current, latest_runs, run_member
from projects.teams.people import remove_person
from projects.teams.projects import create_project
from projects.trash.deletion import delete_project, delete_section


def test_the_migrations_match_the_models(db):
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)


def test_editing_a_shared_section_changes_the_member_but_not_its_run(project, document, user):
    section = save_section(project, "S", document["section"])
    member = save_member(project, document, section=section)
    run = run_member(member, user)
    assert is_current(run)

    save_section(project, "S", {"shape": "rectangle"}, section=section)
    run = Run.objects.get()
    assert assemble_document(run.member)["section"] == {"shape": "rectangle"}
    assert run.document == document
    assert not is_current(run)


def test_a_run_refuses_to_be_saved_again(run):
    with pytest.raises(TypeError, match="never changed"):
        run.save()


def test_the_summary_has_the_total_loss_of_the_published_example(run):
    # The double tee of the ACI 318 worked sheet, by the ACI 423 method.
    assert run.summary["total_loss"] == pytest.approx(20.83, abs=0.005)
    assert run.summary["units"]["stress"] == "ksi"


def test_the_latest_runs_come_in_one_query(run, member, user, django_assert_num_queries):
    newest, never_run = run_member(member, user), copy_member(member)
    with django_assert_num_queries(1):
        assert latest_runs([member, never_run]) == {member.pk: newest}


def test_a_section_in_use_goes_only_with_its_project(project):
    section = save_section(project, "S", {})
    save_member(project, {}, name="B1", section=section)
    with pytest.raises(Refusal, match="used by B1"):
        delete_section(section)
    owner = project.people.get()
    delete_project(project)
    assert not access.sections_for(owner).exists()


def test_a_member_cannot_use_another_projects_layout(project, user):
    layout = save_layout(create_project(user, "Other"), "L", [])
    with pytest.raises(Refusal, match="layout of this member's project"):
        save_member(project, {}, layout=layout)


@pytest.mark.parametrize("value", ["a\0b", "\ud800", float("nan"), float("-inf"), 10**400])
def test_what_cannot_be_stored_is_refused_with_its_path(project, value):
    with pytest.raises(Refusal) as refusal:
        save_member(project, {"tendons": [{"area": value}]})
    assert refusal.value.problems[0]["path"] == "tendons[0].area"


def test_a_copy_of_a_member_with_the_longest_name_still_fits(project):
    assert copy_member(save_member(project, {"name": "x" * 200})).name.endswith("x (copy)")


def test_the_last_person_cannot_leave(project, user):
    with pytest.raises(Refusal, match="at least one owner"):
        remove_person(project, user)


def test_only_the_newest_setup_link_works_and_only_once(db, password):
    old, new = issue_setup_link(), issue_setup_link()
    with pytest.raises(Refusal, match="used or replaced"):
        create_first_account(old, "first", password)
    assert create_first_account(new, "first", password).is_staff
    with pytest.raises(Refusal, match="used or replaced"):
        create_first_account(new, "second", password)


def test_a_weak_password_does_not_spend_the_link(db):
    secret = issue_setup_link()
    with pytest.raises(Refusal, match="too short"):
        create_first_account(secret, "first", "abc")
    assert setup_link_is_valid(secret)


def test_usernames_cannot_differ_only_in_case(user, password):
    with pytest.raises(Refusal, match="taken"):
        create_account("Engineer", password)
