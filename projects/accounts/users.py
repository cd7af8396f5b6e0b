"""Accounts, and the one-time link that creates the first."""

import secrets

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction

from projects.accounts.event_log import record
from projects.accounts.passwords import confirm_password, set_password
from projects.accounts.tokens import digest_of
from projects.common.names import signature_of
from projects.errors import Refusal
from projects.limits import check_storable
from projects.models import EventKind, SetupLink


def needs_first_account() -> bool:
    return not User.objects.exists()


@transaction.atomic
def issue_setup_link() -> str:
    """The secret of a new link. Any earlier link stops working."""
    secret = secrets.token_urlsafe(32)
    SetupLink.objects.all().delete()
    SetupLink.objects.create(digest=digest_of(secret))
    return secret


def setup_link_is_valid(secret: str) -> bool:
    return needs_first_account() and SetupLink.objects.filter(digest=digest_of(secret)).exists()


@transaction.atomic
def create_first_account(secret: str, username: str, password: str, full_name: str = "", email: str = "") -> User:
    """Spend the link on the account that administers this installation."""
    spent, _ = SetupLink.objects.filter(digest=digest_of(secret)).delete()
    if not spent or not needs_first_account():
        raise Refusal("", "This link has been used or replaced. Sign in, or start Tendonbook again for a new link.")
    user = _new_account(username, password, full_name, email)
    user.is_staff = user.is_superuser = True
    return _store(user, by=user)


def create_account(username: str, password: str, full_name: str = "", email: str = "", by: User | None = None) -> User:
    """`full_name` is what the title block of a sheet prints. `by` is the administrator, or None for a command."""
    return _store(_new_account(username, password, full_name, email), by)


def update_account(user: User, full_name: str, email: str, current_password: str, address: str) -> None:
    """A new e-mail address takes the password, because whoever reads that address can reset it."""
    if email != user.email:
        if not current_password:
            raise Refusal("current_password", "Give your password to change the e-mail address.")
        confirm_password(user, current_password, address)
    with transaction.atomic():
        before = User.objects.select_for_update(no_key=True).get(pk=user.pk)
        _describe(user, full_name, email)
        user.save(update_fields=["first_name", "last_name", "email"])
        if user.get_full_name() != before.get_full_name():
            record(user, EventKind.RENAMED, user, f"from {signature_of(before)} to {signature_of(user)}")
        if user.email != before.email:
            record(user, EventKind.EMAIL_CHANGED, user, f"From {before.email or 'none'} to {user.email or 'none'}.")


def account_named(username: str) -> User:
    check_storable(username, "username")
    name = User.normalize_username(username.strip())
    user = User.objects.filter(username__iexact=name).order_by("-is_active").first()
    if user is None:
        raise Refusal("username", "No account has that username. Check it, or ask the administrator to create one.")
    if not user.is_active:
        raise Refusal("username", "That account is deactivated. An administrator can reactivate it.")
    return user


def _new_account(username: str, password: str, full_name: str, email: str) -> User:
    check_storable({"username": username, "password": password})
    user = User(username=User.normalize_username(username.strip()))
    _describe(user, full_name, email)
    set_password(user, password)
    return user


@transaction.atomic
def _store(user: User, by: User | None) -> User:
    if User.objects.filter(username__iexact=user.username).exists():
        raise Refusal("username", "That username is taken. Choose another.")
    user.save()
    record(user, EventKind.CREATED, by)
    return user


def _describe(user: User, full_name: str, email: str) -> None:
    check_storable({"full_name": full_name, "email": email})
    user.first_name = " ".join(full_name.split())
    user.last_name = ""
    user.email = email
    try:
        user.clean_fields(exclude=["password"])
    except ValidationError as error:
        field, messages = next(iter(error.message_dict.items()))
        raise Refusal("full_name" if field == "first_name" else field, *messages) from None
