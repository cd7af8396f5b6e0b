"""A client of the API that acts as a given account."""

from rest_framework.test import APIClient

from projects.accounts.tokens import create_token


def client_of(user):
    client = APIClient(enforce_csrf_checks=True)
    client.credentials(HTTP_AUTHORIZATION=f"Bearer {create_token(user, 'tests')[1]}")
    return client
