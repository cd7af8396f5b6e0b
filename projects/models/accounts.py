"""Keys to the API, the log of each account, the link that creates the first account, and attempts to get in."""

from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone

from projects.limits import MAX_NAME_LENGTH


class ApiToken(models.Model):
    """A key to the API. Only its hash is kept, with a few leading characters to tell it by."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="api_tokens")
    name = models.CharField(max_length=MAX_NAME_LENGTH)
    prefix = models.CharField(max_length=12)
    digest = models.CharField(max_length=64, unique=True)
    project = models.ForeignKey("Project", models.CASCADE, null=True, blank=True, related_name="+")
    read_only = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True)
    last_used_at = models.DateTimeField(null=True, blank=True)
    expires_at = models.DateTimeField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name

    @property
    def expired(self) -> bool:
        return self.expires_at is not None and self.expires_at <= timezone.now()


class EventKind(models.TextChoices):
    CREATED = "created"
    LINK_MADE = "link_made"
    PASSWORD_RESET = "password_reset"  # by a link
    PASSWORD_SET = "password_set"  # by a command
    PASSWORD_CHANGED = "password_changed"  # by someone who knew the old one
    RENAMED = "renamed"
    EMAIL_CHANGED = "email_changed"
    TOKEN_MADE = "token_made"
    TOKEN_REVOKED = "token_revoked"
    DEACTIVATED = "deactivated"
    REACTIVATED = "reactivated"
    ADMINISTRATOR_NAMED = "administrator_named"
    ADMINISTRATOR_REMOVED = "administrator_removed"
    PROJECT_HANDED_OVER = "project_handed_over"
    NOTICE_DISMISSED = "notice_dismissed"


class EventOrigin(models.TextChoices):
    OWN = "own"  # the account itself, whoever held it
    MAIL = "mail"
    ADMINISTRATOR = "administrator"
    COMMAND = "command"


BY_SOMEBODY_ELSE = (EventOrigin.ADMINISTRATOR, EventOrigin.COMMAND)


class AccountEvent(models.Model):
    """Something that happened to an account. It keeps the names and the address as they were, and is never changed."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="account_events")
    user_name = models.TextField()
    user_account = models.TextField()
    email = models.TextField(blank=True, default="")
    created_at = models.DateTimeField(default=timezone.now)
    kind = models.CharField(max_length=30, choices=EventKind)
    origin = models.CharField(max_length=15, choices=EventOrigin)
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    actor_name = models.TextField(blank=True, default="")
    actor_account = models.TextField(blank=True, default="")
    detail = models.TextField(blank=True, default="")
    link_digest = models.CharField(max_length=64, blank=True, default="")  # the hash of the password link that was made

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.user_account}: {self.kind}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("An account's event is never changed.")
        super().save(*args, **kwargs)

    @property
    def by_somebody_else(self) -> bool:
        return self.origin in BY_SOMEBODY_ELSE


class SetupLink(models.Model):
    """The hash of the one-time link that creates the first account."""

    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)


class Attempt(models.Model):
    """How often something throttled has been tried since `started_at`. `key` is a hash of what, and by whom."""

    key = models.CharField(max_length=64, unique=True)
    count = models.PositiveIntegerField(default=0)
    started_at = models.DateTimeField(db_index=True)
