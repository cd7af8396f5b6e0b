"""Telling a person what somebody else did to their account.

Whoever dismisses the notice may be an impostor. So it is hidden at once only in that browser, goes on showing at each
sign-in for a month, and comes back whole after the next reset, which is how the true holder gets in again.
"""

from django.contrib.auth.models import User
from django.db.models import Q
from django.utils import timezone

from projects.accounts.event_log import record
from projects.accounts.events import RECENT, RESETS
from projects.models import BY_SOMEBODY_ELSE, AccountEvent, EventKind

DISMISSED_KEY = "account_notice_dismissed_through"  # in the session


def events_to_tell(user: User, dismissed_through: int = 0) -> list[AccountEvent]:
    """Newest first. `dismissed_through` is the id of the last event that this browser has dismissed."""
    month_ago = timezone.now() - RECENT
    turning_points = (*RESETS, EventKind.PASSWORD_CHANGED, EventKind.NOTICE_DISMISSED)
    history = user.account_events.filter(Q(origin__in=BY_SOMEBODY_ELSE) | Q(kind__in=turning_points))
    by_others: list[AccountEvent] = []
    settled_through = 0
    for event in history.order_by("id"):
        if event.kind in (*RESETS, EventKind.PASSWORD_CHANGED):  # the creator's password is gone
            by_others = [each for each in by_others if each.kind != EventKind.CREATED]
        if event.kind in RESETS:
            settled_through = 0
        if event.kind == EventKind.NOTICE_DISMISSED and event.created_at < month_ago:
            settled_through = event.pk
        if event.by_somebody_else:
            by_others.append(event)
    return [event for event in reversed(by_others) if event.pk > max(settled_through, dismissed_through)]


def dismiss(user: User) -> int:
    """The id through which this browser has now dismissed. The dismissal is itself in the log."""
    return record(user, EventKind.NOTICE_DISMISSED, user).pk
