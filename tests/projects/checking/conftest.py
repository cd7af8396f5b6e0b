import pytest
from django.test import Client

from projects.checking import reviews
from projects.runs.calculation import run_member
from projects.teams.people import add_person
from tests.projects.clients import client_of


@pytest.fixture
def checker(project, django_user_model):
    made = django_user_model.objects.create_user("checker", first_name="Second", last_name="Pair")
    add_person(project, "checker", "checker")
    return made


@pytest.fixture
def checker_api(checker):
    return client_of(checker)


@pytest.fixture
def checker_client(checker):
    client = Client()
    client.force_login(checker)
    return client


@pytest.fixture
def submitted(run, user):
    reviews.submit(run, user)
    return run


@pytest.fixture
def revise(api, member, user, document):
    """Change the member and calculate it."""

    def revised(**changes):
        assert api.patch(f"/api/v1/members/{member.pk}/", {"document": document | changes}).status_code == 200
        member.refresh_from_db()
        return run_member(member, user)

    return revised
