"""Accounts, tokens, and the people of a project."""

from django.contrib.auth.models import User

from projects.accounts.passwords import issue_password_link
from projects.accounts.tokens import create_token
from projects.accounts.users import issue_setup_link
from projects.teams.people import add_person
from projects.teams.projects import create_project
from tests.projects.routes.table import ACCOUNT, ADMINISTRATOR, MANAGE, OPEN, OWN, READ, WHOLE_ACCOUNT, Route, row


@row
def owner(world):
    return User.objects.create(username="owner")


@row
def author(world):
    """An engineer who does the project's work and never walks, so that no walker checks a run of their own."""
    return User.objects.create(username="author")


@row
def project(world):
    made = create_project(world.owner, "Car park")
    add_person(made, world.author.username, "engineer")
    return made


@row
def token(world):
    return create_token(world.owner, "Script")[0]


@row
def setup_secret(world):
    return issue_setup_link()


@row
def password_secret(world):
    return issue_password_link(world.author)


ROUTES = {
    "login": Route(get=OPEN, post=OPEN),
    "held-form": Route(post=OPEN),
    "signed-in": Route(get=ACCOUNT),
    "session": Route(get=ACCOUNT),
    "logout": Route(post=OPEN),
    "first-account": Route("setup_secret", get=OPEN, post=OPEN),
    "password-forgotten": Route(get=OPEN, post=OPEN),
    "password-reset": Route("password_secret", get=OPEN, post=OPEN),
    "own-account": Route(get=ACCOUNT, post=WHOLE_ACCOUNT),
    "password-change": Route(post=WHOLE_ACCOUNT),
    "account-notice-dismiss": Route(post=WHOLE_ACCOUNT),
    "account-list": Route(get=ADMINISTRATOR, post=ADMINISTRATOR),
    "account-password-link": Route("author", post=ADMINISTRATOR),
    "account-detail": Route("author", get=ADMINISTRATOR),
    "account-deactivate": Route("author", get=ADMINISTRATOR, post=ADMINISTRATOR),
    "account-reactivate": Route("author", get=ADMINISTRATOR, post=ADMINISTRATOR),
    "account-name-administrator": Route("author", get=ADMINISTRATOR, post=ADMINISTRATOR),
    "account-remove-administrator": Route("author", get=ADMINISTRATOR, post=ADMINISTRATOR),
    "account-token-revoke": Route("token", get=ADMINISTRATOR, post=ADMINISTRATOR),
    "token-list": Route(get=ACCOUNT, post=WHOLE_ACCOUNT),
    "token-revoke": Route("token", get=OWN, post=OWN),
    "person-add": Route("project", get=READ, post=MANAGE),
    "person-role": Route("project author", post=MANAGE, body=lambda world: {"role": "viewer"}),
    "person-remove": Route("project author", get=MANAGE, post=MANAGE),
    "api:me": Route(get=ACCOUNT, patch=WHOLE_ACCOUNT),
    "api:password": Route(post=WHOLE_ACCOUNT),
    "api:own-events": Route(get=WHOLE_ACCOUNT),
    "api:accounts": Route(get=ADMINISTRATOR, post=ADMINISTRATOR),
    "api:account-detail": Route(
        "author", get=ADMINISTRATOR, patch=ADMINISTRATOR, body=lambda world: {"administrator": True}
    ),
    "api:account-deactivate": Route("author", post=ADMINISTRATOR),
    "api:account-reactivate": Route("author", post=ADMINISTRATOR),
    "api:account-events": Route("author", get=ADMINISTRATOR),
    "api:account-token-list": Route(get=ADMINISTRATOR),
    "api:account-token-detail": Route("token", delete=ADMINISTRATOR),
    "api:password-link": Route(post=ADMINISTRATOR, body=lambda world: {"username": world.author.username}),
    "api:token-list": Route(get=WHOLE_ACCOUNT, post=WHOLE_ACCOUNT, body=lambda world: {"name": "Wider"}),
    "api:token-detail": Route("token", delete=OWN),
    "api:project-people": Route("project", get=READ, post=MANAGE),
    "api:project-remove-person": Route(
        "project author", patch=MANAGE, delete=MANAGE, body=lambda world: {"role": "viewer"}
    ),
}
