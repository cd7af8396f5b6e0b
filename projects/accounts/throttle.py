"""Limits on guessing. The counts are in the database, so they hold across processes and restarts."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.contrib.auth.models import User
from django.db.models import F
from django.utils import timezone

from projects.accounts.tokens import digest_of
from projects.errors import Throttled
from projects.models import Attempt

WINDOW = timedelta(minutes=15)
GUESSES_FROM_ONE_ADDRESS = 5
GUESSES_IN_ALL = 30


def count_attempt(what: str, limit: int) -> None:
    """Count one attempt, or raise. One statement tests and counts, so simultaneous attempts cannot slip past."""
    now = timezone.now()
    Attempt.objects.filter(started_at__lte=now - WINDOW).delete()
    attempt, _ = Attempt.objects.get_or_create(key=digest_of(what), defaults={"started_at": now})
    row = Attempt.objects.filter(pk=attempt.pk)
    if not row.filter(count__lt=limit).update(count=F("count") + 1) and row.exists():
        raise Throttled(math.ceil((attempt.started_at + WINDOW - now).total_seconds()))


@contextmanager
def throttled_password_check(username: str, address: str) -> Iterator[None]:
    """The block raises if the password is wrong. A name without an account is counted like any other."""
    from_here, in_all = _counters(username, address)
    count_attempt(from_here, GUESSES_FROM_ONE_ADDRESS)
    count_attempt(in_all, GUESSES_IN_ALL)
    yield
    clear_failed_attempts(username, address)


def clear_failed_attempts(username: str, address: str) -> None:
    Attempt.objects.filter(key__in=map(digest_of, _counters(username, address))).delete()


def _counters(username: str, address: str) -> tuple[str, str]:
    name = User.normalize_username(username.strip()).casefold()
    return f"password from {address} for {name}", f"password for {name}"
