"""API tokens: shown once, stored as a hash."""

import hashlib
import secrets
from datetime import timedelta

from django.contrib.auth.models import User
from django.utils import timezone

from projects.limits import clean_name
from projects.models import ApiToken, Project


def digest_of(secret: str) -> str:
    """A fast hash is enough, because our secrets are 256 random bits."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def create_token(
    user: User, name: str, project: Project | None = None, read_only: bool = False
) -> tuple[ApiToken, str]:
    """The row and the secret, which cannot be recovered later."""
    secret = f"tb_{secrets.token_urlsafe(32)}"
    token = ApiToken.objects.create(
        user=user,
        name=clean_name(name),
        prefix=secret[:9],
        digest=digest_of(secret),
        project=project,
        read_only=read_only,
    )
    return token, secret


def revoke_token(token: ApiToken) -> None:
    token.revoked_at = timezone.now()
    token.save(update_fields=["revoked_at"])


def authenticate_token(secret: str) -> ApiToken | None:
    working = ApiToken.objects.filter(revoked_at=None, user__is_active=True).select_related("user")
    token = working.filter(digest=digest_of(secret)).first()
    now = timezone.now()
    # To the minute, so that a burst of reads does not queue for the database's write lock.
    if token and (token.last_used_at is None or now - token.last_used_at > timedelta(minutes=1)):
        token.last_used_at = now
        token.save(update_fields=["last_used_at"])
    return token
