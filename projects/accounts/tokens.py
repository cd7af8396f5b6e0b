"""API tokens: shown once, stored as a hash."""

import hashlib
import secrets
from contextlib import suppress
from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.db import OperationalError, transaction
from django.utils import timezone

from projects.accounts.event_log import moment, record
from projects.errors import Refusal
from projects.limits import clean_name
from projects.models import ApiToken, EventKind, Project

MAX_YEARS = 100


class TokenExpired(Exception):
    """Its message says when."""


def digest_of(secret: str) -> str:
    """A fast hash is enough, because our secrets are 256 random bits."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


@transaction.atomic
def create_token(
    user: User, name: str, project: Project | None = None, read_only: bool = False, expires_at: datetime | None = None
) -> tuple[ApiToken, str]:
    """The row and the secret, which cannot be recovered later."""
    if expires_at and not timedelta() < expires_at - timezone.now() < timedelta(days=365 * MAX_YEARS):
        raise Refusal("expires_at", f"Give a time within the next {MAX_YEARS} years, or none for a token that lasts.")
    secret = f"tb_{secrets.token_urlsafe(32)}"
    token = ApiToken.objects.create(
        user=user,
        name=clean_name(name),
        prefix=secret[:9],
        digest=digest_of(secret),
        project=project,
        read_only=read_only,
        expires_at=expires_at,
    )
    record(user, EventKind.TOKEN_MADE, user, f"{_label(token)}.")
    return token, secret


def refuse_outliving(maker: ApiToken, expires_at: datetime | None) -> None:
    """A token that expires must not make itself a longer life."""
    if maker.expires_at and (expires_at is None or expires_at > maker.expires_at):
        when = moment(maker.expires_at)
        raise Refusal("expires_at", f"The token that you sent expires on {when}. Give the new one no later time.")


@transaction.atomic
def revoke_token(token: ApiToken, by: User | None = None) -> None:
    """`by` is an administrator, or else the token's own user."""
    if ApiToken.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now()):
        record(token.user, EventKind.TOKEN_REVOKED, by or token.user, f"{_label(token)}.")


def revoke_all_tokens(user: User) -> str:
    """Gives a sentence that names them, for the event that was the cause."""
    working = user.api_tokens.filter(revoked_at=None)
    labels = ", ".join(map(_label, working))
    working.update(revoked_at=timezone.now())
    return f"These API tokens were revoked: {labels}." if labels else ""


def authenticate_token(secret: str) -> ApiToken | None:
    working = ApiToken.objects.filter(revoked_at=None, user__is_active=True).select_related("user")
    token = working.filter(digest=digest_of(secret)).first()
    if token and token.expires_at and token.expired:
        raise TokenExpired(f"This token expired on {moment(token.expires_at)}. Create another on the API tokens page.")
    now = timezone.now()
    # To the minute, so that a burst of reads does not queue for the database's write lock.
    if token and (token.last_used_at is None or now - token.last_used_at > timedelta(minutes=1)):
        token.last_used_at = now
        with suppress(OperationalError):  # reading goes on while the disk is full
            token.save(update_fields=["last_used_at"])
    return token


def _label(token: ApiToken) -> str:
    return f"“{token.name}” ({token.prefix}…)"
