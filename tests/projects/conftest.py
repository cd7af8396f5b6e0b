"""Clients of the API, a second person in the project, and a member that shares its parts."""

import pytest
from django.test import Client

from projects.members.documents import save_member
from projects.members.shared import save_layout, save_section
from projects.teams.people import add_person
from tests.projects.clients import client_of


@pytest.fixture
def api(user):
    return client_of(user)


@pytest.fixture
def outsider_api(outsider):
    return client_of(outsider)


@pytest.fixture
def colleague(project, django_user_model):
    made = django_user_model.objects.create(username="ada", first_name="Ada <b>Byron")
    add_person(project, "ada")
    return made


@pytest.fixture
def colleague_client(colleague):
    client = Client()
    client.force_login(colleague)
    return client


@pytest.fixture
def colleague_api(colleague):
    return client_of(colleague)


@pytest.fixture
def sharing(project, document):
    """A member that uses a shared section and a shared layout."""
    section = save_section(project, "Tee", document["section"])
    layout = save_layout(project, "Strands", document["tendons"])
    return save_member(project, document, name="Sharing", section=section, layout=layout)
