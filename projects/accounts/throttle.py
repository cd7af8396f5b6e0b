"""Limits on guessing. The counts are in the database, so they hold across processes and restarts."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.contrib.auth.models import User
from django.core import signing
from django.db.models import F
from django.utils import timezone

from projects.accounts.tokens import digest_of
from projects.errors import Throttled
from projects.models import Attempt

WINDOW = timedelta(minutes=15)
GUESSES_FROM_ONE_ADDRESS = 5
GUESSES_IN_ALL = 30
BROWSER_COOKIE = "tendonbook_browser"
BROWSER_KNOWN_FOR = timedelta(days=180)


def count_attempt(what: str, limit: int) -> None:
    """Count one attempt, or raise. One statement tests and counts, so simultaneous attempts cannot slip past."""
    now = timezone.now()
    Attempt.objects.filter(started_at__lte=now - WINDOW).delete()
    attempt, _ = Attempt.objects.get_or_create(key=digest_of(what), defaults={"started_at": now})
    row = Attempt.objects.filter(pk=attempt.pk)
    if not row.filter(count__lt=limit).update(count=F("count") + 1) and row.exists():
        raise Throttled(math.ceil((attempt.started_at + WINDOW - now).total_seconds()))


@contextmanager
def throttled_password_check(username: str, address: str, browser_mark: str = "") -> Iterator[None]:
    """The block raises if the password is wrong. A name without an account is counted like any other.

    Browsers in which the account has signed in before are counted apart, so that nobody else can lock its holder out.
    """
    from_here, in_all = _counters(username, address, _is_known(browser_mark, username))
    count_attempt(from_here, GUESSES_FROM_ONE_ADDRESS)
    count_attempt(in_all, GUESSES_IN_ALL)
    yield
    _clear(from_here, in_all)


def clear_failed_attempts(username: str, address: str) -> None:
    _clear(*_counters(username, address, known_browser=False), *_counters(username, address, known_browser=True))


def mark_for_browser(username: str) -> str:
    """The value of BROWSER_COOKIE. It signs nobody in."""
    return signing.dumps(digest_of(_normalized(username)), salt=BROWSER_COOKIE)


def _is_known(browser_mark: str, username: str) -> bool:
    try:
        marked = signing.loads(browser_mark, salt=BROWSER_COOKIE, max_age=BROWSER_KNOWN_FOR)
    except signing.BadSignature:
        return False
    return marked == digest_of(_normalized(username))


def _clear(*counters: str) -> None:
    Attempt.objects.filter(key__in=map(digest_of, counters)).delete()


def _counters(username: str, address: str, known_browser: bool) -> tuple[str, str]:
    kind = "password in a known browser" if known_browser else "password"
    name = _normalized(username)
    return f"{kind} from {address} for {name}", f"{kind} for {name}"


def _normalized(username: str) -> str:
    return User.normalize_username(username.strip()).casefold()
