import pytest
from rest_framework.test import APIClient

from projects.accounts.tokens import create_token


def client_of(user):
    client = APIClient(enforce_csrf_checks=True)
    client.credentials(HTTP_AUTHORIZATION=f"Bearer {create_token(user, 'tests')[1]}")
    return client


@pytest.fixture
def api(user):
    return client_of(user)


@pytest.fixture
def outsider_api(outsider):
    return client_of(outsider)
